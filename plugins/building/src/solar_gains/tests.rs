use heatsheet_building::Side;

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
