// The water system as a whole: what makes the heat and the hot water, and how warm the floors and radiators run.
#import "../lib.typ": *
#import "job.typ": *

#let _label-width = 100pt

#let _source = row(stock-result("heat_source_results"))
#let _floors = row(stock-result("floor_heating_summary"))
#let _radiators = row(stock-result("radiator_system_results"))

#let _degrees(value) = with-unit(number(value, decimals: 0), unit("degC"))

// The design's line of this group whose item begins with one of these parts, or `none`.
#let _line-of(group, stems) = {
  rows(result("offer_line_results"), group: group).find(line => line.value.item.split(":").first() in stems)
}

#let _offered(line) = {
  let count = if line.value.quantity > 1 { count-of(line) + "\u{a0}×\u{a0}" }
  strong(count + description-of(line)) + scope-mark(line)
}

#let _sentences(..parts) = parts.pos().filter(part => part != none).join(linebreak())

// No method lists a backup, so the client must not take it for granted.
#let _in-frost() = {
  let (bivalence_temp, outdoor_temp, backup, backup_needed) = _source.value
  if backup == none { return }
  if bivalence_temp == none { return say("heats-alone", temp: _degrees(outdoor_temp)) }
  let power = with-unit(grouped(roughly(backup_needed)), unit("W"))
  say("backup-" + backup, temp: _degrees(bivalence_temp), power: power)
}

#let _heat-source() = {
  let line = _line-of("source", ("heat_pump", "boiler"))
  if _source == none or line == none { return }
  let shortfall = if _source.value.covered == false { text(fill: bad, say("source-short")) }
  _sentences(_offered(line), _in-frost(), shortfall)
}

#let _hot-water() = {
  let (line, system) = (_line-of("hot_water", ("cylinder", "water_heater")), row(stock-result("hot_water_results")))
  if system == none or line == none { return }
  let volume = with-unit(grouped(system.text.mixed_volume), unit("l"))
  _sentences(_offered(line), if system.value.cylinder_volume > 0 { say("mixed-water", volume: volume) })
}

#let _heated-floors() = if _floors != none and _floors.value.heated_area > 0 {
  let area = with-unit(grouped(number(_floors.value.heated_area, decimals: 0)), unit("m2"))
  let water = if _floors.value.flow_temp != none { " " + say("water-at", temp: _degrees(_floors.value.flow_temp)) }
  say("floor-area", area: area) + water
}

#let _radiator-water() = if _radiators != none and _radiators.value.nominal_output > 0 {
  let keeps-some = row(radiator-changes, outcome: "kept") != none
  say("water-at", temp: _degrees(_radiators.value.flow_temp)) + if keeps-some { " " + say("kept-not-charged") }
}

// The price rests on the present pipes serving, so the client must know if some will not.
#let _present-pipes() = {
  let sections = stock-result("pipe_section_results")
  if row(sections, kept: true) == none { return }
  let staying = say(if row(sections, kept: false) == none { "all-pipes-stay" } else { "some-pipes-stay" })
  _sentences(staying, if row(sections, kept: true, too_narrow: true) != none { text(fill: bad, say("pipes-too-narrow")) })
}

// Radiators alone need no such table: the rooms' table says it all.
#let whole-system() = {
  let parts = (source: _heat-source(), hot-water: _hot-water(), floors: _heated-floors())
  let pipes = _present-pipes()
  if parts.values().all(part => part == none) and pipes == none and rows(radiator-changes) == () { return }
  parts.insert("radiators", _radiator-water())
  parts.insert("pipes", pipes)
  let lines = for (key, part) in parts {
    if part != none { (text(fill: muted, say("system-" + key)), part) }
  }
  if lines != none { block(below: 14pt, table(columns: (_label-width, 1fr), align: left, ..lines)) }
}
