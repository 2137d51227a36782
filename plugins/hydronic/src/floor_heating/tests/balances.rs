//! What holds in any house.

use std::sync::LazyLock;

use heatsheet_plugin::Value;
use heatsheet_plugin::testing::Outcome;

use super::random::RandomHouse;
use super::{LOOPS, MANIFOLDS, ROOMS, SUMMARY, is_blank};
use crate::excess::Water;

const SYSTEMS: &str = "floor_system_results";
const SLACK: f64 = 1e-5;

static HOUSES: LazyLock<Vec<(RandomHouse, Outcome)>> = LazyLock::new(|| (0..80).map(design).collect());

fn design(seed: u64) -> (RandomHouse, Outcome) {
    let random = RandomHouse::new(seed);
    let outcome = random.house.run();
    (random, outcome)
}

fn ids(outcome: &Outcome, table: &str) -> Vec<String> {
    outcome.table(table).column("id").map(Value::to_string).collect()
}

/// A figure of the room's system.
fn of_system(outcome: &Outcome, room: &str, column: &str) -> f64 {
    outcome.number(SYSTEMS, &outcome.value(ROOMS, room, "system").to_string(), column)
}

#[track_caller]
fn assert_close(got: f64, expected: f64) {
    assert!((got - expected).abs() <= 1e-7 * expected.abs().max(1.0), "{got} is not {expected}");
}

#[test]
fn a_floor_and_what_it_leaves_make_the_design_load() {
    for (_, outcome) in HOUSES.iter() {
        for id in ids(outcome, ROOMS) {
            let [output, shortfall, floor_loss, max_output] =
                ["output", "shortfall", "floor_loss", "max_output"].map(|column| outcome.number(ROOMS, &id, column));
            let design_load = outcome.number("room_results", &id, "design_load");
            assert_close(output + shortfall + floor_loss, design_load);
            assert!((0.0..=max_output).contains(&output) && shortfall >= 0.0);
            let is_covered = outcome.number(ROOMS, &id, "contribution") >= design_load - SLACK;
            assert_eq!(*outcome.value(ROOMS, &id, "covered"), Value::from(is_covered));
            if let Some(connected_load) = outcome.value(ROOMS, &id, "connected_load").as_number() {
                assert!(output + outcome.number(ROOMS, &id, "down_loss") <= connected_load + SLACK);
            }
        }
    }
}

#[test]
fn no_surface_passes_its_limit() {
    for (_, outcome) in HOUSES.iter() {
        for id in ids(outcome, ROOMS) {
            let limit = outcome.number(ROOMS, &id, "max_surface_temp");
            assert!(outcome.number(ROOMS, &id, "surface_temp") <= limit + SLACK);
            match outcome.value(ROOMS, &id, "edge_surface_temp").as_number() {
                Some(edge) => assert!(edge <= SLACK + if limit == 27.0 { 27.0 } else { 35.0 }),
                None => assert!(outcome.number(ROOMS, &id, "flux") <= outcome.number(ROOMS, &id, "limit_flux") + SLACK),
            }
        }
    }
}

#[test]
fn the_water_carries_the_heat_of_each_room_each_manifold_and_the_whole() {
    for (random, outcome) in HOUSES.iter() {
        let flow_temp = outcome.number(SUMMARY, "", "flow_temp");
        let heat_capacity = random.fluid(flow_temp).heat_capacity;
        for table in [LOOPS, MANIFOLDS, SUMMARY] {
            let [heats, flows, returns] =
                ["water_heat", "water_flow", "return_temp"].map(|column| outcome.numbers(table, column));
            for row in 0..heats.len() {
                assert_close(heat_capacity * flows[row] / 3600.0 * (flow_temp - returns[row]), heats[row]);
            }
        }
        for id in ids(outcome, LOOPS) {
            let given_off = outcome.number(ROOMS, &id, "output") + outcome.number(ROOMS, &id, "down_loss");
            assert_close(outcome.number(LOOPS, &id, "water_heat"), given_off);
        }
    }
}

#[test]
fn a_loop_above_its_least_flow_has_just_the_excess_temperature_that_the_room_needs() {
    let mut count = 0;
    for (random, outcome) in HOUSES.iter() {
        let flow = outcome.number(SUMMARY, "", "flow_temp");
        for id in ids(outcome, LOOPS) {
            let water = Water { flow, back: outcome.number(LOOPS, &id, "return_temp") };
            let room_temp = outcome.number("room_results", &id, "indoor_temp");
            let surplus = water.excess(room_temp) - outcome.number(ROOMS, &id, "excess_temp");
            if outcome.number(LOOPS, &id, "loop_flow") > of_system(outcome, &id, "min_loop_flow") {
                assert!(surplus.abs() < SLACK && water.back <= flow - random.spread + SLACK);
                count += 1;
            } else {
                assert!(surplus > -SLACK);
            }
        }
    }
    assert!(count > 50, "{count}");
}

#[test]
fn rooms_add_up_to_manifolds_and_those_to_the_whole() {
    for (_, outcome) in HOUSES.iter() {
        for manifold in ids(outcome, MANIFOLDS) {
            let mut rooms = ids(outcome, LOOPS);
            rooms.retain(|id| outcome.value(LOOPS, id, "manifold").to_string() == manifold);
            for column in ["loops", "water_heat", "water_flow", "pipe_length", "water_volume"] {
                let sum = rooms.iter().map(|id| outcome.number(LOOPS, id, column)).sum();
                assert_close(outcome.number(MANIFOLDS, &manifold, column), sum);
                assert_close(outcome.number(SUMMARY, "", column), outcome.numbers(MANIFOLDS, column).iter().sum());
            }
            let meters =
                rooms.iter().map(|id| outcome.number(LOOPS, id, "loops") * outcome.number(LOOPS, id, "meter_setting"));
            assert_close(outcome.number(MANIFOLDS, &manifold, "meter_total"), meters.sum());
            let worst = rooms.iter().map(|id| outcome.number(LOOPS, id, "with_valves")).fold(0.0, f64::max);
            assert_close(outcome.number(MANIFOLDS, &manifold, "pressure_loss"), worst);
        }
        let worst = outcome.numbers(MANIFOLDS, "pressure_loss").into_iter().fold(0.0, f64::max);
        assert_close(outcome.number(SUMMARY, "", "pressure_loss"), worst);
        for column in ["heated_area", "load", "output", "shortfall", "floor_loss", "down_loss", "connected_load"] {
            assert_close(outcome.number(SUMMARY, "", column), outcome.numbers(ROOMS, column).iter().sum());
        }
    }
}

#[test]
fn a_loop_loses_what_its_pipe_and_its_valves_take() {
    for (random, outcome) in HOUSES.iter() {
        let fluid = random.fluid(outcome.number(SUMMARY, "", "flow_temp"));
        for id in ids(outcome, LOOPS) {
            let [flow, length, loss] =
                ["loop_flow", "loop_length", "pressure_loss"].map(|column| outcome.number(LOOPS, &id, column));
            let bore = of_system(outcome, &id, "pipe_diameter") - 2.0 * of_system(outcome, &id, "pipe_wall");
            assert_close(loss, fluid.gradient(flow, bore, 0.007) * length / 1000.0);
            // A kv is the flow in m3/h of water that loses 100 kPa.
            let in_valves =
                100.0 * (flow / fluid.density / of_system(outcome, &id, "loop_kv")).powi(2) * fluid.density / 1000.0;
            assert_close(outcome.number(LOOPS, &id, "with_valves"), loss + in_valves);
            assert!(length <= of_system(outcome, &id, "max_loop_length") + SLACK);
            let passes = loss <= of_system(outcome, &id, "max_loop_loss");
            assert_eq!(*outcome.value(LOOPS, &id, "loop_ok"), Value::from(passes));
            assert!(passes || flow <= of_system(outcome, &id, "min_loop_flow") + SLACK);
        }
    }
}

#[test]
fn one_loop_fewer_never_passes() {
    for (random, outcome) in HOUSES.iter() {
        let (mut house, mut reduced) = (random.house.clone(), Vec::new());
        for (row, id) in house.floors.iter_mut().zip(ids(outcome, ROOMS)) {
            if !is_blank(outcome, ROOMS, &id, "spacing") && outcome.number(LOOPS, &id, "loops") > 1.0 {
                *row = row.replace(" }", &format!(", loops = {} }}", outcome.number(LOOPS, &id, "loops") - 1.0));
                reduced.push(id);
            }
        }
        let fewer = house.run();
        for id in reduced {
            assert_eq!(*fewer.value(LOOPS, &id, "loop_ok"), Value::from(false));
        }
    }
}
