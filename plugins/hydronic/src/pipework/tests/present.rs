//! A boiler is changed for a heat pump, and much of the system stays.

use super::*;

/// A kept radiator, a replaced one and a new one.
const CHANGE: House<'static> = House {
    rooms: 3,
    radiators: "{ room = 'r0', rated_output = 1500, keep_or_replace = 'keep' },
        { room = 'r1', rated_output = 100, count = 6, water_content = 1.5, valves = 3, keep_or_replace = 'replace', type_if_replaced = 'K2' },
        { room = 'r2', type = 'K2' }",
    settings: "series = 'copper_uk', present_pipe_size = 15",
    more: "radiator_types = [{ id = 'K2', rated_output = 1600, water_content = 6 }]",
    ..HOUSE
};

#[test]
fn present_pipes_and_the_valves_of_kept_radiators_are_not_bought() {
    let outcome = CHANGE.run();
    outcome.assert_clean();
    let valves = [("radiator_valve", 2.0), ("lockshield", 2.0)];
    assert_eq!(bought(&outcome), [&[("pipe:copper_uk:15", 24.0)][..], &valves, &[("vessel:12", 1.0)]].concat());
    outcome.assert_near("pipework_bill", "pipe", "length", 64.0, 0.0);
    outcome.assert_near("pipework_bill", "lockshield", "count", 3.0, 0.0);
    assert!(outcome.number(VALVES, "r0/1", "required_kv") > 0.0);
    outcome.assert_note("pipework.pipes-stay", "pipework_settings[0].keep_pipes");
    outcome.assert_note("pipework.valves-stay", "pipework_settings[0].new_valves");
}

#[test]
fn a_replacement_takes_nothing_from_the_old_radiator() {
    let outcome = CHANGE.run();
    assert_eq!(outcome.number(VALVES, "r1/1", "valves"), 1.0);
    outcome.assert_near(SUMMARY, "", "emitter_volume", 0.005 * 1500.0 + 6.0 + 6.0, 1e-9);
    outcome.assert_note("pipework.of-old-radiator", "radiators[1].water_content");
}

#[test]
fn a_named_valve_goes_on_kept_radiators_unless_that_is_refused() {
    let named = House { settings: "valve = 'oventrop_av_9'", ..CHANGE }.run();
    assert!(bought(&named).contains(&("radiator_valve:oventrop_av_9", 3.0)));
    named.assert_note("pipework.valves-offered", "pipework_settings[0].new_valves");

    let refused = House { settings: "valve = 'oventrop_av_9', new_valves = false", ..CHANGE }.run();
    assert!(bought(&refused).contains(&("radiator_valve:oventrop_av_9", 2.0)));
    assert!(refused.value(VALVES, "r0/1", "setting").is_blank(), "the old valve has no such marks");
    assert!(bought(&House { settings: "new_valves = true", ..CHANGE }.run()).contains(&("lockshield", 3.0)));
}

#[test]
fn all_pipes_can_be_new() {
    let outcome = House { settings: "keep_pipes = false", ..CHANGE }.run();
    outcome.assert_clean();
    assert_eq!(bought(&outcome)[..2], [("pipe:copper:15", 60.0), ("pipe:copper:18", 4.0)]);
}

#[test]
fn a_kept_pipe_needs_its_size() {
    let assumed = House { settings: "series = 'copper_uk'", ..CHANGE }.run();
    assumed.assert_warning("pipework.unmeasured", "pipework_settings[0].present_pipe_size");
    let sections = "{ id = 'a', length = 5, room = 'r0' }, { id = 'b', length = 5, room = 'r1', keep = true }";
    House { sections, ..HOUSE }.run().assert_warning("pipework.unmeasured", "pipe_sections[1].size");
}

#[test]
fn microbore_is_too_narrow_for_a_heat_pump_s_flow() {
    let radiators = "{ room = 'r0', rated_output = 3000, keep_or_replace = 'keep', present_pipe_size = 8 }";
    let house = House { rooms: 1, radiators, ..CHANGE };
    let outcome = House { project: "flow_temp = 50, return_temp = 45", ..house }.run();
    outcome.assert_warning("pipework.steep-and-kept", "radiators[0].present_pipe_size");
    assert!(cure(&outcome, "size_ok").contains("replace-pipe"));
    assert_eq!(["size", "needed_size"].map(|column| outcome.number(SECTIONS, "to r0/1", column)), [8.0, 22.0]);
    assert_eq!(outcome.value(SECTIONS, "to r0/1", "too_narrow").as_bool(), Some(true));
}

#[test]
fn a_typed_section_stays_only_if_it_is_marked() {
    let sections =
        "{ id = 'primary', length = 6, keep = false }, { id = 'new', parent = 'primary', length = 1, room = 'r2' },
        { id = 'unmarked', parent = 'primary', length = 2, room = 'r1' },
        { id = 'old', parent = 'primary', length = 9, room = 'r0', size = 15, keep = true }";
    let outcome = House { settings: "", sections, ..CHANGE }.run();
    outcome.assert_clean();
    assert_eq!(bought(&outcome)[..2], [("pipe:copper:15", 6.0), ("pipe:copper:18", 12.0)]);
    outcome.assert_note("pipework.pipes-offered", "pipe_sections[2].keep");
    outcome.assert_note("pipework.pipes-stay", "pipe_sections[3].keep");
}

#[test]
fn a_kept_vessel_is_checked_but_not_bought() {
    let outcome = House { settings: "keep_vessel = true, vessel_volume = 12", ..HOUSE }.run();
    outcome.assert_note("pipework.vessel-stays", "pipework_settings[0].keep_vessel");
    assert!(bought(&outcome).iter().all(|(item, _)| !item.starts_with("vessel")));
    let unmarked = House { settings: "vessel_volume = 12", ..HOUSE }.run();
    unmarked.assert_note("pipework.vessel-offered", "pipework_settings[0].vessel_volume");
    let unmeasured = House { settings: "keep_vessel = true", ..HOUSE }.run();
    unmeasured.assert_warning("pipework.vessel-unmeasured", "pipework_settings[0].vessel_volume");
}

#[test]
fn cells_on_present_parts_have_no_effect_where_nothing_is_present() {
    let radiators = "{ room = 'r0', rated_output = 1500, present_pipe_size = 10 }";
    let settings = "keep_pipes = true, present_pipe_size = 10, new_valves = false";
    let outcome = House { rooms: 1, radiators, settings, ..HOUSE }.run();
    for column in ["keep_pipes", "present_pipe_size", "new_valves"] {
        outcome.assert_warning("pipework.no-effect", &format!("pipework_settings[0].{column}"));
    }
    outcome.assert_warning("pipework.no-effect-in", "radiators[0].present_pipe_size");
    assert_eq!(bought(&outcome)[..2], [("pipe:copper:15", 24.0), ("radiator_valve", 1.0)]);
}
