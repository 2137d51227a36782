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
