// A sheet for each manifold: what it needs, and a line for each loop with its setting.
#import "../../lib.typ": *
#import "../../fitter/site.typ": *
#import "common.typ": *

#let _rooms = input("rooms")
// A room with more loops, as a hall, gets one line for them all.
#let _most-loop-lines = 12
// A room's further loops repeat so much of its name, which keeps each to one line.
#let _repeated-letters = 24
// In the report, more manifolds than this share a sheet with those that are like them.
#let _few-manifolds = 4

#let _columns = (
  site-column(say("port"), auto, align: left),
  site-column(say("room-and-covering"), 1fr, align: left),
  site-column(say("area"), auto, unit: unit("m2")),
  site-column(say("spacing"), auto, unit: unit("mm")),
  site-column(say("loop-count"), auto),
  site-column(say("loop-length"), 17mm, unit: unit("m")),
  site-column(say("set"), 18mm, unit: unit("l/min")),
  site-column(say("reading"), 22mm, unit: unit("l/min"), align: center, written-in: true),
)

#let _loops-of(manifold) = rows(loops, manifold: manifold.value.id)
#let _floor-of(loop) = row(floors, id: loop.value.id)
#let _systems-of(manifold) = _loops-of(manifold).map(loop => _floor-of(loop).value.system).dedup()

#let _room-cell(loop, name, names-system) = {
  let floor = _floor-of(loop)
  strong(name)
  aside(covering(floor) + if names-system { "; " + system-name(row(systems, id: floor.value.system)) })
  left-free(floor)
  if floor.value.edge_spacing != none {
    let (area, spacing) = ("edge_area", "edge_spacing").map(key => quantity(floors, floor, key))
    aside(fill: ink, say("edge-zone", area: area, spacing: spacing))
  }
  if loop.value.loops > _most-loop-lines { aside(fill: ink, say("each-loop")) }
  if loop.value.loop_ok == false { alarm(say("loop-fails")) }
}

// The room's first loop tells of its floor. Each further one has a line too, since each has a flow meter to read.
#let _lines(loop, name, names-system) = {
  let (floor, first, last) = (_floor-of(loop), int(loop.value.first_port), int(loop.value.last_port))
  let of-room = (_room-cell(loop, name, names-system), floor.text.heated_area, floor.text.spacing, loop.text.loops)
  let of-loop = (loop.text.loop_length, to-set(loop.text.meter_setting), "")
  if loop.value.loops > _most-loop-lines { return ((str(first) + "–" + str(last),) + of-room + of-loop,) }
  let further = range(first + 1, last + 1).map(port => (str(port), shortened(name, most: _repeated-letters), "", "", "") + of-loop)
  ((str(first),) + of-room + of-loop,) + further
}

#let _cards(manifold) = site-cards((
  card(manifolds, manifold, "flow_temp"),
  card(manifolds, manifold, "meter_total", label: say("flow-needed")),
  card(manifolds, manifold, "pressure_loss", label: say("pressure-needed")),
  card(manifolds, manifold, "loops"),
))

#let _storeys(manifold) = {
  let storeys = _loops-of(manifold).map(loop => row(_rooms, id: loop.value.id).text.at("storey", default: ""))
  storeys.filter(storey => storey != "").dedup()
}

#let _facts(manifold) = {
  let (back, length, volume) = ("return_temp", "pipe_length", "water_volume").map(key => quantity(manifolds, manifold, key))
  say("manifold-facts", back: back, length: length, volume: volume)
}

// The sheet may be used alone, and the source's own water would overheat these floors.
#let _mixing(manifold) = if has-results("pipework") {
  let valve = row(result("pipe_valve_results"), manifold: manifold.value.id)
  if valve != none and valve.value.kind == "mixed_manifold" {
    let system = result("pipework_summary")
    strong(say("mixed", flow: quantity(manifolds, manifold, "flow_temp"), source: quantity(system, row(system), "flow_temp")))
  }
}

#let _builds(ids) = ids.map(id => {
  let system = row(systems, id: id)
  if ids.len() == 1 and id == "screed" { say("build", build: build-of(system)) } else {
    say("build-named", name: system-name(system), build: build-of(system))
  }
})

#let _sheet(manifold, title, name-of-room, where) = site-sheet(title, own-page: true, {
  let used = _systems-of(manifold)
  let filling = if antifreeze() != none { say("filled-with", filling: antifreeze()) }
  let area-terms = if _loops-of(manifold).any(loop => _floor-of(loop).value.unheated_area != none) { say("area-terms") }
  _cards(manifold)
  site-intro(if where != none { strong(where) + " " } + _facts(manifold))
  site-table(_columns, _loops-of(manifold).map(loop => _lines(loop, name-of-room(loop.value.id), used.len() > 1)).join())
  sign-off(
    (_mixing(manifold), .._builds(used), filling, area-terms, say("how-to-set"), say("only-these-coverings")),
    readings: (say("measured-flow"), say("measured-return"), say("test-pressure")),
    is-signed: true,
  )
})

#let _own-sheet(manifold) = {
  let storeys = _storeys(manifold)
  let where = if storeys != () { say("storey", storeys: short-list(storeys)) }
  _sheet(manifold, manifold-title(manifold), room-name, where)
}

// What a room is called in every like flat: its name, or the id that its copies start with.
#let _shared-name(id) = {
  let name = row(_rooms, id: id).value.at("name", default: none)
  if name == none { id.split("/").first() } else { name }
}

// All that a shared sheet would print. A manifold whose rooms it could not tell apart is like no other.
#let _likeness(manifold) = {
  let names = _loops-of(manifold).map(loop => _shared-name(loop.value.id))
  if alike(names, name => name).len() < names.len() { return manifold.value.id }
  let lines = _loops-of(manifold).zip(names).map(((loop, name)) => _lines(loop, name, true))
  (manifold.text + (id: ""), lines)
}

#let _shared-sheet(kind) = {
  let title = say("manifolds-alike", name: kind.first().text.id, count: kind.len())
  let names = short-list(kind.map(manifold => manifold.text.id))
  _sheet(kind.first(), title, _shared-name, with-whole-ids(say("holds-for", manifolds: names)))
}

#let manifold-sheets() = {
  let all = rows(manifolds)
  let kinds = if is-alone or all.len() <= _few-manifolds { all.chunks(1) } else { alike(all, _likeness) }
  for kind in kinds {
    if kind.len() == 1 { _own-sheet(kind.first()) } else { _shared-sheet(kind) }
  }
}
