use heatsheet_plugin::wire::Severity;

use super::{assert_box, assert_only_error};
use crate::tests::random::record;
use crate::tests::{job, run};

const FIRST: &str = r#"{ id = "a", x = 0, y = 0, length = 5, width = 4 }"#;

fn beside_first(rooms: &str) -> String {
    format!("rooms = [{FIRST}, {rooms}]\n")
}

#[test]
fn each_anchor_places_a_room_and_blank_sizes_end_flush() {
    let outcome = run(&beside_first(
        r#"{ id = "e", east_of = "a", length = 2 }, { id = "w", west_of = "a", length = 3, x = 0.3, y = 1 },
           { id = "n", north_of = "a", width = 2, x = 1 }, { id = "s", south_of = "a", width = 2 },
           { id = "up", above = "a", height = 2.4 }, { id = "down", below = "a", height = 2, width = 3 }"#,
    ));
    assert_box(&outcome, "e", [5.15, 0.0, 0.0, 2.0, 4.0, 2.6]);
    assert_box(&outcome, "w", [-3.3, 1.0, 0.0, 3.0, 3.0, 2.6]);
    assert_box(&outcome, "n", [1.0, 4.15, 0.0, 4.0, 2.0, 2.6]);
    assert_box(&outcome, "s", [0.0, -2.15, 0.0, 5.0, 2.0, 2.6]);
    assert_box(&outcome, "up", [0.0, 0.0, 2.9, 5.0, 4.0, 2.4]);
    assert_box(&outcome, "down", [0.0, 0.0, -2.3, 5.0, 3.0, 2.0]);
}

#[test]
fn a_room_west_of_another_ends_at_its_guide_s_west_side_whatever_the_order_of_the_rows() {
    let outcome = run(r#"rooms = [{ id = "c", west_of = "b", north_of = "a" },
        { id = "b", north_of = "A", x = 3, width = 2 }, { id = "a", x = 0, length = 5, width = 4 }]"#);
    assert_box(&outcome, "c", [0.0, 4.15, 0.0, 2.85, 2.0, 2.6]);
}

#[test]
fn storeys_stack_and_pass_sideways() {
    let outcome = run(r#"
        storeys = [{ id = "Cellar", floor_level = -2.5, height = 2.2 }, { id = "Ground" }, { id = "Top", height = 2.4 }]
        rooms = [{ id = "a", storey = "ground", x = 0, length = 5, width = 4 }, { id = "b", storey = "Top", above = "a" },
                 { id = "c", east_of = "b", length = 2 }, { id = "d", east_of = "a", length = 2, floor_level = 0.2, height = 2.4 }]"#);
    assert_box(&outcome, "a", [0.0, 0.0, 0.0, 5.0, 4.0, 2.6]);
    assert_box(&outcome, "c", [5.15, 0.0, 2.9, 2.0, 4.0, 2.4]);
    assert_box(&outcome, "d", [5.15, 0.0, 0.2, 2.0, 4.0, 2.4]);
    assert_eq!(outcome.supplied("rooms").get(2, "storey").as_text(), Some("Top"));
    outcome.assert_note("layout.empty-storey", "storeys[0].id");
}

#[test]
fn a_faulty_position_is_one_error_whatever_hangs_on_it() {
    let hanging = r#"{ id = "last", above = "b" }"#;
    let faults = [
        (r#"{ id = "b", east_of = "b", length = 2 }"#, "layout.own-anchor", "rooms[1].east_of"),
        (r#"{ id = "b", east_of = "c", length = 2 }, { id = "c", west_of = "b" }"#, "layout.ring", "rooms[1].east_of"),
        (r#"{ id = "b", east_of = "a", west_of = "a", length = 2 }"#, "layout.opposite-anchors", "rooms[1].west_of"),
        (
            r#"{ id = "b", above = "c" }, { id = "c", length = 2, width = 2 }"#,
            "layout.anchor-not-placed",
            "rooms[1].above",
        ),
        (r#"{ id = "b", east_of = "a" }"#, "layout.no-size", "rooms[1].length"),
        (r#"{ id = "b", east_of = "a", length = 2, y = 3.8 }"#, "layout.flush-too-small", "rooms[1].width"),
        (r#"{ id = "b", east_of = "aa", length = 2 }"#, "input.misspelt-reference", "rooms[1].east_of"),
    ];
    for (room, id, place) in faults {
        assert_only_error(&beside_first(&format!("{room}, {hanging}")), id, place);
    }
}

#[test]
fn a_height_is_needed_from_somewhere() {
    let mut input = job(&format!("storeys = [{{ id = 'one' }}, {{ id = 'two' }}]\nrooms = [{FIRST}]"));
    input.get_mut("project").unwrap()[0].remove("room_height");
    let outcome = crate::bench().run_records(&["floor-plan"], &input);
    outcome.assert_error("layout.no-height", "rooms[0].height");
    outcome.assert_error("layout.no-storey-height", "storeys[0].height");
}

#[test]
fn a_partition_cannot_be_thicker_than_two_outer_walls() {
    let rooms = beside_first(r#"{ id = "b", east_of = "a", length = 2 }"#);
    let tables = format!("project = {{ partition_thickness = 0.9 }}\n{rooms}");
    assert_only_error(&tables, "layout.partition-too-thick", "project[0].partition_thickness");
}

#[test]
fn an_overlap_names_both_rooms_and_how_far_it_goes() {
    let tables = beside_first(r#"{ id = "b", x = 4.7, y = 1, length = 2, width = 4, floor_level = 1 }"#);
    assert_only_error(&tables, "layout.overlap", "rooms[1].x");
    let text = run(&tables).messages(Severity::Error).next().unwrap().text.to_string();
    for part in [r#""room":"b""#, r#""other":"a""#, r#""length":{"number":0.3"#, r#""height":{"number":1.6"#] {
        assert!(text.contains(part), "{part} is not in {text}");
    }
}

#[test]
fn a_door_that_an_overlap_robs_of_its_wall_is_no_further_error() {
    let rooms = beside_first(r#"{ id = "b", east_of = "a", x = -0.5, length = 2 }"#);
    let door = "surfaces = [{ room = 'a', side = 'east', construction = 'door' }]";
    assert_only_error(&format!("{rooms}{door}"), "layout.overlap", "rooms[1].east_of");
}

#[test]
fn a_slip_in_a_storey_s_label_is_told_but_a_storey_without_a_row_is_not() {
    let above_first = |storey: &str| {
        run(&format!(
            "storeys = [{{ id = 'Level 1' }}]
             rooms = [{{ id = 'a', storey = 'Level 1', x = 0, length = 5, width = 4 }},
                      {{ id = 'b', storey = '{storey}', above = 'a' }}]"
        ))
    };
    above_first("Levle 1").assert_warning("layout.misspelt-storey", "rooms[1].storey");
    above_first("Level 2").assert_clean();
}

#[test]
fn a_room_without_a_position_among_placed_ones_gets_a_note() {
    run(&beside_first("{ id = 'b', length = 2, width = 2 }")).assert_note("layout.not-placed", "rooms[1].x");
}

#[test]
fn rooms_that_touch_within_a_millimetre_do_not_overlap() {
    let outcome = run(r#"rooms = [{ id = "a", x = 0, length = 5, width = 40 },
        { id = "b", x = 4.9992, length = 2, width = 40 }, { id = "c", above = "a", floor_level = 2.5992 }]"#);
    assert!(!outcome.has_message("layout.overlap"));
}

#[test]
fn a_storey_that_contradicts_above_or_is_misspelt_is_told() {
    let outcome = run(r#"storeys = [{ id = "ground" }, { id = "upper" }]
        rooms = [{ id = "a", storey = "ground", x = 0, length = 5, width = 4 },
                 { id = "b", east_of = "a", length = 2, above = "a" }, { id = "c", storey = "uper", above = "a" }]"#);
    outcome.assert_warning("layout.level-wins", "rooms[1].above");
    outcome.assert_warning("layout.misspelt-storey", "rooms[2].storey");
}

#[test]
fn a_long_chain_of_anchors_and_a_heap_of_rooms_are_both_answered() {
    const ROOMS: usize = 20_000;
    let room = |number: usize, column: &str, other: usize| {
        let [id, other] = [number, other].map(|number| format!("r{number}").into());
        record([("id", id), (column, other), ("length", 1.0.into()), ("width", 1.0.into())])
    };
    let bench = crate::bench();
    let mut input = job("");
    input.insert("rooms".to_owned(), (0..ROOMS).map(|at| room(at, "east_of", (at + 1) % ROOMS)).collect());
    let outcome = bench.run_records(&["floor-plan"], &input);
    outcome.assert_error("layout.ring", "rooms[0].east_of");

    let heap = run(r#"rooms = [{ id = "a", x = 0, length = 50, width = 4 }]
        copies = [{ room = "a", count = 1000, towards = "east", step = 0.001 }]"#);
    heap.assert_error("layout.overlap", "copies[0].step");
    assert_eq!(heap.messages(Severity::Error).count(), 1);
}

#[test]
fn a_job_without_placed_rooms_is_left_as_it_is() {
    let outcome = run(r#"rooms = [{ id = "a", length = 5, width = 4 }]"#);
    outcome.assert_clean();
    assert!(outcome.supplied("rooms").position("floor_area").is_none());
}

#[test]
fn a_room_at_the_level_of_an_attic_that_it_does_not_name_is_doubted() {
    for (cells, is_doubted) in
        [("", true), (", storey = '2'", true), (", storey = 'attic'", false), (", height = 2.6", false)]
    {
        let outcome = run(&format!(
            "storeys = [{{ id = 'ground' }}, {{ id = 'attic', eaves = 'north_south', roof_pitch = 40 }}]
            rooms = [{{ id = 'a', storey = 'ground', x = 0, length = 5, width = 8 }}, {{ id = 'b', above = 'a'{cells} }}]"
        ));
        if is_doubted {
            outcome.assert_warning("layout.off-its-storey", "rooms[1].storey");
        } else {
            outcome.assert_clean();
        }
    }
}

#[test]
fn a_room_that_lies_clear_of_the_one_it_is_above_is_noted() {
    let outcome = run("rooms = [{ id = 'a', x = 0, length = 5, width = 4 }, { id = 'b', east_of = 'a', length = 3 },
        { id = 'c', above = 'a' }, { id = 'd', east_of = 'c', above = 'a', length = 3 }]");
    outcome.assert_note("layout.not-stacked", "rooms[3].above");
}
