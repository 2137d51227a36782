//! A change to the fabric reaches the floors, the heat pump, the bill and the offer.

use serde_json::{Value, json};

use crate::support::Desk;

/// The headlines with their decimals, in the order in which the change works its way through them.
const CHAIN: [(&str, usize); 5] =
    [("design_load", 0), ("floor_flow_temp", 1), ("required_capacity", 0), ("annual_cost", 0), ("total", 2)];

/// A bungalow with much glass, on heated floors and a heat pump, with a price for all that it needs.
fn bungalow(window_u_value: f64) -> Value {
    let mut surfaces = Vec::new();
    for (room, side) in [("living", "south"), ("bedroom", "north")] {
        for (side, construction) in [(side, "wall"), (side, "glass"), ("floor", "slab"), ("ceiling", "roof")] {
            surfaces.push(json!({"room": room, "side": side, "construction": construction}));
        }
    }
    let prices = [("floor_system", 300), ("floor_pipe", 25), ("edge_strip", 15), ("actuator", 400)];
    let further_prices = [("floor_thermostat", 1200), ("manifold", 6000), ("heat_pump", 150_000)];
    let prices: Vec<Value> =
        prices.iter().chain(&further_prices).map(|(item, price)| json!({"item": item, "unit_price": price})).collect();
    json!({
        "project": [{"location": "Brno", "room_height": 2.6, "emitter": "heated_floor", "heated_floor_system": "screed"}],
        "constructions": [
            {"id": "wall", "kind": "external_wall", "u_value": 0.2},
            {"id": "slab", "kind": "ground_floor", "u_value": 0.25},
            {"id": "roof", "kind": "roof", "u_value": 0.15},
        ],
        "windows": [{"id": "glass", "width": 4, "height": 2.2, "u_value": window_u_value}],
        "rooms": [{"id": "living", "length": 6, "width": 5}, {"id": "bedroom", "length": 6, "width": 4.5}],
        "surfaces": surfaces,
        "heat_sources": [{"id": "pump", "kind": "air_heat_pump", "electricity_price": 5}],
        "offer_settings": [{"offer_number": "1", "vat_rate": 0.12}],
        "offer_prices": prices,
        // A generic heat pump has one price at any size, and cooler water takes more pipe.
        "offer_extras": [{"item": "heat pump by output", "unit_price": 12_000, "per": "kw"}],
    })
}

fn desk_with_better_windows() -> Desk {
    let mut job = bungalow(2.7);
    let line = json!({"scenario": "Triple glazing", "table": "windows", "row": "*", "column": "u_value", "value": 0.7, "cost": 90_000});
    job["scenarios"] = json!([line]);
    let desk = Desk::new();
    desk.workbook("job.xlsx", &job);
    desk
}

#[test]
fn better_windows_lower_the_flow_temperature_the_heat_pump_the_bill_and_the_offer() {
    let desk = desk_with_better_windows();
    let results = desk.calculate("job.xlsx");
    let (base, better) = (&results["tables"]["scenario_results"][0], &results["tables"]["scenario_results"][1]);
    for (key, _) in CHAIN {
        assert!(better[key].as_f64().unwrap() < base[key].as_f64().unwrap(), "{key}: {base} {better}");
    }
    // One yearly cost: nothing else is added to the source's.
    let saving = base["annual_cost"].as_f64().unwrap() - better["annual_cost"].as_f64().unwrap();
    assert!((better["saving"].as_f64().unwrap() - saving).abs() < 1e-6, "{better}");

    desk.workbook("typed.xlsx", &bungalow(0.7));
    let typed = &desk.calculate("typed.xlsx")["tables"];
    assert_eq!(better["floor_flow_temp"], typed["floor_heating_summary"][0]["flow_temp"]);
    assert_eq!(better["required_capacity"], typed["heat_source_results"][0]["required_capacity"]);
    assert_eq!(better["annual_cost"], typed["heat_source_year_results"][0]["annual_cost"]);
}

#[test]
fn the_report_compares_each_link_of_the_chain() {
    let desk = desk_with_better_windows();
    let results = desk.calculate("job.xlsx");
    desk.run(["run", "job.xlsx"]).expect(0);
    let pages = desk.pdf_pages("job-report.pdf");
    let page = pages.iter().find(|page| page.contains("Triple glazing") && page.contains("Comparison")).unwrap();
    let digits: String = page.chars().filter(|letter| !letter.is_whitespace() && *letter != ',').collect();
    for (key, decimals) in CHAIN {
        let [base, better] = [0, 1].map(|row| results["tables"]["scenario_results"][row][key].as_f64().unwrap());
        assert!(digits.contains(&format!("{base:.decimals$}{better:.decimals$}")), "{key} is not in {page}");
    }
}
