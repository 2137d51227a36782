// The included lines under their groups.
#import "../lib.typ": *
#import "job.typ": *
#import "page.typ": column-heads, is-long, text-cell

// A longer unit of the user's own wraps in a column of this width.
#let _short-unit = 9
#let _unit-width = 58pt
// A longer name of a group is printed only at its head.
#let _short-group = 80

#let _lines = result("offer_line_results")
#let _labels = (
  (say("line"), say("description"), say("quantity"), say("unit"), say("unit-price"))
    + (say(if settings.value.vat_mode == "not_registered" { "amount" } else { "amount-net" }),)
    + if has-several-rates { (say("vat"),) }
)
// The columns between those of the number and the amount.
#let _before-amount = 4

// The number of a group's last line spans the subtotal's row too, so that no page break comes between them.
#let _cells(line, is-last) = {
  let number = text(fill: muted, line.text.number)
  let first = if not is-last { number } else {
    table.cell(rowspan: 2, breakable: is-long(line.text.description), stroke: (bottom: none), number)
  }
  let prices = if line.value.amount == none { ("", text(fill: bad, weight: "bold", say("no-price"))) } else {
    (money(line.value.unit_price), money(line.value.amount))
  }
  let rate = if has-several-rates { (percent(line.value.vat_rate),) }
  (first, text-cell(description-of(line)), count-of(line), unit-of(line)) + prices + rate
}

#let _group(group) = {
  let name = group.text.group
  let is-short = name.clusters().len() <= _short-group
  let head = table.cell(colspan: _labels.len(), align: left, fill: tint, stroke: none, strong(text(fill: accent, name)))
  let lines = rows(_lines, group: group.value.group, scope: "included")
  let sum-cell = table.cell.with(align: right, stroke: (bottom: none), inset: (bottom: 7pt))
  (
    table.header(level: 2, repeat: is-short, head),
    ..lines.enumerate(start: 1).map(((position, line)) => _cells(line, position == lines.len())).flatten(),
    sum-cell(colspan: _before-amount, text(fill: muted, say("subtotal"))),
    sum-cell(strong(money(group.value.amount))),
    ..if has-several-rates { (sum-cell(none),) },
  )
}

#let included-lines() = {
  let has-long-unit = rows(_lines, scope: "included").any(line => line.text.unit.clusters().len() > _short-unit)
  heading(say("price"))
  table(
    columns: at-most(_labels.len(), (auto, 1fr, auto, if has-long-unit { _unit-width } else { auto }, auto, auto, auto)),
    align: (right, left, right, left, right, right, right),
    column-heads(_labels),
    ..rows(result("offer_group_results")).map(_group).flatten(),
  )
}
