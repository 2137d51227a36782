// One method's chapter: its own file under sections/ if there is one, else the generic section.
#import "../lib.typ": *
#import "../components/words.typ": report-word

#let _is-stock-template = data.stock-template

// What the method's own file defines, or `none` if it has no file.
#let _definitions(section) = {
  let file = "/sections/" + section.id + ".typ"
  // A firm's method may have had an id before a stock method took it, and has other tables than the stock file names.
  let is-meant = section.stock or not _is-stock-template
  if is-meant and host.has-file(file) {
    import file as own
    own
  }
}

#let _body(section) = {
  let own = _definitions(section)
  if own == none { generic-section(section) } else { own.body(section) }
}

// A section's file may say that this job has nothing for its chapter. A gap or a failure always gets one.
#let has-chapter(section) = {
  let own = if section.gap == none and section.failures == () { _definitions(section) }
  own == none or "is-left-out" not in dictionary(own) or not own.is-left-out(section)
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
