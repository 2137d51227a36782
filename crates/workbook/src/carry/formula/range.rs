//! Cells that a formula refers to, and how they move.

use crate::carry::area::{Area, Shift};
use crate::carry::placement::Placement;

#[derive(Clone, Copy)]
pub struct Range<'a> {
    /// Of its sheet.
    pub placement: &'a Placement,
    pub area: Area,
    pub shift: Shift,
    /// Whether it may have several rows. INDEX and OFFSET make that another matter than the area's size.
    pub has_rows: bool,
    pub has_columns: bool,
}

impl<'a> Range<'a> {
    pub fn new(placement: &'a Placement, area: Area, shift: Shift) -> Self {
        Self { placement, area, shift, has_rows: area.top < area.bottom, has_columns: area.left < area.right }
    }

    /// Whether another of its cells comes into the row or column of a formula that moves so far.
    pub fn slides_past(&self, formula: Shift) -> bool {
        (self.has_rows && self.shift.down != formula.down) || (self.has_columns && self.shift.right != formula.right)
    }

    pub fn is_same(&self, other: &Self) -> bool {
        self.placement.name == other.placement.name
            && (self.area, self.has_rows, self.has_columns) == (other.area, other.has_rows, other.has_columns)
    }
}
