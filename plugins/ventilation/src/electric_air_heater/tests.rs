use heatsheet_plugin::testing::Outcome;

use crate::bench;

const METHOD: &str = "electric-air-heater";
const RESULTS: &str = "electric_air_heater_results";

#[test]
fn gives_the_reference_values() {
    bench().check_cases("../../tests/cases/electric-air-heater.json");
}

#[test]
fn passes_the_common_checks() {
    bench().check_method(METHOD, &["cs"]);
}

const HEATER: &str = "Supply air";

fn change(cells: &str) -> Outcome {
    bench().run_example(METHOD, &format!("electric_air_heater = [{{ id = '{HEATER}', {cells} }}]"))
}

#[test]
fn the_elements_draw_the_power_that_the_air_takes_up() {
    let outcome = change("voltage = 400");
    let [count, resistance] =
        ["element_count", "element_resistance"].map(|column| outcome.number(RESULTS, HEATER, column));
    assert!((count * 400.0 * 400.0 / resistance - 1005.0 * 0.8 * 35.0).abs() < 1e-6);
    assert_eq!(count % 3.0, 0.0);
}

#[test]
fn a_hot_last_row_fails_with_a_cure() {
    let outcome = change("surface_temp = 250");
    assert_eq!(outcome.reply.cures[0].text.id(), "electric-air-heater.cool-it");
}

#[test]
fn slow_air_gets_a_warning() {
    change("air_velocity = 4.9").assert_warning("electric-air-heater.speed", "electric_air_heater[0].air_velocity");
}

#[test]
fn impossible_heaters_are_errors() {
    for (cells, error, column) in [
        ("power = 1000", "power-or-flow", "power"),
        ("outlet_temp = -15", "not-above-inlet", "outlet_temp"),
        ("surface_temp = -20", "not-above-inlet", "surface_temp"),
        ("phases = 2", "two-phases", "phases"),
        ("finned_area = 0.33", "fins-need-load", "surface_load"),
        ("surface_load = 1e7", "burns-out", "surface_load"),
    ] {
        change(cells)
            .assert_error(&format!("electric-air-heater.{error}"), &format!("electric_air_heater[0].{column}"));
    }
}

#[test]
fn too_many_elements_are_refused() {
    change("active_length = 1e-6").assert_error("method.too-much-work", "electric_air_heater[0].active_length");
}

#[test]
fn cells_that_a_maker_s_values_override_are_named() {
    let cells = "surface_load = 5000, finned_area = 0.33, surface_temp = 180, max_surface_temp = 200";
    let outcome = bench().run_example(METHOD, &format!("electric_air_heater = [{{ id = 'Supply air', {cells} }}]"));
    outcome.assert_warning("idle.no-effect", "electric_air_heater[0].surface_temp");
    outcome.assert_warning("idle.no-effect", "electric_air_heater[0].max_surface_temp");
}
