// Rooms, windows and constructions by the names that a client knows them by.
#import "data.typ": host, row

// An id with a digit is a number on the drawings, and goes before the name. Any other gives way to it.
#let title-of(record) = host.title(record.text.id, record.text.name)

#let has-names(source) = source != none and "id" in source.columns and "name" in source.columns

// A row that is not found is called `otherwise`, or by its id.
#let name-of(source, id, otherwise: auto) = {
  let found = if has-names(source) { row(source, id: id) }
  if found != none { title-of(found) } else if otherwise == auto { id } else { otherwise }
}

// Rows whose column `key` shows names from the table `source`, for the `records` of a table.
#let named(records, key, source) = {
  if not has-names(source) or not source.columns.name.filled { return records }
  let renamed = ()
  for record in records {
    record.text.at(key) = name-of(source, record.value.at(key))
    renamed.push(record)
  }
  renamed
}
