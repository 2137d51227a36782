//! The totals by flat, from the results of all sizing methods.

use serde_json::{Value, json};

use crate::jobs::{LOAD, assert_watts, calculate, cell, desk_with, desk_with_fan_coils, job, sum, warnings};

const FLATS: &str = "flat_results";

fn priced(rooms: Value) -> Value {
    let more = json!({
        "project": [{"season_days": 230, "season_mean_temp": 4}],
        "heaters": [{"id": "p300", "power": 300, "length": 0.6, "width": 0.6, "price": 3000}],
        "radiator_types": [{"id": "r", "rated_output": 500, "price": 1100}],
        "radiators": [{"room": "a2", "type": "r", "count": 2}],
        "annual_energy": [{"id": "now", "energy_price": 4, "fixed_cost": 900}],
    });
    job(rooms, more)
}

#[test]
fn panels_radiators_and_a_firm_s_emitters_add_up_by_flat() {
    let rooms = json!([
        {"id": "a1", "zone": "A"},
        {"id": "a2", "zone": "A"},
        {"id": "b", "zone": "B", "emitter": "other"},
    ]);
    let mut job = priced(rooms);
    job["project"][0]["fan_coil_output"] = json!(500);
    let results = calculate(&desk_with_fan_coils(&job), &[]);
    let of_radiators = sum(&results, "radiator_room_results", "a2", "output");
    for (column, expected) in [
        ("design_load", 2.0 * LOAD),
        ("panel_count", 3.0),
        ("radiator_count", 2.0),
        ("installed", 900.0 + of_radiators),
        ("connected_load", 900.0),
        ("price", 3.0 * 3000.0 + 2.0 * 1100.0),
    ] {
        assert_watts(&results, FLATS, "A", column, expected);
    }
    assert_watts(&results, FLATS, "B", "installed", 1000.0);
    assert!(cell(&results, FLATS, "B", "price").is_null());
    let bill = results["tables"]["flat_total_results"][0]["annual_cost"].as_f64().unwrap();
    assert_watts(&results, "annual_variant_results", "now", "annual_cost", bill);
    assert_eq!(warnings(&results, ""), [] as [&Value; 0]);
}

#[test]
fn a_load_that_passes_between_flats_shows_in_both_and_one_within_a_flat_in_neither() {
    let rooms = json!([
        {"id": "a1", "zone": "A"},
        {"id": "a2", "zone": "A"},
        {"id": "a3", "zone": "A", "heated_from": "a1"},
        {"id": "b", "zone": "B", "heated_from": "a1"},
    ]);
    let results = calculate(&desk_with(&priced(rooms)), &[]);
    assert_watts(&results, FLATS, "A", "passed_load", LOAD);
    assert_watts(&results, FLATS, "B", "passed_load", -LOAD);
    assert_watts(&results, FLATS, "B", "installed", 0.0);
}

#[test]
fn one_zone_has_no_totals_by_flat() {
    let results = calculate(&desk_with(&priced(json!([{"id": "a1", "zone": "A"}, {"id": "a2", "zone": "A"}]))), &[]);
    for table in [FLATS, "flat_total_results", "annual_zone_results"] {
        assert_eq!(results["tables"][table], json!([]), "{table}");
    }
}
