use heatsheet_plugin::testing::Outcome;

use crate::bench;

const METHOD: &str = "recirculation-alarm";
const RESULTS: &str = "recirculation_alarm_results";

#[test]
fn gives_the_reference_values() {
    bench().check_cases("../../tests/cases/recirculation-alarm.json");
}

#[test]
fn passes_the_common_checks() {
    bench().check_method(METHOD, &["cs"]);
}

const CASE: &str = "Welding fume";

fn change(cells: &str) -> Outcome {
    bench().run_example(METHOD, &format!("recirculation_alarm = [{{ id = '{CASE}', {cells} }}]"))
}

#[test]
fn early_in_the_rise_the_mean_takes_twice_as_long() {
    let [instant, average] = ["instant", "average"].map(|criterion| {
        change(&format!("failure_concentration = 1e4, criterion = '{criterion}'")).number(
            RESULTS,
            CASE,
            "critical_time",
        )
    });
    assert!((average / instant - 2.0).abs() < 1e-3);
}

#[test]
fn a_level_above_the_steady_value_is_never_reached() {
    let outcome = change("failure_concentration = 2.5, toxic = false");
    assert!(outcome.value(RESULTS, CASE, "critical_time").is_blank());
    assert_eq!(outcome.value(RESULTS, CASE, "manual_allowed").as_bool(), Some(true));
}

#[test]
fn a_room_at_its_action_level_has_no_time_at_all() {
    let outcome = change("normal_concentration = 2.5");
    outcome.assert_warning("recirculation-alarm.already-there", "recirculation_alarm[0].normal_concentration");
    outcome.assert_near(RESULTS, CASE, "critical_time", 0.0, 0.0);
    assert_eq!(outcome.reply.cures[0].text.id(), "recirculation-alarm.clean-first");
}

#[test]
fn no_rise_and_no_time_constant_are_errors() {
    let row = "id = 'a', normal_concentration = 1, failure_concentration = 1, exposure_limit = 5, safety_factor = 2";
    let outcome =
        bench().run(METHOD, &format!("recirculation_alarm = [{{ {row}, response_time = 1, room_volume = 90 }}]"));
    outcome.assert_error("recirculation-alarm.no-rise", "recirculation_alarm[0].failure_concentration");
    outcome.assert_error("recirculation-alarm.no-time-constant", "recirculation_alarm[0].time_constant");
}

#[test]
fn cells_that_the_time_constant_or_toxicity_override_are_named() {
    let changes = "recirculation_alarm = [{ id = 'Welding fume', time_constant = 1, min_manual_time = 2 }]";
    let outcome = bench().run_example(METHOD, changes);
    for column in ["room_volume", "outdoor_air_flow", "min_manual_time"] {
        outcome.assert_warning("idle.no-effect", &format!("recirculation_alarm[0].{column}"));
    }
}
