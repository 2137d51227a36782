use super::*;

#[test]
fn a_room_is_over_another_across_a_slab_and_a_ceiling_void() {
    for (floor_level, top, shared) in [(2.6, 2.6, 20.0), (3.6, 3.6, 20.0), (3.61, 2.9, 0.0)] {
        let plan = enclosed(Internal, &[room(0.0, 0.0, 5.0, 4.0), room(0.0, 0.0, 5.0, 4.0).at(floor_level)]);
        assert_area(plan.enclosure.walls[0].top, top);
        assert_area(plan.shared(0, 1), shared);
        assert_area(plan.free(0, Ceiling), 20.0 - shared);
    }
}

#[test]
fn a_floor_is_shared_with_the_highest_room_under_it() {
    let whole = room(0.0, 0.0, 5.0, 4.0);
    let plan = enclosed(Internal, &[whole.clone(), room(0.0, 0.0, 2.0, 4.0).at(2.8).high(0.5), whole.at(3.5)]);
    assert_area(plan.shared(2, 1), 8.0);
    assert_area(plan.shared(1, 0), 8.0);
    assert_area(plan.shared(2, 0), 12.0);
}

#[test]
fn a_floor_that_rests_on_walls_is_not_free() {
    let below = [room(0.0, 0.0, 2.0, 4.0), room(2.15, 0.0, 2.85, 4.0)];
    for (length, free) in [(5.0, 0.0), (5.49, 0.0), (5.5, 2.0), (7.0, 8.0)] {
        let plan = enclosed(Internal, &[below[0].clone(), below[1].clone(), room(0.0, 0.0, length, 4.0).at(2.9)]);
        assert_area(plan.free(2, Floor), free);
    }
}

#[test]
fn a_floor_ends_at_the_outer_face_of_a_lower_room() {
    let plan = enclosed(External, &[room(0.0, 0.0, 5.0, 4.0).at(-1.0).high(3.6), room(5.15, 0.0, 2.0, 4.0)]);
    assert_area(plan.free(0, Floor), 5.8 * 4.8);
    assert_area(plan.free(1, Floor), 2.15 * 4.8);
}

#[test]
fn a_ceiling_slopes_where_the_roof_lowers_it() {
    let attic = [room(0.0, 0.0, 5.0, 8.0).high(3.0).roofed(45.0, 1.0, &[(South, 0.0), (North, 8.0)])];
    let root = 2.0_f64.sqrt();
    let inside = enclosed(Internal, &attic);
    assert_area(inside.free(0, Ceiling), 5.0 * 4.0);
    assert_area(inside.sloping(0), 5.0 * 4.0 * root);
    let edges = &inside.enclosure.rooms[0].slope_edges;
    assert_eq!(
        edges.iter().map(|edge| edge.middle().map(crate::layout::tidy)).collect::<Vec<_>>(),
        [[2.5, 2.0], [2.5, 6.0]]
    );

    let outside = enclosed(External, &attic);
    let level = 8.0 - 2.0 * (2.3 - 0.3 * root);
    assert_area(outside.free(0, Ceiling), 5.8 * level);
    assert_area(outside.sloping(0), 5.8 * (8.8 - level) * root);
}

#[test]
fn a_ceiling_that_is_level_for_only_a_sliver_slopes_whole() {
    let attic = [room(0.0, 0.0, 5.0, 4.08).high(3.0).roofed(45.0, 1.0, &[(South, 0.0), (North, 4.08)])];
    for (dimensions, area) in [(Internal, 5.0 * 4.08), (External, 5.8 * 4.88)] {
        let plan = enclosed(dimensions, &attic);
        assert_area(plan.free(0, Ceiling), 0.0);
        assert_area(plan.sloping(0), area * 2.0_f64.sqrt());
        assert!(plan.enclosure.rooms[0].slope_edges.is_empty());
    }
}

#[test]
fn an_annex_takes_no_ceiling_from_a_room_that_reaches_the_floor_above() {
    let under_a_void = room(0.0, 0.0, 5.0, 4.0).high(2.2);
    let plan =
        enclosed(External, &[under_a_void, room(5.4, 0.0, 2.0, 4.0).high(2.3), room(0.0, 0.0, 5.0, 4.0).at(2.9)]);
    assert_area(plan.shared(0, 2), 5.8 * 4.8);
    assert_area(plan.shared(1, 2), 0.0);
    assert_area(plan.free(1, Ceiling), 2.4 * 4.8);
}
