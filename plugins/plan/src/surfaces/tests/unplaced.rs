//! Rooms without a position, beside placed ones.

use super::*;

/// A pantry of 1.5 by 2 m with these rows, beside a placed room of 5 by 4 m.
fn pantry(height: f64, rows: &str) -> Outcome {
    run(&format!(
        r#"rooms = [
            {{ id = "a", x = 0, length = 5, width = 4 }},
            {{ id = "pantry", length = 1.5, width = 2, height = {height}, indoor_temp = 12 }},
        ]
        surfaces = [
            {{ room = "pantry", side = "west", construction = "wall" }},
            {{ room = "pantry", side = "floor", construction = "slab" }},
            {{ room = "pantry", side = "ceiling", construction = "loft" }},
            {rows}
        ]"#
    ))
}

const FROM_PANTRY: &str = "{ room = 'pantry', side = 'east', construction = 'partition', adjacent = 'a' }";
const TO_PANTRY: &str = "{ room = 'a', side = 'west', construction = 'partition', adjacent = 'pantry' }";

#[test]
fn the_shared_wall_is_the_unplaced_room_s_side_whichever_room_types_it() {
    for rows in [FROM_PANTRY, TO_PANTRY, &format!("{FROM_PANTRY}, {TO_PANTRY}")] {
        let outcome = pantry(2.6, rows);
        outcome.assert_clean();
        assert_eq!(side(&outcome, "a", "west"), ["partition pantry 5.20", "wall outside 5.20"]);
        assert_eq!(side(&outcome, "pantry", "east"), ["partition a 5.20"]);
        assert_eq!(side(&outcome, "pantry", "west"), ["wall outside 5.20"]);
        assert_eq!(outcome.numbers("plan_room_results", "area_to_rooms"), [5.2]);
    }
}

#[test]
fn the_shared_wall_is_no_more_than_the_parts() {
    let outcome = pantry(6.0, &format!("{FROM_PANTRY}, {TO_PANTRY}"));
    assert_eq!(side(&outcome, "a", "west"), ["partition pantry 10.40"]);
    assert_eq!(side(&outcome, "pantry", "east"), ["partition a 10.40"]);
}

#[test]
fn a_length_alone_goes_by_the_height_of_the_room_that_types_it() {
    let outcome = pantry(2.0, &FROM_PANTRY.replace(" }", ", length = 1.5 }"));
    assert_eq!(side(&outcome, "a", "west"), ["partition pantry 3.00", "wall outside 7.40"]);
}

#[test]
fn a_height_of_the_middle_stays_with_the_room_that_types_it() {
    let outcome = pantry(5.0, &FROM_PANTRY.replace(" }", ", mid_height = 4 }"));
    outcome.assert_clean();
    assert_eq!(side(&outcome, "a", "west"), ["partition pantry 10.00", "wall outside 0.40"]);
}

#[test]
fn a_door_of_the_unplaced_room_finds_the_shared_wall() {
    let outcome = pantry(2.6, &format!("{FROM_PANTRY}, {{ room = 'pantry', side = 'east', construction = 'door' }}"));
    outcome.assert_clean();
    assert_eq!(side(&outcome, "a", "west"), ["door pantry 1.60", "partition pantry 5.20", "wall outside 5.20"]);
    assert_eq!(outcome.value("plan_opening_results", "a", "side").to_string(), "west");
}

#[test]
fn a_default_for_an_unplaced_room_has_no_effect() {
    let rooms = PAIR.replace("\n]", "{ id = 'shed', floor_area = 4, heated = false, indoor_temp = 0 }]");
    let outcome = run(&format!("{rooms}plan_defaults = [{{ room = 'shed', construction = 'wall' }}]"));
    outcome.assert_warning("surfaces.scope-not-placed", "plan_defaults[0].room");
}

#[test]
fn a_row_without_an_area_takes_what_others_leave_of_the_unplaced_room_s_side() {
    let outcome = pantry(2.6, &format!("{FROM_PANTRY}, {}", FROM_PANTRY.replace(" }", ", area = 2 }")));
    outcome.assert_clean();
    assert_eq!(side(&outcome, "a", "west"), ["partition pantry 2.00", "partition pantry 3.20", "wall outside 5.20"]);
    let twice = pantry(2.6, &format!("{FROM_PANTRY}, {FROM_PANTRY}"));
    assert_eq!(messages(&twice), ["surfaces.already-taken at surfaces[4].side"]);
}

#[test]
fn an_unplaced_room_without_sides_takes_the_whole_wall_with_a_warning() {
    let outcome = run(&format!(
        "rooms = [{{ id = 'a', x = 0, length = 5, width = 4 }}, {{ id = 'pantry', floor_area = 3, heated = false }}]
        surfaces = [{FROM_PANTRY}]"
    ));
    assert_eq!(side(&outcome, "a", "west"), ["partition pantry 10.40"]);
    outcome.assert_warning("surfaces.whole-side-taken", "surfaces[0].area");
}
