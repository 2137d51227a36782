use heatsheet_plugin::wire::Severity;

use super::{A, B, METHOD, bench, job, run};

#[test]
fn each_faulty_surface_is_one_error_at_its_cell() {
    let faults = [
        ("a north inner", "heat-loss.no-far-side", "adjacent"),
        ("a north inner adjacent = 'a'", "heat-loss.own-neighbour", "adjacent"),
        ("a north wall area = 5, length = 2", "heat-loss.two-sizes", "area"),
        ("a north wall height = 2", "sizes.half", "length"),
        ("a floor slab length = 2", "sizes.half", "height"),
        ("a north window length = 2", "sizes.half", "height"),
        ("a north wall in_wall = 'old'", "heat-loss.wall-in-wall", "in_wall"),
        ("a north window in_wall = 'old'", "heat-loss.no-such-wall", "in_wall"),
        ("a north window temp_factor = 0.5", "heat-loss.no-wall-for-temp", "temp_factor"),
        ("a north leaf", "heat-loss.no-inner-wall", "adjacent"),
        ("a ceiling party", "heat-loss.zero-u-floor", "construction"),
        ("a north party adjacent = 'outside'", "heat-loss.zero-u-exposed", "construction"),
        ("a ceiling rooflight", "heat-loss.opening-without-size", "area"),
        ("a north wall count = 2", "heat-loss.counted-wall", "count"),
        ("a north wall slope = 30", "heat-loss.sloping-wall", "slope"),
        ("a north wall temp_factor = 0.5", "heat-loss.far-temp-known", "temp_factor"),
        ("a north inner adjacent = 'b', adjacent_temp = 5", "heat-loss.far-temp-known", "adjacent_temp"),
        ("a floor slab adjacent_temp = 5, temp_factor = 0.5", "heat-loss.temp-and-factor", "temp_factor"),
        ("a north wall mid_height = 3", "heat-loss.above-ceiling", "mid_height"),
        ("a north wall equivalent_u = 0.2", "heat-loss.equivalent-u-in-air", "equivalent_u"),
        ("a ceiling slab", "heat-loss.ground-above", "adjacent"),
        ("a north slab", "heat-loss.wall-not-buried", "adjacent"),
        ("a northeast wall", "heat-loss.diagonal-area", "area"),
        ("c north wall", "heat-loss.no-box", "area"),
    ];
    let outcome_of = |surface| run("", &[A, B, "id = 'c', floor_area = 9"], &[surface]);
    for (surface, id, column) in faults {
        let outcome = outcome_of(surface);
        outcome.assert_error(id, &format!("surfaces[0].{column}"));
        assert_eq!(outcome.messages(Severity::Error).count(), 1, "{surface}");
    }
}

#[test]
fn a_side_must_have_room_for_what_is_on_it() {
    let surfaces = [
        "a north wall",
        "a north wall",
        "a south wall area = 10",
        "a south wall",
        "a east inner adjacent = 'b'",
        "a east window adjacent = 'b', count = 3",
    ];
    let outcome = run("", &[A, B], &surfaces);
    outcome.assert_error("heat-loss.two-blank-areas", "surfaces[1].area");
    outcome.assert_error("heat-loss.nothing-left", "surfaces[3].area");
    outcome.assert_error("heat-loss.openings-too-large", "surfaces[4].area");
    assert_eq!(outcome.messages(Severity::Error).count(), 3);
}

#[test]
fn faulty_rooms_are_all_named_and_cause_no_further_errors() {
    let rooms =
        ["id = 'a', height = 3", "id = 'b', length = 4, height = 3", "id = 'c', floor_area = 9, indoor_temp = -12"];
    let surfaces = ["a north wall", "a north window count = 9", "c floor inner adjacent = 'b'"];
    let outcome = bench().run(METHOD, &job("outdoor_temp = -12", &rooms, &surfaces));
    outcome.assert_error("heat-loss.no-floor-area", "rooms[0].floor_area");
    outcome.assert_error("sizes.half", "rooms[1].width");
    outcome.assert_error("heat-loss.no-height", "rooms[2].height");
    outcome.assert_error("heat-loss.room-too-cold", "rooms[2].indoor_temp");
    assert_eq!(outcome.messages(Severity::Error).count(), 4);

    run("", &[&format!("{A}, heated = false")], &[]).assert_error("heat-loss.no-heated-room", "rooms[0].heated");
}

#[test]
fn the_climate_is_asked_for_only_as_far_as_it_is_needed() {
    let with =
        |project: &str, surface| bench().run(METHOD, &job(&format!("room_height = 3, {project}"), &[A], &[surface]));
    with("", "a north wall").assert_error("building.climate-needed", "project[0].outdoor_temp");
    assert!(!with("outdoor_temp = -12", "a north wall").reply.has_errors());
    assert!(!with("outdoor_temp = -12", "a floor slab temp_factor = 0.4").reply.has_errors());
    with("outdoor_temp = -12", "a north inner adjacent = 'neighbour'")
        .assert_error("building.climate-needed", "project[0].annual_mean_temp");
    with("location = 'Brno'", "a floor slab")
        .assert_error("heat-loss.no-floor-dimension", "project[0].ground_perimeter");
}

#[test]
fn both_climate_cells_are_asked_for_beside_other_errors() {
    let outcome = bench().run(METHOD, &job("room_height = 3", &[A], &["a floor slab", "a north inner"]));
    outcome.assert_error("building.climate-needed", "project[0].outdoor_temp");
    outcome.assert_error("building.climate-needed", "project[0].annual_mean_temp");
    outcome.assert_error("heat-loss.no-far-side", "surfaces[1].adjacent");
}

#[test]
fn heat_and_air_must_have_somewhere_to_come_from() {
    let sealed = "floor_area = 9, heated = false, air_changes = 0";
    let rooms = [&format!("{A}, extract_air = 20"), &*format!("id = 'b', {sealed}"), &format!("id = 'c', {sealed}")];
    let outcome = run("", &rooms, &["b ceiling inner adjacent = 'c'"]);
    outcome.assert_error("heat-loss.floating-room", "rooms[2].indoor_temp");
    outcome.assert_error("heat-loss.no-way-in", "rooms[0].extract_air");
}

#[test]
fn the_geometry_is_checked_even_if_a_construction_has_no_u_value() {
    let changes = "constructions = [{ id = 'empty', kind = 'roof' }]
        surfaces = [{ room = 'living', side = 'west', construction = 'large', count = 9 }]";
    let outcome = bench().run_example(METHOD, changes);
    outcome.assert_error("u-values.no-layers", "constructions[4].u_value");
    outcome.assert_error("heat-loss.openings-too-large", "surfaces[2].area");
}

#[test]
fn all_kinds_of_error_come_in_one_run_with_or_without_u_values() {
    let without_u = |job: &str| job.replace(", u_value = 1.5", "");
    let faulty = job("location = 'Brnno'", &[A, B], &["a north inner"]);
    for (job, count) in [(without_u(&faulty), 5), (faulty, 4)] {
        let outcome = bench().run(METHOD, &job);
        outcome.assert_error("building.misspelt-location", "project[0].location");
        outcome.assert_error("heat-loss.no-height", "rooms[0].height");
        outcome.assert_error("heat-loss.no-height", "rooms[1].height");
        outcome.assert_error("heat-loss.no-far-side", "surfaces[0].adjacent");
        assert_eq!(outcome.messages(Severity::Error).count(), count);
    }
    let sealed = without_u(&job(super::SITE, &[&format!("{A}, extract_air = 20")], &[]));
    bench().run(METHOD, &sealed).assert_error("heat-loss.no-way-in", "rooms[0].extract_air");
}
