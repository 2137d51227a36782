//! What a job's location and climate cells do to its limits and messages.

use heatsheet_plugin::testing::Outcome;
use heatsheet_plugin::wire::Severity;

use crate::bench;

const RESULTS: &str = "construction_results";

/// A poor wall, a roof with a limit of its own, and a poor window.
fn run(project: &str) -> Outcome {
    let input = format!(
        "project = {{ {project} }}
         constructions = [{{ id = 'wall', kind = 'external_wall', u_value = 1.7 }},
                          {{ id = 'roof', kind = 'roof', u_value = 0.4, u_limit = 0.16 }}]
         windows = [{{ id = 'window', u_value = 2.8 }}]"
    );
    bench().run("u-values", &input)
}

fn looked_up_temp(outcome: &Outcome) -> Option<f64> {
    let mut assumptions = outcome.reply.assumptions.iter();
    assumptions.find(|assumption| assumption.place.column.as_deref() == Some("outdoor_temp"))?.value.as_number()
}

#[test]
fn abroad_only_typed_limits_are_checked() {
    for location in ["LL55 4UR", "pl:III", "Київ"] {
        let outcome = run(&format!("location = '{location}'"));
        for column in ["u_limit", "meets_limit", "insulation_needed", "surface_factor_limit", "meets_surface_factor"] {
            assert!(outcome.value(RESULTS, "wall", column).is_blank(), "{location}: {column}");
        }
        assert!(outcome.value("window_results", "window", "meets_limit").is_blank());
        assert!(outcome.value(RESULTS, "roof", "meets_surface_factor").is_blank());
        assert_eq!(outcome.value(RESULTS, "roof", "meets_limit").as_bool(), Some(false));
        assert_eq!(outcome.value(RESULTS, "roof", "limit_origin").as_text(), Some("typed"));
        outcome.assert_note("u-values.abroad-limits", "project[0].location");
        assert_eq!(outcome.reply.diagnostics.len(), 1);
    }
}

#[test]
fn czech_limits_hold_at_home_without_a_location_and_where_they_are_asked_for() {
    for project in ["location = 'Brno'", "outdoor_temp = -3", "location = 'LL', u_limit_level = 'required'"] {
        let outcome = run(project);
        outcome.assert_near(RESULTS, "wall", "u_limit", 0.3, 0.0);
        assert_eq!(outcome.value(RESULTS, "wall", "limit_origin").as_text(), Some("czech"));
        assert_eq!(outcome.value(RESULTS, "wall", "meets_surface_factor").as_bool(), Some(false));
        assert!(outcome.reply.diagnostics.is_empty(), "{project}");
    }
}

#[test]
fn the_level_none_keeps_the_mould_check_only_at_home() {
    let has_limit = |location: &str| {
        let outcome = run(&format!("location = '{location}', u_limit_level = 'none'"));
        !outcome.value(RESULTS, "wall", "surface_factor_limit").is_blank()
    };
    assert_eq!(["Brno", "LL"].map(has_limit), [true, false]);
}

#[test]
fn altitude_lowers_only_a_british_temperature_that_is_looked_up() {
    for (altitude, temp) in [(350, -5.1), (120, -3.72), (0, -3.0), (-4, -3.0)] {
        let outcome = run(&format!("location = 'LL', altitude = {altitude}"));
        assert_eq!(looked_up_temp(&outcome), Some(temp));
        assert_eq!(outcome.messages(Severity::Note).count(), 1, "only that on Czech limits");
    }
    run("location = 'LL', altitude = 9000").assert_error("input.out-of-range", "project[0].altitude");
    run("location = 'LL', altitude = 'high'").assert_error("input.not-a-number", "project[0].altitude");

    let czech = run("location = 'Brno', altitude = 9000");
    czech.assert_note("building.altitude-not-british", "project[0].altitude");
    assert_eq!(looked_up_temp(&czech), Some(-12.0));
    let typed = run("location = 'LL', outdoor_temp = -4, altitude = 9000");
    typed.assert_note("building.altitude-beside-temp", "project[0].altitude");
    typed.assert_clean();
}

#[test]
fn a_forgotten_minus_is_named_at_its_cell() {
    for project in [
        "location = 'Praha', outdoor_temp = 12",
        "location = 'LL', outdoor_temp = 3",
        "location = 'Ялта', outdoor_temp = 6",
        "outdoor_temp = 12, annual_mean_temp = 8",
        "outdoor_temp = 3, annual_mean_temp = 10",
        "outdoor_temp = 3, season_mean_temp = 4",
        "outdoor_temp = 3, season_mean_temp = 7",
        "outdoor_temp = 15",
    ] {
        run(project).assert_warning("building.forgotten-minus", "project[0].outdoor_temp");
    }
    for mild in [
        "outdoor_temp = 4",
        "outdoor_temp = 0, annual_mean_temp = 5",
        "outdoor_temp = 3.4, annual_mean_temp = 12",
        "outdoor_temp = 5, season_mean_temp = 12",
        "outdoor_temp = 12, annual_mean_temp = 21",
    ] {
        run(mild).assert_clean();
    }
}

#[test]
fn a_mean_below_the_design_day_gets_a_warning() {
    run("outdoor_temp = -3, annual_mean_temp = -10")
        .assert_warning("building.mean-below-design", "project[0].annual_mean_temp");
}

#[test]
fn a_temperature_beside_a_location_is_sound_and_is_said_to_win() {
    let outcome = run("location = 'Praha', outdoor_temp = -15");
    outcome.assert_clean();
    outcome.assert_note("building.temp-beside-location", "project[0].location");
    assert!(run("location = 'Praha', outdoor_temp = -12").reply.diagnostics.is_empty());
}
