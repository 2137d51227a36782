// After the signature, in the name of the program's makers: where the methods and the built-in values come from.
#import "../lib.typ": *
#import "../components/words.typ": report-word
#import "page.typ": footer
#import "section.typ": described-sections, labelled, small-print
#import "statements.typ": has-statement, stated-keys

#let _program = data.program
// With all of these hidden, nothing is printed that a reservation could be about.
#let _is-due = ("sections", "assumptions", "methods").any(is-shown)
#let _sections = if _is-due { described-sections.filter(has-statement) } else { () }
#let _caveats = if _is-due { data.caveats } else { () }

#let has-annex = _sections != () or _caveats != ()
#let has-caveats-on-values = _caveats != ()

#let _statement(section) = small-print({
  heading(level: 3, section.title)
  if not section.stock { par(text(fill: muted, report-word("by-plugin", plugin: section.plugin))) }
  for caveat in section.caveats { par(caveat) }
  for key in stated-keys(section) { labelled(key, section.at(key)) }
})

#let _values() = {
  heading(level: 3, report-word("built-in-values"))
  let line(group) = (group.first().quantities.join("; "), group.map(caveat => caveat.text).join("\n"))
  let heads = ("quantity", "origin").map(key => head(report-word(key), align: left))
  simple-table(heads, alike(_caveats, caveat => caveat.quantities).map(line), widths: (30fr, 70fr), small: true)
}

// Its pages bear the program's name in place of the firm's.
#let annex() = if has-annex {
  set page(footer: footer(report-word("annex-foot", program: _program)))
  heading(report-word("annex"))
  callout(strong(report-word("annex-by", program: _program)) + " " + report-word("annex-intro"))
  for section in _sections { _statement(section) }
  if has-caveats-on-values { _values() }
}
