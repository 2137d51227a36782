//! Copies the cells of one of the job's sheets to their new places.

use std::collections::HashMap;

use heatsheet_plugin::{Text, text};
use rust_xlsxwriter::{Format, Note, Worksheet};

use super::area::{Area, Position, Shift};
use super::formula::{Mover, Obstacle, Origin};
use super::placement::Placement;
use super::remarks::Remarks;
use super::saved_values::with_value;
use super::stored::{Content, Formula, StoredBook, StoredCell, Style};
use super::unit_formats::keeps_unit;
use crate::read::layout::cell_name;
use crate::read::limits::MAX_CELL_CHARACTERS;
use crate::write::file::Written;
use crate::write::fit::{clip, one_line};
use crate::write::look::Look;

/// On one sheet. Excel grows slow with more.
const MOST_NOTES: usize = 5_000;
/// Excel's limit, in characters.
const LONGEST_NOTE: usize = 10_000;
/// Enough of a formula to know it again in a message.
const LONGEST_QUOTE: usize = 120;
/// The errors that a formula can spell out.
const ERRORS: [&str; 7] = ["#DIV/0!", "#N/A", "#NAME?", "#NULL!", "#NUM!", "#REF!", "#VALUE!"];

pub struct Filler<'a> {
    pub stored: &'a StoredBook,
    pub mover: &'a Mover<'a>,
    pub look: &'a Look<'a>,
    pub remarks: &'a mut Remarks,
}

/// One of the job's sheets.
#[derive(Clone, Copy)]
pub struct Source<'a> {
    /// Its place in the job.
    pub index: usize,
    pub name: &'a str,
    pub placement: &'a Placement,
}

impl Filler<'_> {
    pub fn fill(&mut self, source: Source<'_>, sheet: &mut Worksheet) -> Written {
        let (placement, stored) = (source.placement, &self.stored.sheets[source.index]);
        let mut copier = Copier {
            filler: self,
            source,
            sheet,
            formats: HashMap::new(),
            notes: 0,
            array_cells_left: stored.cells.len() as u64,
        };
        for cell in stored.cells.iter().filter(|cell| !placement.printed.contains(&cell.at)) {
            match placement.position(cell.at) {
                Some(to) => copier.copy(cell, to)?,
                None if cell.is_filled() => copier.warn(cell, text!("carry.cell.no-room")),
                None => {}
            }
        }
        for &(from, to) in &placement.repeated {
            if let Some(cell) = stored.cell(from) {
                copier.copy(cell, to)?;
            }
        }
        Ok(())
    }
}

struct Copier<'a, 'b> {
    filler: &'a mut Filler<'b>,
    source: Source<'a>,
    sheet: &'a mut Worksheet,
    /// By the cell's style, the template's format beneath it, and whether the style's number format counts.
    formats: HashMap<(usize, Option<usize>, bool), Format>,
    notes: usize,
    /// Writing an array fills its whole area, so all arrays together may be no larger than the sheet was.
    array_cells_left: u64,
}

impl Copier<'_, '_> {
    fn warn(&mut self, cell: &StoredCell, text: Text) {
        self.filler.remarks.warn_at(self.source.name, cell.at, text);
    }

    fn copy(&mut self, cell: &StoredCell, to: Position) -> Written {
        if !cell.is_filled() && !self.keeps_blank(cell) {
            return Ok(());
        }
        let format = self.format(cell);
        match &cell.formula {
            None => {}
            Some(Formula::Unread) if self.filler.stored.has_values_only => {
                self.warn(cell, text!("carry.formula.unread"))
            }
            Some(formula) => match self.moved(formula, cell.at, to) {
                Ok((text, area)) => return self.put_formula(cell, &text, area, &format),
                Err(obstacle) => self.explain(cell, to, &obstacle)?,
            },
        }
        self.put_value(cell, to, &format)
    }

    /// On an input sheet, a blank cell is the template's unless it is coloured or its format is a unit.
    fn keeps_blank(&self, cell: &StoredCell) -> bool {
        let (placement, style) = (self.source.placement, self.filler.stored.styles.get(cell.style));
        placement.is_own() || style.is_some_and(|style| style.has_fill() || keeps_unit(style, cell.at, placement))
    }

    fn format(&mut self, cell: &StoredCell) -> Format {
        let (formats, general) = (&self.source.placement.formats, Style::default());
        let style = self.filler.stored.styles.get(cell.style).unwrap_or(&general);
        let beneath = formats.iter().position(|(area, _)| area.contains(cell.at));
        // A text does not depend on its number format, so it can have the template's.
        let is_text = cell.formula.is_none() && matches!(cell.content, Content::Text(_) | Content::Blank);
        let keeps_number_format = style.has_number_format() || !is_text;
        let format = self.formats.entry((cell.style, beneath, keeps_number_format)).or_insert_with(|| match beneath {
            None => style.format(),
            Some(at) if keeps_number_format => style.number_format_over(style.marks_over(formats[at].1.clone())),
            Some(at) => style.marks_over(formats[at].1.clone()),
        });
        format.clone()
    }

    /// The new formula, and the cells that it fills.
    fn moved(&mut self, formula: &Formula, from: Position, to: Position) -> Result<(String, Area), Obstacle> {
        let (text, written_for, area) = match formula {
            Formula::Plain { text, written_for } => (text, *written_for, Area::cell(to)),
            Formula::Array { text, area, .. } => {
                self.array_cells_left = self.array_cells_left.checked_sub(area.size()).ok_or(Obstacle::Unusual)?;
                (text, from, self.source.placement.moved(area).ok_or(Obstacle::Unusual)?)
            }
            Formula::Unread => return Err(Obstacle::Unusual),
        };
        let (copied_by, moved_by) = (Shift::between(written_for, from), Shift::between(from, to));
        let is_array = matches!(formula, Formula::Array { .. });
        let origin = Origin { sheet: self.source.index, copied_by, moved_by, is_array };
        Ok((self.filler.mover.move_formula(text, origin)?, area))
    }

    fn put_formula(&mut self, cell: &StoredCell, text: &str, area: Area, format: &Format) -> Written {
        let formula = with_value(text, &cell.content);
        let (top, left, bottom, right) = (area.top, area.left as u16, area.bottom, area.right as u16);
        match cell.formula {
            Some(Formula::Array { is_dynamic: true, .. }) => {
                self.sheet.write_dynamic_array_formula_with_format(top, left, bottom, right, formula, format)?
            }
            Some(Formula::Array { .. }) => {
                self.sheet.write_array_formula_with_format(top, left, bottom, right, formula, format)?
            }
            _ => self.sheet.write_formula_with_format(top, left, formula, format)?,
        };
        Ok(())
    }

    fn put_value(&mut self, cell: &StoredCell, to: Position, format: &Format) -> Written {
        let (row, column) = (to.0, to.1 as u16);
        if cell.content == Content::Unread {
            self.warn(cell, text!("carry.cell.time"));
        }
        match &cell.content {
            Content::Blank => self.sheet.write_blank(row, column, format)?,
            Content::Number(number) => self.sheet.write_number_with_format(row, column, *number, format)?,
            Content::Bool(value) => self.sheet.write_boolean_with_format(row, column, *value, format)?,
            Content::Error(error) if ERRORS.contains(&&**error) => {
                self.sheet.write_formula_with_format(row, column, with_value(error, &cell.content), format)?
            }
            Content::Text(text) => {
                self.sheet.write_string_with_format(row, column, clip(text, MAX_CELL_CHARACTERS), format)?
            }
            // A blank would take the default in silence.
            Content::Error(_) | Content::Uncalculated | Content::Unread => {
                let missing = with_value("#N/A", &Content::Error("#N/A".into()));
                self.sheet.write_formula_with_format(row, column, missing, format)?
            }
        };
        Ok(())
    }

    /// Says that a formula gives way to its value, and keeps it in a note on the cell.
    fn explain(&mut self, cell: &StoredCell, to: Position, obstacle: &Obstacle) -> Written {
        let id = if cell.content == Content::Uncalculated { "carry.formula.lost" } else { "carry.formula.as-value" };
        let said = Text::message(id).with("reason", obstacle.reason());
        self.warn(cell, said.clone().with("formula", quoted(cell, LONGEST_QUOTE)));
        if self.notes < MOST_NOTES {
            self.notes += 1;
            let note = self.filler.look.say(said.with("formula", quoted(cell, LONGEST_NOTE)));
            let note = Note::new(note).set_author("heatsheet").add_author_prefix(false).set_width(320).set_height(140);
            self.sheet.insert_note(to.0, to.1 as u16, &note)?;
        }
        Ok(())
    }
}

/// A cell's formula as the job has it.
fn quoted(cell: &StoredCell, longest: usize) -> Text {
    match &cell.formula {
        Some(Formula::Plain { text, written_for: (row, column) }) if (*row, *column) != cell.at => {
            text!("carry.formula.copied", formula = one_line(text, longest), cell = cell_name(*row, *column))
        }
        Some(Formula::Plain { text, .. } | Formula::Array { text, .. }) => {
            format!("={}", one_line(text, longest)).into()
        }
        _ => "=TABLE(…)".into(),
    }
}
