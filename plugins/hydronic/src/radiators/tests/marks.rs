//! Where the radiators of a room of 3 by 2 by 3 m stand on the floor plan.

use heatsheet_plugin::testing::Outcome;

use super::change::lines;
use super::{run, with_radiator};

const ROOM: &str = "
    plan_corner_results = [
      { room = 'a', x = 0, y = 0 }, { room = 'a', x = 3, y = 0 }, { room = 'a', x = 3, y = 2 }, { room = 'a', x = 0, y = 2 },
    ]
    radiator_types = [
      { id = 'short', length = 0.6, rated_output = 500 },
      { id = 'long', length = 2.9, rated_output = 900 },
      { id = 'rail', family = 'towel_rail', length = 0.6, rated_output = 500 },
      { id = 'section', rated_output = 100 },
    ]";

fn opening(kind: &str, side: &str, [start_x, start_y, end_x, end_y]: [f64; 4], height: f64) -> String {
    format!(
        "{{ room = 'a', side = '{side}', construction = 'w', kind = '{kind}', height = {height}, has_offset = true, \
         start_x = {start_x}, start_y = {start_y}, end_x = {end_x}, end_y = {end_y} }}"
    )
}

fn narrow() -> String {
    opening("window", "east", [3.0, 0.6, 3.0, 1.2], 1.2)
}

fn wide(height: f64) -> String {
    opening("window", "south", [0.5, 0.0, 2.3, 0.0], height)
}

fn with(radiator: &str, openings: &[String]) -> Outcome {
    let openings = openings.join(", ");
    run("", "", &format!("{ROOM}\nradiators = [{{ room = 'a', {radiator} }}]\nplan_opening_results = [{openings}]"))
}

/// The centre and the size of each, in cm.
fn marks(outcome: &Outcome) -> Vec<[f64; 4]> {
    let columns = ["x", "y", "length", "width"].map(|column| outcome.numbers("plan_marks", column));
    (0..columns[0].len()).map(|row| columns.each_ref().map(|column| (100.0 * column[row]).round())).collect()
}

#[test]
fn the_widest_window_comes_first_and_each_gets_one_before_any_gets_two() {
    let windows = [narrow(), wide(1.4)];
    assert_eq!(marks(&with("type = 'short'", &windows)), [[140.0, 9.0, 60.0, 10.0]]);
    assert_eq!(
        marks(&with("type = 'short', count = 2", &windows)),
        [[140.0, 9.0, 60.0, 10.0], [291.0, 90.0, 10.0, 60.0]]
    );
    assert_eq!(
        marks(&with("type = 'short', count = 3", &windows)),
        [[100.0, 9.0, 60.0, 10.0], [180.0, 9.0, 60.0, 10.0], [291.0, 90.0, 10.0, 60.0]]
    );
}

#[test]
fn sections_make_one_radiator() {
    assert_eq!(marks(&with("type = 'section', count = 12", &[wide(1.4)])), [[140.0, 9.0, 72.0, 10.0]]);
}

#[test]
fn nothing_stands_before_a_door_or_a_french_window_and_no_towel_rail_under_a_sill() {
    assert_eq!(marks(&with("type = 'short'", &[narrow(), wide(2.2)])), [[291.0, 90.0, 10.0, 60.0]]);
    let door = opening("internal_door", "south", [1.0, 0.0, 1.8, 0.0], 2.0);
    assert_eq!(marks(&with("type = 'short'", &[door])), [[150.0, 191.0, 60.0, 10.0]]);
    assert_eq!(marks(&with("type = 'rail'", &[wide(1.4)])), [[150.0, 191.0, 60.0, 10.0]]);
}

#[test]
fn a_radiator_that_fits_no_wall_is_named_and_not_drawn() {
    let outcome = with("type = 'long'", &[wide(1.4)]);
    outcome.assert_note("radiators.no-free-wall", "rooms[0].id");
    assert!(marks(&outcome).is_empty());
}

#[test]
fn a_room_that_is_not_placed_has_no_mark() {
    assert!(marks(&with_radiator("", 1000)).is_empty());
}

#[test]
fn labels_tell_kept_from_new_in_a_job_with_present_radiators() {
    let label = |cells| lines(&with(cells, &[]), "plan_marks", &["label"]);
    assert_eq!(label("type = 'short'"), ["short"]);
    assert_eq!(label("type = 'short', keep_or_replace = 'keep'"), [":kept"]);
    assert_eq!(label("rated_output = 400, keep_or_replace = 'replace', type_if_replaced = 'rail'"), [":new"]);
}
