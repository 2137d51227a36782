//! What the panels answer for, beside other emitters and for other rooms.

use heatsheet_plugin::testing::Outcome;

use super::{P600, RESULTS, over_a_cellar, run, status};
use crate::bench;

const COMFORT: &str = "room_comfort_results";
const ONE_PANEL: &str = "placements = [{ room = 'a', heater = 'p600', x = 2, y = 2 }]";

/// With a second room `b` that has these cells.
fn with_neighbour(own: &str, cells: &str, tables: &str) -> Outcome {
    let job = over_a_cellar(own, &format!("{P600}\n{tables}"))
        .replace("rooms = [", &format!("rooms = [{{ id = 'b', length = 3, width = 4, {cells} }}, "))
        .replace("surfaces = [", "surfaces = [{ room = 'b', side = 'north', construction = 'wall' }, ");
    bench().run("room-comfort", &job)
}

#[test]
fn panels_cover_the_room_that_is_heated_from_theirs() {
    let outcome = with_neighbour("", "heated_from = 'a'", "");
    let [own, passed] = ["a", "b"].map(|room| outcome.number(RESULTS, room, "design_load"));
    outcome.assert_near(RESULTS, "a", "load", own + passed, 1e-9);
    assert!(outcome.number(RESULTS, "a", "installed_power") >= 1.05 * (own + passed));
    assert_eq!(outcome.value(RESULTS, "b", "status").as_text(), Some("other_emitter"));
    assert!(outcome.value(RESULTS, "b", "load").is_blank());
    outcome.assert_near(COMFORT, "a", "other_power", -passed, 1e-6);
    outcome.assert_near(COMFORT, "a", "balance_error", 0.0, 0.01);
    outcome.assert_near("heater_totals", "", "load", own + passed, 1e-9);
}

#[test]
fn other_heat_spares_panels() {
    let outcome = run(&over_a_cellar("other_heat = 600", P600));
    let load = outcome.number(RESULTS, "a", "design_load") - 600.0;
    outcome.assert_near(RESULTS, "a", "load", load, 1e-9);
    outcome.assert_near(RESULTS, "a", "count", 1.0, 0.0);
    outcome.assert_near(RESULTS, "a", "load_ratio", load / 600.0, 1e-9);
    assert_eq!(status(&run(&over_a_cellar("other_heat = 2000", P600))), "no_load");
}

#[test]
fn placed_panels_that_are_followed_answer_only_for_what_they_give() {
    let outcome = with_neighbour("heated_from = 'b'", "use = 'living'", ONE_PANEL);
    outcome.assert_near(RESULTS, "a", "load", 600.0, 0.0);
    assert_eq!(outcome.value(RESULTS, "a", "capacity_ok").as_bool(), Some(true));
    assert!(outcome.value(COMFORT, "a", "capacity_ok").is_blank() && !outcome.has_message("room-comfort.too-weak"));
    let [own, passing] = ["b", "a"].map(|room| outcome.number(RESULTS, room, "design_load"));
    outcome.assert_near(RESULTS, "b", "load", own + passing - 600.0, 1e-9);
}

#[test]
fn the_emitters_none_and_other_get_no_panels() {
    for emitter in ["none", "other"] {
        assert_eq!(status(&run(&over_a_cellar(&format!("emitter = '{emitter}'"), P600))), "other_emitter");
    }
}
