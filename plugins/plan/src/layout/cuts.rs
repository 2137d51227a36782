//! The rectangles that are cut out of a room: its notches, and its keep-outs that are not in the room.

use heatsheet_building::shape::{Rect, SLIP};
use heatsheet_plugin::Column;
use heatsheet_plugin::prelude::*;

use super::corners::{crossing, turning_points};
use super::position::Position;
use super::tables::{KeepOutRow, Notch, NotchAt};
use super::typed::Typed;
use super::values::tidy;
use crate::finding::Findings;
use crate::geometry::Region;

/// Of one room. Finding the one at fault takes the square of their number.
const MOST_CUTS: usize = 500;

pub struct Cut {
    /// In the plan's coordinates.
    rect: Rect,
    /// The cell that says where it is.
    cell: Place,
}

/// A room from which something is to be cut.
pub struct Cutting<'a> {
    pub title: &'a str,
    pub bounds: Rect,
}

/// What keeps the rest from being a room in its box.
#[derive(Clone, Copy, PartialEq)]
enum Flaw {
    WholeSide,
    Split,
    Hole,
}

impl Cutting<'_> {
    /// None after an error in the notch, or in the room that it goes around.
    pub fn notch(
        &self,
        notch: &Row<Notch>,
        typed: &Typed,
        positions: &[Option<Position>],
        findings: &mut Findings,
    ) -> Option<Cut> {
        let Some(row) = typed.row_named(&notch.around) else { return self.measured_notch(notch, findings) };
        let cell = notch.at(Notch::AROUND);
        let reason = text!("idle.wins", winner = Notch::AROUND.label(), cell = cell.clone());
        findings.idle(notch, &[Notch::AT, Notch::LENGTH, Notch::WIDTH, Notch::OFFSET], Notch::AROUND, &reason);
        let other = &typed.rooms[row];
        if other.id == notch.room {
            findings.error(cell, text!("layout.around-itself", room = self.title));
            return None;
        }
        if !typed.is_placed(other) {
            findings.error(cell, text!("layout.around-not-placed", room = self.title, other = other.title()));
            return None;
        }
        let rect = positions[row].as_ref()?.bounds.grown([typed.project.partition_thickness; 2]);
        Some(Cut { rect, cell })
    }

    fn measured_notch(&self, notch: &Row<Notch>, findings: &mut Findings) -> Option<Cut> {
        for column in [Notch::AT, Notch::LENGTH, Notch::WIDTH].into_iter().filter(|&column| !notch.is_typed(column)) {
            let text = text!("layout.notch-lacks", room = self.title, column = column.label());
            findings.error(notch.at(column), text);
        }
        let (ends, size) = (notch.at?.ends(), [notch.length?, notch.width?]);
        if !ends.contains(&End::Between) {
            findings.idle(notch, &[Notch::OFFSET], Notch::AT, &text!("layout.notch-in-corner"));
        }
        let Rect { min, max } = self.bounds;
        let start = [0, 1].map(|axis| match (ends[axis], notch.offset) {
            (End::Low, _) => min[axis],
            (End::High, _) => max[axis] - size[axis],
            (End::Between, Some(offset)) => min[axis] + offset,
            (End::Between, None) => self.bounds.centre()[axis] - size[axis] / 2.0,
        });
        let rect = Rect { min: start, max: [start[0] + size[0], start[1] + size[1]] };
        let Some(axis) = (0..2).find(|&axis| ends[axis] == End::Between && notch.offset.is_some()) else {
            return Some(Cut { rect, cell: notch.at(self.telling_size(size, [Notch::LENGTH, Notch::WIDTH])) });
        };
        let cell = notch.at(Notch::OFFSET);
        if rect.min[axis] < max[axis] - SLIP && rect.max[axis] > max[axis] + SLIP {
            let excess = Text::rounded(rect.max[axis] - max[axis], "m", 2);
            findings.warn(cell.clone(), text!("layout.notch-sticks-out", room = self.title, excess = excess));
        }
        Some(Cut { rect, cell })
    }

    /// Of a length and a width, the one that takes the larger share of the room's.
    fn telling_size<T>(&self, size: Point, columns: [Column<T>; 2]) -> Column<T> {
        let [length, width] = self.bounds.size();
        columns[usize::from(size[1] / width > size[0] / length)]
    }

    /// None after an error in the row.
    pub fn keep_out(&self, row: &Row<KeepOutRow>, findings: &mut Findings) -> Option<Cut> {
        let (places, sizes) = ([KeepOutRow::X, KeepOutRow::Y], [KeepOutRow::LENGTH, KeepOutRow::WIDTH]);
        for column in places.into_iter().chain(sizes).filter(|&column| !row.is_typed(column)) {
            findings.error(row.at(column), text!("input.required", column = column.label()));
        }
        let (start, size) = ([row.x?, row.y?], [row.length?, row.width?]);
        let room_size = self.bounds.size();
        if let Some(axis) = (0..2).find(|&axis| start[axis] + size[axis] > room_size[axis] + SLIP) {
            let column = if start[axis] >= room_size[axis] { places[axis] } else { sizes[axis] };
            let [reach, size] = [start[axis] + size[axis], room_size[axis]].map(|length| Text::rounded(length, "m", 2));
            findings.error(row.at(column), text!("scene.part-beyond-room", reach = reach, size = size));
            return None;
        }
        let min = [0, 1].map(|axis| self.bounds.min[axis] + start[axis]);
        let rect = Rect { min, max: [min[0] + size[0], min[1] + size[1]] };
        Some(Cut { rect, cell: row.at(self.telling_size(size, sizes)) })
    }

    /// What the cuts leave of an outline. None after an error.
    pub fn apply(&self, outline: Vec<Point>, cuts: &[Cut], findings: &mut Findings) -> Option<Vec<Point>> {
        let Some(last) = cuts.last() else { return Some(outline) };
        if cuts.len() > MOST_CUTS {
            findings.error(last.cell.clone(), text!("layout.too-many-cuts", room = self.title, limit = MOST_CUTS));
            return None;
        }
        let missing: Vec<&Cut> = cuts.iter().filter(|cut| cut.rect.gap_to(&self.bounds) > -SLIP).collect();
        for cut in &missing {
            findings.error(cut.cell.clone(), text!("layout.cut-misses", room = self.title));
        }
        let whole = Region::polygon(&outline);
        let parts: Vec<Region> = cuts.iter().map(|cut| Region::rect(&self.snapped(&cut.rect))).collect();
        let flaw = match self.as_outline(&whole.without(&parts)) {
            Ok(outline) => return missing.is_empty().then_some(outline),
            Err(flaw) => flaw,
        };
        // One cut may open the hole that another makes, so only the end result counts.
        let culprit = (0..cuts.len()).find(|&at| self.as_outline(&whole.without(&parts[..=at])) == Err(flaw));
        let text = match flaw {
            Flaw::WholeSide => text!("layout.cut-takes-side"),
            Flaw::Split => text!("layout.cut-splits"),
            Flaw::Hole => text!("layout.cut-makes-hole"),
        };
        let [length, width] = self.bounds.size().map(|size| Text::rounded(size, "m", 2));
        let text = text.with("room", self.title).with("length", length).with("width", width);
        findings.error(culprit.map_or(last, |at| &cuts[at]).cell.clone(), text);
        None
    }

    /// An edge that all but reaches a wall would leave a hair of the room, so it goes through the wall.
    fn snapped(&self, rect: &Rect) -> Rect {
        let mut rect = Rect { min: rect.min.map(tidy), max: rect.max.map(tidy) };
        for axis in 0..2 {
            if rect.min[axis] <= self.bounds.min[axis] + SLIP {
                rect.min[axis] = rect.min[axis].min(self.bounds.min[axis]);
            }
            if rect.max[axis] >= self.bounds.max[axis] - SLIP {
                rect.max[axis] = rect.max[axis].max(self.bounds.max[axis]);
            }
        }
        rect
    }

    fn as_outline(&self, rest: &Region) -> Result<Vec<Point>, Flaw> {
        if rest.pieces().count() > 1 {
            return Err(Flaw::Split);
        }
        if rest.holes().next().is_some() {
            return Err(Flaw::Hole);
        }
        let outline = turning_points(rest.borders().next().unwrap_or_default());
        let size = Rect::enclosing(outline.iter().copied()).size();
        if outline.len() < 3 || (0..2).any(|axis| size[axis] < self.bounds.size()[axis] - SLIP) {
            return Err(Flaw::WholeSide);
        }
        if crossing(&outline).is_some() { Err(Flaw::Split) } else { Ok(outline) }
    }
}

/// Where a notch lies along one axis.
#[derive(Clone, Copy, PartialEq)]
enum End {
    Low,
    Between,
    High,
}

impl NotchAt {
    /// Along x and y.
    fn ends(self) -> [End; 2] {
        match self {
            Self::North => [End::Between, End::High],
            Self::Northeast => [End::High, End::High],
            Self::East => [End::High, End::Between],
            Self::Southeast => [End::High, End::Low],
            Self::South => [End::Between, End::Low],
            Self::Southwest => [End::Low, End::Low],
            Self::West => [End::Low, End::Between],
            Self::Northwest => [End::Low, End::High],
        }
    }
}
