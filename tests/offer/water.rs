//! The offer for a house that changes its boiler for a heat pump.

use serde_json::{Value, json};

use crate::document::{assert_in_order, offer};
use crate::jobs::column;
use crate::support::Desk;

/// The lounge keeps its radiator, the study's is too small, and the kitchen gets a floor.
fn terrace() -> Value {
    let names = [("lounge", "Lounge"), ("study", "Study"), ("kitchen", "Kitchen")];
    json!({
        "project": [{"currency": "£", "outdoor_temp": -3, "season_days": 240, "season_mean_temp": 7,
            "annual_mean_temp": 10, "room_height": 2.5, "flow_temp": 45, "return_temp": 40}],
        "constructions": [{"id": "wall", "kind": "external_wall", "u_value": 1.5}],
        "rooms": names.map(|(id, name)| json!({"id": id, "name": name, "length": 4, "width": 3, "indoor_temp": 20})),
        "surfaces": names.map(|(id, _)| json!({"room": id, "side": "north", "construction": "wall"})),
        "heated_floors": [{"room": "kitchen"}],
        "radiator_types": [
            {"id": "ZX1", "overall_height": 0.6, "length": 0.8, "rated_output": 780, "price": 60},
            {"id": "ZX2", "overall_height": 0.6, "length": 1.2, "rated_output": 2100, "price": 150},
        ],
        "radiators": [
            {"room": "lounge", "type": "ZX2", "keep_or_replace": "keep_if_enough"},
            {"room": "study", "type": "ZX1", "keep_or_replace": "keep_if_enough"},
        ],
        "hot_water": [{"id": "tank", "persons": 3, "cylinder_volume": 180}],
        "heat_source_settings": [{"electricity_price": 0.25, "fuel_price": 0.065}],
        "heat_sources": [
            {"id": "hp", "name": "Heat pump", "kind": "air_heat_pump", "investment": 7373},
            {"id": "gas", "name": "New boiler", "kind": "boiler", "investment": 2929},
        ],
        "offer_settings": [{"offer_number": "N-9", "vat_rate": 0}],
    })
}

#[test]
fn the_client_reads_the_whole_system_and_no_price_but_the_offer_s() {
    let text = offer(&Desk::new(), &terrace(), &[]);
    let system = ["Heat source", "heat pump", "Hot water", "180", "Heated floors", "Radiators", "45"];
    let rooms = ["Lounge", "Stays", "Nothing new", "Study", "Replaced", "Kitchen", "Underfloor heating, 12"];
    let costs = ["heating and hot water at about £", "“Heat pump”", "New boiler", "Running cost a year"];
    assert_in_order(&text, &[&system[..], &rooms, &costs].concat());
    for unwanted in ["373", "929", "Cost to install", "Pays for itself", "ZX", "has no heating"] {
        assert!(!text.contains(unwanted), "`{unwanted}` is in:\n{text}");
    }
}

#[test]
fn the_client_reads_that_pipes_stay_and_that_a_kept_radiator_gets_new_valves() {
    let mut job = terrace();
    job["pipework_settings"] = json!([{"series": "copper_uk", "present_pipe_size": 15, "new_valves": true}]);
    let text = offer(&Desk::new(), &job, &[]);
    assert_in_order(&text, &["We use your present pipes", "Lounge", "New valves only"]);
    assert!(!text.contains("narrower"), "{text}");

    job["pipework_settings"] = json!([{"series": "copper_uk", "present_pipe_size": 8}]);
    assert_in_order(&offer(&Desk::new(), &job, &[]), &["narrower", "Lounge", "Nothing new"]);
}

#[test]
fn only_the_new_radiator_is_bought_and_the_missing_prices_can_be_taken_over() {
    let desk = Desk::new();
    desk.workbook("job.xlsx", &terrace());
    desk.run(["new", "priced.xlsx", "--from", "job.xlsx", "--take", "offer_prices"]).expect(0);
    let job = desk.run(["run", "priced.xlsx", "--json"]).expect(0).json();
    let lines = job["tables"]["offer_line_results"].as_array().unwrap();
    let radiators: Vec<&Value> = lines.iter().filter(|line| line["group"] == "radiators").collect();
    assert_eq!(radiators.len(), 1);
    assert_eq!((&radiators[0]["item"], radiators[0]["quantity"].as_f64()), (&json!("radiator:ZX2"), Some(1.0)));
    assert_eq!(
        column(&job, "offer_emitter_results", "room"),
        ["study", "kitchen"],
        "a floor is listed without its parts"
    );
    assert!(column(&job, "offer_origin_results", "price_row").contains(&"cylinder:180"));
    assert!(job["tables"]["offer_price_proposals"].is_null());
}
