// Sets a figure that the program has laid out: its shapes, and its labels at the size that it measured.

#let paint(drawn) = block(width: drawn.width, height: drawn.height, breakable: false, {
  set text(size: 7.5pt, top-edge: 5.5pt, bottom-edge: -1.5pt)
  set align(left)
  place(image(drawn.shapes, format: "svg", width: drawn.width, height: drawn.height, fit: "stretch"))
  for label in drawn.labels {
    let body = text(fill: label.colour, label.text)
    place(dx: label.x, dy: label.y, if label.angle == 0deg { body } else { rotate(label.angle, body) })
  }
})
