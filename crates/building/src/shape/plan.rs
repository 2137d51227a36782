//! A room's floor plan, and the checks on the rows that give it.

use heatsheet_plugin::prelude::*;

use super::keep_out::{KeepOut, KeepOutKind};
use super::outline::outlines;
use super::polygon::{Strips, encloses, walls_round};
use super::rect::Rect;
use super::wall::Wall;

/// What typed geometry may be out by, in m.
pub const SLIP: f64 = 0.001;
/// In one room. The floor's cells grow with the square of their number.
const MOST_KEEP_OUTS: usize = 200;

/// The floor of a box, an L, a T, a U, or any other shape.
#[derive(Clone, Debug)]
pub struct Plan {
    /// The room's box, with its south-west corner at the origin.
    pub bounds: Rect,
    /// The parts of the box that are not in the room.
    pub outside: Vec<Rect>,
    /// What takes up part of the ceiling. The floor below it is still in the room.
    pub obstacles: Vec<Rect>,
    /// Rectangles that together make up the floor. Under an oblique wall they are steps, as is `outside`.
    pub cells: Vec<Rect>,
    /// Of the floor, in m².
    pub area: f64,
    /// All the true walls, anticlockwise, if one of them is oblique.
    pub polygon: Option<Vec<Wall>>,
}

impl Plan {
    /// A box of `size` along x and y. Nothing is checked: parts may overlap, or reach beyond the box.
    pub fn new(size: Point, outside: Vec<Rect>, obstacles: Vec<Rect>) -> Self {
        let bounds = Rect { min: [0.0; 2], max: size };
        let cells = bounds.without(&outside);
        let area = cells.iter().map(Rect::area).sum();
        Self { bounds, outside, obstacles, cells, area, polygon: None }
    }

    /// From one room's rows of [`KeepOut`]; `title` is what messages call the room.
    ///
    /// Reports each row that reaches beyond the box, each missing part that overlaps an earlier one, and a room that
    /// has no floor left.
    pub fn read(title: &str, size: Point, keep_out: &[Row<KeepOut>], out: &mut Output) -> Result<Self, Problem> {
        if let Some(last) = keep_out.last() {
            last.limit_work(KeepOut::ROOM, text!("scene.keep-outs"), keep_out.len() as f64, MOST_KEEP_OUTS)?;
        }
        let (outside, obstacles): (Vec<_>, Vec<_>) =
            keep_out.iter().partition(|part| part.kind == KeepOutKind::Outside);
        let plan = Self::new(size, rects(&outside), rects(&obstacles));

        let mut errors: Vec<Problem> = keep_out.iter().flat_map(|part| beyond_the_walls(part, size)).collect();
        errors.extend(overlaps(&outside));
        if errors.is_empty()
            && plan.cells.is_empty()
            && let Some(last) = outside.last()
        {
            errors.push(Problem::at(last.place(), text!("scene.no-floor", room = title)));
        }
        out.require(errors.into_iter().map(Some))?;
        Ok(plan)
    }

    /// From the corners of a room that fills its box of `size`, and the obstacles on its ceiling.
    ///
    /// Reports each obstacle that reaches beyond the box.
    pub fn of_polygon(
        corners: &[Point],
        size: Point,
        obstacles: &[Row<KeepOut>],
        out: &mut Output,
    ) -> Result<Self, Problem> {
        let Self { bounds, obstacles, .. } = Self::read("", size, obstacles, out)?;
        let walls: Vec<Wall> = walls_round(corners).collect();
        let Strips { inside: cells, outside } = Strips::new(&walls, &bounds);
        let area = cells.iter().map(Rect::area).sum();
        Ok(Self { bounds, outside, obstacles, cells, area, polygon: Some(walls) })
    }

    /// The corners of each border, which has the room on its left.
    pub fn borders(&self) -> Vec<Vec<Point>> {
        match &self.polygon {
            Some(walls) => vec![walls.iter().map(|wall| wall.from).collect()],
            None => outlines(&self.cells),
        }
    }

    /// Of the box, along x and y.
    pub fn size(&self) -> Point {
        self.bounds.max
    }

    /// True if the point is in one of the parts that are not in the room, by more than [`SLIP`].
    pub fn cuts_off(&self, point: Point) -> bool {
        match &self.polygon {
            Some(walls) => {
                let is_on_a_wall = || walls.iter().any(|wall| wall.distance_to(point) <= SLIP);
                self.bounds.holds(point, -SLIP) && !encloses(walls, point) && !is_on_a_wall()
            }
            None => self.outside.iter().any(|part| part.holds(point, SLIP)),
        }
    }
}

fn rects(parts: &[&Row<KeepOut>]) -> Vec<Rect> {
    parts.iter().map(|part| part.rect()).collect()
}

/// An error for each axis along which the part leaves the box: at its place if it starts outside, else at its size.
fn beyond_the_walls(part: &Row<KeepOut>, size: Point) -> Vec<Problem> {
    let Rect { min, max } = part.rect();
    let mut errors = Vec::new();
    for (axis, place, extent) in [(0, KeepOut::X, KeepOut::LENGTH), (1, KeepOut::Y, KeepOut::WIDTH)] {
        if max[axis] > size[axis] + SLIP {
            let column = if min[axis] >= size[axis] { place } else { extent };
            let [reach, size] = [max[axis], size[axis]].map(|length| Text::rounded(length, "m", 2));
            errors.push(part.error(column, text!("scene.part-beyond-room", reach = reach, size = size)));
        }
    }
    errors
}

/// An error for each part that overlaps one before it.
fn overlaps(parts: &[&Row<KeepOut>]) -> Vec<Problem> {
    let mut errors = Vec::new();
    for (index, part) in parts.iter().enumerate() {
        if let Some(other) = parts[..index].iter().find(|other| other.rect().gap_to(&part.rect()) < -SLIP) {
            errors.push(Problem::at(part.place(), text!("scene.parts-overlap", other = other.place())));
        }
    }
    errors
}
