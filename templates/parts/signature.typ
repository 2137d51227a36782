// What calculated the report, and a place to sign it.
#import "../lib.typ": *
#import "../components/words.typ": report-word

#let _author = data.cover.find(line => line.key == "author")
#let _made-with = report-word(
  "made-with",
  program: data.program,
  workbook: data.workbook,
  plugins: data.sections.map(section => section.plugin).dedup().filter(plugin => plugin != data.program).join(", "),
)
#let _date = data.date

#let _field(label, value) = (grid.cell(y: 0, align: bottom, inset: (bottom: 5pt), value), grid.cell(
  y: 1,
  stroke: (top: 0.5pt + muted),
  inset: (top: 4pt),
  text(size: 7.5pt, fill: muted, label),
))

#let signature() = block(breakable: false, above: 16pt, {
  text(size: 8pt, fill: muted, _made-with)
  grid(
    columns: (1fr, 1fr, 1fr),
    rows: (34pt, auto),
    column-gutter: gutter,
    .._field(report-word("prepared-by"), text(size: 9.5pt, if _author == none { "" } else { _author.value })),
    .._field(report-word("date"), text(size: 9.5pt, _date)),
    .._field(report-word("signature"), ""),
  )
})
