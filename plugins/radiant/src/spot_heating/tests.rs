use heatsheet_plugin::testing::Outcome;

use crate::bench;

const METHOD: &str = "spot-heating";
const RESULTS: &str = "spot_heating_results";

#[test]
fn gives_the_reference_values() {
    bench().check_cases("../../tests/cases/spot-heating.json");
}

#[test]
fn passes_the_common_checks() {
    bench().check_method(METHOD, &["cs"]);
}

fn run(cells: &str) -> Outcome {
    bench().run(METHOD, &format!("spot_heating = [{{ id = 'a', length = 18, width = 12, {cells} }}]"))
}

#[test]
fn warm_air_needs_no_heater_even_with_a_typed_count() {
    let outcome = run("air_temp = 20, air_speed = 0.3, count = 4");
    outcome.assert_clean();
    outcome.assert_near(RESULTS, "a", "count", 0.0, 0.0);
    outcome.assert_near(RESULTS, "a", "installed_power", 0.0, 0.0);
}

#[test]
fn draught_and_distance_get_warnings() {
    let outcome = run("air_temp = 5, air_speed = 1.2, distance = 14");
    outcome.assert_warning("spot-heating.draught", "spot_heating[0].air_speed");
    outcome.assert_warning("spot-heating.beyond-source", "spot_heating[0].air_speed");
    outcome.assert_warning("spot-heating.beyond-source", "spot_heating[0].distance");
    outcome.assert_near(RESULTS, "a", "distance_factor", 1.45, 1e-12);
}

#[test]
fn failed_checks_get_warnings_and_cures() {
    let outcome = run("air_temp = 0, count = 1");
    outcome.assert_warning("spot-heating.too-weak", "spot_heating[0].count");
    outcome.assert_warning("spot-heating.too-intense", "spot_heating[0].target_temp");
    assert_eq!(outcome.reply.cures.len(), 2);
    run("air_temp = 0, count = 6, target_temp = 14.3").assert_clean();
}

#[test]
fn air_that_just_makes_up_for_the_draught_needs_no_heater() {
    run("air_temp = 24, air_speed = 0.8").assert_near(RESULTS, "a", "installed_power", 0.0, 0.0);
}

#[test]
fn too_many_heaters_are_refused() {
    let tables = "spot_heating = [{ id = 'a', length = 1e6, width = 1e6, air_temp = 0 }]";
    bench().run(METHOD, tables).assert_error("method.too-much-work", "spot_heating[0].length");
}

#[test]
fn a_margin_between_four_walls_gets_a_warning() {
    let outcome = run("air_temp = 10, margin = 2, open_ends = 0, open_sides = 0");
    outcome.assert_warning("spot-heating.idle-margin", "spot_heating[0].margin");
    run("air_temp = 10, margin = 2, open_ends = 0").assert_clean();
}
