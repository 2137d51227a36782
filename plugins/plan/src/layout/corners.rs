//! A room that is typed corner by corner.

use heatsheet_building::shape::{Rect, SLIP};
use heatsheet_plugin::prelude::*;

use super::tables::{Corner, Notch, RoomRow, SIZE_COLUMNS};
use super::typed::Typed;
use super::values::{LEAST_SIZE, tidy};
use crate::finding::Findings;
use crate::geometry::{self, Index, Segment};

/// A simple polygon, in the coordinates in which it was typed.
pub struct Polygon {
    corners: Vec<Point>,
    pub bounds: Rect,
    /// The cells of its easternmost x and its northernmost y.
    pub size_cells: [Place; 2],
}

impl Polygon {
    /// None if the room has no corners, or they have an error.
    pub fn read(room: &Row<RoomRow>, typed: &Typed, findings: &mut Findings) -> Option<Self> {
        let typed_rows = typed.corners.of(&room.id);
        let first = typed_rows.first()?;
        let stands_alone = has_no_other_shape(room, first, typed, findings);
        let rows = without_repeats(typed_rows);
        let points: Vec<Point> = rows.iter().map(|row| row.point()).collect();
        let corners = turning_points(&points);
        if corners.len() < 3 {
            findings.error(first.at(Corner::ROOM), text!("layout.too-few-corners", room = room.title()));
            return None;
        }
        if let Some([one, other]) = crossing(&points) {
            let text = text!("layout.edges-cross", room = room.title(), other = rows[one].at(Corner::X));
            findings.error(rows[other].at(Corner::X), text);
            return None;
        }
        let bounds = Rect::enclosing(corners.iter().copied());
        let size_cells = [(0, Corner::X), (1, Corner::Y)].map(|(axis, column)| {
            typed_rows.iter().find(|row| row.point()[axis] >= bounds.max[axis]).unwrap_or(first).at(column)
        });
        if let Some(axis) = (0..2).find(|&axis| bounds.size()[axis] < LEAST_SIZE - SLIP) {
            let text = text!("layout.corners-too-close", room = room.title())
                .with("size", Text::rounded(bounds.size()[axis], "m", 2))
                .with("least", Text::quantity(LEAST_SIZE, "m"));
            findings.error(size_cells[axis].clone(), text);
            return None;
        }
        stands_alone.then_some(Self { corners, bounds, size_cells })
    }

    /// Its corners, anticlockwise, when the south-west corner of its box is at this point.
    pub fn moved_to(&self, [west, south]: Point) -> Vec<Point> {
        let [from_west, from_south] = self.bounds.min;
        let mut corners: Vec<Point> =
            self.corners.iter().map(|[x, y]| [x - from_west + west, y - from_south + south].map(tidy)).collect();
        if geometry::signed_area(&corners) < 0.0 {
            corners.reverse();
        }
        corners
    }
}

impl Corner {
    fn point(&self) -> Point {
        [self.x, self.y]
    }
}

/// Reports a length, a width or a notch beside the corners.
fn has_no_other_shape(room: &Row<RoomRow>, corner: &Row<Corner>, typed: &Typed, findings: &mut Findings) -> bool {
    let sizes: Vec<_> = SIZE_COLUMNS.into_iter().filter(|&column| room.is_typed(column)).collect();
    for &column in &sizes {
        let text = text!("layout.size-beside-corners", room = room.title(), column = column.label());
        findings.error(room.at(column), text.with("corners", corner.place()));
    }
    let notches = typed.notches.of(&room.id);
    for notch in notches {
        let text = text!("layout.notch-beside-corners", room = room.title(), corners = corner.place());
        findings.error(notch.at(Notch::ROOM), text);
    }
    sizes.is_empty() && notches.is_empty()
}

fn is_same(a: Point, b: Point) -> bool {
    Segment { from: a, to: b }.length() <= SLIP
}

/// Many people close a polygon by typing its first corner again.
fn without_repeats(rows: &[Row<Corner>]) -> Vec<&Row<Corner>> {
    let mut rows: Vec<&Row<Corner>> = rows.iter().collect();
    rows.dedup_by(|later, earlier| is_same(later.point(), earlier.point()));
    if let [first, .., last] = rows[..]
        && is_same(first.point(), last.point())
    {
        rows.pop();
    }
    rows
}

/// A closed path without the points at which it runs straight on. It starts at the westernmost of them, so that a
/// shape has one outline however it was typed.
pub fn turning_points(path: &[Point]) -> Vec<Point> {
    let Some(start) = (0..path.len()).min_by(|&a, &b| west_then_south(path[a], path[b])) else { return Vec::new() };
    let mut corners = vec![path[start]];
    for step in 1..path.len() {
        let (point, next) = (path[(start + step) % path.len()], path[(start + step + 1) % path.len()]);
        if (Segment { from: corners[corners.len() - 1], to: next }).distance_to(point) > SLIP {
            corners.push(point);
        }
    }
    if let [first, second, .., last] = corners[..]
        && (Segment { from: last, to: second }).distance_to(first) <= SLIP
    {
        corners.remove(0);
    }
    corners
}

fn west_then_south(a: Point, b: Point) -> std::cmp::Ordering {
    a[0].total_cmp(&b[0]).then(a[1].total_cmp(&b[1]))
}

/// The first two edges that cross or touch, by the corners at which they start.
pub fn crossing(corners: &[Point]) -> Option<[usize; 2]> {
    let edges: Vec<Segment> = geometry::edges(corners).collect();
    let index = Index::flat(edges.iter().map(Segment::bounds));
    for (later, edge) in edges.iter().enumerate() {
        for earlier in index.touching_flat(&edge.bounds().grown([SLIP; 2])).into_iter().filter(|&at| at < later) {
            let other = &edges[earlier];
            let clash = if earlier + 1 == later {
                doubles_back(other, edge)
            } else if earlier == 0 && later + 1 == edges.len() {
                doubles_back(edge, other)
            } else {
                meet(edge, other)
            };
            if clash {
                return Some([earlier, later]);
            }
        }
    }
    None
}

/// Of an edge and the one that follows it.
fn doubles_back(edge: &Segment, next: &Segment) -> bool {
    let turns_round = geometry::dot(edge.direction(), next.direction()) < 0.0;
    turns_round && (edge.distance_to(next.to) <= SLIP || next.distance_to(edge.from) <= SLIP)
}

fn meet(a: &Segment, b: &Segment) -> bool {
    (straddles(a, b) && straddles(b, a)) || ends_on(a, b) || ends_on(b, a)
}

fn straddles(edge: &Segment, line: &Segment) -> bool {
    line.across(edge.from) * line.across(edge.to) < 0.0
}

fn ends_on(edge: &Segment, other: &Segment) -> bool {
    other.distance_to(edge.from) <= SLIP || other.distance_to(edge.to) <= SLIP
}
