// Which of the job's headlines are cards in the summary. The others are listed in small print.
#import "../lib.typ": *

#let _most-cards = 12
// A wet job has some sixteen headlines, of which most are for the fitter. With more than this, it gets chosen cards.
#let _most-water-cards = 9

#let _has-results(method) = data.sections.any(section => section.stock and section.id == method and section.gap == none)

// The first of these headlines that the job has, or `none`.
#let _first-of(..keys) = {
  let found = keys.pos().map(key => data.headlines.find(headline => headline.key == key))
  found.find(headline => headline != none)
}

// Where the two loads are the same, one card is enough.
#let _room-loads() = {
  let (building, rooms) = (_first-of("design_load"), _first-of("room_load_sum"))
  if building == none or rooms == none or building.text != rooms.text { rooms }
}

// That which is to be set: the floors', else the radiators'. The radiators' headline is the lowest that would do.
#let _flow-temp() = {
  let of-floors = _first-of("floor_flow_temp")
  if of-floors != none or not _has-results("radiators") { return of-floors }
  let system = result("radiator_system_results")
  let column = system.columns.flow_temp
  (label: column.label, text: row(system).text.flow_temp, unit: column.unit)
}

// The loads, then the plant, then the money.
#let _water-cards() = (
  _first-of("design_load"),
  _room-loads(),
  _first-of("installed_output"),
  _flow-temp(),
  _first-of("required_capacity"),
  _first-of("cylinder_volume"),
  _first-of("spf"),
  _first-of("annual_cost", "delivered_energy", "heat_demand"),
  _first-of("total"),
).filter(card => card != none)

#let _has-water-floors = _has-results("floor-heating") and _first-of("floor_flow_temp") != none
#let _is-wet = _has-water-floors or _has-results("pipework") or _has-results("heat-source")

#let summary-cards = if _is-wet and data.headlines.len() > _most-water-cards {
  _water-cards()
} else {
  at-most(_most-cards, data.headlines)
}

#let other-headlines = data.headlines.filter(headline => headline not in summary-cards)
