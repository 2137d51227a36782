// The air through a room's open gates, under its calculation.
#import "../../lib.typ": *
#import "common.typ": room-results

#let _say = words("sections/heat-loss/gates")

// A firm's plugin may have a table of its own under this key.
#let _has-gates = data.sections.any(section => section.id == "heat-loss" and "gate_results" in section.results)
#let _gates = if _has-gates { result("gate_results") }

#let _flow(value) = number(value, decimals: 0, unit: "m3/h")

#let _gate(gate, name) = {
  let of(key) = quantity(_gates, gate, key)
  let value = gate.value
  _say(
    if value.count == 1 { "gate" } else { "gates" },
    name: name,
    count: gate.text.count,
    size: gate.text.width + "\u{a0}×\u{a0}" + of("height"),
    minutes: of("open_minutes"),
    open: of("open_air"),
    curtain: if value.protection > 0 { _say("curtain", share: percent(value.protection, decimals: 0)) } else { "" },
    mean: of("mean_air"),
  )
}

// The gates of all rooms, for a report that has no room's calculation.
#let gate-list() = {
  if not _has-gates or _gates.count == 0 { return }
  heading(level: 2, _gates.label)
  let columns = ("side", "construction", "width", "height", "count", "open_minutes", "protection", "open_air", "mean_air")
  simple-table(
    (("room",) + columns).map(key => column-head(_gates, key)),
    rows(_gates).map(gate => (name-of(input("rooms"), gate.value.room),) + cells(_gates, gate, columns)),
  )
  let of-gates = rows(room-results).filter(room => rows(_gates, room: room.value.id) != ())
  let names(rooms) = room-names(rooms.map(room => room.value.id))
  let typed = of-gates.filter(room => not row(_gates, room: room.value.id).value.is_used)
  let within = of-gates.filter(room => room.value.minimum_governs)
  let sentences = (_say("mean-only"),)
  if typed != () { sentences.push(_say("typed-in", rooms: names(typed))) }
  if within != () { sentences.push(_say("within-minimum-in", rooms: names(within))) }
  note(with-whole-ids(sentences.join(" ")))
}

// Sentences on the room's gates and on its `opening-air` in m³/h, typed or derived. `name-of-gate` words a gate's row.
#let gate-sentences(room, opening-air, name-of-gate) = {
  let gates = rows(_gates, room: room.value.id)
  let sentences = gates.map(gate => _gate(gate, name-of-gate(gate)))
  let is-derived = gates.any(gate => gate.value.is_used)
  let closing = ()
  if gates != () { closing.push(_say(if is-derived { "derived" } else { "typed" }, flow: _flow(opening-air))) }
  if opening-air > 0 and room.value.minimum_governs { closing.push(_say("within-minimum")) }
  if gates != () { closing.push(_say("mean-only")) }
  sentences + if closing != () { (closing.join(" "),) }
}
