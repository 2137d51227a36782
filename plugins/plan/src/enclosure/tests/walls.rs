use std::f64::consts::{PI, TAU};

use super::*;

fn living_bath_and_bed() -> [PlacedRoom; 3] {
    [room(0.0, 0.0, 5.0, 4.0), room(5.15, 0.0, 2.0, 4.0), room(0.0, 0.0, 5.0, 4.0).at(2.9)]
}

#[test]
fn internal_dimensions_measure_the_inner_faces() {
    let plan = enclosed(Internal, &living_bath_and_bed());
    for (side, area) in [(North, 5.2), (South, 5.2), (East, 10.4), (West, 0.0), (Floor, 8.0), (Ceiling, 8.0)] {
        assert_area(plan.free(1, side), area);
    }
    assert_area(plan.shared(0, 1), 10.4);
    assert_area(plan.shared(1, 2), 0.0);
    assert_area(plan.shared(0, 2), 20.0);
    assert!(plan.warnings().is_empty());
}

#[test]
fn external_dimensions_reach_the_outer_faces_and_the_middle_of_partitions() {
    let plan = enclosed(External, &living_bath_and_bed());
    for (side, area) in [(North, 2.475 * 2.9), (East, 13.92), (West, 0.0), (Floor, 11.88), (Ceiling, 10.32)] {
        assert_area(plan.free(1, side), area);
    }
    assert_area(plan.shared(0, 1), 13.92);
    assert_area(plan.shared(1, 2), 1.56);
    assert!(plan.warnings().is_empty());
}

#[test]
fn a_gap_of_up_to_two_outer_walls_is_one_wall() {
    for (gap, is_shared) in [(0.0, true), (0.8, true), (0.801, true), (0.803, false)] {
        for (dimensions, area) in [(Internal, 4.0 * 2.6), (External, 4.8 * 2.9)] {
            let plan = enclosed(dimensions, &[room(0.0, 0.0, 5.0, 4.0), room(5.0 + gap, 0.0, 2.0, 4.0)]);
            assert_area(plan.shared(0, 1), if is_shared { area } else { 0.0 });
            assert_area(plan.free(0, East), if is_shared { 0.0 } else { area });
        }
    }
}

#[test]
fn edges_face_each_other_up_to_five_degrees() {
    for (degrees, area) in [(4.0_f64, 2.6 * 4.0 * 2.0_f64.to_radians().cos()), (6.0, 0.0)] {
        let skewed = polygon(&[[5.1, -1.0], [9.0, -1.0], [9.0, 5.0], [5.1 + 6.0 * degrees.to_radians().tan(), 5.0]]);
        assert_area(enclosed(Internal, &[room(0.0, 0.0, 5.0, 4.0), skewed]).shared(0, 1), area);
    }
}

#[test]
fn a_shaft_in_the_gap_parts_two_rooms_as_high_as_it_reaches() {
    let rooms = [room(0.0, 0.0, 5.0, 4.0).high(4.0), room(5.7, 0.0, 2.0, 4.0).high(4.0), room(5.15, 0.0, 0.4, 4.0)];
    let plan = enclosed(Internal, &rooms);
    assert_area(plan.shared(0, 2), 4.0 * 2.6);
    assert_area(plan.shared(0, 1), 4.0 * (4.0 - 2.9));
}

#[test]
fn the_end_of_a_partition_is_no_outer_wall() {
    let rooms = [room(0.0, 0.0, 5.0, 6.0), room(5.15, 0.0, 2.0, 2.0), room(5.15, 2.15, 2.0, 2.0)];
    let plan = enclosed(Internal, &rooms);
    // The last stretch is free as a whole, though the neighbour's outer wall hides a part of it.
    assert_area(plan.free(0, East), 1.85 * 2.6);
    let east = plan.enclosure.walls.iter().filter(|wall| (wall.room, wall.side) == (0, East));
    assert_area(east.map(|wall| (wall.to[1] - wall.from[1]) * (wall.top - wall.bottom)).sum(), 6.0 * 2.9);
}

#[test]
fn a_tall_room_has_a_neighbour_on_each_storey_and_is_free_above_them() {
    let rooms = [room(0.0, 0.0, 3.0, 4.0).high(8.0), room(3.15, 0.0, 3.0, 4.0), room(3.15, 0.0, 3.0, 4.0).at(2.9)];
    let (inside, outside) = (enclosed(Internal, &rooms), enclosed(External, &rooms));
    for neighbour in [1, 2] {
        assert_area(inside.shared(0, neighbour), 4.0 * 2.6);
        assert_area(outside.shared(0, neighbour), 4.8 * 2.9);
    }
    assert_area(inside.free(0, East), 4.0 * (8.0 - 5.8));
    assert_area(outside.free(0, East), 4.8 * (8.3 - 5.8));
    assert_area(outside.free(0, South), 3.475 * 5.8 + 3.8 * 2.5);
    assert_area(outside.free(2, Ceiling), 3.15 * 4.8);
}

#[test]
fn a_wall_is_buried_below_level_zero() {
    let cellar = [room(0.0, 0.0, 5.0, 4.0).at(-1.5)];
    let (inside, outside) = (enclosed(Internal, &cellar), enclosed(External, &cellar));
    assert_area(inside.buried(0, South), 5.0 * 1.5);
    assert_area(inside.free(0, South), 5.0 * 1.1);
    assert_area(outside.buried(0, South), 5.8 * 1.5);
    assert_area(outside.free(0, South), 5.8 * 1.4);
}

#[test]
fn a_party_wall_is_half_a_partition_thick_where_it_faces_no_room() {
    let party = [vec![West, East], vec![]];
    let plan = enclosed_with(sizes(External), &[room(0.0, 0.0, 5.0, 4.0).high(5.0), room(5.15, 0.0, 2.0, 4.0)], &party);
    assert_area(plan.free(0, South), 5.15 * 5.3);
    assert_area(plan.free(0, Floor), 5.15 * 4.8);
    assert_area(plan.free(0, East), 4.8 * 2.4);
    assert_area(plan.free(1, Ceiling), 2.15 * 4.8);
}

#[test]
fn a_gable_follows_the_roof_point_by_point() {
    let attic = [room(0.0, 0.0, 5.0, 8.0).high(3.0).roofed(45.0, 1.0, &[(South, 0.0), (North, 8.0)])];
    let inside = enclosed(Internal, &attic);
    assert_area(inside.free(0, West), 8.0 * 3.0 - 2.0 * 2.0);
    assert_area(inside.free(0, South), 5.0);

    let outside = enclosed(External, &attic);
    let at_eaves = 1.0 - 0.4 + 0.3 * 2.0_f64.sqrt();
    assert_area(outside.free(0, South), 5.8 * at_eaves);
    assert_area(outside.free(0, West), 8.8 * 3.3 - (3.3 - at_eaves).powi(2));
}

#[test]
fn what_a_wall_has_above_a_lean_to_roof_is_free() {
    let lean_to = room(5.15, 0.0, 2.0, 2.0).high(3.0).roofed(45.0, 1.0, &[(South, 0.0)]);
    let plan = enclosed(Internal, &[room(0.0, 0.0, 5.0, 2.0).high(3.0), lean_to]);
    assert_area(plan.shared(0, 1), 2.0 * 2.0);
    assert_area(plan.free(0, East), (2.0 - 0.3 * 2.0_f64.sqrt()).powi(2) / 2.0);
}

#[test]
fn a_sharp_corner_is_blunted_at_three_wall_thicknesses() {
    let plan = enclosed(External, &[polygon(&[[0.0, 0.0], [20.0, 0.0], [0.0, 1.0]])]);
    assert_area(plan.free(0, South), (0.4 + 20.0 + 1.2) * 2.9);
    assert!(plan.free(0, East) > 0.4 * 2.9 && plan.free(0, East) < 0.8 * 2.9);
}

#[test]
fn a_recess_narrower_than_two_walls_is_filled() {
    let outline = [[0.0, 0.0], [6.0, 0.0], [6.0, 4.0], [3.5, 4.0], [3.5, 2.0], [3.0, 2.0], [3.0, 4.0], [0.0, 4.0]];
    assert_area(enclosed(External, &[polygon(&outline)]).envelope(), 2.0 * 6.8 * 4.8 + 2.0 * 11.6 * 2.9);
    assert_area(enclosed(Internal, &[polygon(&outline)]).free(0, East), 4.0 * 2.6);
}

#[test]
fn a_round_room_of_a_thousand_corners_is_a_cylinder() {
    let angles = (0..1000).map(|corner| TAU * f64::from(corner) / 1000.0);
    let tower = [polygon(&angles.map(|angle| [5.0 * angle.cos(), 5.0 * angle.sin()]).collect::<Vec<_>>())];
    for (dimensions, radius, height) in [(Internal, 5.0, 2.6), (External, 5.4, 2.9)] {
        let plan = enclosed(dimensions, &tower);
        assert!((plan.envelope() - 2.0 * PI * radius * (radius + height)).abs() < 0.01);
        assert!(plan.warnings().is_empty());
    }
}

#[test]
fn partitions_and_slabs_may_have_no_thickness() {
    let rooms = [room(0.0, 0.0, 5.0, 4.0), room(5.0, 0.0, 2.0, 4.0), room(0.0, 0.0, 7.0, 4.0).at(2.6)];
    for (dimensions, length, width) in [(Internal, 7.0, 4.0), (External, 7.8, 4.8)] {
        let plan = enclosed_with(Sizes { partition: 0.0, slab: 0.0, ..sizes(dimensions) }, &rooms, &[]);
        assert_area(plan.envelope(), 2.0 * length * width + 2.0 * (length + width) * 5.2);
        assert_area(plan.shared(0, 1), width * 2.6);
        assert!(plan.warnings().is_empty());
    }
}

#[test]
fn a_hall_of_a_kilometre_has_toilets_along_its_wall() {
    let mut rooms = vec![room(0.0, 0.0, 1000.0, 50.0).high(10.0)];
    rooms.extend((0..100).map(|toilet| room(1.15 * f64::from(toilet), 50.15, 1.0, 1.0)));
    let plan = enclosed(External, &rooms);
    assert_area(plan.shared(0, 50), 1.15 * 2.9);
    assert_area(plan.free(0, North), 1000.8 * 10.3 - 115.65 * 2.9);
    assert!(plan.warnings().is_empty());
}

#[test]
fn rooms_that_overlap_keep_one_envelope() {
    let plan = enclosed(External, &[room(0.0, 0.0, 5.0, 4.0), room(0.0, 0.0, 5.0, 4.0), room(4.0, 0.0, 3.0, 4.0)]);
    assert_area(plan.sum(|piece| piece.side.is_wall()), 2.0 * (7.8 + 4.8) * 2.9);
}
