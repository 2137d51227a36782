//! Gathers a formula's parts and what it relies on, and writes it out again.

use super::calls::Spot;
use super::cells::Cells;
use super::headers;
use super::obstacle::Obstacle;
use super::range::Range;
use super::reliance::Reliance;
use super::usage::Usage;
use crate::carry::area::{Area, LAST_COLUMN, LAST_ROW, Shift};

/// Excel's limit, in characters.
const LONGEST: usize = 8192;

/// A formula as it is being rewritten.
#[derive(Default)]
pub struct Draft<'a> {
    /// Each reference with the text before it, and how far its cells move.
    pub references: Vec<(String, Cells, Shift)>,
    /// After the last reference.
    pub text: String,
    pub reliance: Reliance<'a>,
    /// The ranges that stand where one value is wanted. A name gives these to the formula that uses it.
    pub bare_ranges: Vec<Range<'a>>,
    /// As an array formula, it would show a reworded header in one of its cells.
    pub gives_header: bool,
}

impl<'a> Draft<'a> {
    /// Looks at what the formula does with a range, which it spells out or has by a name.
    pub fn add_range(&mut self, range: Range<'a>, spot: Spot<'_>) -> Result<(), Obstacle> {
        let usage = Usage::of(range, spot);
        if headers::is_read(&usage) {
            return Err(Obstacle::Headers);
        }
        if usage.depends_on_size() {
            return Err(Obstacle::Address(usage.function().to_owned()));
        }
        self.gives_header |= usage.argument.is_none()
            && usage.range.has_rows
            && range.placement.reworded_in(range.area).next().is_some();
        let reach = if usage.is_offset { Area::SHEET } else { range.area };
        self.reliance.headers.extend(range.placement.reworded_in(reach));
        if usage.is_for_one_value() && !self.bare_ranges.iter().any(|known| known.is_same(&usage.range)) {
            self.bare_ranges.push(usage.range);
        }
        Ok(())
    }

    pub fn finish(&self) -> Result<String, Obstacle> {
        if let Some(obstacle) = self.reliance.obstacle() {
            return Err(obstacle);
        }
        // A range that runs to the end of the sheet loses rows there as it moves down. All such ranges lose
        // as many, since SUMIFS and its kin want ranges of one size.
        let open_ended = self.references.iter().filter(|(_, cells, _)| cells.area().bottom == LAST_ROW);
        let rows_lost = open_ended.map(|(.., shift)| shift.down.max(0) as u32).max().unwrap_or(0);
        let mut formula = String::new();
        for (before, cells, shift) in &self.references {
            let moved = cut_short(cells.area(), rows_lost, *shift).and_then(|area| area.shifted(*shift));
            let moved = moved.ok_or_else(|| Obstacle::Parted(cells.to_string()))?;
            formula.push_str(before);
            formula.push_str(&cells.pointed_at(moved).to_string());
        }
        formula.push_str(&self.text);
        if formula.encode_utf16().count() > LONGEST { Err(Obstacle::Unusual) } else { Ok(formula) }
    }
}

/// Without the blank rows and columns that fall off the sheet's end. `None` if nothing is left.
fn cut_short(mut area: Area, rows_lost: u32, shift: Shift) -> Option<Area> {
    if area.bottom == LAST_ROW {
        area.bottom = area.bottom.checked_sub(rows_lost)?;
    }
    if area.right == LAST_COLUMN {
        area.right = area.right.checked_sub(shift.right.max(0) as u32)?;
    }
    (area.top <= area.bottom && area.left <= area.right).then_some(area)
}
