// Hot water: a column for each system, from what is to be fitted down to the year's heat.
#import "../lib.typ": *

#let say = words("sections/water-heating")

// So many systems fit in half the page's width.
#let _most-as-halves = 2
// Of a system's column there, which must hold a long word of its name.
#let _narrow-column = 54pt
// So many systems stand abreast.
#let _abreast = 5
// More systems than this get a line each, since their columns would fill page after page.
#let _most-as-columns = 10
// A chart of more bars than this says less than the table.
#let _most-bars = 40

#let _main = ("cylinder_volume", "mean_power", "required_power", "annual_heat", "large_enough", "powerful_enough")
#let _groups = (
  day: ("use", "persons", "daily_volume", "volume_temp", "cold_temp", "daily_heat"),
  store: ("store_temp", "required_volume", "mixed_volume", "stored_heat", "peak_flow", "heater_power", "reheat_time"),
  losses: ("standing_power", "circulation_power", "loss_power"),
  year: ("useful_heat", "standing_heat", "pipe_heat", "disinfection_heat"),
)
#let _of-cylinder = ("mixed_volume", "stored_heat", "standing_power", "standing_heat", "disinfection_heat")
#let _of-pipes = ("circulation_power", "pipe_heat")

// With an empty sheet the method has no table.
#let is-left-out(section) = "hot_water_results" not in section.results

#let _source-of(key) = if key in result("hot_water_results").columns { result("hot_water_results") } else { input("hot_water") }

// Each system's row of results, with the cells of its typed row that the results lack.
#let _systems() = rows(result("hot_water_results")).map(found => {
  let typed = row(input("hot_water"), id: found.value.id)
  found + (name: title-of(typed), value: typed.value + found.value, text: typed.text + found.text)
})

#let _applies(system, key) = {
  let has-cylinder = system.value.cylinder_volume > 0
  if key == "peak_flow" { return not has-cylinder }
  if key == "store_temp" { return has-cylinder or system.value.circulation_power > 0 }
  if key in _of-cylinder { return has-cylinder }
  if key in _of-pipes { return system.value.at(key) > 0 }
  system.value.at(key) != none
}

#let _cell(system, key) = {
  if key == "cylinder_volume" and system.value.cylinder_volume == 0 { return say("no-cylinder") }
  if _applies(system, key) { cells(_source-of(key), system, (key,)).first() } else { "–" }
}

#let _used(systems, keys) = keys.filter(key => systems.any(system => _applies(system, key)))

// The heat source's chapter has the time that a heat pump takes, so this one says at what power it holds.
#let _label(systems, key) = if key != "reheat_time" { _source-of(key).columns.at(key).label } else {
  let stores = systems.filter(system => system.value.cylinder_volume > 0)
  let typed = stores.filter(system => system.value.heater_power != none).len()
  say(if typed == 0 { "reheat-at-least-power" } else if typed == stores.len() { "reheat-by-heater" } else { "reheat" })
}

#let _lines(systems, keys) = _used(systems, keys).map(key => {
  let unit = _source-of(key).columns.at(key).unit
  (_label(systems, key), text(fill: muted, unit)) + systems.map(system => _cell(system, key))
})

#let _group-lines(systems, ..groups) = groups.pos().map(group => (say(group),) + _lines(systems, _groups.at(group))).join()

#let _table(systems, lines, width: auto) = {
  let heads = (head("", align: left), head("", align: left)) + systems.map(system => head(system.name))
  let is-narrow = width == half-width and systems.len() > 1
  let widths = if is-narrow { (1fr, auto) + (_narrow-column,) * systems.len() } else { (auto, auto) + (1fr,) * systems.len() }
  simple-table(heads, lines, width: width, widths: widths)
}

#let _as-columns(systems) = keep(_table(systems, _lines(systems, _main) + _group-lines(systems, .._groups.keys())))

// The upper half of the table stands beside the lower.
#let _as-halves(systems) = keep(side-by-side(
  _table(systems, _lines(systems, _main) + _group-lines(systems, "day"), width: half-width),
  _table(systems, _group-lines(systems, "store", "losses", "year"), width: half-width),
))

#let _as-lines(systems, keys) = {
  let keys = _used(systems, keys)
  simple-table(
    (column-head(result("hot_water_results"), "id"),) + keys.map(key => column-head(_source-of(key), key) + (label: _label(systems, key))),
    systems.map(system => (system.name,) + keys.map(key => _cell(system, key))),
  )
}

#let _tables(systems) = if systems.len() <= _most-as-halves {
  _as-halves(systems)
} else if systems.len() <= _most-as-columns {
  let tables = calc.ceil(systems.len() / _abreast)
  for some in systems.chunks(calc.ceil(systems.len() / tables)) { _as-columns(some) }
} else {
  _as-lines(systems, _main)
  if not brief {
    for (group, keys) in _groups {
      heading(level: 3, say(group))
      _as-lines(systems, keys)
    }
  }
}

#let body(section) = if not is-left-out(section) {
  let systems = _systems()
  // Above several systems, the cards would not say whose figures they are.
  if systems.len() == 1 { headlines(section.headlines) }
  _tables(systems)
  note(say("powers") + if systems.any(system => system.value.cylinder_volume > 0) { " " + say("grace") })
  if systems.len() <= _most-bars { figures(figures-of(section.id), height: 150pt) }
}
