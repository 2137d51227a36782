#import "../lib.typ": *
#import "radiant-rooms.typ": annotated, maps, room-name, room-table

#let say = words("sections/irradiance")

#let body(section) = {
  let rooms = result("irradiance_results")
  if rooms.count == 0 { return say("no-rooms") }
  let worst = rows(rooms).sorted(key: room => room.value.peak_ratio).last()
  lead-in(say(
    "intro",
    peak: quantity(rooms, worst, "max_irradiance"),
    limit: quantity(rooms, worst, "irradiance_limit"),
    room: room-name(worst.value.id),
  ))
  let columns = printed-columns(rooms).filter(key => key not in ("id", "irradiance_ok"))
  annotated(rooms, room-table(rooms, columns + ("irradiance_ok",)), say("heights"))

  let points = result("irradiance_point_results")
  if points.count > 0 {
    heading(level: 2, points.label)
    let columns = ("x", "y", "z", "facing", "irradiance")
    simple-table(
      (("id", "room") + columns).map(key => column-head(points, key)),
      rows(points).map(point => (point.text.id, room-name(point.value.room)) + cells(points, point, columns)),
    )
  }
  heading(level: 2, say("maps"))
  lead-in(say("maps-intro"))
  maps(figures-of(section.id))
}
