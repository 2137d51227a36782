use heatsheet_plugin::testing::Outcome;

use crate::bench;

const METHOD: &str = "pipe-insulation";
const RESULTS: &str = "pipe_insulation_results";

#[test]
fn gives_the_reference_values() {
    bench().check_cases("../../tests/cases/pipe-insulation.json");
}

#[test]
fn passes_the_common_checks() {
    bench().check_method(METHOD, &["cs"]);
}

fn run(cells: &str) -> Outcome {
    let pipe = "id = 'a', pipe_outer_diameter = 20, fluid_temp = 80, ambient_temp = 20";
    bench().run(METHOD, &format!("pipe_insulation = [{{ {pipe}, {cells} }}]"))
}

#[test]
fn the_loss_peaks_at_the_critical_diameter() {
    let outcome = run("conductivity = 0.3, outer_coefficient = 10, thickness = 5");
    outcome.assert_near(RESULTS, "a", "critical_diameter", 60.0, 1e-9);
    outcome.assert_warning("pipe-insulation.below-critical", "pipe_insulation[0].conductivity");
    let losses = outcome.numbers("pipe_insulation_series", "heat_loss");
    assert!(losses.iter().all(|&loss| loss <= losses[2]), "20 mm makes the diameter 60 mm");
}

#[test]
fn the_required_thickness_lies_beyond_the_peak_even_if_the_bare_pipe_passes() {
    let outcome = run("conductivity = 0.3, outer_coefficient = 10, max_heat_loss = 45");
    assert!(outcome.number(RESULTS, "a", "bare_heat_loss") < 45.0);
    assert!(outcome.number(RESULTS, "a", "required_thickness") > 20.0);
}

#[test]
fn a_fluid_cannot_cool_below_its_surroundings() {
    let outcome = run("conductivity = 0.04, thickness = 10, mass_flow = 0.001, length = 5000");
    outcome.assert_near(RESULTS, "a", "outlet_temp", 20.0, 1e-9);
    outcome.assert_near(RESULTS, "a", "total_heat_loss", 0.001 * 4190.0 * 60.0, 1e-6);
}

#[test]
fn a_limit_out_of_reach_governs_and_fails() {
    let outcome = run("conductivity = 0.04, max_heat_loss = 10, max_surface_temp = 15");
    outcome.assert_warning("pipe-insulation.out-of-reach", "pipe_insulation[0].max_surface_temp");
    outcome.assert_near(RESULTS, "a", "thickness", 500.0, 0.0);
    assert!(outcome.value(RESULTS, "a", "required_thickness").is_blank());
    assert_eq!(outcome.value(RESULTS, "a", "governing_limit").as_text(), Some("surface_temp"));
    assert_eq!(outcome.reply.cures[0].text.id(), "pipe-insulation.ease");
}

#[test]
fn of_equal_limits_the_first_governs() {
    let outcome = run("conductivity = 0.04, max_heat_loss = 1000, max_surface_temp = 80");
    outcome.assert_near(RESULTS, "a", "required_thickness", 0.0, 0.0);
    assert_eq!(outcome.value(RESULTS, "a", "governing_limit").as_text(), Some("heat_loss"));
}

#[test]
fn cells_that_contradict_each_other_are_all_errors() {
    let outcome = run("conductivity = 0.04, pipe_wall_thickness = 10, max_temp_change = 1");
    outcome.assert_error("pipe-insulation.no-bore", "pipe_insulation[0].pipe_wall_thickness");
    outcome.assert_error("pipe-insulation.needs-flow", "pipe_insulation[0].mass_flow");
    run("conductivity = 0.04").assert_error("pipe-insulation.nothing-asked", "pipe_insulation[0].thickness");
}

#[test]
fn formulas_outside_their_range_get_warnings() {
    let fluid = "mass_flow = 0.01, fluid_conductivity = 0.67, fluid_viscosity = 0.00035";
    let outcome = run(&format!("conductivity = 0.04, thickness = 20, wind_speed = 2, {fluid}"));
    outcome.assert_warning("pipe-insulation.wind-range", "pipe_insulation[0].wind_speed");
    outcome.assert_warning("pipe-insulation.flow-range", "pipe_insulation[0].mass_flow");
    run("conductivity = 0.04, min_inner_wall_temp = 60")
        .assert_warning("pipe-insulation.no-inner-coefficient", "pipe_insulation[0].min_inner_wall_temp");
}

#[test]
fn a_gas_pipe_gets_the_thinnest_insulation_that_keeps_its_wall_warm() {
    let gas = "conductivity = 0.04, pipe_wall_thickness = 2, min_inner_wall_temp = 77.5, mass_flow = 0.005, \
        specific_heat = 1008, fluid_conductivity = 0.03, fluid_viscosity = 2.1e-5";
    let outcome = run(gas);
    // So small a flow cools within its one metre.
    outcome.assert_warning("pipe-insulation.cold-outlet", "pipe_insulation[0].min_inner_wall_temp");
    assert_eq!(outcome.reply.diagnostics.len(), 1);
    // Re = 18 947 and Pr = 0.7056 give 99.13 W/(m² K) in the bore of 16 mm.
    let flux = outcome.number(RESULTS, "a", "heat_loss") / (std::f64::consts::PI * 0.016);
    outcome.assert_near(RESULTS, "a", "inner_wall_temp", 80.0 - flux / 99.13, 0.01);
    let thinner = run(&format!("{gas}, thickness = {}", outcome.number(RESULTS, "a", "required_thickness") - 1.0));
    assert!(outcome.reply.cures.is_empty());
    assert_eq!(thinner.reply.cures[0].text.id(), "pipe-insulation.thicken");
}

#[test]
fn a_wall_that_is_warm_enough_only_at_the_inlet_gets_a_warning() {
    let flue = |length: f64| {
        let gas = "fluid_temp = 120, mass_flow = 0.1, specific_heat = 1050, inner_coefficient = 15";
        let pipe = "pipe_outer_diameter = 200, ambient_temp = 0, conductivity = 0.05, thickness = 30";
        let row = format!("id = 'flue', {gas}, {pipe}, min_inner_wall_temp = 90, length = {length}");
        bench().run(METHOD, &format!("pipe_insulation = [{{ {row} }}]"))
    };
    flue(2.0).assert_clean();
    flue(40.0).assert_warning("pipe-insulation.cold-outlet", "pipe_insulation[0].min_inner_wall_temp");
}

#[test]
fn a_thickness_in_metres_gets_a_warning_and_a_bare_pipe_none() {
    run("conductivity = 0.04, thickness = 0.05")
        .assert_warning("input.unusually-small", "pipe_insulation[0].thickness");
    run("conductivity = 0.04, thickness = 0").assert_clean();
}

#[test]
fn idle_cells_name_the_cell_that_wins() {
    let fixed = "conductivity = 0.04, thickness = 20, outer_coefficient = 10, inner_coefficient = 500";
    let outcome =
        run(&format!("{fixed}, wind_speed = 3, emissivity = 0.3, fluid_viscosity = 0.001, specific_heat = 3600"));
    for column in ["wind_speed", "emissivity", "fluid_viscosity"] {
        outcome.assert_warning("building.overridden", &format!("pipe_insulation[0].{column}"));
    }
    outcome.assert_warning("building.idle-without", "pipe_insulation[0].specific_heat");
}

#[test]
fn a_failure_names_just_the_limits_that_are_missed() {
    let outcome = run("conductivity = 0.04, thickness = 5, max_surface_temp = 30, max_heat_loss = 500");
    let misses = format!("{:?}", outcome.reply.failures[0].args["misses"]);
    assert!(misses.contains("too-hot") && !misses.contains("loses-too-much"), "{misses}");
}
