// The one page that a householder chooses by: the answer, the options, their charts, and what the costs hold.
#import "../../lib.typ": *
#import "../../components/heat-options.typ": heat-options, heat-options-notes, option-name, period-of
#import "../../parts/paragraphs.typ": paragraphs-at, print-paragraphs

#let say = words("sections/heat-source")

// The chapter's heading, summary and basis stand above the page's own parts.
#let _chapter-opening = 90pt
// The charts' titles, and the space round them.
#let _chart-margins = title-height + 40pt
// Lower charts cannot be read, and go to the next page.
#let _least-chart = 110pt
#let _highest-chart = 220pt

#let _about(amount) = with-unit(roughly(amount), unit("money"))

#let _names(options) = options.map(option-name).join(", ")

// `key` words the options for which the column `flag` is true, with their figure in the column `cost`.
#let _lowest(options, key, flag, cost) = {
  let lowest = options.filter(option => option.value.at(flag))
  if lowest == () { return }
  let first = lowest.first()
  say(key, options: _names(lowest), cost: _about(first.value.at(cost)), period: period-of(first))
}

// Where the answer does not compare like with like.
#let _caveats(priced) = {
  let without-water = priced.filter(option => option.value.water_heat == 0)
  let without-total = priced.filter(option => option.value.total_cost == none)
  if without-water != () and without-water != priced {
    linebreak() + say("some-without-water", options: _names(without-water))
  }
  if without-total != () and priced.any(option => option.value.lowest_total) {
    linebreak() + say("some-without-investment", options: _names(without-total))
  }
}

#let _answer(options) = {
  let priced = options.filter(option => option.value.annual_cost != none)
  if priced == () { return say("no-prices") }
  let sentences = (
    if priced.len() == 1 { say("only-cost", option: option-name(priced.first()), cost: _about(priced.first().value.annual_cost)) },
    _lowest(options, "cheapest-to-run", "lowest_cost", "annual_cost"),
    _lowest(options, "cheapest-in-all", "lowest_total", "total_cost"),
  )
  sentences.filter(sentence => sentence != none).map(strong).join(linebreak())
  if priced.len() < options.len() { linebreak() + say("some-prices") }
  _caveats(priced)
}

#let _height-of(body) = measure(block(width: text-width, body)).height

// What the chapter's frame prints on this page besides its opening.
#let _printed-above(section) = {
  print-paragraphs(paragraphs-at("start", method: section.id))
  if section.failures != () { callout(failure-list(section.failures, section.failed-count)) }
}

// The words are measured first, and the charts get the height that is left.
#let client-page(section) = context {
  let comparison = {
    lead-in(callout(_answer(rows(result("heat_source_year_results")))))
    heat-options()
    heat-options-notes()
  }
  let remarks = if section.plain-remarks != () {
    heading(level: 3, say("good-to-know"))
    text(size: 8.5pt, list(..section.plain-remarks))
  }
  let room = text-height - _chapter-opening - _chart-margins - _height-of(_printed-above(section) + comparison + remarks)
  let charts = figures-of(section.id, id: "annual_cost") + figures-of(section.id, id: "total_cost")

  if room >= _least-chart {
    comparison + if charts != () { figure-row(charts, height: calc.min(room, _highest-chart)) } + remarks
    pagebreak(weak: true)
  } else {
    comparison + remarks + pagebreak(weak: true) + figures(charts)
  }
}
