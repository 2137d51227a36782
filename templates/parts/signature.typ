// The end of what the designer signs: what calculated the report, who signs it, and room for a signature and a stamp.
#import "../lib.typ": *
#import "../components/words.typ": report-word
#import "annex.typ": has-annex

// A round stamp is up to 40 mm across.
#let _stamp-room = 44mm
// What starts above this has at most a line or two before it on its page.
#let _top-of-page = margins.top + 45pt
#let _repeated-headlines = 8

#let _author = data.cover.find(line => line.key == "author")
#let _made-with = report-word(
  "made-with",
  program: data.program,
  workbook: data.workbook,
  plugins: data.sections.map(section => section.plugin).dedup().filter(plugin => plugin != data.program).join(", "),
)

// A missing name is left to be written by hand.
#let _details = (
  ("job", data.title),
  ("job-number", data.at("job-number", default: "")),
  ("revision", data.at("revision", default: "")),
  ("date", data.date),
  ("prepared-by", if _author == none { "" } else { _author.value }),
  ("authorisation-number", data.at("authorisation-number", default: "")),
).filter(((key, value)) => value != "" or key == "prepared-by")

#let _checks = if data.failed-count > 0 {
  report-word("checks-failed", failed: data.failed-count, count: data.check-count)
} else if data.check-count > 0 {
  report-word("checks-passed", count: data.check-count)
}
#let _headlines = at-most(_repeated-headlines, data.headlines)

#let _conclusion() = if _headlines != () or _checks != none {
  heading(level: 2, outlined: false, report-word("conclusion"))
  headlines(_headlines)
  if _checks != none { par(_checks) }
}

#let _who-signs() = grid(
  columns: (auto, 1fr),
  column-gutter: 9pt,
  row-gutter: 8pt,
  align: top,
  .._details.map(((key, value)) => (text(fill: muted, report-word(key)), value)).flatten(),
)

#let _caption(key) = grid.cell(stroke: (top: 0.5pt + muted), inset: (top: 4pt), {
  text(size: 7.5pt, fill: muted, report-word(key))
})

#let _block() = {
  set text(size: 9pt)
  par(text(size: 8pt, fill: muted, _made-with + if has-annex { " " + report-word("annex-follows") }))
  grid(
    columns: (1fr, _stamp-room, _stamp-room),
    column-gutter: gutter,
    align: bottom,
    _who-signs(), none, block(height: _stamp-room),
    none, _caption("signature"), _caption("stamp"),
  )
}

// A signature on an empty page could be put under any report, so there it comes with the main results.
#let signature() = block(breakable: false, width: 100%, above: 18pt, {
  // Until the pages have been laid out once, every position is 0.
  context if 0pt < here().position().y and here().position().y < _top-of-page { _conclusion() }
  _block()
})
