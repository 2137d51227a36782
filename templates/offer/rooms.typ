// What is offered for each room, without prices, and the rooms that it does not heat.
#import "../lib.typ": *
#import "../components/radiator-changes.typ": lacks-replacement, radiator-words
#import "job.typ": *
#import "page.typ": plain-table, text-cell
#import "system.typ": whole-system

// A job with more rooms gets a line for each zone.
#let _most-rooms = 20
// If more rooms are short, they are named without what each lacks.
#let _most-shortfalls = 8
// A list of rooms that takes more letters is written with ranges.
#let _letters-in-sentence = 200

#let _rooms = result("offer_room_results")
#let _cover = stock-result("cover_results")
#let _floors = stock-result("floor_room_results")
#let _has-present = rows(radiator-changes) != ()

#let _load(record) = with-unit(grouped(record.text.design_load), unit("W"))

#let _emitter(record) = {
  let count = if record.value.unit == "piece" { count-of(record) + "\u{a0}×" } else { measure-of(record) }
  count + "\u{a0}" + description-of(record) + scope-mark(record)
}

// The line that a heated floor is priced by names only its base, so the room's line says what it is.
#let _emitter-in-room(record) = {
  let floor = if record.value.unit == "m2" { row(_floors, id: record.value.room) }
  if floor == none { return _emitter(record) }
  let area = with-unit(grouped(floor.text.heated_area), unit("m2"))
  say(if floor.value.connected_load == none { "water-floor" } else { "electric-floor" }, area: area) + scope-mark(record)
}

#let _present(change) = {
  let fate = if lacks-replacement(change) { "present-unreplaced" } else { "present-" + change.value.outcome }
  say(fate, radiator: with-grouped-watts(radiator-words(change, "present", with-id: false)))
}

#let _present-in(room) = {
  let changes = rows(radiator-changes, room: room.value.room).filter(change => change.value.outcome != "added")
  text-cell(changes.map(_present).join("\n", default: "–"))
}

#let _has-valves = rows(result("offer_line_results"), group: "pipework", scope: "included").any(line => {
  line.value.item.starts-with("radiator_valve")
})

// A radiator that stays may still get new valves.
#let _for-kept(room) = {
  let new-valve = row(stock-result("pipe_valve_results"), room: room.value.room, kept: false)
  if _has-valves and new-valve != none { say("new-valves") } else { text(fill: muted, say("nothing-new")) }
}

#let _heating-of(room) = {
  let emitters = rows(result("offer_emitter_results"), room: room.value.room)
  if emitters != () { return text-cell(emitters.map(_emitter-in-room).join("\n")) }
  let kept = row(radiator-changes, room: room.value.room, outcome: "kept")
  if kept != none { return _for-kept(room) }
  let typed = row(input("rooms"), id: room.value.room)
  let source = if typed != none { typed.value.at("heated_from", default: none) }
  set text(fill: muted)
  if source != none { say("heated-from", room: name-of(input("rooms"), source)) } else {
    if room.value.left_out { say("no-heating") } else { "–" }
  }
}

#let _by-room() = plain-table(
  (3fr, auto, 6fr),
  (left, right, left),
  (say("room"), say("load"), say("heating")),
  rows(_rooms).map(room => (text-cell(room.text.name), _load(room), _heating-of(room))),
)

#let _by-room-with-present() = plain-table(
  (3fr, auto, 7fr, 8fr),
  (left, right, left, left),
  (say("room"), say("load"), say("present"), say("supplied")),
  rows(_rooms).map(room => (text-cell(room.text.name), _load(room), _present-in(room), _heating-of(room))),
)

// The table of zones has no place for them.
#let _present-by-outcome() = for outcome in ("kept", "replaced") {
  let ids = alike(rows(radiator-changes, outcome: outcome), change => change.value.room).map(of => of.first().value.room)
  if ids != () { par(say("rooms-" + outcome, rooms: room-names(ids, letters: _letters-in-sentence))) }
}

#let _by-zone() = {
  // The first zone with each list of emitters. Later ones point to it, so that like flats take a line each.
  let first-with = (:)
  let lines = ()
  for zone in rows(result("offer_zone_load_results")) {
    let emitters = rows(result("offer_zone_emitter_results"), zone: zone.value.zone).map(_emitter)
    let listed = emitters.join("\n", default: "–")
    let heating = if emitters.len() > 1 and listed in first-with { say("same-as", zone: first-with.at(listed)) } else {
      first-with.insert(listed, zone-name(zone))
      listed
    }
    lines.push((text-cell(zone-name(zone)), zone.text.rooms, _load(zone), text-cell(heating)))
  }
  let labels = (say("zone"), say("room-count"), say("load"), say("heating"))
  plain-table((2fr, auto, auto, 6fr), (left, right, right, left), labels, lines)
}

#let _shortfall(room) = {
  let name = name-of(input("rooms"), room.value.id)
  if prints-as-zero(room, "shortfall") { return name }
  say("lacks", room: name, shortfall: with-grouped-watts(quantity(_cover, room, "shortfall")))
}

#let _rooms-not-heated() = {
  let left-out = rows(_rooms, left_out: true).map(room => room.value.room)
  if left-out != () { par(say("left-out", rooms: room-names(left-out, letters: _letters-in-sentence))) }

  // A room without heating is short too, and is named once.
  let short = rows(_cover, covered: false).filter(room => row(_rooms, room: room.value.id, left_out: true) == none)
  if short.len() > _most-shortfalls {
    par(say("short", rooms: room-names(short.map(room => room.value.id), letters: _letters-in-sentence)))
  } else if short != () {
    par(say("short", rooms: short.map(_shortfall).join(", ")))
  }
}

#let what-is-offered() = if _rooms.count > 0 {
  heading(say("offered"))
  whole-system()
  if _rooms.count > _most-rooms {
    _by-zone()
    _present-by-outcome()
  } else if _has-present { _by-room-with-present() } else { _by-room() }
  _rooms-not-heated()
}
