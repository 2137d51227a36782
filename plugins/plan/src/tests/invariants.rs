//! What holds for any plan, tried on random ones.

use std::collections::BTreeMap;

use fastrand::Rng;
use heatsheet_building::shape::Rect;
use heatsheet_plugin::rules::examples::Records;
use heatsheet_plugin::testing::{Bench, Outcome};
use heatsheet_plugin::{Record, TableData, Value};

use super::random::{Features, PARTITION, RandomPlan, SLAB, record};
use crate::layout::tidy;
use crate::{bench, geometry};

const PLANS: u64 = 12;
/// In W, m², m³ or m. Areas are supplied to a millionth.
const ROUNDING: f64 = 0.005;

fn plans(features: Features) -> impl Iterator<Item = (u64, RandomPlan)> {
    (0..PLANS).map(move |seed| (seed, RandomPlan::new(seed, features)))
}

/// The heat loss lists the surfaces of heated rooms only.
fn all_heated(mut plan: RandomPlan) -> RandomPlan {
    for room in &mut plan.rooms {
        room.temp.get_or_insert(10.0);
    }
    plan
}

fn calculate(bench: &Bench, input: &Records) -> Outcome {
    bench.run_records(&["floor-plan", "heat-loss"], input)
}

fn records(table: &TableData) -> Vec<Record> {
    let filled = |cells: &Vec<Value>| {
        table.columns.iter().cloned().zip(cells.iter().cloned()).filter(|(_, value)| !value.is_blank()).collect()
    };
    table.rows.iter().map(filled).collect()
}

fn number(row: &Record, column: &str) -> f64 {
    row[column].as_number().unwrap()
}

/// Every number of a table of rooms, by room and column.
fn numbers(outcome: &Outcome, table: &str) -> BTreeMap<String, f64> {
    let mut numbers = BTreeMap::new();
    for row in records(outcome.table(table)) {
        for (column, value) in &row {
            numbers.extend(value.as_number().map(|value| (format!("{} {column}", row["id"]), value)));
        }
    }
    numbers
}

/// The areas that the heat loss takes, by room, side and far side.
fn areas(outcome: &Outcome) -> BTreeMap<String, f64> {
    let mut areas = BTreeMap::new();
    for row in records(outcome.table("surface_results")) {
        *areas.entry(format!("{} {} {}", row["room"], row["side"], row["adjacent"])).or_default() +=
            number(&row, "gross_area");
    }
    areas
}

#[track_caller]
fn assert_alike(one: &BTreeMap<String, f64>, other: &BTreeMap<String, f64>, tolerance: f64, seed: u64) {
    assert!(!one.is_empty());
    for key in one.keys().chain(other.keys()) {
        let [a, b] = [one, other].map(|numbers| numbers.get(key).copied().unwrap_or(0.0));
        assert!((a - b).abs() <= tolerance, "plan {seed}: {key} is {a} and {b}");
    }
}

#[track_caller]
fn assert_same_loads(one: &Outcome, other: &Outcome, seed: u64) {
    assert_alike(&numbers(one, "room_results"), &numbers(other, "room_results"), ROUNDING, seed);
}

#[track_caller]
fn assert_same_results(one: &Outcome, other: &Outcome, seed: u64) {
    assert_alike(&areas(one), &areas(other), ROUNDING, seed);
    assert_same_loads(one, other, seed);
}

#[test]
fn inside_the_parts_of_a_box_s_side_never_exceed_it() {
    let bench = bench();
    for (seed, plan) in plans(Features::NONE) {
        let plan = RandomPlan { is_external: false, ..all_heated(plan) };
        let areas = areas(&calculate(&bench, &plan.records()));
        for room in &plan.rooms {
            let [length, width] = room.bounds.size();
            let (long, wide, level) = (length * room.height, width * room.height, length * width);
            let sides = [
                ("north", long),
                ("south", long),
                ("east", wide),
                ("west", wide),
                ("floor", level),
                ("ceiling", level),
            ];
            for (side, whole) in sides {
                let start = format!("{} {side} ", room.id);
                let sum: f64 = areas.iter().filter(|(key, _)| key.starts_with(&start)).map(|(_, area)| area).sum();
                assert!(sum > 0.0 && sum <= whole + ROUNDING, "plan {seed}: {start}has {sum} of {whole}");
            }
        }
    }
}

#[test]
fn a_lone_box_gives_the_loads_of_its_typed_sides() {
    let bench = bench();
    for (seed, mut plan) in plans(Features::NONE) {
        plan.rooms.truncate(1);
        plan.rooms[0].floor_level = 0.0;
        let mut typed = plan.records();
        typed.get_mut("project").unwrap()[0].remove("surfaces_from");
        let walls = ["north", "east", "south", "west"].map(|side| (side, "wall"));
        for (side, construction) in walls.into_iter().chain([("floor", "slab"), ("ceiling", "loft")]) {
            let row = record([("room", "r0".into()), ("side", side.into()), ("construction", construction.into())]);
            typed.entry("surfaces".to_owned()).or_default().push(row);
        }
        assert_same_loads(&calculate(&bench, &plan.records()), &bench.run_records(&["heat-loss"], &typed), seed);
    }
}

/// Types about half of the surfaces again, without an area. One between two rooms may so be typed from both.
fn with_repeating_rows(plan: &RandomPlan, derived: &Outcome, seed: u64) -> Records {
    let mut rng = Rng::with_seed(seed);
    let mut repeated = Vec::new();
    for mut row in records(derived.table("surface_results")) {
        row.retain(|column, _| ["room", "side", "construction", "adjacent"].contains(&column.as_str()));
        if rng.bool() && !repeated.contains(&row) {
            repeated.push(row);
        }
    }
    let mut input = plan.records();
    input.insert("surfaces".to_owned(), repeated);
    input
}

#[test]
fn two_rooms_always_share_the_same_area() {
    let bench = bench();
    for (seed, plan) in plans(Features::ALL) {
        let plan = all_heated(plan);
        let (mut there, mut back) = (BTreeMap::new(), BTreeMap::new());
        let input = with_repeating_rows(&plan, &calculate(&bench, &plan.records()), seed);
        for row in records(calculate(&bench, &input).table("surface_results")) {
            if plan.rooms.iter().any(|room| room.id == row["adjacent"].to_string()) {
                *there.entry(format!("{} {}", row["room"], row["adjacent"])).or_default() += number(&row, "gross_area");
                *back.entry(format!("{} {}", row["adjacent"], row["room"])).or_default() += number(&row, "gross_area");
            }
        }
        assert_alike(&there, &back, ROUNDING, seed);
    }
}

#[test]
fn shifting_the_plan_changes_no_result() {
    let bench = bench();
    // In plan 67 the last digit of a coordinate could tip a comparison.
    for (seed, plan) in plans(Features::ALL).chain([(67, RandomPlan::new(67, Features::ALL))]) {
        let here = calculate(&bench, &plan.records());
        let far_away = calculate(&bench, &plan.shifted([-9876.543, 1234.567]).records());
        assert_same_results(&here, &far_away, seed);
        assert_eq!(here.table("plan_corner_results"), far_away.table("plan_corner_results"), "plan {seed}");
    }
}

/// Hangs each room on a random earlier one, with the offsets that keep it where it is.
fn with_anchors(plan: &RandomPlan, rng: &mut Rng) -> Records {
    let mut input = plan.records();
    for (at, row) in input.get_mut("rooms").unwrap().iter_mut().enumerate().skip(1) {
        let other = &plan.rooms[rng.usize(..at)];
        let (own, its) = (plan.rooms[at].bounds, other.bounds);
        let mut offsets = geometry::minus(own.min, its.min);
        let column = ["east_of", "west_of", "north_of", "south_of", "above", "below"][rng.usize(..6)];
        match column {
            "east_of" => offsets[0] = own.min[0] - its.max[0],
            "west_of" => offsets[0] = its.min[0] - own.max[0],
            "north_of" => offsets[1] = own.min[1] - its.max[1],
            "south_of" => offsets[1] = its.min[1] - own.max[1],
            _ => {}
        }
        let [x, y] = offsets.map(tidy).map(Value::from);
        row.extend(record([(column, other.id.as_str().into()), ("x", x), ("y", y)]));
    }
    input
}

#[test]
fn anchors_in_place_of_coordinates_change_no_result() {
    let bench = bench();
    for (seed, plan) in plans(Features::ALL) {
        let by_coordinates = calculate(&bench, &plan.records());
        let by_anchors = calculate(&bench, &with_anchors(&plan, &mut Rng::with_seed(seed)));
        assert_same_results(&by_coordinates, &by_anchors, seed);
        let [one, other] = [&by_coordinates, &by_anchors].map(|outcome| numbers(outcome, "plan_room_results"));
        assert_alike(&one, &other, ROUNDING, seed);
    }
}

#[test]
fn corners_in_place_of_a_box_and_notches_change_no_result() {
    let bench = bench();
    for (seed, mut plan) in plans(Features::ALL) {
        let by_boxes = calculate(&bench, &plan.records());
        for room in &mut plan.rooms {
            room.by_corners = true;
        }
        let mut input = plan.records();
        if seed % 4 < 2 {
            input.get_mut("corners").unwrap().reverse();
        }
        assert_same_results(&by_boxes, &calculate(&bench, &input), seed);
    }
}

#[test]
fn the_order_of_the_rooms_moves_only_crumbs() {
    /// In m²: a square as thick as an outer wall, at each of a room's corners.
    const CRUMBS: f64 = 4.0 * super::random::WALL * super::random::WALL;
    let bench = bench();
    for (seed, mut plan) in plans(Features::ALL) {
        plan = all_heated(plan);
        let before = areas(&calculate(&bench, &plan.records()));
        Rng::with_seed(seed).shuffle(&mut plan.rooms);
        let after = areas(&calculate(&bench, &plan.records()));
        assert_alike(&before, &after, if plan.is_external { CRUMBS } else { ROUNDING }, seed);
    }
}

#[test]
fn a_row_that_repeats_a_part_changes_no_load() {
    let bench = bench();
    for (seed, plan) in plans(Features::ALL) {
        let derived = calculate(&bench, &plan.records());
        assert_same_loads(&derived, &calculate(&bench, &with_repeating_rows(&plan, &derived, seed)), seed);
    }
}

fn window_in(room: &str) -> Record {
    record([("room", room.into()), ("side", "south".into()), ("construction", "window".into())])
}

#[test]
fn copies_equal_the_same_rooms_typed_out() {
    let bench = bench();
    for (seed, mut plan) in plans(Features::ALL) {
        let is_upwards = seed % 4 < 2;
        for room in &mut plan.rooms {
            room.floor_level = tidy(room.floor_level + 3.0);
        }
        let mut copied = plan.records();
        for room in copied.get_mut("rooms").unwrap() {
            room.insert("storey".to_owned(), "all".into());
        }
        let towards = if is_upwards { "up" } else { "east" };
        let row = record([("storey", "all".into()), ("count", 2.0.into()), ("towards", towards.into())]);
        copied.extend([("copies".to_owned(), vec![row]), ("surfaces".to_owned(), vec![window_in("r0")])]);

        let length = Rect::enclosing(plan.rooms.iter().map(|room| room.bounds.max)).max[0];
        let top = &plan.rooms[plan.rooms.len() - 1];
        let rise = top.floor_level + top.height - plan.rooms[0].floor_level + SLAB;
        let (suffix, east, up) = if is_upwards { ("/u2", 0.0, rise) } else { ("/e2", length + PARTITION, 0.0) };
        for mut room in plan.clone().shifted([east, 0.0]).rooms {
            room.id += suffix;
            room.floor_level = tidy(room.floor_level + up);
            plan.rooms.push(room);
        }
        let mut typed = plan.records();
        typed.insert("surfaces".to_owned(), vec![window_in("r0"), window_in(&format!("r0{suffix}"))]);
        assert_same_results(&calculate(&bench, &copied), &calculate(&bench, &typed), seed);
    }
}

#[test]
fn the_supplied_tables_typed_in_give_the_same_loads() {
    let bench = bench();
    for (seed, plan) in plans(Features::ALL) {
        let mut input = plan.records();
        let planned = calculate(&bench, &input);
        input.get_mut("project").unwrap()[0].remove("surfaces_from");
        for table in ["rooms", "surfaces"] {
            input.insert(table.to_owned(), records(planned.supplied(table)));
        }
        assert_same_loads(&planned, &bench.run_records(&["heat-loss"], &input), seed);
    }
}
