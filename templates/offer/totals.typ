// From the sum of the lines down to the total, and each zone's share of it.
#import "../lib.typ": *
#import "job.typ": *
#import "page.typ": cell-inset, plain-table, text-cell

#let _sums = summary.value
#let _rates = rows(result("offer_vat_results"))
#let _discount = say("discount", rate: percent(settings.value.discount))
#let _is-rounded = _sums.rounding not in (none, 0)
#let _ladder-width = 270pt

#let _by-rate() = {
  let labels = (say("vat-rate"),) + if has-discount { (say("amount"), _discount) } + (say("tax-base"),)
  if charges-vat { labels.push(say("vat")) }
  let lines = for rate in _rates {
    let (vat_rate, amount, discount_amount, net, vat) = rate.value
    let line = (percent(vat_rate),) + if has-discount { (money(amount), deduction(discount_amount)) } + (money(net),)
    (line + if charges-vat { (money(vat),) },)
  }
  plain-table((auto,) + (1fr,) * (labels.len() - 1), (left,) + (right,) * (labels.len() - 1), labels, lines)
}

// Each step is a label and an amount.
#let _steps() = {
  let steps = ()
  if has-discount {
    steps.push((say("sum"), money(_sums.amount)))
    steps.push((_discount, deduction(_sums.discount_amount)))
  }
  let only-rate = if not has-several-rates { percent(_rates.first().value.vat_rate) }
  if charges-vat {
    steps.push((say("net"), money(_sums.net)))
    steps.push((if only-rate == none { say("vat-in-all") } else { say("vat-at", rate: only-rate) }, money(_sums.vat)))
  } else if is-reverse-charge {
    steps.push((if only-rate == none { say("net") } else { say("tax-base-at", rate: only-rate) }, money(_sums.net)))
  } else if _is-rounded {
    steps.push((say(if has-discount { "after-discount" } else { "sum" }), money(_sums.net)))
  }
  if _is-rounded { steps.push((say("rounding"), money(_sums.rounding))) }
  steps
}

#let _total-label = say("total-" + settings.value.vat_mode)
#let _total-fill = if is-draft { tint } else { accent }

// A draft's total stays empty. The sum of the priced lines would be read as the price.
#let _total() = block(width: 100%, above: 5pt, fill: _total-fill, inset: (x: cell-inset.x, y: 10pt), {
  set text(weight: "bold", fill: if is-draft { accent } else { white })
  let amount = if not is-draft { text(size: 15pt, money(_sums.total)) }
  let label = text(size: 10pt, _total-label)
  grid(columns: (1fr, auto), column-gutter: 8pt, align: (left + horizon, right + horizon), label, amount)
})

#let _notices() = {
  if is-reverse-charge { par(strong(say("reverse-charge"))) } else if not charges-vat { par(say("not-registered")) }
  if is-draft { par(text(fill: bad, say("draft-total"))) }
}

#let totals() = block(breakable: false, width: 100%, above: 8pt, {
  if has-several-rates { _by-rate() }
  let steps = _steps()
  set align(right)
  block(width: _ladder-width, {
    if steps != () { block(below: 5pt, table(columns: (1fr, auto), align: (left, right), stroke: none, ..steps.flatten())) }
    _total()
  })
  let notices = _notices()
  if notices != none { pad(right: cell-inset.x, notices) }
})

#let zone-shares() = {
  let zones = rows(result("offer_zone_results"))
  if is-draft or not has-several-zones or zones.len() < 2 { return }
  let line(name, net, vat, total) = (name,) + if charges-vat { (net, vat) } + (total,)
  let lines = for zone in zones {
    let (net, vat, total) = zone.value
    (line(text-cell(zone-name(zone)), money(net), money(vat), money(total)),)
  }
  if _is-rounded { lines.push(line(say("rounding"), "", "", money(_sums.rounding))) }
  let labels = line(say("zone"), say("net"), say("vat"), _total-label)
  heading(say("zones"))
  plain-table(
    (3fr,) + (2fr,) * (labels.len() - 1),
    (left,) + (right,) * (labels.len() - 1),
    labels,
    lines,
    last: line(say("in-all"), money(_sums.net), money(_sums.vat), money(_sums.total)),
  )
  note(say(if has-discount { "zones-after-discount" } else { "zones-note" }))
}
