//! A job that compares heat sources has one yearly cost, and `annual-energy` gives it heat alone.

use serde_json::{Value, json};

use crate::support::{Desk, diagnostics, root};

const JOB: &str = "job.xlsx";
const REPORT: &str = "job-report.pdf";
const ENERGY_TABLES: [&str; 3] = ["annual_variant_results", "annual_energy_results", "annual_room_results"];

/// Two flats, with these further tables.
fn house(more: Value) -> Value {
    let mut job = json!({
        "project": [{"location": "Brno", "currency": "£", "dimensions": "internal", "room_height": 2.6}],
        "constructions": [{"id": "wall", "kind": "external_wall", "u_value": 0.25}],
        "rooms": [
            {"id": "a", "zone": "A", "length": 10, "width": 8},
            {"id": "b", "zone": "B", "length": 10, "width": 6},
        ],
        "surfaces": [
            {"room": "a", "side": "north", "construction": "wall", "area": 200},
            {"room": "b", "side": "south", "construction": "wall", "area": 150},
        ],
    });
    job.as_object_mut().unwrap().extend(more.as_object().unwrap().clone());
    job
}

fn old_systems() -> Value {
    json!([
        {"id": "gas", "source_efficiency": 0.9, "energy_price": 0.07, "fixed_cost": 120, "co2_factor": 0.2},
        {"id": "panels", "energy_price": 0.3},
    ])
}

/// A job with its old prices on `annual_energy`, to which the comparison of sources has been added.
fn source_job() -> Value {
    let settings = json!([{"electricity_price": 0.25, "fuel_price": 0.08}]);
    house(json!({"annual_energy": old_systems(), "heat_source_settings": settings}))
}

fn desk_with(job: &Value) -> Desk {
    let desk = Desk::new();
    desk.workbook(JOB, job);
    desk
}

fn headline_values(results: &Value, key: &str) -> Vec<f64> {
    let headlines = results["headlines"].as_array().unwrap().iter();
    headlines.filter(|headline| headline["key"] == key).map(|headline| headline["value"].as_f64().unwrap()).collect()
}

fn first_cost(results: &Value) -> f64 {
    results["tables"]["heat_source_year_results"][0]["annual_cost"].as_f64().unwrap()
}

#[track_caller]
fn assert_heat_alone(results: &Value) {
    for table in ENERGY_TABLES.into_iter().chain(["annual_zone_results"]) {
        for row in results["tables"][table].as_array().unwrap() {
            assert!(row["heat_demand"].as_f64().unwrap() > 0.0);
            for column in ["delivered_energy", "annual_cost", "annual_co2", "energy_cost", "fixed_cost"] {
                assert!(row[column].is_null(), "{table}.{column}");
            }
        }
    }
    assert!(headline_values(results, "delivered_energy").is_empty());
    let demand = results["tables"]["annual_variant_results"][0]["heat_demand"].as_f64().unwrap();
    assert_eq!(headline_values(results, "heat_demand"), [demand]);
}

#[test]
fn the_only_yearly_cost_is_that_of_the_first_source() {
    let results = desk_with(&source_job()).calculate(JOB);
    assert_heat_alone(&results);
    assert_eq!(headline_values(&results, "annual_cost"), [first_cost(&results)]);
    let mut warnings = diagnostics(&results, "warning");
    warnings.retain(|warning| warning["message"].as_str().unwrap().contains("compares heat sources"));
    assert_eq!(warnings.len(), 1);
    assert_eq!((&warnings[0]["sheet"], &warnings[0]["cell"]), (&json!("annual_energy"), &json!("B2")));
}

#[test]
fn it_gives_heat_alone_also_while_the_sources_are_not_run() {
    let by_a_row = house(json!({"annual_energy": old_systems(), "heat_sources": [{"id": "new", "kind": "boiler"}]}));
    for job in [source_job(), by_a_row] {
        let results = desk_with(&job).run(["run", JOB, "--json", "--method", "annual-energy"]).expect(0).json();
        assert_heat_alone(&results);
        assert!(headline_values(&results, "annual_cost").is_empty());
    }
}

#[test]
fn hot_water_and_a_user_s_own_sheets_of_the_new_names_leave_the_old_cost() {
    let plain = desk_with(&house(json!({"annual_energy": old_systems()}))).calculate(JOB);
    let own = json!([{"Supplier": "Northern Gas", "Telephone": "none"}]);
    let more = json!({
        "annual_energy": old_systems(),
        "heat_sources": own,
        "heat_source_settings": own,
        "hot_water": [{"id": "cylinder", "persons": 4}],
    });
    let results = desk_with(&house(more)).calculate(JOB);
    for table in ENERGY_TABLES {
        assert_eq!(results["tables"][table], plain["tables"][table]);
    }
    let cost = plain["tables"]["annual_variant_results"][0]["annual_cost"].as_f64().unwrap();
    assert_eq!(headline_values(&results, "annual_cost"), [cost]);
}

#[test]
fn a_scenario_saves_what_the_source_saves_and_no_more() {
    let mut job = source_job();
    let base = desk_with(&job).calculate(JOB);
    let mut insulated = job.clone();
    insulated["constructions"][0]["u_value"] = json!(0.15);
    let saving = first_cost(&base) - first_cost(&desk_with(&insulated).calculate(JOB));
    job["scenarios"] = json!([
        {"scenario": "wool", "table": "constructions", "row": "wall", "column": "u_value", "value": 0.15, "cost": 3000},
    ]);
    let results = desk_with(&job).calculate(JOB);
    let wool = &results["tables"]["scenario_results"][1];
    assert!(saving > 50.0 && (wool["saving"].as_f64().unwrap() - saving).abs() < 1e-6, "{wool}");
    assert!((wool["payback"].as_f64().unwrap() - 3000.0 / saving).abs() < 1e-6, "{wool}");
}

#[test]
fn the_report_has_no_second_cost_and_no_empty_chapter_on_hot_water() {
    let desk = desk_with(&source_job());
    desk.run(["run", JOB, "--hide", "messages,methods"]).expect(0);
    let report = desk.pdf_text(REPORT);
    assert!(report.contains("From the losses to the heat demand"));
    for words in [
        "Yearly energy and cost",
        "Yearly heating cost",
        "by variant",
        "Prices used",
        "Overall efficiency",
        "on a busy day",
    ] {
        assert!(!report.contains(words), "{words}");
    }
}

#[test]
fn the_template_of_release_0_1_prints_a_source_job() {
    let template = root().join("tests/fixtures/release-0.1/template");
    let desk = desk_with(&source_job());
    desk.run(["run", JOB, "--template", template.to_str().unwrap()]).expect(0);
    let report = desk.pdf_text(REPORT);
    assert!(report.contains("Yearly heat demand") && !report.contains("Yearly heating cost"));
    assert!(!report.contains("on a busy day"));
}

#[test]
fn the_summary_has_the_cost_as_a_card_and_its_chart_first() {
    let mut job = source_job();
    job["hot_water"] = json!([{"id": "cylinder", "persons": 4}]);
    job["heated_floors"] = json!([{"room": "a"}, {"room": "b"}]);
    let desk = desk_with(&job);
    desk.run(["run", JOB, "--hide", "cover,contents,sections,messages,assumptions,methods,signature"]).expect(0);
    let summary = desk.pdf_text(REPORT);
    let in_order = ["Yearly cost:", "Load by floor area", "Yearly cost of each option", "Where the heat goes"];
    let positions = in_order.map(|words| summary.find(words).unwrap_or_else(|| panic!("no “{words}” in {summary}")));
    assert!(positions.is_sorted(), "{summary}");
    assert_eq!(summary.matches("Yearly cost:").count(), 1);
}

fn said(results: &Value, severity: &str, words: &str) -> usize {
    diagnostics(results, severity).iter().filter(|found| found["message"].as_str().unwrap().contains(words)).count()
}

#[test]
fn a_scenario_that_brings_in_heat_sources_has_no_saving_and_leaves_the_others_theirs() {
    let lines = json!([
        {"scenario": "pump", "table": "heat_source_settings", "column": "electricity_price", "value": 0.25, "cost": 9000},
        {"scenario": "wool", "table": "constructions", "row": "wall", "column": "u_value", "value": 0.15, "cost": 3000},
    ]);
    let results = desk_with(&house(json!({"annual_energy": old_systems(), "scenarios": lines}))).calculate(JOB);
    let [base, pump, wool] = [0, 1, 2].map(|row| &results["tables"]["scenario_results"][row]);
    assert!(pump["saving"].is_null() && pump["heat-source_annual_cost"].is_number(), "{pump}");
    let saving = base["annual_cost"].as_f64().unwrap() - wool["annual_cost"].as_f64().unwrap();
    assert!((wool["saving"].as_f64().unwrap() - saving).abs() < 1e-6, "{wool}");
    assert_eq!(said(&results, "warning", "so no saving is given"), 1);
}

#[test]
fn a_scenario_with_another_first_source_says_whose_cost_it_shows() {
    let mut job = source_job();
    job["scenarios"] = json!([
        {"scenario": "gas", "table": "heat_sources", "row": "boiler", "column": "kind", "value": "boiler"},
        {"scenario": "tariff", "table": "heat_source_settings", "column": "electricity_price", "value": 0.2},
    ]);
    let results = desk_with(&job).calculate(JOB);
    assert_eq!(said(&results, "note", "the figure under"), 1);
    assert_eq!(said(&results, "note", "“Yearly cost: air-source heat pump” is “Yearly cost: boiler”"), 1);
    let saving = results["tables"]["scenario_results"][2]["saving"].as_f64().unwrap();
    assert!((saving - 0.2 * first_cost(&results)).abs() < 1e-6);
}
