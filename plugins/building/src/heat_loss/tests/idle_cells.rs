//! A typed cell that has no effect says which cell wins.

use super::{A, B, outline_of, run, warnings_of};

const CLOSED: [&str; 3] = ["a north wall", "a floor slab", "a ceiling loft"];
const BRITISH: &str = "room_defaults = 'british', age_band = 'pre_2000'";

#[test]
fn each_idle_cell_of_the_project_or_a_room_gets_one_warning() {
    let actual = |cell: &str| format!("air_changes_are = 'actual', {cell}");
    for (project, cells, id, place) in [
        ("age_band = 'pre_2000'", "", "not-british", "project[0].age_band"),
        ("", "british_room = 'hall'", "not-british", "rooms[0].british_room"),
        (
            BRITISH,
            "british_room = 'hall', indoor_temp = 20, air_changes = 1",
            "british-room-overridden",
            "rooms[0].british_room",
        ),
        (&actual("n50 = 20"), "", "air-is-actual", "project[0].n50"),
        (&actual("air_permeability = 3"), "", "air-is-actual", "project[0].air_permeability"),
        (&actual("shielding = 'none'"), "", "air-is-actual", "project[0].shielding"),
        (&actual("volume_flow_factor = 0.1"), "", "air-is-actual", "project[0].volume_flow_factor"),
        (&actual("leaky_ground = true"), "", "air-is-actual", "project[0].leaky_ground"),
        (BRITISH, "inlet_air = 10", "air-is-actual", "rooms[0].inlet_air"),
        (BRITISH, "exposed_openings = 1", "air-is-actual", "rooms[0].exposed_openings"),
        ("", "transfer_temp = 15", "nothing-transferred", "rooms[0].transfer_temp"),
    ] {
        let outcome = run(project, &[&format!("{A}, {cells}")], &CLOSED);
        outcome.assert_warning(&format!("heat-loss.{id}"), place);
        assert_eq!(warnings_of(&outcome), [id]);
    }
}

#[test]
fn a_cell_that_another_of_its_row_wins_over_gets_a_warning() {
    for (project, floor, place) in [
        ("shielding = 'none', volume_flow_factor = 0.1", "a floor slab", "project[0].shielding"),
        ("setback = 2, reheat_factor = 10", "a floor slab", "project[0].setback"),
        ("", "a floor slab equivalent_u = 0.2, thermal_bridge = 0.1", "surfaces[0].thermal_bridge"),
    ] {
        run(project, &[A], &[floor, "a north wall"]).assert_warning("building.overridden", place);
    }
}

#[test]
fn the_cell_that_makes_the_air_changes_actual_is_named() {
    for (project, winner) in [(BRITISH, "room_defaults"), ("air_changes_are = 'actual'", "air_changes_are")] {
        let outcome = run(&format!("{project}, n50 = 3"), &[A], &CLOSED);
        assert!(outline_of(&outcome, "heat-loss.air-is-actual").contains(winner));
    }
}

#[test]
fn idle_cells_of_a_surface_get_warnings() {
    for (surface, id, column) in [
        ("a north wall mid_height = 1", "room-not-high", "mid_height"),
        ("a floor tabled thermal_bridge = 0.1", "supplement-beside-soil", "thermal_bridge"),
    ] {
        run("", &[A], &[surface]).assert_warning(&format!("heat-loss.{id}"), &format!("surfaces[0].{column}"));
    }
}

#[test]
fn an_unheated_rooms_typed_temperature_wins_over_its_air_and_its_walls() {
    let garage = format!("{B}, heated = false, indoor_temp = 5, air_changes = 1");
    let outcome = run("", &[A, &garage], &["a north inner adjacent = 'b'", "b north wall"]);
    outcome.assert_warning("building.overridden", "rooms[1].air_changes");
    outcome.assert_note("heat-loss.balance-overridden", "rooms[1].indoor_temp");
}

#[test]
fn a_cell_that_the_job_has_no_use_for_gets_only_a_note() {
    for cell in ["wall_thickness = 0.3", "slab_thickness = 0.2", "other_flat_temp = 18", "reheat_time = 1"] {
        let outcome = run(cell, &[A], &CLOSED);
        let column = cell.split(' ').next().unwrap();
        outcome.assert_note("heat-loss.not-needed", &format!("project[0].{column}"));
        outcome.assert_clean();
    }
}

#[test]
fn a_gates_air_within_the_hygienic_minimum_gets_a_note() {
    let hall = "id = 'a', length = 30, width = 20, height = 6, opening_air = 400";
    run("n50 = 1", &[hall], &CLOSED).assert_note("heat-loss.doors-within-minimum", "rooms[0].opening_air");
}
