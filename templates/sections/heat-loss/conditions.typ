// The values that hold for the whole building, each with where it comes from.
#import "../../lib.typ": *
#import "common.typ": has-actual-air-changes, has-plan, is-typed, say, standard

#let _project = input("project")
#let _assumptions = data.assumptions.filter(assumption => assumption.table == "project")

#let _has-zones = result("zone_results").count > 1
#let _of-plan = ("surfaces_from",) + if _has-zones { ("between_zones",) } + ("wall_thickness", "partition_thickness", "slab_thickness")

// These are listed unless they are blank and have no effect.
#let _always = (
  "standard", "location", "outdoor_temp", "annual_mean_temp", "dimensions", "thermal_bridge", "n50", "shielding", "ground_method",
) + if has-actual-air-changes { ("air_changes_are",) } + if has-plan { _of-plan }
// These are listed if they are typed.
#let _special = (
  "altitude", "room_defaults", "age_band", "air_changes_are", "wall_thickness", "partition_thickness", "slab_thickness",
  "air_permeability", "leaky_ground", "volume_flow_factor", "heat_recovery", "supply_temp", "floor_dimension_from",
  "ground_area", "ground_perimeter", "soil_conductivity", "high_ground_water", "other_flat_temp", "setback", "reheat_time",
  "thermal_mass", "reheat_factor", "emitter",
)

#let conditions() = {
  let project = row(_project)
  let lines = ()
  for key in (_always + _special).dedup() {
    // A blank that is no assumption had no effect.
    let assumption = if key in _always { _assumptions.find(assumption => assumption.column == key) }
    if is-typed(project, key) or assumption != none {
      let basis = if is-typed(project, key) { say("typed") } else if assumption.basis == "" { say("default") } else { assumption.basis }
      let value = if key == "standard" { standard } else { quantity(_project, project, key) }
      lines.push((_project.columns.at(key).label, value, text(fill: muted, basis)))
    }
  }
  let heads = ("quantity", "value", "basis").map(key => head(say(key), align: left))
  block(breakable: false, simple-table(heads, lines, widths: (125pt, 160pt, 1fr)))
}
