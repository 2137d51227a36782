use std::f64::consts::PI;

use heatsheet_plugin::testing::Outcome;

use crate::bench;

const METHOD: &str = "stirling-cycle";
const RESULTS: &str = "stirling_cycle_results";

/// Takes heat in at 270 K.
fn run(cells: &str) -> Outcome {
    let machine = "id = 'm', expansion_temp = -3.15, swept_volume = 0.001, mean_pressure = 1e6, speed = 10";
    bench().run(METHOD, &format!("stirling_cycle = [{{ {machine}, {cells} }}]"))
}

#[test]
fn gives_the_reference_values() {
    bench().check_cases("../../tests/cases/stirling-cycle.json");
}

#[test]
fn passes_the_common_checks() {
    bench().check_method(METHOD, &["cs"]);
}

#[test]
fn the_cop_is_carnots_with_any_drive() {
    let outcome = run("compression_temp = 50.85, expansion_rod_ratio = 1.5, compression_gear_eccentricity = 0.4");
    outcome.assert_near(RESULTS, "m", "heating_cop", 324.0 / 54.0, 1e-4);
}

#[test]
fn harmonic_motion_gives_schmidts_closed_form() {
    let ratio: f64 = 324.0 / 270.0;
    let swing = ratio.hypot(1.0) / (ratio + 1.0 + 2.0 * ratio * ratio.ln() / (ratio - 1.0));
    let per_turn = PI * 1e6 * 0.001 * swing * (1.0 / ratio).atan().sin() / (1.0 + (1.0 - swing * swing).sqrt());
    run("compression_temp = 50.85").assert_near(RESULTS, "m", "heat_absorbed", 10.0 * per_turn, 1e-5 * per_turn);
}

#[test]
fn offsets_that_reverse_the_cycle_get_a_warning() {
    let outcome = run("compression_temp = 50, compression_crank_offset = 180");
    outcome.assert_warning("stirling-cycle.reversed", "stirling_cycle[0]");
    assert_eq!(outcome.value(RESULTS, "m", "mode").as_text(), Some("engine"));
}

#[test]
fn a_machine_that_can_do_nothing_is_an_error() {
    run("compression_temp = -3.15").assert_error("stirling-cycle.same-temps", "stirling_cycle[0].compression_temp");
    run("compression_temp = 50, compression_crank_offset = -90")
        .assert_error("stirling-cycle.no-output", "stirling_cycle[0]");
}
