// What all parts of the offer know of it, and how they word its numbers.
#import "../lib.typ": *
#import "../components/stock.typ": stock-result

#let say = words("offer/words")

#let settings = row(input("offer_settings"))
#let summary = row(result("offer_summary"))
#let offer-number = summary.text.offer_number

#let is-draft = summary.value.fully_priced != true
#let charges-vat = settings.value.vat_mode == "normal"
#let is-reverse-charge = settings.value.vat_mode == "reverse_charge"
#let has-discount = settings.value.discount > 0
#let has-several-rates = result("offer_vat_results").count > 1

#let _cover = data.cover

// A line of the job's details by its key, or "".
#let detail(key) = {
  let line = _cover.find(line => line.key == key)
  if line == none { "" } else { line.value }
}

#let radiator-changes = stock-result("radiator_change_results")

#let _thousands-mark = say("thousands-mark")

// A worded number. The report parts thousands by spaces, but an English bill has commas.
#let grouped(figure) = figure.replace(regex("(\\d)\u{a0}(\\d)"), found => found.captures.join(_thousands-mark))

// The same for the watts in a text that the program has worded.
#let with-grouped-watts(words) = words.replace(regex("\\d+(\u{a0}\\d{3})+\u{a0}W"), found => grouped(found.text))

#let description-of(record) = with-grouped-watts(record.text.description)

// What follows a thing that is not in the total.
#let scope-mark(record) = if record.value.scope != "included" { " (" + say("emitter-" + record.value.scope) + ")" }

#let with-currency(figure) = with-unit(grouped(figure), unit("money"))

// An amount to the hundredth. A sum that lacks a price is a dash.
#let money(value) = if value == none { "–" } else { with-currency(number(value, decimals: 2)) }

// The same for what is taken off.
#let deduction(value) = money(if value != none { -value })

// A row's quantity, without the decimals of a whole number.
#let count-of(record) = {
  let quantity = record.value.quantity
  grouped(number(quantity, decimals: if calc.fract(quantity) == 0 { 0 } else { 2 }))
}

#let unit-of(record) = if record.value.unit in ("piece", "set") {
  say(if record.value.quantity == 1 { "one-" } else { "several-" } + record.value.unit)
} else { record.text.unit }

#let measure-of(record) = count-of(record) + "\u{a0}" + unit-of(record)

// The zone of the rooms that have none typed.
#let _unnamed-zone = "building"
#let has-several-zones = result("offer_zone_load_results").count > 1

#let zone-name(record) = {
  if record.value.zone == none { return say("common-part") }
  if record.value.zone != _unnamed-zone { return record.text.zone }
  say(if has-several-zones { "other-rooms" } else { "whole-building" })
}
