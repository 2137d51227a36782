//! The rows of rooms that are copied.

use super::*;

/// A room of 3 by 4 m, three times along the south of a corridor.
fn hotel(tables: &str) -> Outcome {
    run(&format!(
        r#"rooms = [
            {{ id = "r", storey = "1", x = 0, y = 0, length = 3, width = 4 }},
            {{ id = "hall", north_of = "r", length = 9.3, width = 2 }},
        ]
        copies = [{{ room = "r", count = 3, towards = "east" }}, {{ storey = "1", count = 2 }}]
        {tables}"#
    ))
}

#[test]
fn a_row_is_copied_with_all_its_cells_and_its_far_side_follows_the_group() {
    let outcome = hotel(
        r#"surfaces = [
            { room = "r", side = "north", construction = "door", adjacent = "hall" },
            { room = "r", side = "south", construction = "window", count = 2, shading = 0.5 },
        ]"#,
    );
    outcome.assert_clean();
    assert_eq!(side(&outcome, "r/e3", "north"), ["door hall 1.60", "partition hall 7.80"]);
    assert_eq!(side(&outcome, "r/e3/u2", "north"), ["door hall/u2 1.60", "partition hall/u2 7.80"]);
    assert_eq!(side(&outcome, "r/e2/u2", "south"), ["wall outside 7.80", "window outside 2.40"]);
    assert_eq!(outcome.supplied("surfaces").column("shading").filter(|cell| !cell.is_blank()).count(), 6);
    assert_eq!(outcome.value("plan_room_results", "r/e3/u2", "copy_of").to_string(), "r");
}

#[test]
fn a_row_may_name_a_copy_and_is_repeated_by_later_copies() {
    let outcome = hotel(
        r#"surfaces = [
            { room = "R/E3", side = "east", construction = "window" },
            { room = "r", side = "east", construction = "door", adjacent = "r/e2" },
        ]"#,
    );
    outcome.assert_clean();
    assert_eq!(side(&outcome, "r/e3/u2", "east"), ["wall outside 10.40", "window outside 1.20"]);
    assert_eq!(side(&outcome, "r/u2", "east"), ["door r/e2/u2 1.60", "partition r/e2/u2 10.40"]);
    assert_eq!(side(&outcome, "r/e2", "east"), ["partition r/e3 10.40"]);
}

#[test]
fn copied_rows_without_a_place_are_left_out_with_one_note() {
    let outcome = hotel(
        r#"surfaces = [
            { room = "r", side = "west", construction = "window" },
            { room = "r", side = "floor", construction = "slab", area = 3 },
        ]"#,
    );
    outcome.assert_clean();
    assert_eq!(side(&outcome, "r/e2", "west"), ["partition r 10.40"]);
    assert_eq!(side(&outcome, "r/u2", "west"), ["wall outside 10.40", "window outside 1.20"]);
    assert_eq!(side(&outcome, "r/u2", "floor"), ["deck r 12.00"]);
    let notes = outcome.messages(Severity::Note).filter(|note| note.text.id() == "surfaces.copies-left-out");
    assert_eq!(notes.count(), 1);
    assert_eq!(argument(&outcome, "surfaces.copies-left-out", "rooms"), "r/e2, r/e3, r/u2, r/e2/u2, r/e3/u2");
}

#[test]
fn a_copy_s_own_row_goes_before_the_copied_one() {
    let outcome = hotel(
        r#"constructions = [{ id = "timber", kind = "external_wall", u_value = 0.15 }]
        surfaces = [
            { room = "r", side = "south", construction = "wall" },
            { room = "r/e2", side = "south", construction = "timber" },
        ]"#,
    );
    outcome.assert_clean();
    assert_eq!(side(&outcome, "r/e2/u2", "south"), ["timber outside 7.80"]);
}

#[test]
fn a_row_from_outside_the_group_is_not_repeated_and_a_note_says_so() {
    let outcome = hotel("surfaces = [{ room = 'hall', side = 'south', construction = 'door', adjacent = 'r' }]");
    assert_eq!(side(&outcome, "r/e2", "north"), ["partition hall 7.80"]);
    assert_eq!(side(&outcome, "r/u2", "north"), ["door hall/u2 1.60", "partition hall/u2 7.80"]);
    outcome.assert_note("surfaces.row-not-copied", "surfaces[0].room");
    assert_eq!(argument(&outcome, "surfaces.row-not-copied", "copies"), "r/e2, r/e3");
}

#[test]
fn a_slip_in_a_copied_row_is_one_message() {
    let outcome = hotel("surfaces = [{ room = 'r', side = 'south', construction = 'wall', area = 20 }]");
    assert_eq!(messages(&outcome), ["surfaces.area-too-large at surfaces[0].area"]);
    let outcome = hotel("surfaces = [{ room = 'r', side = 'north', construction = 'window' }]");
    assert_eq!(messages(&outcome), ["surfaces.no-outer-wall at surfaces[0].side"]);
}

#[test]
fn copies_that_float_are_one_warning() {
    let outcome = run(r#"
        rooms = [{ id = "hut", x = 0, length = 3, width = 4 }]
        copies = [{ room = "hut", count = 4, towards = "east", step = 10 }]"#);
    assert_eq!(messages(&outcome), ["surfaces.room-apart at rooms[0].x"]);
    assert_eq!(argument(&outcome, "surfaces.room-apart", "rooms"), "hut, hut/e2, hut/e3, hut/e4");
}

#[test]
fn a_copy_takes_the_defaults_of_its_original() {
    let timber = "constructions = [{ id = 'timber', kind = 'external_wall', u_value = 0.15 }]";
    for scope in ["room = 'r'", "storey = '1'"] {
        let outcome = hotel(&format!("{timber}\nplan_defaults = [{{ {scope}, construction = 'timber' }}]"));
        assert_eq!(side(&outcome, "r/e2/u2", "south"), ["timber outside 7.80"]);
    }
    let outcome = hotel("plan_defaults = [{ storey = '1/u2', construction = 'wall' }]");
    assert_eq!(messages(&outcome), ["surfaces.scope-is-copy at plan_defaults[0].storey"]);
}

#[test]
fn an_unplaced_room_of_the_group_is_copied_with_its_rows() {
    let outcome = run(r#"
        rooms = [
            { id = "a", zone = "flat", x = 0, length = 5, width = 4 },
            { id = "pantry", zone = "flat", length = 1.5, width = 2 },
        ]
        copies = [{ zone = "flat", count = 2 }]
        surfaces = [
            { room = "pantry", side = "east", construction = "partition", adjacent = "a" },
            { room = "pantry", side = "west", construction = "wall" },
        ]"#);
    assert_eq!(side(&outcome, "pantry/u2", "east"), ["partition a/u2 5.20"]);
    assert_eq!(side(&outcome, "pantry/u2", "west"), ["wall outside 5.20"]);
}

#[test]
fn copies_that_would_bring_too_many_rows_are_refused() {
    let rows = vec!["{ room = 'a', side = 'south', construction = 'window' }"; 1001].join(", ");
    let outcome = crate::tests::run(&format!(
        r#"rooms = [{{ id = "a", x = 0, length = 5, width = 4 }}]
        copies = [{{ room = "a", count = 200, towards = "north" }}]
        surfaces = [{rows}]"#
    ));
    assert!(outcome.has_message("method.too-many-rows"));
}

#[test]
fn a_missing_construction_names_a_room_without_its_copies() {
    let tables = "rooms = [{ id = 'a', x = 0, length = 3, width = 4 }]\ncopies = [{ room = 'a', count = 3 }]";
    assert_eq!(argument(&run_without(tables, &["wall"]), "surfaces.no-construction", "rooms"), "a");
}
