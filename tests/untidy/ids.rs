//! An id that is a number keeps the digits that its format shows, and every reference still finds it.

use serde_json::{Value, json};

use crate::flat::{CLEAN, FILE, Flat, assert_messages, formatted, run};
use crate::formats::in_every_format;

fn rooms(first: Value, second: Value, references: [Value; 4]) -> Flat {
    let mut flat = Flat::new().set("rooms!A2", first).set("rooms!A3", second);
    for (row, reference) in (2..).zip(references) {
        flat = flat.set(&format!("surfaces!A{row}"), reference);
    }
    flat
}

#[track_caller]
fn assert_rooms(job: &Value, ids: [&str; 2]) {
    assert_messages(job, &[]);
    for (row, id) in ids.into_iter().enumerate() {
        let (room, clean) = (&job["tables"]["room_results"][row], &CLEAN["room_results"][row]);
        assert_eq!((&room["id"], &room["design_load"]), (&json!(id), &clean["design_load"]));
    }
}

#[test]
fn references_may_be_plain_formatted_or_text() {
    let references = [json!(1.1), json!("1.1"), formatted(1.0, "00"), json!("001")];
    let flat = rooms(formatted(1.1, "0.00"), formatted(1.0, "000"), references);
    in_every_format(&flat.bytes(), 0, |job| assert_rooms(job, ["1.10", "001"]));

    let references = [json!(101), json!("1.01"), json!("R07"), json!(7)];
    let flat = rooms(formatted(101.0, r#"0"."00"#), formatted(7.0, r#""R"00"#), references);
    assert_rooms(&flat.run(0), ["1.01", "R07"]);
}

#[test]
fn two_ids_of_one_number_are_told_apart_by_their_zeros() {
    let tenth = || formatted(1.1, "0.00");
    assert_rooms(
        &rooms(json!(1.1), tenth(), [json!(1.1), json!("1.1"), tenth(), json!("1.10")]).run(0),
        ["1.1", "1.10"],
    );
    let careless = rooms(json!(1.1), tenth(), [json!("1.1"), json!("1.1"), json!("1.10"), json!(1.1)]);
    careless.is_refused(&[("error", "surfaces!A5", "could mean")]);
}

#[test]
fn a_scenario_names_such_an_id_either_way() {
    let flat =
        rooms(formatted(1.1, "0.00"), json!("Ložnice"), [json!(1.1), json!(1.1), json!("Ložnice"), json!("Ložnice")]);
    let flat = flat.set("constructions!A3", formatted(2.0, "00")).set("surfaces!C3", 2).set("surfaces!C5", 2);
    let lines = json!([
        ["scenario", "table", "row", "column", "value"],
        ["plain", "rooms", 1.1, "indoor_temp", 22],
        ["shown", "rooms", "1.10", "indoor_temp", 22],
        ["plain value", "surfaces", "1.1/1", "construction", 2],
        ["shown value", "surfaces", "1.10/1", "construction", "02"],
    ]);
    let mut rows = flat.sheet("scenarios", lines).run(0)["tables"]["scenario_results"].take();
    for row in rows.as_array_mut().unwrap() {
        row["scenario"] = json!(null);
    }
    assert!(rows[0] != rows[1] && rows[0] != rows[3]);
    assert_eq!([&rows[1], &rows[3]], [&rows[2], &rows[4]]);
}

#[test]
fn a_library_s_row_is_found_by_its_number() {
    let desk = Flat::new().set("surfaces!C3", formatted(7.0, "00")).set("surfaces!C5", 7).desk();
    let mut library =
        Flat::new().sheet("constructions", json!([["id", "kind", "u_value"], [formatted(7.0, "000"), "roof", 0.2]]));
    library.sheets.retain(|(name, _)| name == "constructions");
    desk.write("library.xlsx", library.bytes());
    assert_rooms(&desk.run(["run", FILE, "--json", "--library", "library.xlsx"]).expect(0).json(), ["101", "Ložnice"]);
}

#[test]
fn the_checked_copy_keeps_the_zeros() {
    let desk = rooms(formatted(1.1, "0.00"), formatted(1.0, "000"), [1.1, 1.1, 1.0, 1.0].map(Value::from)).desk();
    desk.run(["check", FILE, "--out", "out"]).expect(0);
    assert_rooms(&run(&desk, &format!("out/{}", desk.files("out")[0]), 0), ["1.10", "001"]);
}
