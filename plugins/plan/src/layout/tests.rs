mod copies;
mod positions;
mod shapes;

use heatsheet_plugin::testing::Outcome;
use heatsheet_plugin::wire::Severity;

use crate::tests::run;

/// As x, y, floor level, length, width and height.
#[track_caller]
fn assert_box(outcome: &Outcome, id: &str, expected: [f64; 6]) {
    let columns = ["x", "y", "floor_level", "length", "width", "height"];
    assert_eq!(columns.map(|column| outcome.number("plan_room_results", id, column)), expected, "{id}");
}

/// Asserts that these tables give this error, and no other error or warning that follows from it.
#[track_caller]
fn assert_only_error(tables: &str, id: &str, place: &str) {
    let outcome = run(tables);
    outcome.assert_error(id, place);
    let found: Vec<_> = outcome.messages(Severity::Error).chain(outcome.messages(Severity::Warning)).collect();
    assert_eq!(found.len(), 1, "{found:#?}");
}

/// A room's supplied keep-outs of one kind, as x, y, length and width.
fn keep_outs(outcome: &Outcome, room: &str, kind: &str) -> Vec<[f64; 4]> {
    let table = outcome.supplied("keep_out");
    let is_wanted = |row: &usize| {
        table.get(*row, "room").as_text() == Some(room)
            && table.get(*row, "kind").as_text().unwrap_or("obstacle") == kind
    };
    let rect = |row| ["x", "y", "length", "width"].map(|column| table.get(row, column).as_number().unwrap());
    (0..table.rows.len()).filter(is_wanted).map(rect).collect()
}
