// What the parts of the section on pipework share.
#import "../../lib.typ": *
#import "../../fitter/site.typ": by-wall, room-name

#let say = words("sections/pipework")
#let summary = result("pipework_summary")
#let pipes = result("pipe_section_results")
#let valves = result("pipe_valve_results")
#let radiators = result("radiator_results")

// A cell of the summary, with its unit.
#let amount(key) = quantity(summary, row(summary), key)

// Where a section or a circuit ends, in words; `none` for a section that only branches.
#let destination(record) = {
  let (room, manifold) = (record.value.room, record.value.manifold)
  if manifold == "main" { return say("main-manifold") }
  if manifold != none { return say("manifold", name: record.text.manifold) }
  if room == none { return none }
  let is-one-of-several = record.value.number != none and rows(radiators, room: room).len() > 1
  if is-one-of-several { say("radiator-in", room: room-name(room), number: record.text.number) } else { room-name(room) }
}

// A pipe as it is ordered: 22 × 1, or DN 20. One that is in no series goes by its bore.
#let pipe-size(record) = if record.value.size == none {
  if record.value.bore == none { say("own-bores") } else { say("bore", bore: number(record.value.bore)) }
} else if record.value.series == "steel" { "DN\u{a0}" + record.text.size } else {
  by-wall(record.value.outer_diameter, record.value.wall)
}
