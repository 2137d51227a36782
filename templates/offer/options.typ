// The lines that are in no sum: options to tick, and what the offer does not hold.
#import "../lib.typ": *
#import "job.typ": *
#import "page.typ": cell-inset, may-split, plain-table, text-cell

#let _lines = result("offer_line_results")
#let _number-width = 26pt
#let _tick-box = move(dy: -1.3pt, box(height: 6pt, square(size: 9pt, stroke: 0.7pt + ink)))

// These lines are numbered among the included ones, whose numbers would else seem to have gaps.
#let _number(line) = text(fill: muted, line.text.number)

#let _option(line) = {
  let price = if line.value.option_total == none { say("on-request") } else { strong(money(line.value.option_total)) }
  (_number(line), _tick-box, text-cell(description-of(line)), measure-of(line), price)
}

#let has-options = rows(_lines, scope: "optional") != ()

#let options() = if has-options {
  let price = say("option-" + settings.value.vat_mode)
  heading(say("options"))
  lead-in(say("options-intro") + if has-discount { " " + say("options-discounted") })
  plain-table(
    (_number-width, auto, 1fr, 80pt, auto),
    (right, left, left, right, right),
    (say("line"), "", say("option"), say("quantity"), price),
    rows(_lines, scope: "optional").map(_option),
  )
}

// One set of something says nothing.
#let _exclusion(line) = {
  let is-lump = line.value.unit == "set" and line.value.quantity == 1
  (_number(line), text-cell(description-of(line) + if not is-lump { " (" + measure-of(line) + ")" }))
}

#let exclusions() = {
  let excluded = rows(_lines, scope: "excluded")
  if excluded == () { return }
  set table(stroke: none, inset: cell-inset + (y: 3pt))
  // Each page repeats the heading. Without it, a line would read as offered.
  let title = table.header(table.cell(colspan: 2, align: left, inset: (x: 0pt, top: 0pt, bottom: 8pt), heading(say("excluded"))))
  let lines = excluded.map(_exclusion)
  block(above: 18pt, breakable: may-split(lines), table(columns: (_number-width, 1fr), align: (right, left), title, ..lines.flatten()))
}
