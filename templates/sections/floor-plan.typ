// The rooms' sizes and areas, the constructions that served, and the plans that the summary has not shown.
#import "../lib.typ": *
#import "../components/storeys.typ": chapter-plans, summary-plans

#let say = words("sections/floor-plan")

// A brief report leaves a longer schedule to the workbook.
#let _brief-kinds = 60
// It does not compare more rooms than this to find their kinds, which takes much time and memory.
#let _brief-rooms = 1000
// About what a title block, the heading and the first sentences take of a page.
#let _opening-height = 190pt
#let _sizes = ("length", "width", "height", "floor_area", "volume")
#let _far-sides = ("outside", "ground", "unheated", "neighbours", "other_flats", "rooms").map(side => "area_to_" + side)

#let _schedule(title, source, records, columns, total) = {
  heading(level: 2, title)
  if brief and room-kinds(room-entries(source, ("id",) + columns, records)).len() > _brief-kinds {
    return note(say("in-workbook", count: records.len()))
  }
  data-table-by-room(source, columns: ("id",) + columns, records: records, total: total)
}

#let _schedules(rooms, all) = {
  let records = rows(rooms)
  // Copies on other storeys merge only in a table that does not name the storey.
  let has-copies = records.any(record => record.value.copy_of != none)
  let place = if has-copies { () } else { ("storey", "floor_level").filter(key => rooms.columns.at(key).filled) }
  let total(..keys) = (id: say("total")) + keys.pos().map(key => (key, all.text.at(key))).to-dict()
  _schedule(say("schedule"), rooms, records, place + _sizes, total("floor_area", "volume"))
  note(say("schedule-note"))

  let far-sides = _far-sides.filter(key => records.any(record => not prints-as-zero(record, key)))
  _schedule(say("areas"), rooms, records, far-sides, total("area_to_outside", "area_to_ground"))
  note(say("areas-note"))
}

#let body(section) = {
  let (rooms, totals) = (result("plan_room_results"), result("plan_results"))
  let all = row(totals)
  let amount(key) = quantity(totals, all, key)
  let intro = say("intro", rooms: all.text.rooms, area: amount("floor_area"), volume: amount("volume"))
  let where = if summary-plans != () { say(if chapter-plans == () { "in-summary" } else { "further" }) }
  block((intro, where).filter(sentence => sentence != none).join(" "))
  if rooms.count == 0 { return }
  plans(chapter-plans, taken: if summary-plans == () { _opening-height } else { 0pt })

  if brief and rooms.count > _brief-rooms { note(say("in-workbook", count: rooms.count)) } else { _schedules(rooms, all) }

  let served = result("plan_construction_results")
  if served.count > 0 {
    heading(level: 2, say("constructions"))
    data-table(served, records: named(rows(served), "construction", input("constructions")))
    note(say("constructions-note"))
  }
}
