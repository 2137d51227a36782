//! Typed walls, floors and ceilings of placed rooms.

use super::*;

const MORE: &str = r#"constructions = [
    { id = "blocks", kind = "external_wall", u_value = 2.8 },
    { id = "stud", kind = "internal_wall", u_value = 0.6 },
    { id = "party", kind = "party_wall", u_value = 0.9 },
    { id = "buffer", kind = "wall_to_unheated", u_value = 0.5 },
]
plan_defaults = [{ construction = "wall" }, { construction = "partition" }]
"#;

/// These rooms, with rows on the east side of `a`.
fn east_of(rooms: &str, rows: &[&str]) -> Outcome {
    let rows: Vec<_> = rows.iter().map(|cells| format!("{{ room = 'a', side = 'east', {cells} }}")).collect();
    run(&format!("{rooms}{MORE}surfaces = [{}]", rows.join(", ")))
}

#[track_caller]
fn east(rows: &[&str]) -> Vec<String> {
    let outcome = east_of(PAIR, rows);
    outcome.assert_clean();
    side(&outcome, "a", "east")
}

#[test]
fn a_row_takes_the_parts_that_lead_where_it_does_or_else_the_free_ones() {
    assert_eq!(east(&["construction = 'blocks'"]), ["blocks outside 3.90", "partition b 6.50"]);
    assert_eq!(east(&["construction = 'stud', adjacent = 'B'"]), ["stud b 6.50", "wall outside 3.90"]);
    assert_eq!(east(&["construction = 'party'"]), ["partition b 6.50", "party neighbour 3.90"]);
}

#[test]
fn rows_with_an_area_go_first_and_the_parts_shrink() {
    assert_eq!(
        east(&["construction = 'party'", "construction = 'blocks', area = 1.5"]),
        ["blocks outside 1.50", "partition b 6.50", "party neighbour 2.40"]
    );
    assert_eq!(east(&["construction = 'stud', length = 1"]), ["partition b 3.90", "stud b 2.60", "wall outside 3.90"]);
}

#[test]
fn several_parts_shrink_in_proportion() {
    let rooms = "rooms = [{ id = 'a', x = 0, length = 4, width = 5, floor_level = -1.6 }]\n";
    let outcome = east_of(rooms, &["construction = 'party', area = 6.5"]);
    assert_eq!(side(&outcome, "a", "east"), ["party neighbour 6.50", "wall ground 4.00", "wall outside 2.50"]);
    let outcome = east_of(rooms, &["construction = 'blocks', adjacent = 'ground', length = 2"]);
    assert_eq!(side(&outcome, "a", "east"), ["blocks ground 3.20", "wall ground 4.80", "wall outside 5.00"]);
}

#[test]
fn a_row_without_an_area_becomes_one_for_each_slope_and_keeps_its_other_cells() {
    let outcome = run(r#"
        rooms = [{ id = "a", x = 0, length = 4, width = 3, eaves = "south", roof_pitch = 45, knee_height = 1.6 }]
        surfaces = [
            { room = "a", side = "ceiling", construction = "deck", adjacent = "neighbour", adjacent_temp = 7 },
        ]"#);
    assert_eq!(side(&outcome, "a", "ceiling"), ["deck neighbour 5.66", "deck neighbour 8.00"]);
    let temps = outcome.supplied("surfaces").column("adjacent_temp").filter_map(|cell| cell.as_number());
    assert_eq!(temps.collect::<Vec<_>>(), [7.0, 7.0]);
}

#[test]
fn a_row_s_own_slope_tilts_a_level_ceiling() {
    let roof = |more: &str| {
        let outcome = pair(&format!("surfaces = [{{ room = 'a', side = 'ceiling', construction = 'roof', {more} }}]"));
        outcome.assert_clean();
        side(&outcome, "a", "ceiling")
    };
    assert_eq!(roof("slope = 60"), ["roof outside 40.00"]);
    assert_eq!(roof("slope = 60, area = 10"), ["loft unheated 15.00", "roof outside 10.00"]);
}

#[test]
fn unheated_stands_for_the_unheated_room_on_that_side() {
    let rooms = PAIR.replace("indoor_temp = 24", "heated = false");
    let outcome = east_of(&rooms, &["construction = 'buffer', thermal_bridge = 0.2"]);
    assert_eq!(side(&outcome, "a", "east"), ["buffer b 6.50", "wall outside 3.90"]);
    let outcome = east_of(&rooms, &["construction = 'buffer', adjacent = 'unheated'"]);
    assert_eq!(side(&outcome, "a", "east"), ["buffer b 6.50", "buffer unheated 3.90"]);
    assert_eq!(messages(&outcome), ["surfaces.unheated-beside-room at surfaces[0].adjacent"]);
    assert_eq!(east(&["construction = 'buffer'"]), ["buffer unheated 3.90", "partition b 6.50"]);
}

#[test]
fn a_blank_far_side_with_several_meanings_or_none_is_an_error() {
    let three = PAIR.replace("\n]", "{ id = 'c', east_of = 'a', north_of = 'b', length = 2 }]");
    let outcome = east_of(&three, &["construction = 'stud'"]);
    assert_eq!(messages(&outcome), ["surfaces.several-far-sides at surfaces[0].adjacent"]);
    assert_eq!(argument(&outcome, "surfaces.several-far-sides", "leads"), "b, c");
    let outcome = pair("surfaces = [{ room = 'a', side = 'west', construction = 'partition' }]");
    assert_eq!(messages(&outcome), ["surfaces.no-far-side at surfaces[0].adjacent"]);
    assert_eq!(argument(&outcome, "surfaces.no-far-side", "leads"), "outside");
}

#[test]
fn a_row_without_an_area_must_find_a_part() {
    let outcome = pair(
        r#"surfaces = [
            { room = "a", side = "west", construction = "partition", adjacent = "b" },
            { room = "b", side = "west", construction = "wall" },
            { room = "a", side = "north", construction = "wall" },
            { room = "a", side = "north", construction = "wall" },
            { room = "a", side = "northeast", construction = "wall" },
        ]"#,
    );
    let expected = [
        "surfaces.nothing-to-take at surfaces[0].adjacent",
        "surfaces.nothing-to-take at surfaces[1].side",
        "surfaces.already-taken at surfaces[3].side",
        "surfaces.nothing-to-take at surfaces[4].side",
    ];
    assert_eq!(messages(&outcome), expected);
}

#[test]
fn a_typed_area_that_is_too_large_or_takes_nothing_stays_with_a_warning() {
    assert_eq!(east(&["construction = 'blocks', area = 4.09"]), ["blocks outside 4.09", "partition b 6.50"]);
    let outcome = east_of(PAIR, &["construction = 'blocks', area = 4.1"]);
    assert_eq!(messages(&outcome), ["surfaces.area-too-large at surfaces[0].area"]);
    assert_eq!(argument(&outcome, "surfaces.area-too-large", "parts"), "3.90");
    let outcome = pair("surfaces = [{ room = 'b', side = 'west', construction = 'wall', length = 1, height = 2 }]");
    assert_eq!(messages(&outcome), ["surfaces.area-takes-nothing at surfaces[0].length"]);
    assert_eq!(side(&outcome, "b", "west"), ["partition a 6.50", "wall outside 2.00"]);
}

#[test]
fn both_rooms_have_the_whole_wall_whichever_types_a_part_of_it() {
    let from_a = "{ room = 'a', side = 'east', construction = 'stud', area = 2 }";
    let from_b = "{ room = 'b', side = 'west', construction = 'stud', area = 2 }";
    for rows in [from_a, from_b, &format!("{from_a}, {from_b}")] {
        let outcome = pair(&format!("{MORE}surfaces = [{rows}]"));
        outcome.assert_clean();
        assert_eq!(side(&outcome, "a", "east"), ["partition b 4.50", "stud b 2.00", "wall outside 3.90"]);
        assert_eq!(side(&outcome, "b", "west"), ["partition a 4.50", "stud a 2.00"]);
        assert_eq!(outcome.numbers("plan_room_results", "area_to_rooms"), [6.5, 6.5]);
    }
}

#[test]
fn the_results_say_where_each_row_comes_from() {
    let outcome = run(r#"
        rooms = [{ id = "a", x = 0, length = 5, width = 4 }]
        plan_defaults = [{ side = "east", construction = "wall" }]
        surfaces = [{ room = "a", side = "north", construction = "wall" }]"#);
    let origins: Vec<_> = outcome.table("plan_surface_results").column("origin").map(ToString::to_string).collect();
    assert_eq!(origins, ["typed", "default", "derived", "derived", "derived", "derived"]);
}

#[test]
fn slips_in_a_row_s_own_cells_are_told_once() {
    let outcome = pair(
        r#"surfaces = [
            { room = "kitchen", side = "east", construction = "window" },
            { room = "a", side = "east", construction = "partition", adjacent = "nowhere" },
            { room = "a", side = "north", construction = "wall", height = 2 },
            { room = "a", side = "floor", construction = "slab", length = 2 },
        ]"#,
    );
    let expected = [
        "input.unknown-reference at surfaces[0].room",
        "input.unknown-reference-or-word at surfaces[1].adjacent",
        "surfaces.half-size at surfaces[2].length",
        "surfaces.half-size at surfaces[3].height",
    ];
    assert_eq!(messages(&outcome), expected);
}

#[test]
fn a_far_side_that_is_also_a_room_s_id_is_refused() {
    let rooms = PAIR.replace("\"b\"", "'Jiný byt'");
    assert_eq!(side(&east_of(&rooms, &["construction = 'stud'"]), "a", "east")[0], "stud Jiný byt 6.50");
    let outcome = east_of(&rooms, &["construction = 'stud', adjacent = 'Jiný byt'"]);
    assert_eq!(messages(&outcome), ["surfaces.room-or-far-side at surfaces[0].adjacent"]);
}
