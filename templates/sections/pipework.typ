// Pipework: the pump's duty and the circuits' losses for the designer, then the fitter's sheets.
#import "../lib.typ": *
#import "../fitter/site.typ": card, sheets-left-out, site-intro, site-word
#import "pipework/common.typ": *
#import "pipework/tree.typ": tree-sheet
#import "pipework/balancing.typ": balancing-sheet
#import "pipework/plant.typ": plant-sheet
#import "pipework/bill.typ": bill-caveats, pipework-bill

// A chart of more circuits would run over pages.
#let _most-bars = 40

#let _figures = (
  "flow_temp",
  "return_temp",
  "heat",
  "water_flow",
  "network_loss",
  "pump_pressure",
  "pump_ok",
  "pipe_volume",
  "emitter_volume",
  "source_volume",
  "expansion_volume",
  "min_vessel_volume",
  "vessel_ok",
)

#let body(section) = {
  let all = row(summary)
  let headline(key) = card(summary, all, key) + (estimate: all.value.estimated and key in ("pump_head", "water_volume"))
  headlines(("pump_flow", "pump_head", "water_volume", "vessel_volume").map(headline))
  sheet(sheet-lines(summary, all, columns: _figures))
  note(say("index", circuit: destination(row(valves, id: all.value.index_circuit))))
  let losses = if valves.count <= _most-bars { figures-of(section.id, id: "circuit-losses") }
  figures(losses + figures-of(section.id, id: "system-curve"))
  if brief { sheets-left-out() } else {
    tree-sheet()
    balancing-sheet()
  }
  plant-sheet()
  heading(level: 2, site-word("materials"))
  site-intro(site-word("no-waste") + " " + bill-caveats())
  pipework-bill()
}
