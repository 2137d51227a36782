// What the fitter must know of the heat source that the job proposes, and of the hot water.
#import "../lib.typ": *
#import "site.typ": *
#import "opening.typ": has-results

#let _source-keys = ("required_capacity", "rated_capacity", "outdoor_temp", "flow_temp")
#let _heat-pump-keys = ("backup", "backup_capacity", "bivalence_temp", "min_volume")

// A line for each of these cells that is not blank. Those `explained` would be misread without their column's help.
#let _figures(source, record, keys, explained) = {
  let line(key) = {
    let column = source.columns.at(key)
    (column.label + if key in explained { aside(column.help) }, strong(quantity(source, record, key)))
  }
  site-figures(keys.filter(key => record.value.at(key) != none).map(line))
}

// The first typed option is the proposed one. Options that were only assumed, to be compared, are not built.
#let _proposed() = if has-results("heat-source") {
  let typed = input("heat_sources")
  if typed != none and typed.count > 0 and typed.added == 0 { row(result("heat_source_results")) }
}

#let _source(option) = {
  site-heading(if option.value.name == none { site-word("source", kind: option.text.kind) } else { option.text.name })
  if option.value.generic == true { site-intro(site-word("no-product")) }
  if option.value.covered == false { site-warning(strong("✗ " + site-word("source-short"))) }
  let product = if option.value.generic == false { ("model", "count") }
  let is-heat-pump = option.value.kind in ("air_heat_pump", "ground_heat_pump")
  let keys = product + _source-keys + if is-heat-pump { _heat-pump-keys }
  let explained = ("flow_temp",) + if is-heat-pump { ("rated_capacity", "min_volume") }
  _figures(result("heat_source_results"), option, keys, explained)
}

// The first system is the one that the offer holds. Further ones are alternatives.
#let _hot-water() = {
  let systems = result("hot_water_results")
  let system = row(systems)
  if system == none { return }
  site-heading(site-word("hot-water"))
  if false in (system.value.large_enough, system.value.powerful_enough) {
    site-warning(strong("✗ " + site-word("water-short")))
  }
  let of-cylinder = if system.value.cylinder_volume > 0 { ("cylinder_volume", "store_temp") }
  _figures(systems, system, of-cylinder + ("required_power", "heater_power"), ("required_power",))
}

#let source-sheet() = {
  let option = _proposed()
  let body = if option != none { _source(option) } + if has-results("water-heating") { _hot-water() }
  if body != none { site-sheet(site-word("source-and-water"), body) }
}
