use heatsheet_plugin::testing::Outcome;

use crate::bench;

const METHOD: &str = "humid-hall";
const RESULTS: &str = "humid_hall_results";

#[test]
fn gives_the_reference_values() {
    bench().check_cases("../../tests/cases/humid-hall.json");
}

#[test]
fn passes_the_common_checks() {
    bench().check_method(METHOD, &["cs"]);
}

fn run(cells: &str, reading: &str) -> Outcome {
    let readings = format!("humid_hall_readings = [{{ hall = 'a', zone = 'roof', {reading} }}]");
    bench().run(METHOD, &format!("humid_hall = [{{ id = 'a', {cells} }}]\n{readings}"))
}

#[test]
fn no_insulation_keeps_a_surface_dry_in_saturated_air() {
    let outcome = run("u_value = 0.1", "air_temp = 30, relative_humidity = 1");
    outcome.assert_near(RESULTS, "a", "max_u_value", 0.0, 1e-12);
    outcome.assert_near("humid_hall_zones", "a", "share_wet", 1.0, 0.0);
    assert_eq!(outcome.reply.cures[0].text.id(), "humid-hall.dry-air");
}

#[test]
fn few_readings_and_half_a_lead_get_warnings() {
    let outcome = run("cable_resistance = 2", "air_temp = 30, relative_humidity = 0.8");
    outcome.assert_warning("humid-hall.few-readings", "humid_hall[0].quantile");
    outcome.assert_warning("parts.unused", "humid_hall[0].sensor_slope");
}

#[test]
fn impossible_surveys_are_errors() {
    let outcome = run("sensor_slope = 0", "air_temp = -15, relative_humidity = 0.8");
    outcome.assert_error("humid-hall.flat-sensor", "humid_hall[0].sensor_slope");
    outcome.assert_error("humid-hall.not-above-outdoors", "humid_hall_readings[0].air_temp");
    bench().run(METHOD, "humid_hall = [{ id = 'a' }]").assert_error("humid-hall.no-readings", "humid_hall[0].id");
}
