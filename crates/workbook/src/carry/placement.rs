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
    /// Headers whose text changes, and blank cells that become headers.
    pub reworded: Vec<Position>,
    /// The format that the template has for these cells, which the user's own is laid over.
    pub formats: Vec<(Area, Format)>,
    /// A form's value that is merged over several items is written again at each of these new positions.
    pub repeated: Vec<(Position, Position)>,
    /// The new sheet's columns whose width and format the template sets; none on the user's own sheet.
    pub template_columns: BTreeSet<u32>,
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
        let (mut common, mut covered) = (None, 0);
        for (piece, shift) in &self.pieces {
            let Some(overlap) = piece.overlap(area) else { continue };
            if *common.get_or_insert(*shift) != *shift {
                return None;
            }
            covered += overlap.size();
        }
        common.filter(|_| covered == area.size())
    }

    pub fn moved(&self, area: &Area) -> Option<Area> {
        area.shifted(self.shift_of(area)?)
    }

    pub fn position(&self, old: Position) -> Option<Position> {
        self.shift_of(&Area::cell(old))?.apply(old)
    }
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
