// For the electrician: each supply's circuits, phases and main breaker, and what is left to them.
#import "../lib.typ": *
#import "electrical-circuits/common.typ": *
#import "electrical-circuits/boards.typ": boards

#let _cards(all) = {
  let card(key) = (label: summary.columns.at(key).label, text: all.text.at(key), unit: summary.columns.at(key).unit)
  let controls = if all.value.contactors == 0 { card("thermostats") } else {
    (label: say("controls"), text: all.text.thermostats + " / " + all.text.contactors, unit: "")
  }
  let needed = rows(supplies).map(supply => supply.text.phases + " × " + supply.text.required_breaker).dedup()
  let main = if needed.len() == 1 and row(supplies).value.required_breaker != none {
    let label = if supplies.count == 1 { supplies.columns.required_breaker.label } else { say("main-of-each") }
    ((label: label, text: needed.first(), unit: "A"),)
  }
  headlines((card("connected_load"),) + main + (card("circuits"), controls))
}

#let _basis() = {
  let settings = input("circuit_settings")
  let (typed, project) = (row(settings), row(input("project")))
  say(
    "basis",
    voltage: quantity(input("project"), project, "supply_voltage"),
    loading: percent(typed.value.loading, decimals: 0),
    thermostat: quantity(settings, typed, "thermostat_rating"),
  )
}

// A line for each kind of supply: what to ask the network operator for.
#let _overview(all) = {
  let columns = ("connected_load", "circuits", "other_load", "design_current")
  let breakers = ("required_breaker",) + if supplies.columns.main_breaker.filled { ("main_breaker",) }
  let checks = if supplies.columns.main_breaker.filled { ("main_ok",) } else { () }
  let figures(supply) = cells(supplies, supply, columns) + breakers.map(key => rating(supply, key))
  let line(kind) = (supply-names(kind), str(kind.len())) + figures(kind.first()) + cells(supplies, kind.first(), checks)
  let breaker-head(key) = head(supplies.columns.at(key).label)
  let heads = (column-head(supplies, "id"), head(say("count"))) + columns.map(key => column-head(supplies, key))
  heads += breakers.map(breaker-head) + checks.map(key => head(say("verdict"), align: left))
  let total = (say("whole"), str(supplies.count), all.text.connected_load, all.text.circuits)
  heading(level: 2, supplies.label)
  simple-table(
    heads,
    alike(rows(supplies), supply => (figures(supply), supply.value.main_ok)).map(line),
    total: total + ("",) * (heads.len() - total.len()),
    keys: 2,
  )
  let currents = phase-keys.map(key => quantity(summary, all, key))
  note(say("overview", l1: currents.at(0), l2: currents.at(1), l3: currents.at(2)))
}

#let _left-out() = keep({
  heading(level: 2, say("left-out"))
  set text(size: 8.5pt)
  par(say("responsible"))
  let protection = if rows(circuits).any(is-mat) { "protection-of-mats" } else { "protection" }
  list(..("cables", protection, "control", "network").map(key => say("left-out-" + key)))
})

#let body(section) = {
  let all = row(summary)
  _cards(all)
  let sentences = (_basis(), say(if all.value.contactors > 0 { "switching" } else { "direct" }))
  let mats = rows(circuits).filter(is-mat)
  if mats != () { sentences.push(say(if mats.len() < circuits.count { "mats-and-panels" } else { "mats" })) }
  if mats.any(circuit => fellows(circuit).len() > 1) { sentences.push(say("mat-parts")) }
  if rows(circuits).any(needs-numbers) { sentences.push(say("numbers")) }
  par(text(size: 8.5pt, sentences.join(" ")))
  if supplies.count > 1 { _overview(all) }
  boards(section)
  _left-out()
}
