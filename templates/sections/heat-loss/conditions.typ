// The values that hold for the whole building, each with where it comes from.
#import "../../lib.typ": *
#import "common.typ": say

#let _project = input("project")
#let _assumptions = data.assumptions.filter(assumption => assumption.table == "project")

#let _always = ("standard", "location", "outdoor_temp", "annual_mean_temp", "dimensions", "thermal_bridge", "n50", "shielding", "ground_method")
// These are listed if they are typed.
#let _special = (
  "wall_thickness", "air_permeability", "heat_recovery", "supply_temp", "soil_conductivity", "high_ground_water",
  "other_flat_temp", "setback", "reheat_time", "thermal_mass", "reheat_factor",
)

#let conditions() = {
  let project = row(_project)
  let lines = ()
  for key in _always + _special {
    let is-typed = project.value.at(key) != none and key not in project.assumed
    // A blank that is no assumption had no effect.
    let assumption = if key in _always { _assumptions.find(assumption => assumption.column == key) }
    if is-typed or assumption != none {
      let basis = if is-typed { say("typed") } else if assumption.source in ("", none) { say("default") } else { assumption.source }
      lines.push((_project.columns.at(key).label, quantity(_project, project, key), text(fill: muted, basis)))
    }
  }
  let heads = ("quantity", "value", "basis").map(key => head(say(key), align: left))
  block(breakable: false, simple-table(heads, lines, widths: (140pt, 100pt, 1fr)))
}
