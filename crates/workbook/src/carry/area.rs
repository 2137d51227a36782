//! Rectangles of cells, and how far they move. Positions count from 0.

use crate::read::grid::Region;
use crate::read::limits::{GRID_COLUMNS, GRID_ROWS};

pub const LAST_ROW: u32 = GRID_ROWS - 1;
pub const LAST_COLUMN: u32 = GRID_COLUMNS - 1;

/// A cell's row and column.
pub type Position = (u32, u32);

/// All four edges belong to it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Area {
    pub top: u32,
    pub left: u32,
    pub bottom: u32,
    pub right: u32,
}

impl Area {
    pub const SHEET: Self = Self::rows(0, LAST_ROW);

    pub const fn rows(top: u32, bottom: u32) -> Self {
        Self { top, left: 0, bottom, right: LAST_COLUMN }
    }

    pub fn cell((row, column): Position) -> Self {
        Self { top: row, left: column, bottom: row, right: column }
    }

    pub fn contains(&self, (row, column): Position) -> bool {
        (self.top..=self.bottom).contains(&row) && (self.left..=self.right).contains(&column)
    }

    /// The number of its cells.
    pub fn size(&self) -> u64 {
        (u64::from(self.bottom - self.top) + 1) * (u64::from(self.right - self.left) + 1)
    }

    /// The cells that are in both.
    pub fn overlap(&self, other: &Self) -> Option<Self> {
        let (top, left) = (self.top.max(other.top), self.left.max(other.left));
        let (bottom, right) = (self.bottom.min(other.bottom), self.right.min(other.right));
        (top <= bottom && left <= right).then_some(Self { top, left, bottom, right })
    }

    /// `None` if a part of it would leave the sheet.
    pub fn shifted(&self, shift: Shift) -> Option<Self> {
        let (top, left) = shift.apply((self.top, self.left))?;
        let (bottom, right) = shift.apply((self.bottom, self.right))?;
        Some(Self { top, left, bottom, right })
    }
}

impl From<&Region> for Area {
    fn from(&Region { top, left, bottom, right }: &Region) -> Self {
        Self { top, left, bottom, right }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Shift {
    pub down: i64,
    pub right: i64,
}

impl Shift {
    pub fn between(from: Position, to: Position) -> Self {
        Self { down: i64::from(to.0) - i64::from(from.0), right: i64::from(to.1) - i64::from(from.1) }
    }

    /// `None` if the cell would leave the sheet.
    pub fn apply(self, (row, column): Position) -> Option<Position> {
        let row = u32::try_from(i64::from(row) + self.down).ok()?;
        let column = u32::try_from(i64::from(column) + self.right).ok()?;
        (row <= LAST_ROW && column <= LAST_COLUMN).then_some((row, column))
    }
}
