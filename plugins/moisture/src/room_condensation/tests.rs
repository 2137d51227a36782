use heatsheet_plugin::testing::Outcome;

use crate::bench;

const METHOD: &str = "room-condensation";
const RESULTS: &str = "room_condensation_results";

#[test]
fn gives_the_reference_values() {
    bench().check_cases("../../tests/cases/room-condensation.json");
}

#[test]
fn passes_the_common_checks() {
    bench().check_method(METHOD, &["cs"]);
}

fn run(cells: &str) -> Outcome {
    bench()
        .run(METHOD, &format!("room_condensation = [{{ id = 'a', room_volume = 100, warm_air_temp = 20, {cells} }}]"))
}

#[test]
fn two_saturated_streams_always_make_fog() {
    let outcome = run("warm_air_humidity = 1, cold_air_temp = 18, cold_air_humidity = 1, surface_temp = 20");
    assert!(outcome.number(RESULTS, "a", "fog_content") > 0.0);
    outcome.assert_near(RESULTS, "a", "max_u_value", 0.0, 1e-9);
    assert_eq!(outcome.value(RESULTS, "a", "surface_ok").as_bool(), Some(true));
    assert_eq!(outcome.reply.cures[0].text.id(), "room-condensation.drier-air");
}

#[test]
fn a_mass_above_the_dew_point_takes_no_water() {
    let outcome = run("warm_air_humidity = 0.5, surface_temp = 15, mass_volume = 10");
    outcome.assert_near(RESULTS, "a", "max_condensate", 0.0, 0.0);
    outcome.assert_near(RESULTS, "a", "air_volume", 0.0, 0.0);
}

#[test]
fn a_part_that_is_half_filled_in_is_reported() {
    let outcome = run("warm_air_humidity = 0.5, cold_air_temp = 20, mass_volume = 10");
    outcome.assert_error("parts.needed", "room_condensation[0].cold_air_humidity");
    outcome.assert_error("parts.needed", "room_condensation[0].surface_temp");
    outcome.assert_error("room-condensation.not-colder", "room_condensation[0].cold_air_temp");
    run("warm_air_humidity = 0.5, cold_air_humidity = 0.9")
        .assert_warning("building.idle-without", "room_condensation[0].cold_air_humidity");
}
