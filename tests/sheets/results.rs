//! What the results workbook holds, and that it runs again.

use serde_json::json;

use crate::book::{Book, between};
use crate::job::{building, results_of};
use crate::support::Desk;

fn run(tables: &serde_json::Value, options: &[&str]) -> (Desk, Book) {
    let desk = Desk::new();
    desk.workbook("job.xlsx", tables);
    let book = results_of(&desk, "job", options);
    (desk, book)
}

#[test]
fn the_summary_comes_first_and_names_what_fails() {
    let (_, book) = run(&building(&["hall"]), &[]);
    let sheets = book.sheets();
    let position = |name: &str| sheets.iter().position(|sheet| sheet == name).unwrap();
    assert!(position("Summary") == 0 && position("Room results") < position("Rooms"));
    let summary = book.texts("Summary");
    assert!(summary.iter().any(|line| line.starts_with("Checks that fail")));
    assert!(summary.iter().any(|line| line.ends_with(": wall")));
    assert!(book.texts("Construction results").contains(&"FAILS".to_owned()));
    let rooms = book.sheet_xml("Room results");
    assert!(rooms.contains("<autoFilter") && rooms.contains("state=\"frozen\""));
}

#[test]
fn blanks_stay_blank_and_the_users_own_columns_survive_two_runs() {
    let mut job = building(&["a", "b"]);
    job["rooms"][0]["indoor_temp"] = json!(21.123456789);
    job["rooms"][1]["Carpet"] = json!("red");
    job["project"][0]["Order number"] = json!(4711);
    let (desk, _) = run(&job, &[]);
    desk.write("edited.xlsx", desk.read("job-results.xlsx"));
    let book = results_of(&desk, "edited", &[]);
    assert_eq!(book.column("Rooms", "Indoor temperature [°C]"), ["21.123456789", ""]);
    assert_eq!(book.column("Rooms", "Carpet"), ["", "red"]);
    assert!(book.texts("Project").ends_with(&["Order number".to_owned(), "4711".to_owned()]));
}

#[test]
fn library_rows_are_marked_and_the_results_run_without_the_library() {
    let desk = Desk::new();
    let mut job = building(&["hall"]);
    let mut constructions = job.as_object_mut().unwrap().remove("constructions").unwrap();
    constructions.as_array_mut().unwrap().push(json!({"id": "unused", "kind": "external_wall", "u_value": 0.2}));
    desk.workbook("firm.xlsx", &json!({"constructions": constructions}));
    desk.workbook("job.xlsx", &job);
    let book = results_of(&desk, "job", &["--library", "firm.xlsx"]);
    assert_eq!(book.column("Constructions", "Id *"), ["wall"]);
    assert_eq!(book.column("Constructions", "From library"), ["firm.xlsx"]);
    let first = desk.run(["run", "job.xlsx", "--json", "--library", "firm.xlsx"]).expect(0).json();
    assert_eq!(desk.calculate("job-results.xlsx")["tables"]["room_results"], first["tables"]["room_results"]);
}

#[test]
fn names_that_look_like_code_stay_text_in_cells_and_charts() {
    let names = ["=1+1", "#panic()", "*a* $x$ <b>&", "=Rooms!A1", "1.10", "_x0041_"];
    let mut job = building(&names);
    job["project"][0]["name"] = json!("=Rooms!A1 & Sons");
    let (_, book) = run(&job, &[]);
    assert_eq!(book.column("Rooms", "Id *"), names);
    assert_eq!(book.column("Room results", "Room"), names);
    assert_eq!(book.texts("Summary")[0], "=Rooms!A1 & Sons");
    assert!(["Summary", "Rooms", "Surfaces", "Chart data"].iter().all(|sheet| book.formulas(sheet).is_empty()));
    let charts: String =
        book.parts().into_iter().filter(|(name, _)| name.starts_with("xl/charts/")).map(|(_, xml)| xml).collect();
    assert!(charts.contains("<c:v>*a* $x$ &lt;b&gt;&amp;</c:v>") && charts.contains("<c:v>=1+1</c:v>"));
    assert!(between(&charts, "<c:f>", "</c:f>").all(|reference| reference.starts_with("'Chart data'!")));
}

#[test]
fn scenarios_have_their_results_and_keep_their_lines() {
    let mut job = building(&["hall"]);
    job["scenarios"] = json!([{"scenario": "Insulate", "table": "constructions", "row": "wall", "column": "u_value", "value": 0.125, "cost": 900}]);
    let (desk, book) = run(&job, &["--lang", "en"]);
    assert_eq!(book.column("Scenario results", "Scenario"), ["Base design", "Insulate"]);
    assert_eq!(desk.calculate("job-results.xlsx")["tables"], desk.calculate("job.xlsx")["tables"]);
}

#[test]
fn a_map_is_a_block_of_coloured_numbers() {
    let desk = Desk::new();
    desk.example("irradiance");
    let maps = results_of(&desk, "irradiance", &[]).sheet_xml("Maps");
    let numbers: Vec<&str> = between(&maps, "<c ", "<v>").filter(|cell| !cell.contains("t=\"s\"")).collect();
    let styles: std::collections::HashSet<&str> =
        numbers.iter().flat_map(|cell| between(cell, " s=\"", "\"")).collect();
    assert!(numbers.len() > 50 && styles.len() > 12, "{} numbers in {} styles", numbers.len(), styles.len());
}

#[test]
fn the_same_job_gives_the_same_bytes() {
    let mut job = building(&["a", "b", "c"]);
    job["project"][0]["date"] = json!("2026-03-01");
    assert!(run(&job, &[]).1.0 == run(&job, &[]).1.0);
}

#[test]
fn a_limit_for_each_bar_is_drawn_as_a_stroke() {
    let (_, book) = run(&building(&["hall"]), &[]);
    let strokes = |xml: &str| between(xml, "<c:lineChart>", "</c:lineChart>").any(|line| line.contains("val=\"dash\""));
    assert!(book.parts().iter().any(|(_, xml)| strokes(xml)));
}
