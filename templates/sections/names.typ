// Rooms, windows and constructions by the names that a client knows them by.
#import "../lib.typ": row

// An id with a digit is a number on the drawings, and goes before the name. Any other gives way to it.
#let name-of(source, id) = {
  let found = row(source, id: id)
  let name = if found != none { found.value.at("name", default: none) }
  if name == none { id } else if id.contains(regex("\d")) and id not in name { id + " " + name } else { name }
}

// Rows whose column `key` shows names from the table `source`, for the `records` of a table.
#let named(records, key, source) = {
  if "name" not in source.columns or not source.columns.name.filled { return records }
  let renamed = ()
  for record in records {
    record.text.at(key) = name-of(source, record.value.at(key))
    renamed.push(record)
  }
  renamed
}
