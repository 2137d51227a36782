// Prints rooms that are alike once, with the list of those that they stand for.
// Alike means that all which would be printed of them is equal, so nothing is said of a room that does not hold for it.
#import "data.typ": host, input, printed-columns, rows
#import "blocks.typ": note
#import "tables.typ": cells, column-head, head, simple-table
#import "words.typ": report-word

// A table that would lose fewer lines keeps one for each room.
#let _least-saved-lines = 4
// A list of ids that takes more letters is written with ranges: in a table's cell, and in a line of its own.
#let _letters-in-cell = 26
#let _letters-in-line = 420
// A chart of so few rooms can be read even if some repeat.
#let _few-bars = 14

// By id. Rooms of another `build` are never merged, even where their figures happen to agree.
#let _rooms = {
  let rooms = (:)
  for room in rows(input("rooms")) {
    let cell(key) = room.text.at(key, default: "")
    let build = ("use", "length", "width", "floor_area").map(cell).join("|")
    rooms.insert(room.name, (name: cell("name"), title: host.title(cell("id"), cell("name")), build: build))
  }
  rooms
}

#let _room(id) = _rooms.at(id, default: (name: "", title: id, build: id))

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
#let alike-rooms(items, room-of, printed) = alike(items, item => (_room(room-of(item)).build, printed(item)))

// All these names, with ranges for their numbers if they are many.
#let short-list(names, letters: _letters-in-cell) = host.short-list(names, letters)

// All these rooms: each name once, before its ids.
#let room-names(ids, letters: _letters-in-cell) = {
  let of-one-name(ids) = {
    let room = _room(ids.first())
    if ids.len() == 1 { room.title } else { if room.name != "" { room.name + ": " } + short-list(ids, letters: letters) }
  }
  alike(ids, id => _room(id).name).map(of-one-name).join("; ")
}

// The title of a sheet or figure that stands for these rooms.
#let counted(title, ids) = if ids.len() == 1 { title } else { title + " (" + str(ids.len()) + "\u{a0}×)" }

// The sentence that goes with it, or `none` for one room.
#let stands-for(ids) = if ids.len() > 1 { report-word("stands-for", rooms: room-names(ids, letters: _letters-in-line)) }

// Whether a chart of this column would mostly repeat its bars. `key` is the rows' column that names the room.
#let mostly-repeats(records, column, key: "id") = {
  let kinds = alike-rooms(records, record => record.value.at(key), record => record.text.at(column))
  records.len() > _few-bars and 2 * kinds.len() <= records.len()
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
  ((room-names(kind.ids), str(kind.ids.len())) + first,) + others.map(line => ("", "") + line)
}

#let merged-note(has-total) = note(report-word("merged-lines") + if has-total { " " + report-word("merged-total") })

// The table with alike rooms merged, or `none` if too little would be saved. The first head is the room's.
#let merged-table(heads, entries, total: none) = {
  let kinds = room-kinds(entries)
  if not is-worth-merging(entries, kinds) { return }
  let lines = kinds.map(merged-lines).join()
  simple-table(with-count(heads, count-head), lines, total: if total != none { with-count(total, "") }, keys: 2)
  merged-note(total != none)
}

// A table of such entries, merged if that is worth it.
#let table-by-room(heads, entries, total: none) = {
  let merged = merged-table(heads, entries, total: total)
  if merged != none { return merged }
  simple-table(heads, entries.map(entry => (_room(entry.id).title,) + entry.cells), total: total)
}

// The entries for these rows of a table, whose first column names the room.
#let room-entries(source, columns, records) = {
  let (key, ..others) = columns
  records.map(record => (id: record.value.at(key), cells: cells(source, record, others)))
}

// As `data-table`, for a table whose first column names the room.
#let data-table-by-room(source, columns: auto, records: auto, total: none, labels: (:)) = {
  let columns = if columns == auto { printed-columns(source) } else { columns }
  table-by-room(
    columns.map(key => column-head(source, key) + if key in labels { (label: labels.at(key)) }),
    room-entries(source, columns, if records == auto { rows(source) } else { records }),
    total: if total != none { columns.map(key => total.at(key, default: "")) },
  )
}
