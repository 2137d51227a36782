//! The construction and the far side that a part gets from its place.

use super::*;

const CELLAR_AND_LOFT: &str = r#"rooms = [
    { id = "a", x = 0, y = 0, length = 5, width = 4 },
    { id = "cellar", below = "a", heated = false },
    { id = "attic", above = "a", heated = false },
    { id = "garage", east_of = "a", length = 3, heated = false },
]
"#;

const FLATS: &str = r#"rooms = [
    { id = "a", zone = "1", x = 0, y = 0, length = 5, width = 4 },
    { id = "b", zone = "2", east_of = "a", length = 3, width = 4 },
    { id = "c", zone = "3", above = "a" },
    { id = "stairs", use = "common_stairs", west_of = "a", length = 3, width = 4 },
]
constructions = [{ id = "party", kind = "party_wall", u_value = 0.9 }]
"#;

#[test]
fn each_part_takes_the_first_construction_of_its_kind() {
    let outcome = pair("");
    outcome.assert_clean();
    assert_eq!(side(&outcome, "a", "east"), ["partition b 6.50", "wall outside 3.90"]);
    assert_eq!(side(&outcome, "b", "west"), ["partition a 6.50"]);
    assert_eq!(side(&outcome, "a", "floor"), ["slab ground 20.00"]);
    assert_eq!(side(&outcome, "a", "ceiling"), ["loft unheated 20.00"]);
}

#[test]
fn the_results_hold_a_shared_wall_under_both_rooms() {
    let outcome = pair("");
    let rows = outcome.table("plan_surface_results");
    assert_eq!(lines(rows, "a", "east", "area"), ["partition b 6.50", "wall outside 3.90"]);
    assert_eq!(lines(rows, "b", "west", "area"), ["partition a 6.50"]);
    assert_eq!(rows.column("mirrored").filter(|&cell| *cell == true.into()).count(), 1);
    assert_eq!(outcome.numbers("plan_room_results", "area_to_rooms"), [6.5, 6.5]);
    assert_eq!(outcome.numbers("plan_room_results", "area_to_unheated"), [20.0, 5.0]);
    for (column, value) in [("rooms", 2.0), ("volume", 65.0), ("area_to_ground", 25.0), ("area_to_outside", 57.2)] {
        outcome.assert_near("plan_results", "", column, value, 1e-9);
    }
    assert_eq!(outcome.value("plan_construction_results", "inner_wall", "construction").to_string(), "partition");
    outcome.assert_near("plan_construction_results", "outer_wall", "area", 57.2, 1e-9);
}

#[test]
fn a_level_ceiling_is_a_flat_roof_in_a_job_without_a_loft_ceiling() {
    assert_eq!(side(&run_without(PAIR, &["loft"]), "a", "ceiling"), ["roof outside 20.00"]);
}

#[test]
fn a_slope_is_a_steep_roof_above_45_degrees() {
    let roof_at = |pitch: u32, without: &[&str]| {
        let tables = format!(
            r#"rooms = [{{ id = "a", x = 0, length = 4, width = 2, height = 9, eaves = "south", roof_pitch = {pitch} }}]
            constructions = [{{ id = "steep", kind = "steep_roof", u_value = 0.2 }}]"#
        );
        side(&run_without(&tables, without), "a", "ceiling")
    };
    assert_eq!(roof_at(45, &[]), ["roof outside 11.31"]);
    assert_eq!(roof_at(60, &[]), ["steep outside 16.00"]);
    assert_eq!(roof_at(45, &["roof"]), ["steep outside 11.31"]);
}

#[test]
fn a_half_buried_wall_has_two_rows_and_nothing_is_added_to_them() {
    let room = r#"rooms = [{ id = "a", x = 0, length = 5, width = 4, floor_level = -1.6 }]"#;
    assert_eq!(side(&run(room), "a", "south"), ["wall ground 8.00", "wall outside 5.00"]);
    let outcome = run(&format!("{room}\nconstructions = [{{ id = 'tank', kind = 'basement_wall', u_value = 0.4 }}]"));
    outcome.assert_clean();
    assert_eq!(side(&outcome, "a", "south"), ["tank ground 8.00", "wall outside 5.00"]);
}

#[test]
fn parts_to_unheated_rooms_take_their_own_kinds_and_else_the_inner_ones() {
    let sides = |outcome: Outcome| ["floor", "ceiling", "east"].map(|name| side(&outcome, "a", name).concat());
    assert_eq!(sides(run(CELLAR_AND_LOFT)), ["deck cellar 20.00", "loft attic 20.00", "partition garage 10.40"]);
    let own = r#"constructions = [
        { id = "over", kind = "floor_to_unheated", u_value = 0.4 },
        { id = "under", kind = "ceiling_to_unheated", u_value = 0.4 },
        { id = "beside", kind = "wall_to_unheated", u_value = 0.4 },
    ]"#;
    let outcome = run(&format!("{CELLAR_AND_LOFT}{own}"));
    assert_eq!(outcome.numbers("plan_room_results", "area_to_unheated")[0], 50.4);
    assert_eq!(outcome.numbers("plan_room_results", "area_to_rooms")[1], 20.0);
    assert_eq!(sides(outcome), ["over cellar 20.00", "under attic 20.00", "beside garage 10.40"]);
}

#[test]
fn flats_meet_at_a_party_wall_and_may_count_as_turned_down() {
    assert_eq!(side(&run(FLATS), "a", "east"), ["party b 10.40"]);
    let outcome = run(&format!("{FLATS}project = [{{ between_zones = 'other_flat' }}]"));
    outcome.assert_clean();
    assert_eq!(side(&outcome, "a", "east"), ["party other_flat 10.40"]);
    assert_eq!(side(&outcome, "b", "west"), ["party other_flat 10.40"]);
    assert_eq!(side(&outcome, "c", "floor"), ["deck other_flat 20.00"]);
    assert_eq!(side(&outcome, "a", "west"), ["party stairs 10.40"]);
}

#[test]
fn a_part_below_five_hundredths_of_a_square_metre_is_dropped() {
    let shared = |y: f64| {
        let outcome = run(&PAIR.replace("width = 2.5", &format!("width = 2.5, y = {y}")));
        outcome.numbers("plan_room_results", "area_to_rooms")[0]
    };
    assert_eq!([shared(3.97), shared(3.985)], [0.078, 0.0]);
}

#[test]
fn a_missing_kind_is_one_error_that_names_it_and_the_rooms() {
    let outcome = run_without(PAIR, &["slab"]);
    assert_eq!(messages(&outcome), ["surfaces.no-construction at rooms[0].id"]);
    assert_eq!(argument(&outcome, "surfaces.no-construction", "kind"), "ground_floor");
    assert_eq!(argument(&outcome, "surfaces.no-construction", "rooms"), "a, b");
    let outcome = run_without(CELLAR_AND_LOFT, &["partition"]);
    assert_eq!(argument(&outcome, "surfaces.no-construction", "kind"), "wall_to_unheated");
}

#[test]
fn a_part_that_a_row_takes_needs_no_construction_of_its_kind() {
    let rows = r#"surfaces = [{ room = "a", side = "floor", construction = "deck", adjacent = "other_flat" }]
        plan_defaults = [{ room = "b", side = "floor", construction = "deck", adjacent = "other_flat" }]"#;
    run_without(&format!("{PAIR}{rows}"), &["slab"]).assert_clean();
}

#[test]
fn partitions_without_a_construction_are_left_out_with_one_warning() {
    let outcome = run_without(FLATS.split("constructions").next().unwrap(), &["partition", "deck"]);
    assert_eq!(messages(&outcome), ["surfaces.parts-left-out at rooms[0].id"]);
    assert_eq!(argument(&outcome, "surfaces.parts-left-out", "rooms"), "a, b, c, stairs");
    assert_eq!(side(&outcome, "a", "east"), [""; 0]);
    assert_eq!(outcome.numbers("plan_room_results", "area_to_rooms"), [0.0; 4]);
}

#[test]
fn a_second_construction_that_serves_nowhere_draws_a_warning() {
    let second = r#"constructions = [{ id = "timber", kind = "external_wall", u_value = 0.15 }]"#;
    assert_eq!(messages(&pair(second)), ["surfaces.first-of-several at constructions[7].id"]);
    pair(&format!("{second}\nplan_defaults = [{{ room = 'b', construction = 'timber' }}]")).assert_clean();
    pair(&format!("{second}\nplan_defaults = [{{ construction = 'wall' }}]")).assert_clean();
    pair(&format!("{second}\nsurfaces = [{{ room = 'b', side = 'east', construction = 'timber' }}]")).assert_clean();
}

#[test]
fn a_floor_is_on_the_ground_up_to_one_and_a_half_metres_and_then_floats() {
    let at_level = |level: f64, more: &str| {
        run(&format!("rooms = [{{ id = 'a', x = 0, length = 5, width = 4, floor_level = {level} }}]\n{more}"))
    };
    let low = at_level(1.5, "");
    low.assert_clean();
    assert_eq!(side(&low, "a", "floor"), ["slab ground 20.00"]);
    let high = at_level(1.6, "");
    assert_eq!(messages(&high), ["surfaces.room-in-the-air at rooms[0].floor_level"]);
    assert_eq!(side(&high, "a", "floor"), ["soffit outside 20.00"]);
    at_level(3.0, "surfaces = [{ room = 'a', side = 'floor', construction = 'soffit' }]").assert_clean();
    at_level(3.0, "plan_defaults = [{ side = 'floor', construction = 'soffit' }]").assert_clean();
}

#[test]
fn a_storey_at_a_wrong_level_gets_one_warning_at_that_level() {
    let outcome = run(r#"storeys = [{ id = "up", floor_level = 29 }]
        rooms = [
            { id = "a", storey = "up", x = 0, length = 5, width = 4 },
            { id = "b", east_of = "a", length = 3 },
        ]"#);
    assert_eq!(messages(&outcome), ["surfaces.room-in-the-air at storeys[0].floor_level"]);
}

#[test]
fn an_overhang_does_not_float_but_needs_its_construction() {
    let rooms = r#"rooms = [{ id = "a", x = 0, length = 5, width = 4 }, { id = "up", above = "a", length = 7 }]"#;
    run(rooms).assert_clean();
    assert_eq!(messages(&run_without(rooms, &["soffit"])), ["surfaces.no-exposed-floor at rooms[1].above"]);
}

#[test]
fn a_room_that_adjoins_no_other_floats() {
    let outcome = run(&PAIR.replace("\n]", "{ id = 'far', x = 30, length = 3, width = 3 }]"));
    assert_eq!(messages(&outcome), ["surfaces.room-apart at rooms[2].x"]);
}

#[test]
fn a_room_with_an_error_causes_no_message_on_its_neighbours() {
    let outcome = run_without(
        r#"rooms = [
            { id = "a", x = 0, length = 5, width = 4 },
            { id = "b", east_of = "a" },
            { id = "up", x = 5.15, length = 3, width = 4, floor_level = 2.9 },
        ]
        surfaces = [
            { room = "a", side = "east", construction = "door" },
            { room = "a", side = "east", construction = "partition", adjacent = "b" },
            { room = "b", side = "east", construction = "window" },
        ]"#,
        &["soffit"],
    );
    assert!(outcome.reply.has_errors());
    assert!(messages(&outcome).iter().all(|message| !message.starts_with("surfaces.")), "{:?}", messages(&outcome));
}

#[test]
fn a_part_of_just_the_least_area_stays_wherever_the_plan_lies() {
    for shift in [0.0, 9876.543, -3333.3337] {
        let outcome = run(&format!(
            "rooms = [
                {{ id = 'a', x = {shift}, y = {shift}, length = 5, width = 4, height = 2.5 }},
                {{ id = 'b', east_of = 'a', y = 3.98, length = 2, width = 2.5, height = 2.5 }},
            ]"
        ));
        assert_eq!(side(&outcome, "a", "east"), ["partition b 0.05", "wall outside 9.95"]);
    }
}
