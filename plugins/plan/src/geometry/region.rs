//! Any part of the plane that straight lines bound, and its unions, overlaps and differences.

use heatsheet_building::shape::Rect;
use heatsheet_plugin::figure::Point;
use i_overlay::core::fill_rule::FillRule;
use i_overlay::core::overlay::{Overlay, ShapeType};
use i_overlay::core::overlay_rule::OverlayRule;
use i_overlay::i_float::int::point::IntPoint;
use i_overlay::mesh::float::outline::offset::OutlineOffset;
use i_overlay::mesh::float::style::{LineJoin, OutlineStyle};

use super::{Segment, Span, cross, dot, edges, minus, signed_area};

/// Clipping works on whole micrometres. The grid is fixed, so that typed lengths lie on it wherever the plan is, and
/// two edges that were one stay one. In 64 bits it reaches far beyond any plan.
const STEPS_PER_METRE: f64 = 1e6;
/// In m. It only keeps an absurd coordinate from overflowing the grid.
const FARTHEST: f64 = 1e11;
/// In radians. An arc of such steps is within 0.5 % of its circle.
const ARC_STEP: f64 = 0.2;

/// Connected pieces, which may have holes. Every border has the region on its left.
#[derive(Clone, Debug)]
pub struct Region {
    /// Of each piece, its outer border and then its holes.
    pieces: Vec<Vec<Vec<Point>>>,
    bounds: Rect,
}

impl Default for Region {
    fn default() -> Self {
        Self::of(Vec::new())
    }
}

impl Region {
    fn of(pieces: Vec<Vec<Vec<Point>>>) -> Self {
        Self { bounds: Rect::enclosing(pieces.iter().flatten().flatten().copied()), pieces }
    }

    /// The inside of a simple polygon, whose corners may run either way round.
    pub fn polygon(corners: &[Point]) -> Self {
        let mut border = corners.to_vec();
        if signed_area(&border) < 0.0 {
            border.reverse();
        }
        if border.len() < 3 { Self::default() } else { Self::of(vec![vec![border]]) }
    }

    pub fn rect(rect: &Rect) -> Self {
        Self::polygon(&rect.anticlockwise())
    }

    /// The rectangle that reaches so far to both sides of a segment.
    pub fn strip(line: &Segment, reach: f64) -> Self {
        let (right, left) = (line.moved_out(reach), line.moved_out(-reach));
        Self::polygon(&[right.from, right.to, left.to, left.from])
    }

    /// What closed paths wind round anticlockwise. They may cross themselves and each other.
    pub fn wound_by<'a>(paths: impl IntoIterator<Item = &'a [Point]>) -> Self {
        clip(paths, [], OverlayRule::Subject)
    }

    pub fn union<'a>(regions: impl IntoIterator<Item = &'a Region>) -> Self {
        Self::wound_by(regions.into_iter().flat_map(Self::borders))
    }

    /// What it has in common with the other.
    pub fn overlap(&self, other: &Self) -> Self {
        if self.is_empty() || other.is_empty() || self.bounds().gap_to(&other.bounds()) >= 0.0 {
            return Self::default();
        }
        clip(self.borders(), other.borders(), OverlayRule::Intersect)
    }

    /// What is left when all the others are taken away.
    pub fn without<'a>(&self, others: impl IntoIterator<Item = &'a Region>) -> Self {
        let bounds = self.bounds();
        let near = others.into_iter().filter(|other| other.bounds().gap_to(&bounds) < 0.0);
        let taken: Vec<&[Point]> = near.flat_map(Self::borders).collect();
        if taken.is_empty() {
            return self.clone();
        }
        clip(self.borders(), taken, OverlayRule::Difference)
    }

    pub fn is_empty(&self) -> bool {
        self.pieces.is_empty()
    }

    pub fn area(&self) -> f64 {
        self.borders().map(signed_area).sum()
    }

    pub fn bounds(&self) -> Rect {
        self.bounds
    }

    /// Whether anything is left of a piece when its borders move in by the circle's radius.
    pub fn holds_circle(&self, diameter: f64) -> bool {
        let inwards = OutlineStyle::new(-diameter / 2.0).line_join(LineJoin::Round(ARC_STEP));
        self.pieces.iter().any(|piece| !piece.outline(&inwards).is_empty())
    }

    /// Its connected pieces. Two that meet in a point only are separate.
    pub fn pieces(&self) -> impl Iterator<Item = Region> + '_ {
        self.pieces.iter().map(|piece| Self::of(vec![piece.clone()]))
    }

    /// The corners of each border: anticlockwise round a piece, clockwise round a hole.
    pub fn borders(&self) -> impl Iterator<Item = &[Point]> {
        self.pieces.iter().flatten().map(Vec::as_slice)
    }

    /// The borders of its holes.
    pub fn holes(&self) -> impl Iterator<Item = &[Point]> {
        self.pieces.iter().flat_map(|piece| &piece[1..]).map(Vec::as_slice)
    }

    pub fn edges(&self) -> impl Iterator<Item = Segment> + '_ {
        self.borders().flat_map(edges)
    }

    /// The parts of a segment that lie in it, as distances from the segment's start.
    pub fn spans_of(&self, line: &Segment) -> Vec<Span> {
        let direction = line.direction();
        let mut crossings = Vec::new();
        for edge in self.edges() {
            let (from, to) = (minus(edge.from, line.from), minus(edge.to, line.from));
            let (before, after) = (cross(direction, from), cross(direction, to));
            if (before > 0.0) != (after > 0.0) {
                let share = before / (before - after);
                crossings.push(dot(direction, from) + share * dot(direction, minus(to, from)));
            }
        }
        crossings.sort_by(f64::total_cmp);
        let whole = Span::new(0.0, line.length());
        crossings.chunks_exact(2).filter_map(|pair| whole.overlap(Span::new(pair[0], pair[1]))).collect()
    }
}

fn clip<'a, 'b>(
    subject: impl IntoIterator<Item = &'a [Point]>,
    other: impl IntoIterator<Item = &'b [Point]>,
    rule: OverlayRule,
) -> Region {
    let mut overlay = Overlay::<i64>::new(32);
    for path in subject {
        overlay.add_path_iter(path.iter().map(to_grid), ShapeType::Subject);
    }
    for path in other {
        overlay.add_path_iter(path.iter().map(to_grid), ShapeType::Clip);
    }
    let mut pieces = Vec::new();
    for piece in overlay.overlay(rule, FillRule::Positive) {
        pieces.push(piece.iter().map(|border| border.iter().map(from_grid).collect()).collect());
    }
    Region::of(pieces)
}

fn to_grid(point: &Point) -> IntPoint<i64> {
    let [x, y] = point.map(|metres| (metres.clamp(-FARTHEST, FARTHEST) * STEPS_PER_METRE).round() as i64);
    IntPoint::new(x, y)
}

fn from_grid(point: &IntPoint<i64>) -> Point {
    [point.x as f64 / STEPS_PER_METRE, point.y as f64 / STEPS_PER_METRE]
}
