//! Clearances from walls and gates, and rows on trusses.

use heatsheet_plugin::Value;
use heatsheet_plugin::testing::Outcome;

use super::{PLACES, RESULTS, aligned, lines, passes, run, text, with_project};
use crate::scene::testing::{job, placed, study};

const HEATER: &str = "heaters = [
  { id = 'h', kind = 'high_temp_panel', power = 2400, length = 1.5, width = 0.3, min_mounting_height = 4 },
]";
const WORKSHOP: &str = "use = 'workshop', emitter = 'radiant_panel', height = 7, grid_step = 1";

/// 30 m by 15 m, with these further cells.
fn hall(cells: &str) -> String {
    job(&format!("length = 30, width = 15, {WORKSHOP}{cells}"), HEATER)
}

/// With gates of 4 m by 4.2 m.
fn with_gates(job: &str, sides: &[&str]) -> String {
    let rows: Vec<_> = sides
        .iter()
        .map(|side| format!("{{ room = 'a', side = '{side}', construction = 'gate', adjacent = 'outside' }},"))
        .collect();
    job.replace("windows = [", "windows = [{ id = 'gate', kind = 'door', width = 4, height = 4.2, u_value = 1.5 },")
        .replace("surfaces = [", &format!("surfaces = [{}", rows.concat()))
}

fn assumed(outcome: &Outcome, column: &str) -> Vec<f64> {
    let of_column = outcome.reply.assumptions.iter().filter(|one| one.place.column.as_deref() == Some(column));
    of_column.filter_map(|one| one.value.as_number()).collect()
}

/// Of the heater's edge that is nearest to the west wall.
fn west_edge(outcome: &Outcome) -> f64 {
    lines(outcome, "x")[0] - if outcome.numbers(PLACES, "azimuth")[0] == 0.0 { 0.75 } else { 0.15 }
}

#[test]
fn a_hall_keeps_a_quarter_of_its_mounting_height_from_the_walls() {
    let weak = |cells: &str| hall(cells).replace("power = 2400", "power = 400");
    let outcome = aligned(&weak(", mounting_height = 6"));
    assert_eq!(assumed(&outcome, "wall_clearance"), [1.5]);
    assert!(west_edge(&outcome) >= 1.5);

    let typed = aligned(&weak(", wall_clearance = 0.5"));
    assert!(assumed(&typed, "wall_clearance").is_empty() && west_edge(&typed) < 1.5);
    assert_eq!(assumed(&run(&hall(", layout = 'baseline'")), "wall_clearance"), [0.3]);
}

#[test]
fn a_gate_whose_place_is_not_known_keeps_its_whole_wall_free() {
    let outcome = aligned(&with_gates(&hall(""), &["west"]));
    outcome.assert_clean();
    assert_eq!(assumed(&outcome, "gate_clearance"), [4.8]);
    assert!(west_edge(&outcome) >= 4.8);
    assert!(west_edge(&aligned(&with_gates(&hall(", gate_clearance = 7"), &["west"]))) >= 7.0);
    assert!(west_edge(&aligned(&with_gates(&hall(", gate_clearance = 0"), &["west"]))) < 4.8);
}

#[test]
fn a_gate_on_a_plan_keeps_only_its_own_area_free() {
    for [start, end] in [[1, 5], [5, 1]] {
        let gate = format!(
            "plan_opening_results = [{{ room = 'a', side = 'west', construction = 'gate', kind = 'door', start_x = 0, \
             start_y = {start}, end_x = 0, end_y = {end}, height = 4.2, has_offset = true }}]"
        );
        let at = |y: f64| {
            let heater = format!("placements = [{{ room = 'a', heater = 'h', x = 3, y = {y} }}]");
            let corners = [[0.0, 0.0], [30.0, 0.0], [30.0, 15.0], [0.0, 15.0]];
            aligned(&placed(&corners, WORKSHOP, &format!("{HEATER}\n{gate}\n{heater}")))
        };
        at(5.5).assert_warning("aligned.placed-at-gate", "rooms[0].gate_clearance");
        assert!(!at(5.7).has_message("aligned.placed-at-gate"));
    }
}

#[test]
fn heaters_by_the_wall_of_a_gate_whose_place_is_guessed_are_told() {
    let is_told = |has_offset: bool, x: f64| {
        let tables = format!(
            "{HEATER}
            plan_opening_results = [{{ room = 'a', side = 'west', construction = 'gate', kind = 'door', start_x = 0, \
            start_y = 5.5, end_x = 0, end_y = 9.5, height = 4.2, has_offset = {has_offset} }}]
            placements = [{{ room = 'a', heater = 'h', x = {x}, y = 2 }}]"
        );
        let corners = [[0.0, 0.0], [30.0, 0.0], [30.0, 15.0], [0.0, 15.0]];
        aligned(&placed(&corners, WORKSHOP, &tables)).has_message("aligned.gate-guessed")
    };
    assert!(is_told(false, 3.0));
    assert!(!is_told(false, 6.0) && !is_told(true, 3.0));
}

#[test]
fn a_gate_in_a_high_narrow_hall_takes_only_the_depth_of_its_leaf_and_the_user_is_told_of_the_empty_strip() {
    let high = |width: &str| hall("").replace("height = 7", "height = 12").replace("width = 15", width);
    let narrow = aligned(&with_gates(&high("width = 12"), &["south"]));
    assert_eq!(assumed(&narrow, "gate_clearance"), [4.8]);
    assert!(narrow.has_message("aligned.whole-wall-free"));
    let wide = aligned(&with_gates(&high("width = 24"), &["south"]));
    assert_eq!(assumed(&wide, "gate_clearance"), [6.0]);
    assert!(!wide.has_message("aligned.whole-wall-free"));
}

#[test]
fn gates_that_leave_no_room_give_way_with_a_warning_unless_their_distance_is_typed() {
    let narrow = |cells: &str| with_gates(&hall(cells).replace("width = 15", "width = 9"), &["south", "north"]);
    let outcome = aligned(&narrow(""));
    assert!(text(&outcome, "a", "status") == "aligned" && passes(&outcome, "a"));
    outcome.assert_warning("aligned.at-gate", "rooms[0].gate_clearance");
    let typed = aligned(&narrow(", gate_clearance = 4.8"));
    assert!(text(&typed, "a", "status") == "no_fit" && !typed.has_message("aligned.idle-unless-aligned"));
}

#[test]
fn rows_follow_the_trusses() {
    let outcome = aligned(&hall(", truss_spacing = 6, truss_rows = 'under'"));
    outcome.assert_clean();
    assert_eq!(lines(&outcome, "x"), [6.0, 12.0, 18.0, 24.0]);
    assert_eq!(assumed(&outcome, "first_truss"), [6.0]);
    let between = aligned(&with_project(&hall(""), "truss_spacing = 6, truss_rows = 'between'"));
    assert_eq!(lines(&between, "x"), [3.0, 9.0, 15.0, 21.0, 27.0]);
    let lengthwise =
        aligned(&hall(", truss_spacing = 5, truss_direction = 'west_east', first_truss = 2.5, truss_rows = 'under'"));
    assert_eq!(lines(&lengthwise, "y"), [2.5, 7.5, 12.5]);
}

#[test]
fn rows_hang_under_the_trusses_unless_a_grid_between_them_is_clearly_better() {
    let on_trusses = |cells: &str| lines(&aligned(&hall(cells)), "x");
    assert_eq!(on_trusses(", truss_spacing = 6"), [6.0, 12.0, 18.0, 24.0]);
    // Under five trusses it would take ten heaters, where eight are enough.
    assert_eq!(on_trusses(", truss_spacing = 6, first_truss = 3"), [6.0, 12.0, 18.0, 24.0]);
    assert_eq!(on_trusses(", truss_spacing = 15"), [7.5, 22.5]);
}

#[test]
fn trusses_that_cannot_be_followed_are_told() {
    let outcome = aligned(&hall(", truss_spacing = 30, truss_rows = 'under'"));
    outcome.assert_warning("aligned.off-trusses", "rooms[0].truss_spacing");
    assert!(passes(&outcome, "a"));
}

#[test]
fn halls_that_differ_only_in_their_trusses_are_searched_apart() {
    let cells = format!("length = 30, width = 15, {WORKSHOP}, truss_spacing = 6, truss_rows = 'under'");
    let twins = job(&format!("{cells} }}, {{ id = 'b', {cells}, first_truss = 2 }}, {{ id = 'c', {cells}"), HEATER);
    let outcome = aligned(&twins);
    let rooms = outcome.table(PLACES).column("room").map(Value::to_string);
    for (room, x) in rooms.zip(outcome.numbers(PLACES, "x")) {
        assert_eq!(x % 6.0, if room == "b" { 2.0 } else { 0.0 }, "{room}");
    }
    assert!(outcome.number(RESULTS, "b", "count") > 0.0);
}

#[test]
fn a_cell_without_effect_is_told() {
    run(&hall(", layout = 'baseline', truss_spacing = 6"))
        .assert_warning("aligned.idle-unless-aligned", "rooms[0].truss_spacing");
    aligned(&hall(", gate_clearance = 3")).assert_warning("aligned.idle-without-gate", "rooms[0].gate_clearance");
    aligned(&hall(", first_truss = 3")).assert_warning("aligned.idle-without-spacing", "rooms[0].first_truss");
    aligned(&with_project(&study("", ""), "truss_spacing = 1"))
        .assert_warning("aligned.idle-without-hall", "project[0].truss_spacing");
}
