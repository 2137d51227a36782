use heatsheet_plugin::testing::Outcome;

use crate::bench;

const METHOD: &str = "pipe-expansion";
const RESULTS: &str = "pipe_expansion_results";

fn run(cells: &str) -> Outcome {
    bench().run(METHOD, &format!("pipe_expansion = [{{ id = 'run', material = 'pp', length = 10, {cells} }}]"))
}

#[test]
fn gives_the_reference_values() {
    bench().check_cases("../../tests/cases/pipe-expansion.json");
}

#[test]
fn passes_the_common_checks() {
    bench().check_method(METHOD, &["cs"]);
}

#[test]
fn a_pipe_that_keeps_its_temperature_neither_moves_nor_pushes() {
    let outcome = run("fluid_temp = 20, outer_diameter = 25, wall_thickness = 3");
    outcome.assert_near(RESULTS, "run", "elongation", 0.0, 0.0);
    outcome.assert_near(RESULTS, "run", "anchor_force", 0.0, 0.0);
}

#[test]
fn a_wall_that_leaves_no_bore_is_an_error() {
    let outcome = run("fluid_temp = 60, outer_diameter = 20, wall_thickness = 10");
    outcome.assert_error("pipe-expansion.no-bore", "pipe_expansion[0].wall_thickness");
}

#[test]
fn a_size_outside_the_source_gets_a_warning() {
    let outcome = run("fluid_temp = 60, outer_diameter = 63");
    outcome.assert_warning("pipe-expansion.unusual-size", "pipe_expansion[0].outer_diameter");
}

#[test]
fn a_fluid_that_is_too_hot_fails_with_a_cure() {
    let outcome = run("fluid_temp = 80");
    assert_eq!(outcome.value(RESULTS, "run", "temp_ok").as_bool(), Some(false));
    assert_eq!(outcome.reply.cures[0].text.id(), "pipe-expansion.other-material");
}

#[test]
fn a_makers_value_left_in_the_data_sheets_unit_gets_a_warning() {
    let outcome = run("fluid_temp = 60, elastic_modulus = 850, expansion_coeff = 1.5e-4");
    outcome.assert_warning("input.unusually-small", "pipe_expansion[0].elastic_modulus");
    outcome.assert_warning("input.unusually-small", "pipe_expansion[0].expansion_coeff");
}

#[test]
fn a_wall_and_a_leg_constant_without_a_diameter_are_named() {
    let outcome = run("fluid_temp = 60, wall_thickness = 3, leg_constant = 20");
    outcome.assert_warning("building.idle-without", "pipe_expansion[0].wall_thickness");
    outcome.assert_warning("building.idle-without", "pipe_expansion[0].leg_constant");
}
