//! The firm's settings, libraries and language.

mod libraries;

use serde_json::{Value, json};

use crate::jobs::{assert_load, room, room_with};
use crate::support::{Desk, diagnostics, root};

fn library(desk: &Desk, name: &str, wall: f64) {
    let constructions = json!([
        {"id": "wall", "kind": "external_wall", "u_value": wall},
        {"id": "spare roof", "kind": "roof", "u_value": "unknown"},
    ]);
    desk.workbook(name, &json!({ "constructions": constructions }));
}

fn room_without_constructions() -> Value {
    let mut job = room(0.0);
    job.as_object_mut().unwrap().remove("constructions");
    job
}

#[test]
fn the_job_wins_over_a_library_and_an_earlier_library_over_a_later() {
    let desk = Desk::new();
    library(&desk, "first.xlsx", 0.1);
    library(&desk, "second.xlsx", 0.2);
    for (job, load) in [(room_without_constructions(), 32.0), (room(0.25), 80.0)] {
        desk.workbook("job.xlsx", &job);
        let job = desk
            .run(["run", "job.xlsx", "--json", "--library", "first.xlsx", "--library", "second.xlsx"])
            .expect(0)
            .json();
        assert_load(&job, load);
        assert_eq!(job["tables"]["construction_results"].as_array().unwrap().len(), 1);
    }
}

#[test]
fn an_error_in_a_library_row_that_is_used_names_the_library() {
    let desk = Desk::new();
    library(&desk, "firm.xlsx", -1.0);
    desk.workbook("job.xlsx", &room_without_constructions());
    let job = desk
        .run(["run", "job.xlsx", "--json", "--library", "firm.xlsx"])
        .expect(1)
        .says("[firm.xlsx]constructions!C2")
        .json();
    assert_eq!(diagnostics(&job, "error")[0]["library"], "firm.xlsx");
    desk.run(["run", "job.xlsx", "--json", "--library", "absent.xlsx"]).expect(1).says("absent.xlsx").json();
}

#[test]
fn settings_brand_the_report_and_the_results_carry_the_library_rows() {
    let desk = Desk::new();
    library(&desk, "firm/parts.xlsx", 0.1);
    desk.write("firm/logo.svg", std::fs::read(root().join("examples/firm/logo.svg")).unwrap());
    let settings = "\u{feff}name = 'Topení & syn'\nlogo = 'logo.svg'\ncolour = '#8a3b12'\nlanguage = 'cs'\nlibraries = ['parts.xlsx']";
    desk.write("firm/settings.toml", settings);
    desk.workbook("job.xlsx", &room_without_constructions());
    desk.run(["run", "job.xlsx", "--config", "firm/settings.toml"]).expect(0).says("Zapsáno");
    let report = desk.pdf_text("job-report.pdf");
    assert!(
        report.contains("Topení & syn") && report.contains("parts.xlsx") && !report.contains("spare roof"),
        "{report}"
    );
    assert_load(&desk.calculate("job-results.xlsx"), 32.0);
}

#[test]
fn the_starter_is_found_in_the_usual_place_and_each_of_its_settings_is_valid() {
    for language in ["en", "cs"] {
        let desk = Desk::new();
        desk.run(["config", "new", "--lang", language]).expect(0);
        desk.run(["config", "new"]).expect(1).says("--force");
        let file = desk.run(["config", "path"]).expect(0).stdout.trim().to_owned();
        let starter = std::fs::read_to_string(&file).unwrap();
        let settings: Vec<&str> = starter.lines().filter(|line| line.contains(" = ")).map(|line| &line[2..]).collect();
        assert_eq!(settings.len(), 11);
        std::fs::write(&file, settings.join("\n")).unwrap();
        desk.run(["methods"]).expect(0).says(if language == "cs" { "Metody" } else { "Methods" });
    }
}

#[test]
fn a_mistake_in_the_settings_is_named_with_its_line() {
    let desk = Desk::new();
    desk.workbook("job.xlsx", &room(0.25));
    for mistake in ["curency = 'EUR'", "colour = 'red'", r#"logo = "C:\Users\logo.png""#] {
        desk.write("own.toml", format!("name = 'Firm'\n{mistake}"));
        desk.run(["run", "job.xlsx", "--json", "--config", "own.toml"])
            .expect(1)
            .says("own.toml have a mistake in line 2")
            .json();
    }
}

#[test]
fn the_output_follows_the_workbook_unless_a_language_is_chosen() {
    let desk = Desk::new();
    desk.run(["new", "cs.xlsx", "--example", "room", "--lang", "cs"]).expect(0);
    let english = desk.example("room");
    assert_eq!(desk.calculate("cs.xlsx")["tables"], desk.calculate(&english)["tables"]);
    desk.run(["check", "cs.xlsx"]).expect(0).says("posouzení");
    desk.run(["check", "cs.xlsx", "--lang", "en"]).expect(0).says("check");
    desk.workbook("job.xlsx", &room_with("surfaces", "area", -1.5));
    desk.run(["check", "job.xlsx", "--lang", "cs"]).expect(1).says("chyba").says("−1,5");
}
