// What the sections of the three radiant methods for a building share.
#import "../lib.typ": *

#let _rooms = input("rooms")

#let room-name(id) = name-of(_rooms, id)

// A table whose first column, `key`, is shown as the room's name.
#let room-table(source, columns, key: "id", total: none) = simple-table(
  ((key,) + columns).map(column => column-head(source, column)),
  rows(source).map(record => (room-name(record.value.at(key)),) + cells(source, record, columns)),
  total: if total != none { ((key,) + columns).map(column => total.at(column, default: "")) },
)

// A long room, or one with many heaters, needs the page's width for its plan or map.
#let is-large(figure) = figure.wide or rows(result("placement_results"), room: figure.about).len() > 8

// Small rooms are drawn smaller, so that a toilet does not look like a hall. The legend takes a fixed part.
#let drawing-height(figure, most) = calc.min(most, 66pt + 27pt * row(_rooms, id: figure.about).value.width)

// Maps two abreast; a large room's have the page's width.
#let maps(items) = {
  for item in items.filter(is-large) { picture(item, height: 270pt) }
  for line in items.filter(item => not is-large(item)).chunks(2) {
    let height = calc.max(..line.map(item => drawing-height(item, 245pt)))
    figure-row(line, height: height)
  }
}

// A table and its small print, on one page unless the table is long.
#let annotated(source, table, words) = block(breakable: source.count > 12, width: 100%, table + note(words))
