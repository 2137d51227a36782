// One room's calculation: a line for each surface and thermal bridge, then ventilation, reheat and the total.
#import "../../lib.typ": *
#import "common.typ": *
#import "gates.typ": gate-sentences
#import "given.typ": given, given-for-element, marked, overrides

#let _surfaces = result("surface_results")
#let _bridges = result("bridge_results")
#let _rooms = input("rooms")
#let _outdoor-temp = row(building-results).text.outdoor_temp
// A longer sheet, or one that lists more rooms, may run on to the next page.
#let _most-kept-lines = 16
#let _most-kept-rooms = 100

#let _part-names = {
  let names = (:)
  for part in rows(input("constructions")) + rows(input("windows")) {
    names.insert(part.value.id, if part.value.name == none { part.text.id } else { part.text.name })
  }
  names
}

#let _heads = (
  head(say("element"), align: left),
  head(say("side"), align: left),
  head(say("far-side"), align: left),
  ..("gross", "openings", "net").map(key => head(say(key), unit: unit("m2"))),
  head("U"),
  head(say("effective-u")),
  head("c"),
  head("θ", unit: unit("degC")),
  head("Δθ", unit: "K"),
  head("Φ", unit: "W"),
)

// That of a digit, with a little to spare, as measured at 8.5 pt.
#let _digit-width = 4.7pt * (table-size / 8.5pt)

// A plan names a room beyond most walls, so its two columns of names share their width by their longest.
#let _name-widths = if not has-plan { (element: 4fr, far-side: 3fr) } else {
  let share(names) = calc.clamp(calc.max(0, ..names.map(name => name.clusters().len())), 12, 24) * 1fr
  (element: share(_part-names.values()), far-side: share(rows(_rooms).map(title-of)))
}

// The same in every room, unless its numbers need more.
#let _widths(surfaces, room) = {
  let fitting(least, texts) = calc.max(least, ..texts.map(printed => 6pt + _digit-width * printed.clusters().len()))
  let area = fitting(33pt, surfaces.map(surface => surface.text.gross_area))
  let power = fitting(32pt, (room.text.design_load, room.text.transmission_loss))
  (_name-widths.element, 39pt, _name-widths.far-side, area, 43pt, area, 31pt, 31pt, 25pt, 31pt, 27pt, power)
}

// `name-room` says what to call a room beyond.
#let _far-side(record, name-room) = {
  let other = row(_rooms, id: record.value.adjacent)
  let name = if other == none { record.text.adjacent } else { name-room(other) }
  // The temperature beside it follows from this factor, and is not the far side's own.
  if "temp_factor" in overrides(record) { name + ", b\u{a0}=\u{a0}" + record.text.temp_factor } else { name }
}

#let _bridge-name(bridge) = if bridge.value.name == none { say("bridge") } else { bridge.text.name }

#let _passage(record) = {
  let (value, cell) = (record.value, record.text)
  (if value.correction_factor == 1 { "" } else { cell.correction_factor }, cell.adjacent_temp, cell.temp_difference, watts(value.heat_loss))
}

#let _surface-line(surface, name-room) = {
  let (value, cell) = (surface.value, surface.text)
  (
    if value.count not in (none, 1) { cell.count + "\u{a0}×\u{a0}" } + marked(_part-names.at(value.construction), surface),
    say(value.side),
    _far-side(surface, name-room),
    if value.area_derived { emph(cell.gross_area) } else { cell.gross_area },
    if value.opening_area == 0 { "" } else { cell.opening_area },
    cell.net_area,
    cell.u_value,
    cell.effective_u,
  ) + _passage(surface)
}

#let _bridge-line(bridge, name-room) = (
  table.cell(colspan: 2, marked(_bridge-name(bridge), bridge)),
  _far-side(bridge, name-room),
  table.cell(colspan: 5, "ψ = " + quantity(_bridges, bridge, "psi") + ", " + quantity(_bridges, bridge, "length")),
) + _passage(bridge)

#let _sum-line(label, amount, ..style) = (table.cell(colspan: 11, ..style, label), table.cell(..style, amount))

// As typed, or derived from the room's gates.
#let _opening-air(room) = {
  let flow = row(_rooms, id: room.value.id).value.opening_air
  if flow == none { 0 } else { flow }
}

#let _name-with-side(record) = _part-names.at(record.value.construction) + " (" + say(record.value.side) + ")"

// The flow that governs, and in brackets the one that it outweighs.
#let _governing(room) = {
  let value = room.value
  let flow(key) = quantity(room-results, room, key)
  let flows = (flow: flow("outdoor_air"), minimum: flow("minimum_air"), infiltration: flow("infiltration"))
  let doors = if _opening-air(room) > 0 {
    "; " + say("beside-doors", flow: number(_opening-air(room), decimals: 1, unit: "m3/h"))
  }
  if has-actual-air-changes { return say("actual-governs", ..flows) + " (" + say("beside-rate", ..flows) + doors + ")" }
  let beside = if value.minimum_governs { "beside-infiltration" } else { "beside-minimum" }
  if value.fans_add_to_minimum { beside += "-with-fans" }
  say(value.governing_air + "-governs", ..flows) + " (" + say(beside, ..flows) + if value.minimum_governs { doors } + ")"
}

#let _given(room, surfaces, bridges) = {
  let has-overrides(record) = overrides(record) != ()
  let of-surface(surface) = given-for-element(_name-with-side(surface), _surfaces, surface)
  let of-bridge(bridge) = given-for-element(_bridge-name(bridge), _bridges, bridge)
  let elements = surfaces.filter(has-overrides).map(of-surface) + bridges.filter(has-overrides).map(of-bridge)
  given(room, elements, surfaces.any(surface => surface.value.temp_rise != 0))
}

#let _ventilation-lines(room) = {
  let (value, cell) = (room.value, room.text)
  let lines = ((
    table.cell(colspan: 8, _governing(room)),
    if value.height_factor == 1 { "" } else { cell.height_factor },
    _outdoor-temp,
    cell.air_temp_difference,
    cell.ventilation_by_outdoor_air,
  ),)
  if not prints-as-zero(room, "ventilation_by_fans") {
    let typed = row(_rooms, id: value.id)
    let supply = number(typed.value.supply_air, decimals: 1, unit: "m3/h")
    let transfer = quantity(room-results, room, "transfer_air")
    lines.push(_sum-line(say("fans", supply: supply, transfer: transfer), cell.ventilation_by_fans))
  }
  lines
}

#let _closing-lines(room) = {
  let (value, cell) = (room.value, room.text)
  let of(key) = quantity(room-results, room, key)
  let lines = ()
  if value.sides_left_out != none {
    lines.push((table.cell(colspan: _heads.len(), text(fill: muted, say("left-out", sides: cell.sides_left_out))),))
  }
  lines.push(_sum-line(text(fill: accent, room-results.columns.transmission_loss.label), text(fill: accent, cell.transmission_loss)))
  lines += _ventilation-lines(room)
  if value.reheat_load > 0 {
    lines.push(_sum-line(say("reheat", area: of("floor_area"), factor: of("reheat_factor")), cell.reheat_load))
  }
  lines.push(_sum-line(
    strong(room-results.columns.design_load.label) + text(fill: muted, "  " + of("specific_load")),
    strong(cell.design_load),
    stroke: (top: 0.7pt + accent, bottom: none),
  ))
  lines
}

#let _sides = ("north", "northeast", "east", "southeast", "south", "southwest", "west", "northwest", "floor", "ceiling")

// Typed surfaces keep the designer's order. Those of a plan go round the room, each side's openings after its walls.
#let _in-order(surfaces) = if not has-plan { surfaces } else {
  surfaces.sorted(key: surface => (_sides.position(side => side == surface.value.side), int(surface.value.count != none)))
}

// All that a room's sheet prints, but for its name.
#let _contents(room, name-room) = {
  let surfaces = _in-order(rows(_surfaces, room: room.value.id))
  let bridges = rows(_bridges, room: room.value.id)
  (
    facts: ("indoor_temp", "floor_area", "height", "volume").map(key => quantity(room-results, room, key)).join("  ·  "),
    elements: surfaces.map(surface => _surface-line(surface, name-room)) + bridges.map(bridge => _bridge-line(bridge, name-room)),
    closing: _closing-lines(room),
    gates: gate-sentences(room, _opening-air(room), _name-with-side),
    given: _given(room, surfaces, bridges),
    widths: _widths(surfaces, room),
  )
}

// The rooms in groups that one sheet can stand for. The order of their lines may differ, and the names of the rooms beyond.
#let alike-sheets(rooms) = alike-rooms(rooms, room => room.value.id, room => {
  let contents = _contents(room, other => "")
  contents + (elements: contents.elements.map(line => host.fingerprint(line)).sorted())
})

#let _rooms-beyond(first) = {
  let elements = rows(_surfaces, room: first.value.id) + rows(_bridges, room: first.value.id)
  let names-rooms = elements.any(element => row(_rooms, id: element.value.adjacent) != none)
  if names-rooms { say("rooms-beyond", room: title-of(first)) }
}

// `rooms` are alike, and the first is printed.
#let room-sheet(rooms) = {
  let room = rooms.first()
  let (facts, elements, closing, gates, given, widths) = _contents(room, title-of)
  let lines = elements + closing
  let names = sheet-names(rooms.map(room => room.value.id))
  let remarks = (names.rooms, if rooms.len() > 1 { _rooms-beyond(room) }).filter(remark => remark != none)
  let small-print(words) = block(above: 3pt, inset: (x: 4pt), text(size: 7.5pt, fill: muted, words))
  block(breakable: lines.len() > _most-kept-lines or rooms.len() > _most-kept-rooms, above: 16pt, width: 100%, {
    block(sticky: true, below: 6pt, grid(
      columns: (1fr, auto),
      column-gutter: gutter,
      heading(level: 3, bookmarked: true, names.title),
      text(size: table-size, fill: muted, facts),
    ))
    simple-table(_heads, lines, widths: widths)
    for sentence in gates { small-print(sentence) }
    if given != none { small-print(given) }
    if remarks != () { small-print(remarks.join(" ")) }
  })
}
