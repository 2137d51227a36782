//! Untidy, but not ambiguous.

use rust_xlsxwriter::Format;
use serde_json::{Value, json};

use crate::flat::{FILE, Flat, formatted, formula};

#[test]
fn a_title_a_margin_empty_lines_and_any_order_of_columns() {
    let mut flat = Flat::new();
    for (name, rows) in &mut flat.sheets {
        for cells in rows.iter_mut() {
            cells.reverse();
            cells.insert(1, Value::Null);
            cells.splice(0..0, [Value::Null, Value::Null]);
        }
        rows.insert(1, vec![json!(" ")]);
        rows.splice(0..0, [vec![json!(name)], vec![json!("Height"), json!("measured on site")], vec![], vec![]]);
    }
    flat.gives_the_clean_result(&[]);
}

#[test]
fn own_columns_sheets_and_remarks_get_a_note() {
    let flat = Flat::new().set("rooms!H1", "Note").set("rooms!H2", "corner").set("rooms!H5", "ask the owner");
    flat.sheet("Invoice", json!([["item", "price"], ["survey", 100]])).gives_the_clean_result(&[
        ("note", "rooms!H1", "left alone"),
        ("note", "rooms!H5", "left alone"),
        ("note", "Invoice", "left alone"),
    ]);
}

#[test]
fn a_units_row() {
    let units = vec![json!("-"), json!(null), json!("yes/no"), json!("[m²]"), json!("m"), json!("(°C)")];
    Flat::new().rows("rooms", |rows| rows.insert(1, units)).gives_the_clean_result(&[]);

    let flat = Flat::new().set("layers!B2", 30).set("layers!B3", 20);
    let flat = flat.rows("layers", |rows| rows.insert(1, vec![json!(null), json!("cm"), json!("W/mK")]));
    flat.gives_the_clean_result(&[("note", "layers!B2", "converted to mm")]);
}

#[test]
fn other_case_no_accents_and_stray_spaces() {
    let flat = Flat::new().set("rooms!D1", " FLOOR\u{a0}AREA (M2) ").set("rooms!F1", "vnitrni teplota\n[°C] *");
    let flat = flat.set("rooms!B2", " Other\u{a0}").set("surfaces!A4", "LOZNICE ").set("surfaces!C2", "\u{200b}Wall");
    flat.set("rooms!A3", "Loz\u{30c}nice\u{a0}").rename("rooms", "mistnosti ").gives_the_clean_result(&[]);
}

#[test]
fn a_room_number_as_a_number_here_and_as_text_there() {
    Flat::new().set("rooms!A2", 101).gives_the_clean_result(&[]);
    Flat::new().set("surfaces!A2", 101).gives_the_clean_result(&[]);
}

#[test]
fn numbers_as_text() {
    let flat = Flat::new().set("constructions!C3", "0,20").set("rooms!D2", "1 250,5").set("project!A2", "−12");
    let flat = flat.set("layers!B3", "200 mm").set("rooms!F2", "20 °C").set("project!D2", "60 %");
    flat.set("surfaces!D3", "1,250.50").set("rooms!E2", "2,500").gives_the_clean_result(&[]);
}

#[test]
fn yes_and_no_in_any_form() {
    for (yes, also_yes) in [(json!("Yes"), json!("ANO")), (json!(1), json!("pravda"))] {
        Flat::new().set("rooms!C2", yes).set("rooms!C3", also_yes).gives_the_clean_result(&[]);
    }
    let unheated = |no: Value| Flat::new().set("rooms!C3", no).run(0)["tables"].take();
    let expected = unheated(json!(false));
    assert_ne!(expected, *crate::flat::CLEAN);
    for no in [json!("no"), json!("Ne"), json!(0)] {
        assert_eq!(unheated(no), expected);
    }
}

#[test]
fn formulas_by_their_cached_values() {
    let flat = Flat::new().set("rooms!D3", formula("=3*4", "12")).set("surfaces!A4", formula("=rooms!A3", "Ložnice"));
    flat.gives_the_clean_result(&[]);
}

#[test]
fn a_name_merged_down_and_a_heading_merged_across() {
    let flat = Flat::new().rows("surfaces", |rows| rows.insert(1, vec![]));
    flat.touch("surfaces", |sheet| {
        sheet.merge_range(1, 0, 1, 3, "Ground floor", &Format::new())?;
        sheet.merge_range(4, 0, 5, 0, "Ložnice", &Format::new())
    })
    .gives_the_clean_result(&[("note", "surfaces!A2", "Ground floor")]);
}

#[test]
fn a_header_of_two_rows() {
    let groups = vec![json!(null), json!(null), json!(null), json!("Size")];
    let flat = Flat::new().set("rooms!A1", json!(null)).rows("rooms", |rows| rows.insert(0, groups));
    flat.touch("rooms", |sheet| sheet.merge_range(0, 0, 1, 0, "Id", &Format::new())).gives_the_clean_result(&[]);
}

#[test]
fn a_scenario_takes_what_its_column_would() {
    let flat = Flat::new().sheet(
        "scenarios",
        json!([
            ["scenario", "table", "row", "column", "value"],
            ["number", "layers", "wall/2", "thickness", 250],
            ["text", "layers", "wall/2", "thickness", "0,25 m"],
            ["format", "layers", "wall/2", "thickness", formatted(25.0, "0\" cm\"")],
        ]),
    );
    let mut rows = flat.run(0)["tables"]["scenario_results"].take();
    for row in rows.as_array_mut().unwrap() {
        row["scenario"] = json!(null);
    }
    assert_ne!(rows[0], rows[1]);
    assert_eq!([&rows[2], &rows[3]], [&rows[1]; 2]);
}

#[test]
fn a_header_pasted_again_is_no_row() {
    let flat = Flat::new().rows("surfaces", |rows| rows.insert(3, rows[0].clone()));
    flat.gives_the_clean_result(&[("note", "surfaces!A4", "no item")]);
}

#[test]
fn other_units_are_converted_with_a_note() {
    for header in ["thickness [cm]", "Tloušťka (cm)", "thickness_cm"] {
        let flat = Flat::new().set("layers!B1", header).set("layers!B2", 30).set("layers!B3", "200 mm");
        flat.gives_the_clean_result(&[("note", "layers!B1", "converted to mm")]);
    }
    Flat::new().set("layers!B2", "0,3 m").set("layers!B3", formatted(20.0, "0\" cm\"")).gives_the_clean_result(&[
        ("note", "layers!B2", "converted to 300"),
        ("note", "layers!B3", "converted to 200"),
    ]);
}

#[test]
fn a_per_cent_is_scaled_once() {
    Flat::new().set("project!D2", formatted(0.6, "0%")).gives_the_clean_result(&[]);
    Flat::new().set("project!D2", formatted(60.0, "0\" %\"")).gives_the_clean_result(&[]);
    for cell in [formatted(0.6, "0%"), json!(60), json!("60 %")] {
        let flat = Flat::new().set("project!D1", "design_humidity [%]").set("project!D2", cell);
        flat.gives_the_clean_result(&[("note", "project!D1", "converted")]);
    }
}

#[test]
fn a_number_with_a_careless_format_is_no_date() {
    Flat::new().set("rooms!E2", formatted(2.5, "0.0 m")).gives_the_clean_result(&[]);
}

#[test]
fn a_one_row_table_as_a_form() {
    let plain = json!([
        ["outdoor_temp", -12],
        ["annual_mean_temp", 8],
        ["n50", 2],
        ["design_humidity", 0.6],
        ["dimensions", "internal"]
    ]);
    let with_units = json!([
        ["Project"],
        [null, "Outdoor design temperature:", "°C", -12],
        [null, "Annual mean temperature:", "°C", 8],
        ["Other settings"],
        [null, "n50", "1/h", 2],
        [null, "Room height", "m"],
        [null, "Dimensions", null, "internal"],
        [null, "design_humidity", null, "60 %"],
    ]);
    let items = plain.as_array().unwrap().iter().map(|item| json!([item[1], item[0]]));
    let reversed = [json!(["Value", "Item"])].into_iter().chain(items).collect();
    for form in [plain, with_units, reversed] {
        Flat::new().sheet("project", form).gives_the_clean_result(&[]);
    }
}

#[test]
fn a_single_setting_either_way() {
    let tables = |project: Value| Flat::new().sheet("project", project).run(0)["tables"].take();
    let expected = tables(json!([["location", "n50"], ["Brno", null]]));
    assert_eq!(tables(json!([["location"], ["Brno"]])), expected);
    assert_eq!(tables(json!([["location", "Brno"]])), expected);
}

#[test]
fn an_empty_twin_of_a_sheet_does_no_harm() {
    let flat = Flat::new().sheet("Místnosti", json!([["Označení", "Název"]]));
    flat.gives_the_clean_result(&[]);
}

#[test]
fn messages_come_in_the_language_of_the_labels() {
    let flat = Flat::new().rename("rooms", "Místnosti").set("Místnosti!E1", "Výška [m]").set("Místnosti!E2", "#REF!");
    flat.desk().run(["check", FILE]).expect(1).says("obsahuje chybu");
}
