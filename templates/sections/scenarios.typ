// The scenarios side by side, and what each one changes.
#import "../lib.typ": *

#let say = words("sections/scenarios")

#let _quickest(comparison) = {
  let paying = rows(comparison).filter(record => record.value.payback != none)
  if paying != () {
    let best = paying.sorted(key: record => record.value.payback).first()
    callout(say(
      "quickest",
      scenario: best.text.scenario,
      saving: quantity(comparison, best, "saving"),
      cost: quantity(comparison, best, "cost"),
      years: best.text.payback,
    ))
  }
}

#let body(section) = {
  let comparison = result("scenario_results")
  _quickest(comparison)
  heading(level: 2, say("comparison"))
  auto-table(comparison)
  figures(figures-of(section.id))
  heading(level: 2, say("changes"))
  data-table(input("scenarios"))
}
