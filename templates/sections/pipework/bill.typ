// What the pipework is made of, without prices.
#import "../../lib.typ": *
#import "../../fitter/site.typ": *
#import "common.typ": *

#let _bill = result("pipework_bill")

#let _kind(part) = {
  let item = part.value.item
  if item == "pipe" { return part.text.series + ", " + pipe-size(part) }
  if item == "vessel" { return quantity(_bill, part, "volume") }
  if item == "glycol" { return row(input("project")).text.at("glycol", default: "") }
  part.text.valve_name
}

#let _line(part) = {
  let key = ("length", "count", "volume").find(key => part.value.at(key) != none)
  let unit = if key == "count" { site-word("pieces") } else { _bill.columns.at(key).unit }
  let line = (item: part.text.item, kind: _kind(part), figure: part.text.at(key), unit: unit)
  line + if part.value.at("new_" + key, default: none) != none { (to-buy: part.text.at("new_" + key)) }
}

#let pipework-bill() = site-bill(rows(_bill).map(_line))

// What must be known to order by it.
#let bill-caveats() = say("both-pipes") + if row(summary).value.estimated { " " + say("lengths-assumed") }
