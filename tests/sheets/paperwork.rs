//! The job's numbers, own rows and paragraphs, and the outputs that a workbook asks for.

use rust_xlsxwriter::{ExcelDateTime, Format, Workbook, Worksheet};
use serde_json::{Value, json};

use crate::book::{Book, between};
use crate::job::building;
use crate::support::{Desk, diagnostics};
use crate::templates::template;

/// Prints what a template gets, and takes no time to typeset.
const TEMPLATE: &str = r#"#let data = sys.inputs
#set text(font: "Liberation Sans")
#for line in data.cover [#line.key=#line.value\; ]
#for (label, value) in data.own-rows [#label is #value\; ]
#for item in data.paragraphs [#item.place/#item.method/#item.heading/#item.text\; ]
hidden=#data.hidden.join("+")\;"#;

fn job_with(sheets: Value) -> Value {
    let mut job = building(&["hall"]);
    for (key, rows) in sheets.as_object().unwrap() {
        job[key] = rows.clone();
    }
    job
}

fn desk_with(sheets: Value) -> Desk {
    let desk = Desk::new();
    desk.workbook("job.xlsx", &job_with(sheets));
    desk.write("plain/report.typ", TEMPLATE);
    desk
}

/// Runs `job.xlsx` with [`TEMPLATE`], and gives its JSON.
#[track_caller]
fn run(desk: &Desk, options: &[&str]) -> Value {
    desk.run([&["run", "job.xlsx", "--json", "--out", ".", "--template", "plain"], options].concat()).expect(0).json()
}

/// Each message of one severity that is not on the bare room, as `sheet!cell: text`.
fn said(job: &Value, severity: &str) -> Vec<String> {
    let mut lines = Vec::new();
    for found in diagnostics(job, severity) {
        let [sheet, cell, text] = ["sheet", "cell", "message"].map(|key| found[key].as_str().unwrap_or_default());
        if !["floor", "ceiling", "inside sizes"].iter().any(|word| text.contains(word)) {
            lines.push(format!("{sheet}!{cell}: {}", text.replace('\u{a0}', " ")));
        }
    }
    lines
}

#[track_caller]
fn assert_said(job: &Value, severity: &str, expected: &[[&str; 2]]) {
    let said = said(job, severity);
    let matches = |(line, [start, words]): (&String, &[&str; 2])| line.starts_with(start) && line.contains(words);
    assert!(said.len() == expected.len() && said.iter().zip(expected).all(matches), "{said:#?}");
}

#[track_caller]
fn assert_printed(desk: &Desk, file: &str, pieces: &[&str]) {
    let printed = desk.pdf_text(file).replace(' ', "");
    for piece in pieces {
        assert!(printed.contains(&piece.replace(' ', "")), "no “{piece}” in {printed:.3000}");
    }
}

/// A job whose project is a form, with further rows from the second on.
fn with_form(desk: &Desk, fill: impl FnOnce(&mut Worksheet)) {
    let mut workbook = Workbook::new();
    let form = workbook.add_worksheet().set_name("Project").unwrap();
    form.write_row(0, 0, ["outdoor_temp", "-12"]).unwrap().write_row(20, 0, ["Client", "Ann"]).unwrap();
    fill(form);
    let rooms = workbook.add_worksheet().set_name("rooms").unwrap();
    rooms.write_row_matrix(0, 0, [["id", "length", "width", "height"], ["hall", "3", "4", "2.5"]]).unwrap();
    let surfaces = workbook.add_worksheet().set_name("surfaces").unwrap();
    surfaces.write_row_matrix(0, 0, [["room", "side", "construction"], ["hall", "north", "wall"]]).unwrap();
    let walls = workbook.add_worksheet().set_name("constructions").unwrap();
    walls.write_row_matrix(0, 0, [["id", "kind", "u_value"], ["wall", "external_wall", "0.9"]]).unwrap();
    desk.write("job.xlsx", workbook.save_to_buffer().unwrap());
}

#[test]
fn every_template_ends_with_both_sheets_and_offers_only_its_own_chapters() {
    let desk = Desk::new();
    let book = template(&desk, &["--method", "pipe-expansion", "--lang", "cs"]);
    let mut sheets = book.sheets();
    sheets.retain(|name| name != "Seznamy");
    assert_eq!(sheets[sheets.len() - 2..], ["Požadované výstupy", "Odstavce"]);
    assert!(["Číslo zakázky", "Číslo autorizace"].iter().all(|label| book.texts("Projekt").contains(&(*label).into())));
    assert_eq!(book.texts("Požadované výstupy").iter().filter(|text| text.starts_with("Kapitola: ")).count(), 1);
    let places = book.sheet_xml("Odstavce");
    let list = between(&places, "<formula1>", "</formula1>").next().unwrap();
    assert!(list.contains("Před podpisem") && list.matches("konec kapitoly").count() == 1, "{list}");
}

#[test]
fn paragraphs_reach_their_places_and_none_is_lost() {
    let long = "Every word counts. ".repeat(150) + "The end.";
    let desk = desk_with(json!({"paragraphs": [
        {"place": null, "heading": "Scope", "text": "One line\nAnother"},
        {"place": "start:heat-loss", "text": long},
        {"place": "Před souhrnem", "text": "Opening"},
        {"place": "u-values", "text": "Walls"},
        {"place": "end:radiators", "text": "Homeless"},
        {"place": "Befor the summary", "text": "Slip"},
        {"heading": "Bare"},
    ]}));
    let job = run(&desk, &["--hide", "u-values"]);
    let warnings = [["paragraphs!A6", "lacks the place"], ["paragraphs!A7", "no place"], ["paragraphs!C8", "no text"]];
    assert_said(&job, "warning", &warnings);
    assert!(said(&job, "note").iter().any(|note| note.starts_with("paragraphs!A5: The chapter")));
    let places =
        ["after_summary//Scope/One line Another;", "start/heat-loss//Every", "The end.;", "before_summary///Opening"];
    assert_printed(&desk, "job-report.pdf", &places);
    let moved = ["before_signature///Walls", "before_signature///Homeless", "before_signature///Slip"];
    assert_printed(&desk, "job-report.pdf", &moved);
    assert_eq!(Book(desk.read("job-results.xlsx")).column("Paragraphs", "Text")[1], long);

    desk.write("plain/report.typ", "#set text(font: \"Liberation Sans\")\nOpening");
    assert!(said(&run(&desk, &[]), "warning").iter().any(|warning| warning.contains("paragraphs (5)")));
}

#[test]
fn numbers_and_own_rows_come_as_shown_and_survive_both_copies() {
    let desk = desk_with(json!({}));
    with_form(&desk, |form| {
        let labels = ["Job number", "Číslo autorizace", "Revision", "Parcel:", "Survey", "Phone", "Garden", "Clint"];
        form.write_column(1, 0, labels).unwrap().write(1, 1, "2026/14").unwrap().write(3, 1, "B 2").unwrap();
        let format = |code: &str| Format::new().set_num_format(code);
        form.write_with_format(2, 1, 12345, &format("0000000")).unwrap().write(4, 1, 12345).unwrap();
        form.write_with_format(5, 1, ExcelDateTime::from_ymd(2026, 3, 9).unwrap(), &format("d.m.yyyy")).unwrap();
        form.write_with_format(6, 1, 420, &format("00000")).unwrap();
        form.write_with_format(7, 1, 80, &format("0\" m2\"")).unwrap();
        form.write(8, 1, "Bob").unwrap().write(20, 3, "pays late").unwrap();
    });
    let job = run(&desk, &["--lang", "en"]);
    assert_said(&job, "warning", &[]);
    let own = json!({"Parcel": 12345, "Survey": "2026-03-09", "Phone": "00420", "Garden": "80 m2", "Clint": "Bob"});
    assert_eq!(job["own_rows"], own);
    assert_eq!([&job["project"]["job_number"], &job["project"]["authorisation_number"]], ["2026/14", "0012345"]);
    assert_printed(&desk, "job-report.pdf", &["job_number=2026/14;", "Parcel is 12345;", "Survey is 9 March 2026;"]);
    assert!(!desk.pdf_text("job-report.pdf").contains("own="));
    for file in ["job-report.pdf", "job-results.xlsx"] {
        assert_eq!(heatsheet::revision_of(&desk.read(file)).as_deref(), Some("B 2"));
    }

    desk.run(["new", "carried.xlsx", "--from", "job.xlsx"]).expect(0);
    for copy in ["job-results.xlsx", "carried.xlsx"] {
        let again = desk.calculate(copy);
        assert_eq!([&again["own_rows"], &again["project"]], [&own, &job["project"]], "{copy}");
    }
}

#[test]
fn an_own_row_s_number_is_rounded_as_shown_and_has_the_workbook_s_decimal_mark() {
    let desk = Desk::new();
    let rows = [
        ("A", 112.3456, Format::new().set_num_format("0.0"), json!(112.3)),
        ("B", 2.5, Format::new().set_num_format_index(3), json!(3)),
        ("C", 0.25678, Format::new().set_num_format_index(10), json!("25,68 %")),
        ("D", 1234.567, Format::new().set_num_format("#,##0.00 \"Kč\""), json!("1234,57 Kč")),
        ("E", 12.5, Format::new().set_num_format("0.00"), json!("12,50")),
        ("F", 1.23456, Format::new(), json!(1.23456)),
    ];
    with_form(&desk, |form| {
        form.write_column(10, 0, ["Název akce", "Místo stavby", "Projektant", "Revize"]).unwrap();
        for (row, (label, number, format, _)) in (1..).zip(&rows) {
            form.write(row, 0, *label).unwrap().write_with_format(row, 1, *number, format).unwrap();
        }
    });
    let job = desk.calculate("job.xlsx");
    for (label, _, _, shown) in rows {
        assert_eq!(job["own_rows"][label], shown, "{label}");
    }
}

#[test]
fn common_own_rows_draw_no_warning_but_a_slip_for_an_input_does() {
    let common = "Parcel, Plot, Parcela, Stupeň, Investor, Phone, E-mail, Checked by, Kontroloval, Katastrální území, \
        Cena, Price, Survey date, Datum revize, Client phone, Zodpovědný projektant";
    let mut project = json!({"outdoor_temp": -12, "Desinger": "Ann", "Room heigth": 3});
    for label in common.split(", ") {
        project[label] = json!("typed");
    }
    let job = desk_with(json!({"project": [project]})).calculate("job.xlsx");
    let mut warnings = said(&job, "warning");
    warnings.retain(|warning| !warning.contains("“Desinger”") && !warning.contains("“Room heigth”"));
    assert_eq!((warnings, said(&job, "warning").len()), (Vec::new(), 2));
}

#[test]
fn a_job_number_that_excel_made_a_date_is_never_printed() {
    let desk = Desk::new();
    with_form(&desk, |form| {
        let (date, format) = (ExcelDateTime::from_ymd(2026, 3, 1).unwrap(), Format::new().set_num_format("mmm-yy"));
        form.write(1, 0, "Job number").unwrap().write_with_format(1, 1, date, &format).unwrap();
    });
    let job = desk.calculate("job.xlsx");
    assert!(job["project"]["job_number"].is_null());
    assert!(said(&job, "note").iter().any(|note| note.starts_with("Project!B2") && note.contains("holds the date")));

    // In a current workbook the row cannot be the user's own.
    desk.run(["new", "carried.xlsx", "--from", "job.xlsx"]).expect(0);
    desk.run(["check", "carried.xlsx"]).expect(1).says("holds the date");
}

#[test]
fn an_older_workbook_s_own_sheets_and_rows_draw_no_warning() {
    let desk = desk_with(json!({
        "project": [{"outdoor_temp": -12, "Lot number": 7, "Number": 3}],
        "Paragraphs": [{"Heading": "Law 406", "Page": 3}],
        "Outputs": [{"Pump": "on"}],
    }));
    let job = run(&desk, &[]);
    assert_said(&job, "warning", &[]);
    assert_eq!(job["own_rows"], json!({"Lot number": 7, "Number": 3}));
    assert!(!desk.pdf_text("job-report.pdf").contains("Law"));
}

#[test]
fn flags_win_over_the_workbook_and_that_over_the_settings() {
    let wanted = json!({"cover": "yes", "summary": "yes", "heat-loss": "ne", "own_rows": true, "language": "Czech"});
    let desk = desk_with(json!({"project": [{"outdoor_temp": -12, "Parcel": 1.5}], "outputs_wanted": [wanted]}));
    desk.write("firm.toml", "language = 'en'\nhide = ['cover', 'contents']");
    run(&desk, &["--config", "firm.toml", "--hide", "summary"]);
    assert_printed(&desk, "job-report.pdf", &["hidden=contents+heat-loss+summary;", "own=1,5;"]);
    run(&desk, &["--lang", "en"]);
    assert_printed(&desk, "job-report.pdf", &["hidden=heat-loss;", "own=1.5;"]);

    desk.run(["new", "carried.xlsx", "--from", "job.xlsx", "--lang", "en"]).expect(0);
    for stem in ["job-results", "carried"] {
        desk.run(["run", &format!("{stem}.xlsx"), "--template", "plain"]).expect(0);
        assert_printed(&desk, &format!("{stem}-report.pdf"), &["hidden=heat-loss;", "own=1,5;"]);
    }
}

#[test]
fn an_unwanted_file_is_not_made_and_an_earlier_one_stays_with_a_warning() {
    let desk = desk_with(json!({"outputs_wanted": [{"results": "no"}]}));
    assert_said(&run(&desk, &[]), "warning", &[]);
    assert_eq!(desk.files("."), ["job-report.pdf", "job.xlsx", "plain"]);
    let earlier = desk.read("job-report.pdf");

    // It would fail the run if it were typeset.
    desk.write("plain/report.typ", "#panic()");
    desk.workbook("job.xlsx", &job_with(json!({"outputs_wanted": [{"report": "no"}]})));
    assert_said(&run(&desk, &[]), "warning", &[["!", "job-report.pdf is left from an earlier run"]]);
    assert!(desk.read("job-report.pdf") == earlier && desk.path("job-results.xlsx").is_file());

    desk.workbook("job.xlsx", &job_with(json!({"outputs_wanted": [{"report": "no", "results": "no"}]})));
    let warnings = [["!", "None of the job's"], ["!", "job-results.xlsx is left"], ["!", "job-report.pdf is left"]];
    assert_said(&run(&desk, &[]), "warning", &warnings);
}

#[test]
fn a_faulty_choice_is_an_error_at_its_cell() {
    let desk = desk_with(json!({"outputs_wanted": [{"report": "perhaps", "language": "Klingon"}]}));
    let job = desk.run(["run", "job.xlsx", "--json"]).expect(1).json();
    assert_said(&job, "error", &[["outputs_wanted!A2", "perhaps"], ["outputs_wanted!B2", "Klingon"]]);
}
