// Small pieces of a page.
#import "theme.typ": *
#import "data.typ": input, result
#import "names.typ": has-names, name-of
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
  let figure = if is-estimate { "≈\u{a0}" } + item.text
  text(size: if figure.clusters().len() > 11 { 11pt } else { size }, weight: "bold", fill: accent, figure)
  text(size: 9pt, fill: accent, " " + item.unit)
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

// The rows that fail, by their names if their table or its parent has any.
#let _failing(failure) = {
  let own = result(failure.table)
  let source = if has-names(own) or own.parent-table == none { own } else { input(own.parent-table) }
  let names = failure.listed.map(item => name-of(source, item.id, otherwise: item.text)).join(", ")
  if failure.left-out == 0 { names } else { report-word("and-more", items: names, count: failure.left-out) }
}

// One of a section's `failures`: what is not met, where, and its cure.
#let failure-line(failure) = block(spacing: 6pt, {
  text(fill: bad, weight: "bold", report-word("not-met") + " ")
  failure.label
  if failure.listed != () { " – " + strong(_failing(failure)) }
  if failure.cure != none { linebreak() + text(fill: muted, failure.cure) }
})

// These failures, and how many of all `failed-count` failed checks they leave out.
#let failure-list(failures, failed-count) = {
  failures.map(failure-line).join()
  let left-out = failed-count - failures.map(failure => failure.count).sum()
  if left-out > 0 { note(report-word("more-failures", count: left-out)) }
}
