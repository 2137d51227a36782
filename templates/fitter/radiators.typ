// Which radiator goes into each room; where some are there already, which of them stay.
#import "../lib.typ": *
#import "../components/radiator-changes.typ": radiator-words
#import "../components/stock.typ": stock-result
#import "site.typ": *

#let _schedule = result("radiator_results")
#let _changes = stock-result("radiator_change_results")

#let _room-columns = (site-column(site-word("room"), 2fr, align: left), site-column(site-word("number"), auto))
#let _done = site-column(site-word("done"), 16mm, align: center)

// A room whose radiators stay too small must not look settled.
#let _room(id) = {
  let room = row(result("radiator_room_results"), id: id)
  strong(room-name(id)) + if room != none and room.value.covered == false { alarm(site-word("room-short")) }
}

// The radiator of one `side` of a change: "present" or "new".
#let _radiator(change, side) = if change.value.at(side + "_count") == none { "–" } else { radiator-words(change, side) }

// A radiator that stays may still get new valves.
#let _to-fit(change) = {
  let valves = stock-result("pipe_valve_results")
  let new-valve = row(valves, room: change.value.room, number: change.value.number, kept: false)
  if change.value.outcome == "kept" and new-valve != none { site-word("new-valves") } else { _radiator(change, "new") }
}

#let _change-line(change) = (
  _room(change.value.room),
  change.text.number,
  _radiator(change, "present"),
  text(weight: if change.value.outcome == "kept" { "regular" } else { "bold" }, site-word("do-" + change.value.outcome)),
  _to-fit(change),
  tick-box,
)

#let _change-table() = {
  let columns = (
    site-column(site-word("present"), 3fr, align: left),
    site-column(site-word("to-do"), auto, align: left),
    site-column(site-word("new"), 3fr, align: left),
  )
  site-table(_room-columns + columns + (_done,), rows(_changes).map(_change-line))
}

#let _schedule-line(radiator) = (
  _room(radiator.value.room),
  radiator.text.number,
  if radiator.value.type == none { "–" } else { radiator-name(radiator.value.type) },
  radiator.text.count,
  radiator.text.nominal_output,
  tick-box,
)

#let _schedule-table() = {
  let columns = (
    site-column(_schedule.columns.type.label, 3fr, align: left),
    site-column(_schedule.columns.count.label, auto),
    site-column(site-word("rating-in-all"), 30mm, unit: unit("W")),
  )
  site-table(_room-columns + columns + (_done,), rows(_schedule).map(_schedule-line))
}

#let radiator-sheet() = if _schedule.count > 0 {
  let system = result("radiator_system_results")
  let (flow, back) = ("flow_temp", "return_temp").map(key => number(row(system).value.at(key)))
  site-sheet(site-word("radiators"), {
    site-intro(site-word("radiators-intro", flow: flow, back: back))
    if _changes != none and _changes.count > 0 { _change-table() } else { _schedule-table() }
  })
}
