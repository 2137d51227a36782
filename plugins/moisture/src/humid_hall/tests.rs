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
    outcome.assert_warning("building.idle-without", "humid_hall[0].cable_resistance");
}

#[test]
fn impossible_surveys_are_errors() {
    let outcome = run("sensor_slope = 0", "air_temp = -15, relative_humidity = 0.8");
    outcome.assert_error("humid-hall.flat-sensor", "humid_hall[0].sensor_slope");
    outcome.assert_error("humid-hall.not-above-outdoors", "humid_hall_readings[0].air_temp");
    bench().run(METHOD, "humid_hall = [{ id = 'a' }]").assert_error("humid-hall.no-readings", "humid_hall[0].id");
}

fn survey(readings: &[(&str, f64, f64)]) -> Outcome {
    let row = |(zone, temp, humidity): &(&str, f64, f64)| {
        format!("{{ hall = 'a', zone = '{zone}', air_temp = {temp}, relative_humidity = {humidity} }}")
    };
    let rows = readings.iter().map(row).collect::<Vec<_>>().join(",");
    bench().run(METHOD, &format!("humid_hall = [{{ id = 'a' }}]\nhumid_hall_readings = [{rows}]"))
}

#[test]
fn a_zone_is_the_same_whatever_its_case_accents_and_spaces() {
    let outcome = survey(&[("Pod střechou", 30.0, 0.8), ("podstrechou", 32.0, 0.8)]);
    assert_eq!(outcome.numbers("humid_hall_zones", "count"), [2.0]);
    assert_eq!(outcome.value(RESULTS, "a", "governing_zone").to_string(), "Pod střechou");
}

#[test]
fn of_two_saturated_zones_the_first_governs() {
    for temp in (20..40).map(f64::from) {
        let outcome = survey(&[("first", temp, 1.0), ("second", temp + 1.0, 1.0)]);
        assert_eq!(outcome.value(RESULTS, "a", "governing_zone").to_string(), "first", "at {temp}");
    }
}

#[test]
fn a_u_value_beyond_the_surface_resistance_gets_a_warning_and_errs_on_the_wet_side() {
    let outcome = run("u_value = 80", "air_temp = 20, relative_humidity = 0.05");
    outcome.assert_warning("humid-hall.beyond-surface", "humid_hall[0].u_value");
    outcome.assert_near("humid_hall_zones", "a", "share_wet", 1.0, 0.0);
}

#[test]
fn a_forgotten_minus_is_named_at_its_cell() {
    run("outdoor_temp = 15", "air_temp = 30, relative_humidity = 0.8")
        .assert_warning("building.forgotten-minus", "humid_hall[0].outdoor_temp");
}
