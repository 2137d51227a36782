#import "../lib.typ": *
#import "radiant-rooms.typ": alike-figures, drawing-height, is-large, room-table

#let say = words("sections/panel-sizing")
#let checks = ("capacity_ok", "limits_ok", "clearance_ok", "height_ok")

// The rooms that are heated otherwise are spelled out in at most so many letters.
#let letters-of-others = 300
// So many loads fit beside one plan.
#let most-loads = 12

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

// `plans` are alike, and the first is printed.
#let room-sheet(rooms, plans) = {
  let (plan, ids) = (plans.first(), plans.map(plan => plan.about))
  let panels = rows(result("placement_results"), room: plan.about)
  let names = sheet-names(ids)
  let title = heading(level: 3, names.title) + if names.rooms != none { note(names.rooms) }
  let facts = facts-by-load(rooms, ids)
  if not is-large(plan) {
    let (left, right) = (text-width * 0.56, text-width * 0.44 - gutter)
    keep(title + grid(
      columns: (left, right),
      column-gutter: gutter,
      picture(plan, width: left, height: drawing-height(plan, 265pt), title: none), positions(panels, right) + facts,
    ))
  } else {
    keep(title + facts + picture(plan, height: 400pt, title: none))
    // Each pair of columns fits on a page, so that the numbers run down and then across.
    for part in panels.chunks(72) {
      let halves = part.chunks(calc.ceil(part.len() / 2)).map(half => positions(half, half-width))
      keep(side-by-side(halves.first(), halves.at(1, default: none)))
    }
  }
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
    for group in sheets(rooms, plans) { room-sheet(rooms, group) }
  }
}
