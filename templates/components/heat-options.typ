// The options for the heat source side by side, for a client. The report and the offer both print them.
#import "../lib.typ": *

#let _say = words("sections/heat-source")

// More options get a line each, as their columns would be too narrow for a name.
#let _most-columns = 5
// A longer table may run over to the next page.
#let _most-lines-kept = 20
#let _label-width = 150pt
#let _widest-option = 115pt
#let _nothing = "–"

#let _cost-parts = ("space_cost", "water_cost", "auxiliary_cost", "fixed_cost")
#let _purchase = ("investment", "payback", "total_cost")
#let _energy = ("electricity", "fuel", "spf", "annual_co2")
// The column that says whether a figure is the lowest.
#let _lowest = (annual_cost: "lowest_cost", total_cost: "lowest_total")

// What to call an option, from its row in either of the method's tables.
#let option-name(option) = {
  let size = row(result("heat_source_results"), id: option.value.id)
  if size.value.name != none { return title-of(size) }
  if size.text.id != size.text.kind { return size.text.id }
  // An option that was assumed is called by its kind, whose word has no capital.
  let (first, ..rest) = size.text.id.clusters()
  upper(first) + rest.join()
}

// The years that the total cost spans, in words. Czech has a form for 2 to 4 of them, and one for a fraction.
#let period-of(option) = {
  let years = option.value.years
  if calc.fract(years) != 0 { return _say("decimal-years", years: number(years, decimals: 1)) }
  let key = if years == 1 { "one-year" } else if years <= 4 { "few-years" } else { "many-years" }
  _say(key, years: number(years, decimals: 0))
}

// The first typed option is the one that the design and the offer hold.
#let _is-proposed(option) = {
  let typed = input("heat_sources")
  typed.count > 1 and typed.added == 0 and row(typed).value.id == option.value.id
}

// A bare id such as "hp" tells a client nothing.
#let _unsaid-kind(option) = {
  let size = row(result("heat_source_results"), id: option.value.id)
  if size.value.name == none and lower(size.text.kind) not in lower(size.text.id) { size.text.kind }
}

#let _title(option) = {
  text(weight: "bold", fill: accent, option-name(option))
  let marks = (_unsaid-kind(option), if _is-proposed(option) { _say("proposed") }).filter(mark => mark != none)
  if marks != () { linebreak() + text(size: 7.5pt, fill: muted, marks.join(", ")) }
}

// A line of blanks and zeros would say nothing.
#let _worth-printing(keys, options) = keys.filter(key => options.any(option => not prints-as-zero(option, key)))

#let _label(key, options) = _say(key, period: period-of(options.first()))

#let _payback(option) = {
  if option.value.is_base { return _say("is-base") }
  if option.value.payback != none { return _say("decimal-years", years: option.text.payback) }
  if option.value.annual_saving != none { _say("never") } else { _nothing }
}

#let _worded(option, key, figure) = {
  if key == "payback" { return _payback(option) }
  let value = option.value.at(key)
  if value == none { return if key == "annual_cost" { _say("no-price") } else { _nothing } }
  if key in _cost-parts + _energy and prints-as-zero(option, key) { return _nothing }
  if key == "spf" { return number(value, decimals: 1) }
  // What was typed stands as it is. All else is an estimate.
  let digits = if key in ("investment", "fixed_cost") { option.text.at(key) } else { roughly(value) }
  with-unit(figure(digits), result("heat_source_year_results").columns.at(key).unit)
}

#let _styled(key, body) = {
  if key in _lowest { strong(body) } else if key in _cost-parts { text(fill: muted, body) } else { body }
}

// The tick tells the lowest cost in black and white too.
#let _cell(option, key, figure) = {
  let words = _worded(option, key, figure)
  if key in _lowest and option.value.at(_lowest.at(key)) {
    table.cell(fill: good.lighten(88%), text(fill: good, weight: "bold", "✓\u{a0}" + words))
  } else {
    _styled(key, words)
  }
}

#let _head(body) = table.cell(fill: tint, stroke: (bottom: 0.7pt + accent), align: bottom, body)

#let _as-columns(options, keys, figure) = {
  let lines = for key in keys {
    let indent = if key in _cost-parts { 9pt } else { 0pt }
    (pad(left: indent, _styled(key, _label(key, options))),)
    options.map(option => _cell(option, key, figure))
  }
  let head-size = if options.len() == _most-columns { 8pt } else { 9pt }
  layout(room => {
    let width = calc.min((room.width - _label-width) / options.len(), _widest-option)
    table(
      columns: (1fr,) + (width,) * options.len(),
      align: (left + horizon,) + (right + horizon,) * options.len(),
      inset: (x: 5pt, y: 5pt),
      table.header(_head(none), ..options.map(option => _head(text(size: head-size, _title(option))))),
      ..lines,
    )
  })
}

#let _as-lines(options, keys, figure) = {
  set text(size: 7.5pt)
  let heads = keys.map(key => _head(text(weight: "bold", fill: accent, _label("short-" + key, options))))
  table(
    columns: (1fr,) + (auto,) * keys.len(),
    align: (left + horizon,) + (right + horizon,) * keys.len(),
    inset: (x: 3pt, y: 3.5pt),
    table.header(_head(none), ..heads),
    ..options.map(option => (_title(option),) + keys.map(key => _cell(option, key, figure))).flatten(),
  )
}

// `investment: false` leaves out the price of each option and what follows from it. `figure` rewords a number.
#let heat-options(investment: true, figure: digits => digits) = {
  let options = rows(result("heat_source_year_results"))
  if options == () { return }
  let has-columns = options.len() <= _most-columns
  let costs = _worth-printing(("annual_cost",), options)
  if has-columns and costs != () { costs += _worth-printing(_cost-parts, options) }
  let purchase = if investment { _worth-printing(_purchase, options) } else { () }
  let keys = costs + purchase + _worth-printing(_energy, options)

  set text(size: 9pt)
  set par(leading: 4.2pt)
  set table(stroke: (bottom: hairline, rest: none))
  let print = if has-columns { _as-columns } else { _as-lines }
  block(breakable: options.len() > _most-lines-kept, print(options, keys, figure))
}

// One price of a kind of energy, or each with the options that pay it.
#let _price(options, key) = {
  let years = result("heat_source_year_results")
  let paying = options.filter(option => option.value.at(key) != none)
  let groups = alike(paying, option => option.value.at(key))
  let prices = for group in groups {
    let price = quantity(years, group.first(), key)
    (if groups.len() == 1 { price } else { price + " (" + group.map(option-name).join(", ") + ")" },)
  }
  if groups != () { _say(key, prices: prices.join("; ")) }
}

// How to read that table, and the prices behind it.
#let heat-options-notes(investment: true) = {
  let options = rows(result("heat_source_year_results"))
  if options == () { return }
  let base = options.find(option => option.value.is_base)
  let has-totals = investment and options.any(option => option.value.total_cost != none)
  let has-paybacks = investment and options.any(option => option.value.payback != none)
  let sentences = (
    if options.any(option => option.value.lowest_cost) { _say("tick") },
    _price(options, "electricity_price"),
    _price(options, "fuel_price"),
    if has-paybacks { _say("payback-means", base: option-name(base)) },
    if has-totals { _say("total-means") },
    _say("rounded"),
  )
  note(sentences.filter(sentence => sentence != none).join(" "))
}
