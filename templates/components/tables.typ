// Tables with a row for each item. The program measures their text at these sizes to choose the columns' widths.
#import "data.typ": brief, host, printed-columns, rows
#import "theme.typ": *
#import "blocks.typ": note, verdict
#import "words.typ": report-word

#let table-size = 8.5pt
#let table-inset = (x: 4pt, y: 3.8pt)
#let _head-size = 7.5pt
// A shorter table is not split between pages.
#let _few-rows = 8
// A brief report ends a table here.
#let _brief-rows = 2500

// The head of a column of numbers; give `align: left` for text.
#let head(label, unit: "", align: right) = (label: label, unit: unit, align: align)

#let column-head(source, key) = {
  let column = source.columns.at(key)
  head(column.label, unit: column.unit, align: if column.kind == "number" { right } else { left })
}

#let _head-cell(head) = table.cell(fill: tint, align: bottom + head.align, stroke: (bottom: 0.7pt + accent), {
  set text(size: _head-size)
  set par(leading: 3.6pt)
  text(weight: "bold", fill: accent, head.label)
  if head.unit != "" { linebreak() + text(fill: muted, head.unit) }
})

#let _part(heads, lines, total, columns, widths) = {
  let is-whole = columns.len() == heads.len()
  let cells = ()
  for line in lines {
    if type(line) != array {
      cells.push(table.header(level: 2, repeat: false, table.cell(colspan: columns.len(), align: left, strong(line))))
    } else if is-whole {
      cells += line
    } else {
      for at in columns { cells.push(line.at(at)) }
    }
  }
  if total != none {
    cells.push(table.footer(
      repeat: false,
      ..columns.map(at => table.cell(stroke: (top: 0.7pt + accent, bottom: none), total.at(at))),
    ))
  }
  table(
    columns: widths,
    align: columns.map(at => heads.at(at).align),
    table.header(..columns.map(at => _head-cell(heads.at(at)))),
    ..cells,
  )
}

// `lines` are arrays of cells, one for each of `heads`; a line that is no array is a subheading.
// A table wider than `width` is split, and each part repeats the first `keys` columns. `widths` overrides that.
#let simple-table(heads, lines, total: none, keys: 1, width: text-width, widths: auto, small: false) = if lines.len() > 0 {
  let left-out = if brief { calc.max(lines.len() - _brief-rows, 0) } else { 0 }
  let lines = lines.slice(0, lines.len() - left-out)
  let total = if total != none { total.map(cell => if cell in (none, "") { "" } else { strong(cell) }) }
  set text(size: if small { _head-size } else { table-size })
  set par(leading: if small { 3.6pt } else { 4.2pt })
  set table(inset: table-inset + if small { (y: 3pt) }, stroke: (bottom: hairline, rest: none))
  let parts = if widths == auto { host.arrange(heads, lines + (total,), keys, width) } else {
    ((columns: range(heads.len()), widths: widths),)
  }
  for part in parts {
    block(breakable: lines.len() > _few-rows, _part(heads, lines, total, part.columns, part.widths))
  }
  if left-out > 0 { note(report-word("rows-left-out", count: left-out)) }
}

#let _checks(source) = source.columns.keys().filter(key => source.columns.at(key).kind == "check")

#let _cells(record, columns, checks) = {
  let line = ()
  for key in columns {
    let printed = record.text.at(key)
    line.push(if key in checks { verdict(record.value.at(key)) } else if key in record.assumed { emph(printed) } else { printed })
  }
  line
}

// A row's cells as they are printed: checks in colour, and in italics what filled a blank.
#let cells(source, record, columns) = _cells(record, columns, _checks(source))

// A table of the job with its own labels, units and decimals. `total` gives the last line's cells by column key.
#let data-table(source, columns: auto, records: auto, total: none, labels: (:), width: text-width) = if source != none {
  let columns = if columns == auto { printed-columns(source) } else { columns }
  let checks = _checks(source)
  let lines = (if records == auto { rows(source) } else { records }).map(record => _cells(record, columns, checks))
  let names = columns.position(key => key not in source.keys and key != source.parent)
  simple-table(
    columns.map(key => column-head(source, key) + if key in labels { (label: labels.at(key)) }),
    lines,
    total: if total != none { columns.map(key => total.at(key, default: "")) },
    keys: if names == none { 1 } else { calc.max(names, 1) },
    width: width,
  )
}
