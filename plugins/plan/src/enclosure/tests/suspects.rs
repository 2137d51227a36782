//! Which cell a warning stands at. These plans are typed, so that they have cells.

use heatsheet_plugin::wire::Severity;

use crate::tests::run;

/// Three rooms by three, with these cells in the middle one.
fn with_middle_room(dimensions: &str, cells: &str) -> String {
    let mut rooms = Vec::new();
    for number in 0..9 {
        let [x, y] = [number % 3, number / 3].map(|place| f64::from(place) * 3.15);
        let own = if number == 4 { cells } else { "" };
        rooms.push(format!("{{ id = 'r{number}', x = {x}, y = {y}, length = 3, width = 3, {own} }}"));
    }
    format!("project = [{{ dimensions = '{dimensions}' }}]\nrooms = [{}]", rooms.join(", ").replace(",  }", " }"))
}

#[track_caller]
fn assert_warnings(tables: &str, expected: &[(&str, &str)]) {
    let outcome = run(tables);
    for (id, place) in expected {
        outcome.assert_warning(&format!("enclosure.{id}"), place);
    }
    let found: Vec<_> = outcome.messages(Severity::Warning).collect();
    assert_eq!(found.len(), expected.len(), "{found:#?}");
}

#[test]
fn a_low_room_among_higher_ones_is_doubted_at_its_height() {
    let hole = ("hole-above", "rooms[4].height");
    assert_warnings(&with_middle_room("external", "height = 2.3"), &[hole]);
    assert_warnings(&with_middle_room("internal", "height = 2.1"), &[hole]);
    assert_warnings(&with_middle_room("external", "height = 2.55"), &[hole, ("low-wall", "rooms[4].height")]);
}

#[test]
fn a_hole_that_has_no_walls_is_not_doubted() {
    assert_warnings(&with_middle_room("internal", "height = 2.3"), &[]);
}

#[test]
fn a_raised_floor_among_lower_ones_is_doubted_at_its_level() {
    let tables = with_middle_room("external", "floor_level = 0.15, height = 2.45");
    assert_warnings(&tables, &[("hole-below", "rooms[4].floor_level")]);
}

#[test]
fn a_gap_that_the_storey_above_repeats_is_doubted_where_it_was_typed() {
    let rooms = "rooms = [{ id = 'a', x = 0, length = 5, width = 4 }, { id = 'b', x = 5.6, length = 3, width = 4 },
        { id = 'c', above = 'a' }, { id = 'd', above = 'b' }]";
    assert_warnings(rooms, &[("thick-wall", "rooms[1].x")]);
}

#[test]
fn a_shaft_is_doubted_unless_it_fills_its_wall() {
    for (y, width, is_doubted) in [(0.0, 1.0, true), (1.5, 1.0, true), (0.0, 4.0, false), (0.15, 3.7, false)] {
        let rooms = format!(
            "rooms = [{{ id = 'shaft', x = 5.1, y = {y}, length = 0.3, width = {width} }},
            {{ id = 'a', x = 0, length = 5, width = 4 }}, {{ id = 'b', x = 5.5, length = 3, width = 4 }}]"
        );
        assert_warnings(&rooms, if is_doubted { &[("shaft", "rooms[0].x")] } else { &[] });
    }
}
