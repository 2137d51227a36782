// The job's own paragraphs. They are strings, so nothing in them is run as markup.
#import "../lib.typ": data

#let _paragraphs = data.at("paragraphs", default: ())
#let _blank-line = regex("\n\s*\n")

// Those at a place; `method` is the chapter's id for "start" and "end".
#let paragraphs-at(place, method: none) = _paragraphs.filter(item => item.place == place and item.method == method)

// Those that are meant for a chapter that the report does not have.
#let homeless-paragraphs(chapter-ids) = _paragraphs.filter(item => item.method != none and item.method not in chapter-ids)

// With `sticky`, their last lines stay with what follows.
#let print-paragraphs(items, level: 2, sticky: false) = for (number, item) in items.enumerate(start: 1) {
  if item.heading != "" { heading(level: level, item.heading) } else { v(14pt, weak: true) }
  let (..first-parts, last-part) = item.text.split(_blank-line)
  for part in first-parts { par(part) }
  block(sticky: sticky and number == items.len(), par(last-part))
}
