// The first page of the fitter's PDF: the job, what is still open, and the list of sheets. Then the storeys' plans.
#import "../lib.typ": *
#import "../components/words.typ": report-word
#import "../parts/cover.typ": title-block
#import "site.typ": *

// More warnings than this are left to the report.
#let _most-warnings = 8
// The plans of a higher building are left to the report too.
#let _most-plans = 12
// About what a sheet's heading takes of its page.
#let _heading-height = 45pt

#let _stock = data.sections.filter(section => section.stock)
#let _sections = _stock.filter(section => section.id in ("floor-heating", "radiators", "pipework"))

#let has-results(id) = _stock.any(section => section.id == id and section.gap == none)

#let _gaps() = for section in _sections.filter(section => section.gap != none) {
  site-warning(strong(report-word("gap-in", method: section.title)) + " " + site-word("sheets-missing"))
}

#let _open-points() = {
  let failures = _sections.map(section => section.failures).join()
  let ids = _sections.map(section => section.id)
  let warnings = data.messages.filter(message => message.severity == "warning" and message.method in ids)
  let texts = alike(warnings, warning => warning.text).map(same => same.first().text)
  if failures == () and texts == () { return }
  site-heading(site-word("open-points"))
  if failures != () { site-warning(failure-list(failures, _sections.map(section => section.failed-count).sum())) }
  if texts != () { site-list(..at-most(_most-warnings, texts)) }
  if texts.len() > _most-warnings { site-text(site-word("more-warnings", count: texts.len() - _most-warnings)) }
}

#let _contents() = {
  site-heading(site-word("sheets"))
  set text(size: site-size)
  set outline.entry(fill: box(width: 1fr, inset: (x: 4pt), line(length: 100%, stroke: hairline)))
  show outline.entry: set block(above: 9pt)
  outline(title: none, depth: 1)
}

#let opening() = {
  title-block()
  site-text(site-word("intro"))
  _gaps()
  _open-points()
  _contents()
}

#let storey-plans() = if has-results("floor-plan") {
  let storeys = figures-of("floor-plan").filter(item => not item.part)
  if storeys != () and storeys.len() <= _most-plans {
    site-sheet(site-word("plans"), plans(storeys, taken: _heading-height))
  }
}
