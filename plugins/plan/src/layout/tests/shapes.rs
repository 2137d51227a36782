use heatsheet_plugin::wire::Severity;

use super::{assert_box, assert_only_error, keep_outs};
use crate::tests::run;

const ROOM: &str = "rooms = [{ id = 'a', x = 10, y = 20, length = 6, width = 4 }]\n";

fn with_notches(notches: &str) -> String {
    format!("{ROOM}notches = [{notches}]")
}

fn with_corners(cells: &str, corners: &[[f64; 2]]) -> String {
    let rows: Vec<String> = corners.iter().map(|[x, y]| format!("{{ room = 'a', x = {x}, y = {y} }}")).collect();
    format!("rooms = [{{ id = 'a'{cells} }}]\ncorners = [{}]\n", rows.join(", "))
}

#[test]
fn a_notch_lies_in_its_corner_or_side() {
    let places = [
        ("at = 'northeast'", [4.0, 3.0]),
        ("at = 'southwest'", [0.0, 0.0]),
        ("at = 'northwest'", [0.0, 3.0]),
        ("at = 'southeast'", [4.0, 0.0]),
        ("at = 'north'", [2.0, 3.0]),
        ("at = 'south', offset = 1", [1.0, 0.0]),
        ("at = 'east', offset = 0.5", [4.0, 0.5]),
        ("at = 'west'", [0.0, 1.5]),
    ];
    for (cells, [x, y]) in places {
        let outcome = run(&with_notches(&format!("{{ room = 'a', length = 2, width = 1, {cells} }}")));
        assert_eq!(keep_outs(&outcome, "a", "outside"), [[x, y, 2.0, 1.0]], "{cells}");
        assert_eq!(outcome.number("plan_room_results", "a", "floor_area"), 22.0);
    }
}

#[test]
fn a_notch_that_leaves_no_sound_room_is_an_error_at_the_cell_to_change() {
    let faults = [
        ("at = 'north', length = 2, width = 4", "layout.cut-splits", "width"),
        ("at = 'northeast', length = 6, width = 1", "layout.cut-takes-side", "length"),
        ("at = 'north', length = 2, width = 1, offset = 6", "layout.cut-misses", "offset"),
        ("at = 'north', length = 2", "layout.notch-lacks", "width"),
        ("around = 'a'", "layout.around-itself", "around"),
    ];
    for (cells, id, column) in faults {
        assert_only_error(&with_notches(&format!("{{ room = 'a', {cells} }}")), id, &format!("notches[0].{column}"));
    }
    let halves = "{ room = 'a', at = 'northeast', length = 3, width = 1 }, { room = 'a', at = 'northwest', length = 3, width = 2 }";
    assert_only_error(&with_notches(halves), "layout.cut-takes-side", "notches[1].length");
    let diagonal = "{ room = 'a', at = 'northeast', length = 3, width = 2 }, { room = 'a', at = 'southwest', length = 3, width = 2 }";
    assert_only_error(&with_notches(diagonal), "layout.cut-splits", "notches[1].length");
}

#[test]
fn one_notch_may_open_the_hole_that_another_makes() {
    let rooms =
        "rooms = [{ id = 'a', x = 0, length = 6, width = 6 }, { id = 'b', x = 2, y = 2, length = 2, width = 2 },
        { id = 'c', north_of = 'b', width = 1.85 }]\n";
    let outcome = run(&format!("{rooms}notches = [{{ room = 'a', around = 'b' }}, {{ room = 'a', around = 'c' }}]"));
    outcome.assert_clean();
    outcome.assert_near("plan_room_results", "a", "floor_area", 36.0 - 2.3 * 4.15, 1e-9);
    run(&format!("{rooms}notches = [{{ room = 'a', around = 'b' }}]"))
        .assert_error("layout.cut-makes-hole", "notches[0].around");
}

#[test]
fn cells_without_effect_are_told() {
    let outcome =
        run("rooms = [{ id = 'a', x = 0, length = 6, width = 4, roof_pitch = 30 }, { id = 'b', eaves = 'all' }]
        notches = [{ room = 'a', at = 'northeast', length = 1, width = 1, offset = 2 },
                   { room = 'a', at = 'south', length = 2, width = 1, offset = 5 }]");
    for place in ["rooms[0].roof_pitch", "rooms[1].eaves", "notches[0].offset"] {
        outcome.assert_warning("idle.no-effect", place);
    }
    outcome.assert_warning("layout.notch-sticks-out", "notches[1].offset");
}

#[test]
fn a_typed_missing_part_is_cut_out_and_an_obstacle_stays() {
    let outcome = run(&format!(
        "{ROOM}keep_out = [{{ room = 'A', kind = 'outside', x = 4, y = 0, length = 2, width = 1.5 }},
                           {{ room = 'a', x = 1, y = 1, length = 0.5, width = 0.5 }}]"
    ));
    assert_eq!(outcome.number("plan_room_results", "a", "floor_area"), 21.0);
    assert_eq!(outcome.supplied("keep_out").rows.len(), 2);
    assert_eq!(keep_outs(&outcome, "a", "outside"), [[4.0, 0.0, 2.0, 1.5]]);
    let stray = format!("{ROOM}keep_out = [{{ room = 'aa', kind = 'outside', x = 4, y = 0, length = 2, width = 1 }}]");
    assert_only_error(&stray, "input.misspelt-reference", "keep_out[0].room");
}

#[test]
fn corners_run_either_way_and_needless_ones_are_dropped() {
    let corners = [[1.0, 1.0], [1.0, 3.0], [1.0, 5.0], [7.0, 5.0], [7.0, 2.0], [6.0, 1.0], [1.0, 1.0]];
    let outcome = run(&with_corners(", x = 2", &corners));
    assert_box(&outcome, "a", [3.0, 1.0, 0.0, 6.0, 4.0, 2.6]);
    assert_eq!(outcome.number("plan_room_results", "a", "floor_area"), 23.5);
    assert_eq!(outcome.table("plan_corner_results").rows.len(), 5);
    let steps = [[5.0, 0.125], [5.25, 0.375], [5.5, 0.625], [5.75, 0.875]].map(|[x, width]| [x, 0.0, 0.25, width]);
    assert_eq!(keep_outs(&outcome, "a", "outside"), steps);
}

#[test]
fn faulty_corners_are_errors() {
    let square = [[0.0, 0.0], [4.0, 0.0], [4.0, 4.0], [0.0, 4.0]];
    let [a, b, c, d] = square;
    assert_only_error(&with_corners("", &[a, b]), "layout.too-few-corners", "corners[0].room");
    assert_only_error(&with_corners("", &[a, [2.0, 0.0], b]), "layout.too-few-corners", "corners[0].room");
    assert_only_error(&with_corners("", &[a, b, d, c]), "layout.edges-cross", "corners[3].x");
    assert_only_error(&with_corners("", &[a, b, [6.0, 0.0], b, c]), "layout.edges-cross", "corners[2].x");
    assert_only_error(&with_corners("", &[a, b, [4.0, 0.1]]), "layout.corners-too-close", "corners[2].y");
    assert_only_error(&with_corners(", width = 4", &square), "layout.size-beside-corners", "rooms[0].width");
    let notched = with_corners("", &square) + "notches = [{ room = 'a', at = 'north', length = 1, width = 1 }]";
    assert_only_error(&notched, "layout.notch-beside-corners", "notches[0].room");
}

#[test]
fn a_large_oblique_or_round_room_gets_no_more_keep_outs_than_the_panels_take() {
    let diamond = vec![[60.0, 0.0], [120.0, 60.0], [60.0, 120.0], [0.0, 60.0]];
    let round = (0..360).map(|degree| f64::from(degree).to_radians()).map(|at| [60.0 * at.cos(), 60.0 * at.sin()]);
    for corners in [diamond, round.collect()] {
        let outcome = run(&with_corners("", &corners));
        let parts = keep_outs(&outcome, "a", "outside");
        assert!((100..=200).contains(&parts.len()), "{}", parts.len());
        let missing: f64 = parts.iter().map(|[_, _, length, width]| length * width).sum();
        outcome.assert_near("plan_room_results", "a", "floor_area", 120.0 * 120.0 - missing, 30.0);
    }
}

#[test]
fn the_volume_under_a_roof_is_exact() {
    // With a pitch of 45°: a prism, a pyramid, a prism less its ridge, and a wedge.
    let roofs = [
        ("eaves = 'north_south', height = 5", 4.0 * 4.0),
        ("eaves = 'all', height = 5", 16.0 * 2.0 / 3.0),
        ("eaves = 'east_west', height = 2, knee_height = 1", 4.0 * (8.0 - 1.0)),
        ("eaves = 'west', height = 9, knee_height = 1", 16.0 * 3.0),
    ];
    for (cells, volume) in roofs {
        let outcome = run(&format!("rooms = [{{ id = 'a', x = 3, length = 4, width = 4, roof_pitch = 45, {cells} }}]"));
        outcome.assert_near("plan_room_results", "a", "volume", volume, 1e-6);
    }
}

#[test]
fn a_storey_s_knee_walls_stand_at_the_rooms_that_type_no_eaves() {
    let outcome = run("storeys = [{ id = 'attic', height = 2.5, eaves = 'north_south', roof_pitch = 45, knee_height = 1 }]
        rooms = [{ id = 'a', storey = 'attic', x = 0, length = 4, width = 3 }, { id = 'b', north_of = 'a', width = 3, mounting_height = 2 },
                 { id = 'dormer', south_of = 'a', width = 1, eaves = 'none' }]");
    assert_eq!(keep_outs(&outcome, "a", "obstacle"), [[0.0, 0.0, 4.0, 1.5]]);
    assert_eq!(keep_outs(&outcome, "b", "obstacle"), [[0.0, 2.0, 4.0, 1.0]]);
    assert_eq!(outcome.number("plan_room_results", "a", "volume"), 4.0 * (7.5 - 1.125));
    assert_eq!(outcome.number("plan_room_results", "dormer", "volume"), 10.0);
    assert_eq!(outcome.table("plan_eaves_results").rows.len(), 2);
}

#[test]
fn a_roof_needs_a_pitch_and_a_knee_wall_below_its_height() {
    let rooms =
        "rooms = [{ id = 'a', storey = 's', x = 0, length = 4, width = 3 }, { id = 'b', north_of = 'a', width = 3 }]";
    let storey = |cells: &str| format!("storeys = [{{ id = 's', eaves = 'all'{cells} }}]\n{rooms}");
    assert_only_error(&storey(""), "layout.no-pitch", "storeys[0].roof_pitch");
    assert_only_error(
        &storey(", roof_pitch = 30, knee_height = 2.6"),
        "layout.knee-too-high",
        "storeys[0].knee_height",
    );
    let room = "rooms = [{ id = 'a', x = 0, length = 4, width = 3, eaves = 'all', roof_pitch = 30, knee_height = 3 }]";
    assert_only_error(room, "layout.knee-too-high", "rooms[0].knee_height");
}

#[test]
fn a_typed_area_or_volume_that_is_over_two_per_cent_off_is_told_and_kept() {
    let outcome = run("rooms = [{ id = 'a', x = 0, length = 5, width = 4, floor_area = 20.5, volume = 51 }]");
    outcome.assert_warning("layout.size-differs", "rooms[0].floor_area");
    assert_eq!(outcome.messages(heatsheet_plugin::wire::Severity::Warning).count(), 1);
    assert_eq!(outcome.supplied("rooms").get(0, "floor_area").as_number(), Some(20.5));
}

#[test]
fn open_air_above_an_office_in_a_hall_is_noted() {
    for (above, notes) in [("", 1), (", { id = 'top', above = 'office', height = 4.1 }", 0)] {
        let outcome = run(&format!(
            "rooms = [{{ id = 'hall', x = 0, length = 30, width = 18, height = 7 }},
                {{ id = 'office', x = 0, length = 5, width = 4 }}{above}]
            notches = [{{ room = 'hall', around = 'office' }}]"
        ));
        outcome.assert_clean();
        let found = outcome.messages(Severity::Note).filter(|note| note.text.id() == "layout.open-air-above");
        assert_eq!(found.count(), notes);
    }
}
