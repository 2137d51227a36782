//! What holds for every job, on random ones.

use fastrand::Rng;
use heatsheet_plugin::TableData;
use heatsheet_plugin::testing::Outcome;

use super::ratings::{CIRCUIT_BREAKERS, TIE};
use super::sharing::among_circuits;
use super::tests::{Room, run};

const INPUTS: [f64; 8] = [100.0, 300.0, 333.3, 700.0, 1200.0, 1500.0, 3600.0, 6000.0];
const VOLTAGE: f64 = 230.0;

struct Job {
    loading: f64,
    max_breaker: f64,
    /// Of each room, as [`Room`] has them.
    heaters: Vec<Vec<(f64, usize)>>,
    outcome: Outcome,
}

fn random_job(rng: &mut Rng) -> Job {
    let (loading, max_breaker) = ([0.5, 0.8, 1.0][rng.usize(..3)], CIRCUIT_BREAKERS[rng.usize(..5)]);
    let mut heaters = Vec::new();
    for _ in 0..rng.usize(1..9) {
        let models = rng.usize(1..4);
        let inputs = rng.choose_multiple(INPUTS, models);
        heaters.push(inputs.into_iter().map(|input| (input, rng.usize(1..12))).collect::<Vec<_>>());
    }
    let rooms: Vec<Room<'_>> = heaters.iter().map(|room| (["A", "B", "building"][rng.usize(..3)], &room[..])).collect();
    let settings = format!(
        "other_load = 7000, loading = {loading}, max_breaker = {max_breaker}, phases = {}, supply_per_zone = {}, {}",
        if rng.u8(..4) == 0 { 1 } else { 3 },
        rng.bool(),
        if rng.bool() { "three_phase_from = 1500" } else { "" },
    );
    let outcome = run(&settings, &rooms, "");
    Job { loading, max_breaker, heaters, outcome }
}

fn random_jobs() -> impl Iterator<Item = Job> {
    (0..60).map(|seed| random_job(&mut Rng::with_seed(seed)))
}

fn number(table: &TableData, row: usize, column: &str) -> f64 {
    table.get(row, column).as_number().unwrap()
}

fn rows_with(table: &TableData, column: &str, text: &str) -> Vec<usize> {
    (0..table.rows.len()).filter(|&row| table.get(row, column).as_text() == Some(text)).collect()
}

#[track_caller]
fn assert_close(a: f64, b: f64) {
    assert!((a - b).abs() < TIE, "{a} is not {b}");
}

#[test]
fn every_heater_is_on_one_circuit_of_its_room() {
    for job in random_jobs() {
        let circuits = job.outcome.table("circuit_results");
        for (at, models) in job.heaters.iter().enumerate() {
            let own = rows_with(circuits, "room", &format!("r{at}"));
            let listed: Vec<String> = own.iter().map(|&row| circuits.get(row, "heaters").to_string()).collect();
            let parts: Vec<_> =
                listed.iter().flat_map(|list| list.split(" + ")).filter_map(|part| part.split_once(" × ")).collect();
            for (input, count) in models {
                let of_model = parts.iter().filter(|(_, model)| *model == format!("H{input}"));
                assert_eq!(of_model.map(|(pieces, _)| pieces.parse::<usize>().unwrap()).sum::<usize>(), *count);
            }
            let sum = |column| own.iter().map(|&row| number(circuits, row, column)).sum();
            assert_close(sum("pieces"), models.iter().map(|&(_, count)| count as f64).sum());
            assert_close(sum("connected_load"), models.iter().map(|&(input, count)| input * count as f64).sum());
        }
    }
}

#[test]
fn no_circuit_is_above_its_limit_or_has_a_needless_breaker() {
    for job in random_jobs() {
        let circuits = job.outcome.table("circuit_results");
        for row in 0..circuits.rows.len() {
            let [current, breaker, pieces] = ["current", "breaker", "pieces"].map(|key| number(circuits, row, key));
            assert!(current <= job.loading * breaker + TIE);
            assert!(pieces == 1.0 || breaker <= job.max_breaker);
            assert!(CIRCUIT_BREAKERS.iter().all(|&size| size >= breaker || job.loading * size < current));
        }
    }
}

#[test]
fn loads_and_currents_add_up_and_the_phases_are_within_one_circuit() {
    for job in random_jobs() {
        let outcome = &job.outcome;
        let (circuits, supplies) = (outcome.table("circuit_results"), outcome.table("circuit_supply_results"));
        let total = outcome.number("circuit_summary", "", "connected_load");
        for table in ["circuit_results", "circuit_control_results", "circuit_supply_results"] {
            assert_close(outcome.numbers(table, "connected_load").iter().sum(), total);
        }
        let keys = ["current_l1", "current_l2", "current_l3"];
        assert_close(keys.iter().map(|key| outcome.number("circuit_summary", "", key)).sum::<f64>() * VOLTAGE, total);

        for supply in 0..supplies.rows.len() {
            let own = rows_with(circuits, "supply", &supplies.get(supply, "id").to_string());
            for (phase, key) in [1.0, 2.0, 3.0].into_iter().zip(keys) {
                let on_phase =
                    own.iter().filter(|&&row| circuits.get(row, "phase").as_number().is_none_or(|on| on == phase));
                assert_close(
                    on_phase.map(|&row| number(circuits, row, "current")).sum(),
                    number(supplies, supply, key),
                );
            }
            let largest = own.iter().map(|&row| number(circuits, row, "current")).fold(0.0, f64::max);
            assert!(supplies.get(supply, "imbalance").as_number().is_none_or(|imbalance| imbalance <= largest + TIE));
        }
    }
}

/// The rule in its plainest form: each number of circuits is tried in turn.
fn by_trying_each_number(currents: &[f64], limit: f64) -> Vec<Vec<usize>> {
    for count in 1.. {
        let (mut circuits, mut loads) = (vec![Vec::new(); count], vec![0.0; count]);
        for (heater, current) in currents.iter().enumerate() {
            let least = loads.iter().copied().fold(f64::INFINITY, f64::min);
            let first = loads.iter().position(|load| load - least < TIE).unwrap();
            loads[first] += current;
            circuits[first].push(heater);
        }
        if loads.iter().all(|&load| load <= limit + TIE) {
            return circuits;
        }
    }
    unreachable!("a circuit for each heater is enough")
}

#[test]
fn halving_finds_the_circuits_that_trying_each_number_does() {
    let mut rng = Rng::with_seed(14);
    for _ in 0..500 {
        let mut currents: Vec<f64> =
            (0..rng.usize(1..30)).map(|_| f64::from(rng.u8(1..30)) * 100.0 / VOLTAGE).collect();
        currents.sort_by(|a, b| b.total_cmp(a));
        assert_eq!(among_circuits(&currents, 12.8), by_trying_each_number(&currents, 12.8), "{currents:?}");
    }
}

/// Two of these never share, so the number of circuits is far above what their load alone asks for.
#[test]
fn a_hall_of_many_thousand_heaters_is_shared_out() {
    assert_eq!(among_circuits(&vec![6.5; 10_000], 12.8).len(), 10_000);
}
