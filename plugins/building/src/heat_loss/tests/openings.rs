//! A window or door finds its wall, or the user is asked.

use heatsheet_plugin::testing::Outcome;

use super::{outline_of, run_plain, warnings_of};

const LOUNGE: &str = "id = 'a', length = 4, width = 5, air_changes = 0";
const NEXT_DOOR: &str = "id = 'b', length = 4, width = 5, air_changes = 0, indoor_temp = 24";

/// The floor and the ceiling pass no heat, but keep the warnings of their lack away.
fn run(rooms: &[&str], surfaces: &[&str]) -> Outcome {
    let closing = ["a floor slab temp_factor = 0", "a ceiling loft temp_factor = 0"];
    let of_next_door = ["b floor slab temp_factor = 0", "b ceiling loft temp_factor = 0"];
    run_plain("", rooms, &[surfaces, &closing, if rooms.len() > 1 { &of_next_door } else { &[] }].concat())
}

#[track_caller]
fn assert_load(outcome: &Outcome, watts: f64) {
    outcome.assert_near("room_results", "a", "design_load", watts, 1e-9);
}

#[test]
fn a_window_beside_an_old_wall_and_an_extension_is_asked_about_until_it_names_its_wall() {
    let with = |window| run(&[LOUNGE], &["a north wall area = 4", "a north old area = 6", window]);
    let named = with("a north pane in_wall = 'wall'");
    assert_load(&named, 499.2);
    named.assert_clean();

    let guessed = with("a north pane");
    assert_load(&guessed, 384.0);
    guessed.assert_warning("heat-loss.several-walls", "surfaces[2].in_wall");
    let warning = outline_of(&guessed, "heat-loss.several-walls");
    assert!(warning.contains("\"wall\"") && warning.contains("\"old\""), "{warning}");
}

#[test]
fn glass_that_one_wall_cannot_hold_comes_off_the_next() {
    let outcome = run(&[LOUNGE], &["a north wall area = 5", "a north old area = 5", "a north pane count = 3"]);
    assert_load(&outcome, (4.0 * 2.1 + 6.0 * 1.2) * 32.0);

    let too_many = run(&[LOUNGE], &["a north wall area = 5", "a north old area = 5", "a north pane count = 6"]);
    too_many.assert_error("heat-loss.openings-too-large", "surfaces[0].area");
    assert!(outline_of(&too_many, "heat-loss.openings-too-large").contains("\"old\""));
}

#[test]
fn an_opening_with_one_wall_is_deducted_before_one_with_a_choice() {
    let surfaces = [
        "a north wall area = 4",
        "a north old area = 6",
        "a north pane count = 2",
        "a north pane count = 3, in_wall = 'old'",
    ];
    assert_load(&run(&[LOUNGE], &surfaces), 10.0 * 1.2 * 32.0);
}

#[test]
fn walls_that_are_alike_leave_no_choice() {
    run(&[LOUNGE], &["a north wall area = 4", "a north wall area = 6", "a north pane"]).assert_clean();
}

#[test]
fn a_door_goes_into_the_only_wall_of_its_side() {
    let outcome = run(&[LOUNGE], &["a north wall", "a north pane", "a west garage", "a west door"]);
    assert_load(&outcome, 390.4);
    outcome.assert_clean();
}

#[test]
fn an_internal_door_takes_the_room_beyond_a_wall_that_the_other_room_typed() {
    let outcome = run(&[LOUNGE, NEXT_DOOR], &["b west inner adjacent = 'a'", "a east leaf", "a north old"]);
    outcome.assert_near("room_results", "b", "loss_to_rooms", (10.5 * 1.5 + 2.0 * 2.0) * 4.0, 1e-9);
    outcome.assert_clean();
}

#[test]
fn a_choice_that_remains_names_the_cell_that_decides() {
    let choices: [(&[&str], _); 5] = [
        (&["a west garage area = 5", "a west inner adjacent = 'other_flat'", "a west leaf"], "adjacent"),
        (&["a west garage area = 5", "a west wall", "a west door"], "adjacent"),
        (&["a west garage area = 5, adjacent_temp = 5", "a west garage", "a west door"], "adjacent_temp"),
        (&["a west wall area = 5, thermal_bridge = 0.2", "a west wall", "a west pane"], "in_wall"),
        (&["a west garage area = 5", "a west loft", "a west door"], "in_wall"),
    ];
    for (surfaces, column) in choices {
        let outcome = run(&[LOUNGE], surfaces);
        outcome.assert_warning("heat-loss.several-walls", &format!("surfaces[2].{column}"));
        assert_eq!(warnings_of(&outcome), ["several-walls"]);
    }
    run(&[LOUNGE], &["a west garage area = 5", "a west wall", "a west door adjacent = 'outside'"]).assert_clean();
    run(&[LOUNGE], &["a west garage area = 5", "a west wall", "a west pane"]).assert_clean();
}

#[test]
fn a_choice_between_two_rooms_walls_gets_one_warning() {
    let surfaces =
        ["b west inner adjacent = 'a', area = 8", "b west garage adjacent = 'a'", "b west leaf", "a north old"];
    assert_eq!(warnings_of(&run(&[LOUNGE, NEXT_DOOR], &surfaces)), ["several-walls"]);
}

#[test]
fn a_window_or_front_door_in_an_inner_wall_suggests_a_forgotten_outer_one() {
    for surfaces in [["a west garage", "a west pane"], ["a west inner adjacent = 'other_flat'", "a west door"]] {
        run(&[LOUNGE], &surfaces).assert_warning("heat-loss.in-inner-wall", "surfaces[1].adjacent");
    }
    run(&[LOUNGE], &["a west garage", "a west pane in_wall = 'garage'"]).assert_clean();
}

#[test]
fn a_rooflight_under_a_loft_and_a_window_in_a_partition_stand_alone() {
    run(&[LOUNGE], &["a ceiling rooflight area = 1"]).assert_warning("heat-loss.no-wall", "surfaces[0].side");
    let outcome = run(&[LOUNGE], &["a west inner adjacent = 'other_flat'", "a west pane"]);
    outcome.assert_warning("heat-loss.no-wall", "surfaces[1].side");
    outcome.assert_near("room_results", "a", "loss_to_outside", 2.0 * 1.2 * 32.0, 1e-9);
}

#[test]
fn a_party_wall_may_pass_no_heat() {
    let outcome = run(&[LOUNGE], &["a north wall", "a north pane", "a west party"]);
    assert_load(&outcome, 153.6);
    outcome.assert_clean();
}

#[test]
fn a_wall_with_a_length_alone_is_as_high_as_its_room() {
    assert_load(&run(&[LOUNGE], &["a northeast wall length = 2"]), 2.0 * 2.5 * 0.3 * 32.0);
}
