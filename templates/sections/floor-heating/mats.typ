// The sheet of the electric mats.
#import "../../lib.typ": *
#import "../../fitter/site.typ": *
#import "common.typ": *

#let _figures = ("heated_area", "power_density", "connected_load")

#let _columns = (
  site-column(say("room-and-covering"), 1fr, align: left),
  site-column(say("area"), auto, unit: unit("m2")),
  site-column(say("density"), 20mm, unit: unit("W/m2")),
  site-column(say("watts"), auto, unit: unit("W")),
  site-column(say("sensor-limit"), 20mm, unit: unit("degC")),
  site-column(say("resistance"), 25mm, unit: "Ω", align: center, written-in: true),
)

#let _line(floor, names) = {
  let system = row(systems, id: floor.value.system)
  let room = strong(names) + aside(covering(floor) + if system.value.id != "mat" { "; " + system-name(system) })
  (room + left-free(floor),) + _figures.map(key => floor.text.at(key)) + (to-set(floor.text.max_surface_temp), "")
}

// On site each mat has its own line, for its reading.
#let _kinds(mats) = if is-alone { mats.chunks(1) } else {
  alike-rooms(mats, floor => floor.value.id, floor => _line(floor, ""))
}

#let mat-sheet() = {
  let mats = rows(floors, kind: "electric")
  if mats == () { return }
  let line(kind) = _line(kind.first(), room-names(kind.map(floor => floor.value.id)))
  site-sheet(say("mats"), {
    site-intro(say("mats-intro", load: quantity(summary, row(summary), "connected_load")))
    site-table(_columns, _kinds(mats).map(line))
    sign-off((say("mats-sensor"), say("area-terms"), say("only-these-coverings")))
  })
}
