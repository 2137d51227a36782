//! Prices, extras and terms from the firm's libraries.

use std::io::Cursor;

use calamine::{Reader, Xlsx};
use serde_json::{Value, json};

use crate::jobs::{column, service, study, total, warnings};
use crate::support::{Desk, diagnostics};

fn firm() -> Value {
    json!({
        "offer_prices": [
            {"item": "pump", "unit_price": 7000, "markup": 2},
            {"item": "radiator:K2", "unit_price": 2000},
            {"item": "radiator:K3", "unit_price": 3000},
            {"item": "fitting", "unit_price": 500},
        ],
        "offer_extras": [
            {"item": "fitting:heater", "per": "piece", "applies_to": "heater"},
            {"item": "fitting:radiator", "per": "piece", "applies_to": "radiator"},
            {"item": "travel", "unit_price": 300},
        ],
        "offer_terms": [{"id": "payment", "text": "In 14 days."}, {"id": "warranty", "text": "Two years."}],
    })
}

fn with_firm(job: &Value) -> Desk {
    let desk = Desk::new();
    desk.workbook("firm.xlsx", &firm());
    desk.workbook("job.xlsx", job);
    desk
}

fn calculate(desk: &Desk, file: &str) -> Value {
    desk.run(["run", file, "--json", "--library", "firm.xlsx"]).expect(0).json()
}

#[test]
fn the_jobs_own_rows_win_and_only_they_are_told_to_apply_to_nothing() {
    let mut job = study();
    job["offer_prices"] = json!([{"item": "Radiator : k2", "unit_price": 1800}, {"item": "valve", "unit_price": 1}]);
    job["offer_extras"] = json!([{"item": "TRAVEL", "unit_price": 0}]);
    job["offer_terms"] = json!([{"id": "access", "text": "By the yard."}, {"id": "payment", "text": "Cash."}]);
    let job = calculate(&with_firm(&job), "job.xlsx");
    assert_eq!(column(&job, "offer_line_results", "item"), ["radiator:K2", "TRAVEL", "fitting:radiator"]);
    assert_eq!(total(&job), Some(2300.0));
    assert_eq!(column(&job, "offer_term_results", "text"), ["Two years.", "By the yard.", "Cash."]);
    let warnings = warnings(&job);
    assert!(warnings.len() == 1 && warnings[0].contains("“valve” applies to nothing"), "{warnings:?}");
}

#[test]
fn a_librarys_rows_start_no_offer() {
    let mut job = study();
    job.as_object_mut().unwrap().remove("offer_settings");
    let job = calculate(&with_firm(&job), "job.xlsx");
    assert!(job["tables"]["offer_summary"].is_null() && job["tables"]["bill_items"].is_null());
    assert!(!job["tables"]["radiator_results"].is_null());
}

#[test]
fn the_first_of_two_libraries_wins_with_a_warning_where_they_differ() {
    let desk = with_firm(&study());
    let branch = json!({
        "offer_prices": [{"item": "radiator:K2", "unit_price": 2100}, {"item": "fitting", "unit_price": 500}],
        "offer_terms": [{"id": "payment", "text": "In 30 days."}],
    });
    desk.workbook("branch.xlsx", &branch);
    let job = desk.run(["run", "job.xlsx", "--json", "--library", "branch.xlsx", "--library", "firm.xlsx"]);
    let job = job.expect(0).json();
    assert_eq!(total(&job), Some(2900.0));
    assert_eq!(column(&job, "offer_term_results", "text"), ["In 30 days.", "Two years."]);
    let said = warnings(&job).join("\n");
    assert!(
        said.contains("for “radiator:K2”.") && said.contains("for “payment”.") && !said.contains("fitting"),
        "{said}"
    );
}

#[test]
fn the_results_carry_the_rows_that_the_job_and_its_scenarios_use_and_run_again_alike() {
    let mut job = study();
    job["scenarios"] = json!([
        {"scenario": "Larger", "table": "radiators", "row": "*", "column": "type", "value": "K3"},
        {"scenario": "Cheaper", "table": "offer_settings", "column": "discount", "value": "10 %"},
        {"scenario": "Near", "table": "offer_extras", "row": "travel", "column": "unit_price", "value": 100},
    ]);
    let desk = with_firm(&job);
    let first = desk.run(["run", "job.xlsx", "--json", "--out", ".", "--library", "firm.xlsx"]).expect(0).json();
    let totals = first["tables"]["scenario_results"].as_array().unwrap().iter().map(|row| row["total"].as_f64());
    assert_eq!(totals.flatten().collect::<Vec<_>>(), [2800.0, 3800.0, 2520.0, 2600.0]);

    let mut results = Xlsx::new(Cursor::new(desk.read("job-results.xlsx"))).unwrap();
    for (sheet, kept, dropped) in
        [("Offer prices", "radiator:K3", "pump"), ("Offer extras", "fitting:radiator", "fitting:heater")]
    {
        let cells: Vec<String> =
            results.worksheet_range(sheet).unwrap().cells().map(|cell| cell.2.to_string()).collect();
        assert!(cells.iter().any(|cell| cell == kept) && !cells.iter().any(|cell| cell == dropped), "{cells:?}");
    }
    for again in [desk.calculate("job-results.xlsx"), calculate(&desk, "job-results.xlsx")] {
        assert_eq!(again["tables"], first["tables"]);
        assert_eq!(warnings(&again), [""; 0]);
    }
}

#[test]
fn a_price_in_another_currency_draws_a_warning() {
    let mut job = study();
    job["project"][0]["currency"] = "Kč".into();
    job["offer_extras"] = json!([{"item": "travel", "unit_price": "£20"}]);
    let desk = with_firm(&job);
    desk.workbook("firm.xlsx", &json!({"offer_prices": [{"item": "radiator", "Unit price [EUR]": 80}]}));
    let said = warnings(&calculate(&desk, "job.xlsx")).join("\n");
    assert!(said.contains("“EUR” is another currency") && said.contains("“£” is another currency"), "{said}");
}

#[test]
fn in_a_folder_an_offer_of_extras_alone_is_a_job_and_the_price_list_is_not() {
    let desk = Desk::new();
    desk.workbook("jobs/firm.xlsx", &firm());
    desk.workbook("jobs/service.xlsx", &service());
    let run = desk.run(["run", "jobs", "--json"]).expect(0);
    let jobs: Vec<Value> = run.stdout.lines().map(|line| serde_json::from_str(line).unwrap()).collect();
    assert_eq!(jobs.iter().filter_map(total).collect::<Vec<_>>(), [121.0]);
    assert!(jobs.iter().all(|job| diagnostics(job, "error").is_empty()));
}
