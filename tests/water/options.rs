//! The client's page, which sets the options for the heat source side by side.

use serde_json::{Value, json};

use crate::support::Desk;

/// A room that takes 9,000 kWh a year, with these options and settings.
fn job(options: Vec<Value>, settings: Value) -> Value {
    let mut settings = settings;
    settings["annual_heat"] = json!(9000);
    json!({
        "project": [{"location": "Brno", "currency": "£", "dimensions": "internal"}],
        "constructions": [{"id": "wall", "kind": "external_wall", "u_value": 0.25}],
        "rooms": [{"id": "studio", "length": 12, "width": 10, "height": 3}],
        "surfaces": [{"room": "studio", "side": "north", "construction": "wall", "area": 300}],
        "heat_source_settings": [settings],
        "heat_sources": options,
    })
}

/// Direct heating, whose yearly cost is 9,000 kWh at its price.
fn heaters(name: &str, price: f64, investment: f64) -> Value {
    json!({"id": name, "kind": "electric", "electricity_price": price, "investment": investment})
}

/// The page that opens the chapter. It must hold all for the client, and the sizing must open the next one.
#[track_caller]
fn client_page(job: &Value) -> String {
    let desk = Desk::new();
    desk.workbook("job.xlsx", job);
    desk.run(["run", "job.xlsx", "--hide", "heat-loss,u-values,messages,assumptions,methods"]).expect(0);
    let pages = desk.pdf_pages("job-report.pdf");
    let at = pages.iter().position(|page| page.contains("Estimates are rounded")).unwrap();
    assert!(pages[at].contains("Good to know") && !pages[at].contains("Sizing"), "{}", pages[at]);
    assert!(pages[at + 1].contains("Sizing The outputs hold"), "{}", pages[at + 1]);
    pages[at].clone()
}

#[track_caller]
fn assert_has(page: &str, expected: &[&str]) {
    for words in expected {
        assert!(page.contains(words), "no “{words}” in:\n{page}");
    }
}

#[test]
fn the_lowest_costs_are_named_and_ticked() {
    let options = vec![heaters("Panels", 0.3, 1000.0), heaters("Storage", 0.2, 5500.0), heaters("Gilt", 0.1, 30000.0)];
    let page = client_page(&job(options, json!({"years": 10})));
    assert_has(
        &page,
        &[
            "Cheapest to run: Gilt, at about £900 a year.",
            "Cheapest over 10 years, with the cost of installing it: Storage, at about £23 500.",
            "Running cost a year £2 700 £1 800 ✓ £900",
            "Pays for itself in baseline 5.0 years 16.1 years",
            "All costs over 10 years £28 000 ✓ £23 500 £39 000",
        ],
    );
}

#[test]
fn one_option_is_compared_with_nothing() {
    let page = client_page(&job(vec![heaters("Panels", 0.3, 1000.0)], json!({})));
    assert_has(&page, &["Panels: about £2 700 a year to run."]);
    assert!(!page.contains('✓') && !page.contains("Cheapest"), "{page}");
}

#[test]
fn twelve_options_keep_to_the_page() {
    let options = (1..=12).map(|number| heaters(&format!("Tariff {number}"), 0.1 * f64::from(number), 1000.0));
    let page = client_page(&job(options.collect(), json!({})));
    assert_has(&page, &["Cheapest to run: Tariff 1, at", "Tariff 12 £10 800"]);
}

#[test]
fn a_missing_price_is_never_the_lowest_cost() {
    let boiler = json!({"id": "Boiler", "kind": "boiler"});
    let page = client_page(&job(vec![boiler.clone(), heaters("Panels", 0.3, 1000.0)], json!({})));
    assert_has(&page, &["Running cost a year no price £2 700", "An option whose energy has no price is left out"]);
    assert!(!page.contains('✓'), "{page}");

    let page = client_page(&job(vec![boiler], json!({})));
    assert_has(&page, &["No price is known", "Fuel a year"]);
    assert!(!page.contains("Running cost"), "{page}");
}

#[test]
fn the_answer_names_the_options_that_it_does_not_compare_alike() {
    let mut options = vec![heaters("Panels", 0.3, 1000.0), heaters("Storage", 0.2, 5500.0)];
    options.push(json!({"id": "Fires", "kind": "electric", "electricity_price": 0.3, "hot_water": "none"}));
    let mut job = job(options, json!({}));
    job["hot_water"] = json!([{"id": "tank", "persons": 4}]);
    assert_has(&client_page(&job), &["hold no hot water: Fires.", "no cost to install is given: Fires."]);
}
