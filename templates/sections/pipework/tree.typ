// The pipes as a tree. The report adds the figures that a designer checks.
#import "../../lib.typ": *
#import "../../fitter/site.typ": *
#import "common.typ": *

#let _indent = 0.9 * site-size
// A deeper section is indented no further, and names the one that feeds it.
#let _deepest = 7
#let _designer-keys = if is-alone { () } else { ("velocity", "gradient", "pressure_loss") }

#let _branch = box(width: 0.6 * _indent, height: 0.45 * site-size, stroke: (left: 0.6pt + muted, bottom: 0.6pt + muted))

#let _name(pipe, is-estimated) = {
  let end = destination(pipe)
  if not is-estimated { strong(pipe.text.id) + if end != none { " →\u{a0}" + end } } else if end == none {
    strong(say("main"))
  } else { end }
}

#let _has-kept = rows(pipes).any(pipe => pipe.value.kept)

#let _remarks(pipe) = {
  if pipe.value.depth > _deepest { aside(say("fed-by", section: pipe.text.parent)) }
  if pipe.value.runs > 1 { aside(say("runs", count: pipe.text.runs)) }
  if pipe.value.kept and pipe.value.chosen { aside(say("unmeasured")) }
  if pipe.value.too_narrow {
    let has-wider = pipe.value.size == none or pipe.value.needed_size > pipe.value.size
    alarm(if has-wider { say("too-narrow-for", size: pipe.text.needed_size) } else { say("too-narrow") })
  }
}

#let _line(pipe, is-estimated) = {
  let depth = calc.min(int(pipe.value.depth), _deepest)
  let name = _name(pipe, is-estimated) + _remarks(pipe)
  if depth > 0 { name = pad(left: depth * _indent, block(place(top, dx: 1pt - _indent, _branch) + name)) }
  let size = strong(pipe-size(pipe)) + if not pipes.columns.series.constant { aside(pipe.text.series) }
  let work = if _has-kept { (if pipe.value.kept { say("kept") } else { strong(say("new")) },) }
  (name,) + work + (size,) + (("length", "volume_flow") + _designer-keys).map(key => pipe.text.at(key))
}

#let _columns() = {
  let figure(label, key) = site-column(label, if is-alone { 20mm } else { 16mm }, unit: pipes.columns.at(key).unit)
  let columns = (
    site-column(say("section"), 1fr, align: left),
    ..if _has-kept { (site-column("", auto, align: left),) },
    site-column(say("size"), if pipes.columns.series.constant { auto } else { 8 * site-size }, align: left),
    figure(say("one-way"), "length"),
    figure(say("flow"), "volume_flow"),
  )
  columns + _designer-keys.map(key => figure(pipes.columns.at(key).label, key))
}

#let tree-sheet() = site-sheet(say("pipes"), {
  let is-estimated = row(summary).value.estimated
  let series = if pipes.columns.series.constant { " " + say("series", series: row(pipes).text.series) }
  site-intro(say("pipes-intro") + series + if is-estimated { " " + strong(say("lengths-assumed")) })
  let in-order = rows(pipes).sorted(key: pipe => pipe.value.tree_order)
  site-table(_columns(), in-order.map(pipe => _line(pipe, is-estimated)))
})
