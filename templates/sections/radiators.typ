// Radiators: each room's cover, how low the flow can go, and the schedule for the installer.
#import "../lib.typ": *
#import "../components/radiator-changes.typ": lacks-replacement, radiator-words

#let say = words("sections/radiators")

// The method gives no headline for a lowest flow at which the heated floors would fall short.
#let _floors-set-the-flow(all) = {
  all.value.min_flow_temp != none and data.headlines.all(headline => headline.key != "min_flow_temp")
}

// Those of these columns that hold for the job.
#let _valid(keys, all) = keys.filter(key => key != "min_flow_temp" or not _floors-set-the-flow(all))

#let _cards(system, all) = {
  let card(key) = (label: system.columns.at(key).label, text: all.text.at(key), unit: system.columns.at(key).unit)
  let temps = number(all.value.flow_temp) + " / " + number(all.value.return_temp)
  let keys = _valid(("output", "water_flow", "min_flow_temp"), all).filter(key => all.value.at(key) != none)
  headlines(((label: say("design-temps"), text: temps, unit: unit("degC")),) + keys.map(card))
}

// A list of rooms that takes more letters is written with ranges.
#let _letters-in-sentence = 300

#let _temps(all) = with-unit(number(all.value.flow_temp) + "/" + number(all.value.return_temp), unit("degC"))

// What a room that stays short still needs.
#let _remedy(room) = {
  let words = if room.value.suggested_type == none { say("still-short") } else {
    say("still-to-add", count: room.text.suggested_count, radiator: room.text.suggested_type)
  }
  text(fill: bad, weight: "bold", words)
}

#let _future(change) = {
  if lacks-replacement(change) { return text(fill: bad, weight: "bold", say("no-replacement")) }
  if change.value.outcome == "kept" { return text(fill: muted, say("kept")) }
  strong(say(change.value.outcome, radiator: radiator-words(change, "new")))
}

#let _suffices(answer) = if answer == none { "" } else if answer { text(fill: good, "✓\u{a0}" + say("suffices")) } else {
  text(fill: bad, weight: "bold", "✗\u{a0}" + say("too-small"))
}

// The load and the verdict are the room's, so they stand on its first line.
#let _change-line(change, is-first) = {
  let of-room(cell) = if is-first { cell } else { "" }
  (
    of-room(change.text.load),
    if change.value.outcome == "added" { "–" } else { radiator-words(change, "present") },
    change.text.present_output,
    of-room(change.text.needed_flow_temp),
    of-room(_suffices(change.value.suffices)),
    _future(change),
    if change.value.outcome == "kept" { change.text.present_output } else { change.text.new_output },
  )
}

#let _change-lines(room, changes) = {
  let remedy = if room.value.covered { "" } else { _remedy(room) }
  if changes == () { return ((room.text.load, "–", "", "", "", remedy, ""),) }
  let lines = changes.enumerate().map(((position, change)) => _change-line(change, position == 0))
  if not room.value.covered { lines.push(("", "", "", "", "", remedy, "")) }
  lines
}

#let _changes(changes, rooms, all) = {
  let watts(label) = head(label, unit: unit("W"))
  let heads = (
    head(rooms.columns.id.label, align: left),
    watts(rooms.columns.load.label),
    head(say("present"), align: left),
    watts(say("present-output", temps: _temps(all))),
    head(say("needed-flow"), unit: unit("degC")),
    head(say("is-enough"), align: left),
    head(say("future"), align: left),
    watts(say("future-output")),
  )
  let lines = for room in rows(rooms) {
    for (position, line) in _change-lines(room, rows(changes, room: room.value.id)).enumerate() {
      ((if position == 0 { name-of(input("rooms"), room.value.id) } else { "" },) + line,)
    }
  }
  heading(level: 2, say("changes"))
  simple-table(heads, lines, widths: (4fr, 34pt, 7fr, 46pt, 40pt, 46pt, 7fr, 36pt))
  note(say("change-terms"))
}

// Where all suffice, the table's verdicts say so plainly enough.
#let _who-suffices(rooms, all) = if all.value.rooms_short > 0 {
  let names(covered) = room-names(rows(rooms, covered: covered).map(room => room.value.id), letters: _letters-in-sentence)
  let enough = if row(rooms, covered: true) != none { " " + say("rooms-enough", rooms: names(true)) }
  lead-in(say("rooms-short", temps: _temps(all), rooms: names(false)) + enough)
}

#let _rooms(rooms, all) = {
  let remedy = if all.value.rooms_short > 0 { ("missing_nominal", "suggested_type", "suggested_count") } else { () }
  let columns = ("id", "load", "nominal_output", "output", "cover", "min_flow_temp") + remedy + ("covered",)
  data-table-by-room(
    rooms,
    columns: _valid(columns, all).filter(key => rooms.columns.at(key).filled),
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

#let _how-low(section, repeats, has-changes) = {
  heading(level: 2, say("how-low"))
  if has-changes { lead-in(say("how-low-after")) }
  _other-flows(result("radiator_flow_results"))
  let charts = if not repeats { figures-of(section.id, id: "lowest-flows") } + figures-of(section.id, id: "missing")
  for line in figure-rows(charts) { figure-row(line, height: if line.first().wide { auto } else { 150pt }) }
}

// A fitter must get one instruction, and the pipework's balancing sheet has it.
#let _flows-note() = note(say(if rows(result("pipe_valve_results")) == () { "balanced" } else { "see-balancing" }))

// Whether a radiator is kept matters more than who chose it.
#let _schedule-with-outcomes(schedule, changes) = {
  let records = for (record, change) in rows(schedule).zip(rows(changes)) {
    record.text.chosen = say(if change.value.outcome == "kept" { "is-kept" } else { "is-new" })
    (record,)
  }
  data-table-by-room(schedule, records: records, labels: (chosen: say("kept-or-new")))
  _flows-note()
}

#let _schedule(schedule) = {
  let has-chosen = rows(schedule, chosen: true) != ()
  let columns = printed-columns(schedule).filter(key => key != "chosen" or has-chosen)
  data-table-by-room(schedule, columns: columns)
  _flows-note()
}

#let body(section) = {
  let (system, rooms) = (result("radiator_system_results"), result("radiator_room_results"))
  if rooms.count == 0 { return }
  let all = row(system)
  _cards(system, all)
  // A firm's plugin may have a table of its own under this key.
  let changes = if "radiator_change_results" in section.results { result("radiator_change_results") }
  if rows(changes) != () {
    _changes(changes, rooms, all)
    heading(level: 2, say("rooms-after"))
  } else {
    heading(level: 2, say("rooms"))
    _who-suffices(rooms, all)
  }
  _rooms(rooms, all)
  // The section on heating cover draws the same comparison.
  let is-drawn-later = result("cover_results") != none and is-shown("heating-cover")
  let repeats = often-repeats(rows(rooms), "load")
  if not is-drawn-later and not repeats { figures(figures-of(section.id, id: "outputs")) }
  if not _floors-set-the-flow(all) { _how-low(section, repeats, rows(changes) != ()) }
  let schedule = result("radiator_results")
  if schedule.count > 0 and not brief {
    heading(level: 2, schedule.label)
    if rows(changes) == () { _schedule(schedule) } else { _schedule-with-outcomes(schedule, changes) }
  }
}
