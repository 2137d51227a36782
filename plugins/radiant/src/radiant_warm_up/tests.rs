use heatsheet_plugin::testing::Outcome;

use crate::bench;

const METHOD: &str = "radiant-warm-up";
const RESULTS: &str = "radiant_warm_up_results";

#[test]
fn gives_the_reference_values() {
    bench().check_cases("../../tests/cases/radiant-warm-up.json");
}

#[test]
fn passes_the_common_checks() {
    bench().check_method(METHOD, &["cs"]);
}

fn changed(cells: &str) -> Outcome {
    bench().run_example(METHOD, &format!("radiant_warm_up = [{{ id = 'Hall', {cells} }}]"))
}

const SHED: &str = "radiant_warm_up = [{ id = 'a', volume = 500, envelope_area = 400, outdoor_temp = -10, \
    comfort_temp = 15, emitter_area = 30, emitter_radiant_coeff = 7, occupant_view_factor = 0.08, duration = 24 }]";

#[test]
fn a_light_shed_settles_where_its_power_equals_its_loss() {
    let layer = "{ case_id = 'a', thickness = 50, conductivity = 0.04, density = 30, specific_heat = 1400 }";
    let outcome = bench().run(METHOD, &format!("{SHED}\nradiant_warm_up_layers = [{layer}]"));
    let above_outdoors = |column| outcome.number(RESULTS, "a", column) + 10.0;
    let loss = 1200.0 * 500.0 * 0.5 / 3600.0 * above_outdoors("steady_air_temp")
        + 400.0 / (0.05 / 0.04 + 1.0 / 23.0) * above_outdoors("steady_surface_temp");
    outcome.assert_near(RESULTS, "a", "steady_power", loss, 1e-6);
    assert!((outcome.numbers("radiant_warm_up_series", "power")[48] - loss).abs() < 0.01);
}

#[test]
fn impossible_halls_are_errors() {
    bench().run(METHOD, SHED).assert_error("radiant-warm-up.no-layers", "radiant_warm_up[0].id");
    let outcome = changed("outdoor_temp = 20");
    outcome.assert_error("radiant-warm-up.not-above-outdoors", "radiant_warm_up[0].comfort_temp");
    outcome.assert_error("radiant-warm-up.below-outdoors", "radiant_warm_up[0].setback_air_temp");
    changed("occupant_view_factor = 0.9")
        .assert_error("radiant-warm-up.fills-view", "radiant_warm_up[0].occupant_view_factor");
    changed("setback_air_temp = 20").assert_error("radiant-warm-up.already-warm", "radiant_warm_up[0].comfort_temp");
}

#[test]
fn a_coefficient_that_does_not_fit_the_temperature_gets_a_warning() {
    changed("emitter_radiant_coeff = 12")
        .assert_warning("radiant-warm-up.other-coefficient", "radiant_warm_up[0].emitter_radiant_coeff");
}

#[test]
fn warm_walls_that_overheat_the_air_get_a_warning() {
    changed("setback_air_temp = -12, initial_surface_temp = 25")
        .assert_warning("radiant-warm-up.negative-power", "radiant_warm_up[0]");
}

#[test]
fn heaters_that_are_too_small_fail_with_cures() {
    let outcome = changed("installed_power = 20000, max_emitter_temp = 60");
    let cures: Vec<_> = outcome.reply.cures.iter().map(|cure| cure.text.id()).collect();
    assert_eq!(cures, ["radiant-warm-up.more-power", "radiant-warm-up.more-area"]);
}

#[test]
fn too_many_layers_are_refused() {
    let layers = "{ case_id = 'a', thickness = 1, conductivity = 1, density = 900, specific_heat = 900 },".repeat(101);
    bench()
        .run(METHOD, &format!("{SHED}\nradiant_warm_up_layers = [{layers}]"))
        .assert_error("method.too-much-work", "radiant_warm_up[0].id");
}
