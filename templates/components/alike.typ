// Prints rooms that are alike once, with the list of those that they stand for.
// Alike means that all which would be printed of them is equal, so nothing is said of a room that does not hold for it.
#import "data.typ": host, input, printed-columns, rows
#import "blocks.typ": note
#import "names.typ": named
#import "tables.typ": cells, column-head, data-table, head, simple-table
#import "words.typ": report-word

// A table that would lose fewer lines keeps one for each room.
#let _least-saved-lines = 4
// A list of ids that takes more letters is written with ranges: in a table's cell, and in a line of its own.
#let _letters-in-cell = 26
#let _letters-in-line = 420
// A chart is left out if more of its bars than this, and a quarter of them, repeat others.
#let _most-repeated-bars = 9
// A merged table of more columns is set smaller, so that its further column does not split it.
#let _few-columns = 9
// A sheet's title names so many rooms.
#let _most-in-title = 3

// By id. Rooms of another `build` are never merged, even where their figures happen to agree.
#let _rooms = {
  let rooms = (:)
  for room in rows(input("rooms")) {
    let cell(key) = room.text.at(key, default: "")
    let build = ("use", "length", "width", "floor_area").map(cell).join("|")
    rooms.insert(room.value.id, (name: cell("name"), title: host.title(cell("id"), cell("name")), build: build))
  }
  rooms
}

#let _room(id) = _rooms.at(id, default: (name: "", title: id, build: id))

// The builds that several rooms have. No other room can be like another, which spares a large job most comparing.
#let _shared-builds = {
  let (seen, shared) = ((:), (:))
  for room in _rooms.values() {
    if room.build in seen { shared.insert(room.build, true) } else { seen.insert(room.build, true) }
  }
  shared
}

#let may-be-alike = _shared-builds.len() > 0

// The items in groups for which `printed` gives equal values, in the order of their first items.
#let alike(items, printed) = {
  let groups = (:)
  for item in items {
    let key = host.fingerprint(printed(item))
    if key in groups { groups.at(key).push(item) } else { groups.insert(key, (item,)) }
  }
  groups.values()
}

// The same for items that each belong to the room whose id `room-of` gives.
#let alike-rooms(items, room-of, printed) = {
  let likeness((position, item)) = {
    let build = _room(room-of(item)).build
    if build in _shared-builds { (build, printed(item)) } else { position }
  }
  alike(items.enumerate(), likeness).map(group => group.map(((_, item)) => item))
}

// All these names, with ranges for their numbers if they are many.
#let short-list(names, letters: _letters-in-cell) = host.short-list(names, letters)

// A line that broke within `A1/u2` would seem to name the room A1.
#let with-whole-ids(words) = if "/" not in words { words } else {
  words.split(" ").map(word => if "/" in word { box(word) } else { word }).join(" ")
}

// All these rooms: each name once, before its ids.
#let room-names(ids, letters: _letters-in-cell) = {
  let of-one-name(ids) = {
    let room = _room(ids.first())
    if ids.len() == 1 { room.title } else { if room.name != "" { room.name + ": " } + short-list(ids, letters: letters) }
  }
  let groups = alike(ids, id => _room(id).name)
  groups.map(of-one-name).join(if groups.len() < ids.len() { "; " } else { ", " })
}

// The title of a sheet or figure that stands for these rooms.
#let counted(title, ids) = if ids.len() == 1 { title } else { title + " (" + str(ids.len()) + "\u{a0}×)" }

// The sentence that goes with it, or `none` for one room.
#let stands-for(ids) = if ids.len() > 1 {
  with-whole-ids(report-word("stands-for", rooms: room-names(ids, letters: _letters-in-line)))
}

// A sheet's `title`, and a sentence with its `rooms` unless the title names them all.
#let sheet-names(ids) = {
  if ids.len() <= _most-in-title { return (title: room-names(ids, letters: _letters-in-line), rooms: none) }
  let first = _room(ids.first())
  let has-one-name = ids.all(id => _room(id).name == first.name)
  let title = if has-one-name { counted(first.title, ids) } else { report-word("and-alike", room: first.title, count: ids.len()) }
  (title: title, rooms: stands-for(ids))
}

// Whether a chart of this column would repeat many of its bars. `key` is the rows' column that names the room.
#let often-repeats(records, column, key: "id") = may-be-alike and {
  let kinds = alike-rooms(records, record => record.value.at(key), record => record.text.at(column))
  let repeats = records.len() - kinds.len()
  repeats > _most-repeated-bars and 4 * repeats >= records.len()
}

// An entry is a line of a table: its room's `id`, and the `cells` after the room's name. A room may have several.
// Gives each kind of room's `ids` and `lines`.
#let room-kinds(entries) = {
  let lines-of(room) = room.map(entry => entry.cells)
  let groups = alike-rooms(alike(entries, entry => entry.id), room => room.first().id, lines-of)
  groups.map(group => (ids: group.map(room => room.first().id), lines: lines-of(group.first())))
}

#let is-worth-merging(entries, kinds) = {
  entries.len() - kinds.map(kind => kind.lines.len()).sum(default: 0) >= _least-saved-lines
}

// A merged table has a second column, for the number of rooms.
#let count-head = head(report-word("room-count"))
#let with-count(line, count) = (line.first(), count) + line.slice(1)

// One of those kinds as lines of such a table.
#let merged-lines(kind) = {
  let (first, ..others) = kind.lines
  ((with-whole-ids(room-names(kind.ids)), str(kind.ids.len())) + first,) + others.map(line => ("", "") + line)
}

#let merged-note(has-total) = note(report-word("merged-lines") + if has-total { " " + report-word("merged-total") })

// The table with alike rooms merged, or `none` if too little would be saved. The first head is the room's.
#let _merged-table(heads, entries, total: none) = if may-be-alike {
  let kinds = room-kinds(entries)
  if not is-worth-merging(entries, kinds) { return }
  let lines = kinds.map(merged-lines).join()
  let last = if total != none { with-count(total, "") }
  simple-table(with-count(heads, count-head), lines, total: last, keys: 2, small: heads.len() > _few-columns)
  merged-note(total != none)
}

// A table of such entries, merged if that is worth it.
#let table-by-room(heads, entries, total: none) = {
  let merged = _merged-table(heads, entries, total: total)
  if merged != none { return merged }
  simple-table(heads, entries.map(entry => (_room(entry.id).title,) + entry.cells), total: total)
}

// The entries for these rows of a table, whose first column names the room.
#let room-entries(source, columns, records) = {
  let (key, ..others) = columns
  records.map(record => (id: record.value.at(key), cells: cells(source, record, others)))
}

// Such rows with alike rooms merged; or `none`, as above.
#let merged-data-table(source, columns, records, total: none, labels: (:)) = if may-be-alike {
  _merged-table(
    columns.map(key => column-head(source, key) + if key in labels { (label: labels.at(key)) }),
    room-entries(source, columns, records),
    total: if total != none { columns.map(key => total.at(key, default: "")) },
  )
}

// As `data-table`, for a table whose first column names the room.
#let data-table-by-room(source, columns: auto, records: auto, total: none, labels: (:)) = {
  let columns = if columns == auto { printed-columns(source) } else { columns }
  let records = if records == auto { rows(source) } else { records }
  let merged = merged-data-table(source, columns, records, total: total, labels: labels)
  if merged != none { return merged }
  data-table(source, columns: columns, records: named(records, columns.first(), input("rooms")), total: total, labels: labels)
}
