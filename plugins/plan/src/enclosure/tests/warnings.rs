use super::*;
use crate::layout::Copied;

fn around_a_yard() -> Vec<PlacedRoom> {
    vec![room(0.0, 0.0, 10.0, 3.0), room(0.0, 3.15, 3.0, 3.7), room(7.0, 3.15, 3.0, 3.7), room(0.0, 7.0, 10.0, 3.0)]
}

#[test]
fn a_gap_is_doubted_from_a_thick_wall_to_a_narrow_passage() {
    let cases =
        [(0.5, None), (0.51, Some("thick-wall")), (0.8, Some("thick-wall")), (1.29, Some("narrow-gap")), (1.3, None)];
    for (gap, warning) in cases {
        let plan = enclosed(Internal, &[room(0.0, 0.0, 5.0, 4.0), room(5.0 + gap, 0.0, 2.0, 4.0)]);
        assert_eq!(plan.warnings(), Vec::from_iter(warning), "{gap}");
    }
}

#[test]
fn narrow_rooms_between_two_others_are_no_gap() {
    let toilets = [room(5.15, 0.0, 0.9, 1.925), room(5.15, 2.075, 0.9, 1.925)];
    let rooms = [[room(0.0, 0.0, 5.0, 4.0), room(6.2, 0.0, 2.0, 4.0)], toilets].concat();
    assert!(enclosed(External, &rooms).warnings().is_empty());
}

#[test]
fn a_room_that_is_out_of_line_draws_one_warning_at_its_cell() {
    for dimensions in [Internal, External] {
        let plan = enclosed(dimensions, &[room(0.0, 0.0, 5.0, 4.0), room(5.15, 0.05, 2.0, 4.0)]);
        assert_eq!(plan.warnings(), ["step"]);
        let finding = &plan.findings.all()[0];
        assert_eq!(finding.rooms, [0, 1]);
        assert_eq!(finding.cell, Some(Place::table("rooms").row(1)));
        assert_area(finding.spot.unwrap().size()[1], 0.05);
        for offset in [0.005, 0.1] {
            assert!(
                enclosed(dimensions, &[room(0.0, 0.0, 5.0, 4.0), room(5.15, offset, 2.0, 4.0)]).warnings().is_empty()
            );
        }
    }
}

#[test]
fn a_sliver_of_floor_or_ceiling_is_left_out() {
    let cases =
        [(5.005, None, 0.0), (5.05, Some("floor-sliver"), 0.0), (4.95, Some("ceiling-sliver"), 0.0), (5.1, None, 0.48)];
    for (length, warning, free) in cases {
        let plan = enclosed(External, &[room(0.0, 0.0, 5.0, 4.0), room(0.0, 0.0, length, 4.0).at(2.9)]);
        assert_eq!(plan.warnings(), Vec::from_iter(warning));
        assert_area(plan.free(1, Floor) + plan.free(0, Ceiling), free);
    }
}

#[test]
fn a_wall_that_barely_rises_above_a_neighbour_is_doubted_if_it_is_free() {
    let low = room(5.15, 0.0, 2.0, 4.0);
    for (dimensions, height) in [(External, 2.65), (Internal, 2.95)] {
        let high = room(0.0, 0.0, 5.0, 4.0).high(height);
        assert_eq!(enclosed(dimensions, &[high.clone(), low.clone()]).warnings(), ["low-wall"]);
        assert!(enclosed(dimensions, &[high.clone(), low.clone(), low.clone().at(2.9)]).warnings().is_empty());
        assert!(enclosed(dimensions, &[high.high(height + 0.05), low.clone()]).warnings().is_empty());
    }
}

#[test]
fn a_courtyard_is_doubted_once_and_has_outer_walls() {
    let mut rooms = around_a_yard();
    rooms.extend(around_a_yard().into_iter().map(|room| room.at(2.9)));
    let plan = enclosed(External, &rooms);
    assert_eq!(plan.warnings(), ["hole"]);
    assert_eq!(plan.findings.all()[0].rooms.len(), 8);
    assert_eq!(plan.findings.all()[0].spot, Some(Rect { min: [3.4, 3.4], max: [6.6, 6.6] }));
    assert_area(plan.free(0, North), 3.2 * 2.9);
}

#[test]
fn a_slip_is_not_told_again_for_copies() {
    let mut rooms = vec![room(0.0, 0.0, 5.0, 4.0), room(5.7, 0.0, 2.0, 4.0)];
    for (source, copy) in [room(0.0, 9.0, 5.0, 4.0), room(5.7, 9.0, 2.0, 4.0)].into_iter().enumerate() {
        rooms.push(PlacedRoom { copied: Some(Copied { source }), ..copy });
    }
    assert_eq!(enclosed(Internal, &rooms).warnings(), ["thick-wall"]);
}

#[test]
fn the_tip_of_a_gable_above_a_neighbour_is_not_doubted() {
    // The slope ends 0.05 m above the neighbour's top.
    let lean_to = room(5.15, 0.0, 2.0, 2.0).high(4.0).roofed(45.0, 0.526, &[(South, 0.0)]);
    assert!(enclosed(Internal, &[room(0.0, 0.0, 5.0, 2.0).high(2.176), lean_to]).warnings().is_empty());
}
