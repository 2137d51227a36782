// A year of heating: the variants compared, how each system's figure comes about, and the first variant's rooms.
#import "../lib.typ": *
#import "flats.typ": has-flat-totals, sum-lines, zone-table

#let say = words("sections/annual-energy")

#let _filled(source, columns) = columns.filter(key => source.columns.at(key).filled)

// In a job that compares heat sources, their chapter has the bought energy and the costs.
#let _is-heat-alone(systems) = not systems.columns.delivered_energy.filled

#let opening(section) = if _is-heat-alone(result("annual_energy_results")) {
  (title: say("heat-alone-title"), summary: say("heat-alone-summary"))
}

// Without gains the season's loss is the heat demand, so neither is worth a line.
#let _before-demand(records) = if records.any(record => record.value.gains > 0) { ("season_loss", "gains") } else { () }

#let _season() = {
  let project = input("project")
  let site = row(project)
  if rows(input("annual_energy")).any(system => system.value.degree_days == none) {
    let days = number(site.value.season_days, decimals: 0)
    lead-in(say("season", days: days, temp: quantity(project, site, "season_mean_temp")))
  }
}

// A column for each system: from the losses down to the bill.
#let _systems(systems) = {
  let typed = input("annual_energy")
  let steps = _before-demand(rows(systems)) + ("gain_utilisation", "heat_demand", "specific_demand")
  let bought = if _is-heat-alone(systems) { () } else { ("efficiency", "delivered_energy", "annual_cost", "annual_co2") }
  let columns = _filled(systems, steps + bought)
  if systems.count in range(2, 6) { keep(turned-table(systems, columns: columns)) } else {
    let is-nameless = _is-heat-alone(systems) and systems.count == 1
    auto-table(systems, columns: if is-nameless { columns } else { ("id",) + columns })
  }
  let price(system) = say(
    if system.value.fixed_cost > 0 { "price-and-fixed" } else { "price" },
    system: system.name,
    price: quantity(typed, system, "energy_price"),
    fixed: quantity(typed, system, "fixed_cost"),
  )
  let priced = rows(typed).filter(system => system.value.energy_price != none)
  if priced != () and bought != () { note(say("prices", prices: priced.map(price).join("; "))) }
}

#let _rooms(method, systems, variant) = {
  let rooms = result("annual_room_results")
  let serving = rows(systems, variant: variant.value.id)
  let records = serving.map(system => rows(rooms, system: system.value.id)).join()
  let steps = _before-demand(serving) + ("heat_demand", "specific_demand", "delivered_energy", "annual_cost")
  let last = variant.text + (room: say("total"), annual_cost: variant.text.energy_cost)
  let names = if serving.len() > 1 { ("room", "system") } else { ("room",) }
  let columns = names + _filled(rooms, steps)
  heading(level: 2, say("rooms"))
  data-table-by-room(rooms, columns: columns, records: records, total: last, labels: (annual_cost: say("energy-cost")))
  if not often-repeats(records, "heat_demand", key: "room") { figures(figures-of(method, id: "rooms")) }
}

#let _flats(variant) = {
  let zones = result("annual_zone_results")
  if zones.count == 0 { return }
  let fixed-cost = if not prints-as-zero(variant, "fixed_cost") { variant.text.fixed_cost }
  let columns = _filled(zones, ("heat_demand", "delivered_energy", "energy_cost", "annual_co2"))
  let last = sum-lines("zone", variant.text, fixed-cost, variant.text.annual_cost)
  heading(level: 2, zones.label)
  zone-table(zones, "zone", columns, rows(zones, variant: variant.value.id), sums: last, labels: (energy_cost: say("cost")))
}

#let body(section) = {
  let (variants, systems) = (result("annual_variant_results"), result("annual_energy_results"))
  let first = row(variants)
  let demand = (label: say("demand"), text: roughly(first.value.heat_demand), unit: unit("kWh"), estimate: true)
  headlines((demand,) + section.headlines)
  let has-sums = variants.count < systems.count
  if variants.count > 1 and (has-sums or not _is-heat-alone(systems)) {
    heading(level: 2, say("variants"))
    if has-sums { data-table(variants) }
    figures(figures-of(section.id, id: "variants"), height: 150pt)
  }
  heading(level: 2, say(if _is-heat-alone(systems) { "heat-alone" } else { "systems" }))
  _season()
  _systems(systems)
  // The section on heating cover has the flats' costs among their other totals.
  let is-listed-later = has-flat-totals and is-shown("heating-cover")
  if "annual_zone_results" in section.results and not is-listed-later { _flats(first) }
  _rooms(section.id, systems, first)
}
