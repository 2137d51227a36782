// What the sections of the three radiant methods for a building share.
#import "../lib.typ": *

#let _rooms = input("rooms")

// A room's name; an id with a digit is its number on the drawings, and goes before it.
#let room-name(id) = {
  let name = row(_rooms, id: id).value.at("name", default: none)
  if name == none or name == id { id } else if id.contains(regex("\d")) { id + " " + name } else { name }
}

// A table whose first column, `key`, is shown as the room's name.
#let room-table(source, columns, key: "id", total: none) = simple-table(
  ((key,) + columns).map(column => column-head(source, column)),
  rows(source).map(record => (room-name(record.value.at(key)),) + cells(source, record, columns)),
  total: if total != none { ((key,) + columns).map(column => total.at(column, default: "")) },
)
