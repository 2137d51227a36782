use heatsheet_plugin::testing::Outcome;

use super::{assert_box, assert_only_error, keep_outs};
use crate::tests::run;

const FLAT: &str = "rooms = [{ id = 'living', zone = 'flat', storey = 'F', x = 0, length = 5, width = 4 },
    { id = 'bath', zone = 'flat', north_of = 'living', width = 2 }]\n";

fn copied(copies: &str) -> String {
    format!("{FLAT}copies = [{copies}]\n")
}

/// The texts of a column of the supplied rooms.
fn supplied(outcome: &Outcome, column: &str) -> Vec<String> {
    outcome.supplied("rooms").column(column).map(ToString::to_string).collect()
}

#[test]
fn a_later_row_repeats_earlier_copies() {
    let outcome = run(&copied("{ zone = 'Flat', count = 2, towards = 'west' }, { storey = 'f', count = 2 }"));
    let ids = ["living", "bath", "living/w2", "bath/w2", "living/u2", "bath/u2", "living/w2/u2", "bath/w2/u2"];
    assert_eq!(supplied(&outcome, "id"), ids);
    assert_eq!(supplied(&outcome, "zone")[5..], ["flat/u2", "flat/w2/u2", "flat/w2/u2"]);
    assert_eq!(supplied(&outcome, "storey")[3..5], ["F", "F/u2"]);
    assert_eq!(supplied(&outcome, "floor_level")[3..5], ["0", "2.9"]);
    assert_box(&outcome, "bath/w2/u2", [-5.15, 4.15, 2.9, 5.0, 2.0, 2.6]);
}

#[test]
fn a_part_of_a_zone_stays_in_it_and_a_row_may_name_a_copy() {
    let outcome =
        run(&copied("{ room = 'bath', count = 2, towards = 'north', step = 2.3 }, { room = 'BATH/n2', count = 2 }"));
    assert_eq!(supplied(&outcome, "zone"), ["flat"; 4]);
    assert_box(&outcome, "bath/n2/u2", [0.0, 6.45, 2.9, 5.0, 2.0, 2.6]);
}

#[test]
fn a_room_without_a_position_goes_along_with_its_flat() {
    let outcome =
        run("rooms = [{ id = 'a', zone = 'flat', x = 0, length = 5, width = 4 }, { id = 'pantry', zone = 'flat' }]
        copies = [{ zone = 'flat', count = 2 }]");
    assert_eq!(supplied(&outcome, "id")[3], "pantry/u2");
    assert_eq!(supplied(&outcome, "floor_level")[3], "2.9");
}

#[test]
fn a_copy_has_its_original_s_roof_and_keep_outs_and_may_have_its_own() {
    let outcome =
        run("rooms = [{ id = 'a', x = 0, length = 4, width = 4, eaves = 'west', roof_pitch = 45, knee_height = 1.6 }]
        keep_out = [{ room = 'a', x = 2, y = 1, length = 0.5, width = 0.5 },
                    { room = 'A/e2', kind = 'outside', x = 3, y = 3, length = 1, width = 1 }]
        copies = [{ room = 'a', count = 3, towards = 'east' }]");
    assert_eq!(keep_outs(&outcome, "a/e3", "obstacle"), [[2.0, 1.0, 0.5, 0.5], [0.0, 0.0, 1.0, 4.0]]);
    assert_eq!(keep_outs(&outcome, "a/e2", "outside"), [[3.0, 3.0, 1.0, 1.0]]);
    assert_eq!(supplied(&outcome, "floor_area"), ["16", "15", "16"]);
    assert_eq!(supplied(&outcome, "volume"), ["39.6", "37", "39.6"]);
}

#[test]
fn a_row_that_cannot_be_carried_out_is_one_error() {
    let faults = [
        ("{ count = 2 }", "layout.nothing-to-copy", "copies[0].room"),
        ("{ room = 'bath', zone = 'flat', count = 2 }", "layout.two-to-copy", "copies[0].zone"),
        ("{ zone = 'flt', count = 2 }, { room = 'bath/u2', count = 2 }", "input.misspelt-reference", "copies[0].zone"),
        ("{ zone = 'flat', count = 2 }, { room = 'bath', count = 2 }", "layout.id-taken", "copies[1].towards"),
        ("{ room = 'living', count = 3, towards = 'north' }", "layout.overlap", "copies[0].count"),
        (
            "{ zone = 'flat', count = 11, towards = 'east' }, { storey = 'F', count = 1000 }",
            "layout.too-many-rooms",
            "copies[1].count",
        ),
    ];
    for (copies, id, place) in faults {
        assert_only_error(&copied(copies), id, place);
    }
    let unplaced = "rooms = [{ id = 'a', length = 5, width = 4 }]\ncopies = [{ room = 'a', count = 2 }]";
    assert_only_error(unplaced, "layout.copy-not-placed", "copies[0].room");
}

#[test]
fn an_anchor_cannot_name_a_copy() {
    run("rooms = [{ id = 'a', x = 0, length = 5, width = 4 }, { id = 'b', above = 'a/u2' }]
        copies = [{ room = 'a', count = 2 }]")
    .assert_error("input.unknown-reference", "rooms[1].above");
}
