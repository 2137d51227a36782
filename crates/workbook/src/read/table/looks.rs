//! Inputs that do not look like what they hold: struck through, hidden, or shown as something else.

use heatsheet_plugin::manifest::Kind;
use heatsheet_plugin::units::tidy;
use heatsheet_plugin::wire::Severity;
use heatsheet_plugin::{Text, Value, text};

use super::reader::TableReader;
use crate::read::columns::{Columns, InputColumn};
use crate::read::grid::{Cell, Placed, Sheet};
use crate::read::look::{Effect, Shown};
use crate::read::value::{Field, shortened};

/// A warning, but for its column, if a reader would not take the cell for `value`.
pub fn doubt(placed: &Placed, sheet: &Sheet, field: &Field<'_>, value: &Value) -> Option<Text> {
    let look = placed.look();
    let is_hidden_zero = sheet.hides_zeros && placed.cell.number() == Some(0.0);
    let text = match (look.effect, &look.dropped, &look.shown) {
        (Some(Effect::Struck), ..) => text!("read.look.struck"),
        (Some(Effect::OffTheLine), ..) => text!("read.look.off-the-line"),
        // It looks blank, and a blank would mean the same.
        (Some(Effect::Invisible), ..) if *value == field.column.default => return None,
        (Some(Effect::Invisible), ..) => text!("read.look.invisible"),
        _ if is_hidden_zero && *value != field.column.default => text!("read.look.invisible"),
        (_, Some(dropped), _) => text!("read.look.part-dropped", part = shortened(dropped)),
        (_, _, Some(shown)) if misleads(shown, &placed.cell, field, value) => {
            text!("read.look.other", shown = shown.text())
        }
        _ => return None,
    };
    Some(text.with("typed", shortened(&placed.cell.to_string())))
}

/// Whether what a number format shows would be read as another value.
fn misleads(shown: &Shown, cell: &Cell, field: &Field<'_>, value: &Value) -> bool {
    let seen = match shown {
        Shown::Digits(_) => return false,
        // An id is spelt as it is shown, and a reference finds it either way.
        _ if field.column.kind == Kind::Text && !field.column.any_value && cell.number().is_some() => return false,
        Shown::Scaled { exact, .. } => field.read(exact),
        Shown::Other(text) => field.read(&Cell::Text(text.clone())),
    };
    !seen.is_ok_and(|seen| match (seen.value.as_number(), value.as_number()) {
        (Some(seen), Some(held)) => tidy(seen) == tidy(held),
        _ => seen.value == *value,
    })
}

impl TableReader<'_, '_> {
    /// What concerns whole rows and columns. Comes before the cells are read.
    pub fn warn_of_looks(&mut self, lines: &[u32], columns: &Columns<'_>) {
        self.warn_of_hidden_rows(lines, columns);
        self.warn_of_conditional_formats(lines, columns);
        if !self.block.form {
            self.warn_of_struck_rows(lines, columns);
        }
        for input in &columns.inputs {
            if let Some(&line) = lines.iter().find(|&&line| self.block.get(line, input.position).is_some()) {
                self.warn_of_header(input);
                self.warn_of_hidden_column(line, input);
            }
        }
    }

    fn warn_of_hidden_rows(&mut self, lines: &[u32], columns: &Columns<'_>) {
        let block = self.block;
        let mut hidden = Vec::new();
        for &line in lines {
            for input in &columns.inputs {
                let (row, column) = block.cell_at(line, input.position);
                // A form's rare settings are folded away by the template itself.
                let is_hidden = block.sheet.hidden_rows.at(row).is_some_and(|rows| !(block.form && rows.grouped));
                if is_hidden && block.get(line, input.position).is_some() {
                    hidden.push((row, column));
                }
            }
        }
        hidden.dedup_by_key(|(row, _)| *row);
        if let Some(&first) = hidden.first() {
            let rows = Text::list(hidden.iter().map(|(row, _)| (row + 1).to_string()));
            self.say(Severity::Warning, text!("read.row.hidden", rows = rows), self.place(), first);
        }
    }

    /// `line` is the first with a value. The template itself folds rare columns away.
    fn warn_of_hidden_column(&mut self, line: u32, input: &InputColumn<'_>) {
        let at = self.block.cell_at(line, input.position);
        if self.block.sheet.hidden_columns.at(at.1).is_some_and(|columns| !columns.grouped) {
            self.say_of_column(text!("read.look.hidden-column"), input, at);
        }
    }

    fn warn_of_header(&mut self, input: &InputColumn<'_>) {
        let block = self.block;
        for line in [block.header].into_iter().chain(block.units) {
            let (row, column) = block.cell_at(line, input.position);
            let top = block.sheet.merge_at(row, column).map_or(row, |merge| merge.top);
            let Some(header) = block.sheet.placed(top, column) else { continue };
            let look = header.look();
            let text = match (look.effect, &look.dropped, &look.shown) {
                (Some(Effect::Struck), ..) => text!("read.look.struck-header"),
                (_, Some(dropped), _) => text!("read.look.part-dropped", part = shortened(dropped)),
                (_, _, Some(Shown::Other(shown))) => text!("read.look.other", shown = &**shown),
                _ => continue,
            };
            self.say_of_column(text.with("typed", shortened(&header.cell.to_string())), input, (top, column));
        }
    }

    /// A row whose inputs are all struck through gets one warning, in place of one for each cell.
    fn warn_of_struck_rows(&mut self, lines: &[u32], columns: &Columns<'_>) {
        let block = self.block;
        for &line in lines {
            let mut inputs = columns.inputs.iter().filter_map(|input| block.placed(line, input.position)).peekable();
            let Some(&first) = inputs.peek() else { continue };
            if inputs.all(|placed| placed.look().effect == Some(Effect::Struck)) {
                self.struck_lines.insert(line);
                let text = text!("read.look.struck-row", row = (line + 1).to_string());
                self.say(
                    Severity::Warning,
                    text.with("typed", shortened(&first.cell.to_string())),
                    self.place(),
                    (line, first.column),
                );
            }
        }
    }

    /// Whether a rule's condition holds is not worked out, so the first input under any rule is named.
    fn warn_of_conditional_formats(&mut self, lines: &[u32], columns: &Columns<'_>) {
        let block = self.block;
        if block.sheet.conditional().is_empty() {
            return;
        }
        let cells =
            lines.iter().flat_map(|&line| columns.inputs.iter().map(move |input| block.cell_at(line, input.position)));
        let mut filled = cells.filter(|at| block.sheet.get(at.0, at.1).is_some());
        if let Some(at) = filled.find(|&at| block.sheet.conditional().iter().any(|region| region.contains(at))) {
            self.say(Severity::Warning, text!("read.look.conditional"), self.place(), at);
        }
    }

    fn say_of_column(&mut self, text: Text, input: &InputColumn<'_>, at: (u32, u32)) {
        let place = self.place().column(input.field.column.key.clone());
        self.say(Severity::Warning, text.with("column", input.field.label()), place, at);
    }
}
