//! Small jobs with an offer.

use serde_json::{Value, json};

use crate::support::diagnostics;

/// One lump of 100, and no rooms. Its total is 121.
pub fn service() -> Value {
    json!({
        "offer_settings": [{"offer_number": "N-1", "vat_rate": 0.21}],
        "offer_extras": [{"item": "service", "unit_price": 100}],
    })
}

/// A study of 12 m² with one radiator of the type K2, which has no price.
pub fn study() -> Value {
    json!({
        "project": [{"outdoor_temp": -12, "thermal_bridge": 0, "n50": 0, "date": "2026-01-15"}],
        "constructions": [{"id": "wall", "kind": "external_wall", "u_value": 0.25}],
        "rooms": [{"id": "study", "indoor_temp": 20, "floor_area": 12, "height": 2.5, "air_changes": 0}],
        "surfaces": [{"room": "study", "construction": "wall", "area": 10, "side": "north"}],
        "radiator_types": [{"id": "K2", "rated_output": 600}, {"id": "K3", "rated_output": 900}],
        "radiators": [{"room": "study", "type": "K2"}],
        "offer_settings": [{"offer_number": "N-2", "vat_rate": 0}],
    })
}

pub fn total(job: &Value) -> Option<f64> {
    job["tables"]["offer_summary"][0]["total"].as_f64()
}

/// The texts of a result table's column.
pub fn column<'a>(job: &'a Value, table: &str, column: &str) -> Vec<&'a str> {
    job["tables"][table].as_array().unwrap().iter().map(|row| row[column].as_str().unwrap()).collect()
}

/// Each warning that stands on one of the offer's sheets, with its cell.
pub fn warnings(job: &Value) -> Vec<String> {
    let mut found = diagnostics(job, "warning");
    found.retain(|warning| warning["sheet"].as_str().is_some_and(|sheet| sheet.to_lowercase().contains("offer")));
    found.iter().map(|warning| format!("{}!{} {}", warning["sheet"], warning["cell"], warning["message"])).collect()
}
