// The balancing sheet: each valve's flow and setting, with a box to tick.
#import "../../lib.typ": *
#import "../../fitter/site.typ": *
#import "common.typ": *

#let _done = site-column(site-word("done"), 16mm, align: center)
#let _figure-columns = (
  site-column(say("flow"), 16mm, unit: unit("l/h")),
  site-column(say("valve-loss"), 18mm, unit: unit("kPa")),
  ..if not is-alone { (site-column(valves.columns.authority.label, auto),) },
  site-column("kv", 18mm, unit: unit("m3/h")),
)

#let _radiator(valve) = {
  let in-room = rows(radiators, room: valve.value.room)
  let radiator = in-room.find(other => other.value.number == valve.value.number)
  let kind = if radiator.value.type != none { radiator-name(radiator.value.type) } else {
    say("rated", output: quantity(radiators, radiator, "nominal_output"))
  }
  let count = if radiator.value.count > 1 and radiator.value.type != none { radiator.text.count + "\u{a0}×\u{a0}" }
  let which = if in-room.len() > 1 { say("numbered", number: valve.text.number) + " " }
  which + count + kind
}

// The kv is what the fitter sets where the valve has no table of settings.
#let _figures(valve) = {
  let kv = if valve.value.required_kv == none { "–" } else { valve.text.required_kv }
  let authority = if not is-alone { (valve.text.authority,) }
  (valve.text.volume_flow, valve.text.valve_loss, ..authority, if valve.value.setting == none { to-set(kv) } else { kv })
}

// A valve's cells, but for its room's name.
#let _radiator-cells(valve, has-settings, names-valve) = {
  let about = aside(_radiator(valve))
  if valve.value.valves > 1 { about += aside(fill: ink, say("each-of", count: valve.text.valves)) }
  if names-valve and valve.value.valve_name != none { about += aside(valve.text.valve_name) }
  if valve.value.kept { about += aside(say("valve-kept")) }
  if valve.value.below_smallest { about += aside(fill: ink, strong(say("close-lockshield"))) }
  let setting = if has-settings { (if valve.value.setting == none { "–" } else { to-set(valve.text.setting) },) }
  (about,) + _figures(valve) + setting
}

// On site every valve has its own line to tick. The report prints alike rooms once.
#let _by-room(entries) = {
  let kinds = if not is-alone and may-be-alike { room-kinds(entries) }
  if kinds != none and is-worth-merging(entries, kinds) { kinds } else {
    entries.map(entry => (ids: (entry.id,), lines: (entry.cells,)))
  }
}

#let _radiator-table(records) = {
  let names = alike(records, valve => valve.value.valve_name).map(kind => kind.first().text.valve_name)
  let has-settings = valves.columns.setting.filled
  let entries = records.map(valve => (id: valve.value.room, cells: _radiator-cells(valve, has-settings, names.len() > 1)))
  let lines = ()
  for kind in _by-room(entries) {
    for (about, ..figures) in kind.lines { lines.push((strong(room-names(kind.ids)) + about, ..figures, tick-box)) }
  }
  let setting = if has-settings { (site-column(say("setting"), auto, align: center),) }
  site-intro(if names.len() == 1 and has-settings { say("one-valve", valve: names.first()) } else if has-settings {
    say("several-valves")
  } else { say("no-valve") })
  site-table((site-column(say("room-and-radiator"), 1fr, align: left),) + _figure-columns + setting + (_done,), lines)
}

#let _manifold-line(valve) = {
  let kind = if valve.value.kind == "mixed_manifold" { "mixing-valve" } else if valve.value.required_kv == none {
    "no-throttling"
  } else { "balancing-valve" }
  (strong(valve.text.manifold) + aside(say(kind)),) + _figures(valve) + (tick-box,)
}

#let balancing-sheet() = site-sheet(say("balancing"), {
  let of-radiators = rows(valves, kind: "radiator")
  let of-manifolds = rows(valves).filter(valve => valve.value.manifold != none)
  if of-radiators != () { _radiator-table(of-radiators) }
  let columns = (site-column(say("manifolds"), 1fr, align: left),) + _figure-columns + (_done,)
  site-table(columns, of-manifolds.map(_manifold-line))
  sign-off((
    say("index", circuit: destination(row(valves, id: row(summary).value.index_circuit))),
    if of-radiators != () { say("how-to-balance") },
    if of-manifolds.any(valve => valve.value.required_kv != none) { say("how-to-throttle") },
    if of-manifolds != () { say("loops-elsewhere") },
    if row(summary).value.estimated { say("settings-estimated") },
  ))
})
