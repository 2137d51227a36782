// What the parts of the heat-loss section share.
#import "../../lib.typ": *

#let say = words("sections/heat-loss")
#let room-results = result("room_results")
#let building-results = result("building_results")

// As the job's country cites the chosen edition.
#let standard = row(building-results).text.designation

#let watts(value) = number(value, decimals: 0)

#let has-actual-air-changes = row(building-results).value.air_changes_are == "actual"

#let has-plan = data.sections.any(section => section.id == "floor-plan" and section.stock and section.gap == none)

// False for a blank cell, even one that a default or the plan filled, and for a column that a firm's plugin has taken over.
#let is-typed(record, key) = record.value.at(key, default: none) != none and key not in record.assumed + record.supplied

// The row of `rooms` as the designer typed it: for a copy on the plan, that of its original.
#let typed-room(id) = {
  let placed = if has-plan { row(result("plan_room_results"), id: id) }
  if placed == none or placed.value.copy_of == none { row(input("rooms"), id: id) } else { typed-room(placed.value.copy_of) }
}

// The keys in a cell that holds several choices.
#let choices(record, key) = if record.value.at(key) == none { () } else { record.value.at(key).split(", ") }
