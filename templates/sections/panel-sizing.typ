#import "../lib.typ": *
#import "radiant-rooms.typ": alike-figures, is-large, room-table

#let say = words("sections/panel-sizing")
#let checks = ("capacity_ok", "limits_ok", "clearance_ok", "height_ok")

// The rooms that are heated otherwise are spelled out in at most so many letters.
#let letters-of-others = 300
// So many loads fit beside one plan.
#let most-loads = 12
// So many lines of distances are quicker to read than a line for each heater, however few those are.
#let few-grid-lines = 3
// So many surely fit on the page of a large plan.
#let lines-with-plan = 6

#let overview(rooms, totals) = {
  let served = rows(rooms).filter(room => room.value.status != "other_emitter")
  // Where panels heat each room alone, the load on them is the design load, and one column serves.
  let is-shared = served.any(room => room.text.load != room.text.design_load)
  let loads = if is-shared { ("design_load", "load") } else { ("design_load",) }
  let columns = ("count",) + loads + ("installed_power", "max_irradiance", "max_asymmetry")
  let line(room) = {
    let is-placed = room.value.limits_ok != none
    let passed = checks.all(key => room.value.at(key) != false)
    let state = if is-placed or not passed { verdict(passed) } else { room.text.status }
    (id: room.value.id, cells: (room.text.heater,) + cells(rooms, room, columns) + (state,))
  }
  table-by-room(
    (("id", "heater") + columns).map(key => column-head(rooms, key)) + (head(say("checks"), align: left),),
    served.map(line),
    total: if served.len() > 1 {
      let loads = (totals.text.served_load,) + if is-shared { (totals.text.load,) }
      (say("total"), "", totals.text.count) + loads + (totals.text.installed_power, "", "", "")
    },
  )
  if served != () { note(say("checks-note") + if is-shared { " " + say("load-note") }) }
  let others = rows(rooms, status: "other_emitter")
  if others != () and not brief {
    let names = room-names(others.map(room => room.value.id), letters: letters-of-others)
    note(with-whole-ids(say("others", rooms: names)))
  }
}

#let position-columns(panels) = {
  // Angles are given only where some heater needs them.
  let is-square = panels.all(panel => panel.value.long_side != none)
  ("number", "heater", "x", "y", "z") + if is-square { ("long_side",) } else { ("azimuth", "tilt") }
}

#let positions(panels, width) = {
  let labels = (x: "x", y: "y", z: "z")
  data-table(result("placement_results"), columns: position-columns(panels), records: panels, labels: labels, width: width)
}

// The distances from the two walls, with one line for all rows that are alike. `none` unless the heaters are of one
// model, level and at one height, and stand in rows.
#let grid-lines(panels) = {
  let kinds = alike(panels, panel => (panel.text.heater, panel.text.z, panel.value.long_side))
  if kinds.len() > 1 or panels.first().value.long_side == none { return none }
  let along(line) = line.sorted(key: panel => panel.value.x).map(panel => panel.text.x)
  let by-row = alike(panels.sorted(key: panel => panel.value.y), panel => panel.text.y)
  let lines = alike(by-row, along).map(group => (along(group.first()), group.map(line => line.first().text.y)))
  if lines.len() <= calc.max(few-grid-lines, panels.len() / 2) { lines.map(line => line.map(list => list.join("; "))) }
}

// What is to be hung: the model with its size, and which way it lies.
#let model-of(panels) = {
  let (first, bill) = (panels.first(), result("heater_bill"))
  let model = row(bill, heater: first.value.heater)
  let name = if model.text.name != "" { " – " + model.text.name }
  let size = model.text.length + " × " + quantity(bill, model, "width")
  // A catalogue may give the shorter side as the length.
  let is-along-x = (first.value.long_side == "along_x") == (model.value.length > model.value.width)
  let lie = if model.value.length != model.value.width { ", " + say(if is-along-x { "along-x" } else { "along-y" }) }
  block(above: 0pt, below: 6pt, text(size: table-size)[
    #strong(str(panels.len()) + " × " + first.text.heater)#name \
    #(size + lie)
  ])
}

#let grid-list(panels, lines, width) = {
  let heads = ("from-west", "from-south", "from-floor").map(key => head(say(key), align: left))
  let lines = lines.map(line => line + (panels.first().text.z,))
  model-of(panels) + simple-table(heads, lines, width: width, widths: (1fr, 1fr, auto))
}

#let marking-list(panels, width) = {
  let lines = grid-lines(panels)
  if lines == none { positions(panels, width) } else { grid-list(panels, lines, width) }
}

// What rooms must share, beside their drawing, for one sheet to stand for them all.
#let beside-plan(rooms, id) = {
  let (room, panels) = (row(rooms, id: id), rows(result("placement_results"), room: id))
  let columns = position-columns(panels)
  let places = panels.map(panel => columns.map(key => panel.text.at(key)))
  (places, (checks + ("installed_power", "status")).map(key => room.text.at(key)))
}

#let load-of(rooms, id) = quantity(rooms, row(rooms, id: id), "load")

// One layout may serve several loads. Each is then given with its rooms.
#let facts-by-load(rooms, ids) = {
  let room = row(rooms, id: ids.first())
  let shared = (power: quantity(rooms, room, "installed_power"), layout: room.text.status)
  let groups = alike(ids, id => load-of(rooms, id))
  if groups.len() == 1 { return note(say("facts", load: load-of(rooms, ids.first()), ..shared)) }
  let line(ids) = text(fill: ink, load-of(rooms, ids.first())) + " – " + with-whole-ids(room-names(ids))
  note((say("facts-of-several", ..shared), ..groups.map(line)).join(linebreak()))
}

// The plans in groups that share a sheet.
#let sheets(rooms, plans) = {
  for group in alike-figures(plans, printed: id => beside-plan(rooms, id)) {
    let by-load = alike(group, plan => load-of(rooms, plan.about))
    if by-load.len() <= most-loads { (group,) } else { by-load.chunks(most-loads).map(part => part.join()) }
  }
}

// What one sheet prints. `plans` are alike, and the first stands for all.
#let sheet-of(rooms, plans) = {
  let (plan, ids) = (plans.first(), plans.map(plan => plan.about))
  let names = sheet-names(ids)
  (
    plan: plan,
    panels: rows(result("placement_results"), room: plan.about),
    title: heading(level: 3, names.title) + if names.rooms != none { note(names.rooms) },
    facts: facts-by-load(rooms, ids),
  )
}

// Small rooms are drawn smaller, so that a toilet does not look like a hall. Dimensions and legend take a fixed part.
#let plan-height(sheet, most) = calc.min(most, 110pt + 21pt * row(input("rooms"), id: sheet.plan.about).value.width)

#let large-sheet(sheet) = {
  let plan = picture(sheet.plan, height: plan-height(sheet, 400pt), title: none)
  let lines = grid-lines(sheet.panels)
  if lines != none {
    let list = grid-list(sheet.panels, lines, text-width) + sheet.facts
    return if lines.len() <= lines-with-plan { keep(sheet.title + plan + list) } else { keep(sheet.title + plan) + list }
  }
  keep(sheet.title + sheet.facts + plan)
  // Each pair of columns fits on a page, so that the numbers run down and then across.
  for part in sheet.panels.chunks(72) {
    let halves = part.chunks(calc.ceil(part.len() / 2)).map(half => positions(half, half-width))
    keep(side-by-side(halves.first(), halves.at(1, default: none)))
  }
}

// Two rooms abreast, each with its list below it; or one, with its list beside it.
#let small-sheets(pair) = {
  let height = calc.max(..pair.map(sheet => plan-height(sheet, 235pt)))
  let plans = pair.map(sheet => picture(sheet.plan, width: half-width, height: height, title: none))
  let lists = pair.map(sheet => marking-list(sheet.panels, half-width) + sheet.facts)
  if pair.len() == 1 { return keep(pair.first().title + side-by-side(..plans, ..lists)) }
  keep(grid(
    columns: (half-width, half-width),
    column-gutter: gutter,
    row-gutter: 6pt,
    ..pair.map(sheet => sheet.title), ..plans, ..lists,
  ))
}

#let bill(totals) = {
  let source = result("heater_bill")
  heading(level: 2, source.label)
  data-table(source, total: (heater: say("total"), count: totals.text.count, price: totals.text.price))
  let schedule = result("heater_schedule")
  if not brief {
    heading(level: 2, schedule.label)
    room-table(schedule, printed-columns(schedule).slice(1), key: "room")
  }
}

#let supply(totals) = {
  // The section on circuits gives the currents as they are wired, and a room must not have two.
  if result("circuit_results") != none and is-shown("electrical-circuits") { return }
  let source = result("connected_loads")
  if source.count == 0 { return }
  heading(level: 2, source.label)
  let sum = if source.count > 1 { (id: say("total"), connected_load: totals.text.connected_load) }
  room-table(source, printed-columns(source).slice(1), total: sum)
}

#let body(section) = {
  let (rooms, sums) = (result("panel_results"), result("heater_totals"))
  let totals = row(sums)
  headlines(section.headlines + ((label: say("heaters"), text: totals.text.count, unit: ""),))
  overview(rooms, totals)
  // The section on heating cover draws the same comparison.
  let is-drawn-later = result("cover_results") != none and is-shown("heating-cover")
  let served = rows(rooms).filter(room => room.value.count > 0)
  if not is-drawn-later and served.len() > 2 and not often-repeats(served, "load") { figures(figures-of(section.id, id: "power")) }
  if totals.value.count > 0 {
    bill(totals)
    supply(totals)
  }
  let plans = figures-of(section.id, id: "plan")
  if plans != () {
    heading(level: 2, say("plans"))
    lead-in(say("plans-intro"))
    let all = sheets(rooms, plans).map(group => sheet-of(rooms, group))
    for sheet in all.filter(sheet => is-large(sheet.plan)) { large-sheet(sheet) }
    for pair in all.filter(sheet => not is-large(sheet.plan)).chunks(2) { small-sheets(pair) }
  }
}
