//! A room's floor plan, and the checks on the rows that give it.

use heatsheet_plugin::prelude::*;

use super::keep_out::{KeepOut, KeepOutKind};
use super::rect::Rect;

/// What typed geometry may be out by, in m.
pub const SLIP: f64 = 0.001;
/// In one room. The floor's cells grow with the square of their number.
const MOST_KEEP_OUTS: usize = 200;

/// The floor of a box, an L, a T, a U, or any other shape with its walls along x and y.
#[derive(Clone, Debug)]
pub struct Plan {
    /// The room's box, with its south-west corner at the origin.
    pub bounds: Rect,
    /// The parts of the box that are not in the room.
    pub outside: Vec<Rect>,
    /// What takes up part of the ceiling. The floor below it is still in the room.
    pub obstacles: Vec<Rect>,
    /// Rectangles that together make up the floor. Neighbours share whole edges.
    pub cells: Vec<Rect>,
    /// Of the floor, in m².
    pub area: f64,
}

impl Plan {
    /// A box of `size` along x and y. Nothing is checked: parts may overlap, or reach beyond the box.
    pub fn new(size: Point, outside: Vec<Rect>, obstacles: Vec<Rect>) -> Self {
        let bounds = Rect { min: [0.0; 2], max: size };
        let cells = bounds.without(&outside);
        let area = cells.iter().map(Rect::area).sum();
        Self { bounds, outside, obstacles, cells, area }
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

    /// Of the box, along x and y.
    pub fn size(&self) -> Point {
        self.bounds.max
    }

    /// True if the point is in one of the parts that are not in the room, by more than [`SLIP`].
    pub fn cuts_off(&self, point: Point) -> bool {
        self.outside.iter().any(|part| part.holds(point, SLIP))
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
