use heatsheet_plugin::Text;

use super::{DRY, House, LOOPS, MANIFOLDS, ROOMS, argument, messages};

#[track_caller]
fn assert_quiet(house: &House) {
    let outcome = house.run();
    assert!(!outcome.reply.has_errors() && messages(&outcome).is_empty(), "{:#?}", outcome.reply.diagnostics);
}

#[test]
fn a_thick_covering_is_named_once_for_all_rooms() {
    let house = House::of_one_room(300.0, "covering_resistance = 0.16").room("b", 20.0, 300.0, "");
    let outcome = house.floor("b", "covering_resistance = 0.2").run();
    outcome.assert_warning("floor-heating.thick-covering", "heated_floors[0].covering_resistance");
    assert_eq!(messages(&outcome), ["thick-covering"]);
    let warning = outcome.reply.diagnostics.iter().find(|found| found.text.id().ends_with("thick-covering")).unwrap();
    assert!(matches!(argument(&warning.text, "list"), Text::List { list } if list.len() == 2));
    assert_quiet(&House::of_one_room(300.0, "covering = 'carpet'"));
}

#[test]
fn a_flow_above_50_is_too_hot() {
    let outcome = House::of_one_room(600.0, "").project("floor_flow_temp = 51").run();
    outcome.assert_warning("floor-heating.too-hot", "project[0].floor_flow_temp");
    assert_quiet(&House::of_one_room(600.0, "").project("floor_flow_temp = 50"));
}

#[test]
fn delicate_coverings_stand_27_degrees() {
    for covering in ["vinyl", "laminate", "wood"] {
        let outcome = House::of_one_room(1600.0, &format!("covering = '{covering}'")).run();
        outcome.assert_warning("floor-heating.warm-covering", "heated_floors[0].max_surface_temp");
        assert_quiet(&House::of_one_room(1600.0, &format!("covering = '{covering}', max_surface_temp = 27")));
    }
    assert_quiet(&House::of_one_room(1600.0, "covering = 'tile'"));
    let outcome = House::of_one_room(1450.0, "covering = 'vinyl', spacing = 200, edge_area = 4").run();
    outcome.assert_note("floor-heating.warm-edge", "heated_floors[0].max_surface_temp");
}

#[test]
fn the_least_insulation_depends_on_what_is_below() {
    let outcome = House::of_one_room(600.0, "resistance_below = 0.7").run();
    outcome.assert_warning("floor-heating.thin-over-warm", "heated_floors[0].resistance_below");
    assert_quiet(&House::of_one_room(600.0, "resistance_below = 0.75"));

    let house = House::of_one_room(600.0, "").room("b", 20.0, 600.0, "").room("cellar", 20.0, 99.0, "heated = false");
    for below in ["unheated", "outside", "cellar"] {
        let outcome = house.clone().over("a", "poor", &format!("adjacent = '{below}'")).run();
        outcome.assert_warning("floor-heating.thin-over-cold", "heated_floors[0].resistance_below");
    }
    for below in ["b", "other_flat"] {
        assert_quiet(&house.clone().over("a", "poor", &format!("adjacent = '{below}'")));
    }
}

#[test]
fn a_room_that_alone_drives_the_flow_up_is_named_with_both_temperatures() {
    let outcome = House::of_one_room(400.0, "").room("b", 20.0, 1200.0, "").run();
    outcome.assert_warning("floor-heating.lone-leader", "rooms[1].id");
    let warning = outcome.reply.diagnostics.iter().find(|found| found.text.id().ends_with("lone-leader")).unwrap();
    for (name, room) in [("temp", "b"), ("next", "a")] {
        let temp = Text::rounded(outcome.number(ROOMS, room, "min_flow_temp"), "degC", 1);
        assert_eq!(*argument(&warning.text, name), temp);
    }
    assert_quiet(&House::of_one_room(400.0, "").room("b", 20.0, 1200.0, "").room("c", 20.0, 1200.0, ""));
}

#[test]
fn a_manifold_has_twelve_loops_on_one_storey() {
    let outcome = House::of_one_room(600.0, "loops = 13").run();
    outcome.assert_warning("floor-heating.large-manifold", "heated_floors[0].manifold");
    assert_quiet(&House::of_one_room(600.0, "loops = 12"));

    let outcome = House::of_one_room(600.0, "").room("b", 20.0, 600.0, "floor_level = 2.8").run();
    outcome.assert_warning("floor-heating.two-storeys", "rooms[1].id");
    assert_quiet(&House::of_one_room(600.0, "").room("b", 20.0, 600.0, "floor_level = 1.5"));
    assert_quiet(&House::of_one_room(600.0, "").room("b", 20.0, 600.0, "floor_level = 2.8, storey = 'upper'"));
}

#[test]
fn a_single_loop_is_noted_only_beside_another_manifold() {
    let small = House::default().room("wc", 3.0, 90.0, "").floor("wc", "manifold = 'annex'");
    assert_quiet(&small);
    let outcome = small.room("b", 20.0, 600.0, "").run();
    outcome.assert_note("floor-heating.single-loop", "heated_floors[0].manifold");
}

#[test]
fn a_strong_mat_wants_tiles_and_a_large_one_a_contactor() {
    let outcome = House::of_one_room(600.0, "system = 'mat'").run();
    outcome.assert_warning("floor-heating.strong-mat", "heated_floors[0].covering");
    let weak = "floor_systems = [{ id = 'mat', kind = 'electric', power_density = 100 }]";
    assert_quiet(&House::of_one_room(600.0, "system = 'mat'").with(weak));

    let tiled = "system = 'mat', covering = 'tile'";
    let outcome = House::default().room("a", 24.1, 600.0, "").floor("a", tiled).run();
    outcome.assert_warning("floor-heating.large-mat", "heated_floors[0].system");
    assert_quiet(&House::default().room("a", 24.0, 600.0, "").floor("a", tiled));
}

#[test]
fn a_cell_that_its_kind_does_not_use_is_named() {
    let for_water = ["spacing = 100", "edge_area = 50", "edge_spacing = 99", "manifold = 'm'", "loops = 2"];
    for cell in for_water.into_iter().chain(["manifold_distance = 50"]) {
        let outcome = House::of_one_room(600.0, &format!("system = 'mat', covering = 'tile', {cell}")).run();
        outcome.assert_warning("idle.no-effect", &format!("heated_floors[0].{}", cell.split(' ').next().unwrap()));
        assert_eq!(messages(&outcome), ["no-effect"]);
    }
    let systems = "floor_systems = [{ id = 's', kind = 'screed', power_density = 99 },
        { id = 't', kind = 'table', min_spacing = 250 }, { id = 'e', kind = 'electric', pipe_wall = 4, loop_kv = 1 }]
        floor_outputs = [{ system = 's', spacing = 100, output = 5, excess_temp = 1 }]";
    let outcome = House::of_one_room(600.0, "edge_spacing = 75").with(systems).run();
    for cell in ["[0].power_density", "[1].min_spacing", "[2].pipe_wall", "[2].loop_kv"] {
        outcome.assert_warning("idle.no-effect", &format!("floor_systems{cell}"));
    }
    outcome.assert_warning("idle.no-effect", "heated_floors[0].edge_spacing");
    outcome.assert_warning("floor-heating.idle-outputs", "floor_outputs[0].system");
    let mats = House::of_one_room(600.0, "system = 'mat'").project("floor_flow_temp = 25");
    mats.run().assert_warning("idle.no-effect", "project[0].floor_flow_temp");
}

#[test]
fn a_surplus_flow_is_a_danger_only_where_no_thermostat_closes() {
    let hot = House::default().project("floor_flow_temp = 50, floor_covering = 'tile'");
    let outcome = hot.clone().room("wc", 3.0, 400.0, "").run();
    outcome.assert_near(LOOPS, "wc", "loop_flow", 48.0, 0.0);
    outcome.assert_warning("floor-heating.unguarded", "rooms[0].id");
    assert_quiet(&hot.room("wc", 3.0, 200.0, ""));
    assert_quiet(&House::default().project("floor_flow_temp = 30").room("wc", 3.0, 400.0, ""));
}

#[test]
fn a_makers_table_is_noted_for_its_even_surface() {
    let outcome = House::of_one_room(600.0, "system = 'dry'").with(DRY).run();
    outcome.assert_note("floor-heating.no-ripple", "floor_systems[0].kind");
    assert_eq!(messages(&outcome), ["no-ripple"]);
}

#[test]
fn a_leader_that_has_a_radiator_is_not_told_to_get_one() {
    let radiators = "radiators = [{ room = 'a', rated_output = 500 }, { room = 'b', rated_output = 500 }]";
    let outcome = House::of_one_room(400.0, "").room("b", 20.0, 1200.0, "").with(radiators).run();
    assert_eq!(messages(&outcome), ["lone-helper"]);
}

#[test]
fn labels_that_differ_only_in_case_or_accents_stay_apart_with_a_note() {
    let house = House::default().room("a", 20.0, 600.0, "storey = 'Přízemí'").room("b", 20.0, 600.0, "");
    let outcome = house.clone().floor("b", "manifold = 'prizemi'").run();
    outcome.assert_note("floor-heating.alike-labels", "heated_floors[0].manifold");
    assert_eq!(outcome.numbers(MANIFOLDS, "loops").len(), 2);
    assert_quiet(&house.floor("b", "manifold = 'Přízemí'"));
}

#[test]
fn flats_on_one_manifold_get_a_note() {
    let house = House::default().room("a", 20.0, 600.0, "zone = 'A'").room("b", 20.0, 600.0, "zone = 'B'");
    house.clone().floor("a", "").run().assert_note("floor-heating.two-zones", "rooms[1].id");
    assert_quiet(&house.floor("b", "manifold = 'B'"));
}
