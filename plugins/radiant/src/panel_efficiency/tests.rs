use heatsheet_plugin::testing::Outcome;

use crate::bench;

const METHOD: &str = "panel-efficiency";
const RESULTS: &str = "panel_efficiency_results";

#[test]
fn gives_the_reference_values() {
    bench().check_cases("../../tests/cases/panel-efficiency.json");
}

#[test]
fn passes_the_common_checks() {
    bench().check_method(METHOD, &["cs"]);
}

fn run(power: f64, readings: &[(&str, f64)]) -> Outcome {
    let rows: Vec<_> =
        readings.iter().map(|(face, temp)| format!("{{ panel = 'a', face = '{face}', temp = {temp} }}")).collect();
    let panel = format!("{{ id = 'a', power = {power}, length = 0.6, width = 0.6, depth = 0.03 }}");
    bench().run(METHOD, &format!("panel_efficiency = [{panel}]\npanel_readings = [{}]", rows.join(",")))
}

#[test]
fn a_panel_at_room_temperature_gives_off_nothing() {
    let outcome = run(300.0, &[("active", 20.0), ("top", 20.0), ("left", 20.0)]);
    outcome.assert_near(RESULTS, "a", "balance_ratio", 0.0, 1e-12);
    outcome.assert_warning("panel-efficiency.not-warm", "panel_efficiency[0].air_temp");
    outcome.assert_warning("panel-efficiency.unbalanced", "panel_efficiency[0]");
}

#[test]
fn an_unread_edge_takes_the_readings_of_the_others() {
    let outcome = run(20.0, &[("active", 90.0), ("top", 50.0), ("left", 40.0), ("left", 50.0), ("back", 60.0)]);
    assert_eq!(outcome.numbers("panel_face_results", "mean_temp"), [90.0, 50.0, 45.0, 50.0, 50.0, 60.0]);
    outcome.assert_warning("panel-efficiency.pooled", "panel_efficiency[0].id");
    outcome.assert_warning("panel-efficiency.negative", "panel_efficiency[0].power");
}

#[test]
fn every_missing_face_is_reported_at_once() {
    let outcome = run(300.0, &[("active", 90.0)]);
    outcome.assert_error("panel-efficiency.no-reading", "panel_efficiency[0].id");
    outcome.assert_error("panel-efficiency.no-edge", "panel_efficiency[0].id");
}

#[test]
fn a_wavelength_without_an_error_of_emissivity_gets_a_warning() {
    let with = |cells| bench().run_example(METHOD, &format!("panel_efficiency = [{{ id = '300 W', {cells} }}]"));
    with("pyrometer_wavelength = 5, emissivity_error = 0")
        .assert_warning("panel-efficiency.idle-wavelength", "panel_efficiency[0].pyrometer_wavelength");
    with("pyrometer_wavelength = 5").assert_clean();
}
