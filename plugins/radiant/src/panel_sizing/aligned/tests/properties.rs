//! What must hold for the aligned layout of any room, and what it costs beside the optimised one.

use fastrand::Rng;
use heatsheet_building::shape::distinct;
use heatsheet_plugin::testing::Outcome;

use super::jobs::{KINDS, Kind, Room, random_job};
use super::{PLACES, RESULTS, aligned, passes, run, text, with_project};

/// The most that the aligned layout may cost on average, over the optimised one.
const MOST_COST_RATIO: f64 = 1.15;

fn values(outcome: &Outcome, room: &Room, column: &str) -> Vec<f64> {
    let rooms = outcome.table(PLACES).column("room");
    let own = rooms.zip(outcome.numbers(PLACES, column)).filter(|(id, _)| id.as_text() == Some(&room.id));
    own.map(|(_, value)| value).collect()
}

fn assert_grid(outcome: &Outcome, room: &Room, job: &str) {
    let context = format!("{} of {job}", room.id);
    for check in ["capacity_ok", "clearance_ok", "height_ok"] {
        assert_eq!(outcome.value(RESULTS, &room.id, check).as_bool(), Some(true), "{check} in {context}");
    }
    assert!(!text(outcome, &room.id, "heater").contains('+'), "{context}");
    assert_eq!(distinct(values(outcome, room, "azimuth"), 0.0).len(), 1, "{context}");
    let [xs, ys] = ["x", "y"].map(|column| distinct(values(outcome, room, column), 0.0));
    assert!(xs.iter().chain(&ys).all(|line| (20.0 * line - (20.0 * line).round()).abs() < 1e-9), "{context}");
    if room.is_plain {
        assert_eq!(xs.len() * ys.len(), values(outcome, room, "x").len(), "{context}");
    }
}

fn is_centred(outcome: &Outcome, room: &Room) -> bool {
    ["x", "y"].into_iter().zip(room.size).all(|(column, side)| {
        let lines = distinct(values(outcome, room, column), 0.0);
        (lines[0] + lines[lines.len() - 1] - side).abs() <= 0.05 + 1e-9
    })
}

#[derive(Default, Debug)]
struct Tally {
    rooms: usize,
    /// Of those, the regular pattern stands in.
    stand_ins: usize,
    plain: usize,
    plain_and_centred: usize,
}

/// Asserts all that is promised of each room, and gives the aligned outcome.
fn checked(toml: &str, rooms: &[Room], tally: &mut Tally) -> Outcome {
    let (outcome, baseline) = (aligned(toml), run(&with_project(toml, "layout = 'baseline'")));
    for room in rooms {
        assert!(passes(&outcome, &room.id) || !passes(&baseline, &room.id), "{} of {toml}", room.id);
        tally.rooms += 1;
        match text(&outcome, &room.id, "status") {
            "aligned" => assert_grid(&outcome, room, toml),
            "baseline" => {
                assert!(outcome.has_message("aligned.no-grid"), "{toml}");
                tally.stand_ins += 1;
                continue;
            }
            other => {
                assert_eq!([other, text(&baseline, &room.id, "status")], ["no_fit"; 2], "{} of {toml}", room.id);
                continue;
            }
        }
        tally.plain += usize::from(room.is_plain);
        tally.plain_and_centred += usize::from(room.is_plain && is_centred(&outcome, room));
    }
    outcome
}

#[test]
fn any_room_gets_a_clear_grid_that_passes_wherever_the_baseline_does() {
    let (mut rng, mut tally) = (Rng::with_seed(14), Tally::default());
    for kind in KINDS {
        let job = random_job(&mut rng, kind, if kind.is_hall { 3 } else { 12 });
        let outcome = checked(&job.toml, &job.rooms, &mut tally);
        assert_eq!(outcome.table(PLACES), aligned(&job.toml).table(PLACES));
    }
    assert!(tally.stand_ins <= 1 && 10 * tally.plain_and_centred >= 9 * tally.plain, "{tally:?}");
}

/// Prints a line on jobs of one kind, and gives the mean of each room's cost over that of its optimised layout.
fn mean_cost_ratio(rng: &mut Rng, kind: Kind, jobs: usize, rooms_a_job: usize) -> f64 {
    let (mut tally, mut ratios, mut passing) = (Tally::default(), Vec::new(), [0; 2]);
    for _ in 0..jobs {
        let job = random_job(rng, kind, rooms_a_job);
        let ours = checked(&job.toml, &job.rooms, &mut tally);
        let optimised = run(&job.toml);
        for room in job.rooms.iter().filter(|room| text(&optimised, &room.id, "status") == "optimised") {
            ratios.push(ours.number(RESULTS, &room.id, "cost") / optimised.number(RESULTS, &room.id, "cost"));
            passing[0] += usize::from(passes(&ours, &room.id));
            passing[1] += usize::from(passes(&optimised, &room.id));
        }
    }
    let (mean, worst) = (ratios.iter().sum::<f64>() / ratios.len() as f64, ratios.iter().copied().fold(0.0, f64::max));
    println!("{}: mean {mean:.3}, worst {worst:.2}; passing {passing:?}; {tally:?}", kind.name);
    mean
}

/// The rooms that pass are counted for the aligned layout, and then for the optimised one.
#[test]
#[ignore = "a measurement of some minutes: run it with --ignored --nocapture"]
fn costs_on_average_little_more_than_the_optimised_layout() {
    let mut rng = Rng::with_seed(15);
    let means = KINDS.map(|kind| mean_cost_ratio(&mut rng, kind, 10, if kind.is_hall { 2 } else { 8 }));
    assert!(means.iter().all(|&mean| mean <= MOST_COST_RATIO), "{means:?}");
}
