// The data of the run, and ways to find things in it.

#let data = sys.inputs
#let host = data.host

// Every function that names `data` costs a pass over all of it, so they name these instead.
#let brief = data.brief
#let _hidden = data.hidden
#let _inputs = data.inputs
#let _results = data.results

#let is-shown(part) = part not in _hidden

// A table by its key, or `none` if the job has no such table.
#let input(key) = _inputs.at(key, default: none)
#let result(key) = _results.at(key, default: none)

// The rows of a table whose cells have these values: `rows(surfaces, room: "Kitchen")`.
#let rows(source, ..cells) = if source == none { () } else { host.rows(source.handle, cells.named(), none) }

// The first such row, or `none`.
#let row(source, ..cells) = rows(source, ..cells).at(0, default: none)

// A method's figures, or those of one kind or about one row.
#let figures-of(method, id: none, about: none) = host.figures(method, id, about)

// A number in the report's language. The unit is written as a plugin writes it, such as "W/(m2 K)".
#let number(value, decimals: none, unit: "") = if value == none { "" } else { host.number(value, decimals, unit) }

#let unit(written) = host.unit(written)

// An estimate, to three figures like the headlines.
#let roughly(value) = {
  let digits = if calc.abs(value) < 1000 { 0 } else { 2 - calc.floor(calc.log(calc.abs(value))) }
  number(calc.round(value, digits: digits), decimals: 0)
}

// A worded number with a printed unit. "2 1/h" would read as a fraction, and so is "2/h".
#let with-unit(figure, unit) = {
  figure + if unit in ("", "°") { unit } else if unit.starts-with("1/") { unit.slice(1) } else { "\u{a0}" + unit }
}

// A cell's text with its column's unit.
#let quantity(source, record, key) = {
  with-unit(record.text.at(key), if type(record.value.at(key)) == float { source.columns.at(key).unit } else { "" })
}

// The sum of a column over these rows.
#let total(records, key) = {
  let sum = 0.0
  for record in records {
    if record.value.at(key) != none { sum += record.value.at(key) }
  }
  sum
}

// The columns worth printing: not empty, not for the workbook alone, and not rare ones that nobody typed.
#let printed-columns(source) = {
  let kept = ()
  for (key, column) in source.columns {
    if column.filled and not column.detail and (column.typed or not column.folded) { kept.push(key) }
  }
  kept
}
