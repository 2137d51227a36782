use fastrand::Rng;
use heatsheet_plugin::testing::Outcome;
use heatsheet_plugin::wire::Severity;

use crate::bench;
use crate::scene::testing::{placements, random_room, study};

const PROPOSALS: &str = "placement_proposals";

fn run(job: &str) -> Outcome {
    bench().run("panel-sizing", job)
}

/// The proposed rows, as a job would have them.
fn taken_over(outcome: &Outcome) -> String {
    let table = outcome.table(PROPOSALS);
    let mut rows = Vec::new();
    for row in 0..table.rows.len() {
        let [heater, x, y, azimuth] = ["heater", "x", "y", "azimuth"].map(|key| table.get(row, key));
        assert!(table.get(row, "z").is_blank() && table.get(row, "this_room_only").is_blank());
        rows.push(format!("{{ room = 'a', heater = '{heater}', x = {x}, y = {y}, azimuth = {azimuth} }}"));
    }
    format!("placements = [{}]", rows.join(", "))
}

#[test]
fn a_layout_that_is_taken_over_gives_the_same_results() {
    let mut rng = Rng::with_seed(14);
    for layout in ["baseline", "optimised", "aligned"].repeat(3) {
        let job = random_room(&mut rng).replace("{ id = 'a', ", &format!("{{ id = 'a', layout = '{layout}', "));
        let chosen = run(&job);
        let kept = run(&format!("{job}\n{}", taken_over(&chosen)));
        assert_eq!(kept.value("panel_results", "a", "status").as_text(), Some("typed"), "{job}");
        for key in ["heater", "count", "price", "capacity_ok", "limits_ok", "clearance_ok", "height_ok"] {
            assert_eq!(kept.value("panel_results", "a", key), chosen.value("panel_results", "a", key), "{key}: {job}");
        }
        for key in ["x", "y", "z", "azimuth"] {
            let [before, after] = [&chosen, &kept].map(|outcome| outcome.numbers("placement_results", key));
            assert!(before.iter().zip(&after).all(|(a, b)| (a - b).abs() < 1e-12), "{key}: {job}");
        }
        assert_eq!(kept.messages(Severity::Warning).count(), 0, "{job}");
        assert!(kept.table(PROPOSALS).rows.is_empty());
    }
}

#[test]
fn it_stays_when_the_load_changes_and_follows_the_ceiling() {
    let chosen = run(&study("air_changes = 0.6", ""));
    let revised = run(&study("air_changes = 0.5", &taken_over(&chosen)).replace("height = 2.7", "height = 2.8"));
    revised.assert_clean();
    assert!(revised.reply.cures.is_empty());
    for key in ["x", "y"] {
        assert_eq!(revised.numbers("placement_results", key), chosen.numbers(PROPOSALS, key));
    }
    assert!(revised.numbers("placement_results", "z").iter().all(|z| (z - 2.75).abs() < 1e-9));
}

#[test]
fn when_it_fails_the_cure_says_how_to_get_a_new_one() {
    let rows = taken_over(&run(&study("", "")));
    for (revision, check) in [("air_changes = 3", "capacity_ok"), ("wall_clearance = 1.9", "clearance_ok")] {
        let revised = run(&study(revision, &rows));
        assert_eq!(revised.value("panel_results", "a", check).as_bool(), Some(false));
        assert!(!revised.reply.cures.is_empty());
        assert!(revised.reply.cures.iter().all(|cure| cure.text.id() == "take-over.or-lay-out-again"));
    }
}

#[test]
fn a_room_s_own_layout_waits_beside_its_rows() {
    let outcome = run(&study("layout = 'baseline'", &placements(&[[2.5, 2.0, 2.6, 0.0, 0.0]])));
    outcome.assert_clean();
    outcome.assert_note("take-over.layout-waits", "rooms[0].layout");
}
