use fastrand::Rng;
use heatsheet_physics::roots::bisect;
use heatsheet_plugin::Text;
use heatsheet_plugin::testing::Outcome;

use crate::bench;
use crate::scene::testing::{assert_mirrored, job, mirrored_study, placements, random_places, random_room, study};

const METHOD: &str = "room-comfort";
const RESULTS: &str = "room_comfort_results";
const MAP: &str = "room_comfort_map";
const CENTRAL: [f64; 5] = [2.5, 2.0, 2.65, 0.0, 0.0];

fn run(job: &str) -> Outcome {
    bench().run(METHOD, job)
}

fn has_cure(outcome: &Outcome, id: &str) -> bool {
    outcome.reply.cures.iter().any(|cure| cure.text.id() == format!("room-comfort.{id}"))
}

#[test]
fn gives_the_reference_values() {
    bench().check_cases("../../tests/cases/room-comfort.json");
}

#[test]
fn passes_the_common_checks() {
    bench().check_method(METHOD, &["cs"]);
}

#[test]
fn the_energy_of_any_room_balances_at_its_temperature() {
    let (bench, mut rng) = (bench(), Rng::with_seed(7));
    for round in 0..40 {
        let job = if round % 2 == 0 { random_room(&mut rng) } else { study("", &placements(&random_places(&mut rng))) };
        let outcome = bench.run(METHOD, &job);
        if outcome.has_message("panel-sizing.no-fit") {
            continue;
        }
        outcome.assert_near(RESULTS, "a", "balance_error", 0.0, 0.01);
        let through_parts: f64 = outcome.numbers("room_surface_temps", "heat_loss").iter().sum();
        outcome.assert_near(RESULTS, "a", "transmission_loss", through_parts, 1e-6);
        let map = outcome.numbers(MAP, "operative_temp");
        assert!((map.iter().sum::<f64>() / map.len() as f64 - 20.0).abs() < 1e-6, "{job}");
    }
}

#[test]
fn a_mirrored_room_gives_mirrored_maps() {
    let (bench, mut rng) = (bench(), Rng::with_seed(8));
    for _ in 0..15 {
        let places = random_places(&mut rng);
        let [a, b] = [study("", &placements(&places)), mirrored_study(&places)].map(|job| bench.run(METHOD, &job));
        for column in ["operative_temp", "pmv", "asymmetry"] {
            assert_mirrored(&a.numbers(MAP, column), &b.numbers(MAP, column));
        }
    }
}

#[test]
fn one_panel_for_a_large_load_fails_with_cures() {
    let outcome = run(&study("air_changes = 1.5", &placements(&[CENTRAL])));
    outcome.assert_warning("room-comfort.too-weak", "rooms[0]");
    assert!(has_cure(&outcome, "add-power") && has_cure(&outcome, "ease-asymmetry"));
}

#[test]
fn the_cure_follows_the_vote() {
    assert!(has_cure(&run(&study("clothing = 0.4", "")), "too-cool"));
    assert!(has_cure(&run(&study("metabolic_rate = 2.5", "")), "too-warm"));
}

#[test]
fn a_vote_just_beyond_its_limit_is_not_rounded_onto_it() {
    let dressed = |clothing: f64| run(&study(&format!("clothing = {clothing}"), &placements(&[CENTRAL])));
    let beyond = |clothing| dressed(clothing).number(RESULTS, "a", "min_pmv") + 0.502;
    let outcome = dressed(bisect(beyond, 0.5, 1.5, 1e-4).unwrap());
    let reason = outcome.reply.failures.iter().find_map(|failure| failure.args.get("reason")).unwrap();
    let Text::Message { args, .. } = reason else { panic!("{reason:?} is no message") };
    assert!(matches!(args["vote"], Text::Number { decimals: Some(3), .. }), "{reason:?}");
}

#[test]
fn doubtful_results_get_a_warning() {
    run(&study("clothing = 3", "")).assert_warning("room-comfort.out-of-range", "rooms[0]");
    run(&study("", &placements(&[[2.5, 0.0, 0.8, 0.0, 90.0]]))).assert_warning("room-comfort.sideways", "rooms[0]");
}

#[test]
fn a_room_that_loses_no_heat_is_left_out() {
    let job =
        study("", &placements(&[CENTRAL])).replace("'wall' }", "'wall', adjacent = 'unheated', adjacent_temp = 45 }");
    let outcome = run(&job
        .replace("u_value = 0.3 }", "u_value = 3 }")
        .replace("{ room = 'a', side = 'south', construction = 'window' },", ""));
    outcome.assert_warning("room-comfort.no-loss", "rooms[0]");
    assert!(outcome.table(RESULTS).rows.is_empty());
}

#[test]
fn a_room_lower_than_its_people_is_an_error() {
    let low = job("length = 5, width = 4, height = 1, posture = 'standing'", &placements(&[[2.5, 2.0, 0.9, 0.0, 0.0]]));
    run(&low).assert_error("balance.too-low", "rooms[0].height");
}
