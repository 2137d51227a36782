//! A room's floor plan: its box, less the parts that are not in the room.

use heatsheet_plugin::prelude::*;

use super::tables::KeepOutKind;
use super::{KeepOut, Rect, RoomRow, metres};

/// What typed geometry may be out by, in m.
pub const SLIP: f64 = 0.001;
const MOST_KEEP_OUTS: usize = 200;

#[derive(Clone, Debug)]
pub struct Plan {
    pub bounds: Rect,
    pub outside: Vec<Rect>,
    pub obstacles: Vec<Rect>,
    /// Rectangles that together make up the floor.
    pub cells: Vec<Rect>,
    pub area: f64,
}

impl Plan {
    /// `None` if the room is not a box.
    pub fn read(room: &Row<RoomRow>, keep_out: &[Row<KeepOut>], out: &mut Output) -> Result<Option<Self>, Problem> {
        let Some(size) = room.size() else { return Ok(None) };
        if let Some(last) = keep_out.last() {
            last.limit_work("room", text!("scene.keep-outs"), keep_out.len() as f64, MOST_KEEP_OUTS)?;
        }
        let of_kind = |kind| keep_out.iter().filter(move |part| part.kind == kind);
        let outside: Vec<_> = of_kind(KeepOutKind::Outside).collect();
        let mut errors: Vec<Problem> = keep_out.iter().flat_map(|part| beyond_the_walls(part, size)).collect();
        errors.extend(outside.iter().enumerate().filter_map(|(count, part)| {
            let other = outside[..count].iter().find(|other| other.rect().gap_to(&part.rect()) < -SLIP)?;
            Some(Problem::at(part.place(), text!("scene.parts-overlap", other = other.place())))
        }));
        let bounds = Rect { min: [0.0; 2], max: size };
        let holes: Vec<Rect> = outside.iter().map(|part| part.rect()).collect();
        let cells = bounds.without(&holes);
        if let Some(last) = outside.last().filter(|_| cells.is_empty() && errors.is_empty()) {
            errors.push(Problem::at(last.place(), text!("scene.no-floor", room = room.title())));
        }
        out.require(errors.into_iter().map(Some))?;
        let obstacles = of_kind(KeepOutKind::Obstacle).map(|part| part.rect()).collect();
        Ok(Some(Self { bounds, outside: holes, obstacles, area: cells.iter().map(Rect::area).sum(), cells }))
    }

    pub fn size(&self) -> Point {
        self.bounds.max
    }

    /// True if the point is in one of the parts that are not in the room.
    pub fn cuts_off(&self, point: Point) -> bool {
        self.outside.iter().any(|part| part.holds(point, SLIP))
    }
}

fn beyond_the_walls(part: &Row<KeepOut>, size: Point) -> impl Iterator<Item = Problem> {
    let Rect { min, max } = part.rect();
    [0, 1].into_iter().filter(move |&axis| max[axis] > size[axis] + SLIP).map(move |axis| {
        let column = if min[axis] >= size[axis] { ["x", "y"] } else { ["length", "width"] }[axis];
        part.error(column, text!("scene.part-beyond-room", reach = metres(max[axis]), size = metres(size[axis])))
    })
}
