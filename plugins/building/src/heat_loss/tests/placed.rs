//! Rooms on a floor plan: sound ones draw no message that is meant for typed surfaces, and true slips are still told.

use heatsheet_plugin::rules::examples;
use heatsheet_plugin::testing::Outcome;
use heatsheet_plugin::wire::Severity;

const PARTS: &str = "
    constructions = [
        { id = 'wall', kind = 'external_wall', u_value = 0.25 },
        { id = 'cellar', kind = 'basement_wall', u_value = 0.4 },
        { id = 'slab', kind = 'ground_floor', u_value = 0.3 },
        { id = 'overhang', kind = 'exposed_floor', u_value = 0.2 },
        { id = 'loft', kind = 'loft_ceiling', u_value = 0.2 },
        { id = 'roof', kind = 'roof', u_value = 0.2 },
        { id = 'inner', kind = 'internal_wall', u_value = 1.5 },
        { id = 'buffer', kind = 'wall_to_unheated', u_value = 0.5 },
        { id = 'party', kind = 'party_wall', u_value = 0.5 },
        { id = 'deck', kind = 'floor', u_value = 0.8 },
        { id = 'over_cellar', kind = 'floor_to_unheated', u_value = 0.3 },
    ]
    windows = [
        { id = 'window', width = 1.2, height = 1.2, u_value = 1.1 },
        { id = 'door', kind = 'internal_door', width = 0.8, height = 2, u_value = 2 },
    ]";

/// Each has what would be a slip in typed surfaces.
const SOUND_PLANS: [(&str, &str); 8] = [
    (
        "a room in the corner of an L, with a like wall and a door on each of its two sides",
        "rooms = [{ id = 'a', x = 0, y = 0, length = 7, width = 7 }, { id = 'b', x = 4, y = 4, length = 3, width = 3 }]
        notches = [{ room = 'a', around = 'b' }]
        surfaces = [{ room = 'a', side = 'north', construction = 'door' }, { room = 'b', side = 'west', construction = 'door' }]",
    ),
    (
        "a thin L, which is a small part of its box",
        "rooms = [{ id = 'a', use = 'corridor', x = 0, y = 0, length = 20, width = 20 }]
        notches = [{ room = 'a', at = 'northeast', length = 18.8, width = 18.8 }]",
    ),
    (
        "a triangle",
        "rooms = [{ id = 'a' }]
        corners = [{ room = 'a', x = 0, y = 0 }, { room = 'a', x = 8, y = 0 }, { room = 'a', x = 0, y = 3.5 }]",
    ),
    (
        "an attic with no knee wall, whose roof never reaches its height",
        "rooms = [
          { id = 'a', x = 0, y = 0, length = 6, width = 6 },
          { id = 'b', above = 'a', height = 3.5, eaves = 'north_south', roof_pitch = 40 },
        ]",
    ),
    (
        "half-buried cellars, one of them unheated with a typed temperature",
        "rooms = [
          { id = 'a', x = 0, y = 0, length = 4, width = 4, floor_level = -1.5 },
          { id = 'b', east_of = 'a', length = 3, heated = false, indoor_temp = 8 },
          { id = 'c', above = 'a', length = 7.15 },
        ]",
    ),
    (
        "a hall with a lower annex and an inner store",
        "rooms = [
          { id = 'a', use = 'workshop', x = 0, y = 0, length = 30, width = 15, height = 7 },
          { id = 'b', east_of = 'a', length = 5, width = 6 },
          { id = 'c', x = 0, y = 0, length = 3, width = 3, height = 7, heated = false },
        ]
        notches = [{ room = 'a', around = 'c' }]",
    ),
    (
        "a house against its neighbour",
        "rooms = [{ id = 'a', x = 0, y = 0, length = 8, width = 6 }, { id = 'b', above = 'a' }]
        plan_defaults = [{ construction = 'party', side = 'west' }]",
    ),
    (
        "flats from one",
        "rooms = [
          { id = 'a', zone = 'flat', storey = '1', x = 0, y = 0, length = 5, width = 4 },
          { id = 'b', zone = 'flat', use = 'bathroom', east_of = 'a', length = 2 },
          { id = 'c', use = 'common_corridor', indoor_temp = 20, north_of = 'a', length = 14.45, width = 1.5 },
        ]
        copies = [{ zone = 'flat', count = 2, towards = 'east' }, { storey = '1', count = 4 }]",
    ),
];

fn run_with(dimensions: &str, tables: &str) -> Outcome {
    let job = format!(
        "project = {{ location = 'Brno', room_height = 2.6, surfaces_from = 'plan', dimensions = '{dimensions}', \
         wall_thickness = 0.4, partition_thickness = 0.15, slab_thickness = 0.3 }}\n{PARTS}\n{tables}"
    );
    let bench = crate::bench().with(plugin_plan::plugin());
    bench.run_records(&["floor-plan", "heat-loss"], &examples::parse(&job).unwrap())
}

fn run(tables: &str) -> Outcome {
    run_with("external", tables)
}

#[test]
fn a_sound_plan_draws_no_message() {
    for dimensions in ["internal", "external"] {
        for (name, plan) in SOUND_PLANS {
            let outcome = run_with(dimensions, plan);
            let own = outcome.reply.diagnostics.iter().filter(|found| found.text.id().starts_with("heat-loss."));
            let found: Vec<_> = own.chain(outcome.messages(Severity::Error)).collect();
            assert!(found.is_empty(), "{name}, {dimensions}: {found:#?}");
        }
    }
}

#[test]
fn a_slip_in_a_size_is_told_at_the_cell_that_gave_it() {
    let outcome = run("rooms = [
        { id = 'a', use = 'store', x = 0, y = 0, length = 30, width = 4 },
        { id = 'b', use = 'bedroom', above = 'a' },
    ]");
    outcome.assert_warning("heat-loss.oversized-room", "rooms[0].length");
    let outcome = run("storeys = [{ id = '1', height = 26 }]
        rooms = [{ id = 'a', use = 'bedroom', storey = '1', x = 0, y = 0, length = 3, width = 4 }]");
    outcome.assert_warning("heat-loss.oversized-room", "storeys[0].height");
}

#[test]
fn a_window_on_the_wrong_side_is_told_in_the_words_of_a_plan() {
    let outcome = run("rooms = [{ id = 'a', x = 0, y = 0, length = 5, width = 4 }, { id = 'b', east_of = 'a', length = 3, heated = false }]
        surfaces = [{ room = 'a', side = 'east', construction = 'window' }]");
    outcome.assert_warning("heat-loss.in-inner-wall-of-plan", "surfaces[0].adjacent");
}

#[test]
fn a_room_without_a_place_is_still_checked_beside_placed_ones() {
    let outcome =
        run("rooms = [{ id = 'a', x = 0, y = 0, length = 5, width = 4 }, { id = 'b', length = 4, width = 4 }]
        surfaces = [{ room = 'b', side = 'north', construction = 'wall', area = 1.04 }]");
    outcome.assert_warning("heat-loss.side-underfull", "surfaces[0].area");
    outcome.assert_warning("heat-loss.no-floor", "rooms[1].floor_level");
}

#[test]
fn only_a_typed_area_counts_as_typed() {
    let outcome = run("rooms = [{ id = 'a', x = 0, y = 0, length = 5, width = 4 }, { id = 'b', east_of = 'a', length = 3 }]
        surfaces = [{ room = 'a', side = 'north', construction = 'buffer', area = 3 }, { room = 'a', side = 'south', construction = 'wall' }]");
    let surfaces = outcome.table("surface_results");
    for row in 0..surfaces.rows.len() {
        let is_typed = surfaces.get(row, "construction").as_text() == Some("buffer");
        assert_eq!(surfaces.get(row, "area_derived"), &(!is_typed).into(), "{:?}", surfaces.rows[row]);
    }
    assert_eq!(surfaces.rows.len(), 13);
}

#[test]
fn a_side_that_a_room_does_not_have_is_not_said_to_be_left_out() {
    assert!(run(SOUND_PLANS[2].1).value("room_results", "a", "sides_left_out").is_blank());
}

#[test]
fn a_height_that_the_roof_does_not_reach_is_named_where_it_counts() {
    let barn = |cells: &str| {
        run(&format!(
            "rooms = [{{ id = 'a', x = 0, y = 0, length = 10, width = 8, eaves = 'north_south', roof_pitch = 45, \
             knee_height = 1, {cells} }}]"
        ))
    };
    let too_high = barn("height = 7");
    too_high.assert_note("heat-loss.above-ridge", "rooms[0].height");
    too_high.assert_note("heat-loss.perimeter-under-roof", "rooms[0].exposed_perimeter");
    let sound = barn("height = 5, exposed_perimeter = 39.2");
    assert!(!sound.has_message("heat-loss.above-ridge") && !sound.has_message("heat-loss.perimeter-under-roof"));
    let to_ground = |outcome: &Outcome| outcome.number("room_results", "a", "loss_to_ground");
    assert!(to_ground(&barn("height = 5")) < to_ground(&sound));
}

#[test]
fn a_loft_under_the_heated_rooms_insulation_is_told_until_it_has_a_roof_of_its_own() {
    const NOTE: &str = "heat-loss.loft-covered";
    let with = |more: &str| {
        run(&format!(
            "rooms = [{{ id = 'a', x = 0, y = 0, length = 8, width = 6 }}, {{ id = 'b', above = 'a', heated = false }}{more}"
        ))
    };
    with("]").assert_note(NOTE, "rooms[1].id");
    assert!(!with("]\nplan_defaults = [{ room = 'b', side = 'ceiling', construction = 'roof' }]").has_message(NOTE));
    assert!(!with(", { id = 'c', east_of = 'b', length = 3 }]").has_message(NOTE));
}
