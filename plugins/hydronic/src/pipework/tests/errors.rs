use super::*;

fn with_sections(sections: &str) -> Outcome {
    House { sections, ..HOUSE }.run()
}

#[test]
fn there_must_be_something_to_feed() {
    House { radiators: "", ..HOUSE }.run().assert_error("pipework.nothing-to-feed", "pipework_settings[0].series");
    let mats = House { radiators: "", floors: "{ room = 'r0', system = 'mat' }", sections: TO_BOTH_ROOMS, ..HOUSE };
    mats.run().assert_error("pipework.nothing-to-feed", "pipe_sections");
}

#[test]
fn something_must_give_heat() {
    let too_cold = House { project: "flow_temp = 25, return_temp = 18", ..HOUSE };
    too_cold.run().assert_error("pipework.no-heat", "pipework_settings[0].series");
}

#[test]
fn a_method_that_the_job_starts_cannot_be_left_out() {
    MIXED.run_only(&["floor-heating", METHOD]).assert_error("pipework.left-out", "radiators");
    MIXED.run_only(&["radiators", METHOD]).assert_error("pipework.left-out", "heated_floors");
    assert_eq!(message_ids(&MIXED.run_only(&[METHOD])), ["left-out", "left-out"]);

    let by_cell = House { project: "heated_floor_system = 'screed'", ..HOUSE };
    by_cell.run().assert_error("pipework.left-out", "project[0].heated_floor_system");
    let by_types = House { more: "radiator_types = [{ id = 'K1', rated_output = 900 }]", ..FLOORS };
    by_types.run().assert_error("pipework.left-out", "radiator_types");
}

#[test]
fn a_floor_cannot_be_hotter_than_the_source() {
    let beside_radiators = House { project: "flow_temp = 35, floor_flow_temp = 40", ..MIXED };
    beside_radiators.run().assert_error("pipework.floor-too-hot", "project[0].flow_temp");
    let alone = House { project: "floor_flow_temp = 40", settings: "flow_temp = 35", ..FLOORS };
    alone.run().assert_error("pipework.floor-too-hot", "pipework_settings[0].flow_temp");
}

#[test]
fn terminals_without_a_section_are_named_in_one_error() {
    let outcome = House { sections: "{ id = 'a', length = 5 }", ..MIXED }.run();
    outcome.assert_error("pipework.unfed", "pipe_sections.room");
    assert_eq!(message_ids(&outcome), ["unfed"]);
}

#[test]
fn no_terminal_has_two_sections() {
    let to_room = with_sections(&format!("{TO_BOTH_ROOMS}, {{ id = 'c', length = 5, room = 'r1' }}"));
    to_room.assert_error("pipework.fed-twice", "pipe_sections[2].room");

    let numbered =
        "{ id = 'c', length = 5, room = 'r1', radiator = 1 }, { id = 'd', length = 5, room = 'r1', radiator = 1 }";
    with_sections(&format!("{TO_BOTH_ROOMS}, {numbered}"))
        .assert_error("pipework.fed-twice", "pipe_sections[3].radiator");

    let sections = "{ id = 'a', length = 5, manifold = 'Near' }, { id = 'b', length = 5, manifold = 'near' }";
    House { sections, ..FLOORS }.run().assert_error("pipework.fed-twice", "pipe_sections[1].manifold");
}

#[test]
fn a_section_cannot_hang_from_itself() {
    let outcome = with_sections(
        "{ id = 'a', length = 5, room = 'r0', parent = 'a' }, { id = 'b', length = 5, room = 'r1', parent = 'c' },
        { id = 'c', length = 5, parent = 'd' }, { id = 'd', length = 5, parent = 'e' }, { id = 'e', length = 5, parent = 'c' }",
    );
    outcome.assert_error("pipework.feeds-itself", "pipe_sections[0].parent");
    outcome.assert_error("pipework.loop", "pipe_sections[2].parent");
    assert_eq!(message_ids(&outcome).len(), 2);
}

#[test]
fn all_faults_of_the_sections_come_in_one_run() {
    let outcome = with_sections(
        "{ id = 'a', length = 5, room = 'r0', manifold = 'main' }, { id = 'b', length = 5, radiator = 1 },
        { id = 'c', length = 5, room = 'r1', radiator = 2 }, { id = 'd', length = 5, manifold = 'main' },
        { id = 'e', length = 5, size = 16 }, { id = 'f', length = 5, size = 16, series = 'pex' }",
    );
    outcome.assert_error("pipework.room-and-manifold", "pipe_sections[0].manifold");
    outcome.assert_error("pipework.radiator-without-room", "pipe_sections[1].radiator");
    outcome.assert_error("pipework.unknown-radiator", "pipe_sections[2].radiator");
    outcome.assert_error("pipework.no-manifolds", "pipe_sections[3].manifold");
    outcome.assert_error("pipework.unknown-size", "pipe_sections[4].size");
    outcome.assert_error("pipework.unfed", "pipe_sections.room");
    assert_eq!(message_ids(&outcome).len(), 6);
}

#[test]
fn an_unknown_manifold_is_refused() {
    let outcome = House { sections: "{ id = 'a', length = 5, manifold = 'Cellar' }", ..FLOORS }.run();
    outcome.assert_error("pipework.unknown-manifold", "pipe_sections[0].manifold");
}

#[test]
fn unknown_valves_and_sizes_are_found_even_if_the_radiators_fail() {
    let radiators = "{ room = 'r0', valve = 'acme', present_pipe_size = 14 }";
    let outcome = House { radiators, settings: "valve = 'danfoss', present_pipe_size = 8", ..HOUSE }.run();
    assert!(outcome.has_message("radiators.no-output"));
    outcome.assert_error("pipework.unknown-valve", "pipework_settings[0].valve");
    outcome.assert_error("pipework.unknown-valve", "radiators[0].valve");
    outcome.assert_error("pipework.unknown-size", "pipework_settings[0].present_pipe_size");
    outcome.assert_error("pipework.unknown-size", "radiators[0].present_pipe_size");
}

#[test]
fn the_safety_valve_must_allow_more_than_the_precharge() {
    let outcome = House { settings: "static_height = 22", ..HOUSE }.run();
    outcome.assert_error("pipework.no-pressure-range", "pipework_settings[0].safety_valve");
    House { settings: "static_height = 21.9", ..HOUSE }.run().assert_clean();
}

#[test]
fn a_manifold_without_a_section_is_reported_at_the_column_for_manifolds() {
    let outcome = House { sections: "{ id = 'a', length = 5, room = 'r0' }", ..MIXED }.run();
    outcome.assert_error("pipework.unfed", "pipe_sections.manifold");
}
