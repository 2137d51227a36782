use heatsheet_building::Side;
use heatsheet_plugin::testing::Outcome;
use heatsheet_plugin::wire::Severity;

use super::Facing;
use crate::bench;

const METHOD: &str = "solar-gains";

#[test]
fn gives_the_reference_values() {
    bench().check_cases("../../tests/cases/solar-gains.json");
}

#[test]
fn passes_the_common_checks() {
    bench().check_method(METHOD, &["cs"]);
}

#[test]
fn a_turned_plan_faces_the_nearest_point_of_the_compass() {
    let turned = [22.0, 22.5, -22.5, -23.0, -360.0].map(|rotation| Facing::of(Side::North, rotation).unwrap());
    assert_eq!(turned, [Facing::North, Facing::Northeast, Facing::North, Facing::Northwest, Facing::North]);
    assert_eq!(Facing::of(Side::Ceiling, 90.0), Some(Facing::Up));
    assert_eq!(Facing::of(Side::Floor, 0.0), None);
}

#[test]
fn rooms_and_months_add_up_to_the_same_and_opaque_glass_gains_nothing() {
    let outcome = bench().run_example(METHOD, "");
    for table in ["solar_room_results", "solar_window_results", "solar_month_results"] {
        outcome.assert_near(
            "solar_results",
            "",
            "usable_gain",
            outcome.numbers(table, "usable_gain").iter().sum(),
            1e-9,
        );
    }
    bench().run_example(METHOD, "project = { dirt_factor = 0 }").assert_near(
        "solar_results",
        "",
        "solar_gain",
        0.0,
        0.0,
    );
}

#[test]
fn a_summer_month_is_an_error() {
    let outcome = bench().run_example(METHOD, "solar_radiation = [{ month = 7, south = 90 }]");
    outcome.assert_error("solar-gains.summer-month", "solar_radiation[2].month");
}

/// A room with one window to the south.
fn sunny_room(project: &str, radiation: &str) -> Outcome {
    let input = format!(
        "project = {{ {project} }}
         constructions = [{{ id = 'wall', kind = 'external_wall', u_value = 0.2 }}]
         windows = [{{ id = 'w', width = 2, height = 1, u_value = 1 }}]
         rooms = [{{ id = 'a', length = 4, width = 4, height = 2.5 }}]
         surfaces = [{{ room = 'a', side = 'south', construction = 'wall' }}, {{ room = 'a', side = 'south', construction = 'w' }}]
         solar_radiation = [{radiation}]"
    );
    bench().run(METHOD, &input)
}

#[test]
fn abroad_the_czech_sun_shines_only_if_it_is_asked_for() {
    let at_home = sunny_room("location = 'Brno'", "").number("solar_results", "", "solar_gain");
    let asked = sunny_room("location = 'LL', sunshine = 'czech'", "");
    asked.assert_near("solar_results", "", "solar_gain", at_home, 0.0);
    asked.assert_note("u-values.abroad-limits", "project[0].location");
    for project in ["location = 'LL'", "location = 'Brno', sunshine = 'none'"] {
        let dark = sunny_room(project, "");
        dark.assert_near("solar_results", "", "solar_gain", 0.0, 0.0);
        assert!(dark.reply.summary_remarks.iter().any(|remark| remark.id() == "solar-gains.not-counted"));
        assert!(dark.reply.figures.iter().all(|figure| figure.id != "months"));
        assert!(!dark.has_message("solar-gains.gaps"));
    }
    sunny_room("location = 'LL'", "").assert_note("u-values.abroad", "project[0].location");
    sunny_room("location = 'LL', u_limit_level = 'none'", "").assert_note("u-values.abroad-sun", "project[0].location");
}

#[test]
fn without_sunshine_the_months_and_facings_that_a_window_lacks_are_named() {
    let south =
        |months: &[u32]| months.iter().map(|month| format!("{{ month = {month}, south = 50 }},")).collect::<String>();
    let partial = sunny_room("location = 'LL'", &south(&[10, 11, 12, 1, 2]));
    partial.assert_near("solar_window_results", "a", "radiation", 250.0, 0.0);
    let warning = partial.messages(Severity::Warning).find(|warning| warning.text.id() == "solar-gains.gaps");
    let named = warning.unwrap().text.to_string();
    assert!(["south", "month.mar", "month.apr"].iter().all(|word| named.contains(word)), "{named}");
    assert!(!named.contains("north") && !named.contains("month.feb"), "{named}");

    assert!(!sunny_room("location = 'LL'", &south(&[10, 11, 12, 1, 2, 3, 4])).has_message("solar-gains.gaps"));
    assert!(!sunny_room("location = 'Brno'", &south(&[1])).has_message("solar-gains.gaps"));
}
