// For the plant room: the pump's duty, that of each mixing unit, and the label for the vessel.
#import "../../lib.typ": *
#import "../../fitter/site.typ": *
#import "common.typ": *

#let _label-width = if is-alone { 140mm } else { 120mm }

#let _pump(all) = {
  site-heading(say("pump"))
  let temps = (label: say("temps"), text: all.text.flow_temp + " / " + all.text.return_temp)
  let duty = ("flow", "head", "pressure").map(name => card(summary, all, "pump_" + name, label: say(name)))
  site-cards(duty + (temps + (unit: unit("degC")),))
  if all.value.pump_ok == false { site-failure(say("pump-short", available: amount("available_pressure"))) }
  site-list(
    if all.value.source_loss > 0 { say("with-source", loss: amount("source_loss")) } else { say("without-source") },
    if all.value.pump_ok == true { say("pump-suffices", available: amount("available_pressure")) },
    if all.value.estimated { say("duty-estimated") },
    if all.value.pump_ok != false { say("set-to-duty") },
    say("source-first"),
  )
}

#let _mixing-units() = {
  let units = rows(valves, kind: "mixed_manifold")
  if units == () { return }
  let keys = ("own_flow_temp", "own_flow", "own_pressure", "own_head")
  let figures(valve) = keys.map(key => valve.text.at(key))
  let kinds = if is-alone { units.chunks(1) } else { alike(units, figures) }
  let line(kind) = (strong(short-list(kind.map(valve => valve.text.manifold))),) + figures(kind.first())
  let labels = (say("mixed-temp"), say("flow"), say("pressure"), say("head"))
  let columns = keys.zip(labels).map(((key, label)) => site-column(label, 26mm, unit: valves.columns.at(key).unit))
  site-heading(say("mixing-units"))
  site-intro(say("mixing-intro"))
  site-table((site-column(say("manifolds"), 1fr, align: left),) + columns, kinds.map(line))
}

// The columns of the label's pressures: in the tenths that a gauge shows, unless the vessel is too tight for rounding.
#let _pressure-keys(all) = if all.value.gauge_precharge != none {
  ("gauge_precharge", "gauge_min_fill", "gauge_max_fill", "gauge_final_pressure")
} else {
  ("precharge", "min_fill_pressure", "max_fill_pressure", "final_pressure")
}

#let _label-lines(all) = {
  let (precharge, min-fill, max-fill, final) = _pressure-keys(all)
  let fill = if all.value.at(min-fill) == none { "–" } else if all.text.at(min-fill) == all.text.at(max-fill) {
    amount(max-fill)
  } else { all.text.at(min-fill) + "–" + amount(max-fill) }
  (
    (say("volume"), to-set(amount("vessel_volume"))),
    (say("precharge"), to-set(amount(precharge))),
    (say("cold-fill"), to-set(fill)),
    (say("hot-limit", temp: amount("max_temp")), amount(final)),
    (summary.columns.safety_valve.label, amount("safety_valve")),
    (summary.columns.water_volume.label, amount("water_volume")),
    (say("filling"), if antifreeze() == none { say("water") } else { antifreeze() }),
  )
}

// It is cut out, and so names its job itself.
#let _label(all) = block(breakable: false, width: _label-width, inset: 11pt, stroke: (thickness: 0.8pt, dash: "dashed"), {
  set text(size: site-size)
  text(size: site-size + 3pt, weight: "bold", fill: accent, say("vessel"))
  job-lines
  if all.value.vessel_ok == false { alarm(say("vessel-short", volume: amount("min_vessel_volume"))) }
  site-figures(_label-lines(all))
  blanks(say("filled-to"), site-word("date"), site-word("signature"))
})

#let _vessel(all) = {
  site-heading(say("vessel-label"))
  site-intro(if all.value.vessel_kept { say("vessel-kept") + " " } + say("vessel-intro", height: amount("static_height")))
  _label(all)
}

#let plant-sheet() = site-sheet(say("plant"), {
  let all = row(summary)
  _pump(all)
  if is-alone { blanks(say("pump-setting"), say("measured-flow"), site-word("signature")) }
  _mixing-units()
  _vessel(all)
})
