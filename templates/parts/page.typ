// The page, its running head and foot, and the styles of text.
#import "../lib.typ": *
#import "../components/words.typ": report-word

#let _running(left-text, right-text) = {
  set text(size: 7.5pt, fill: muted)
  // One line, however long a name is.
  block(width: 100%, height: 10pt, clip: true, inset: (top: 2pt), breakable: false, {
    place(top + right, right-text)
    place(top + left, block(width: 75%, left-text))
  })
}

#let _title = if data.document == none { data.title } else { data.document.title + ": " + data.title }
#let _header = _running(_title, data.date)
#let _firm-or-workbook = if data.firm.name != "" { data.firm.name } else { data.workbook }
#let _footer = context _running(
  _firm-or-workbook,
  report-word("page", page: here().page(), pages: counter(page).final().first()),
)

#let pages(body) = {
  set document(title: data.title, author: if data.firm.name == "" { () } else { data.firm.name })
  set page(..paper, margin: margins, footer: _footer, header: context if here().page() > 1 { _header })
  set text(font: ("Liberation Sans", "DejaVu Sans"), size: 9.5pt, fill: ink, lang: data.language)
  set par(leading: 5.5pt, spacing: 9pt)
  set block(spacing: 10pt)
  set list(indent: 2pt, marker: text(fill: accent, "•"))

  show heading.where(level: 1): set text(size: 15pt, fill: accent)
  show heading.where(level: 1): set block(
    above: 26pt,
    below: 10pt,
    width: 100%,
    inset: (bottom: 6pt),
    stroke: (bottom: 0.8pt + accent),
  )
  show heading.where(level: 2): set text(size: 11pt, fill: accent)
  show heading.where(level: 2): set block(above: 17pt, below: 8pt)
  show heading.where(level: 3): set text(size: 9pt)
  show heading.where(level: 3): set block(above: 13pt, below: 6pt)
  show heading.where(level: 3): set heading(outlined: false)
  body
}
