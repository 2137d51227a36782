use heatsheet_plugin::testing::Outcome;

use crate::bench;

const METHOD: &str = "summer-insulation";
const RESULTS: &str = "summer_insulation_results";

#[test]
fn gives_the_reference_values() {
    bench().check_cases("../../tests/cases/summer-insulation.json");
}

#[test]
fn passes_the_common_checks() {
    bench().check_method(METHOD, &["cs"]);
}

fn run(cells: &str, layers: &[&str]) -> Outcome {
    let row = |(at, layer)| format!("{{ construction_id = 'a', position = {}, {layer} }}", at + 1);
    let layers = layers.iter().enumerate().map(row).collect::<Vec<_>>().join(",");
    let construction = format!("{{ id = 'a', july_temp = 26, outside_coefficient = 20, {cells} }}");
    bench().run(METHOD, &format!("summer_insulation = [{construction}]\nsummer_insulation_layers = [{layers}]"))
}

const WEIGHTLESS: &str = "kind = 'insulation', thickness = 40, conductivity = 0.04, heat_absorption = 1e-6";

#[test]
fn a_wall_without_mass_damps_by_its_resistance_and_has_no_lag() {
    let outcome = run("design_amplitude = 24, inside_coefficient = 8", &[WEIGHTLESS]);
    outcome.assert_near(RESULTS, "a", "damping", 8.0 * (1.0 / 8.0 + 1.0 + 1.0 / 20.0), 1e-6);
    outcome.assert_near(RESULTS, "a", "time_lag", 0.0, 1e-6);
    outcome.assert_near(RESULTS, "a", "quick_min_thickness", 53.0, 1e-9);
    assert_eq!(outcome.reply.cures[0].text.id(), "summer-insulation.thicker");
}

#[test]
fn results_that_mislead_get_warnings() {
    run("design_amplitude = 900", &[WEIGHTLESS])
        .assert_warning("summer-insulation.never-enough", "summer_insulation[0]");
    let concrete = "thickness = 100, conductivity = 1.92, heat_absorption = 18, resistance = 1";
    let wool = "kind = 'insulation', thickness = 0, conductivity = 0.045, heat_absorption = 0.5";
    let outcome = run("design_amplitude = 24", &[concrete, wool]);
    outcome.assert_warning("summer-insulation.quick-unfit", "summer_insulation[0]");
    outcome.assert_warning("summer-insulation.unused-resistance", "summer_insulation_layers[0].resistance");
}

#[test]
fn all_input_errors_come_in_one_run() {
    let outcome = run("peak_irradiance = 100, mean_irradiance = 200", &["kind = 'air_gap'", "thickness = 0"]);
    for (id, place) in [
        ("mean-above-peak", "[0].mean_irradiance"),
        ("needed-without", "[0].daily_temp_range"),
        ("no-insulation", "[0].id"),
        ("needed-for-kind", "_layers[0].resistance"),
        ("needed-for-kind", "_layers[1].conductivity"),
        ("needed-without", "_layers[1].density"),
        ("no-thickness", "_layers[1].thickness"),
    ] {
        outcome.assert_error(&format!("summer-insulation.{id}"), &format!("summer_insulation{place}"));
    }
    run("design_amplitude = 24", &[WEIGHTLESS, WEIGHTLESS])
        .assert_error("summer-insulation.second-insulation", "summer_insulation_layers[1].kind");
}

#[test]
fn too_many_layers_are_refused() {
    run("design_amplitude = 24", &[WEIGHTLESS; 101]).assert_error("method.too-much-work", "summer_insulation[0].id");
}

#[test]
fn idle_cells_name_the_cell_that_wins_and_metres_are_caught() {
    let wool = "kind = 'insulation', thickness = 0.1, conductivity = 0.04, heat_absorption = 0.5, density = 100";
    let gap = "kind = 'air_gap', resistance = 0.15, conductivity = 0.025";
    let outcome =
        run("design_amplitude = 20, solar_absorptance = 0.3, peak_irradiance = 800, wind_speed = 3", &[wool, gap]);
    for column in ["solar_absorptance", "peak_irradiance", "wind_speed"] {
        outcome.assert_warning("building.overridden", &format!("summer_insulation[0].{column}"));
    }
    outcome.assert_warning("building.overridden", "summer_insulation_layers[0].density");
    outcome.assert_warning("summer-insulation.idle-in-gap", "summer_insulation_layers[1].conductivity");
    outcome.assert_warning("input.unusually-small", "summer_insulation_layers[0].thickness");
}
