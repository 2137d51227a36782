// The first page of the fitter's PDF: the job, what is still open, and the list of sheets. Then the storeys' plans.
#import "../lib.typ": *
#import "../components/words.typ": report-word
#import "../parts/cover.typ": title-block
#import "site.typ": *
#import "source.typ": source-faults

// More warnings than this are left to the report.
#let _most-warnings = 8
// The plans of a higher building are left to the report too.
#let _most-plans = 12
// About what a sheet's heading and a note under the plan take of its page.
#let _heading-height = 80pt

#let _sections = data.sections.filter(section => section.stock and section.id in ("floor-heating", "radiators", "pipework"))

// Why sheets may be missing: a method was left out of the run, or failed.
#let _gaps() = {
  let left-out = data.at("methods-left-out", default: none)
  if left-out != none { site-warning(strong(left-out)) }
  for section in _sections.filter(section => section.gap != none) {
    site-warning(strong(report-word("gap-in", method: section.title)) + " " + site-word("sheets-missing"))
  }
}

#let _open-points() = {
  let failures = _sections.map(section => section.failures).join()
  let ids = _sections.map(section => section.id)
  let warnings = data.messages.filter(message => message.severity == "warning" and message.method in ids)
  let texts = alike(warnings, warning => warning.text).map(same => same.first().text)
  if failures == () and texts == () and source-faults() == () { return }
  site-heading(site-word("open-points"))
  if failures != () { site-warning(failure-list(failures, _sections.map(section => section.failed-count).sum())) }
  for fault in source-faults() { site-failure(fault) }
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

// Each storey has a page, so that small rooms hold their labels and the fitter can draw the loops in.
#let storey-plans() = if has-results("floor-plan") {
  let storeys = figures-of("floor-plan").filter(item => not item.part)
  if storeys.len() > _most-plans { return }
  for storey in storeys {
    site-sheet(site-word("plan", storey: storey.title), picture(storey, height: text-height - _heading-height, title: none))
  }
}
