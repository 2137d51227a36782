// The scenarios side by side, and what each one changes.
#import "../lib.typ": *

#let say = words("sections/scenarios")

#let _quickest(comparison) = {
  let paying = rows(comparison).filter(record => record.value.payback != none)
  if paying != () {
    let best = paying.sorted(key: record => record.value.payback).first()
    lead-in(callout(say(
      "quickest",
      scenario: best.text.scenario,
      saving: with-unit(roughly(best.value.saving), comparison.columns.saving.unit),
      cost: quantity(comparison, best, "cost"),
      years: best.text.payback,
    )))
  }
}

#let _decimal-mark = number(0.5).slice(1, -1)
#let _number = regex("^-?\\d+([.,]\\d+)?$")

// A line may name its sheet and column by key or by label. One that is not found here is printed as typed.
#let _named(items, name) = items.at(name, default: items.values().find(item => lower(item.label) == lower(name)))
#let _inputs = data.inputs

#let _change(line) = {
  let (value, cell) = (line.value, line.text)
  let source = _named(_inputs, value.table)
  let column = if source != none { _named(source.columns, value.column) }
  let typed = if column != none and column.kind == "number" and cell.value.contains(_number) {
    with-unit(cell.value.replace(regex("[.,]"), _decimal-mark), column.unit)
  } else if cell.value == "" { say("cleared") } else { cell.value }
  let which = if cell.row == "*" { ": " + say("all") } else if cell.row != "" { ": " + cell.row }
  (
    cell.scenario,
    (if source == none { cell.table } else { source.label }) + which,
    if column == none { cell.column } else { column.label },
    typed,
    cell.cost,
  )
}

#let body(section) = {
  let comparison = result("scenario_results")
  _quickest(comparison)
  block(breakable: comparison.count > 6, above: 17pt, heading(level: 2, say("comparison")) + auto-table(comparison))
  figures(figures-of(section.id))
  heading(level: 2, say("changes"))
  let lines = input("scenarios")
  let heads = ("where", "what", "value").map(key => head(say(key), align: left))
  simple-table((column-head(lines, "scenario"), ..heads, column-head(lines, "cost")), rows(lines).map(_change))
}
