// For the client: any floor plans, the main figures, the main charts, and what fails.
#import "../lib.typ": *
#import "../components/words.typ": report-word
#import "../components/storeys.typ": summary-plans
#import "annex.typ": has-annex
#import "summary-cards.typ": other-headlines, summary-cards
#import "summary-charts.typ": summary-charts

// Measuring a part leaves out the space between it and the charts.
#let _space-between-parts = 12pt
#let _charts-after-plans = 380pt
// Higher text before or after the summary runs on, and takes no room from its charts and plans.
#let _most-before = 0.3 * text-height
#let _most-after = 0.5 * text-height

#let _sections = data.sections
#let _headlines = data.headlines
#let _check-count = data.check-count
#let _failed-count = data.failed-count
#let _failures = data.failures
#let _remarks = if has-annex { data.plain-remarks } else { data.remarks }
#let _has-warnings = data.messages.any(message => message.severity == "warning")

#let _headline-line(headline) = {
  let figure = if headline.estimate { "≈\u{a0}" + headline.text } else { headline.text }
  (headline.label, figure, headline.unit)
}

#let _main-figures() = {
  headlines(summary-cards)
  sheet(other-headlines.map(_headline-line))
  if _headlines.any(headline => headline.estimate) { note(report-word("estimates")) }
}

// A box for each method that gave no results.
#let _gaps() = {
  for section in _sections {
    if section.gap != none {
      callout(colour: bad, strong(report-word("gap-in", method: section.title)) + " " + section.gap)
    }
  }
}

// One box for all design checks, and none if the job has no check.
#let _checks() = {
  if _failed-count > 0 {
    callout(colour: bad, {
      block(below: 8pt, strong(report-word("checks-failed", failed: _failed-count, count: _check-count)))
      failure-list(_failures, _failed-count)
    })
  } else if _check-count > 0 {
    callout(colour: good, text(fill: good, "✓ ") + strong(report-word("checks-passed", count: _check-count)))
  }
}

// Where to read the warnings: in their chapter, unless the firm hides it.
#let _pointer-to-warnings(chapters) = {
  let chapter = chapters.find(chapter => chapter.id == "messages")
  if chapter == none {
    note(report-word("warnings-in-workbook"))
  } else {
    note(report-word("see-warnings", chapter: chapter.number))
  }
}

#let _verdicts(chapters) = {
  if _remarks != () { callout(_remarks.join(linebreak())) }
  _checks()
  if _has-warnings { _pointer-to-warnings(chapters) }
  if brief { note(report-word("brief")) }
}

#let _height-of(body) = measure(block(width: text-width, body)).height

// `before` and `after` share the page. The words are measured first, and the charts get the height that is left.
#let _one-page(before, after, chapters) = {
  let top = before + _main-figures()
  let runs-on = _height-of(after) > _most-after
  let bottom = _gaps() + _verdicts(chapters) + if not runs-on { after }
  let taken = _height-of(top) + _height-of(bottom) + _space-between-parts
  let charts = summary-charts(text-height - taken)
  top + charts + bottom
  // With no chart the page would be all but empty, so the first chapter starts on it.
  if runs-on { after } else if chapters != () and charts != none { pagebreak(weak: true) }
}

// Plans may fill the first page, whose reader must not miss a failure.
#let _failures-ahead() = if _failed-count > 0 {
  let failed = report-word("checks-failed", failed: _failed-count, count: _check-count)
  callout(colour: bad, strong(failed + ".") + " " + words("sections/floor-plan")("failures-follow"))
}

// The plans take the room that they need, and the rest follows on.
#let _with-plans(before, after, chapters) = {
  let top = before + _gaps() + _failures-ahead()
  top + plans(summary-plans, taken: _height-of(top))
  _main-figures() + _verdicts(chapters) + summary-charts(_charts-after-plans) + after
}

#let summary(before, after, chapters) = context {
  let runs-on = _height-of(before) > _most-before
  if runs-on { before + pagebreak(weak: true) }
  let opening = if not runs-on { before } + heading(report-word("summary"))
  if summary-plans == () { _one-page(opening, after, chapters) } else { _with-plans(opening, after, chapters) }
}
