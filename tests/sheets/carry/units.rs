//! What is typed into the new workbook is in the unit that its tip and its format show.

use rust_xlsxwriter::Format;
use serde_json::json;

use super::job::{assert_same_outcome, beside, carry, position, room_with, saved};
use crate::book::{Book, between};
use crate::support::Desk;

/// The XML of the tip and the check that start at this cell.
#[track_caller]
fn validation(book: &Book, sheet: &str, cell: &str) -> String {
    let xml = book.sheet_xml(sheet);
    let found =
        between(&xml, "<dataValidation ", "</dataValidation>").find(|it| it.contains(&format!("sqref=\"{cell}")));
    found.unwrap().replace('\u{a0}', " ")
}

/// The number format of the cell or column whose XML starts so. It is empty unless the file defines it.
#[track_caller]
fn number_format(book: &Book, sheet: &str, start: &str) -> String {
    let xml = book.sheet_xml(sheet);
    let element = between(&xml, start, ">").next().unwrap().replace(" style=", " s=");
    let style = between(&element, " s=\"", "\"").next().map_or(0, |style| style.parse().unwrap());
    let styles = book.parts().into_iter().find(|(name, _)| name == "xl/styles.xml").unwrap().1;
    let formats = between(&styles, "<cellXfs", "</cellXfs>").next().unwrap();
    let id = between(formats, "numFmtId=\"", "\"").nth(style).unwrap();
    between(&styles, &format!("numFmtId=\"{id}\" formatCode=\""), "\"").collect::<String>().replace("&quot;", "\"")
}

#[test]
fn a_column_in_another_unit_has_its_tip_and_its_check_in_that_unit() {
    let desk = Desk::new();
    let job = saved(room_with(json!({
        "project": [["outdoor_temp [°F]", 10.4]],
        "layers": [["construction", "thickness_cm", "conductivity", "bridged_share [%]"], ["wall", 30, 0.5]],
    })));
    let (new, _) = carry(&desk, &job, &[]);
    let [thickness, share] = ["B4", "D4"].map(|cell| validation(&new, "Layers", cell));
    assert!(thickness.contains("to 500 cm.") && thickness.contains("<formula2>500<"), "{thickness}");
    assert!(share.contains("prompt=\"If blank: 0 %.") && share.contains("<formula2>90<"), "{share}");
    let note = beside(&new, "Project", "Outdoor design temperature [°F]", 2).to_string();
    assert_eq!(note.replace('\u{a0}', " "), "Range: from −76 to 59 °F.");

    let (again, _) = carry(&desk, &new, &[]);
    assert_eq!(again.texts("Project"), new.texts("Project"));
}

#[test]
fn blank_cells_and_columns_keep_a_format_that_is_a_unit() {
    const CM: &str = "0\" cm\"";
    const FAHRENHEIT: &str = "0\" °F\"";
    let desk = Desk::new();
    let mut job = room_with(json!({
        "project": [["n50", "outdoor_temp", "Annual mean temperature"], [3, -12]],
        "layers": [["construction", "thickness", "conductivity"], ["wall", [30, CM], 0.5]],
    }));
    let [cm, fahrenheit] = [CM, FAHRENHEIT].map(|code| Format::new().set_num_format(code));
    let layers = job.worksheet_from_name("layers").unwrap();
    layers.set_column_range_format(1, 1, &cm).unwrap().set_column_format(3, &cm).unwrap();
    let plain = Format::new().set_num_format("General");
    layers.write(2, 0, "wall").unwrap().write_with_format(2, 1, 15, &plain).unwrap().write(2, 2, 0.04).unwrap();
    job.worksheet_from_name("rooms").unwrap().write_blank(2, 1, &cm).unwrap();
    job.worksheet_from_name("project").unwrap().set_column_format(2, &fahrenheit).unwrap();
    let (new, _) = carry(&desk, &saved(job), &[]);
    assert_eq!(number_format(&new, "Layers", "<col min=\"2\""), CM);
    assert_eq!(number_format(&new, "Rooms", "<c r=\"B5\""), CM);
    assert_eq!(number_format(&new, "Layers", "<c r=\"B5\""), "General", "15 mm");
    assert_eq!(number_format(&new, "Layers", "<col min=\"4\""), "", "a new column");
    let row = position(&new, "Project", "Annual mean temperature [°C]").0 + 1;
    assert_eq!(number_format(&new, "Project", &format!("<c r=\"B{row}\"")), FAHRENHEIT);
    assert_same_outcome(&desk, "job.xlsx", 0);
}

#[test]
fn a_row_of_units_is_not_coloured_as_unfinished() {
    let desk = Desk::new();
    let layers = json!([["construction", "thickness", "conductivity"], [null, "cm", "W/(m K)"], ["wall", 30, 0.5]]);
    let (new, _) = carry(&desk, &saved(room_with(json!({"layers": layers}))), &[]);
    assert!(new.sheet_xml("Layers").contains("<conditionalFormatting sqref=\"A5:"));
}
