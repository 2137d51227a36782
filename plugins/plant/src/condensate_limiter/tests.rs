use heatsheet_plugin::testing::Outcome;

use crate::bench;

const METHOD: &str = "condensate-limiter";

/// The example's first substation, with other cells.
fn run(cells: &str) -> Outcome {
    bench().run_example(METHOD, &format!("condensate_limiter = [{{ id = 'School', {cells} }}]"))
}

#[test]
fn gives_the_reference_values() {
    bench().check_cases("../../tests/cases/condensate-limiter.json");
}

#[test]
fn passes_the_common_checks() {
    bench().check_method(METHOD, &["cs"]);
}

#[test]
fn three_orifices_have_the_area_of_one() {
    let area = |stages: usize| {
        let diameters =
            run(&format!("stage_count = {stages}")).numbers("condensate_limiter_stages", "orifice_diameter");
        diameters[..stages].iter().map(|diameter| diameter * diameter).sum::<f64>()
    };
    assert!((area(3) / area(1) - 1.0).abs() < 1e-12);
}

#[test]
fn an_exact_exchanger_that_starts_warm_draws_no_peak() {
    let outcome = run("oversize_factor = 1, supply_temp = 70.000001, return_temp = 70, cold_water_temp = 70");
    outcome.assert_near("condensate_limiter_results", "School", "peak_ratio", 1.0, 1e-6);
}

#[test]
fn all_faults_of_a_row_are_reported_at_once() {
    let outcome = run("supply_temp = 140, return_temp = 145, cold_water_temp = 150, stage_count = 2");
    outcome.assert_error("condensate-limiter.steam-too-cool", "condensate_limiter[0].supply_temp");
    outcome.assert_error("condensate-limiter.return-too-warm", "condensate_limiter[0].return_temp");
    outcome.assert_error("condensate-limiter.condensate-too-cool", "condensate_limiter[0].condensate_temp");
    outcome.assert_error("condensate-limiter.start-too-warm", "condensate_limiter[0].cold_water_temp");
    outcome.assert_error("condensate-limiter.two-stages", "condensate_limiter[0].stage_count");
}

#[test]
fn a_flow_outside_the_described_limiters_gets_a_warning() {
    for output in ["design_output = 5000", "design_output = 2e6"] {
        run(output).assert_warning("condensate-limiter.unusual-flow", "condensate_limiter[0].design_output");
    }
}
