//! A cell is read as it is seen, or is named in a message, alike in every format.

use rust_xlsxwriter::{
    Color, ConditionalFormatFormula, Format, FormatScript, FormatUnderline, Table, TableColumn, TableFunction,
};
use serde_json::json;

use crate::flat::{FILE, Flat, assert_clean, assert_messages, formatted, formula, run};
use crate::formats::{in_every_format, save_as};
use crate::limits::repacked;
use crate::support::Desk;

fn plain() -> Format {
    Format::new()
}

fn raised() -> Format {
    Format::new().set_font_script(FormatScript::Superscript)
}

fn lowered() -> Format {
    Format::new().set_font_script(FormatScript::Subscript)
}

fn struck() -> Format {
    Format::new().set_font_strikethrough()
}

fn white() -> Format {
    Format::new().set_font_color(Color::White)
}

fn scenario(value: serde_json::Value) -> serde_json::Value {
    json!([["scenario", "table", "row", "column", "value"], ["more", "layers", "wall/2", "thickness", value]])
}

#[test]
fn ordinary_formatting_is_silent() {
    let accounting = r#"_-* #,##0.00_-;\-* #,##0.00_-;_-* "-"??_-;_-@_-"#;
    let flat = Flat::new()
        .rich("rooms!D1", &[(plain(), "floor_area [m"), (raised(), "2"), (plain(), "]")])
        .rich("project!C1", &[(plain(), "n"), (lowered(), "50")])
        .rich("rooms!D3", &[(plain(), "12 m"), (raised(), "2")])
        .rich("rooms!F2", &[(plain(), "20"), (raised(), "0"), (plain(), "C")])
        .rich("rooms!B3", &[(plain().set_bold(), "bed"), (plain().set_font_color(Color::Red), "room")])
        .rich(
            "layers!C1",
            &[(plain(), "conductivity [W m"), (raised(), "-1"), (plain(), " K"), (raised(), "-1"), (plain(), "]")],
        )
        .style("rooms!A1", white().set_bold().set_background_color(Color::Navy))
        .style("rooms!E2", white().set_background_color(Color::Theme(4, 0)))
        .style("rooms!E3", plain().set_italic().set_underline(FormatUnderline::Single).set_font_color(Color::Gray))
        .style("rooms!B2", plain().set_num_format(accounting))
        .set("rooms!D2", formatted(1250.5, "#,##0"))
        .set("project!A2", formatted(-12.0, "#,##0.0_);[Red](#,##0.0)"))
        .set("project!B2", formatted(8.0, r#"+0.0"°";-0.0"°""#))
        .set("layers!B2", formatted(300.0, accounting))
        .set("layers!B3", formatted(200.0, r#"0.000," m""#))
        .set("layers!C3", formatted(0.04, "0.0E+00"))
        .set("layers!C2", formatted(0.8, "# ?/?"))
        .set("surfaces!D2", formatted(14.0, r#""A = "0.00" m²""#))
        .set("rooms!C2", formatted(1.0, r#""yes";;"no""#));
    in_every_format(&flat.bytes(), 0, |job| assert_clean(job, &[]));
}

#[test]
fn a_footnote_s_mark_is_no_digit() {
    let form = json!([["outdoor_temp", -12], ["annual_mean_temp", 8], ["n50", 2], ["dimensions", "internal"]]);
    let flat = Flat::new().sheet("project", form).sheet("scenarios", scenario(json!(250)));
    let flat = flat
        .rich("rooms!D3", &[(plain(), "12"), (raised(), "1")])
        .rich("constructions!C3", &[(plain(), "0.2"), (lowered(), "1")])
        .rich("rooms!C2", &[(plain(), "yes"), (raised(), "2)")])
        .rich("project!B3", &[(plain(), "2"), (raised(), "1")])
        .rich("scenarios!E2", &[(plain(), "25"), (raised(), "1")])
        .rich("surfaces!A2", &[(plain(), "10"), (raised(), "1")]);
    let expected = [
        ("error", "rooms!D3", "“12¹”"),
        ("error", "constructions!C3", "“0.2₁”"),
        ("error", "rooms!C2", "yes or no"),
        ("error", "project!B3", "“2¹”"),
        ("error", "scenarios!E2", "“25¹”"),
        ("warning", "surfaces!A2", "footnote"),
    ];
    in_every_format(&flat.bytes(), 1, |job| assert_messages(job, &expected));
}

#[test]
fn what_is_struck_raised_or_invisible_is_named() {
    let mut flat = Flat::new()
        .style("rooms!E2", struck())
        .style("rooms!B3", struck())
        .style("layers!E1", struck())
        .set("rooms!G2", "3")
        .style("rooms!G2", raised())
        .rich("rooms!D3", &[(struck(), "15"), (plain(), "12")])
        .rich("layers!B2", &[(plain(), "300"), (white(), "0")])
        .rich("layers!B1", &[(plain(), "thickness "), (struck(), "[cm]")])
        .style("rooms!F3", white())
        .style("project!C2", plain().set_font_color(Color::Yellow).set_background_color(Color::Yellow))
        .style("project!B2", plain().set_font_color(Color::Theme(0, 0)))
        .set("layers!D3", formatted(0.1, ";;;"))
        .set("layers!C3", formatted(0.04, "[White]0.00"))
        .style("surfaces!C2", plain().set_num_format(";;;"))
        .touch("constructions", |sheet| sheet.set_column_hidden(2));
    for column in ["A", "B", "C", "D"] {
        flat = flat.style(&format!("surfaces!{column}4"), struck());
    }
    let expected = [
        ("warning", "rooms!E2", "struck through, but is used"),
        ("warning", "rooms!B3", "struck through, but is used"),
        ("warning", "layers!E1", "struck through, but still counts"),
        ("warning", "surfaces!A4", "Row 4"),
        ("warning", "rooms!G2", "superscript"),
        ("warning", "rooms!D3", "“15” is struck through or invisible, and is left out"),
        ("warning", "layers!B2", "read as “300”"),
        ("warning", "layers!B1", "“[cm]” is struck"),
        ("warning", "rooms!F3", "looks blank, but holds “18”"),
        ("warning", "project!C2", "looks blank"),
        ("warning", "project!B2", "looks blank"),
        ("warning", "layers!D3", "looks blank"),
        ("warning", "layers!C3", "looks blank"),
        ("warning", "surfaces!C2", "looks blank"),
        ("warning", "constructions!C3", "hidden column"),
    ];
    in_every_format(&flat.bytes(), 0, |job| assert_clean(job, &expected));
}

#[test]
fn a_number_format_is_applied_or_named() {
    let flat = Flat::new()
        .set("rooms!E2", formatted(250.0, r#"[<10]0.00" m";0" cm""#))
        .set("rooms!E3", formatted(250.0, r#""L1 = "0" cm""#))
        .set("project!A2", formatted(-12.0, "0;0"))
        .set("project!B2", formatted(8.0, "-0"))
        .set("rooms!D2", formatted(1250.5, "0.00,"))
        .set("layers!B2", formatted(300.0, r#"0"0""#))
        .set("layers!B3", formatted(200.0, r#"0" cubits""#))
        .set("rooms!C2", formatted(1.0, r#""no";;"yes""#))
        .set("surfaces!D2", "14")
        .style("surfaces!D2", plain().set_num_format(r#"@" sq ft""#));
    let expected = [
        ("note", "rooms!E2", "converted to 2.5 m"),
        ("note", "rooms!E3", "converted to 2.5 m"),
        ("warning", "project!A2", "shows “12”"),
        ("warning", "project!B2", "shows “-8”"),
        ("warning", "rooms!D2", "shows “1.25”"),
        ("warning", "layers!B2", "shows “3000”"),
        ("warning", "layers!B3", "“cubits”"),
        ("warning", "rooms!C2", "shows “no”"),
        ("warning", "surfaces!D2", "shows “14 sq ft”"),
    ];
    in_every_format(&flat.bytes(), 0, |job| assert_clean(job, &expected));
}

#[test]
fn a_struck_digit_at_the_end_is_no_digit() {
    let flat = Flat::new().rich("rooms!D3", &[(plain(), "12"), (struck(), "5")]);
    in_every_format(&flat.bytes(), 0, |job| assert_clean(job, &[("warning", "rooms!D3", "“5” is struck")]));
}

#[test]
fn a_format_s_own_words_may_add_a_fraction_a_power_or_a_unit() {
    let flat = Flat::new()
        .set("rooms!D3", formatted(12.0, r#"0" 1/2""#))
        .set("surfaces!D2", formatted(14.0, r#"0"e3""#))
        .set("layers!B2", formatted(30.0, r#""d [cm] = "0"#))
        .set("layers!B3", formatted(20.0, r#""tloušťka v cm: "0"#));
    let expected = [
        ("warning", "rooms!D3", "shows “12 1/2”"),
        ("warning", "surfaces!D2", "shows “14e3”"),
        ("note", "layers!B2", "converted to 300 mm"),
        ("note", "layers!B3", "converted to 200 mm"),
    ];
    in_every_format(&flat.bytes(), 0, |job| assert_clean(job, &expected));
}

#[test]
fn a_duration_is_no_date() {
    let flat = Flat::new().set("rooms!E2", formatted(1.0, "[h]:mm")).set("rooms!E3", formatted(1.5, "h:mm"));
    let expected = [("error", "rooms!E2", "a duration"), ("error", "rooms!E3", "a duration")];
    in_every_format(&flat.bytes(), 1, |job| assert_messages(job, &expected));
}

#[test]
fn a_rule_that_may_strike_rows_through_and_a_zero_that_is_hidden() {
    let rule = |format: Format| ConditionalFormatFormula::new().set_rule("=$D2<10").set_format(format);
    let flat = Flat::new()
        .set("project!C2", 0)
        .touch("surfaces", move |sheet| sheet.add_conditional_format(1, 0, 4, 3, &rule(struck())))
        .touch("rooms", move |sheet| sheet.add_conditional_format(1, 0, 2, 3, &rule(plain().set_bold())));
    let hidden = |xml: &str| xml.replace("<sheetView ", r#"<sheetView showZeros="0" "#);
    let expected = [("warning", "surfaces!A2", "conditional format"), ("warning", "project!C2", "looks blank")];
    in_every_format(&repacked(&flat.bytes(), "xl/worksheets/sheet1.xml", hidden), 0, |job| {
        assert_messages(job, &expected)
    });
}

#[test]
fn a_covered_cell_is_not_read() {
    let merge =
        |xml: &str| xml.replace("</sheetData>", r#"</sheetData><mergeCells><mergeCell ref="E3:F3"/></mergeCells>"#);
    let covered = repacked(&Flat::new().set("rooms!F3", 30).bytes(), "xl/worksheets/sheet4.xml", merge);
    let blank = Flat::new().set("rooms!F3", json!(null)).run(0);
    in_every_format(&covered, 0, |job| {
        assert_messages(job, &[("warning", "rooms!E3", "merged")]);
        assert_eq!(job["tables"], blank["tables"]);
    });
}

fn with_totals(label: &'static str, function: TableFunction, total: &str) -> Flat {
    let flat = Flat::new();
    let headers = &flat.sheets.iter().find(|(name, _)| name == "rooms").unwrap().1[0];
    let mut columns: Vec<_> =
        headers.iter().map(|header| TableColumn::new().set_header(header.as_str().unwrap())).collect();
    columns[0] = columns[0].clone().set_total_label(label);
    columns[1] = columns[1].clone().set_total_function(TableFunction::Count);
    columns[3] = columns[3].clone().set_total_function(function);
    let (table, total) = (Table::new().set_columns(&columns).set_total_row(true), total.to_owned());
    flat.touch("rooms", move |sheet| {
        Ok(sheet.add_table(0, 0, 3, 6, &table)?.set_formula_result(3, 1, "2").set_formula_result(3, 3, &total))
    })
}

#[test]
fn an_excel_table_declares_its_totals_row() {
    let expected = [("warning", "rooms!A4", "totals row of an Excel table")];
    with_totals("Plocha domu", TableFunction::Sum, "1262.5").gives_the_clean_result(&expected);
    with_totals("Celkem", TableFunction::Average, "631.25").gives_the_clean_result(&expected);
}

#[test]
fn a_sum_of_the_column_is_a_totals_row_under_any_label() {
    for sum in ["=SUM(D2:D3)", "=SUBTOTAL(109,D2:D3)"] {
        let flat = Flat::new().set("rooms!A4", "Ergebnis").set("rooms!D4", formula(sum, "1262.5"));
        in_every_format(&flat.bytes(), 0, |job| assert_clean(job, &[("warning", "rooms!A4", "totals row")]));
    }
}

#[test]
fn formulas_in_a_workbook_that_is_not_calculated_get_one_warning() {
    let flat = Flat::new().set("rooms!D3", formula("=3*4", "12")).set("layers!B3", formula("=2*100", "200"));
    let expected = [("warning", "layers!B3", "out of date: layers!B3, rooms!D3")];
    let desk = Desk::new();
    let with = |flat: &Flat, options: &str| {
        repacked(&flat.bytes(), "xl/workbook.xml", |xml| xml.replace(r#"fullCalcOnLoad="1""#, options))
    };
    for options in [r#"calcCompleted="0""#, r#"calcMode="manual" calcOnSave="0" calcCompleted="0""#] {
        desk.write(FILE, with(&Flat::new(), options));
        assert_clean(&run(&desk, FILE, 0), &[]);
        desk.write(FILE, with(&flat, options));
        assert_clean(&run(&desk, FILE, 0), &expected);
    }

    desk.write(FILE, flat.bytes());
    save_as(&desk, "ods", &[FILE]);
    let automatic = r#""AutoCalculate" config:type="boolean">true"#;
    let manual = |xml: &str| xml.replace(automatic, &automatic.replace("true", "false"));
    desk.write("manual.ods", repacked(&desk.read("ods/flat.ods"), "settings.xml", manual));
    assert_clean(&run(&desk, "manual.ods", 0), &expected);
}

#[test]
fn a_formula_in_a_cell_that_is_formatted_as_text() {
    let flat = Flat::new().set("rooms!H1", "name").set("rooms!H2", r#"=A2&" room""#);
    assert_messages(&flat.run(0), &[("warning", "rooms!H2", "format to General")]);
    let flat = Flat::new()
        .set("surfaces!A2", "=rooms!A2")
        .set("rooms!E2", "=2+0.5")
        .sheet("scenarios", scenario(json!("=2*B3")));
    flat.is_refused(&[
        ("warning", "surfaces!A2", "format to General"),
        ("error", "surfaces!A2", "not in"),
        ("error", "rooms!E2", "format to General"),
        ("error", "scenarios!E2", "format to General"),
    ]);
}

#[test]
fn a_scenario_s_value_and_a_library_s_cells_are_looked_at_too() {
    let flat = Flat::new().sheet("scenarios", scenario(formatted(250.0, "0.00,")));
    let desk = flat.set("surfaces!C3", "flat roof").desk();
    let rows = json!([["id", "kind", "u_value"], ["flat roof", "roof", 0.2]]);
    let mut library = Flat::new().sheet("constructions", rows).style("constructions!C2", struck());
    library.sheets.retain(|(name, _)| name == "constructions");
    desk.write("library.xlsx", library.bytes());
    let job = desk.run(["run", FILE, "--json", "--library", "library.xlsx"]).expect(0).json();
    assert_messages(&job, &[("warning", "scenarios!E2", "shows “0.25”"), ("warning", "constructions!C2", "struck")]);
}

#[test]
fn a_job_that_is_carried_keeps_what_was_seen() {
    let flat = Flat::new().rich("rooms!D3", &[(plain(), "12"), (raised(), "1")]);
    let desk = flat.rich("layers!B2", &[(struck(), "250"), (plain(), "300")]).desk();
    desk.run(["new", "next.xlsx", "--from", FILE]).expect(0).says("“250” is struck through");
    let job = run(&desk, "next.xlsx", 1);
    let said: Vec<_> = job["diagnostics"].as_array().unwrap().iter().map(|said| said["message"].to_string()).collect();
    assert!(said.len() == 1 && said[0].contains("“12¹”"), "{said:?}");
}

#[test]
fn the_checked_copy_has_no_sheet_with_a_name_that_excel_keeps() {
    let desk = Desk::new();
    let flat = Flat::new().sheet("Log", json!([["begun"]])).bytes();
    desk.write(FILE, repacked(&flat, "xl/workbook.xml", |xml| xml.replace(r#""Log""#, r#""History""#)));
    desk.run(["check", FILE, "--out", "out"]).expect(0);
    let copy = format!("out/{}", desk.files("out")[0]);
    assert_messages(&run(&desk, &copy, 0), &[("note", "History 2", "left alone")]);
}
