use heatsheet_plugin::testing::Outcome;

use crate::bench;

const METHOD: &str = "sky-light-vector";
const RESULTS: &str = "sky_light_vector_results";

#[test]
fn gives_the_reference_values() {
    bench().check_cases("../../tests/cases/sky-light-vector.json");
}

#[test]
fn passes_the_common_checks() {
    bench().check_method(METHOD, &["cs"]);
}

fn run(cells: &str) -> Outcome {
    bench().run(METHOD, &format!("sky_light_vector = [{{ id = 'a', horizontal_illuminance = 5000, {cells} }}]"))
}

#[test]
fn an_open_uniform_sky_gives_the_view_factor_and_a_vector_on_the_bisector() {
    for tilt in [0.0, 45.0, 135.0, 179.0_f64] {
        let outcome = run(&format!("tilt = {tilt}, sky = 'uniform'"));
        outcome.assert_near(RESULTS, "a", "sky_factor", (1.0 + tilt.to_radians().cos()) / 2.0, 1e-12);
        outcome.assert_near(RESULTS, "a", "incidence_angle", tilt / 2.0, 1e-9);
    }
}

#[test]
fn an_open_wall_under_an_overcast_sky_has_the_known_factor() {
    run("tilt = 90").assert_near(RESULTS, "a", "sky_factor", 0.3962, 5e-5);
}

#[test]
fn a_surface_that_sees_no_sky_is_dark_and_gets_a_warning() {
    let outcome = run("tilt = 150, obstruction_angle = 30");
    outcome.assert_warning("sky-light-vector.no-sky", "sky_light_vector[0].tilt");
    outcome.assert_near(RESULTS, "a", "illuminance", 0.0, 0.0);
    assert!(outcome.value(RESULTS, "a", "incidence_angle").is_blank());
}
