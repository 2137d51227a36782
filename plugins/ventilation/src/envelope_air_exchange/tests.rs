use heatsheet_plugin::testing::Outcome;

use crate::bench;

const METHOD: &str = "envelope-air-exchange";
const RESULTS: &str = "envelope_air_exchange_results";

#[test]
fn gives_the_reference_values() {
    bench().check_cases("../../tests/cases/envelope-air-exchange.json");
}

#[test]
fn passes_the_common_checks() {
    bench().check_method(METHOD, &["cs"]);
}

const CASE: &str = "Hard frost";

fn change(cells: &str) -> Outcome {
    bench().run_example(METHOD, &format!("envelope_air_exchange = [{{ id = '{CASE}', {cells} }}]"))
}

#[test]
fn a_wind_that_presses_all_walls_alike_adds_nothing() {
    let outcome = change("windward_coefficient = -0.7, leeward_coefficient = -0.7");
    outcome.assert_near(RESULTS, CASE, "air_flow", outcome.number(RESULTS, CASE, "stack_air_flow"), 1e-8);
}

#[test]
fn with_no_wind_and_no_difference_nothing_flows() {
    change("wind_speed = 0, outdoor_temp = 16").assert_near(RESULTS, CASE, "air_flow", 0.0, 0.0);
}

#[test]
fn a_cold_store_gains_heat() {
    assert!(change("indoor_temp = -25").number(RESULTS, CASE, "heat_loss") < 0.0);
}

#[test]
fn open_walls_get_a_warning() {
    change("wall_flow_resistance = 3.4")
        .assert_warning("envelope-air-exchange.open", "envelope_air_exchange[0].wall_flow_resistance");
}

#[test]
fn a_wind_coefficient_without_a_wind_speed_is_named() {
    let hall = "id = 'a', length = 9, width = 9, height = 4, wall_thickness = 250, wall_flow_resistance = 7200";
    let weather = "indoor_temp = 16, outdoor_temp = 0, side_coefficient = -0.6";
    let outcome = bench().run(METHOD, &format!("envelope_air_exchange = [{{ {hall}, {weather} }}]"));
    outcome.assert_warning("idle.no-effect", "envelope_air_exchange[0].side_coefficient");
}
