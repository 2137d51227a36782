// The circuits of each supply. Flats that differ only in their phases share one table.
#import "../../lib.typ": *
#import "common.typ": *

#let _rooms = input("rooms")
// The phases of so many circuits fit across the page.
#let _most-circuits-across = 12
// A longer table may run on to the next page.
#let _most-kept-lines = 16
// More kinds of supply than this get no charts.
#let _few-kinds = 4
// More kinds than this share one table, unless most supplies repeat others.
#let _most-sheets = if brief { _few-kinds } else { 12 }
// A sheet's heading names so many supplies.
#let _most-in-title = 3
// Left blank, for a cable's type and size in handwriting.
#let _cable-width = 56pt

#let _heads = (
  head(say("number"), align: left),
  column-head(circuits, "room"),
  column-head(circuits, "heaters"),
  head(say("load"), unit: "W"),
  column-head(circuits, "current"),
  head(circuits.columns.breaker.label),
  ..("phase", "thermostat", "contactor").map(key => head(circuits.columns.at(key).label, align: left)),
  head(say("cable"), align: left),
)
#let _phase-column = 6
#let _heaters-width = if rows(circuits).any(needs-numbers) { 3fr } else { 2fr }
#let _widths = (auto, 2fr, _heaters-width) + (auto,) * 6 + (_cable-width,)

#let _circuits-of(supply) = rows(circuits, supply: supply.value.id)

#let _phase(circuit) = if circuit.value.phase == none { "L1–L3" } else { "L" + circuit.text.phase }

#let _heaters(circuit) = {
  if is-mat(circuit) {
    let parts = fellows(circuit).len()
    return if parts == 1 { circuit.text.kind } else { say("mat-part", count: parts) }
  }
  let models = circuit.text.heaters.replace(" × ", "\u{a0}×\u{a0}")
  if needs-numbers(circuit) { say("numbered", heaters: models, numbers: circuit.text.plan_numbers) } else { models }
}

#let _line(circuit, room) = {
  let (value, cell) = (circuit.value, circuit.text)
  (
    cell.number,
    room,
    _heaters(circuit),
    cell.connected_load,
    cell.current,
    cell.poles + "\u{a0}×\u{a0}" + quantity(circuits, circuit, "breaker"),
    _phase(circuit),
    "T" + cell.thermostat,
    if value.contactor == none { "–" } else { "KM" + cell.contactor },
    "",
  )
}

#let _lines(supply) = _circuits-of(supply).map(circuit => _line(circuit, name-of(_rooms, circuit.value.room)))

// What a room is called in every like flat: its name, or the id that its copies start with.
#let _shared-name(id) = {
  let name = row(_rooms, id: id).value.at("name", default: none)
  if name == none { id.split("/").first() } else { name }
}

// The lines that hold for every like supply; `none` if they would not tell its rooms apart, or its phases are too many.
#let _shared-lines(supply) = {
  let records = _circuits-of(supply)
  if records.len() > _most-circuits-across { return none }
  let names = records.map(circuit => circuit.value.room).dedup().map(_shared-name)
  if names.dedup().len() < names.len() { return none }
  records.map(circuit => _line(circuit, _shared-name(circuit.value.room)))
}

#let _without-phase(line) = line.slice(0, _phase-column) + line.slice(_phase-column + 1)

#let _main-lines(supply) = {
  let figures = sheet-lines(supplies, supply, columns: ("imbalance", "other_load", "design_current"))
  let breaker(key) = (supplies.columns.at(key).label, strong(rating(supply, key)))
  let present = if supply.value.main_breaker != none {
    (breaker("main_breaker"),) + sheet-lines(supplies, supply, columns: ("main_ok",))
  }
  figures + (breaker("required_breaker"),) + present
}

#let _likeness(supply) = {
  let lines = if supplies.count > 1 { _shared-lines(supply) }
  if lines == none { return supply.value.id }
  let figures = ("phases", "imbalance", "other_load", "design_current", "required_breaker", "main_breaker", "main_ok")
  (lines.map(_without-phase), figures.map(key => supply.text.at(key)))
}

#let _used-phases(supply) = phase-keys.filter(key => supply.value.phases == 3 or supply.value.at(key) > 0)

#let _total(supply) = ("", say("whole"), "", supply.text.connected_load) + ("",) * (_heads.len() - 4)

#let _one-supply(supply) = {
  simple-table(_heads, _lines(supply), total: _total(supply), widths: _widths)
  let current(key) = (say("heating-in", phase: upper(key.slice(-2))), supply.text.at(key), "A")
  sheet(_used-phases(supply).map(current) + _main-lines(supply))
}

// A line for the supplies that have each circuit on the same phase.
#let _phase-table(kind) = {
  let phases(supply) = _circuits-of(supply).map(_phase) + phase-keys.map(key => supply.text.at(key))
  let numbers = _circuits-of(kind.first()).map(circuit => head(say("circuit", number: circuit.text.number), align: left))
  let heads = (column-head(supplies, "id"),) + numbers + ("L1", "L2", "L3").map(phase => head(phase, unit: "A"))
  lead-in(text(size: table-size, say("phases-by-supply")))
  simple-table(
    heads,
    alike(kind, phases).map(same => (supply-names(same),) + phases(same.first())),
    widths: (4fr,) + (1fr,) * (heads.len() - 1),
  )
}

#let _like-supplies(kind) = {
  let first = kind.first()
  let lines = _shared-lines(first).map(_without-phase)
  simple-table(_without-phase(_heads), lines, total: _without-phase(_total(first)), widths: _without-phase(_widths))
  _phase-table(kind)
  sheet(_main-lines(first))
}

#let _title(kind) = if supplies.count == 1 { say("circuits") } else if kind.len() <= _most-in-title {
  say("circuits-of", supply: kind.map(supply-name).join(", "))
} else { say("circuits-of-alike", supply: supply-name(kind.first()), count: kind.len()) }

// A large job of unlike supplies: one table, with a line above each supply's circuits.
#let _one-table() = {
  let lines = ()
  for supply in rows(supplies) {
    let currents = _used-phases(supply).map(key => upper(key.slice(-2)) + " " + quantity(supplies, supply, key))
    lines.push(say("supply-line", supply: supply-name(supply), currents: currents.join("; "), main: rating(supply, "required_breaker")))
    lines += _lines(supply)
  }
  heading(level: 2, say("circuits"))
  simple-table(_heads, lines, widths: _widths, small: true)
}

#let boards(section) = {
  let kinds = alike(rows(supplies), _likeness)
  if kinds.len() > _most-sheets and 2 * kinds.len() > supplies.count { return _one-table() }
  for kind in kinds {
    block(breakable: kind.first().value.circuits > _most-kept-lines or kind.len() > 100, above: 16pt, width: 100%, {
      heading(level: 2, _title(kind))
      if kind.len() == 1 { _one-supply(kind.first()) } else { _like-supplies(kind) }
    })
  }
  let charts = kinds.map(kind => figures-of(section.id, about: kind.first().value.id)).join()
  if kinds.len() <= _few-kinds { figures(charts, height: 150pt) }
}
