//! Radiators beside a heated floor, in a room that needs 400 W.

use heatsheet_plugin::testing::Outcome;

use super::{ROOMS, change, run_with};

/// The floor gives the room this much.
fn with_floor(contribution: u32, more: &str) -> Outcome {
    let floor = format!("floor_room_results = [{{ id = 'a', contribution = {contribution} }}]");
    run_with(change::RATED_WATER, "", "", &format!("heated_floors = [{{ room = 'a' }}]\n{floor}\n{more}"))
}

#[test]
fn radiators_make_up_what_a_floor_lacks() {
    let present = format!(
        "radiator_types = [{}]\nradiators = [{{ room = 'a', rated_output = 120, keep_or_replace = 'keep_if_enough' }}]",
        change::TYPES
    );
    let outcome = with_floor(300, &present);
    outcome.assert_near(ROOMS, "a", "load", 100.0, 1e-9);
    assert_eq!(change::outcomes(&outcome), ["kept"]);
    assert_eq!(change::outcomes(&with_floor(100, &present)), ["replaced 1 medium"]);
}

#[test]
fn a_room_with_a_floor_and_no_radiator_is_listed_only_if_a_load_is_left() {
    let catalogue = format!("radiator_types = [{}]", change::TYPES);
    assert!(with_floor(400, &catalogue).numbers(ROOMS, "load").is_empty());
    assert_eq!(with_floor(300, &catalogue).numbers(ROOMS, "load"), [100.0]);
}

#[test]
fn the_lowest_flow_is_no_headline_if_the_floors_need_warmer_water() {
    // The radiator gives the 100 W that are left at a flow of 42 degC.
    for (floor_flow, is_headline) in [(45, false), (35, true)] {
        let tables = format!(
            "radiators = [{{ room = 'a', rated_output = 640 }}]
            floor_heating_summary = [{{ flow_temp = {floor_flow} }}]"
        );
        let outcome = with_floor(300, &tables);
        outcome.assert_near(ROOMS, "a", "min_flow_temp", 42.0, 1.0);
        assert_eq!(outcome.reply.headlines.iter().any(|headline| headline.key == "min_flow_temp"), is_headline);
    }
}

#[test]
fn a_rail_that_a_floor_leaves_little_to_give_draws_a_note_and_no_warning() {
    let outcome = with_floor(380, "radiators = [{ room = 'a', rated_output = 640 }]");
    outcome.assert_note("radiators.little-beside-floor", "rooms[0].id");
    assert!(!outcome.has_message("radiators.oversized"));
}
