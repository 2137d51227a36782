use heatsheet_plugin::testing::Outcome;

use crate::tests::run;

const ROOM: &str = "rooms = [{ id = 'a', x = 10, y = 20, length = 8, width = 4 }]\n";

/// The two ends of each opening of a room, as its west, south, east and north limits.
fn openings(outcome: &Outcome, room: &str) -> Vec<[f64; 4]> {
    let table = outcome.table("plan_opening_results");
    let mut openings = Vec::new();
    for row in (0..table.rows.len()).filter(|&row| table.get(row, "room").as_text() == Some(room)) {
        let [x0, y0, x1, y1] =
            ["start_x", "start_y", "end_x", "end_y"].map(|key| table.get(row, key).as_number().unwrap());
        openings.push([x0.min(x1), y0.min(y1), x0.max(x1), y0.max(y1)]);
    }
    openings
}

fn with_windows(rooms: &str, rows: &[&str]) -> Outcome {
    let rows: Vec<String> =
        rows.iter().map(|cells| format!("{{ room = 'a', construction = 'window', {cells} }}")).collect();
    run(&format!("{rooms}surfaces = [{}]", rows.join(", ")))
}

#[test]
fn the_pieces_of_all_rows_are_spread_evenly() {
    let outcome = with_windows(ROOM, &["side = 'north', count = 2", "side = 'north'", "side = 'west'"]);
    let expected = [[1.25, 4.0, 2.25, 4.0], [3.5, 4.0, 4.5, 4.0], [5.75, 4.0, 6.75, 4.0], [0.0, 1.5, 0.0, 2.5]];
    assert_eq!(openings(&outcome, "a"), expected);
}

#[test]
fn an_offset_is_kept_and_the_others_make_way() {
    let outcome =
        with_windows(ROOM, &["side = 'south'", "side = 'south', offset = 3", "side = 'east', offset = 0.5, count = 2"]);
    outcome.assert_clean();
    let expected = [[5.5, 0.0, 6.5, 0.0], [3.0, 0.0, 4.0, 0.0], [8.0, 0.5, 8.0, 1.5], [8.0, 2.25, 8.0, 3.25]];
    assert_eq!(openings(&outcome, "a"), expected);
}

#[test]
fn an_offset_beyond_the_wall_or_on_another_opening_is_told() {
    let outcome = with_windows(ROOM, &["side = 'south', offset = 7.5", "side = 'south', offset = 6.5"]);
    outcome.assert_warning("openings.beyond-wall", "surfaces[0].offset");
    outcome.assert_note("openings.covers-another", "surfaces[1].offset");
    assert_eq!(openings(&outcome, "a"), [[7.0, 0.0, 8.0, 0.0], [6.0, 0.0, 7.0, 0.0]]);
}

#[test]
fn a_window_takes_the_longest_free_stretch_unless_its_offset_says_otherwise() {
    let rooms = "rooms = [{ id = 'a', x = 0, length = 8, width = 4 }, { id = 'b', south_of = 'a', x = 2, length = 2, width = 2 }]\n";
    assert_eq!(openings(&with_windows(rooms, &["side = 'south'"]), "a"), [[5.5, 0.0, 6.5, 0.0]]);
    assert_eq!(openings(&with_windows(rooms, &["side = 'south', offset = 0.2"]), "a"), [[0.2, 0.0, 1.2, 0.0]]);
}

#[test]
fn windows_that_do_not_fit_side_by_side_are_drawn_narrower() {
    let outcome = with_windows(ROOM, &["side = 'west', count = 5"]);
    outcome.assert_note("openings.do-not-fit", "surfaces[0].construction");
    assert_eq!(openings(&outcome, "a")[4], [0.0, 3.2, 0.0, 4.0]);
}

#[test]
fn a_door_between_two_rooms_is_seen_from_both() {
    let outcome =
        run("rooms = [{ id = 'a', x = 0, length = 5, width = 4 }, { id = 'b', east_of = 'a', y = 2, length = 2 }]
        surfaces = [{ room = 'a', side = 'east', construction = 'door', adjacent = 'b' }]");
    assert_eq!(openings(&outcome, "a"), [[5.0, 2.6, 5.0, 3.4]]);
    assert_eq!(openings(&outcome, "b"), [[0.0, 0.6, 0.0, 1.4]]);
}

#[test]
fn a_rooflight_lies_in_the_slope_and_is_foreshortened() {
    let outcome = run(
        "rooms = [{ id = 'a', x = 0, length = 4, width = 5, eaves = 'south', roof_pitch = 60, height = 3.4641016 }]
        surfaces = [{ room = 'a', side = 'ceiling', construction = 'rooflight' }]",
    );
    assert_eq!(openings(&outcome, "a"), [[1.6, 0.7, 2.4, 1.3]]);
}

#[test]
fn rooflights_keep_to_the_free_part_of_a_flat_roof_and_clear_of_each_other() {
    let outcome = run("rooms = [{ id = 'a', x = 0, length = 10, width = 6 }, { id = 'b', above = 'a', length = 4 }]
        surfaces = [{ room = 'a', side = 'ceiling', construction = 'roof' },
                    { room = 'a', side = 'ceiling', construction = 'rooflight', count = 12 }]");
    let rooflights = openings(&outcome, "a");
    assert_eq!(rooflights.len(), 12);
    for (number, [west, south, east, north]) in rooflights.iter().enumerate() {
        assert!(*west >= 4.0 && *east <= 10.0 && *south >= 0.0 && *north <= 6.0 && east - west > 0.799);
        assert!(
            rooflights[..number]
                .iter()
                .all(|it| it[2] <= *west || it[0] >= *east || it[3] <= *south || it[1] >= *north)
        );
    }
}

#[test]
fn a_stairwell_has_its_doors_one_above_the_other() {
    let outcome = run("rooms = [{ id = 'stairs', x = 0, length = 2, width = 4, height = 5.5 },
          { id = 'hall', east_of = 'stairs', length = 3 }, { id = 'landing', above = 'hall' }]
        surfaces = [{ room = 'stairs', side = 'east', construction = 'door', adjacent = 'hall', offset = 1 },
          { room = 'stairs', side = 'east', construction = 'door', adjacent = 'landing', offset = 1 }]");
    outcome.assert_clean();
    assert_eq!(openings(&outcome, "stairs"), [[2.0, 1.0, 2.0, 1.8]; 2]);
}
