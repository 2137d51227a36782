use super::{A, B, METHOD, SITE, bench, job, run};

const OF_2003: &str = "standard = 'en12831-2003'";

#[test]
fn doubtful_cells_of_a_room_or_the_project_get_warnings() {
    let doubts = [
        ("", "floor_area = 13", "floor-beyond-box", "rooms[0].floor_area"),
        ("", "volume = 2.6", "unlikely-volume", "rooms[0].volume"),
        ("", "height = 2.5, volume = 300", "unlikely-volume", "rooms[0].volume"),
        ("supply_temp = 16", "", "nothing-supplied", "project[0].supply_temp"),
        ("", "air_changes = 4", "many-air-changes", "rooms[0].air_changes"),
        ("", "air_changes = 20", "large-load", "rooms[0].id"),
        ("", "extract_air = 31", "strong-extract", "rooms[0].extract_air"),
        ("", "height_factor = 1.2", "other-edition", "rooms[0].height_factor"),
        ("", "", "no-floor", "rooms[0].floor_level"),
        ("", "", "no-roof", "rooms[0].id"),
        (OF_2003, "inlet_air = 10", "other-edition", "rooms[0].inlet_air"),
        (OF_2003, "height = 6", "high-room", "rooms[0].height_factor"),
        ("standard = 'en12831-2003', volume_flow_factor = 0.1", "", "other-edition", "project[0].volume_flow_factor"),
        ("n50 = 16", "", "very-leaky", "project[0].n50"),
        ("air_permeability = 50", "", "very-leaky", "project[0].air_permeability"),
        ("n50 = 2, air_permeability = 3", "", "two-tightnesses", "project[0].n50"),
        ("heat_recovery = 0.8", "", "recovery-without-fans", "project[0].heat_recovery"),
        ("heat_recovery = 0.8, supply_temp = 16", "", "recovery-replaced", "project[0].heat_recovery"),
        ("heat_recovery = 0.8", "supply_air = 30, extract_air = 20", "unbalanced-recovery", "rooms[0].supply_air"),
    ];
    for (project, cells, id, place) in doubts {
        run(project, &[&format!("{A}, {cells}")], &["a north wall"]).assert_warning(&format!("heat-loss.{id}"), place);
    }
}

#[test]
fn doubtful_surfaces_get_warnings() {
    let doubts: [(&[&str], _, _); 9] = [
        (&["a north wall", "a south window"], "no-wall", "surfaces[1].side"),
        (&["a north wall", "a north rooflight area = 1"], "rooflight-in-wall", "surfaces[1].side"),
        (&["a ceiling wall", "a ceiling rooflight area = 1, slope = 30"], "sloping-opening", "surfaces[1].slope"),
        (&["a north wall area = 14"], "side-overfull", "surfaces[0].area"),
        (&["a north inner adjacent = 'c'"], "one-box", "surfaces[0].area"),
        (&["a north inner adjacent = 'neighbour'"], "much-to-neighbours", "surfaces[0].adjacent"),
        (&["a north inner adjacent = 'b'", "b north inner adjacent = 'a'"], "typed-twice", "surfaces[1].side"),
        (
            &["a north inner adjacent = 'b'", "b south inner adjacent = 'a', area = 9"],
            "sides-disagree",
            "surfaces[1].area",
        ),
        (&["a north wall"], "no-surface", "rooms[1].id"),
    ];
    for (surfaces, id, place) in doubts {
        run("", &[A, B, "id = 'c', floor_area = 9"], surfaces).assert_warning(&format!("heat-loss.{id}"), place);
    }
}

#[test]
fn a_wall_that_both_rooms_type_alike_is_no_slip() {
    let outcome = run("", &[A, B], &["a north inner adjacent = 'b'", "b south inner adjacent = 'a'"]);
    assert!(!outcome.has_message("heat-loss.typed-twice") && !outcome.has_message("heat-loss.sides-disagree"));
}

#[test]
fn doubtful_second_rooms_get_warnings() {
    let doubts = [
        ("heated = false, supply_air = 10", "only-if-heated", "rooms[1].supply_air"),
        ("floor_level = 9", "tall-zone", "rooms[0].zone"),
        ("indoor_temp = 5", "heated-by-others", "rooms[1].id"),
    ];
    for (cells, id, place) in doubts {
        let outcome = run("", &[A, &format!("{B}, {cells}")], &["a north inner adjacent = 'b'"]);
        outcome.assert_warning(&format!("heat-loss.{id}"), place);
    }
}

#[test]
fn junctions_that_count_twice_get_a_warning() {
    let with = |project: &str| {
        let bridge = "thermal_bridges = [{ room = 'a', psi = 0.1, length = 4 }]";
        bench().run(METHOD, &(job(&format!("{SITE}, {project}"), &[A], &["a north wall"]) + bridge))
    };
    with("").assert_warning("heat-loss.junctions-twice", "thermal_bridges[0].psi");
    assert!(!with("thermal_bridge = 0").has_message("heat-loss.junctions-twice"));
}

#[test]
fn a_soil_that_the_ground_method_ignores_gets_a_warning() {
    let outcome = run("soil_conductivity = 1.5", &[A], &["a north wall", "a floor slab"]);
    outcome.assert_warning("heat-loss.soil-unused", "project[0].soil_conductivity");
}

#[test]
fn inside_sizes_and_cut_corners_get_notes() {
    let outcome = run("", &[&format!("{A}, floor_area = 9")], &["a north wall"]);
    outcome.assert_note("heat-loss.inside-by-default", "project[0].dimensions");
    outcome.assert_note("heat-loss.floor-within-box", "rooms[0].floor_area");
    assert!(!run("dimensions = 'internal'", &[A], &[]).has_message("heat-loss.inside-by-default"));
}

#[test]
fn an_internal_construction_in_the_envelope_gets_a_note() {
    const NOTE: &str = "heat-loss.internal-in-envelope";
    let with = |surface| run("", &[A, B, "id = 'c', floor_area = 9, heated = false"], &["a south wall", surface]);
    for surface in [
        "a north inner adjacent = 'outside'",
        "a floor inner adjacent = 'ground'",
        "a north inner adjacent = 'unheated'",
        "c floor inner adjacent = 'a'",
    ] {
        with(surface).assert_note(NOTE, "surfaces[1].construction");
    }
    for surface in ["a north inner adjacent = 'b'", "c floor inner adjacent = 'outside'"] {
        assert!(!with(surface).has_message(NOTE), "{surface}");
    }
}
