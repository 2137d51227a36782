//! Ambiguous or wrong: a message names the cell and the cause.

use std::io::{Cursor, Read};

use rust_xlsxwriter::Format;
use serde_json::json;

use crate::flat::{CLEAN, FILE, Flat, assert_messages, formatted, formula, run};

#[test]
fn a_comma_that_may_group_thousands() {
    Flat::new().set("rooms!D2", "1,250").is_refused(&[("error", "rooms!D2", "1.25 or 1250")]);
    assert_messages(&Flat::new().set("layers!B2", "1.250").run(0), &[("warning", "layers!B2", "taken as 1.25")]);
}

#[test]
fn a_formula_with_no_value_never_takes_the_default() {
    let flat = Flat::new().set("project!C2", formula("=1+1", ""));
    flat.is_refused(&[("error", "project!C2", "without its value")]);
    let job = Flat::new().set("project!C2", formula("=1+1", "0")).run(0);
    assert_messages(&job, &[("warning", "project!C2", "never have been calculated")]);
}

#[test]
fn all_faulty_cells_are_named_in_one_run() {
    let flat = Flat::new().set("project!C2", formula("=#REF!", "#REF!")).set("project!D2", 60);
    let flat = flat.set("rooms!E2", formatted(46144.0, "d.m")).set("rooms!E3", formatted(0.1, "h:mm"));
    let flat = flat.set("rooms!F2", "warm").set("rooms!F3", "293 K").set("rooms!C2", "maybe");
    flat.set("layers!B2", formatted(0.5, "0%")).set("layers!B3", "1e999").is_refused(&[
        ("error", "project!C2", "#REF!"),
        ("error", "project!D2", "fraction"),
        ("error", "rooms!E2", "date 2026-05-02"),
        ("error", "rooms!E3", "time of day"),
        ("error", "rooms!F2", "takes a number"),
        ("error", "rooms!F3", "cannot be converted"),
        ("error", "rooms!C2", "yes or no"),
        ("error", "layers!B2", "50 %"),
        ("error", "layers!B3", "takes a number"),
    ]);
}

#[test]
fn a_header_with_a_unit_of_another_kind() {
    Flat::new().set("rooms!E1", "height [kg]").is_refused(&[("error", "rooms!E1", "cannot be converted")]);
    let flat = Flat::new().set("layers!B1", "thickness [mm]");
    let flat = flat.rows("layers", |rows| rows.insert(1, vec![json!(null), json!("cm")]));
    flat.is_refused(&[("error", "layers!B2", "two units")]);
}

#[test]
fn a_duplicate_id_header_or_sheet() {
    let flat = Flat::new().rows("rooms", |rows| rows.push(rows[2].clone()));
    flat.is_refused(&[("error", "rooms!A4", "rooms!A3")]);
    Flat::new().set("rooms!H1", "Výška").set("rooms!H2", 3).is_refused(&[("error", "rooms!H1", "rooms!E1")]);
    let flat = Flat::new().sheet("Místnosti", json!([["id", "floor_area"], ["hall", 5]]));
    flat.is_refused(&[("error", "Místnosti", "same table")]);
}

#[test]
fn a_totals_row_is_left_out() {
    let flat = Flat::new().set("rooms!A4", "Total").set("rooms!D4", formula("=SUM(D2:D3)", "1262.5"));
    let flat = flat.set("layers!A5", "Celkem stěna:").set("layers!B5", 500);
    flat.gives_the_clean_result(&[("warning", "rooms!A4", "totals row"), ("warning", "layers!A5", "totals row")]);
}

#[test]
fn a_row_that_may_be_totals_is_refused() {
    Flat::new().set("rooms!A4", "Total").set("rooms!D4", 30).is_refused(&[("error", "rooms!A4", "totals row")]);
    let described = Flat::new().set("rooms!A4", "Sum").set("rooms!B4", "other").set("rooms!D4", 1262.5);
    described.is_refused(&[("error", "rooms!A4", "totals row")]);
    Flat::new().set("layers!B4", 500).is_refused(&[("error", "layers!B4", "totals row")]);
}

#[test]
fn hidden_rows_and_sheets_are_used() {
    let flat = Flat::new().touch("surfaces", |sheet| sheet.set_row_hidden(2));
    flat.touch("layers", |sheet| Ok(sheet.set_hidden(true)))
        .gives_the_clean_result(&[("warning", "surfaces!A3", "hidden"), ("warning", "layers", "hidden")]);
}

#[test]
fn a_misspelt_optional_column_never_falls_silently_to_its_default() {
    let job = Flat::new().set("rooms!F1", "indor_temp [°C]").run(0);
    assert_messages(&job, &[("warning", "rooms!F1", "“indoor_temp”")]);
    assert_ne!(job["tables"], *CLEAN);
    let form = json!([["outdoor_temp", -12], ["annual_mean_temp", 8], ["n5O", 2], ["dimensions", "internal"]]);
    assert_messages(&Flat::new().sheet("project", form).run(0), &[("warning", "project!A3", "“n50”")]);
    assert_messages(&Flat::new().set("rooms!F1", json!(null)).run(0), &[("warning", "rooms!F2", "without a header")]);
}

#[test]
fn a_misnamed_sheet_is_pointed_out() {
    let bridges = json!([["room", "psi", "length"], ["101", 0.1, 4]]);
    let flat = Flat::new().sheet("thermal_brigdes", bridges.clone()).sheet("Sheet1", bridges);
    flat.sheet("rooms (2)", json!([["id"], ["hall"]])).gives_the_clean_result(&[
        ("warning", "thermal_brigdes", "thermal_bridges"),
        ("warning", "Sheet1", "Thermal bridges"),
        ("warning", "rooms (2)", "close to"),
    ]);
}

#[test]
fn a_sheet_without_its_header() {
    let flat = Flat::new().rows("layers", |rows| {
        rows.remove(0);
    });
    flat.is_refused(&[("error", "layers", "no header"), ("warning", "layers", "not read")]);
}

#[test]
fn a_cell_merged_across_two_inputs() {
    let flat = Flat::new().touch("rooms", |sheet| sheet.merge_range(2, 4, 2, 5, "2.5", &Format::new()));
    assert_messages(&flat.run(0), &[("warning", "rooms!E3", "merged")]);
}

#[test]
fn a_likely_slip_gets_a_warning() {
    assert_messages(&Flat::new().set("layers!B3", 0.1).run(0), &[("warning", "layers!B3", "0.1 mm")]);
}

#[test]
fn a_flood_of_like_errors_is_cut_short() {
    let flat = Flat::new().rows("layers", |rows| rows.extend(vec![vec![json!("wall"), json!("thick"), json!(1)]; 900]));
    let job = flat.run(1);
    let found = job["diagnostics"].as_array().unwrap();
    assert_eq!(found.len(), 201);
    assert!(found[200]["message"].as_str().unwrap().contains("not listed"));
}

#[test]
fn check_writes_a_copy_with_each_faulty_cell_marked() {
    let flat =
        Flat::new().set("rooms!F2", "warm").set("project!D2", formatted(0.6, "0%")).set("layers!B2", json!(null));
    let desk = flat.touch("surfaces", |sheet| sheet.merge_range(3, 0, 4, 0, "Ložnice", &Format::new())).desk();
    desk.run(["check", FILE, "--out", "out"]).expect(1);
    let copy = format!("out/{}", desk.files("out")[0]);

    let mut parts = zip::ZipArchive::new(Cursor::new(desk.read(&copy))).unwrap();
    let mut part = |name: &str| {
        let mut xml = String::new();
        parts.by_name(name).unwrap().read_to_string(&mut xml).unwrap();
        xml
    };
    assert!(part("xl/comments1.xml").contains(r#"ref="B2""#) && part("xl/comments1.xml").contains("required"));
    assert!(part("xl/comments2.xml").contains(r#"ref="F2""#) && part("xl/comments2.xml").contains("“warm”"));
    assert!(part("xl/worksheets/sheet4.xml").contains(r#"<c r="F2" s="#) && part("xl/styles.xml").contains("FFC7CE"));
    assert_eq!(run(&desk, &copy, 1)["diagnostics"], run(&desk, FILE, 1)["diagnostics"]);
}

#[test]
fn a_header_that_sorting_carried_down() {
    let job = Flat::new().rows("layers", |rows| rows.swap(0, 1)).run(0);
    assert_messages(&job, &[("warning", "layers!A1", "above the header")]);
}

#[test]
fn a_dash_or_a_unit_in_place_of_the_only_values_is_no_units_row() {
    for project in [json!([["n50", "room_height"], ["-", "-"]]), json!([["n50", "-"], ["room_height", "m"]])] {
        let job = Flat::new().sheet("project", project).run(1);
        let is_refusal = |found: &&serde_json::Value| found["message"].as_str().unwrap().contains("takes a number");
        assert_eq!(job["diagnostics"].as_array().unwrap().iter().filter(is_refusal).count(), 2);
    }
}

#[test]
fn a_table_on_its_side_may_have_one_item_only() {
    let upright = Flat::new().sheet("thermal_bridges", json!([["room", "psi", "length"], ["101", 0.1, 4]]));
    let flat = Flat::new().sheet("thermal_bridges", json!([["room", "101"], ["psi", 0.1], ["length", 4]]));
    assert_eq!(flat.run(0)["tables"], upright.run(0)["tables"]);
    flat.set("thermal_bridges!C2", 0.2).is_refused(&[("error", "thermal_bridges", "transposed")]);
}
