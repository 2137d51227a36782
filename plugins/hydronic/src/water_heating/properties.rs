//! What holds for every system, on random ones.

use fastrand::Rng;
use heatsheet_plugin::testing::Outcome;

use super::tests::{BENCH, METHOD, RESULTS};

const SYSTEMS: usize = 300;
const USES: [&str; 6] = ["house", "flats", "hotel", "office", "school", "showers"];
/// Each cell that may be typed, with the least and the most that it gets.
const CELLS: [(&str, f64, f64); 10] = [
    ("volume_per_person", 5.0, 120.0),
    ("volume_temp", 35.0, 90.0),
    ("cold_temp", 2.0, 25.0),
    ("store_temp", 40.0, 90.0),
    ("stored_share", 0.05, 2.0),
    ("recovery_time", 0.25, 24.0),
    ("ambient_temp", 0.0, 35.0),
    ("circulation_length", 0.0, 300.0),
    ("circulation_hours", 0.0, 24.0),
    ("extra_loss", 0.0, 3.0),
];

/// Systems with the ids 0, 1, ..., each with these `cells` besides its random ones.
fn random_systems(seed: u64, cells: &str) -> Outcome {
    let mut rng = Rng::with_seed(seed);
    let mut rows = Vec::new();
    for id in 0..SYSTEMS {
        let mut row = format!("id = '{id}', use = '{}', persons = {}", USES[rng.usize(..6)], rng.u32(1..400));
        for (key, least, most) in CELLS {
            if rng.bool() {
                row += &format!(", {key} = {:?}", least + rng.f64() * (most - least));
            }
        }
        if rng.u8(..5) == 0 {
            row += ", cylinder_volume = 0";
        }
        rows.push(format!("{{ {row}, {cells} }}"));
    }
    BENCH.run(METHOD, &format!("hot_water = [{}]", rows.join(",\n")))
}

fn cell(outcome: &Outcome, row: usize, column: &str) -> f64 {
    outcome.table(RESULTS).get(row, column).as_number().unwrap()
}

#[track_caller]
fn assert_close(a: f64, b: f64) {
    assert!((a - b).abs() <= 1e-9 * a.abs().max(1.0), "{a} is not {b}");
}

#[test]
fn the_mean_power_gives_the_heat_of_a_year_of_busy_days() {
    let outcome = random_systems(1, "mean_use = 1, days = 365");
    for row in 0..SYSTEMS {
        assert_close(cell(&outcome, row, "mean_power") * 8760.0 / 1000.0, cell(&outcome, row, "annual_heat"));
        assert_close(cell(&outcome, row, "daily_heat") * 365.0, cell(&outcome, row, "useful_heat"));
    }
}

#[test]
fn the_years_heat_is_drawn_or_lost_and_holds_the_disinfection() {
    let outcome = random_systems(2, "disinfections = 366");
    for row in 0..SYSTEMS {
        let parts = ["useful_heat", "standing_heat", "pipe_heat"].map(|part| cell(&outcome, row, part));
        assert!(parts.iter().all(|&part| part >= 0.0));
        let annual_heat = cell(&outcome, row, "annual_heat");
        assert_close(parts.iter().sum(), annual_heat);
        assert!((0.0..=annual_heat).contains(&cell(&outcome, row, "disinfection_heat")));
        assert!(cell(&outcome, row, "required_power") >= cell(&outcome, row, "mean_power"));
    }
}

#[test]
fn a_chosen_cylinder_is_large_enough_and_mixing_keeps_its_heat() {
    let outcome = random_systems(3, "heater_power = 3000");
    for row in (0..SYSTEMS).filter(|&row| cell(&outcome, row, "cylinder_volume") > 0.0) {
        assert_eq!(outcome.table(RESULTS).get(row, "large_enough").as_bool(), Some(true));
        let stored_joules = cell(&outcome, row, "stored_heat") * 3.6e6;
        let mixed_rise = 40.0 - cell(&outcome, row, "cold_temp");
        assert_close(cell(&outcome, row, "mixed_volume") * 4186.0 * mixed_rise, stored_joules);
        assert_close(cell(&outcome, row, "reheat_time") * 3600.0 * 3000.0, stored_joules);
    }
}
