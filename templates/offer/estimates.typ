// What the heating costs to run, and what each scenario would save.
#import "../lib.typ": *
#import "../components/heat-options.typ": heat-options, heat-options-notes, option-name
#import "job.typ": grouped, say, stock-result, with-currency
#import "page.typ": plain-table, text-cell

#let _about(amount) = with-currency(roughly(amount))

#let _options = rows(stock-result("heat_source_year_results"))

// The first option is the one that is offered.
#let _cost-of-source() = {
  let first = _options.first()
  if first.value.annual_cost == none { return }
  let cost = _about(first.value.annual_cost)
  let sentence = say(if first.value.water_heat > 0 { "yearly-cost-with-water" } else { "yearly-cost" }, cost: cost)
  let size = row(result("heat_source_results"))
  let option = if _options.len() > 1 { say("cost-of-option", option: option-name(first)) }
  (sentence, option, if size.value.generic == true { say("typical-model") }).filter(it => it != none).join(" ")
}

// What an option costs to install is the designer's estimate, and must not stand beside the offer's price.
#let _side-by-side() = if _options.len() > 1 {
  lead-in(say("options-compared"))
  heat-options(investment: false, figure: grouped)
}

// The first variant is the one that is designed.
#let _yearly-cost() = {
  if _options != () { return _cost-of-source() }
  let variants = stock-result("annual_variant_results")
  let first = row(variants)
  if first == none or first.value.annual_cost == none { return }
  let cost = _about(first.value.annual_cost)
  say(if variants.count == 1 { "yearly-cost" } else { "yearly-cost-of" }, cost: cost, variant: first.text.id)
}

// A scenario that leaves the yearly cost as it is, such as one with another markup, is the firm's own affair.
#let _scenarios = rows(stock-result("scenario_results")).filter(scenario => scenario.value.saving not in (none, 0))

#let _scenario(scenario) = {
  let (saving, payback) = scenario.value
  (
    text-cell(scenario.text.scenario),
    if saving > 0 { _about(saving) } else { say("costs-more", amount: _about(-saving)) },
    if payback == none { "–" } else { say("years", years: scenario.text.payback) },
  )
}

#let estimates() = {
  let yearly-cost = _yearly-cost()
  if yearly-cost == none and _scenarios == () and _options.len() < 2 { return }
  heading(say("estimates"))
  par((yearly-cost, say("estimates-note")).filter(sentence => sentence != none).join(" "))
  _side-by-side()
  if _options != () { heat-options-notes(investment: false) }
  if _scenarios != () {
    lead-in(say("scenarios-intro"))
    let labels = (say("measure"), say("saving"), say("payback"))
    plain-table((1fr, auto, auto), (left, right, right), labels, _scenarios.map(_scenario))
  }
}
