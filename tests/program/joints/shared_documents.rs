//! Methods of one plugin ask for the same PDF.

use serde_json::{Value, json};

use super::desk::{add_plugin, assert_said, run, run_cleanly, said};
use crate::jobs::room;
use crate::support::Desk;

/// A method that rooms start, and that asks for the document `key`.
fn method(id: &str, key: &str) -> Value {
    let result = json!({"key": format!("{id}_totals"), "columns": [{"key": "value"}]});
    json!({
        "id": id, "title": {"en": format!("The {id} part")}, "triggers": [{"table": "rooms"}], "results": [result],
        "documents": [{"key": key, "title": {"en": "Site book"}}],
    })
}

/// With a plugin of these methods, which crash unless their request holds `expected`.
fn desk_with(methods: &[Value], expected: &str, job: &Value) -> Desk {
    let desk = Desk::new();
    add_plugin(&desk, "firm", methods, &json!({}), expected);
    desk.workbook("job.xlsx", job);
    desk
}

/// A room with a heated floor and its pipework.
fn wet_room() -> Value {
    let mut job = room(0.25);
    job["heated_floors"] = json!([{"room": job["rooms"][0]["id"]}]);
    job["pipework_settings"] = json!([{"series": "copper"}]);
    job
}

#[test]
fn it_is_written_once_with_the_methods_that_ran_and_starts_no_other() {
    let mut second = method("second", "site");
    second["optional_reads"] = method("first", "site")["results"].take();
    let desk = desk_with(&[method("first", "site"), second], "", &room(0.25));
    assert_eq!(run_cleanly(&desk, &["--out", "out"])["outputs"].as_array().unwrap().len(), 3);
    let book = desk.pdf_text("out/job-site.pdf");
    assert!(book.contains("The first part") && book.contains("The second part"), "{book}");

    run(&desk, &["--out", "other", "--method", "second"]).expect(0);
    assert!(!desk.pdf_text("other/job-site.pdf").contains("The first part"));
}

#[test]
fn another_plugin_cannot_join_in() {
    let desk = desk_with(&[method("first", "site")], "", &room(0.25));
    add_plugin(&desk, "later", &[method("second", "site")], &json!({}), "");
    assert_said(&run(&desk, &[]).expect(0).json(), "warning", &[["!", "already writes a document “site”"]]);
}

#[test]
fn a_firm_that_has_the_key_keeps_its_document_and_gets_the_new_methods_too() {
    let desk = desk_with(&[method("ours", "fitter")], "", &wet_room());
    let job = run(&desk, &["--out", "out"]).expect(0).json();
    assert!(job["tables"]["floor_room_results"].is_array() && job["tables"]["pipework_summary"].is_array());
    let notes = said(&job, "note");
    assert_eq!(notes.iter().filter(|note| note.contains("does not write its document “fitter”")).count(), 1);
    let book = desk.pdf_text("out/job-fitter.pdf");
    assert!(book.contains("Site book") && !book.contains("Manifold"), "{book}");
}

#[test]
fn it_names_a_method_that_failed_and_holds_the_others() {
    let length = json!({"key": "length", "unit": "m"});
    let supplier = json!({"id": "ours", "triggers": [{"table": "rooms"}], "supplies": [{"key": "pipe_sections", "columns": [length]}]});
    let desk = desk_with(&[supplier], "never in a request", &wet_room());
    run(&desk, &["--out", "out"]).expect(1);
    let sheets = desk.pdf_text("out/job-fitter.pdf");
    assert!(sheets.contains("Not calculated: Pipework.") && sheets.contains("Main manifold"), "{sheets}");
    assert!(!sheets.contains("Balancing"), "{sheets}");
}
