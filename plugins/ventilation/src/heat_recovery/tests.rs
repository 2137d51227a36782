use heatsheet_plugin::testing::Outcome;

use crate::bench;

const METHOD: &str = "heat-recovery";
const RESULTS: &str = "heat_recovery_results";

#[test]
fn gives_the_reference_values() {
    bench().check_cases("../../tests/cases/heat-recovery.json");
}

#[test]
fn passes_the_common_checks() {
    bench().check_method(METHOD, &["cs"]);
}

const UNIT: &str = "Furnace hoods";

fn change(cells: &str) -> Outcome {
    bench().run_example(METHOD, &format!("heat_recovery = [{{ id = '{UNIT}', {cells} }}]"))
}

#[test]
fn against_an_endless_extract_flow_the_outdoor_air_warms_exponentially() {
    let outcome = change("extract_air_flow = 1e6");
    let units = outcome.number(RESULTS, UNIT, "conductance") / outcome.number(RESULTS, UNIT, "outdoor_capacity_rate");
    // Twenty steps by the trapezoidal rule add this much to the exponent.
    let grid_error = units.powi(3) / (12.0 * 400.0);
    outcome.assert_near(RESULTS, UNIT, "effectiveness", 1.0 - (-units - grid_error).exp(), 1e-5);
}

#[test]
fn humid_air_condenses_and_freezes() {
    let outcome = change("extract_temp = 20, extract_humidity = 0.5, outdoor_temp = -20");
    outcome.assert_warning("heat-recovery.condenses", "heat_recovery[0].extract_humidity");
    assert!(outcome.number(RESULTS, UNIT, "frost_limit_temp") > -20.0);
    assert_eq!(outcome.reply.cures[0].text.id(), "heat-recovery.defrost");
}

#[test]
fn very_warm_extract_air_has_no_frost_limit() {
    assert!(change("extract_temp = 80, extract_air_flow = 6").value(RESULTS, UNIT, "frost_limit_temp").is_blank());
}

#[test]
fn an_unusual_layout_gets_warnings() {
    let outcome = change("modules_abreast = 13");
    outcome.assert_warning("heat-recovery.off-rating", "heat_recovery[0].outdoor_air_flow");
    outcome.assert_warning("heat-recovery.off-rating", "heat_recovery[0].extract_air_flow");
    outcome.assert_warning("heat-recovery.many-modules", "heat_recovery[0].modules_abreast");
    change("condensation_factor = 1.1")
        .assert_warning("heat-recovery.stays-dry", "heat_recovery[0].condensation_factor");
}

#[test]
fn summer_and_a_huge_conductance_are_errors() {
    change("outdoor_temp = 45").assert_error("heat-recovery.not-winter", "heat_recovery[0].outdoor_temp");
    change("rated_conductance = 20000").assert_error("heat-recovery.oversized", "heat_recovery[0].rated_conductance");
}

#[test]
fn too_many_modules_are_refused() {
    change("modules_abreast = 1000000").assert_error("method.too-much-work", "heat_recovery[0].modules_abreast");
}
