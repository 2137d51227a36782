// What the results rest on: filled-in values, library rows, warnings and the methods.
#import "../lib.typ": *
#import "../components/words.typ": report-word
#import "annex.typ": has-caveats-on-values
#import "section.typ": basis-of, described-sections, labelled, small-print
#import "statements.typ": has-statement

#let _assumptions = data.assumptions
#let _from-libraries = data.inputs.values().filter(source => source.libraries != ())
#let _messages = data.messages
#let _sections = described-sections.filter(section => {
  section.equations != () or section.validity != "" or basis-of(section) != ""
})

// A value that more rows took gives their number, and not their names.
#let _most-names = 6
// A message that is given on more rows is printed once, and their names are spelled out in so many letters.
#let _most-repeats = 2
#let _letters-of-rows = 200

#let has-assumptions = _assumptions != () or _from-libraries != ()
#let has-libraries = _from-libraries != ()
#let has-messages = _messages != ()
#let has-methods = _sections != ()

#let _value(value) = {
  let which = if value.count > _most-names { report-word("row-count", count: value.count) } else { value.rows }
  value.text + if which != none { text(fill: muted, " (" + which + ")") }
}

#let _capitalised(words) = upper(words.first()) + words.slice(words.first().len())

#let _values(entry) = {
  let values = entry.values.map(_value)
  if entry.left-out > 0 { values.push(report-word("more-values", count: entry.left-out)) }
  values.join("; ")
}

// Constant defaults need no explaining, so they are run together, a paragraph for each table.
#let _constants(entries) = if entries != () {
  heading(level: 3, report-word("constants"))
  set text(size: 8pt)
  set par(leading: 4.4pt, spacing: 7pt)
  for key in entries.map(entry => entry.table).dedup() {
    let items = entries.filter(entry => entry.table == key).map(entry => entry.label + ":\u{a0}" + _values(entry))
    par(text(fill: accent, weight: "bold", input(key).label + ". ") + items.join("\u{a0}· "))
  }
}

#let _explained(entries) = if entries != () {
  heading(level: 3, report-word("explained"))
  let (lines, last) = ((), (table: none, column: none))
  for entry in entries {
    if entry.table != last.table { lines.push(input(entry.table).label) }
    let is-repeat = (entry.table, entry.column) == (last.table, last.column)
    let source = if entry.basis == "" { report-word("origin-" + entry.origin) } else { _capitalised(entry.basis) }
    lines.push((if is-repeat { text(fill: muted, entry.label) } else { entry.label }, _values(entry), source))
    last = entry
  }
  let heads = ("quantity", "value-used", "basis").map(key => head(report-word(key), align: left))
  simple-table(heads, lines, widths: (21fr, 28fr, 51fr), small: true)
}

#let _defaults() = {
  let is-constant(entry) = entry.origin == "default" and entry.source == ""
  let pointer = if has-caveats-on-values { " " + report-word("values-in-annex") }
  lead-in(text(fill: muted, report-word("assumptions-intro") + pointer))
  _constants(_assumptions.filter(is-constant))
  _explained(_assumptions.filter(entry => not is-constant(entry)))
}

// What filled a library row's blanks is among the assumed values.
#let _as-typed(record) = {
  for key in record.assumed { record.text.at(key) = "" }
  record
}

#let assumptions() = {
  if _assumptions != () { _defaults() }
  for source in _from-libraries {
    for library in source.libraries {
      let records = host.rows(source.handle, (:), library)
      let is-typed(key) = records.any(record => record.value.at(key) != none and key not in record.assumed)
      heading(level: 3, report-word("from-library", table: source.label, library: library))
      auto-table(source, columns: source.columns.keys().filter(is-typed), records: records.map(_as-typed))
    }
  }
}

// A name that is a number counts only after a quotation mark, or “14/h” in room 4 would pass for “15/h” in room 5.
#let _without-name(words, name) = {
  if regex("^[0-9.,]+$") in name { words.replace("“" + name, "").replace("„" + name, "") } else { words.replace(name, "") }
}

// What a message says, but for the name of its row.
#let _gist(message) = {
  let words = if message.row == none { message.text } else { _without-name(message.text, message.row) }
  (message.severity, message.method, words, message.hint)
}

// Messages that differ only in their rows, as those on copies of a room, share a line.
#let _message-line((message, ..others)) = {
  let rows = others.map(other => other.row)
  let likewise = if rows != () { " " + with-whole-ids(report-word("likewise", rows: short-list(rows, letters: _letters-of-rows))) }
  (
    text(fill: if message.severity == "note" { muted } else { bad }, message.severity-text),
    (message.row, message.cell).filter(part => part != none).join("\n", default: ""),
    [#message.text] + if message.hint != none { text(fill: muted, " " + message.hint) } + likewise,
  )
}

#let messages() = {
  let is-repeated(group) = {
    let named = group.filter(message => message.row != none)
    group.len() > _most-repeats and alike(named, message => message.row).len() == group.len()
  }
  let groups = alike(_messages, _gist).map(group => if is-repeated(group) { (group,) } else { group.chunks(1) })
  let heads = ("severity", "place", "message").map(key => head(report-word(key), align: left))
  simple-table(heads, groups.join().map(_message-line), widths: (11fr, 17fr, 72fr))
}

#let _method(section) = small-print({
  heading(level: 3, section.title)
  if section.equations != () {
    let line(equation) = (formula(equation.formula), text(fill: muted, formula(equation.meaning)))
    set table(columns: (43fr, 57fr), inset: (x: 4pt, y: 3.2pt), stroke: (y: hairline, x: none))
    block(spacing: 6pt, breakable: section.equations.len() > 10, table(..section.equations.map(line).flatten()))
  }
  labelled("cited", basis-of(section))
  labelled("validity", section.validity)
})

// The last method or two stay with `closing`, which would look lost on a page of its own.
#let methods(closing) = {
  if described-sections.any(has-statement) { lead-in(text(fill: muted, report-word("methods-in-annex"))) }
  let entries = _sections.map(_method)
  let is-slight = entries.len() > 1 and _sections.last().validity == ""
  let kept = if is-slight { 2 } else { 1 }
  entries.slice(0, -kept).join()
  let end = entries.slice(-kept).join() + closing
  context if measure(end, width: text-width).height < 0.7 * text-height { keep(end) } else { end }
}
