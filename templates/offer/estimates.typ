// What the heating costs to run, and what each scenario would save.
#import "../lib.typ": *
#import "job.typ": say, stock-result, with-currency
#import "page.typ": plain-table, text-cell

#let _about(amount) = with-currency(roughly(amount))

// The first variant is the one that is designed.
#let _yearly-cost() = {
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
  if yearly-cost == none and _scenarios == () { return }
  heading(say("estimates"))
  par((yearly-cost, say("estimates-note")).filter(sentence => sentence != none).join(" "))
  if _scenarios != () {
    lead-in(say("scenarios-intro"))
    let labels = (say("measure"), say("saving"), say("payback"))
    plain-table((1fr, auto, auto), (left, right, right), labels, _scenarios.map(_scenario))
  }
}
