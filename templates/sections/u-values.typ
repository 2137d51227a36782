// All constructions and openings against their limits, then each construction's layers beside their drawing.
#import "../lib.typ": *

#let say = words("sections/u-values")
#let _constructions = result("construction_results")
#let _layers = result("layer_results")
#let _windows = result("window_results")
#let _drawing-width = 150pt
#let _table-width = text-width - _drawing-width - gutter

#let _name(record) = if record.value.name == none { record.text.id } else { record.text.name }

// A table whose first column is each part's name, and whose limit says whose it is or why it is missing.
#let _overview(source, columns, labels) = {
  let columns = columns.filter(key => source.columns.at(key).filled)
  let has-czech-limits = rows(source).any(record => record.value.limit_origin == "czech")
  labels.insert("u_limit", say(if has-czech-limits { "czech-limit" } else { "typed-limit" }))
  let line(record) = {
    // A solid door has no glazing, and a construction that passes needs no insulation.
    let idle = if record.value.at("g_value", default: none) == 0 { ("glazed_fraction", "g_value") } else { () }
    if record.value.meets_limit != false { idle.push("insulation_rounded") }
    for key in idle { record.text.insert(key, "") }
    let printed = cells(source, record, columns)
    let at-limit = columns.position(key => key == "u_limit")
    if record.value.u_limit == none and at-limit != none {
      printed.at(at-limit) = text(fill: muted, if record.value.exempt { say("exempt") } else { "–" })
    } else if record.value.limit_origin == "typed" and has-czech-limits {
      printed.at(at-limit) = say("typed", limit: record.text.u_limit)
    }
    (_name(record),) + printed
  }
  let heads = columns.map(key => column-head(source, key) + if key in labels { (label: labels.at(key)) })
  simple-table((column-head(source, "id"),) + heads, rows(source).map(line))
}

#let _layer-line(layer) = {
  let cell = layer.text
  let name = if layer.value.material_name == none { say("unnamed") } else if layer.value.material == "air" { say("air") } else { cell.material_name }
  let aside = if layer.value.outdoors { say("outdoors") } else if layer.value.bridge_fraction != none {
    say("bridged", share: percent(layer.value.bridge_fraction), conductivity: cell.bridge_conductivity)
  }
  let thickness = number(layer.value.thickness)
  (cell.number, name + if aside != none { linebreak() + text(fill: muted, size: 7.5pt, aside) }, thickness, cell.conductivity, cell.resistance)
}

#let _layer-table(part, layers) = {
  let surface(label, key) = ("", text(fill: muted, say(label)), "", "", number(part.value.at(key), decimals: 3))
  let unit-of(key) = _layers.columns.at(key).unit
  simple-table(
    (
      head("", align: left),
      head(say("material"), align: left),
      head("d", unit: unit-of("thickness")),
      head("λ", unit: unit-of("conductivity")),
      head("R", unit: unit-of("resistance")),
    ),
    (surface("inner-surface", "inner_resistance"),) + layers.map(_layer-line) + (surface("outer-surface", "outer_resistance"),),
    total: ("", _constructions.columns.total_resistance.label, part.text.thickness, "", part.text.total_resistance),
    widths: (18pt, 1fr, auto, auto, auto),
  )
}

#let _findings(part) = {
  let (value, cell) = (part.value, part.text)
  let of(key) = quantity(_constructions, part, key)
  let judged(claim, key) = claim + if value.at(key) != none { "  " + verdict(value.at(key)) }
  let lines = (judged(
    strong("U = " + of("u_value")) + if value.u_limit != none { say("against-" + value.limit_origin, limit: cell.u_limit) } else if value.exempt { say("no-limit") },
    "meets_limit",
  ),)
  if value.meets_limit == false { lines.push(part.cures.at("meets_limit", default: "")) }
  if value.surface_factor_limit != none {
    lines.push(judged(say("mould", factor: cell.surface_factor, limit: cell.surface_factor_limit), "meets_surface_factor"))
  }
  if value.correction > 0 { lines.push(text(fill: muted, say("correction", correction: of("correction")))) }
  if value.total_basis != "sum" {
    let basis = value.total_basis.replace("_", "-")
    lines.push(text(fill: muted, say(basis, upper: cell.upper_resistance, lower: cell.lower_resistance)))
  }
  block(above: 7pt, text(size: table-size, lines.join(linebreak())))
}

#let _construction(part) = {
  let layers = rows(_layers, construction: part.value.id)
  let drawing = figures-of("u-values", id: "layers", about: part.value.id)
  block(breakable: layers.len() > 25, above: 14pt, {
    heading(level: 3, bookmarked: true, _name(part))
    grid(
      columns: (_table-width, _drawing-width),
      column-gutter: gutter,
      _layer-table(part, layers) + _findings(part),
      if drawing != () { picture(drawing.first(), width: _drawing-width, height: 110pt, title: none) },
    )
  })
}

// A job that no Czech limit applies to, such as a British one, does not cite their standard.
#let cited-basis(section) = {
  let is-czech(record) = record.value.limit_origin == "czech" or record.value.at("surface_factor_limit", default: none) != none
  if (rows(_constructions) + rows(_windows)).any(is-czech) { section.basis } else { say("basis-without-limits") }
}

#let body(section) = {
  let parts = rows(_constructions)
  if parts != () {
    let needs-insulation = parts.any(part => part.value.meets_limit == false)
    heading(level: 2, say("opaque"))
    // Without a limit to judge it by, the surface factor itself is given.
    let mould = if _constructions.columns.meets_surface_factor.filled { "meets_surface_factor" } else { "surface_factor" }
    _overview(
      _constructions,
      ("kind", "thickness", "u_value", "u_limit", "meets_limit") + if needs-insulation { ("insulation_rounded",) } + (mould,),
      (meets_limit: say("u-check"), meets_surface_factor: say("mould-check")),
    )
  }
  if _windows.count > 0 {
    heading(level: 2, say("openings"))
    _overview(_windows, ("kind", "area", "glazed_fraction", "g_value", "u_value", "u_limit", "meets_limit"), (meets_limit: say("u-check")))
  }
  for charts in figures-of(section.id, id: "u_values").chunks(if _constructions.count + _windows.count > 26 { 1 } else { 2 }) {
    figure-row(charts, height: if charts.len() == 2 { 230pt } else { auto })
  }

  let layered = parts.filter(part => part.value.thickness != none)
  if layered != () {
    heading(level: 2, say("layers"))
    lead-in(say("layers-intro"))
    for part in layered { _construction(part) }
  }
}
