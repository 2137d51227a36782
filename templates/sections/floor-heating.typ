// Heated floors: each room's output and the flow temperature for the designer, then the fitter's sheets.
#import "../lib.typ": *
#import "../fitter/site.typ": card, sheets-left-out, site-intro, site-word
#import "floor-heating/common.typ": *
#import "floor-heating/manifolds.typ": manifold-sheets
#import "floor-heating/mats.typ": mat-sheet
#import "floor-heating/bill.typ": floor-bill

#let _cards(all) = {
  let temps = if all.value.flow_temp != none {
    let figure = number(all.value.flow_temp) + " / " + all.text.return_temp
    ((label: say("design-temps"), text: figure, unit: unit("degC")),)
  }
  let mats = if all.value.connected_load > 0 { (card(summary, all, "connected_load", label: say("mats-load")),) }
  // Four cards fill a line, and the area stands in the table too.
  let area = if temps == none or mats == none { ("heated_area",) }
  let keys = (("min_flow_temp",) + area + ("output",)).filter(key => all.value.at(key) != none)
  headlines(temps + keys.map(key => card(summary, all, key)) + mats)
}

#let _rooms(all) = {
  // The page has no width for both.
  let either = if prints-as-zero(all, "shortfall") { "flux" } else { "shortfall" }
  let columns = ("id", "covering", "heated_area", "spacing", "load", "output", either)
  columns += ("surface_temp", "min_flow_temp", "covered")
  let totals = ("heated_area", "load", "output", "shortfall").map(key => (key, all.text.at(key))).to-dict()
  data-table-by-room(
    floors,
    columns: columns.filter(key => floors.columns.at(key).filled),
    total: totals + (id: say("whole")),
    labels: (heated_area: say("area"), covered: say("verdict")),
  )
  let sentences = (say("terms", down: quantity(summary, all, "down_loss")),)
  if rows(floors).any(floor => floor.value.covered == none) { sentences.push(say("followed")) }
  note(sentences.join(" "))
}

#let _charts(section) = if not often-repeats(rows(floors), "load") {
  figures(("lowest-flows", "outputs", "surface-temps").map(id => figures-of(section.id, id: id)).join())
}

#let _manifolds() = if manifolds.count > 1 {
  heading(level: 2, manifolds.label)
  let columns = ("loops", "water_heat", "water_flow", "return_temp", "pressure_loss", "pipe_length", "water_volume")
  let line(kind) = {
    (with-whole-ids(short-list(kind.map(manifold => manifold.text.id))),) + cells(manifolds, kind.first(), columns)
  }
  let kinds = alike(rows(manifolds), manifold => cells(manifolds, manifold, columns))
  let last = (say("whole"),) + cells(summary, row(summary), columns)
  simple-table((("id",) + columns).map(key => column-head(manifolds, key)), kinds.map(line), total: last)
  if kinds.len() < manifolds.count { note(say("merged-manifolds")) }
}

// They belong to the designer's part, and so stand before the fitter's sheets.
#let prints-remarks = true

#let _caveats(section, all) = {
  let sentences = section.plain-remarks + (say("design-coverings"),)
  if all.value.loops > 0 { sentences.push(say("counted-twice")) }
  block(text(size: 8.5pt, sentences.join(" ")))
}

#let body(section) = {
  let all = row(summary)
  _cards(all)
  heading(level: 2, say("rooms"))
  _rooms(all)
  _charts(section)
  _manifolds()
  _caveats(section, all)
  if brief { sheets-left-out() } else {
    manifold-sheets()
    mat-sheet()
  }
  heading(level: 2, site-word("materials"))
  site-intro(site-word("no-waste"))
  floor-bill()
}
