// Calculation sheets: a line for each quantity.
#import "data.typ": figure-and-unit, host, printed-columns, rows
#import "theme.typ": *
#import "blocks.typ": side-by-side
#import "tables.typ": cells, column-head, data-table, head, simple-table, table-inset, table-size, table-sizes

// A longer text in a sheet is wrapped, so that its label keeps some room.
#let _short-text = 26
// So many rows can stand abreast in a turned table.
#let _few-rows = 6
// A narrow table of so many rows is printed in two halves.
#let _halved-rows = range(12, 100)

#let _sheet-column(lines) = if lines.len() > 0 {
  let parts = ()
  for line in lines {
    let (figure, unit) = figure-and-unit(line.at(1), line.at(2, default: ""))
    parts += (line.at(0), figure, text(fill: muted, unit))
  }
  table(columns: (1fr, auto, auto), align: (left, right, left), ..parts)
}

// `lines` are `(label, value)` or `(label, value, unit)`. They fill `across` columns, one after the other.
#let sheet(lines, across: 2) = if lines.len() > 0 {
  set text(size: table-size)
  set par(leading: 4.2pt)
  set table(inset: table-inset, stroke: (y: hairline, x: none))
  let columns = lines.chunks(calc.ceil(lines.len() / across))
  block(breakable: columns.first().len() > 14, grid(
    columns: (1fr,) * across,
    column-gutter: gutter,
    ..columns.map(_sheet-column),
  ))
}

// The lines of a sheet for a row's cells that are not blank.
#let sheet-lines(source, record, columns: auto) = {
  let columns = if columns == auto { printed-columns(source) } else { columns }
  let columns = columns.filter(key => record.value.at(key) != none)
  let units = (:)
  for key in columns {
    let (figure, unit) = figure-and-unit(record.text.at(key), source.columns.at(key).unit)
    record.text.at(key) = figure
    units.insert(key, unit)
  }
  let line((key, cell)) = {
    let is-long = record.text.at(key).clusters().len() > _short-text
    (source.columns.at(key).label, if is-long { block(width: 115pt, cell) } else { cell }, units.at(key))
  }
  columns.zip(cells(source, record, columns)).map(line)
}

// A table turned on its side: a line for each column, and a column for each row.
#let turned-table(source, columns: auto, records: auto) = {
  let columns = if columns == auto { printed-columns(source) } else { columns }
  let keys = source.keys.filter(key => key in columns or key == source.keys.last())
  let columns = columns.filter(key => key not in keys)
  let records = if records == auto { rows(source) } else { records }
  let name(record) = if keys == () { record.name } else { keys.map(key => record.text.at(key)).join(" / ") }
  let label(key) = (source.columns.at(key).label, text(fill: muted, source.columns.at(key).unit))
  let values = records.map(record => cells(source, record, columns))
  simple-table(
    (head("", align: left), head("", align: left)) + records.map(record => head(name(record))),
    columns.enumerate().map(((at, key)) => label(key) + values.map(column => column.at(at))),
    keys: 2,
  )
}

// A sheet for one row, a turned table for a few rows with many columns, else a plain table.
#let auto-table(source, columns: auto, records: auto) = {
  let columns = if columns == auto { printed-columns(source) } else { columns }
  let records = if records == auto { rows(source) } else { records }
  let fits(width) = {
    let lines = records.map(record => cells(source, record, columns))
    host.arrange(columns.map(key => column-head(source, key)), lines, 1, width, ..table-sizes).len() == 1
  }
  if records.len() == 1 {
    sheet(sheet-lines(source, records.first(), columns: columns))
  } else if records.len() <= _few-rows and (columns.len() > 9 or not fits(text-width)) {
    turned-table(source, columns: columns, records: records)
  } else if records.len() in _halved-rows and columns.len() <= 4 and fits(half-width - 20pt) {
    let halves = records.chunks(calc.ceil(records.len() / 2))
    side-by-side(..halves.map(half => data-table(source, columns: columns, records: half, width: half-width)))
  } else {
    data-table(source, columns: columns, records: records)
  }
}
