//! Tests of the whole method, and what the tests of its steps share.

mod invariants;
pub mod random;

use heatsheet_plugin::rules::examples::{Records, parse};
use heatsheet_plugin::testing::Outcome;

use self::random::{FABRIC, record};

/// A job in Brno with rooms 2.6 m high and a construction of each kind, where `tables` does not say otherwise.
pub fn job(tables: &str) -> Records {
    let mut input = parse(FABRIC).unwrap();
    input.extend(parse(tables).unwrap());
    let mut project =
        record([("location", "Brno".into()), ("surfaces_from", "plan".into()), ("room_height", 2.6.into())]);
    project.extend(input.remove("project").into_iter().flatten().flatten());
    input.insert("project".to_owned(), vec![project]);
    input
}

/// Runs the floor plan alone on such a [`job`].
pub fn run(tables: &str) -> Outcome {
    crate::bench().run_records(&["floor-plan"], &job(tables))
}

#[test]
fn the_method_passes_the_checks_for_every_method() {
    crate::bench().check_method("floor-plan", &["cs"]);
}

#[test]
fn the_example_draws_no_warning_from_the_heat_loss() {
    let bench = crate::bench();
    bench.run_records(&["floor-plan", "heat-loss"], &bench.example("floor-plan")).assert_clean();
}
