use heatsheet_building::Side;
use heatsheet_building::shape::Rect;

use super::*;

fn rect(x: f64, y: f64, length: f64, width: f64) -> Region {
    Region::rect(&Rect { min: [x, y], max: [x + length, y + width] })
}

#[test]
fn clipping_is_as_exact_far_from_the_origin_as_near_it() {
    for shift in [0.0, -9999.999, 1e7] {
        let ring = rect(shift, shift, 5.0, 4.0).without([&rect(shift + 1.001, shift + 1.0, 2.0, 1.0)]);
        assert!((ring.area() - 18.0).abs() < 1e-6);
        assert_eq!(ring.holes().count(), 1);
        assert_eq!(ring.spans_of(&Segment { from: [shift, shift + 1.5], to: [shift + 9.0, shift + 1.5] }).len(), 2);
        let cut = ring.overlap(&rect(shift + 1.5, shift - 1.0, 1.0, 9.0));
        assert_eq!(cut.pieces().count(), 2);
        assert!((cut.area() - 3.0).abs() < 1e-6);
    }
}

#[test]
fn squares_that_meet_in_a_point_are_two_pieces() {
    assert_eq!(Region::union([&rect(0.0, 0.0, 1.0, 1.0), &rect(1.0, 1.0, 1.0, 1.0)]).pieces().count(), 2);
    assert_eq!(Region::union([&rect(0.0, 0.0, 1.0, 1.0), &rect(1.0, 0.5, 1.0, 1.0)]).pieces().count(), 1);
}

#[test]
fn an_edge_between_two_sides_takes_the_clockwise_one() {
    let (sine, cosine) = 22.5_f64.to_radians().sin_cos();
    assert_eq!(Segment { from: [0.0, 0.0], to: [1.0, 0.0] }.side(), Side::South);
    assert_eq!(Segment { from: [0.0, 0.0], to: [-cosine, sine] }.side(), Side::Northeast);
    assert_eq!(Segment { from: [0.0, 0.0], to: [-cosine, -sine] }.side(), Side::North);
}

#[test]
fn a_thin_shape_holds_a_circle_only_where_it_is_wide_enough() {
    // At the bend of an L with arms of width w, a circle of 1.17 w fits.
    let bend = rect(0.0, 0.0, 5.0, 5.0).without([&rect(0.09, 0.09, 5.0, 5.0)]);
    assert!(bend.holds_circle(0.104) && !bend.holds_circle(0.107));
    let oblique = Region::strip(&Segment { from: [0.0, 0.0], to: [3.0, 4.0] }, 0.04);
    assert!(oblique.holds_circle(0.079) && !oblique.holds_circle(0.081));
}

#[test]
fn what_is_left_of_a_patch_is_as_long_as_it_can_be_at_each_level() {
    let patch =
        |[from, to, bottom, top]: [f64; 4]| Patch { along: Span::new(from, to), levels: Span::new(bottom, top) };
    let left = patch([0.0, 9.0, 0.0, 6.0]).without(vec![patch([2.0, 4.0, 0.0, 4.0]), patch([4.0, 10.0, -1.0, 2.0])]);
    assert_eq!(left, [[0.0, 2.0, 0.0, 4.0], [4.0, 9.0, 2.0, 4.0], [0.0, 9.0, 4.0, 6.0]].map(patch));
}
