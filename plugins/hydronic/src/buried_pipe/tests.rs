use heatsheet_plugin::testing::Outcome;

use crate::bench;

const METHOD: &str = "buried-pipe";
const RESULTS: &str = "buried_pipe_results";

#[test]
fn gives_the_reference_values() {
    bench().check_cases("../../tests/cases/buried-pipe.json");
}

#[test]
fn passes_the_common_checks() {
    bench().check_method(METHOD, &["cs"]);
}

/// The pipe is 200 mm across its insulation.
fn run(cells: &str) -> Outcome {
    let pipe = "pipe_outer_diameter = 100, thickness = 50, conductivity = 0.1, fluid_temp = 150";
    let soil = "soil_temp = 10, soil_conductivity = 1.5";
    bench().run(METHOD, &format!("buried_pipe = [{{ id = 'a', {pipe}, {soil}, {cells} }}]"))
}

#[test]
fn a_pipe_far_from_its_neighbour_loses_as_much_as_alone() {
    let alone = run("depth = 1").number(RESULTS, "a", "heat_loss");
    run("depth = 1, second_fluid_temp = 60, spacing = 10000").assert_near(RESULTS, "a", "heat_loss", alone, 1e-5);
    assert!(run("depth = 1, second_fluid_temp = 60, spacing = 0.2").number(RESULTS, "a", "heat_loss") < alone);
}

#[test]
fn the_dried_zone_ends_at_the_drying_temperature() {
    let outcome = run("depth = 1, dry_soil_conductivity = 0.3, drying_temp = 30");
    let [loss, zone] = ["heat_loss", "dry_zone_diameter"].map(|column| outcome.number(RESULTS, "a", column));
    assert!((10.0 + loss * crate::cylinder::ring_resistance(zone, 4000.0, 1.5) - 30.0).abs() < 1e-9);
    assert!(run("depth = 1, dry_soil_conductivity = 0.3").value(RESULTS, "a", "dry_zone_diameter").is_blank());
}

#[test]
fn impossible_trenches_are_errors() {
    for (cells, error, column) in [
        ("depth = 0.1", "above-ground", "depth"),
        ("depth = 0.2, duct_diameter = 400", "above-ground", "depth"),
        ("depth = 1, duct_diameter = 200", "narrow-duct", "duct_diameter"),
        ("depth = 1, dry_soil_conductivity = 2", "dry-above-moist", "dry_soil_conductivity"),
        ("depth = 1, dry_soil_conductivity = 1, drying_temp = 10", "dries-cold", "drying_temp"),
        ("depth = 1, second_fluid_temp = 60", "no-spacing", "spacing"),
        ("depth = 1, second_fluid_temp = 60, spacing = 0.19", "overlap", "spacing"),
        ("depth = 1, second_fluid_temp = 60, spacing = 1, duct_diameter = 400", "pair-in-plain-soil", "duct_diameter"),
    ] {
        run(cells).assert_error(&format!("buried-pipe.{error}"), &format!("buried_pipe[0].{column}"));
    }
}

#[test]
fn doubtful_trenches_get_warnings() {
    run("depth = 0.39").assert_warning("buried-pipe.shallow", "buried_pipe[0].depth");
    run("depth = 1, dry_soil_conductivity = 0.3, drying_temp = 12")
        .assert_warning("buried-pipe.dry-to-surface", "buried_pipe[0].depth");
    run("depth = 1, second_fluid_temp = 60, spacing = 0.4, second_thickness = 0.05")
        .assert_warning("input.unusually-small", "buried_pipe[0].second_thickness");
    let idle = run("depth = 1, spacing = 0.4, emissivity = 0.3, drying_temp = 60");
    for column in ["spacing", "emissivity", "drying_temp"] {
        idle.assert_warning("building.idle-without", &format!("buried_pipe[0].{column}"));
    }
    run("depth = 1, second_fluid_temp = 15, spacing = 0.25")
        .assert_warning("buried-pipe.gains", "buried_pipe[0].second_fluid_temp");
}
