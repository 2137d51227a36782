//! A plan as people type it gives the clean plan's result, or a message.

use std::sync::LazyLock;

use rust_xlsxwriter::Format;
use serde_json::{Value, json};

use crate::flat::{Flat, Said, assert_messages, formatted, formula};
use crate::formats::in_every_format;

static CLEAN: LazyLock<Value> = LazyLock::new(|| {
    let job = plan().run(0);
    assert_messages(&job, &[]);
    assert_eq!(job["tables"]["plan_room_results"].as_array().unwrap().len(), 5);
    job["tables"].clone()
});

/// A notched room, a copied one, one with corners, and an attic.
fn plan() -> Flat {
    let kinds = ["external_wall", "internal_wall", "ground_floor", "floor", "loft_ceiling", "roof"];
    let mut constructions = vec![json!(["id", "kind", "u_value"])];
    constructions.extend(kinds.map(|kind| json!([kind, kind, 0.15])));
    let rooms = json!([
        ["id", "storey", "length", "width", "x", "y", "east_of", "west_of", "above"],
        ["1.10", "01", 5, 4, 0.46, 0],
        ["1.01", null, 3, null, null, null, "1.10"],
        ["1.20", null, null, null, null, null, null, "1.10"],
        ["2.10", "02", null, null, null, null, null, null, "1.10"],
    ]);
    let storeys =
        json!([["id", "height", "eaves", "roof_pitch", "knee_height"], ["01", 2.6], ["02", 2.5, "north_south", 20, 1]]);
    let corners = json!([["room", "x", "y"], ["1.20", 0, 0], ["1.20", 3, 0], ["1.20", 3, 4], ["1.20", 1, 4]]);
    let flat = Flat::without_sheets()
        .sheet("project", json!([["location", "surfaces_from", "dimensions"], ["Brno", "plan", "internal"]]));
    flat.sheet("constructions", constructions.into())
        .sheet("rooms", rooms)
        .sheet("storeys", storeys)
        .sheet("notches", json!([["room", "at", "length", "width"], ["2.10", "northeast", 1, 1]]))
        .sheet("corners", corners)
        .sheet("copies", json!([["room", "count", "towards"], ["1.01", 2, "east"]]))
}

#[track_caller]
fn assert_clean(job: &Value, expected: &[Said<'_>]) {
    assert_messages(job, expected);
    assert!(job["tables"] == *CLEAN, "another result: {}", job["tables"]["plan_room_results"]);
}

#[test]
fn ids_as_numbers_and_sizes_with_units_read_the_same_in_every_format() {
    let mut untidy = plan().set("rooms!G3", 1.1).set("rooms!H4", formatted(1.1, "0.00")).set("rooms!I5", 1.1);
    untidy = untidy.set("rooms!A3", 1.01).set("notches!A2", 2.1).set("copies!A2", 1.01).set("corners!A3", 1.2);
    untidy = untidy.set("rooms!B2", 1).set("storeys!A3", formatted(2.0, "00"));
    untidy = untidy.set("rooms!E2", "46 cm").set("storeys!D3", "20°").set("storeys!B2", "2,6");
    untidy = untidy.set("notches!C2", formatted(100.0, "0\" cm\"")).set("project!B2", " Půdorys");
    let notes = [("note", "rooms!E2", "converted to 0.46 m"), ("note", "notches!C2", "converted to 1 m")];
    in_every_format(&untidy.bytes(), 0, |job| assert_clean(job, &notes));
}

#[test]
fn sides_may_be_abbreviated_in_either_language() {
    for [eaves, at, towards] in [["N-S", "NE", "E"], ["S/J", "sv", "V"], ["sever a jih", "severovýchodní", "na východ"]]
    {
        let untidy = plan().set("storeys!C3", eaves).set("notches!B2", at).set("copies!C2", towards);
        assert_clean(&untidy.set("rooms!E2", "0,46").run(0), &[]);
    }
}

#[test]
fn the_letter_s_is_settled_by_the_letters_on_the_other_sheets() {
    for (at, y) in [("NE", -4.15), ("SV", 4.15)] {
        let job = plan().set("notches!B2", at).set("copies!C2", "S").run(0);
        assert_messages(&job, &[("note", "copies!C2", "“S”")]);
        assert_eq!(job["tables"]["plan_room_results"][4]["y"], y);
    }
    let mixed = plan().set("notches!B2", "NE").set("storeys!C3", "SJ").set("copies!C2", "S");
    mixed.is_refused(&[("error", "copies!C2", "“S”")]);
}

#[test]
fn the_room_of_its_corners_may_be_merged_but_not_left_blank() {
    let merged = plan().touch("corners", |sheet| sheet.merge_range(1, 0, 4, 0, "1.20", &Format::new()));
    assert_clean(&merged.run(0), &[]);
    let blank = plan().set("corners!A3", Value::Null).set("corners!A5", Value::Null);
    blank.is_refused(&[("error", "corners!A3", "Room"), ("error", "corners!A5", "Room")]);
}

#[test]
fn a_row_of_totals_is_no_room_and_no_storey() {
    let untidy = plan().set("rooms!A6", "Celkem").set("rooms!C6", formula("=SUM(C2:C5)", "8"));
    let untidy = untidy.set("storeys!A4", "Total").set("storeys!B4", 5.1);
    assert_clean(&untidy.run(0), &[("warning", "rooms!A6", "total"), ("warning", "storeys!A4", "total")]);
}

#[test]
fn a_corner_that_is_the_sum_of_those_before_is_no_total() {
    assert_clean(&plan().set("corners!B4", formula("=SUM(B2:B3)", "3")).run(0), &[]);
}

#[test]
fn a_word_that_a_column_of_the_plan_cannot_take_is_an_error_even_as_its_only_cell() {
    plan().set("rooms!J1", "eaves").set("rooms!J3", "gable").is_refused(&[("error", "rooms!J3", "gable")]);
    plan().set("rooms!E2", "left").is_refused(&[("error", "rooms!E2", "left")]);
}
