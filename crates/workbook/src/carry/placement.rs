//! Where the cells of one of the job's sheets go.

use std::collections::BTreeSet;

use rust_xlsxwriter::Format;

use super::area::{Area, Position, Shift};

/// Positions are those in the job, unless said otherwise.
#[derive(Default)]
pub struct Placement {
    /// Of the sheet in the new workbook.
    pub name: String,
    /// Parts that each move in one piece. They do not overlap.
    pieces: Vec<(Area, Shift)>,
    /// Cells that the template prints anew, such as headers and tips.
    pub printed: BTreeSet<Position>,
    /// Rows of a form that the template prints anew as a whole, such as headings. Only references follow them.
    reprinted: Vec<(Area, Shift)>,
    pub reworded: Vec<Rewording>,
    /// The format that the template has for these cells, which the user's own is laid over.
    pub formats: Vec<(Area, Format)>,
    /// A form's value that is merged over several items is written again at each of these new positions.
    pub repeated: Vec<(Position, Position)>,
    /// The new sheet's columns whose width and format the template sets; none on the user's own sheet.
    pub template_columns: BTreeSet<u32>,
}

/// A header whose text changes, or a blank cell that becomes a header.
#[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Rewording {
    pub at: Position,
    pub old: String,
    pub new: String,
}

impl Placement {
    /// For a sheet that moves as a whole.
    pub fn whole(name: &str, shift: Shift) -> Self {
        Self { pieces: vec![(Area::SHEET, shift)], ..Self::in_pieces(name) }
    }

    /// For a sheet whose parts are added one by one.
    pub fn in_pieces(name: &str) -> Self {
        Self { name: name.to_owned(), ..Self::default() }
    }

    /// Moves `area` so that it starts at `to`.
    pub fn add(&mut self, area: Area, to: Position) {
        self.pieces.push((area, Shift::between((area.top, area.left), to)));
    }

    /// The template prints this row anew, in the row `to`.
    pub fn add_reprinted(&mut self, row: u32, to: u32) {
        self.reprinted.push((Area::rows(row, row), Shift::between((row, 0), (to, 0))));
    }

    /// The template prints `new` in place of the cell, which says `old`.
    pub fn print(&mut self, at: Position, old: &str, new: String) {
        self.printed.insert(at);
        if old != new {
            self.reworded.push(Rewording { at, old: old.to_owned(), new });
        }
    }

    pub fn reworded_in(&self, area: Area) -> impl Iterator<Item = &Rewording> {
        self.reworded.iter().filter(move |header| area.contains(header.at))
    }

    /// Whether the sheet is the user's own, with nothing of a template on it.
    pub fn is_own(&self) -> bool {
        self.template_columns.is_empty()
    }

    /// Whether all cells keep their neighbours.
    pub fn is_whole(&self) -> bool {
        matches!(self.pieces[..], [(Area::SHEET, _)])
    }

    /// How far the cells of an area move; `None` if they part, or if some have no place.
    pub fn shift_of(&self, area: &Area) -> Option<Shift> {
        common_shift(self.pieces.iter(), area)
    }

    /// The same for a formula's range, which may take in rows that are printed anew.
    pub fn shift_of_reference(&self, area: &Area) -> Option<Shift> {
        common_shift(self.pieces.iter().chain(&self.reprinted), area)
    }

    pub fn moved(&self, area: &Area) -> Option<Area> {
        area.shifted(self.shift_of(area)?)
    }

    pub fn position(&self, old: Position) -> Option<Position> {
        self.shift_of(&Area::cell(old))?.apply(old)
    }
}

fn common_shift<'a>(pieces: impl Iterator<Item = &'a (Area, Shift)>, area: &Area) -> Option<Shift> {
    let (mut common, mut covered) = (None, 0);
    for (piece, shift) in pieces {
        let Some(overlap) = piece.overlap(area) else { continue };
        if *common.get_or_insert(*shift) != *shift {
            return None;
        }
        covered += overlap.size();
    }
    common.filter(|_| covered == area.size())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_area_moves_only_if_all_its_cells_move_alike() {
        let mut placement = Placement::in_pieces("Project");
        for (old, new) in [(0, 4), (1, 5), (2, 9), (4, 11)] {
            placement.add(Area::rows(old, old), (new, 0));
        }
        assert_eq!(placement.moved(&Area::rows(0, 1)), Some(Area::rows(4, 5)));
        assert_eq!(placement.moved(&Area::rows(1, 2)), None, "they part");
        assert_eq!(placement.moved(&Area::rows(2, 4)), None, "row 3 has no place");
        assert_eq!(placement.position((4, 7)), Some((11, 7)));
    }
}
