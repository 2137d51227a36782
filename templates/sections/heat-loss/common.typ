// What the parts of the heat-loss section share.
#import "../../lib.typ": *

#let say = words("sections/heat-loss")
#let room-results = result("room_results")
#let building-results = result("building_results")

#let watts(value) = number(value, decimals: 0)

// A room's id and name; the name alone if it contains the id.
#let room-title(room) = {
  let (id, name) = (room.text.id, room.text.name)
  if name == "" { id } else if lower(id) in lower(name) { name } else { id + " " + name }
}
