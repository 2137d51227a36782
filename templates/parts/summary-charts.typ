// Fits the summary's charts into the height that its page has left.
//
// A "line" is an array of the one or two charts that stand abreast.
// 1. Each chart starts on a line of its own. That of the heat sources comes first, and keeps its line.
// 2. While the lines are too high together, the two lowest single charts are put side by side.
// 3. Lines that would be too low to read are left to their chapters.
// 4. The height is shared out.
#import "../lib.typ": *
#import "../components/storeys.typ": summary-plans

#let _most-charts = 4
// A chart cannot be read if it is lower than this.
#let _least-height = 120pt
// Offered this much, a chart takes only the height that it wants.
#let _ample-height = 400pt
// What a line takes beside its charts: their title, and the space above it.
#let _line-margins = title-height + 14pt
// A chart that is given exactly its own height might shrink for a rounding error.
#let _slack = 3pt
// Charts are squeezed by up to 8 % before any are paired, which halves their width.
#let _bearable-excess = 1.08

#let _sections = data.sections

// What each heat source would cost, which a client looks for first.
#let _leading = figures-of("heat-source", id: "annual_cost").filter(chart => chart.summary)

// Those that the methods have marked for the summary. After the leading one, they are in the methods' order.
#let _marked-charts() = {
  let all = _sections.map(section => figures-of(section.id)).flatten()
  // A storey's plan shows the heaters already.
  let repeated = if summary-plans == () { () } else { figures-of("panel-sizing", id: "plan") }
  // It shows the rooms' loads too, so their chart makes room for the leading one.
  if summary-plans != () and _leading != () { repeated += figures-of("heat-loss", id: "rooms") }
  let placed = (_leading + repeated).map(chart => chart.handle)
  at-most(_most-charts, _leading + all.filter(chart => chart.summary and chart.handle not in placed))
}

#let _wanted-height(line) = {
  let width = if line.len() == 1 { text-width } else { half-width }
  let heights = line.map(chart => host.draw(chart.handle, width, _ample-height).height)
  calc.max(..heights) + _line-margins + _slack
}

#let _singles(lines) = lines.filter(line => line.len() == 1 and line != _leading)

#let _is-too-high(lines, room) = lines.map(_wanted-height).sum() > room * _bearable-excess

// The pair takes the place of the lowest chart. Within it, the two keep the methods' order.
#let _with-lowest-two-paired(lines) = {
  let (lowest, second-lowest, ..) = _singles(lines).sorted(key: _wanted-height)
  let pair = (lowest + second-lowest).sorted(key: chart => chart.handle)
  for line in lines {
    if line == lowest { (pair,) } else if line != second-lowest { (line,) }
  }
}

#let _arranged(charts, room) = {
  let lines = charts.map(chart => (chart,))
  while _singles(lines).len() >= 2 and _is-too-high(lines, room) {
    lines = _with-lowest-two-paired(lines)
  }
  let readable-lines = calc.floor(room / (_least-height + _line-margins))
  at-most(calc.max(readable-lines, 0), lines)
}

// From the lowest line up, each gets what it wants, or an equal share of what is left if that is less.
#let _shared-out(wanted, room) = {
  let given = wanted
  let lines-left = wanted.len()
  for position in range(wanted.len()).sorted(key: position => wanted.at(position)) {
    given.at(position) = calc.min(wanted.at(position), room / lines-left)
    room -= given.at(position)
    lines-left -= 1
  }
  given
}

// `none` if no chart is marked, or none fits.
#let summary-charts(room) = {
  let lines = _arranged(_marked-charts(), room)
  let heights = _shared-out(lines.map(_wanted-height), room)
  for (line, height) in lines.zip(heights) {
    figure-row(line, height: height - _line-margins)
  }
}
