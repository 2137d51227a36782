use heatsheet_plugin::Plugin;
use heatsheet_plugin::prelude::*;
use heatsheet_plugin::testing::{Bench, Outcome};

use super::{KeepOut, Plan, Rect, distinct, outlines};
use crate::{Room, TEXTS};

const BOX: Point = [5.0, 4.0];

fn rect([x, y]: Point, [length, width]: Point) -> Rect {
    Rect { min: [x, y], max: [x + length, y + width] }
}

/// Positive for a border that runs anticlockwise.
fn enclosed_area(corners: &[Point]) -> f64 {
    let edges = corners.iter().zip(corners.iter().cycle().skip(1));
    edges.map(|(from, to)| from[0] * to[1] - to[0] * from[1]).sum::<f64>() / 2.0
}

#[test]
fn an_l_has_six_corners_and_an_obstacle_takes_no_floor() {
    let plan = Plan::new(BOX, vec![rect([3.0, 2.5], [2.0, 1.5])], vec![rect([1.0, 1.0], [0.5, 0.5])]);
    assert_eq!((plan.area, plan.size()), (17.0, BOX));
    assert_eq!(outlines(&plan.cells), [[[5.0, 0.0], [5.0, 2.5], [3.0, 2.5], [3.0, 4.0], [0.0, 4.0], [0.0, 0.0]]]);
    assert!(plan.cuts_off([4.0, 3.0]));
    assert!(!plan.cuts_off([3.0005, 3.0]), "that is on the wall");
    assert!(!plan.cuts_off([1.2, 1.2]));
}

#[test]
fn the_border_of_a_hole_runs_clockwise() {
    let plan = Plan::new(BOX, vec![rect([1.0, 1.0], [2.0, 1.0])], Vec::new());
    let areas: Vec<f64> = outlines(&plan.cells).iter().map(|border| enclosed_area(border)).collect();
    assert_eq!(areas, [20.0, -2.0]);
}

#[test]
fn cells_and_borders_enclose_what_any_set_of_missing_squares_leaves() {
    for missing in 0_u32..1 << 9 {
        let squares = (0..9).filter(|square| missing >> square & 1 == 1);
        let outside = squares.map(|square| rect([f64::from(square % 3), f64::from(square / 3)], [1.0; 2])).collect();
        let plan = Plan::new([3.0; 2], outside, Vec::new());
        let enclosed: f64 = outlines(&plan.cells).iter().map(|border| enclosed_area(border)).sum();
        assert_eq!([plan.area, enclosed], [f64::from(9 - missing.count_ones()); 2], "{missing:09b}");
    }
}

#[test]
fn a_hole_counts_only_as_far_as_it_is_in_the_box() {
    assert_eq!(Plan::new(BOX, vec![rect([4.0, -1.0], [3.0, 2.0])], Vec::new()).area, 19.0);
}

#[test]
fn the_gap_between_rectangles_is_negative_only_if_they_overlap() {
    let unit = rect([0.0; 2], [1.0; 2]);
    let gaps = [[3.0, 1.5], [1.0, 0.0], [0.75, 0.5]].map(|corner| unit.gap_to(&rect(corner, [1.0; 2])));
    assert_eq!(gaps, [2.0, 0.0, -0.25]);
}

#[test]
fn the_nearest_point_of_a_rectangle_is_on_its_border_or_the_point_itself() {
    let square = Rect::around([1.0, 1.0], [1.0, 1.0]);
    assert_eq!([[5.0, -1.0], [0.5, 1.5]].map(|point| square.nearest(point)), [[2.0, 0.0], [0.5, 1.5]]);
    assert!(!square.holds([2.0, 0.0], 0.0) && square.holds([2.0, 0.0], -0.001));
}

#[test]
fn of_values_that_are_nearly_equal_the_least_stays() {
    assert_eq!(distinct([2.0, 1.004, 1.0, 1.008], 0.005), [1.0, 1.008, 2.0]);
}

/// Floors
#[derive(Table)]
#[table(key = "floors")]
struct Floor {
    /// Area
    #[column(unit = "m2")]
    area: f64,
    /// Obstacles
    obstacles: usize,
}

/// Reads the plan of the room `a`, whose size is [`BOX`].
struct Measure;

impl Method for Measure {
    fn spec() -> Spec {
        Spec::new("measure").trigger::<Room>().input::<KeepOut>().result::<Floor>()
    }

    fn run(input: &Input, out: &mut Output) -> Result<(), Problem> {
        let plan = Plan::read("a", BOX, &input.rows::<KeepOut>()?, out)?;
        out.row(&Floor { area: plan.area, obstacles: plan.obstacles.len() });
        Ok(())
    }
}

/// Each part is its kind, then x, y, length and width.
fn measure(parts: &[(&str, [f64; 4])]) -> Outcome {
    let mut job = "rooms = [{ id = 'a' }]\n".to_owned();
    for (kind, [x, y, length, width]) in parts {
        job += &format!(
            "[[keep_out]]\nroom = 'a'\nkind = '{kind}'\nx = {x}\ny = {y}\nlength = {length}\nwidth = {width}\n"
        );
    }
    // The method has no example, so any folder serves for those.
    let plugin = Plugin::new("shapes", "0", &[TEXTS], TEXTS).with::<Measure>();
    Bench::new(plugin).run("measure", &job)
}

#[test]
fn missing_parts_may_touch_and_an_obstacle_may_lie_over_them() {
    let outcome = measure(&[
        ("outside", [3.0, 3.0, 1.0, 1.0]),
        ("outside", [4.0, 2.0, 1.0005, 2.0]),
        ("obstacle", [2.5, 2.5, 2.0, 1.0]),
    ]);
    outcome.assert_clean();
    outcome.assert_near("floors", "", "area", 17.0, 1e-12);
    outcome.assert_near("floors", "", "obstacles", 1.0, 0.0);
}

#[test]
fn a_part_beyond_the_walls_is_an_error_at_the_cell_to_change() {
    let outcome = measure(&[("obstacle", [4.0, 4.0, 2.0, 1.0]), ("outside", [5.0, 3.0, 1.0, 2.0])]);
    for place in ["keep_out[0].length", "keep_out[0].y", "keep_out[1].x", "keep_out[1].width"] {
        outcome.assert_error("scene.part-beyond-room", place);
    }
}

#[test]
fn missing_parts_that_overlap_or_leave_no_floor_are_errors() {
    let whole = ("outside", [0.0, 0.0, 5.0, 4.0]);
    measure(&[whole]).assert_error("scene.no-floor", "keep_out[0]");
    let outcome = measure(&[whole, whole]);
    outcome.assert_error("scene.parts-overlap", "keep_out[1]");
    assert!(!outcome.has_message("scene.no-floor"));
}

#[test]
fn the_strips_of_a_polygon_have_its_area_and_its_true_walls_decide_what_is_in_it() {
    // A hall with a notch in the south, and an oblique wall of 100 m.
    let corners = [[0.0, 0.0], [10.0, 0.0], [15.0, 5.0], [20.0, 0.0], [100.0, 0.0], [100.0, 10.0], [0.0, 40.0]];
    let plan = Plan::of_polygon(&corners, [100.0, 40.0], &[], &mut Output::default()).unwrap();
    let outside: f64 = plan.outside.iter().map(Rect::area).sum();
    assert!((plan.area - enclosed_area(&corners)).abs() < 1e-9 && (plan.area + outside - 4000.0).abs() < 1e-9);
    assert!(plan.outside.len() < 40);
    assert_eq!(plan.borders(), [corners]);
    assert!(plan.cuts_off([50.0, 25.01]) && plan.cuts_off([15.0, 4.99]));
    assert!(!plan.cuts_off([50.0, 25.0]) && !plan.cuts_off([15.0, 5.01]) && !plan.cuts_off([100.0, 5.0]));
}
