#import "../lib.typ": *
#import "radiant-rooms.typ": annotated, maps, room-table

#let say = words("sections/room-comfort")

#let feeling(rooms) = {
  let between(room, key) = say("range", least: room.text.at("min_" + key), most: room.text.at("max_" + key))
  let columns = ("max_ppd", "max_asymmetry", "category", "target_category")
  let line(room) = {
    let passed = room.value.category_ok and room.value.asymmetry_ok
    let ranges = (between(room, "operative_temp"), between(room, "pmv"))
    (id: room.value.id, cells: ranges + cells(rooms, room, columns) + (verdict(passed),))
  }
  let heads = (column-head(rooms, "id"), head(say("operative"), unit: unit("degC")), head("PMV"))
  table-by-room(
    heads + columns.map(key => column-head(rooms, key)) + (head(say("checks"), align: left),),
    rows(rooms).map(line),
  )
}

#let body(section) = {
  let rooms = result("room_comfort_results")
  if rooms.count == 0 { return say("no-rooms") }
  annotated(rooms, feeling(rooms), say("terms"))
  if not brief {
    heading(level: 2, say("balance"))
    let temps = ("air_temp", "mean_radiant_temp", "floor_temp", "min_surface_temp")
    let others = if rows(rooms).any(room => room.value.other_power != 0) { ("other_power",) } else { () }
    let columns = temps + others + ("power_needed", "duty", "capacity_ok")
    annotated(rooms, room-table(rooms, columns), say("surfaces"))
  }
  heading(level: 2, say("maps"))
  lead-in(say("maps-intro"))
  maps(figures-of(section.id, id: "operative_temp"))
}
