// Charts and drawings. The program lays them out; the labels are set here, at the size that it measured.
#import "data.typ": host
#import "theme.typ": *
#import "blocks.typ": note
#import "words.typ": report-word

// The height that a figure's title takes.
#let title-height = 16pt

#let _paint(drawn) = block(width: drawn.width, height: drawn.height, breakable: false, {
  set text(size: 7.5pt, top-edge: 5.5pt, bottom-edge: -1.5pt)
  set align(left)
  place(image(drawn.shapes, format: "svg", width: drawn.width, height: drawn.height, fit: "stretch"))
  for label in drawn.labels {
    let body = text(fill: label.colour, label.text)
    place(dx: label.x, dy: label.y, if label.angle == 0deg { body } else { rotate(label.angle, body) })
  }
})

// A figure under its title, which `none` leaves out. It takes at most this width and height.
#let picture(item, width: text-width, height: auto, title: auto) = {
  let title = if title == auto { item.title } else { title }
  let height = if height != auto { height } else if item.wide { 440pt } else { 250pt }
  block(width: width, breakable: false, above: 14pt, below: 12pt, {
    if title != none { block(below: 8pt, text(size: 9pt, weight: "bold", title)) }
    let drawn = host.draw(item.handle, width, height)
    align(center, _paint(drawn))
    if drawn.labels-left-out > 0 { note(report-word("labels-left-out", count: drawn.labels-left-out)) }
  })
}

// The figures in rows of two; a wide one has a row to itself.
#let figure-rows(items) = {
  let lines = ()
  for item in items {
    let has-room = lines != () and lines.last().len() == 1 and not lines.last().first().wide
    if has-room and not item.wide { lines.last().push(item) } else { lines.push((item,)) }
  }
  lines
}

#let figure-row(items, height: auto) = if items.len() == 1 { picture(items.first(), height: height) } else {
  block(breakable: false, above: 14pt, below: 12pt, grid(
    columns: (half-width, half-width),
    column-gutter: gutter,
    ..items.map(item => picture(item, width: half-width, height: height)),
  ))
}

// Any number of figures, two abreast where they fit.
#let figures(items, height: auto) = for line in figure-rows(items) { figure-row(line, height: height) }
