// What the fitter must know of the heat source that the job proposes, and of the hot water.
#import "../lib.typ": *
#import "site.typ": *

#let _source-keys = ("outdoor_temp", "flow_temp", "required_capacity", "rated_capacity")

// A backup that is neither needed nor fitted is not mentioned.
#let _heat-pump-keys(option) = {
  let has-backup = option.value.backup_needed > 0 or option.value.backup_capacity != none
  let of-backup = if has-backup { ("backup", "backup_needed", "backup_capacity", "bivalence_temp") }
  ("design_capacity",) + of-backup + ("min_volume",)
}

// A line for each of these cells that is not blank. Those `explained` get a sentence on what to do with them.
#let _figures(source, record, keys, explained) = {
  let line(key) = {
    let about = if key in explained { aside(site-word("about-" + key)) }
    (source.columns.at(key).label + about, strong(quantity(source, record, key)))
  }
  site-figures(keys.filter(key => record.value.at(key) != none).map(line))
}

// The first typed option is the proposed one. Options that were only assumed, to be compared, are not built.
#let _option = if has-results("heat-source") {
  let typed = input("heat_sources")
  if typed != none and typed.count > 0 and typed.added == 0 { row(result("heat_source_results")) }
}

// The first system is the one that the offer holds. Further ones are alternatives.
#let _water = if has-results("water-heating") { row(result("hot_water_results")) }

#let _source-fault = if _option != none and _option.value.covered == false { site-word("source-short") }
#let _water-fault = if _water != none and false in (_water.value.large_enough, _water.value.powerful_enough) {
  site-word("water-short")
}

// The failed checks of what is built, as sentences. Those of the alternatives are not the fitter's concern.
#let source-faults() = (_source-fault, _water-fault).filter(fault => fault != none)

#let _source(option) = {
  site-heading(if option.value.name == none { site-word("source", kind: option.text.kind) } else { option.text.name })
  if option.value.generic == true { site-intro(site-word("no-product")) }
  if _source-fault != none { site-failure(_source-fault) }
  let product = if option.value.generic == false { ("model", "count") }
  let is-heat-pump = option.value.kind in ("air_heat_pump", "ground_heat_pump")
  let keys = product + _source-keys + if is-heat-pump { _heat-pump-keys(option) }
  let explained = ("flow_temp",) + if is-heat-pump { ("rated_capacity", "bivalence_temp", "min_volume") }
  _figures(result("heat_source_results"), option, keys, explained)
}

#let _hot-water(system) = {
  site-heading(site-word("hot-water"))
  if _water-fault != none { site-failure(_water-fault) }
  let of-cylinder = if system.value.cylinder_volume > 0 { ("cylinder_volume", "store_temp") }
  _figures(result("hot_water_results"), system, of-cylinder + ("required_power", "heater_power"), ("required_power",))
}

#let source-sheet() = {
  let body = if _option != none { _source(_option) } + if _water != none { _hot-water(_water) }
  // Without a source, the title must not promise one.
  if body != none { site-sheet(site-word(if _option == none { "water-alone" } else { "source-and-water" }), body) }
}
