// Small pieces of a page.
#import "theme.typ": *
#import "data.typ": figure-and-unit
#import "words.typ": report-word

// Stays on one page. It must be shorter than a page.
#let keep(body) = block(breakable: false, width: 100%, above: 14pt, body)

// Small print.
#let note(body) = block(above: 6pt, text(size: 8pt, fill: muted, body))

// A paragraph that stays with what follows it.
#let lead-in(body) = block(sticky: true, body)

// Two blocks, each `half-width` wide.
#let side-by-side(left, right) = grid(columns: (half-width, half-width), column-gutter: gutter, left, right)

#let callout(body, colour: accent) = block(
  width: 100%,
  fill: colour.lighten(94%),
  stroke: (left: 2pt + colour),
  inset: (x: 9pt, y: 7pt),
  text(size: 9pt, body),
)

#let _subscript = `_([\p{L}\d]+(?:,[\p{L}\d]+)*)`
#let _bracketed-power = `\^\(((?:[^()]|\([^()]*\))*)\)`
#let _plain-power = `\^([−-]?(?:\d+(?:[.,]\d+)?|\p{L}+))`
#let _script = regex((_subscript, _bracketed-power, _plain-power).map(pattern => pattern.text).join("|"))

// An equation in plain text, with `R_ins` as a subscript and `Re^0.8` or `x^(1/3)` as a superscript.
#let formula(written) = {
  let done = 0
  for found in written.matches(_script) {
    let (low, group, high) = found.captures
    written.slice(done, found.start)
    if low != none { sub(typographic: false, size: 0.75em, low) } else {
      super(typographic: false, size: 0.75em, if group != none { group } else { high })
    }
    done = found.end
  }
  written.slice(done)
}

#let _passed = text(fill: good, "✓\u{a0}" + report-word("passed"))
#let _failed = text(fill: bad, weight: "bold", "✗\u{a0}" + report-word("failed"))

// A check's result in colour and in words; nothing for `none`.
#let verdict(passed) = if passed == none { "" } else if passed { _passed } else { _failed }

#let _card(item, size) = {
  let is-estimate = item.at("estimate", default: false)
  let (figure, unit) = figure-and-unit(item.text, item.unit)
  let figure = if is-estimate { "≈\u{a0}" } + figure
  text(size: if figure.clusters().len() > 11 { 11pt } else { size }, weight: "bold", fill: accent, figure)
  text(size: 9pt, fill: accent, if type(unit) == str and unit.starts-with("/") { unit } else { " " + unit })
  block(above: 6pt, text(size: 8pt, fill: muted, item.label + if is-estimate { " (" + report-word("estimate") + ")" }))
}

// Main figures as cards. Each item has a `label`, a `text` and a `unit`, and may be an `estimate`.
#let headlines(items) = if items.len() > 0 {
  let lines = calc.ceil(items.len() / 4)
  let across = calc.max(calc.ceil(items.len() / lines), 3)
  block(breakable: false, sticky: true, above: 14pt, grid(
    columns: (1fr,) * across,
    gutter: 5pt,
    ..items.map(item => grid.cell(fill: tint, inset: (x: 8pt, y: 9pt), _card(item, 16pt))),
  ))
}

// One of the `failures` of the data or of a section: what is wrong, its cure, and the other rows that fail alike.
#let failure-line(failure) = {
  let weight = if failure.essential { "bold" } else { "regular" }
  block(spacing: 8pt, grid(columns: (11pt, 1fr), text(fill: bad, weight: "bold", "✗"), {
    text(weight: weight, failure.text)
    if failure.cure != none { linebreak() + text(fill: muted, failure.cure) }
    if failure.also != none { linebreak() + text(weight: weight, failure.also) }
  }))
}

// These failures, and how many of all `failed-count` failed checks they leave out.
#let failure-list(failures, failed-count) = {
  failures.map(failure-line).join()
  let left-out = failed-count - failures.map(failure => failure.count).sum()
  if left-out > 0 { note(report-word("more-failures", count: left-out)) }
}
