// One method's chapter: its own file under sections/ if there is one, else the generic section.
#import "../lib.typ": *
#import "../components/words.typ": report-word

#let _is-stock-template = data.stock-template

#let _body(section) = {
  let file = "/sections/" + section.id + ".typ"
  // A firm's method may have had an id before a stock method took it, and has other tables than the stock file names.
  let is-meant = section.stock or not _is-stock-template
  if is-meant and host.has-file(file) {
    import file: body
    body(section)
  } else {
    generic-section(section)
  }
}

#let method-section(section) = {
  if section.summary != "" { lead-in(text(fill: muted, section.summary)) }
  if section.gap != none {
    callout(colour: bad, strong(report-word("gap")) + " " + section.gap)
    return
  }
  if section.failures != () { callout(colour: bad, failure-list(section.failures, section.failed-count)) }
  _body(section)
  if section.figures-left-out > 0 { note(report-word("figures-left-out", count: section.figures-left-out)) }
  if section.remarks != () { block(text(size: 8.5pt, section.remarks.join(" "))) }
}
