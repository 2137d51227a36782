//! Given rows stand in for the sizing methods. tests/heating runs them all together.

use heatsheet_plugin::rules::examples;
use heatsheet_plugin::testing::Outcome;

use crate::bench;

const FLATS: &str = "flat_results";
const TOTAL: &str = "flat_total_results";

/// Stairs, and two flats of which A has two rooms. `more` has the schedules and the heating systems.
fn run(more: &str) -> Outcome {
    let input = format!(
        "project = {{ location = 'Brno', room_height = 2.5, setback = 2 }}
         constructions = [{{ id = 'wall', kind = 'external_wall', u_value = 0.5 }}, {{ id = 'party', kind = 'party_wall', u_value = 1 }}]
         rooms = [
           {{ id = 'stairs', use = 'common_stairs', length = 2, width = 4 }},
           {{ id = 'a1', zone = 'A', length = 4, width = 4 }},
           {{ id = 'b', zone = 'B', length = 5, width = 4, emitter = 'heated_floor' }},
           {{ id = 'a2', zone = 'A', length = 3, width = 4 }},
         ]
         surfaces = [
           {{ room = 'stairs', side = 'north', construction = 'wall' }},
           {{ room = 'a1', side = 'south', construction = 'wall' }},
           {{ room = 'a1', side = 'west', construction = 'party', adjacent = 'stairs' }},
           {{ room = 'a1', side = 'east', construction = 'party', adjacent = 'other_flat' }},
           {{ room = 'a2', side = 'south', construction = 'wall' }},
           {{ room = 'b', side = 'south', construction = 'wall' }},
         ]
         {more}"
    );
    bench().run_records(&["annual-energy", "heating-cover"], &examples::parse(&input).unwrap())
}

#[test]
fn the_shares_add_up_to_the_building_s_load_and_a_flat_s_own_load_has_what_it_passes_on() {
    let outcome = run("");
    assert_eq!(outcome.numbers(FLATS, "floor_area"), [28.0, 20.0, 8.0]);
    assert_eq!(outcome.value(FLATS, "building", "kind").as_text(), Some("common"));
    outcome.assert_near(TOTAL, "", "building_share", outcome.number("building_results", "", "design_load"), 1e-6);
    // 10 m² of U 1 each to the stairs at 10 °C and to a flat at 15 °C.
    outcome.assert_near(FLATS, "A", "design_load", outcome.number(FLATS, "A", "building_share") + 150.0, 1e-6);
}

#[test]
fn a_flat_pays_for_its_own_rooms_and_the_fixed_costs_complete_the_building_s_bill() {
    let outcome =
        run("annual_energy = [{ id = 'now', energy_price = 2, fixed_cost = 500 }, { id = 'then', energy_price = 9 }]");
    let [_, a1, _, a2, stairs_then, _, b_then, _] = outcome.numbers("annual_room_results", "annual_cost")[..] else {
        panic!("two variants serve four rooms each");
    };
    outcome.assert_near(FLATS, "A", "energy_cost", a1 + a2, 1e-6);
    outcome.assert_near(TOTAL, "", "fixed_cost", 500.0, 1e-6);
    outcome.assert_near(TOTAL, "", "annual_cost", outcome.number("annual_variant_results", "now", "annual_cost"), 1e-6);
    let by_zone = outcome.numbers("annual_zone_results", "energy_cost");
    assert_eq!([by_zone[3], by_zone[5]], [stairs_then, b_then]);
}

#[test]
fn the_rooms_left_short_add_up() {
    let outcome = run("emitter_outputs = [{ room = 'b', kind = 'floor', output = 9000 }]");
    assert_eq!(outcome.numbers(FLATS, "rooms_short"), [2.0, 0.0, 1.0]);
    assert_eq!(outcome.number(TOTAL, "", "rooms_short"), 3.0);
}

#[test]
fn a_flat_that_no_system_serves_has_no_cost() {
    let outcome = run("annual_energy = [{ id = 'boiler', emitter = 'radiator', energy_price = 2 }]");
    assert!(outcome.number(FLATS, "A", "energy_cost") > 0.0);
    assert!(outcome.value(FLATS, "B", "energy_cost").is_blank());
    assert!(outcome.value(TOTAL, "", "annual_cost").is_blank());
}

#[test]
fn heaters_add_up_and_a_missing_price_is_never_zero() {
    let outcome = run("heater_schedule = [{ room = 'a1', count = 2, connected_load = 600, price = 7000 }]
         radiator_results = [{ room = 'a2', count = 1, price = 2500 }, { room = 'stairs', count = 3 }]
         emitter_outputs = [{ room = 'b', kind = 'floor', output = 900 }]");
    let of_a = ["panel_count", "radiator_count", "connected_load", "price"].map(|key| outcome.number(FLATS, "A", key));
    assert_eq!(of_a, [2.0, 1.0, 600.0, 9500.0]);
    assert_eq!(outcome.number(FLATS, "B", "installed"), 900.0);
    assert_eq!(outcome.number(TOTAL, "", "radiator_count"), 4.0);
    for (table, row) in [(FLATS, "B"), (FLATS, "building"), (TOTAL, "")] {
        assert!(outcome.value(table, row, "price").is_blank(), "{table} {row}");
    }
}

#[test]
fn a_mat_counts_in_its_flat_s_connected_load() {
    let outcome = run("floor_room_results = [{ id = 'b', contribution = 1200, connected_load = 1500 }]");
    assert_eq!(outcome.numbers(FLATS, "connected_load"), [0.0, 1500.0, 0.0]);
    outcome.assert_near(FLATS, "B", "installed", 1200.0, 1e-6);
}
