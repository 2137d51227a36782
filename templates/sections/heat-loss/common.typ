// What the parts of the heat-loss section share.
#import "../../lib.typ": *

#let say = words("sections/heat-loss")
#let room-results = result("room_results")
#let building-results = result("building_results")

#let watts(value) = number(value, decimals: 0)

#let has-actual-air-changes = row(building-results).value.air_changes_are == "actual"

// False for a blank cell, even one that took a default, and for a column that a firm's plugin has taken over.
#let is-typed(record, key) = record.value.at(key, default: none) != none and key not in record.assumed

// The keys in a cell that holds several choices.
#let choices(record, key) = if record.value.at(key) == none { () } else { record.value.at(key).split(", ") }
