//! The air through open gates, also where a floor plan supplies the rows.

use heatsheet_plugin::rules::examples;
use heatsheet_plugin::testing::Outcome;
use heatsheet_plugin::wire::{Origin, Severity};

use super::{METHOD, PARTS, bench, job, run_plain, warnings_of};

/// Below the height from which warm air gathers under the ceiling, so its air is at 18 degC.
const HALL: &str = "id = 'a', length = 30, width = 20, height = 3.5, indoor_temp = 18, air_changes = 0.1";
const WALL: &str = "a north wall";
const GATE: &str = "a north door length = 3, height = 3, gate_open_minutes = 6";
/// 780 · 9 · √(9.81 · 3 · 30 / 293.15), m3/h.
const OPEN_AIR: f64 = 12_182.83;
const MINUTES: &str = "surfaces[1].gate_open_minutes";

fn hall(cells: &str, surfaces: &[&str]) -> Outcome {
    run_plain("", &[&format!("{HALL}, {cells}")], surfaces)
}

#[test]
fn the_reference_cases_pass() {
    bench().check_cases(concat!(env!("CARGO_MANIFEST_DIR"), "/../../tests/cases/gate-air.json"));
}

#[test]
fn a_gate_gives_the_load_of_its_mean_flow_typed_for_the_room() {
    for project in ["", "standard = 'en12831-2003'", "air_changes_are = 'actual'"] {
        let gates = [WALL, &format!("{GATE}, count = 2, gate_protection = 0.75")];
        let derived = run_plain(project, &[HALL], &gates);
        derived.assert_near("gate_results", "a", "open_air", OPEN_AIR, 0.01);
        derived.assert_near("gate_results", "a", "mean_air", OPEN_AIR / 20.0, 0.01);

        let room = format!("{HALL}, opening_air = {}", derived.number("gate_results", "a", "mean_air"));
        let typed = run_plain(project, &[&room], &[WALL, "a north door length = 3, height = 3, count = 2"]);
        assert!(typed.table("gate_results").rows.is_empty());
        for table in ["room_results", "building_results"] {
            assert_eq!(derived.table(table), typed.table(table), "{project}");
        }
    }
}

#[test]
fn the_gates_of_a_room_add_up_to_a_derived_value() {
    let outcome = hall("", &[WALL, GATE, "a north door gate_open_minutes = 30"]);
    assert_eq!(
        (outcome.numbers("gate_results", "width"), outcome.numbers("gate_results", "height")),
        (vec![3.0, 1.0], vec![3.0, 2.0])
    );
    let derived = outcome.reply.assumptions.iter().find(|used| used.source.id() == "gates.derived").unwrap();
    assert_eq!((derived.origin, derived.place.column.as_deref()), (Origin::Derived, Some("opening_air")));
    assert_eq!(derived.value.as_number(), Some(outcome.numbers("gate_results", "mean_air").iter().sum()));
}

#[test]
fn a_typed_flow_wins_even_if_it_is_zero() {
    let outcome = hall("opening_air = 0", &[WALL, GATE]);
    outcome.assert_warning("gates.overridden", MINUTES);
    outcome.assert_near("room_results", "a", "outdoor_air", 210.0, 1e-9);
}

#[test]
fn the_minimum_may_cover_a_gate() {
    let outcome = hall("", &[WALL, "a north door gate_open_minutes = 1"]);
    outcome.assert_note("heat-loss.doors-within-minimum", MINUTES);
    outcome.assert_near("room_results", "a", "outdoor_air", 210.0, 1e-9);
}

#[test]
fn what_is_no_gate_is_one_error_at_its_cell() {
    let cold = "id = 'b', length = 4, width = 3, heated = false";
    for (surfaces, id, place) in [
        ([WALL, "a south wall gate_open_minutes = 5"], "no-opening", MINUTES),
        (["a ceiling roof", "a ceiling pane gate_open_minutes = 5"], "not-upright", MINUTES),
        (["a east garage adjacent = 'b'", "a east door gate_open_minutes = 5"], "not-to-outside", MINUTES),
        (["b east wall", "b east door gate_open_minutes = 5"], "in-unheated-room", MINUTES),
        ([WALL, "a north door area = 9, gate_open_minutes = 5"], "with-area", "surfaces[1].area"),
        ([WALL, "a north rooflight gate_open_minutes = 5"], "without-size", "surfaces[1].length"),
    ] {
        let outcome = run_plain("", &[HALL, cold], &surfaces);
        outcome.assert_error(&format!("gates.{id}"), place);
        assert_eq!(outcome.messages(Severity::Error).count(), 1, "{id}");
    }
}

#[test]
fn doubtful_gates_get_a_warning() {
    let facing =
        |minutes| hall("", &[WALL, GATE, "a south wall", &format!("a south door gate_open_minutes = {minutes}")]);
    facing(2).assert_warning("gates.draught", "surfaces[3].gate_open_minutes");
    assert!(!facing(0).has_message("gates.draught"));
    assert!(!hall("", &[WALL, GATE, GATE]).has_message("gates.draught"));

    // An open minute lets in 203 m3.
    hall("volume = 810", &[WALL, GATE]).assert_warning("gates.small-room", MINUTES);
    assert!(!hall("volume = 815", &[WALL, GATE]).has_message("gates.small-room"));

    let curtain = hall("", &[WALL, "a north door gate_protection = 0.5"]);
    curtain.assert_warning("gates.protection-alone", "surfaces[1].gate_protection");
}

#[test]
fn the_year_says_that_it_takes_the_flow_for_every_hour() {
    let year = |surfaces: &[&str]| {
        let job = job("location = 'Brno'", &[HALL], surfaces);
        bench().run("annual-energy", &job)
    };
    assert!(year(&[WALL, GATE]).has_message("gates.all-season"));
    let shut = year(&[WALL]);
    assert!(!shut.reply.has_errors() && !shut.has_message("gates.all-season"));
}

/// The hall and its copy on a plan.
fn placed(gate: &str) -> Outcome {
    let job = format!(
        "{PARTS}
        project = {{ outdoor_temp = -12, annual_mean_temp = 8, surfaces_from = 'plan' }}
        rooms = [{{ {HALL}, x = 0, y = 0 }}]
        plan_defaults = [{{ construction = 'wall' }}, {{ construction = 'slab' }}, {{ construction = 'roof' }}, {{ construction = 'inner' }}]
        copies = [{{ room = 'a', count = 2, towards = 'east' }}]
        surfaces = [{{ room = 'a', side = 'south', construction = 'pane' }}, {{ room = 'a', construction = 'door', {gate} }}]"
    );
    let bench = crate::bench().with(plugin_plan::plugin());
    bench.run_records(&["floor-plan", METHOD], &examples::parse(&job).unwrap())
}

#[test]
fn a_copy_on_a_plan_has_the_gate_of_its_original() {
    let outcome = placed("side = 'north', length = 3, height = 3, gate_open_minutes = 6, gate_protection = 0.5");
    assert_eq!(warnings_of(&outcome), [""; 0]);
    for room in ["a", "a/e2"] {
        outcome.assert_near("gate_results", room, "mean_air", OPEN_AIR / 20.0, 0.01);
    }
}

#[test]
fn messages_on_a_plan_stand_at_the_typed_cell() {
    placed("side = 'east', gate_open_minutes = 6").assert_error("gates.not-to-outside", MINUTES);
    placed("side = 'north', area = 9, gate_open_minutes = 6").assert_error("gates.with-area", "surfaces[1].area");
    let curtain = placed("side = 'north', gate_protection = 0.5");
    curtain.assert_warning("gates.protection-alone", "surfaces[1].gate_protection");
}
