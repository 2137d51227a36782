//! The borders of a shape that is made of rectangles.

use std::collections::HashMap;

use heatsheet_plugin::figure::Point;

use super::rect::Rect;

/// The corners of each border of a set of cells that share whole edges, as [`Rect::without`] gives them.
///
/// A border has the cells on its left: an outer one runs anticlockwise, and that of a hole clockwise.
pub fn outlines(cells: &[Rect]) -> Vec<Vec<Point>> {
    let mut edges = BorderEdges::default();
    for corners in cells.iter().map(Rect::anticlockwise) {
        for index in 0..4 {
            edges.add(corners[index], corners[(index + 1) % 4]);
        }
    }
    let mut borders = Vec::new();
    for start in cells.iter().flat_map(Rect::anticlockwise) {
        let path = edges.take_path_from(start);
        if !path.is_empty() {
            borders.push(turning_points(&path));
        }
    }
    borders
}

/// The ends of the edges that start at each point. Cells share their coordinates exactly, so the bits serve as a key.
#[derive(Default)]
struct BorderEdges(HashMap<[u64; 2], Vec<Point>>);

impl BorderEdges {
    fn ends_from(&mut self, start: Point) -> &mut Vec<Point> {
        self.0.entry(start.map(f64::to_bits)).or_default()
    }

    /// An edge that two cells share runs once each way and is no border, so the second cancels the first.
    fn add(&mut self, from: Point, to: Point) {
        let backwards = self.ends_from(to);
        if let Some(position) = backwards.iter().position(|&end| end == from) {
            backwards.remove(position);
        } else {
            self.ends_from(from).push(to);
        }
    }

    /// Follows edges, and uses them up, until none leads on. That is back at the start.
    fn take_path_from(&mut self, start: Point) -> Vec<Point> {
        let mut path = Vec::new();
        let mut at = start;
        while let Some(next) = self.ends_from(at).pop() {
            path.push(next);
            at = next;
        }
        path
    }
}

/// A closed path without the points at which it runs straight on.
fn turning_points(path: &[Point]) -> Vec<Point> {
    let mut corners = Vec::new();
    for (index, &point) in path.iter().enumerate() {
        let before = path[(index + path.len() - 1) % path.len()];
        let after = path[(index + 1) % path.len()];
        if before[0] != after[0] && before[1] != after[1] {
            corners.push(point);
        }
    }
    corners
}
