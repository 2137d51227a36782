// Present radiators and their replacements in words. The report and the offer both print them.
#import "../lib.typ": *

#let _say = words("sections/radiators")
#let _whole-number = regex("\\d+")

#let _size(height, length) = {
  if height != "" and length != "" { return _say("size", height: height, length: length) }
  if length != "" { return _say("length", length: length) }
  if height != "" { _say("height", height: height) }
}

// As 22-600-1000 does.
#let _holds-size(name, sizes) = {
  let numbers = name.matches(_whole-number).map(found => found.text)
  let count(size, among) = among.filter(number => number == size).len()
  sizes.all(size => size == "" or count(size, numbers) >= count(size, sizes))
}

// A line should break before a size, not within it.
#let _with-whole-size(name) = name.replace(" × ", "\u{a0}×\u{a0}").replace(" mm", "\u{a0}mm")

// One side of a row of `radiator_change_results`: "present" or "new", as its columns begin.
// An id means nothing to a client, so the offer does without.
#let radiator-words(change, side, with-id: true) = {
  let cell(key) = change.text.at(side + "_" + key)
  let name = if cell("name") != "" { cell("name") } else if with-id { cell("type") } else { "" }
  // Catalogues write a size with no mark between the thousands.
  let sizes = ("height", "length").map(key => cell(key).replace("\u{a0}", ""))
  let size = if not _holds-size(name, sizes) { _size(..sizes) }
  let is-least = change.value.outcome == "replaced" and side == "new" and cell("type") == ""
  let rating = if name == "" and "" in sizes {
    _say(if is-least { "rated-at-least" } else { "rated" }, output: cell("rating"))
  }
  let parts = (if name == "" { _say("radiator") } else { _with-whole-size(name) }, size, rating)
  let count = if change.value.at(side + "_count") > 1 { cell("count") + "\u{a0}×\u{a0}" }
  count + parts.filter(part => part != none).join(", ")
}

// It was to go, but nothing was found to take its place.
#let lacks-replacement(change) = change.value.outcome == "kept" and change.value.status == "replace"
