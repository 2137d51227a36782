use heatsheet_plugin::testing::Outcome;

use crate::bench;

const METHOD: &str = "economic-insulation";
const RESULTS: &str = "economic_insulation_results";

#[test]
fn gives_the_reference_values() {
    bench().check_cases("../../tests/cases/economic-insulation.json");
}

#[test]
fn passes_the_common_checks() {
    bench().check_method(METHOD, &["cs"]);
}

fn change_tank(cells: &str) -> Outcome {
    bench().run_example(METHOD, &format!("economic_insulation = [{{ id = 'Buffer tank', {cells} }}]"))
}

#[test]
fn the_search_finds_the_closed_optimum_of_a_flat_wall() {
    let outcome = change_tank("heat_price = 0.2");
    let closed = outcome.number(RESULTS, "Buffer tank", "flat_wall_thickness");
    outcome.assert_near(RESULTS, "Buffer tank", "economic_thickness", closed, 0.51);
    assert!(outcome.number(RESULTS, "Buffer tank", "extra_cost") > 0.0);
}

#[test]
fn an_optimum_at_either_end_of_the_search_gets_a_warning() {
    for (cells, thickness) in [("fluid_temp = 15", 1.0), ("heat_price = 100", 1000.0)] {
        let outcome = change_tank(cells);
        outcome.assert_near(RESULTS, "Buffer tank", "economic_thickness", thickness, 0.0);
        outcome.assert_warning("economic-insulation.at-the-end", "economic_insulation[1]");
    }
}

#[test]
fn a_proposal_in_metres_gets_a_warning() {
    change_tank("thickness = 0.1").assert_warning("input.unusually-small", "economic_insulation[1].thickness");
}
