//! The user's own sheets, columns and entries.

use calamine::Data;
use rust_xlsxwriter::{Chart, ChartType, ConditionalFormatBlank, DataValidation, Format, Note, Url};
use serde_json::json;

use super::job::{assert_same_outcome, beside, carry, position, room_with, saved, with_sheet_edited};
use crate::book::{Book, between};
use crate::support::{Desk, diagnostics};

fn part(book: &Book, name: &str) -> String {
    book.parts().into_iter().find(|(found, _)| found == name).unwrap().1
}

#[test]
fn an_own_sheet_keeps_its_cells_formats_widths_and_hidden_state() {
    let desk = Desk::new();
    let cells =
        json!([["'=1+1", "  spaced ", "007", true], [[46143.5, "d.m.yyyy h:mm"], [0.215, "0.0%"], [9, "0\" Kč\""]]]);
    let mut job = room_with(json!({"Summary": cells, "Empty": []}));
    let own = job.worksheet_from_name("Summary").unwrap();
    own.set_hidden(true).set_column_width_pixels(0, 210).unwrap().set_column_hidden(2).unwrap();
    own.merge_range(3, 0, 3, 2, "To check", &Format::new().set_bold().set_background_color(0xAB_CDEF)).unwrap();
    let job = saved(job);
    let (new, run) = carry(&desk, &job, &[]);
    assert_eq!(run.stderr, "");
    assert!(new.cells("Summary").used_cells().eq(job.cells("Summary").used_cells()));
    assert!(new.sheets().contains(&"Empty".to_owned()) && new.formulas("Summary").is_empty());
    for (start, end) in [("<cols>", "</cols>"), ("<mergeCells", "</mergeCells>")] {
        let [old, new] = [&job, &new].map(|book| between(&book.sheet_xml("Summary"), start, end).collect::<String>());
        assert_eq!(new, old);
    }
    let styles = part(&new, "xl/styles.xml");
    assert!(["d.m.yyyy h:mm", "0.0%", "0&quot; Kč&quot;", "FFABCDEF"].iter().all(|kept| styles.contains(kept)));
    assert!(between(&part(&new, "xl/workbook.xml"), "name=\"Summary\"", "/>").any(|sheet| sheet.contains("hidden")));
}

#[test]
fn dates_that_count_from_1904_stay_the_same_days() {
    let desk = Desk::new();
    let job = saved(room_with(json!({"project": [["outdoor_temp", -12], ["date", [44681, "yyyy-mm-dd"]]]})));
    let (new, _) = carry(&desk, &job.edited(|xml| xml.replace("<workbookPr", "<workbookPr date1904=\"1\"")), &[]);
    let date = beside(&new, "Project", "Date", 1);
    assert!(matches!(date, Data::DateTime(date) if date.to_ymd_hms_milli() == (2026, 5, 1, 0, 0, 0, 0)), "{date:?}");
}

#[test]
fn own_columns_stay_in_their_place_and_own_entries_go_below_the_form() {
    let desk = Desk::new();
    let job = saved(room_with(json!({
        "project": [
            ["Our job"],
            ["Item", "Value", "Note", "Source"],
            ["Phone", "'=777 123", "after five"],
            ["outdoor_temp", -12, "Required. Jan says so.", "the owner"],
        ],
        "rooms": [["id", "Paint", "length", "width", "height", "Height (old)"], ["study", "blue", 5, 4, 2.6, 3]],
    })));
    let (new, run) = carry(&desk, &job, &["--method", "radiators"]);
    assert_eq!(run.stderr, "");
    assert_eq!(position(&new, "Rooms", "Paint"), (2, 1));
    assert_eq!([new.column("Rooms", "Paint"), new.column("Rooms", "Height (old)")], [["blue"], ["3"]]);
    let row = |label: &str, width: u32| {
        (1..=width).map(|at| beside(&new, "Project", label, at).to_string()).collect::<Vec<_>>()
    };
    assert_eq!(row("Outdoor design temperature [°C]", 3), ["-12", "Required. Jan says so.", "the owner"]);
    assert_eq!(row("Phone", 2), ["=777 123", "after five"]);
    assert_eq!(row("Item", 3), ["Value", "Note", "Source"]);
    assert!(
        ["Our job", "Phone"]
            .iter()
            .all(|own| position(&new, "Project", own) > position(&new, "Project", "Your own entries"))
    );
    assert_same_outcome(&desk, "job.xlsx", 0);

    let (again, _) = carry(&desk, &new, &[]);
    assert!(new.sheets().iter().all(|sheet| again.cells(sheet).used_cells().eq(new.cells(sheet).used_cells())));
}

#[test]
fn a_sheet_or_column_whose_name_the_template_takes_is_kept_and_named() {
    let desk = Desk::new();
    let job = saved(room_with(json!({
        "project": [["outdoor_temp", -12], ["flow_temp", 70]],
        "RADIATORS": [["Supplier", "Phone"], ["Korado", 123]],
        "Start": [["my plan"]],
        "Místnosti": [["id", "length"], ["cellar", 3]],
    })));
    let (new, run) = carry(&desk, &job, &["--method", "radiators", "--lang", "en"]);
    assert_eq!(new.texts("RADIATORS (own)"), ["Supplier", "Phone", "Korado", "123"]);
    assert_eq!(new.texts("Start (own)"), ["my plan"]);
    assert!(new.texts("Místnosti (2)").contains(&"cellar".to_owned()));
    assert!(!new.texts("Radiators").contains(&"Korado".to_owned()));
    let run = run.says("“RADIATORS” is now called “RADIATORS (own)”").says("holds the same table as another");
    run.says("project!A2: These cells were not read so far");
    let outcome = desk.calculate("new.xlsx");
    assert!(diagnostics(&outcome, "warning").iter().any(|found| found["sheet"] == "Místnosti (2)"));
    assert!(diagnostics(&outcome, "warning").iter().all(|found| found["sheet"] != "RADIATORS (own)"));
}

#[test]
fn a_librarys_sheet_is_not_taken_for_the_users_own() {
    let desk = Desk::new();
    let library = Book(desk.read(&desk.example("library")));
    assert_eq!(carry(&desk, &library, &["--method", "radiators"]).1.stderr, "");
}

#[test]
fn a_start_sheet_or_lists_that_the_user_wrote_in_are_kept() {
    let desk = Desk::new();
    let mut job = Book(desk.read(&desk.example("room")));
    let remark = "<row r=\"5000\"><c r=\"A5000\" t=\"inlineStr\"><is><t>Call Jan</t></is></c></row></sheetData>";
    for sheet in ["Start", "Lists"] {
        job = with_sheet_edited(&job, sheet, |xml| xml.replace("</sheetData>", remark));
    }
    let (new, _) = carry(&desk, &job, &[]);
    assert!(["Start (own)", "Lists (own)"].iter().all(|sheet| new.texts(sheet).contains(&"Call Jan".to_owned())));
    assert_same_outcome(&desk, "job.xlsx", 0);
}

#[test]
fn what_is_not_carried_is_named_with_its_sheet() {
    let desk = Desk::new();
    let mut job = room_with(json!({"Own": [[1], [2]]}));
    let mut chart = Chart::new(ChartType::Column);
    chart.add_series().set_values("Own!$A$1:$A$2");
    let own = job.worksheet_from_name("Own").unwrap();
    own.insert_chart(4, 4, &chart).unwrap().write(0, 1, Url::new("internal:Own!A2")).unwrap().protect();
    own.add_conditional_format(0, 0, 1, 0, &ConditionalFormatBlank::new()).unwrap();
    let rooms = job.worksheet_from_name("rooms").unwrap();
    rooms.insert_note(1, 1, &Note::new("measure again")).unwrap().autofilter(0, 0, 1, 3).unwrap();
    rooms.add_data_validation(1, 0, 9, 0, &DataValidation::new().allow_list_strings(&["study"]).unwrap()).unwrap();
    job.add_chartsheet().set_name("Graph").unwrap().insert_chart(0, 0, &chart).unwrap();
    let (_, run) = carry(&desk, &saved(job), &[]);
    let named = [
        "pictures, charts, shapes or controls. Sheets: Own, Graph.",
        "comments and notes on cells. Sheets: rooms.",
        "hyperlinks (their text stays). Sheets: Own.",
        "your own drop-downs and checks of input. Sheets: rooms.",
        "your own conditional formats. Sheets: Own.",
        "filters (hidden rows stay hidden). Sheets: rooms.",
        "sheet protection. Sheets: Own.",
    ];
    assert!(named.iter().all(|what| run.stderr.contains(what)), "{}", run.stderr);
    assert_eq!(run.stderr.matches("warning").count(), named.len(), "{}", run.stderr);
}
