use heatsheet_plugin::testing::Outcome;

use crate::bench;

const METHOD: &str = "comfort";
const RESULTS: &str = "comfort_results";

#[test]
fn gives_the_reference_values() {
    bench().check_cases("../../tests/cases/comfort.json");
}

#[test]
fn passes_the_common_checks() {
    bench().check_method(METHOD, &["cs"]);
}

fn run(cells: &str) -> Outcome {
    bench().run(METHOD, &format!("comfort = [{{ id = 'a', {cells} }}]"))
}

#[test]
fn at_the_neutral_temperature_the_body_is_in_balance() {
    let neutral = run("air_temp = 15").number(RESULTS, "a", "neutral_temp");
    let outcome = run(&format!("air_temp = {neutral}"));
    outcome.assert_near(RESULTS, "a", "thermal_load", 0.0, 1e-3);
    outcome.assert_near(RESULTS, "a", "ppd", 5.0, 1e-6);
}

#[test]
fn hard_work_in_arctic_clothing_is_never_neutral() {
    let outcome = run("air_temp = 20, metabolic_rate = 6, clothing = 4");
    outcome.assert_near(RESULTS, "a", "neutral_temp", -40.0, 0.0);
    assert_eq!(outcome.value(RESULTS, "a", "sensation").as_text(), Some("hot"));
    outcome.assert_warning("comfort.out-of-range", "comfort[0]");
}

#[test]
fn differences_beyond_the_votes_get_warnings_and_a_step_each() {
    let outcome = run("air_temp = 22, asymmetry = 24, head_ankle_difference = 9");
    outcome.assert_warning("comfort.beyond-curve", "comfort[0].asymmetry");
    outcome.assert_warning("comfort.beyond-curve", "comfort[0].head_ankle_difference");
    let cure = outcome.reply.cures[0].text.to_string();
    assert!(cure.contains("step-asymmetry") && cure.contains("step-head-ankle") && !cure.contains("step-temp"));
}

#[test]
fn work_cannot_take_all_of_the_metabolism() {
    run("air_temp = 22, external_work = 1.2").assert_error("comfort.too-much-work", "comfort[0].external_work");
}

#[test]
fn the_cause_of_an_asymmetry_that_is_not_typed_gets_a_warning() {
    run("air_temp = 22, asymmetry_kind = 'cool_wall'").assert_warning("idle.no-effect", "comfort[0].asymmetry_kind");
}

#[test]
fn a_value_just_outside_the_model_is_not_rounded_onto_its_limit() {
    let outcome = run("air_temp = 30.004, clothing = 0.3");
    let crossed = outcome.reply.diagnostics[0].text.to_string();
    assert!(crossed.contains(r#""number":30.004,"unit":"degC","decimals":3"#), "{crossed}");
}
