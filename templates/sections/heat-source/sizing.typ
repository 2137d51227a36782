// For the designer: each option's size, where a heat pump needs its backup, and the heat behind the costs.
#import "../../lib.typ": *
#import "../../components/heat-options.typ": option-name

#let say = words("sections/heat-source")

// More options are split among several tables.
#let _most-columns = 5
#let _chart-height = 175pt

#let _outputs = (
  "kind",
  "model",
  "count",
  "design_load",
  "water_power",
  "blocking_hours",
  "required_capacity",
  "rated_capacity",
  "design_capacity",
  "cover",
  "backup_needed",
  "backup",
  "backup_capacity",
  "covered",
)
#let _running = ("flow_temp", "bivalence_temp", "cycling_temp", "min_volume", "hot_water", "reheat_time")
#let _heat = ("space_heat", "panel_heat", "water_heat", "backup_heat", "immersion_heat", "auxiliary_energy")
#let _factors = ("heating_spf", "water_spf", "spf")
// These are worth a line only where some option has more than this.
#let _usual = (count: 1, blocking_hours: 0, water_power: 0, panel_heat: 0, water_heat: 0, immersion_heat: 0)

#let _says-something(option, key) = {
  let value = option.value.at(key)
  value != none and (key not in _usual or value > _usual.at(key))
}

#let _line(source, options, key) = {
  let column = source.columns.at(key)
  (column.label, text(fill: muted, column.unit)) + options.map(option => cells(source, option, (key,)).first())
}

#let _by-option(source, options, keys) = {
  let tables = calc.ceil(options.len() / _most-columns)
  for group in options.chunks(calc.ceil(options.len() / tables)) {
    let printed = keys.filter(key => group.any(option => _says-something(option, key)))
    let heads = (head("", align: left),) * 2 + group.map(option => head(option-name(option)))
    let widths = (auto, auto) + (1fr,) * group.len()
    block(breakable: false, simple-table(heads, printed.map(key => _line(source, group, key)), widths: widths))
  }
}

#let sizing(section) = {
  let (sizes, years) = (result("heat_source_results"), result("heat_source_year_results"))
  let options = named(named(rows(sizes), "hot_water", input("hot_water")), "model", input("heat_pumps"))
  heading(level: 2, say("sizing"))
  lead-in(say("sizing-intro", temp: quantity(sizes, options.first(), "outdoor_temp")))
  _by-option(sizes, options, _outputs + _running)

  let charts = figures-of(section.id, id: "bivalence")
  let terms = (
    if options.any(option => option.value.kind == "boiler" and option.value.hot_water != none) { say("boiler-peak") },
    if charts != () { say("rated-pump") + " " + say("heat-pump-terms") },
  ).filter(sentence => sentence != none)
  if terms != () { note(terms.join(" ")) }
  if charts != () { figures(charts, height: _chart-height) }

  heading(level: 2, say("year"))
  _by-option(years, rows(years), _heat + _factors)
}
