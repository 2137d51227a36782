// The terms, and the lines for both signatures.
#import "../lib.typ": *
#import "job.typ": *
#import "options.typ": has-options
#import "page.typ": is-long

// A few words before a colon, as in "Payment: within 14 days".
#let _subject = regex("^[^:.\n]{2,30}:\s")
// So many short terms fit on one page with the signatures.
#let _few-terms = 5
#let _room-to-sign = 40pt
#let _firm = data.firm.name

#let _term(words, stays-with-next) = {
  let subject = words.find(_subject)
  let body = if subject == none { words } else { strong(subject) + words.slice(subject.len()) }
  block(spacing: 7pt, breakable: is-long(words), sticky: stays-with-next and not is-long(words), body)
}

#let _line-to-sign(party, name) = grid.cell(stroke: (top: 0.5pt + muted), inset: (top: 5pt), {
  set text(size: 8pt)
  text(fill: muted, party)
  if name != "" { linebreak() + name }
})

// It names the price, since the signatures may stand on a page of their own.
#let _acceptance() = {
  if is-draft { return say("draft-acceptance") }
  let total = money(summary.value.total)
  let price = if charges-vat { say("with-vat", total: total) } else if is-reverse-charge {
    say("without-vat", total: total)
  } else { total }
  say(if has-options { "acceptance-with-options" } else { "acceptance" }, number: offer-number, price: price)
}

#let _signatures() = block(breakable: false, width: 100%, above: 24pt, grid(
  columns: (1fr, 1fr),
  column-gutter: 2 * gutter,
  say("farewell"),
  _acceptance(),
  grid.cell(colspan: 2, v(_room-to-sign)),
  _line-to-sign(say("for-supplier"), _firm),
  _line-to-sign(say("for-client"), detail("client")),
))

#let closing() = {
  let terms = rows(result("offer_term_results")).map(term => term.text.text)
  if terms != () { heading(say("terms")) }
  // The signatures take short terms with them to a new page, and of long ones the last.
  let are-short = terms.len() <= _few-terms and terms.all(term => not is-long(term))
  for (position, term) in terms.enumerate(start: 1) { _term(term, are-short or position == terms.len()) }
  _signatures()
}
