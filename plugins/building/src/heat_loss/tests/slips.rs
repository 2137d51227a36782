//! Each slip in a sound house is named at the cell to be mended, and sound houses get no warning.

use heatsheet_plugin::testing::Outcome;
use heatsheet_plugin::wire::Severity;

use super::{A, B, METHOD, bench, job, outline_of, run, warnings_of};

/// A bungalow: `a` takes the west end, and `b` and `c` lie east of it, `b` to the south.
const ROOMS: [&str; 3] = [
    "id = 'a', use = 'living', length = 5, width = 6, floor_level = 0.6",
    "id = 'b', use = 'bedroom', length = 4, width = 3.5, floor_level = 0.6",
    "id = 'c', use = 'bathroom', length = 4, width = 2.5, floor_level = 0.6",
];
const SURFACES: [&str; 17] = [
    "a south wall",
    "a west wall",
    "a north wall",
    "a floor slab",
    "a ceiling loft",
    "b south wall",
    "b east wall",
    "b floor slab",
    "b ceiling loft",
    "c north wall",
    "c east wall",
    "c floor slab",
    "c ceiling loft",
    "c west inner adjacent = 'a'",
    "c south inner adjacent = 'b'",
    "a north window count = 2",
    "c west leaf",
];

/// The bungalow with one surface in place of another, or without it if `slip` is empty.
fn bungalow_with(sound: &str, slip: &str) -> Outcome {
    assert!(SURFACES.contains(&sound));
    let changed = SURFACES.map(|surface| if surface == sound { slip } else { surface });
    run("", &ROOMS, &changed.into_iter().filter(|surface| !surface.is_empty()).collect::<Vec<_>>())
}

#[track_caller]
fn assert_silent(rooms: &[&str], surfaces: &[&str]) {
    for dimensions in ["internal", "external"] {
        let outcome = run(&format!("dimensions = '{dimensions}'"), rooms, surfaces);
        outcome.assert_clean();
        assert!(!outcome.has_message("heat-loss.floors-and-roofs-differ"));
    }
}

#[test]
fn a_bungalow_a_terrace_and_single_rooms_get_no_warning() {
    assert_silent(&ROOMS, &SURFACES);
    let terrace = ["a north wall", "a south wall", "a east party", "a west party", "a floor slab", "a ceiling loft"];
    assert_silent(&[A], &terrace);
    assert_silent(&[A], &["a north wall", "a west wall", "a south wall", "a floor slab", "a ceiling loft"]);
    let bay = ["a southeast wall length = 1.41", "a southwest wall length = 1.41", "a south wall length = 2"];
    let others = ["a north wall", "a east wall", "a west wall", "a floor slab", "a ceiling loft"];
    run("", &[A], &[&bay[..], &others].concat()).assert_clean();
}

#[test]
fn an_l_shaped_house_gets_no_warning() {
    let rooms = ["id = 'a', length = 9, width = 4", "id = 'b', length = 4, width = 5"];
    let wing = ["b south inner adjacent = 'a'", "b west wall", "b north wall", "b east wall"];
    let main = ["a north wall", "a west wall", "a south wall", "a east wall"];
    let closing = ["a floor slab", "a ceiling loft", "b floor slab", "b ceiling loft"];
    assert_silent(&rooms, &[wing, main, closing].concat());
}

#[test]
fn two_storeys_with_a_stairwell_over_a_cellar_and_under_a_loft_get_no_warning() {
    let rooms = [
        "id = 'down', length = 6, width = 5",
        "id = 'up', length = 6, width = 5, floor_level = 2.8",
        "id = 'stairs', use = 'corridor', length = 2, width = 5, height = 5.3",
        "id = 'cellar', length = 6, width = 5, heated = false, floor_level = -2",
        "id = 'attic', length = 8, width = 5, heated = false",
    ];
    let mut surfaces = Vec::new();
    for (room, end) in [("down", "west"), ("up", "west"), ("stairs", "east")] {
        surfaces.extend(["north", "south", end].map(|side| format!("{room} {side} wall")));
    }
    surfaces.extend(["north", "east", "south", "west"].map(|side| format!("cellar {side} cellar")));
    let mut surfaces: Vec<_> = surfaces.iter().map(String::as_str).collect();
    surfaces.extend(["down floor inner adjacent = 'cellar'", "cellar floor bare", "stairs floor slab"]);
    surfaces.extend(["up ceiling loft adjacent = 'attic'", "stairs ceiling loft adjacent = 'attic'"]);
    surfaces.push("attic ceiling roof slope = 35");
    assert_silent(&rooms, &surfaces);

    surfaces.retain(|surface| !surface.starts_with("stairs ceiling"));
    run("", &rooms, &surfaces).assert_warning("heat-loss.no-roof", "rooms[2].id");
}

#[test]
fn an_office_on_the_gallery_of_a_hall_gets_no_warning() {
    let rooms = ["id = 'hall', length = 30, width = 18, height = 7", &format!("{A}, floor_level = 3")];
    let hall = ["hall north wall", "hall floor slab", "hall ceiling roof"];
    assert_silent(&rooms, &[&hall[..], &["a ceiling inner adjacent = 'hall'"]].concat());
    assert_silent(&rooms, &[&hall[..], &["hall floor inner adjacent = 'a', area = 12"]].concat());
}

#[test]
fn a_hall_and_its_landing_may_be_one_room() {
    let rooms = ["id = 'hall', use = 'corridor', floor_area = 14", &format!("{A}, floor_level = 2.8")];
    assert_silent(&rooms, &["a north inner adjacent = 'hall', length = 4", "a south wall", "a ceiling loft"]);
}

#[test]
fn the_unheated_staircase_beside_a_flat_needs_a_roof_only_on_the_top_storey() {
    let rooms = [&format!("{A}, floor_level = 6"), &*format!("{B}, floor_level = 6, heated = false")];
    let under = |ceiling| run("", &rooms, &["a north wall", "a east garage adjacent = 'b'", "b north wall", ceiling]);
    under("a ceiling inner adjacent = 'other_flat'").assert_clean();
    under("a ceiling roof").assert_warning("heat-loss.unheated-without-roof", "rooms[1].id");
}

#[test]
fn a_blank_area_beside_an_outer_wall_that_is_measured_outside_gets_no_warning() {
    let rooms = ["id = 'a', length = 6, width = 4", "id = 'b', length = 3.8, width = 3"];
    let outer = "a north wall length = 2.6, height = 2.8";
    assert_silent(&rooms, &["b south inner adjacent = 'a'", outer, "a floor slab", "a ceiling loft", "b ceiling loft"]);
}

#[test]
fn a_small_rooms_side_is_overfull_by_the_same_factor_with_external_dimensions() {
    let rooms =
        ["id = 'a', length = 2, width = 2", "id = 'b', length = 1.3, width = 2", "id = 'c', length = 1.3, width = 2"];
    run("dimensions = 'external'", &rooms, &["a north inner adjacent = 'b'", "a north inner adjacent = 'c'"])
        .assert_warning("heat-loss.side-shared", "surfaces[1].area");
}

#[test]
fn warnings_and_errors_give_a_rooms_name_with_its_id() {
    let rooms = [&format!("{A}, name = 'Lounge'"), &*format!("{B}, name = 'Study'")];
    let warning = outline_of(&run("", &rooms, &["a north wall"]), "heat-loss.no-roof");
    let crowded = run("", &rooms, &["a north wall", "b south inner adjacent = 'a'"]);
    for message in [warning, outline_of(&crowded, "heat-loss.side-taken")] {
        assert!(message.contains("Lounge (a)") && message.contains("Study (b)"), "{message}");
    }
}

#[test]
fn a_forgotten_minus_gets_one_warning() {
    for project in ["location = 'Praha', outdoor_temp = 12", "outdoor_temp = 12, annual_mean_temp = 8"] {
        let outcome = bench().run(METHOD, &job(&format!("room_height = 2.5, {project}"), &ROOMS, &SURFACES));
        let cells = outcome.messages(Severity::Warning).filter_map(|warning| warning.place.as_ref());
        assert_eq!(cells.filter(|cell| cell.column.as_deref() == Some("outdoor_temp")).count(), 1, "{project}");
    }
}

#[test]
fn each_slip_in_a_surface_is_named_at_its_cell() {
    for (sound, slip, id, place) in [
        ("b floor slab", "", "no-floor", "rooms[1].floor_level"),
        ("b ceiling loft", "", "no-roof", "rooms[1].id"),
        ("b east wall", "", "facades-differ", "rooms[1].id"),
        ("b east wall", "b west wall", "facades-differ", "surfaces[6].side"),
        ("b east wall", "b east wall area = 0.88", "side-underfull", "surfaces[6].area"),
        ("b east wall", "b east wall length = 0.35", "side-underfull", "surfaces[6].length"),
        ("b east wall", "b east wall area = 88", "side-overfull", "surfaces[6].area"),
        ("b floor slab", "b floor slab area = 1.4", "side-underfull", "surfaces[7].area"),
        ("b floor slab", "b floor garage area = 1.4", "side-underfull", "surfaces[7].area"),
        ("b ceiling loft", "b ceiling loft area = 1.4", "side-underfull", "surfaces[8].area"),
    ] {
        bungalow_with(sound, slip).assert_warning(&format!("heat-loss.{id}"), place);
    }
}

#[test]
fn facades_that_differ_give_both_sums_and_the_rooms_without_a_wall() {
    let warning = outline_of(&bungalow_with("b east wall", ""), "heat-loss.facades-differ");
    for part in ["15.0", "6.25", "\"b\""] {
        assert!(warning.contains(part), "{warning}");
    }
}

#[test]
fn a_wall_to_the_wrong_neighbour_is_named_at_the_mistyped_cell() {
    // It takes all of an outer wall's side, so much that the windows do not fit, or a part.
    let whole = bungalow_with("c west inner adjacent = 'a'", "c west inner adjacent = 'b', area = 8.75");
    whole.assert_error("heat-loss.side-taken", "surfaces[13].adjacent");
    let most = bungalow_with("c south inner adjacent = 'b'", "c south inner adjacent = 'a'");
    most.assert_error("heat-loss.wall-crowded-out", "surfaces[14].adjacent");
    let part = bungalow_with("c west inner adjacent = 'a'", "c west inner adjacent = 'b'");
    part.assert_warning("heat-loss.facades-differ", "surfaces[13].adjacent");

    let rooms = ["a", "b", "c"].map(|id| format!("id = '{id}', length = 4, width = 3"));
    let in_a_row = ["b west inner adjacent = 'c'", "a east inner adjacent = 'b'", "c east wall area = 7.5"];
    let outcome = run("", &rooms.each_ref().map(String::as_str), &in_a_row);
    let strays = outcome.messages(Severity::Warning).filter(|warning| warning.text.id().ends_with("stray-wall"));
    let rows: Vec<_> = strays.map(|warning| warning.place.as_ref().and_then(|cell| cell.row)).collect();
    assert_eq!(rows, [Some(0), Some(0)]);

    let upstairs = "id = 'b', length = 4, width = 3, floor_level = 2.8";
    for surface in ["a north inner adjacent = 'b'", "a floor inner adjacent = 'b'"] {
        run("", &[A, upstairs], &[surface]).assert_warning("heat-loss.other-storey", "surfaces[0].adjacent");
    }
}

#[test]
fn two_rooms_that_are_longer_than_the_side_they_share_are_asked_for_an_area() {
    let rooms =
        ["id = 'a', length = 6, width = 4", "id = 'b', length = 3.8, width = 3", "id = 'c', length = 3.8, width = 3"];
    for surfaces in [
        ["a north inner adjacent = 'b'", "a north inner adjacent = 'c'"],
        ["b south inner adjacent = 'a'", "c south inner adjacent = 'a'"],
        ["b south inner adjacent = 'a', length = 3.8", "c south inner adjacent = 'a'"],
        ["a north wall length = 3.8", "c south inner adjacent = 'a'"],
    ] {
        run("", &rooms, &surfaces).assert_warning("heat-loss.side-shared", "surfaces[1].area");
    }
    let typed = run("", &rooms, &["a north inner adjacent = 'b', length = 3.8", "a north inner adjacent = 'c'"]);
    typed.assert_near("construction_areas", "inner", "area", 15.0, 1e-9);
    assert!(!typed.has_message("heat-loss.side-shared"));
}

#[test]
fn an_unheated_room_that_cannot_lose_its_heat_is_named() {
    let cold = "id = 'b', length = 4, width = 3, heated = false";
    let with = |surfaces: &[&str]| run("", &[A, cold], surfaces);
    let under_loft = "a ceiling loft adjacent = 'b'";
    with(&[under_loft]).assert_warning("heat-loss.unheated-without-roof", "rooms[1].id");
    with(&[under_loft, "b north wall"]).assert_warning("heat-loss.unheated-without-roof", "rooms[1].id");
    with(&["a floor inner adjacent = 'b'"]).assert_warning("heat-loss.unheated-without-walls", "rooms[1].id");
    with(&["a east garage adjacent = 'b'", "b ceiling roof"])
        .assert_warning("heat-loss.unheated-without-walls", "rooms[1].id");
    with(&["a east garage adjacent = 'b'", "b ceiling roof", "b east wall"])
        .assert_note("heat-loss.no-floor", "rooms[1].floor_level");
    with(&[under_loft, "b ceiling roof"]).assert_clean();
    run("", &[A, &format!("{cold}, indoor_temp = -6")], &[under_loft]).assert_clean();
}

#[test]
fn a_ceiling_is_missed_under_an_unheated_loft_too() {
    let loft = "id = 'b', length = 4, width = 3, heated = false, floor_level = 2.8";
    run("", &[A, loft], &["b ceiling roof"]).assert_warning("heat-loss.no-roof", "rooms[0].id");
}

#[test]
fn the_forgotten_roof_of_a_low_wing_gets_a_note() {
    let upstairs = "id = 'd', length = 5, width = 6, floor_level = 3.4";
    let mut surfaces = SURFACES.to_vec();
    surfaces.retain(|surface| !["a ceiling loft", "b ceiling loft"].contains(surface));
    surfaces.push("d ceiling loft");
    run("", &[&ROOMS[..], &[upstairs]].concat(), &surfaces)
        .assert_note("heat-loss.floors-and-roofs-differ", "rooms[0].id");
}

#[test]
fn a_misplaced_decimal_point_in_a_room_is_named_at_its_cell() {
    for (cells, id, column) in [
        ("use = 'bedroom', length = 30, width = 4", "oversized-room", "length"),
        ("use = 'kitchen', length = 4, width = 3, height = 26", "oversized-room", "height"),
        ("use = 'living', floor_area = 240", "oversized-room", "floor_area"),
        ("length = 4, width = 35", "slender-room", "width"),
        ("length = 0.4, width = 3.5", "slender-room", "length"),
        ("length = 4, width = 3, floor_area = 1.2", "floor-lost-in-box", "floor_area"),
    ] {
        let outcome = run("", &[&format!("id = 'a', {cells}")], &["a ceiling loft"]);
        outcome.assert_warning(&format!("heat-loss.{id}"), &format!("rooms[0].{column}"));
        assert_eq!(warnings_of(&outcome), [id]);
    }
    for cells in ["use = 'corridor', length = 12, width = 1.2", "use = 'workshop', length = 40, width = 20"] {
        run("", &[&format!("id = 'a', {cells}")], &["a ceiling loft"]).assert_clean();
    }
}

#[test]
fn external_dimensions_say_where_they_did_not_enlarge_a_room_or_did_too_much() {
    let with = |surfaces: &[&str]| {
        run("dimensions = 'external', partition_thickness = 0.1", &["id = 'a', length = 4, width = 5"], surfaces)
    };
    let beside_hall = with(&["a north wall", "a west garage"]);
    beside_hall.assert_near("surface_results", "a", "gross_area", 12.46, 1e-9);
    beside_hall.assert_note("heat-loss.thick-partition", "project[0].wall_thickness");

    let typed_inside = with(&["a north wall length = 4, height = 2.5"]);
    typed_inside.assert_warning("heat-loss.inside-size-typed", "surfaces[0].length");
    assert!(outline_of(&typed_inside, "heat-loss.inside-size-typed").contains("11.4"));
    let typed_outside = with(&["a north wall length = 4.1, height = 2.8"]);
    typed_outside.assert_note("heat-loss.typed-as-outside", "project[0].dimensions");
    assert!(!typed_outside.has_message("heat-loss.inside-size-typed"));
    assert!(!typed_outside.has_message("heat-loss.thick-partition"));
}
