use heatsheet_plugin::testing::Outcome;

use crate::bench;

const METHOD: &str = "perforated-duct-heating";
const RESULTS: &str = "perforated_duct_heating_results";

#[test]
fn gives_the_reference_values() {
    bench().check_cases("../../tests/cases/perforated-duct-heating.json");
}

#[test]
fn passes_the_common_checks() {
    bench().check_method(METHOD, &["cs"]);
}

fn change(cells: &str) -> Outcome {
    bench().run_example(METHOD, &format!("perforated_duct_heating = [{{ id = 'Centre bay', {cells} }}]"))
}

fn place(column: &str) -> String {
    format!("perforated_duct_heating[0].{column}")
}

#[test]
fn every_metre_gives_off_the_same_heat() {
    let outcome = change("length = 40");
    let [jets, walls] =
        ["jet_heat", "wall_heat"].map(|column| outcome.numbers("perforated_duct_heating_series", column));
    assert_eq!(jets.len(), 10);
    assert!(jets.iter().zip(walls).all(|(jet, wall)| (jet + wall - 1500.0).abs() < 1e-9));
}

#[test]
fn a_duct_that_is_too_long_gets_no_holes() {
    let outcome = change("length = 100");
    outcome.assert_warning("perforated-duct-heating.too-long", &place("length"));
    assert!(outcome.value(RESULTS, "", "hole_count").is_blank());
    assert!(outcome.table("perforated_duct_heating_series").rows.is_empty());
}

#[test]
fn each_limit_of_the_fits_is_named() {
    for (cells, column) in [
        ("diameter = 600", "diameter"),
        ("length = 15", "length"),
        ("length = 55", "length"),
        ("wall_u_value = 1", "heat_output"),
    ] {
        let outcome = change(cells);
        outcome.assert_warning("perforated-duct-heating.outside", &place(column));
        assert_eq!(outcome.value(RESULTS, "", "in_range").as_bool(), Some(false));
    }
    change("wall_u_value = 15").assert_warning("perforated-duct-heating.open-balance", &place("supply_temp"));
}

#[test]
fn cold_supply_air_and_a_huge_hole_are_errors() {
    let outcome = change("supply_temp = 15, hole_diameter = 400");
    outcome.assert_error("perforated-duct-heating.not-warm", &place("supply_temp"));
    outcome.assert_error("perforated-duct-heating.large-hole", &place("hole_diameter"));
}

#[test]
fn too_many_holes_are_refused() {
    change("hole_diameter = 0.01").assert_error("method.too-much-work", &place("hole_diameter"));
}
