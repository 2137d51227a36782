use heatsheet_plugin::testing::Outcome;

use crate::bench;

const METHOD: &str = "cabinet-climate";
const RESULTS: &str = "cabinet_climate_results";

#[test]
fn gives_the_reference_values() {
    bench().check_cases("../../tests/cases/cabinet-climate.json");
}

#[test]
fn passes_the_common_checks() {
    bench().check_method(METHOD, &["cs"]);
}

fn run(cells: &str) -> Outcome {
    bench().run(METHOD, &format!("cabinet_climate = [{{ id = 'a', air_temp = 20, {cells} }}]"))
}

const NIGHT: &str = "night_temp = 10, u_value = 1, surface_area = 6, cabinet_mass = 10";

#[test]
fn with_the_required_buffer_a_sudden_fall_ends_at_the_dew_point() {
    let light = run(&format!("air_humidity = 0.8, {NIGHT}"));
    light.assert_warning("cabinet-climate.light", "cabinet_climate[0].buffer_mass");
    light.assert_near(RESULTS, "a", "temp_drop", 10.0, 0.0);
    let buffer = light.number(RESULTS, "a", "required_buffer_mass");
    let outcome = run(&format!("air_humidity = 0.8, {NIGHT}, buffer_mass = {buffer}"));
    outcome.assert_near(RESULTS, "a", "sudden_temp_drop", 20.0 - light.number(RESULTS, "a", "dew_point"), 1e-9);
}

#[test]
fn saturated_air_has_no_buffer_and_dry_air_needs_none() {
    let saturated = run(&format!("air_humidity = 1, {NIGHT}"));
    assert!(saturated.value(RESULTS, "a", "required_buffer_mass").is_blank());
    assert_eq!(saturated.reply.cures[0].text.id(), "cabinet-climate.dry-air");
    let dry = run(&format!("air_humidity = 0.3, {NIGHT}, desiccant_mass = 1, volume = 1"));
    dry.assert_near(RESULTS, "a", "required_buffer_mass", 0.0, 0.0);
    assert!(dry.value(RESULTS, "a", "desiccant_life").is_blank());
}

#[test]
fn all_input_errors_come_in_one_run() {
    let outcome = run("air_humidity = 0.8, night_temp = 20, desiccant_mass = 1");
    for column in ["u_value", "surface_area", "volume"] {
        outcome.assert_error("parts.needed", &format!("cabinet_climate[0].{column}"));
    }
    outcome.assert_error("cabinet-climate.not-colder", "cabinet_climate[0].night_temp");
    outcome.assert_error("cabinet-climate.no-mass", "cabinet_climate[0].cabinet_mass");
}

#[test]
fn every_cell_of_a_part_that_is_off_is_named() {
    let outcome = run("air_humidity = 0.6, duration = 8, contents_mass = 20, volume = 1, air_change_rate = 0.1");
    for column in ["duration", "contents_mass", "volume", "air_change_rate"] {
        outcome.assert_warning("building.idle-without", &format!("cabinet_climate[0].{column}"));
    }
}
