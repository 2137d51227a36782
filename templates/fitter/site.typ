// What the fitter's sheets are made of. They stand in the report, and in larger type in a PDF of their own.
#import "../lib.typ": *
#import "../components/words.typ": report-word

#let site-word = words("fitter/words")

// Whether this is the fitter's own PDF.
#let is-alone = data.document != none and data.document.key == "fitter"
#let site-size = if is-alone { 11pt } else { 9pt }
#let _small = site-size - 1.5pt
// A table's line is high enough to write in.
#let _padding = if is-alone { 6pt } else { 4.5pt }
#let _pen = 0.6pt + muted
// A shorter table is not split between pages.
#let _few-lines = 8
// A longer name is cut short at the head of a page, and stands whole in the heading.
#let _longest-in-header = 60
#let _longest-mark = 24

// A firm's plugin may have other tables under the same keys, so only a stock method counts.
#let has-results(method) = data.sections.any(section => section.stock and section.id == method and section.gap == none)

#let _rooms = input("rooms")
#let room-name(id) = name-of(_rooms, id)

#let _radiator-types = input("radiator_types")

// A type of radiator by its name, else by its id. A size in it stays on one line.
#let radiator-name(id) = {
  let kind = row(_radiator-types, id: id)
  let name = if kind == none { id } else if kind.value.name == none { kind.text.id } else { kind.text.name }
  name.replace(" × ", "\u{a0}×\u{a0}").replace(" mm", "\u{a0}mm")
}

#let _project = input("project")

// The antifreeze that the design counts on, in words; `none` for plain water.
#let antifreeze() = {
  let project = row(_project)
  let share = project.value.at("glycol_share", default: none)
  if share not in (none, 0) { site-word("glycol", glycol: project.text.glycol, share: percent(share, decimals: 0)) }
}

// A second line in a cell.
#let aside(body, fill: muted) = linebreak() + text(size: _small, fill: fill, body)

// A second line that tells of a failed check.
#let alarm(body) = aside(fill: bad, strong("✗\u{a0}" + body))

// The figure that the fitter sets.
#let to-set(body) = text(size: site-size + 1.5pt, weight: "bold", body)

#let tick-box = box(width: site-size, height: 0.7 * site-size, outset: (y: 0.15 * site-size), stroke: _pen)

// A name where it only repeats one that stands whole elsewhere.
#let shortened(words, most: _longest-in-header) = {
  let letters = words.replace("\n", " ").clusters()
  if letters.len() > most { letters.slice(0, most).join().trim() + "…" } else { letters.join(default: "") }
}

#let _mark(key) = if data.at(key) != "" { report-word(key) + ":\u{a0}" + shortened(data.at(key), most: _longest-mark) }
#let _in-a-line(..parts) = parts.pos().filter(part => part not in (none, "")).join(" · ")

// The job, its number, its revision and the date, for a label that is cut out.
#let job-lines = aside(shortened(data.title)) + aside(_in-a-line(_mark("job-number"), _mark("revision"), data.date))

// Each page of a loose sheet tells its job, its subject, its revision and its date.
#let _header(title) = {
  set text(size: 9pt)
  let subject = strong(shortened(data.title)) + " · " + shortened(title)
  grid(columns: (1fr, auto), column-gutter: gutter, align: bottom, subject, _in-a-line(_mark("revision"), data.date))
}

// One sheet. In the report it runs on from the text before it, unless it wants its `own-page` there too.
#let site-sheet(title, body, own-page: false) = if is-alone {
  page(header: _header(title), heading(title) + body)
} else {
  if own-page { pagebreak(weak: true) }
  heading(level: 2, title)
  body
}

// A heading within a sheet.
#let site-heading(title) = heading(level: if is-alone { 2 } else { 3 }, title)

#let site-text(body) = block(text(size: site-size - 0.5pt, body))

// The same, kept with what follows.
#let site-intro(body) = lead-in(text(size: site-size - 0.5pt, body))

// Sentences as a list; `none` is left out.
#let site-list(..sentences) = site-text(list(spacing: 7pt, ..sentences.pos().filter(sentence => sentence != none)))

#let site-warning(body) = callout(colour: bad, text(size: site-size - 0.5pt, body))

// A failed check, in a sentence.
#let site-failure(sentence) = site-warning(strong("✗ " + sentence))

// A card for `site-cards` from a row's cell.
#let card(source, record, key, label: auto) = (
  label: if label == auto { source.columns.at(key).label } else { label },
  text: record.text.at(key),
  unit: source.columns.at(key).unit,
)

// As `headlines`, with labels in the sheets' type size.
#let site-cards(items) = block(breakable: false, sticky: true, above: 12pt, below: 12pt, grid(
  columns: (1fr,) * items.len(),
  gutter: 5pt,
  ..items.map(item => grid.cell(fill: tint, inset: (x: 8pt, y: 9pt), {
    text(size: site-size + 7pt, weight: "bold", fill: accent, item.text)
    text(size: site-size, fill: accent, " " + item.unit)
    block(above: 7pt, text(size: _small, item.label))
  })),
))

// A column of `site-table`. One that is `written-in` is ruled off for the fitter's pen.
#let site-column(label, width, unit: "", align: right, written-in: false) = (
  head(label, unit: unit, align: align) + (width: width, written-in: written-in)
)

#let _head-cell(column) = table.cell(fill: tint, align: bottom + column.align, stroke: (bottom: 0.7pt + accent), {
  set text(size: _small - 0.5pt)
  text(weight: "bold", fill: accent, column.label)
  if column.unit != "" { linebreak() + column.unit }
})

// Text that follows numbers is set off from them.
#let _left-inset(columns, at) = if at > 0 and columns.at(at).align == left and columns.at(at - 1).align == right { 10pt } else { 5pt }

// `lines` are arrays of cells. The table is never split across, so its columns bring their widths.
#let site-table(columns, lines) = if lines != () {
  set text(size: site-size)
  set par(leading: 0.45 * site-size)
  set table.cell(breakable: false)
  let rule = if is-alone { 0.4pt + muted } else { hairline }
  let strokes = columns.map(column => if column.written-in { (bottom: rule, x: rule) } else { (bottom: rule) })
  block(breakable: lines.len() > _few-lines, table(
    columns: columns.map(column => column.width),
    align: columns.map(column => column.align + horizon),
    inset: range(columns.len()).map(at => (left: _left-inset(columns, at), right: 5pt, y: _padding)),
    stroke: strokes,
    table.header(..columns.map(_head-cell)),
    ..lines.join(),
  ))
}

// Lines of `(label, figure)`.
#let site-figures(lines) = {
  set text(size: site-size)
  table(
    columns: (1fr, auto),
    align: (left + horizon, right + horizon),
    inset: (x: 0pt, y: 5pt),
    stroke: (bottom: hairline, rest: none),
    ..lines.join(),
  )
}

// Lines to write on, side by side, each over its label.
#let blanks(..labels) = block(breakable: false, above: 27pt, grid(
  columns: (1fr,) * labels.pos().len(),
  column-gutter: 12pt,
  ..labels.pos().map(label => grid.cell(stroke: (top: _pen), inset: (top: 4pt), text(size: _small, label))),
))

// The end of a sheet on which something is set: its `notes`, then lines for these readings and to sign.
// They stay together, so that no signature stands alone on a page.
#let sign-off(notes, readings: (), is-signed: is-alone) = block(breakable: false, width: 100%, {
  site-list(..notes)
  if readings != () { blanks(..readings) }
  if is-signed { blanks(site-word("set-by"), site-word("date"), site-word("signature")) }
})

// What a brief report prints in place of the sheets.
#let sheets-left-out() = note(site-word("left-out"))

// A pipe as it is ordered: 16 × 2.
#let by-wall(diameter, wall) = number(diameter) + "\u{a0}×\u{a0}" + number(wall)

// A bill. Each line has an `item`, what `kind` of it, and a `figure` with its `unit`; and may have a figure `to-buy`.
#let site-bill(lines) = {
  let has-kept = lines.any(line => line.at("to-buy", default: line.figure) != line.figure)
  let columns = (
    site-column(site-word("item"), 2fr, align: left),
    site-column(site-word("kind"), 3fr, align: left),
    site-column(site-word("quantity"), auto),
  )
  if has-kept { columns.push(site-column(site-word("to-buy"), auto)) }
  columns.push(site-column("", auto, align: left))
  let printed(line) = {
    let figures = if has-kept { (line.figure, line.at("to-buy", default: line.figure)) } else { (line.figure,) }
    (upper(line.item.first()) + line.item.slice(line.item.first().len()), line.kind) + figures + (line.unit,)
  }
  site-table(columns, lines.map(printed))
}
