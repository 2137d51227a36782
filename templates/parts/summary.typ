// One page for the client: the main figures, the main charts, and what fails.
#import "../lib.typ": *
#import "../components/words.typ": report-word

#let _most-cards = 12
#let _most-figures = 4
#let _most-failures = 5
// A row of figures cannot be read if it is lower than this.
#let _least-height = 120pt
#let _figure-margins = title-height + 14pt

#let _sections = data.sections
#let _headlines = _sections.map(section => section.headlines).flatten()
#let _warning-count = data.messages.filter(message => message.severity == "warning").len()

#let _main-figures() = {
  let cards = calc.min(_headlines.len(), _most-cards)
  headlines(_headlines.slice(0, cards))
  let line(item) = (item.label, if item.estimate { "≈\u{a0}" } + item.text, item.unit)
  sheet(_headlines.slice(cards).map(line))
  if _headlines.any(item => item.estimate) { note(report-word("estimates")) }
}

#let _verdicts(chapters) = {
  let count(key) = _sections.map(section => section.at(key)).sum(default: 0)
  let (checks, failed) = (count("check-count"), count("failed-count"))
  for section in _sections.filter(section => section.gap != none) {
    callout(colour: bad, strong(report-word("gap-in", method: section.title)) + " " + section.gap)
  }
  if failed > 0 {
    let failures = _sections.map(section => section.failures).flatten()
    let listed = failures.slice(0, calc.min(failures.len(), _most-failures))
    let rest = failed - listed.map(failure => failure.count).sum()
    callout(colour: bad, {
      block(below: 8pt, strong(report-word("checks-failed", failed: failed, count: checks)))
      listed.map(failure-line).join()
      if rest > 0 { note(report-word("more-failures", count: rest)) }
    })
  } else if checks > 0 {
    callout(colour: good, text(fill: good, "✓ ") + strong(report-word("checks-passed", count: checks)))
  }
  let messages = chapters.find(chapter => chapter.id == "messages")
  if _warning-count > 0 {
    note(if messages == none { report-word("warnings-in-workbook") } else {
      report-word("see-warnings", chapter: messages.number)
    })
  }
  if brief { note(report-word("brief")) }
}

#let _need(line) = {
  let width = if line.len() == 1 { text-width } else { half-width }
  calc.max(..line.map(item => host.draw(item.handle, width, 400pt).height)) + _figure-margins + 3pt
}

// One under the other if they fit; else the lowest are paired, and at worst the last are left to their chapters.
#let _arranged(items, room) = {
  let lines = items.chunks(1)
  while lines.filter(line => line.len() == 1).len() > 1 and lines.map(_need).sum() > room * 1.08 {
    let (a, b, ..) = lines.filter(line => line.len() == 1).sorted(key: _need)
    let pair = (a + b).sorted(key: item => item.handle)
    lines = lines.filter(line => line != b).map(line => if line == a { pair } else { line })
  }
  lines.slice(0, calc.clamp(calc.floor(room / (_least-height + _figure-margins)), 0, lines.len()))
}

// Low rows take what they need, and the others share the rest.
#let _fitted-figures(room) = {
  let items = _sections.map(section => figures-of(section.id).filter(item => item.summary)).flatten()
  let lines = _arranged(items.slice(0, calc.min(items.len(), _most-figures)), room)
  let heights = lines.map(_need)
  for (done, at) in range(lines.len()).sorted(key: at => heights.at(at)).enumerate() {
    heights.at(at) = calc.min(heights.at(at), room / (lines.len() - done))
    room -= heights.at(at)
  }
  for (line, height) in lines.zip(heights) { figure-row(line, height: height - _figure-margins) }
}

// `before` and `after` share the page.
#let summary(before, after, chapters) = context {
  let height-of(body) = measure(block(width: text-width, body)).height
  let top = before + heading(report-word("summary")) + _main-figures()
  let bottom = _verdicts(chapters) + after
  let taken = height-of(top) + height-of(bottom) + 12pt
  let charts = _fitted-figures(text-height - taken)
  top + charts + bottom
  // With no chart the page would be all but empty, so the first chapter starts on it.
  if chapters != () and charts != none { pagebreak(weak: true) }
}
