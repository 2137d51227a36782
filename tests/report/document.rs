//! What the stock template prints. `--strict` makes a warning from Typst fail a test.

use std::process::Command;

use serde_json::json;

use crate::support::Run;
use crate::{REPORT, assert_has, desk_with, pipes, run};

#[test]
fn one_calculation_is_one_sheet_and_the_same_bytes_each_time() {
    let desk = desk_with(&pipes(&["Riser"], 50.0));
    run(&desk, &["--strict"]).expect(0);
    let first = desk.read(REPORT);
    let expected =
        ["School", "4 March 2025", "Length 12 m", "✓ OK", "ΔL = α · L · ΔT", "20 °C", "Signature", "Page 1 of"];
    assert_has(&desk.pdf_text(REPORT), &expected);
    assert_has(&String::from_utf8_lossy(&first), &["<pdfaid:part>3<", "<pdfaid:conformance>B<", "/Outlines"]);

    run(&desk, &[]).expect(0);
    assert!(desk.read(REPORT) == first);
}

#[test]
fn an_assumed_stress_is_in_megapascals() {
    let desk = desk_with(&pipes(&["Riser"], 50.0));
    run(&desk, &[]).expect(0);
    let text = desk.pdf_text(REPORT);
    assert_has(&text, &["Elastic modulus 1 100 MPa Kuno"]);
    assert!(!text.contains("000 Pa"), "{text}");
}

#[test]
fn names_stay_text_and_a_missing_character_is_replaced() {
    let names = ["=1+1", "#panic()", "*a* $x$ <b>&", "厨房"];
    let desk = desk_with(&pipes(&names, 50.0));
    run(&desk, &[]).expect(0).says("U+53A8");
    let text = desk.pdf_text(REPORT);
    for name in &names[..3] {
        assert!(text.matches(name).count() >= 3, "{name} is not in the inputs, the results and the chart:\n{text}");
    }
}

#[test]
fn a_czech_report_has_decimal_commas_and_the_cure_of_a_failed_check() {
    let desk = desk_with(&pipes(&["Stoupačka"], 150.5));
    run(&desk, &["--lang", "cs"]).expect(0);
    assert_has(&desk.pdf_text(REPORT), &["150,5", "NEVYHOVUJE", "✗ Stoupačka", "Zvolte", "Podpis"]);
}

#[test]
fn a_quote_is_two_pages_under_the_firms_name_and_can_carry_its_workbook() {
    let desk = desk_with(&json!({}));
    desk.run(["new", "room.xlsx", "--example", "heat-loss"]).expect(0);
    desk.write("job.xlsx", desk.read("room.xlsx"));
    desk.write("logo.svg", "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 9 9'><circle r='9'/></svg>");
    let settings = "name = 'Example heating firm'\naddress = '1 High Street'\nlogo = 'logo.svg'\ncolour = '#ffcc00'\n\
        hide = ['sections', 'messages', 'assumptions', 'methods']\nattach_workbook = true";
    desk.write("firm.toml", settings);
    let ran = run(&desk, &["--config", "firm.toml"]).expect(0);
    assert!(!ran.stderr.contains("template"), "{}", ran.stderr);
    let text = desk.pdf_text(REPORT);
    assert_has(&text, &["Example heating firm", "1 High Street", "Summary", "Signature", "Page 2 of 2"]);
    assert!(!text.contains("Methods and sources") && !text.to_lowercase().contains("annex"));

    Run::of(Command::new("pdfdetach").args(["-save", "1", "-o"]).args([desk.path("out"), desk.path(REPORT)])).expect(0);
    assert!(desk.read("out") == desk.read("job.xlsx"));
}

#[test]
fn rows_that_fail_are_called_by_their_names_even_with_a_comma_in_an_id_or_at_the_end_of_a_long_list() {
    let window =
        |at| json!({"id": format!("{}, north", char::from(b'a' + at)), "name": format!("Pane {at}"), "u_value": 3});
    let desk = desk_with(&json!({"windows": (0..22).map(window).collect::<Vec<_>>()}));
    run(&desk, &[]).expect(0);
    assert_has(&desk.pdf_text(REPORT), &["✗ Pane 0 ", "Pane 1, Pane 2,", "Pane 20 and 1 more"]);
}
