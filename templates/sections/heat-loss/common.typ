// What the parts of the heat-loss section share.
#import "../../lib.typ": *

#let say = words("sections/heat-loss")
#let room-results = result("room_results")
#let building-results = result("building_results")

#let watts(value) = number(value, decimals: 0)
