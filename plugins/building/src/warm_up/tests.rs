use heatsheet_plugin::testing::Outcome;

use crate::bench;

const METHOD: &str = "warm-up";
const RESULTS: &str = "warm_up_results";
const WALL: &str = "kind = 'external', construction = 'Brick'";

/// A room with elements of 50 m2 each.
fn run(cells: &str, elements: &[&str]) -> Outcome {
    let element = |(id, cells): (usize, &&str)| format!("{{ room = 'r', id = 'e{id}', area = 50, {cells} }},");
    let elements: String = elements.iter().enumerate().map(element).collect();
    let input = format!(
        "warm_up = [{{ id = 'r', {cells} }}]
         warm_up_elements = [{elements}]
         warm_up_layers = [
           {{ construction = 'brick', thickness = 300, conductivity = 0.8, density = 1800, specific_heat = 900 }},
           {{ construction = 'foam', thickness = 100, conductivity = 0.04, density = 0, specific_heat = 0 }}]"
    );
    bench().run(METHOD, &input)
}

#[test]
fn gives_the_reference_values() {
    bench().check_cases("../../tests/cases/warm-up.json");
}

#[test]
fn passes_the_common_checks() {
    bench().check_method(METHOD, &["cs"]);
}

#[test]
fn a_room_that_stores_heat_only_in_its_contents_cools_exponentially() {
    let cells = "outdoor_temp = 0, break_duration = 10, heat_up_duration = 1, contents_capacity = 1000";
    let outcome = run(cells, &["kind = 'external', construction = 'foam'"]);
    let conductance = outcome.number(RESULTS, "r", "steady_heat_loss") / 20.0;
    outcome.assert_near(RESULTS, "r", "cooled_air_temp", 20.0 * (-conductance * 36_000.0 / 1e6).exp(), 1e-3);
}

#[test]
fn the_required_power_takes_just_the_time_allowed() {
    let cells = "outdoor_temp = 0, break_duration = 8, heat_up_duration = 2";
    let required = run(cells, &[WALL]).number(RESULTS, "r", "required_power");
    run(&format!("{cells}, installed_power = {required}"), &[WALL]).assert_near(
        RESULTS,
        "r",
        "heat_up_time",
        2.0,
        1e-3,
    );
    let weak = run(&format!("{cells}, installed_power = 10"), &[WALL]);
    assert!(weak.value(RESULTS, "r", "heat_up_time").is_blank());
    assert_eq!(weak.reply.cures[0].text.id(), "warm-up.more-power");
}

#[test]
fn all_errors_come_in_one_run() {
    let elements = [
        "kind = 'window'",
        "kind = 'window', u_value = 9",
        "kind = 'internal', construction = 'foam'",
        "kind = 'external', construction = 'stone'",
        "kind = 'external'",
    ];
    let cells = "outdoor_temp = 25, break_duration = 8, heat_up_duration = 2";
    let outcome = run(cells, &elements);
    outcome.assert_error("warm-up.warm-outdoors", "warm_up[0].outdoor_temp");
    outcome.assert_error("warm-up.required", "warm_up_elements[0].u_value");
    outcome.assert_error("warm-up.u-above-coefficient", "warm_up_elements[1].u_value");
    outcome.assert_error("warm-up.no-mass", "warm_up_elements[2].construction");
    outcome.assert_error("warm-up.no-layers", "warm_up_elements[3].construction");
    outcome.assert_error("warm-up.required", "warm_up_elements[4].construction");
    run(cells, &["kind = 'window', u_value = 1"]).assert_error("warm-up.no-walls", "warm_up[0].id");
}

#[test]
fn doubtful_cases_get_warnings() {
    let cells = "outdoor_temp = -15, break_duration = 200, heat_up_duration = 2, model = 'rehanek'";
    let outcome = run(cells, &[&format!("{WALL}, u_value = 1")]);
    outcome.assert_warning("warm-up.frost", "warm_up[0].break_duration");
    outcome.assert_warning("warm-up.hand-method", "warm_up[0].model");
    outcome.assert_warning("warm-up.no-effect", "warm_up_elements[0].u_value");
    let outcome = run("outdoor_temp = 0, break_duration = 1, heat_up_duration = 8, target_temp = 15", &[WALL]);
    outcome.assert_warning("warm-up.steady-loss-governs", "warm_up[0].heat_up_duration");
}

#[test]
fn a_room_with_too_many_layers_is_refused() {
    run("outdoor_temp = -12, break_duration = 8, heat_up_duration = 1", &[WALL; 5001])
        .assert_error("method.too-much-work", "warm_up[0].id");
}

#[test]
fn a_forgotten_minus_metres_and_kilojoules_are_named_at_their_cells() {
    let input = "warm_up = [{ id = 'r', outdoor_temp = 12, break_duration = 8, heat_up_duration = 1 }]
        warm_up_elements = [{ room = 'r', id = 'wall', kind = 'external', area = 50, construction = 'c' }]
        warm_up_layers = [{ construction = 'c', thickness = 0.3, conductivity = 0.8, density = 1800, specific_heat = 0.9 }]";
    let outcome = bench().run(METHOD, input);
    outcome.assert_warning("building.forgotten-minus", "warm_up[0].outdoor_temp");
    outcome.assert_warning("input.unusually-small", "warm_up_layers[0].thickness");
    outcome.assert_warning("input.unusually-small", "warm_up_layers[0].specific_heat");
}
