// The offer at a glance: what each group comes to, and the total. Its lines are in the offer itself.
// A report is often handed on, so this prints only figures that the client has too.
#import "../lib.typ": *

#let say = words("sections/quotation")

#let _amount(record, key) = if record.value.at(key) == none { "–" } else { record.text.at(key) }

// From the sum of the groups to the total, less the steps that change nothing.
#let _steps(summary, settings) = {
  let step(key) = (say(key), _amount(summary, key))
  let discount = (say("discount", rate: percent(settings.discount)), _amount(summary, "discount_amount"))
  if settings.discount > 0 { (step("amount").map(strong), discount) }
  if settings.vat_mode == "normal" { (step("net").map(strong), step("vat")) }
  if summary.value.rounding not in (none, 0) { (step("rounding"),) }
}

#let body(section) = {
  let (groups, lines) = (result("offer_group_results"), result("offer_line_results"))
  let (summary, settings) = (row(result("offer_summary")), row(input("offer_settings")).value)
  lead-in(say("intro", number: summary.text.offer_number))
  simple-table(
    (column-head(groups, "group"), column-head(groups, "amount")),
    rows(groups).map(group => (group.text.group, _amount(group, "amount"))) + _steps(summary, settings),
    total: (say("total-" + settings.vat_mode), _amount(summary, "total")),
  )
  let (optional, excluded) = ("optional", "excluded").map(scope => rows(lines, scope: scope).len())
  if optional > 0 or excluded > 0 { note(say("beside", optional: optional, excluded: excluded)) }
  if rows(lines).any(line => line.value.base_price != line.value.unit_price) { note(say("other-prices")) }
}
