//! Cellars, and the cells that decide how the soil is counted.

use heatsheet_plugin::testing::Outcome;

use super::{A, run, run_plain, warnings_of};

const CELLAR: &str = "id = 'a', length = 4, width = 5, floor_level = -1.2";

fn cellar(surfaces: &[&str]) -> Outcome {
    run("", &[CELLAR], &[surfaces, &["a floor slab", "a ceiling loft"]].concat())
}

fn load(outcome: &Outcome) -> f64 {
    outcome.number("room_results", "a", "design_load")
}

#[test]
fn a_half_buried_wall_counts_whole() {
    let sides = ["north", "east", "south", "west"];
    let buried = sides.map(|side| format!("a {side} cellar"));
    let above = sides.map(|side| format!("a {side} cellar adjacent = 'outside'"));
    let [buried, above] = [&buried, &above].map(|rows| rows.each_ref().map(String::as_str));
    let (alone, in_two_rows) = (cellar(&buried), cellar(&[buried, above].concat()));

    alone.assert_near("room_results", "a", "loss_to_outside", 18.0 * 1.3 * (1.4 + 0.1) * 32.0, 1e-9);
    assert!((load(&alone) - load(&in_two_rows)).abs() < 1e-9);
    alone.assert_note("heat-loss.half-buried", "surfaces[0].area");
    alone.assert_clean();
    assert!(!in_two_rows.has_message("heat-loss.half-buried"));
}

#[test]
fn what_is_typed_for_the_soil_does_not_hold_above_the_ground() {
    for wall in ["a north cellar equivalent_u = 0.4", "a north cellar adjacent_temp = 5"] {
        cellar(&[wall]).assert_near("room_results", "a", "loss_to_outside", 4.0 * 1.3 * 1.5 * 32.0, 1e-9);
    }
    cellar(&["a north tabled"]).assert_warning("heat-loss.soil-above-ground", "surfaces[0].construction");
}

#[test]
fn a_cellar_window_comes_off_the_part_above_the_ground_and_then_off_the_buried_one() {
    let outcome = cellar(&["a north cellar", "a north window count = 2"]);
    outcome.assert_clean();
    let deducted = outcome.numbers("surface_results", "opening_area");
    assert!((deducted[0] - 0.8).abs() < 1e-9 && (deducted[1] - 5.2).abs() < 1e-9, "{deducted:?}");
}

#[test]
fn a_typed_wall_that_stops_at_the_ground_asks_for_the_rest() {
    let by_length = cellar(&["a north cellar length = 4"]);
    by_length.assert_near("surface_results", "a", "gross_area", 4.8, 1e-9);
    by_length.assert_warning("heat-loss.plinth-left-out", "surfaces[0].length");
    cellar(&["a north cellar area = 4.8"]).assert_warning("heat-loss.plinth-left-out", "surfaces[0].area");
    cellar(&["a north cellar length = 4", "a north wall"]).assert_clean();
    cellar(&["a north cellar length = 4, height = 2.5", "a south wall"]).assert_clean();
    cellar(&["a north cellar area = 5", "a north cellar area = 5", "a south wall"]).assert_clean();
}

#[test]
fn a_half_buried_room_whose_typed_walls_all_lead_to_the_ground_is_named() {
    const WARNING: &str = "heat-loss.plinth-in-the-ground";
    cellar(&["a north cellar area = 10"]).assert_warning(WARNING, "surfaces[0].area");
    let without_box = |level: f64| {
        let room = format!("id = 'a', floor_area = 20, floor_level = {level}");
        run("", &[&room], &["a north cellar area = 6", "a floor slab", "a ceiling loft"])
    };
    without_box(-1.2).assert_warning(WARNING, "surfaces[0].area");
    without_box(-2.2).assert_clean();
}

#[test]
fn a_wholly_buried_wall_gets_no_part_above_the_ground() {
    let outcome = run("dimensions = 'external'", &[&format!("{A}, floor_level = -2.5")], &["a north cellar"]);
    outcome.assert_near("room_results", "a", "loss_to_outside", 0.0, 0.0);
}

#[test]
fn a_bare_cellar_wall_under_2003_is_said_to_lose_less_than_by_that_editions_table() {
    const NOTE: &str = "heat-loss.cellar-wall-of-2003";
    let room = "id = 'a', length = 5, width = 4, height = 2.6, floor_level = -2";
    let with = |project, wall| run(project, &[room], &[wall, "a floor slab"]);
    let of_2003 = "standard = 'en12831-2003'";
    with(of_2003, "a south cellar").assert_note(NOTE, "surfaces[0].equivalent_u");
    assert!(!with(of_2003, "a south cellar equivalent_u = 0.78").has_message(NOTE));
    assert!(!with(of_2003, "a south wall adjacent = 'ground'").has_message(NOTE));
    assert!(!with("", "a south cellar").has_message(NOTE));
}

#[test]
fn a_permeability_says_that_it_leaves_the_ground_floor_out() {
    const NOTE: &str = "heat-loss.ground-not-leaky";
    let with = |project| run(project, &[A], &["a south wall", "a floor slab"]);
    with("air_permeability = 3").assert_note(NOTE, "project[0].leaky_ground");
    assert!(!with("air_permeability = 3, leaky_ground = false").has_message(NOTE));
    assert!(!with("n50 = 3").has_message(NOTE));
}

#[test]
fn a_rooms_exposed_perimeter_is_used_or_said_to_be_idle() {
    let hall = "id = 'a', floor_area = 12.7, exposed_perimeter = 2.37";
    let with = |project, floor| run_plain(project, &[hall], &[floor, "a ceiling loft"]);
    let idle = with("ground_area = 109.3, ground_perimeter = 48.6", "a floor slab");
    idle.assert_near("surface_results", "a", "floor_dimension", 2.0 * 109.3 / 48.6, 1e-9);
    idle.assert_warning("heat-loss.perimeter-overridden", "rooms[0].exposed_perimeter");
    with("", "a floor tabled").assert_warning("heat-loss.perimeter-without-soil", "rooms[0].exposed_perimeter");

    for (project, floor) in [
        ("ground_area = 109.3, ground_perimeter = 48.6, floor_dimension_from = 'room'", "a floor slab"),
        ("ground_area = 109.3, ground_perimeter = 48.6", "a floor bare"),
        ("", "a floor slab"),
    ] {
        let used = with(project, floor);
        used.assert_near("surface_results", "a", "floor_dimension", 2.0 * 12.7 / 2.37, 1e-9);
        assert_eq!(warnings_of(&used), [""; 0]);
    }
}

#[test]
fn a_u_value_that_includes_the_soil_is_used_as_it_is() {
    for floor in ["a floor tabled", "a floor bare equivalent_u = 0.68"] {
        let outcome = run_plain("", &["id = 'a', floor_area = 37.9"], &[floor]);
        outcome.assert_near("room_results", "a", "loss_to_ground", 0.68 * 37.9 * 1.45 * 12.0, 1e-9);
    }
}
