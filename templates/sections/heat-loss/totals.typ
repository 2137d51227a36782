// The list of rooms, and the building's load beside their sum.
#import "../../lib.typ": *
#import "../flats.typ": zone-table
#import "common.typ": *

// The columns of the rooms that add up, each with the building's column that holds its sum.
#let _sums = (
  floor_area: "floor_area",
  transmission_loss: "room_transmission_sum",
  ventilation_loss: "room_ventilation_sum",
  reheat_load: "reheat_load",
  design_load: "room_load_sum",
)

// The rooms by storey in order of first mention, those without one last.
#let _storeys(rooms) = {
  let groups = (:)
  for room in rooms {
    if room.text.storey in groups { groups.at(room.text.storey).push(room) } else { groups.insert(room.text.storey, (room,)) }
  }
  let without = groups.remove("", default: ())
  groups.pairs() + if without != () { ((say("no-storey"), without),) }
}

#let _subtotal(rooms, key) = {
  let sum = if key in _sums { total(rooms, key) }
  text(fill: accent, number(sum, decimals: room-results.columns.at(key).decimals))
}

#let _entry(room, columns) = (id: room.value.id, cells: columns.map(key => room.text.at(key)))

#let _subtotal-line(word, rooms, columns) = (text(fill: accent, say(word)),) + columns.map(key => _subtotal(rooms, key))

#let _plain-lines(rooms, columns) = {
  let line(room) = (title-of(room),) + _entry(room, columns).cells
  if not room-results.columns.storey.filled { return rooms.map(line) }
  for (storey, group) in _storeys(rooms) {
    (storey,) + group.map(line)
    if group.len() > 1 { (_subtotal-line("subtotal", group, columns),) }
  }
}

// Storeys that are alike form a part: their `names`, the `rooms` of each, and the `kinds` of all those rooms.
#let _alike-storeys(rooms, columns) = {
  let printed((_, rooms)) = (rooms.map(room => _entry(room, columns).cells), _subtotal-line("subtotal", rooms, columns))
  let part(storeys) = {
    let rooms = storeys.map(storey => storey.last())
    let kinds = room-kinds(rooms.join().map(room => _entry(room, columns)))
    (names: storeys.map(storey => storey.first()), rooms: rooms, kinds: kinds)
  }
  alike(_storeys(rooms), printed).map(part)
}

#let _merged-lines(part, columns) = {
  let lines = part.kinds.map(merged-lines).join()
  if not room-results.columns.storey.filled { return lines }
  let sum-line(word, rooms) = with-count(_subtotal-line(word, rooms, columns), text(fill: accent, str(rooms.len())))
  if part.names.len() > 1 { lines.push(sum-line("each-storey", part.rooms.first())) }
  if part.rooms.join().len() > 1 { lines.push(sum-line("subtotal", part.rooms.join())) }
  (short-list(part.names),) + lines
}

#let room-list() = {
  let (rooms, whole) = (rows(room-results), row(building-results))
  let has-reheat = whole.value.reheat_load > 0
  let columns = ("indoor_temp",) + _sums.keys().filter(key => has-reheat or key != "reheat_load") + ("specific_load",)
  let heads = (("id",) + columns).map(key => column-head(room-results, key))
  let sums = columns.map(key => if key in _sums { whole.text.at(_sums.at(key)) } else { "" })
  let last = (building-results.columns.room_load_sum.label,) + sums
  let parts = if may-be-alike { _alike-storeys(rooms, columns) }
  if parts != none and is-worth-merging(rooms, parts.map(part => part.kinds).join(default: ())) {
    let lines = parts.map(part => _merged-lines(part, columns)).join()
    simple-table(with-count(heads, count-head), lines, total: with-count(last, ""), keys: 2)
    merged-note(true)
  } else {
    let widths = (1fr,) + (if has-reheat { 54pt } else { 58pt },) * columns.len()
    simple-table(heads, _plain-lines(rooms, columns), total: last, widths: widths)
  }
}

#let unheated-list() = {
  let unheated = result("unheated_results")
  if unheated.count == 0 { return }
  heading(level: 3, say("unheated"))
  let mark(room) = if is-typed(typed-room(room.value.id), "indoor_temp") { " (" + say("typed-temp") + ")" }
  let kinds = alike-rooms(rows(unheated), room => room.value.id, room => (room.text.indoor_temp, mark(room)))
  let line(rooms) = {
    let room = rooms.first()
    (with-whole-ids(room-names(rooms.map(room => room.value.id))) + mark(room), room.text.indoor_temp, unheated.columns.indoor_temp.unit)
  }
  sheet(kinds.map(line))
}

// Those reasons for the difference between the two totals that apply to this job.
#let _why-less(whole, of-flats: true) = {
  let applies(key) = not prints-as-zero(whole, key) and whole.value.at(key) > 0
  let of-air = if applies("ventilation_diversity") { choices(whole, "diversity_reasons") } else { () }
  let keys = of-air + (if of-flats { ("loss_to_other_flats",) } + ("loss_between_rooms", "unused_gains")).filter(applies)
  keys.map(key => " " + say("why-" + key)).join(default: "")
}

#let building-totals() = {
  let whole = row(building-results)
  let label(key) = building-results.columns.at(key).label
  let shown(keys) = keys.filter(key => not prints-as-zero(whole, key))
  let line(key) = (label(key), whole.text.at(key))
  let sum(title, lines, key) = simple-table(
    (head(say(title), align: left), head("W")),
    lines,
    total: line(key),
    widths: (1fr, auto),
  )
  let parts = ("loss_to_outside", "loss_to_ground", "loss_to_unheated", "loss_to_neighbours", "ventilation_loss", "reheat_load")
  let reasons = ("ventilation_diversity", "loss_to_other_flats", "loss_between_rooms", "unused_gains")
  let keys = ("floor_area", "volume", "mean_indoor_temp", "envelope_area", "specific_load", "heat_loss_coefficient")
  let facts = sheet-lines(building-results, whole, columns: keys)
  let zones = result("zone_results")
  let is-one-flat = whole.value.flat_load != none
  let own-sources = if zones.count > 1 { " " + say("own-sources") } else { "" }
  let for-source = sum(if is-one-flat { "for-shared-source" } else { "for-source" }, shown(parts).map(line), "design_load")
  if shown(reasons) == () {
    lead-in(say("one-total") + own-sources)
    keep(side-by-side(for-source, sheet(facts, across: 1)))
  } else {
    lead-in(if is-one-flat {
      let (flat_load, design_load, loss_to_other_flats, ..) = whole.text
      say("one-flat", load: flat_load, lost: loss_to_other_flats, shared: design_load) + _why-less(whole, of-flats: false)
    } else { say("two-totals") + _why-less(whole) + own-sources })
    let for-emitters = sum("for-emitters", (line("design_load"),) + shown(reasons).map(line), "room_load_sum")
    keep(side-by-side(for-source, for-emitters) + block(above: 14pt, sheet(facts)))
  }
}

#let zone-list() = {
  let zones = result("zone_results")
  if zones.count < 2 { return }
  heading(level: 2, say("zones"))
  lead-in(zones.help)
  let has-reheat = row(building-results).value.reheat_load > 0
  let columns = printed-columns(zones).filter(key => key != "id" and (has-reheat or key != "reheat_load"))
  zone-table(zones, "id", columns, rows(zones))
}
