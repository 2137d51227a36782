//! What kurbo's `Rect` lacks for us. On the page `y0` is the top, and `y1` the bottom.

use heatsheet_plugin::figure::Point;
use kurbo::{Line, ParamCurve, Rect};

/// From two opposite corners, in any order.
pub(super) fn between([x0, y0]: Point, [x1, y1]: Point) -> Rect {
    Rect::from_points((x0, y0), (x1, y1))
}

/// The square that reaches so far from its centre.
pub(super) fn about(centre: Point, reach: f64) -> Rect {
    between(centre, centre).inflate(reach, reach)
}

/// The smallest that holds all the points.
pub(super) fn around(points: impl IntoIterator<Item = Point>) -> Option<Rect> {
    points.into_iter().map(|point| between(point, point)).reduce(|a, b| a.union(b))
}

/// Clockwise from the upper left.
pub(super) fn corners(Rect { x0, y0, x1, y1 }: Rect) -> [Point; 4] {
    [[x0, y0], [x1, y0], [x1, y1], [x0, y1]]
}

/// Unlike `Rect::overlaps`, touching does not count: lines of labels are stacked edge to edge.
pub(super) fn overlap(a: Rect, b: Rect) -> bool {
    a.x0 < b.x1 && b.x0 < a.x1 && a.y0 < b.y1 && b.y0 < a.y1
}

/// The rectangle's point that is nearest to this one.
pub(super) fn nearest(rect: Rect, [x, y]: Point) -> Point {
    [x.max(rect.x0).min(rect.x1), y.max(rect.y0).min(rect.y1)]
}

pub(super) fn centre(rect: Rect) -> Point {
    [rect.center().x, rect.center().y]
}

/// True if the straight line between two points passes through the rectangle.
pub(super) fn is_crossed(rect: Rect, from: Point, to: Point) -> bool {
    if !overlap(rect, between(from, to)) {
        return false;
    }
    let sides = corners(rect).map(|[x, y]| (to[0] - from[0]) * (y - from[1]) - (to[1] - from[1]) * (x - from[0]));
    sides.iter().any(|&side| side > 0.0) && sides.iter().any(|&side| side < 0.0)
}

/// Boxes that cover a line. An oblique piece is taken in short steps, since its box would cover what lies beside it.
pub(super) fn along(points: &[Point]) -> Vec<Rect> {
    const STEP: f64 = 4.0;
    const MOST_STEPS: f64 = 200.0;
    let mut boxes = Vec::new();
    for piece in points.windows(2) {
        let line = Line::new((piece[0][0], piece[0][1]), (piece[1][0], piece[1][1]));
        let steps = (between(piece[0], piece[1]).size().min_side() / STEP).ceil().clamp(1.0, MOST_STEPS);
        let at = |step: usize| line.eval(step as f64 / steps);
        boxes.extend((0..steps as usize).map(|step| Rect::from_points(at(step), at(step + 1)).inflate(0.5, 0.5)));
    }
    boxes
}

pub(super) fn distance(from: Point, to: Point) -> f64 {
    (to[0] - from[0]).hypot(to[1] - from[1])
}

pub(super) fn holds(rect: Rect, [x, y]: Point) -> bool {
    rect.contains((x, y))
}
