// Radiators: each room's cover, how low the flow can go, and the schedule for the installer.
#import "../lib.typ": *

#let say = words("sections/radiators")

#let _cards(system, all) = {
  let card(key) = (label: system.columns.at(key).label, text: all.text.at(key), unit: system.columns.at(key).unit)
  let temps = number(all.value.flow_temp) + " / " + number(all.value.return_temp)
  let keys = ("output", "water_flow", "min_flow_temp").filter(key => all.value.at(key) != none)
  headlines(((label: say("design-temps"), text: temps, unit: unit("degC")),) + keys.map(card))
}

#let _rooms(rooms, all) = {
  let remedy = if all.value.rooms_short > 0 { ("missing_nominal", "suggested_type", "suggested_count") } else { () }
  let columns = ("id", "load", "nominal_output", "output", "cover", "min_flow_temp") + remedy + ("covered",)
  data-table-by-room(
    rooms,
    columns: columns.filter(key => rooms.columns.at(key).filled),
    total: all.text + (id: say("whole")),
    labels: (covered: say("verdict")),
  )
  note(say("terms"))
}

// A column for each flow temperature.
#let _other-flows(flows) = {
  let records = rows(flows)
  let line(key) = {
    let column = flows.columns.at(key)
    let values = records.map(record => if record.value.at(key) == none { "–" } else { record.text.at(key) })
    (column.label + if column.unit != "" { ", " + column.unit },) + values
  }
  let temps = records.map(record => head(record.text.flow_temp + "/" + record.text.return_temp, unit: unit("degC")))
  simple-table((head(say("temps"), align: left),) + temps, ("output", "rooms_short", "missing_nominal").map(line))
  if records.any(record => record.value.missing_nominal == none) { note(say("dash")) }
}

#let _schedule(schedule) = {
  let has-chosen = rows(schedule, chosen: true) != ()
  let columns = printed-columns(schedule).filter(key => key != "chosen" or has-chosen)
  data-table-by-room(schedule, columns: columns)
  note(say("balanced"))
}

#let body(section) = {
  let (system, rooms) = (result("radiator_system_results"), result("radiator_room_results"))
  if rooms.count == 0 { return }
  let all = row(system)
  _cards(system, all)
  heading(level: 2, say("rooms"))
  _rooms(rooms, all)
  // The section on heating cover draws the same comparison.
  let is-drawn-later = result("cover_results") != none and is-shown("heating-cover")
  let repeats = often-repeats(rows(rooms), "load")
  if not is-drawn-later and not repeats { figures(figures-of(section.id, id: "outputs")) }
  heading(level: 2, say("how-low"))
  _other-flows(result("radiator_flow_results"))
  let charts = if not repeats { figures-of(section.id, id: "lowest-flows") } + figures-of(section.id, id: "missing")
  for line in figure-rows(charts) { figure-row(line, height: if line.first().wide { auto } else { 150pt }) }
  let schedule = result("radiator_results")
  if schedule.count > 0 and not brief {
    heading(level: 2, schedule.label)
    _schedule(schedule)
  }
}
