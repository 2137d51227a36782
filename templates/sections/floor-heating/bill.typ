// What the heated floors are made of, without prices.
#import "../../lib.typ": *
#import "../../fitter/site.typ": *
#import "common.typ": *

#let _bill = result("floor_bill")

#let _kind(part) = {
  let system = if part.value.type != none { row(systems, id: part.value.type) }
  if system == none { "" } else if part.value.item == "pipe" {
    pipe-of(system) + if system.value.id != "screed" { "; " + system-name(system) }
  } else if part.value.item == "mat" {
    quantity(systems, system, "power_density") + if system.value.id != "mat" { "; " + system-name(system) }
  } else if part.value.item == "edge_strip" and system.value.id == "screed" { "" } else { system-name(system) }
}

#let _line(part) = {
  let key = ("area", "length", "count").find(key => part.value.at(key) != none)
  let unit = if key == "count" { site-word("pieces") } else { _bill.columns.at(key).unit }
  (item: part.text.item, kind: _kind(part), figure: part.text.at(key), unit: unit)
}

// Manifolds with as many ports are one thing to order.
#let _manifold-line(parts) = {
  let names = with-whole-ids(short-list(parts.map(part => part.text.type)))
  let kind = say("ports", ports: parts.first().text.ports) + aside(names)
  (item: parts.first().text.item, kind: kind, figure: number(total(parts, "count")), unit: site-word("pieces"))
}

#let floor-bill() = {
  let likeness(part) = if part.value.item == "manifold" { part.value.ports } else { (part.value.item, part.value.type) }
  let line(parts) = if parts.first().value.item == "manifold" { _manifold-line(parts) } else { _line(parts.first()) }
  site-bill(alike(rows(_bill), likeness).map(line))
}
