// What the parts of the section on circuits share.
#import "../../lib.typ": *

#let say = words("sections/electrical-circuits")
#let supplies = result("circuit_supply_results")
#let circuits = result("circuit_results")
#let summary = result("circuit_summary")
#let phase-keys = ("current_l1", "current_l2", "current_l3")

#let is-mat(circuit) = circuit.value.kind == "mat"

// The circuits on one thermostat with this one.
#let fellows(circuit) = rows(circuits, room: circuit.value.room).filter(other => other.value.kind == circuit.value.kind)

// A room's only circuit feeds all its heaters, so their numbers on the plan would tell nothing.
#let needs-numbers(circuit) = circuit.value.plan_numbers != none and fellows(circuit).len() > 1

// A main breaker as an electrician writes it: 3 × 25 A.
#let rating(supply, key) = if supply.value.at(key) == none { "–" } else {
  supply.text.phases + "\u{a0}×\u{a0}" + quantity(supplies, supply, key)
}

// Beside supplies of their own, that of the rooms with no zone would be taken for the whole building.
#let supply-name(supply) = if supply.value.id == "building" and supplies.count > 1 { say("common") } else { supply.text.id }

#let supply-names(records) = with-whole-ids(short-list(records.map(supply-name)))
