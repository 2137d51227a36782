use heatsheet_plugin::testing::Outcome;

use crate::bench;

const METHOD: &str = "dust-sampler";
const RESULTS: &str = "dust_sampler_results";

#[test]
fn gives_the_reference_values() {
    bench().check_cases("../../tests/cases/dust-sampler.json");
}

#[test]
fn passes_the_common_checks() {
    bench().check_method(METHOD, &["cs"]);
}

/// One run with 50 mg on each stage; a class is its size and its two amounts.
fn run(cells: &str, classes: &[[f64; 3]]) -> Outcome {
    let row = |[size, coarse, fine]: &[f64; 3]| {
        format!("{{ run = 'a', particle_size = {size}, coarse_amount = {coarse}, fine_amount = {fine} }},")
    };
    let sample =
        format!("{{ id = 'a', air_volume = 1, coarse_mass = 50, fine_mass = 50, particle_density = 1000, {cells} }}");
    let fractions: String = classes.iter().map(row).collect();
    bench().run(METHOD, &format!("dust_sampler = [{sample}]\ndust_sampler_fractions = [{fractions}]"))
}

#[test]
fn an_instrument_that_follows_its_convention_has_no_bias() {
    let outcome =
        run("convention = 'los_alamos'", &[[5.0, 3.0, 1.0], [2.5, 1.0, 3.0], [3.5, 2.0, 2.0], [9.0, 0.0, 0.0]]);
    outcome.assert_near(RESULTS, "a", "bias", 0.0, 1e-12);
    outcome.assert_near(RESULTS, "a", "cut_size", 3.5, 1e-12);
    assert_eq!(outcome.numbers("dust_sampler_curves", "particle_size"), [2.5, 3.5, 5.0]);
}

#[test]
fn counts_are_weighted_by_the_cube_of_the_size() {
    let outcome = run("amount_basis = 'count'", &[[1.0, 8.0, 24.0], [2.0, 3.0, 1.0]]);
    assert_eq!(outcome.numbers("dust_sampler_curves", "penetration"), [0.75, 0.25]);
}

#[test]
fn a_doubtful_curve_gets_warnings() {
    let outcome = run("device = 'd'", &[[1.0, 3.0, 1.0], [2.0, 1.0, 3.0]]);
    outcome.assert_warning("dust-sampler.few-runs", "dust_sampler[0].device");
    outcome.assert_warning("dust-sampler.rising", "dust_sampler[0].device");
}

#[test]
fn a_bad_size_analysis_is_an_error() {
    let outcome = run("device = 'd'", &[[1.0, 0.0, 1.0], [1.0, 0.0, 3.0]]);
    outcome.assert_error("dust-sampler.repeated-size", "dust_sampler_fractions[1].particle_size");
    outcome.assert_error("dust-sampler.empty-stage", "dust_sampler_fractions[0].coarse_amount");
}

#[test]
fn runs_that_disagree_and_an_unknown_instrument_are_errors() {
    let changes = "dust_sampler = [{ id = 'C2', particle_density = 1500, convention = 'johannesburg' }]
        dust_sampler_pairs = [{ id = 'Type test', standard_device = 'Impactor' }]";
    let outcome = bench().run_example(METHOD, changes);
    outcome.assert_error("dust-sampler.disagree", "dust_sampler[1].particle_density");
    outcome.assert_error("dust-sampler.disagree", "dust_sampler[1].convention");
    outcome.assert_error("dust-sampler.unknown-device", "dust_sampler_pairs[0].standard_device");
}

#[test]
fn an_instrument_overlaps_itself_wholly() {
    let outcome =
        bench().run_example(METHOD, "dust_sampler_pairs = [{ id = 'Type test', standard_device = 'Cyclone' }]");
    outcome.assert_warning("dust-sampler.same-device", "dust_sampler_pairs[0].standard_device");
    outcome.assert_near("dust_sampler_pair_results", "", "band_overlap", 1.0, 1e-12);
}

#[test]
fn instruments_and_dusts_are_the_same_in_another_case_and_without_accents_or_spaces() {
    let runs = [("Přístroj A", "Křemen", 50), ("pristroj a", "uhlí", 25), ("B", "kremen", 50), ("b", "UHLI", 50)];
    let row = |(id, (device, dust, fine))| {
        format!(
            "{{ id = 'r{id}', device = '{device}', dust = '{dust}', air_volume = 1, coarse_mass = 75, fine_mass = {fine} }},"
        )
    };
    let rows: String = runs.into_iter().enumerate().map(row).collect();
    let pair = "{ id = 'p', tested_device = 'PRISTROJA', standard_device = 'b', max_difference = 0.2 }";
    let outcome = bench().run(METHOD, &format!("dust_sampler = [{rows}]\ndust_sampler_pairs = [{pair}]"));
    outcome.assert_note("dust-sampler.same-name", "dust_sampler[1].device");
    outcome.assert_note("dust-sampler.same-name", "dust_sampler[2].dust");
    outcome.assert_near("dust_sampler_pair_results", "p", "dust_count", 2.0, 0.0);
    outcome.assert_near("dust_sampler_pair_results", "p", "largest_difference", 0.15, 1e-12);
}
