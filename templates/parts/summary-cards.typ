// Which of the job's headlines are cards in the summary. The others are listed in small print.
#import "../lib.typ": *

#let _most-cards = 12

// A job with these methods has some sixteen headlines, of which most are for the fitter.
#let _water-methods = ("floor-heating", "pipework", "heat-source")
// Its cards: the loads, then the plant, then the money. Of the keys in one array, the first that the job has counts.
#let _water-cards = (
  ("design_load",),
  ("room_load_sum",),
  ("installed_output",),
  ("floor_flow_temp", "min_flow_temp"),
  ("required_capacity",),
  ("cylinder_volume",),
  ("spf",),
  ("annual_cost", "delivered_energy", "heat_demand"),
  ("total",),
)

#let _is-water-job = data.sections.any(section => section.stock and section.id in _water-methods)

#let _first-of(keys) = {
  let found = keys.map(key => data.headlines.find(headline => headline.key == key))
  found.find(headline => headline != none)
}

#let summary-cards = if _is-water-job and data.headlines.len() > _water-cards.len() {
  _water-cards.map(_first-of).filter(headline => headline != none)
} else {
  at-most(_most-cards, data.headlines)
}

#let other-headlines = data.headlines.filter(headline => headline not in summary-cards)
