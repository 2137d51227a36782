//! The parts of a building's plan: rooms, walls and openings.

use serde::{Deserialize, Serialize};

use super::{Point, Style};
use crate::Text;
use crate::optional_fields::optional_fields;

/// The mitre of a sharp corner reaches at most so many thicknesses along its walls.
const LONGEST_MITRE: f64 = 3.0;

optional_fields! {
    /// A room or a field. The host fits its label inside: smaller, turned, or without its last lines. Where not even
    /// the first line fits, that stands outside with a leader, or in a key under a number.
    pub struct Area {
        /// Its corners; the last is joined to the first.
        pub points: Vec<Point>,
        /// Colours it by the drawing's `area_scale`.
        pub value: Option<f64>,
        /// Its look if it has no value. The hatch of a heated floor shows in either case.
        pub style: Style,
        /// Short lines, the most important first. The first names it.
        pub label: Vec<Text>,
        /// Further lines, written only where there is room to spare.
        pub details: Vec<Text>,
    }
}

impl Area {
    /// With no value and no label yet.
    pub fn new(points: impl IntoIterator<Item = Point>, style: Style) -> Self {
        Self { points: points.into_iter().collect(), style, ..Self::default() }
    }
}

/// How an opening is drawn.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum OpeningSymbol {
    /// A pane in the wall, in the colour of [`Style::Glass`].
    #[default]
    Window,
    /// A leaf that is hinged at `from`, with its swing into the room.
    Door,
    /// Two leaves, with their swings.
    DoubleDoor,
    /// A leaf in the wall, with a dashed outline in the room where it lifts to.
    Gate,
}

/// A gap in a wall. Looking from `from` to `to`, the room is on the left and the wall on the right.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Opening {
    /// One end, on the room's face of the wall.
    pub from: Point,
    /// The other end.
    pub to: Point,
    /// Of the wall.
    pub thickness: f64,
    /// What fills the gap.
    #[serde(default)]
    pub symbol: OpeningSymbol,
}

impl Opening {
    /// Of the gap: `from`, `to`, and then the two on the wall's far face.
    pub fn corners(&self) -> [Point; 4] {
        let along = direction(self.from, self.to);
        let far = |point| moved(point, along, 0.0, self.thickness);
        [self.from, self.to, far(self.to), far(self.from)]
    }
}

/// The wall outside each edge of an anticlockwise outline. Each is mitred to meet the next.
pub fn wall_outlines(outline: &[Point], thickness: f64) -> Vec<[Point; 4]> {
    let corner = |at: usize| outline[at % outline.len()];
    let mut walls = Vec::new();
    for edge in 0..outline.len() {
        let [before, from, to, after] = [edge + outline.len() - 1, edge, edge + 1, edge + 2].map(corner);
        let along = direction(from, to);
        let start = moved(from, along, -thickness * mitre(direction(before, from), along), thickness);
        let end = moved(to, along, thickness * mitre(along, direction(to, after)), thickness);
        walls.push([to, from, start, end]);
    }
    walls
}

/// By how many thicknesses a wall's far face is longer at a corner: the tangent of half the turn.
fn mitre(before: Point, after: Point) -> f64 {
    let turn = (before[0] * after[1] - before[1] * after[0]).atan2(before[0] * after[0] + before[1] * after[1]);
    (turn / 2.0).tan().clamp(-LONGEST_MITRE, LONGEST_MITRE)
}

/// Of length 1. Between equal points it is along x.
fn direction(from: Point, to: Point) -> Point {
    let (sin, cos) = (to[1] - from[1]).atan2(to[0] - from[0]).sin_cos();
    [cos, sin]
}

fn moved([x, y]: Point, along: Point, forward: f64, right: f64) -> Point {
    [x + along[0] * forward + along[1] * right, y + along[1] * forward - along[0] * right]
}

#[cfg(test)]
mod tests {
    use super::*;

    fn rounded(corners: [Point; 4]) -> [Point; 4] {
        corners.map(|corner| corner.map(|value| (value * 1e6).round() / 1e6))
    }

    #[test]
    fn walls_meet_in_outer_and_inner_corners() {
        let outline = [[0.0, 0.0], [4.0, 0.0], [4.0, 2.0], [2.0, 2.0], [2.0, 4.0], [0.0, 4.0]];
        let walls = wall_outlines(&outline, 0.5);
        assert_eq!(rounded(walls[0]), [[4.0, 0.0], [0.0, 0.0], [-0.5, -0.5], [4.5, -0.5]]);
        assert_eq!(rounded(walls[2]), [[2.0, 2.0], [4.0, 2.0], [4.5, 2.5], [2.5, 2.5]]);
    }

    #[test]
    fn an_opening_lies_to_the_right_of_its_ends() {
        let opening = Opening { from: [1.0, 0.0], to: [2.0, 0.0], thickness: 0.4, symbol: OpeningSymbol::Door };
        assert_eq!(rounded(opening.corners()), [[1.0, 0.0], [2.0, 0.0], [2.0, -0.4], [1.0, -0.4]]);
    }
}
