//! One figure and one verdict on asymmetry, and a search that aims at it.

use fastrand::Rng;
use heatsheet_plugin::Text;
use heatsheet_plugin::testing::Outcome;

use super::{P600, RESULTS, cures, over_a_cellar, own_part, run};
use crate::bench;
use crate::scene::testing::{placements, random_places, random_room, study};

const COMFORT: &str = "room_comfort_results";
const CENTRAL: &str = "placements = [
    { room = 'a', heater = 'p600', x = 1.5, y = 2, azimuth = 90 },
    { room = 'a', heater = 'p600', x = 2.5, y = 2, azimuth = 90 },
]";

fn passes(outcome: &Outcome) -> bool {
    outcome.value(RESULTS, "a", "limits_ok").as_bool().unwrap()
}

/// The argument of a message that has this name.
fn argument<'a>(text: &'a Text, name: &str) -> &'a Text {
    let Text::Message { args, .. } = text else { panic!("{text:?} is no message") };
    &args[name]
}

fn number(text: &Text) -> f64 {
    let Text::Number { number: Some(number), .. } = text else { panic!("{text:?} is no number") };
    *number
}

#[test]
fn over_a_cold_floor_the_balance_fails_what_the_estimate_would_pass() {
    let regular = run(&over_a_cellar("layout = 'baseline'", P600));
    let [estimate, balance] = ["asymmetry_estimate", "max_asymmetry"].map(|key| regular.number(RESULTS, "a", key));
    assert!(estimate < 5.0 && balance > 5.5, "{estimate} and {balance}");
    assert!(!passes(&regular));
    assert_eq!(cures(&regular), ["panel-sizing.only-patterns"]);
}

#[test]
fn the_search_finds_a_layout_that_the_balance_passes() {
    let outcome = bench().run("room-comfort", &over_a_cellar("", P600));
    assert!(passes(&outcome) && outcome.number(COMFORT, "a", "max_asymmetry") <= 5.0);
    assert_eq!(outcome.value(COMFORT, "a", "asymmetry_ok").as_bool(), Some(true));
}

#[test]
fn the_layout_and_the_comfort_have_one_figure_and_one_verdict() {
    let (bench, mut rng) = (bench(), Rng::with_seed(12));
    let mut verdicts = Vec::new();
    for round in 0..24 {
        let job = match round % 3 {
            0 => random_room(&mut rng),
            1 => study("air_speed = 0.5", &placements(&random_places(&mut rng))),
            _ => study("room_emissivity = 0.4, other_heat = 150", &placements(&random_places(&mut rng))),
        };
        let (alone, both) = (bench.run("panel-sizing", &job), bench.run("room-comfort", &job));
        if alone.has_message("panel-sizing.no-fit") {
            continue;
        }
        alone.assert_near(RESULTS, "a", "max_asymmetry", both.number(COMFORT, "a", "max_asymmetry"), 0.0);
        let is_even = both.value(COMFORT, "a", "asymmetry_ok").as_bool().unwrap();
        assert_eq!(passes(&alone), is_even && alone.number(RESULTS, "a", "max_irradiance") <= 200.0, "{job}");
        verdicts.push(is_even);
    }
    assert!(verdicts.contains(&true) && verdicts.contains(&false));
}

#[test]
fn a_search_that_finds_nothing_says_how_widely_it_looked() {
    let two = P600.replace("[", "[{ id = 'p300', power = 300, length = 0.6, width = 0.6 }, ");
    for (cells, heaters, cure) in [
        ("asymmetry_limit = 2.5", two.as_str(), "panel-sizing.none-of-catalogue"),
        ("asymmetry_limit = 2.5, heater = 'p600'", P600, "panel-sizing.none-of-catalogue"),
        ("asymmetry_limit = 2.5, heater = 'p600'", &two, "panel-sizing.none-of-heater"),
    ] {
        let outcome = run(&over_a_cellar(cells, heaters));
        assert_eq!(cures(&outcome), [cure]);
        // No money is spent on panels that would not cure it.
        assert!(outcome.number(RESULTS, "a", "installed_power") <= 3000.0);
    }
}

#[test]
fn the_load_that_a_cure_names_does_cure() {
    let beside =
        |other_heat: f64| run(&over_a_cellar(&format!("other_heat = {other_heat}"), &format!("{P600}\n{CENTRAL}")));
    let alone = beside(0.0);
    assert_eq!(cures(&alone), ["panel-sizing.cold-floor"]);
    let most = number(argument(argument(own_part(&alone.reply.cures[0].text), "remedy"), "most"));
    let rest = alone.number(RESULTS, "a", "load") - most;
    assert!(passes(&beside(rest)) && !passes(&beside(rest - 3.0)));
}

#[test]
fn a_room_without_a_balance_is_judged_by_its_irradiance_alone() {
    let outcome = bench().run("room-comfort", &over_a_cellar("other_heat = 5000", &format!("{P600}\n{CENTRAL}")));
    assert!(outcome.value(RESULTS, "a", "max_asymmetry").is_blank() && outcome.table(COMFORT).rows.is_empty());
    assert!(passes(&outcome) && outcome.has_message("room-comfort.no-load"));
    let cells = "other_heat = 5000, irradiance_limit = 100";
    assert!(!passes(&run(&over_a_cellar(cells, &format!("{P600}\n{CENTRAL}")))));
}

#[test]
fn a_room_lower_than_its_people_keeps_its_layout_with_a_warning() {
    let outcome = run(&over_a_cellar("height = 1.05, posture = 'standing'", &format!("{P600}\n{CENTRAL}")));
    outcome.assert_warning("panel-sizing.no-asymmetry", "rooms[0].height");
    assert_eq!(outcome.number(RESULTS, "a", "installed_power"), 1200.0);
    assert!(outcome.value(RESULTS, "a", "max_asymmetry").is_blank());
}

#[test]
fn a_balance_without_a_solution_fails_the_limits_and_stops_only_the_comfort() {
    // The air would have to fall below absolute zero to give the other room its load.
    let job = format!(
        "project = {{ location = 'Jihlava', room_height = 2.6 }}
        rooms = [
          {{ id = 'a', length = 4, width = 4 }},
          {{ id = 'b', length = 500, width = 500, air_changes = 10, heated_from = 'a' }},
        ]
        {P600}\n{CENTRAL}"
    );
    let outcome = run(&job);
    assert!(!passes(&outcome) && cures(&outcome).contains(&"panel-sizing.check-room"));
    bench().run("room-comfort", &job).assert_error("balance.no-solution", "rooms[0].id");
}
