// What the sections of the three radiant methods for a building share.
#import "../lib.typ": *

#let _rooms = input("rooms")

#let room-name(id) = name-of(_rooms, id)

// A table whose first column, `key`, is shown as the room's name.
#let room-table(source, columns, key: "id", total: none) = data-table-by-room(source, columns: (key,) + columns, total: total)

// The figures in groups that look alike, and of whose rooms `printed` gives the same.
// A brief report has only the first figures, so it could not name all the rooms that one stands for.
#let alike-figures(items, printed: id => none) = if brief { items.chunks(1) } else {
  alike-rooms(items, item => item.about, item => (host.figure-fingerprint(item.handle), printed(item.about)))
}

// A long room, or one with many heaters, needs the page's width for its plan or map.
#let is-large(figure) = figure.wide or rows(result("placement_results"), room: figure.about).len() > 8

// Small rooms are drawn smaller, so that a toilet does not look like a hall. The legend takes a fixed part.
#let drawing-height(figure, most) = calc.min(most, 66pt + 27pt * row(_rooms, id: figure.about).value.width)

// The first of these alike maps, with the ids of all their `rooms`.
#let _standing-for(group) = {
  let ids = group.map(item => item.about)
  group.first() + (title: counted(group.first().title, ids), rooms: ids)
}

// One or two maps, and under each the rooms that it stands for.
#let _map-row(items, height) = {
  let drawn = figure-row(items, height: height)
  let lists = items.map(item => stands-for(item.rooms))
  if lists.all(words => words == none) { return drawn }
  block(sticky: true, above: 14pt, below: 6pt, drawn)
  if items.len() == 1 { note(lists.first()) } else { side-by-side(..lists.map(note)) }
}

// Maps two abreast; a large room's have the page's width.
#let maps(items) = {
  let items = alike-figures(items).map(_standing-for)
  for item in items.filter(is-large) { _map-row((item,), 270pt) }
  for line in items.filter(item => not is-large(item)).chunks(2) {
    _map-row(line, calc.max(..line.map(item => drawing-height(item, 245pt))))
  }
}

// A table and its small print, on one page unless the table is long.
#let annotated(source, table, words) = block(breakable: source.count > 12, width: 100%, table + note(words))
