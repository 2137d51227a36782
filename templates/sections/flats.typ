// The totals by flat, and what the sections that list flats share.
#import "../lib.typ": *

#let say = words("sections/flats")

// A table of more columns is set smaller, so that it is not split.
#let _few-columns = 8

#let _flats = result("flat_results")
#let _totals = result("flat_total_results")

// A firm's plugin may have tables of its own under these keys.
#let _of-cover = data.sections.filter(section => section.id == "heating-cover").map(section => section.results).flatten()
#let has-flat-totals = ("flat_results", "flat_total_results").all(key => key in _of-cover) and _flats.count > 0

// The zone of the rooms that have none typed. A reader would take this key for the whole building.
#let _unnamed-zone = "building"

#let _zone-name(id) = if id != _unnamed-zone { id } else {
  let rooms = rows(input("rooms"), zone: id).filter(room => room.value.heated)
  say(if rooms.all(room => room.value.use.starts-with("common_")) { "common-parts" } else { "other-rooms" })
}

// A line for each kind of zone. `key` is the column with the zone's id, and each of `sums` a last line's cells by column key.
#let zone-table(source, key, columns, records, sums: (), labels: (:)) = {
  let cell(record, key) = if record.value.at(key) == none { "–" } else { record.text.at(key) }
  let figures(record) = columns.map(key => cell(record, key))
  let kinds = alike(records, figures)
  let is-merged = kinds.len() < records.len()
  let line(name, count, figures) = (name,) + if is-merged { (count,) } + figures
  let names(kind) = with-whole-ids(short-list(kind.map(record => _zone-name(record.value.at(key))), letters: 0))
  let sums = sums.map(sum => line(sum.at(key), "", columns.map(key => sum.at(key, default: ""))))
  let heads = columns.map(key => column-head(source, key) + if key in labels { (label: labels.at(key)) })
  simple-table(
    line(column-head(source, key), head(say("count")), heads),
    kinds.map(kind => line(names(kind), str(kind.len()), figures(kind.first()))) + sums.slice(0, calc.max(sums.len() - 1, 0)),
    total: sums.at(-1, default: none),
    keys: if is-merged { 2 } else { 1 },
    small: columns.len() > _few-columns,
  )
  if is-merged { note(say("merged") + if sums != () { " " + say("merged-total") }) }
}

// The cost of energy is the flats' own. The fixed costs get a line, so that the last one is the building's bill.
#let sum-lines(key, sums, fixed-cost, annual-cost) = {
  let line(word, cells) = cells + ((key): say(word))
  if fixed-cost == none { return (line("building", sums),) }
  (line("fixed-costs", (energy_cost: fixed-cost)), line("building", sums + (energy_cost: annual-cost)))
}

#let _notes(columns, all) = {
  let notes = (say("loads"),)
  if rows(_flats).any(flat => not prints-as-zero(flat, "passed_load")) { notes.push(say("passed")) }
  if "connected_load" in columns { notes.push(say("connected")) }
  if "price" in columns and not prints-as-zero(row(result("cover_total_results")), "other_heat") { notes.push(say("other-heat")) }
  if "energy_cost" in columns or "delivered_energy" in columns { notes.push(say("energy", variant: all.text.variant)) }
  if rows(_flats).any(flat => flat.value.rooms_unchecked > 0) { notes.push(say("unchecked")) }
  if columns.any(key => key in all.value and all.value.at(key) == none) { notes.push(say("dash")) }
  note(notes.join(" "))
}

#let flat-totals() = {
  let (flats, all) = (rows(_flats), row(_totals))
  let used(..keys) = keys.pos().filter(key => flats.any(flat => flat.value.at(key) not in (none, 0)))
  let year = at-most(1, used("energy_cost", "delivered_energy"))
  let heaters = used("panel_count", "radiator_count") + ("installed",) + used("connected_load", "price")
  let columns = ("floor_area", "design_load", "building_share", "room_load_sum") + heaters + used("rooms_short") + year
  let sums = (:)
  for (key, value) in all.value { sums.insert(key, if value == none { "–" } else { all.text.at(key) }) }
  let fixed-cost = if "energy_cost" in columns and not prints-as-zero(all, "fixed_cost") { sums.fixed_cost }
  let last = sum-lines("id", sums, fixed-cost, sums.annual_cost)
  let labels = (
    floor_area: say("area"),
    building_share: say("share"),
    room_load_sum: say("room-loads"),
    installed: say("installed"),
    price: say("price"),
    energy_cost: say("cost"),
  )
  heading(level: 2, say("title"))
  zone-table(_flats, "id", columns, flats, sums: last, labels: labels)
  _notes(columns, all)
}
