//! Warnings, notes and cures.

use super::*;

#[test]
fn one_cell_gives_no_warning_and_says_what_is_estimated() {
    let outcome = HOUSE.run();
    outcome.assert_clean();
    outcome.assert_note("pipework.lengths-estimated", "pipework_settings[0].pipe_length");
    outcome.assert_note("pipework.no-buffer", "pipework_settings[0].source_volume");
    let typed = House { settings: "source_volume = 20", sections: TO_BOTH_ROOMS, ..HOUSE }.run();
    assert_eq!(message_ids(&typed), [""; 0]);
}

#[test]
fn a_long_circuit_makes_its_own_valve_weak_and_the_others_noisy() {
    let sections = "{ id = 'a', length = 1, room = 'r0' }, { id = 'b', length = 1, room = 'r1', kv = 0.1 }";
    let outcome = House { sections, ..HOUSE }.run();
    outcome.assert_warning("pipework.noisy-valves", "radiators[0].room");
    outcome.assert_warning("pipework.weak-valves", "pipework_settings[0].min_valve_loss");
    House { settings: "min_valve_loss = 20", ..HOUSE }.run().assert_clean();
}

#[test]
fn only_a_typed_size_is_doubted_for_its_gradient() {
    let sections = "{ id = 'a', length = 1, room = 'r0', size = 10 }, { id = 'b', length = 1, room = 'r1' }";
    let outcome = House { sections, settings: "max_gradient = 100", ..HOUSE }.run();
    outcome.assert_warning("pipework.steep", "pipe_sections[0].size");
    assert_eq!(outcome.value(SECTIONS, "a", "size_ok").as_bool(), Some(true));
    let gradient = outcome.number(SECTIONS, "a", "gradient");
    House { sections, settings: &format!("max_gradient = {}", gradient / 2.0), ..HOUSE }.run().assert_clean();
}

#[test]
fn a_section_that_feeds_nothing_is_pointed_out() {
    let outcome = House { sections: &format!("{TO_BOTH_ROOMS}, {{ id = 'c', length = 1 }}"), ..HOUSE }.run();
    outcome.assert_warning("pipework.no-flow", "pipe_sections[2].id");
    assert_eq!((outcome.number(SECTIONS, "c", "size"), outcome.number(SECTIONS, "c", "gradient")), (15.0, 0.0));
}

#[test]
fn cells_without_effect_are_pointed_out() {
    let outcome = House {
        radiators: "{ room = 'r0', rated_output = 1500 }, { room = 'r1', rated_output = 1500, pipe_length = 4 }",
        settings: "flow_temp = 70, pipe_length = 10, main_length = 3",
        sections: "{ id = 'a', length = 5, room = 'r0', size = 15, bore = 14 }, { id = 'b', length = 5, room = 'r1' }",
        ..HOUSE
    }
    .run();
    for column in ["flow_temp", "pipe_length", "main_length"] {
        outcome.assert_warning("pipework.no-effect", &format!("pipework_settings[0].{column}"));
    }
    outcome.assert_warning("pipework.no-effect-in", "radiators[1].pipe_length");
    outcome.assert_warning("idle.no-effect", "pipe_sections[0].size");
    assert_eq!((outcome.number(SUMMARY, "", "flow_temp"), outcome.number(SECTIONS, "a", "bore")), (55.0, 14.0));
}

#[test]
fn the_hottest_water_is_not_below_the_flow() {
    let outcome = House { settings: "max_temp = 54", ..HOUSE }.run();
    outcome.assert_warning("pipework.max-below-flow", "pipework_settings[0].max_temp");
    House { settings: "max_temp = 55", ..HOUSE }.run().assert_clean();
}

#[test]
fn a_tiny_radiator_needs_its_lockshield_closed() {
    let radiators = "{ room = 'r0', rated_output = 1500 }, { room = 'r1', rated_output = 100 }";
    let outcome = House { radiators, settings: "valve = 'oventrop_av_9'", ..HOUSE }.run();
    outcome.assert_note("pipework.below-smallest", "radiators[1].room");
    assert_eq!(outcome.value(VALVES, "r1/1", "setting").as_text(), Some("1"));
}

#[test]
fn a_mixing_unit_for_a_few_degrees_gets_a_note() {
    let slight = House { project: "flow_temp = 44, floor_flow_temp = 40", ..MIXED }.run();
    slight.assert_note("pipework.slight-mixing", "project[0].flow_temp");
    let worthwhile = House { project: "flow_temp = 45, floor_flow_temp = 40", ..MIXED }.run();
    assert!(!worthwhile.has_message("pipework.slight-mixing"));
}

#[test]
fn the_cure_for_fast_water_is_the_size_that_would_be_chosen() {
    let house = House { rooms: 1, radiators: "{ room = 'r0', rated_output = 12000 }", ..HOUSE };
    let chosen =
        House { sections: "{ id = 'a', length = 1, room = 'r0' }", ..house }.run().number(SECTIONS, "a", "size");
    let cure = cure(&House { sections: "{ id = 'a', length = 1, room = 'r0', size = 12 }", ..house }.run(), "size_ok");
    assert!(cure.contains("larger-size") && cure.contains(&format!("{chosen:?}")), "{cure}");
}

#[test]
fn the_largest_size_is_taken_if_none_suffices() {
    let outcome =
        House { rooms: 1, radiators: "{ room = 'r0', rated_output = 1e6 }", settings: "series = 'pex'", ..HOUSE }.run();
    assert_eq!(outcome.number(SECTIONS, "main", "size"), 63.0);
    assert!(cure(&outcome, "size_ok").contains("no-size-suffices"));
}

#[test]
fn the_cure_for_a_weak_pump_names_the_worst_section_of_the_index_circuit() {
    let sections = "{ id = 'off-path', length = 25, room = 'r0' }, { id = 'riser', length = 20 },
        { id = 'tail', parent = 'riser', length = 10, room = 'r1' }";
    let outcome = House { sections, settings: "available_pressure = 5", ..HOUSE }.run();
    let cure = cure(&outcome, "pump_ok");
    assert!(cure.contains("\"riser\"") && cure.contains("\"r1\""), "{cure}");
}

#[test]
fn the_cure_for_a_small_vessel_gives_the_litres_to_add() {
    let outcome = House { settings: "vessel_volume = 2", ..HOUSE }.run();
    let missing = (outcome.number(SUMMARY, "", "min_vessel_volume") - 2.0).ceil();
    assert!(cure(&outcome, "vessel_ok").contains(&format!("\"missing\":{{\"number\":{missing:?}")));
    assert!(outcome.value(SUMMARY, "", "max_fill_pressure").is_blank());
}

#[test]
fn larger_pipes_are_advised_only_where_they_could_save_enough() {
    let needed = HOUSE.run().number(SUMMARY, "", "pump_pressure");
    let nearly = House { settings: &format!("available_pressure = {}", needed - 0.1), ..HOUSE }.run();
    assert!(cure(&nearly, "pump_ok").contains("ease-pump"));
    let in_source = House { settings: &format!("available_pressure = {needed}, source_loss = 30"), ..HOUSE }.run();
    assert!(cure(&in_source, "pump_ok").contains("stronger-pump"));
}

#[test]
fn an_assumed_section_fails_under_its_title_and_not_its_id() {
    let outcome = House { rooms: 1, radiators: "{ room = 'r0', rated_output = 1e7 }", ..HOUSE }.run();
    let titles = outcome.reply.failures.iter().filter_map(|failure| failure.args.get("row"));
    assert_eq!(titles.map(|title| title.id()).collect::<Vec<_>>(), ["pipework.main", "pipework.branch"]);
}

#[test]
fn floors_that_are_not_designed_are_not_passed_over_in_silence() {
    let house = House { project: "emitter = 'heated_floor'", ..MIXED };
    House { floors: "", ..house }.run().assert_warning("pipework.floors-not-designed", "rooms[1].emitter");
    assert!(!house.run().has_message("pipework.floors-not-designed"));
    assert!(!House { project: house.project, ..HOUSE }.run().has_message("pipework.floors-not-designed"));
}

#[test]
fn a_manifold_with_a_radiator_s_id_is_pointed_out() {
    let outcome = House { floors: "{ room = 'r1', manifold = 'r0/1' }", ..MIXED }.run();
    outcome.assert_warning("pipework.namesakes", "radiators[0].room");
}
