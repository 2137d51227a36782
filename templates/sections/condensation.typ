// The verdicts in one table, then each construction's profiles and year.
#import "../lib.typ": *

#let say = words("sections/condensation")

#let _finding(checks, check) = {
  let amount(key) = quantity(checks, check, key)
  let value = check.value
  let design-day = say(
    if value.design_depth == none { "dry-day" } else { "wet-day" },
    indoor: amount("indoor_temp"),
    humidity: percent(value.indoor_humidity, decimals: 0),
    outdoor: amount("outdoor_temp"),
    depth: amount("design_depth"),
  )
  let year = if value.dries_out == none { "no-year" } else if value.peak_month == none { "dry-year" } else if (
    value.dries_out
  ) { "dries" } else { "stays-wet" }
  let month = if value.peak_month != none { say("month-" + check.text.peak_month) } else { "" }
  design-day + " " + say(year, peak: amount("peak_condensate"), month: month, left: amount("remaining_condensate"))
}

#let _detail(method, checks, check) = {
  let id = check.value.id
  let chart(kind, height) = {
    for item in figures-of(method, id: kind, about: id) { picture(item, width: half-width, height: height, title: say(kind)) }
  }
  let layers = result("condensation_layer_results")
  let columns = ("number", "material", "thickness", "sd")
  let layer-table(width) = simple-table(
    columns.map(key => column-head(layers, key)),
    rows(layers, id: id).map(layer => cells(layers, layer, columns)),
    width: width,
    widths: (auto, 1fr, auto, auto),
  )
  // The pressures get room for their legend, so that the two plots are equally high.
  let legend = if check.value.design_depth == none { 15pt } else { 26pt }
  let months = chart("months", 120pt)
  heading(level: 2, check.text.id)
  lead-in(_finding(checks, check))
  block(breakable: rows(layers, id: id).len() > 14, {
    side-by-side(chart("temperature", 135pt), chart("pressure", 135pt + legend))
    if months == none { layer-table(text-width) } else { side-by-side(layer-table(half-width), months) }
  })
}

#let body(section) = {
  let checks = result("condensation_results")
  // A check with no id of its own takes that of its construction.
  let records = named(rows(checks), "id", input("constructions"))
  let typed = rows(input("condensation")).map(check => "condensate_limit" not in check.assumed)
  let limit = if true not in typed { "czech-limit" } else if false in typed { "mixed-limit" } else { "typed-limit" }
  data-table(checks, records: records, labels: (condensate_limit: say(limit)))
  if not brief {
    note(say("terms"))
    for check in records { _detail(section.id, checks, check) }
  }
}
