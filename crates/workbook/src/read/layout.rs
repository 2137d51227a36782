//! How a table lies on its sheet: under a header row, or as a form with its labels down the side.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};

use heatsheet_engine::{Address, Words};
use heatsheet_plugin::manifest::ColumnSpec;

use super::columns::Headers;
use super::grid::{Cell, Placed, Sheet};
use super::header::bare_unit;
use super::limits::MAX_TABLE_COLUMNS;
use super::names::{is_among, is_text};
use super::value::Field;
use super::{number, units};

/// How many filled rows may stand above a header.
const TITLE_ROWS: usize = 50;
/// How many filled cells may stand to the left of a form's labels.
const MARGIN_CELLS: usize = 10;

/// A header. In a table its position is a sheet column; in a form, a sheet row.
pub struct Heading {
    pub position: u32,
    pub text: String,
}

/// A table's place on a sheet. In a table a line is a sheet row; in a form, a sheet column.
pub struct Block<'a> {
    pub sheet: &'a Sheet,
    pub form: bool,
    pub header: u32,
    pub headings: Vec<Heading>,
    pub units: Option<u32>,
    pub lines: Vec<u32>,
    /// What stands beside a form's values.
    pub asides: Vec<Aside<'a>>,
}

pub struct Aside<'a> {
    pub placed: &'a Placed,
    pub label: String,
    /// It stands in a column of notes, where nobody expects it to be read.
    pub is_note: bool,
}

impl<'a> Block<'a> {
    pub fn find(sheet: &'a Sheet, headers: &Headers<'_>, words: &Words) -> Option<Self> {
        let (across, row) = header_row(sheet, headers)?;
        let down = headers.spec.single.then(|| label_column(sheet, headers)).flatten();
        let form_column = down.filter(|&(down, column)| {
            down > across || (down == across && across == 1 && stands_beside(sheet, (row, column), headers, words))
        });
        Some(match form_column {
            Some((_, column)) => Self::form(sheet, column, headers, words),
            None => Self::table(sheet, row, headers, words),
        })
    }

    /// The sheet row and column.
    pub fn cell_at(&self, line: u32, position: u32) -> (u32, u32) {
        if self.form { (position, line) } else { (line, position) }
    }

    /// A cell that is merged downwards stands in each of its rows.
    pub fn get(&self, line: u32, position: u32) -> Option<&'a Cell> {
        let (row, column) = self.cell_at(line, position);
        let merge = self.sheet.merge_at(row, column).filter(|merge| self.form || merge.top > self.header);
        self.sheet.get(merge.map_or(row, |merge| merge.top), column)
    }

    pub fn has_value(&self, position: u32) -> bool {
        self.lines.iter().any(|&line| self.get(line, position).is_some())
    }

    pub fn is_empty(&self) -> bool {
        if self.form {
            !self.headings.iter().any(|heading| self.has_value(heading.position))
        } else {
            self.lines.is_empty()
        }
    }

    fn table(sheet: &'a Sheet, header: u32, headers: &Headers<'_>, words: &Words) -> Self {
        // In a header of two rows, some cells are merged down from the upper one.
        let merged = sheet.merges().filter(|merge| merge.top < header && header <= merge.bottom);
        let merged = merged.filter_map(|merge| Some((merge.left, sheet.get(merge.top, merge.left)?)));
        let cells: BTreeMap<u32, &Cell> =
            sheet.row(header).iter().map(|placed| (placed.column, &placed.cell)).chain(merged).collect();
        let headings = cells.into_iter().map(|(position, cell)| Heading { position, text: cell.to_string() }).collect();
        let lines = sheet.rows().map(|row| row[0].row).filter(|&row| row > header).collect();
        let mut block = Self { sheet, form: false, header, headings, units: None, lines, asides: Vec::new() };
        let known = block.known(headers);
        if block.lines.first().is_some_and(|&line| block.holds_units(line, &known, words)) {
            block.units = Some(block.lines.remove(0));
        }
        block
    }

    fn form(sheet: &'a Sheet, header: u32, headers: &Headers<'_>, words: &Words) -> Self {
        let label = |row: u32| sheet.get(row, header).map(Cell::to_string);
        let is_value_title = |placed: &&Placed| {
            placed.column > header
                && placed.cell.text().is_some_and(|text| text.len() < 20 && is_text(text, "form.value", words))
                && label(placed.row).is_none_or(|label| headers.column(&label).is_none())
        };
        let title = sheet.rows().take(TITLE_ROWS).flat_map(|row| row.iter().take(MARGIN_CELLS)).find(is_value_title);
        let rows = || sheet.rows().filter(|row| title.is_none_or(|title| row[0].row > title.row));
        let labelled = rows().filter_map(|row| Some(Heading { position: row[0].row, text: label(row[0].row)? }));
        let headings = labelled.take(MAX_TABLE_COLUMNS + 1).collect();
        let mut block =
            Self { sheet, form: true, header, headings, units: None, lines: Vec::new(), asides: Vec::new() };

        let known = block.known(headers);
        let beside = known.iter().flat_map(|(row, _)| sheet.row(*row).iter().take(2 * MARGIN_CELLS));
        let beside: BTreeSet<u32> = beside.map(|placed| placed.column).filter(|&column| column > header).collect();
        let is_title = |line: u32| title.is_some_and(|title| title.column == line);
        block.units = beside.iter().copied().find(|&line| !is_title(line) && block.holds_units(line, &known, words));
        let values =
            beside.into_iter().find(|&line| Some(line) != block.units && !block.repeats_header(line, &known, headers));
        let line = title.map(|title| title.column).or(values).unwrap_or(block.units.unwrap_or(header) + 1);
        block.lines.push(line);

        for placed in rows().flatten().filter(|placed| placed.column >= line && Some(placed.column) != block.units) {
            let heading = title.and_then(|title| sheet.get(title.row, placed.column)).map(Cell::to_string);
            let is_note =
                placed.cell.text().is_some() && heading.as_ref().is_some_and(|text| is_text(text, "form.note", words));
            let column = known.iter().find(|(row, _)| *row == placed.row).map(|(_, column)| *column);
            let label = match label(placed.row) {
                Some(_) if placed.column == line => continue,
                _ if is_note && column.is_some_and(|column| is_our_tip(&placed.cell, column, words)) => continue,
                Some(label) => format!("{}: {label}", heading.unwrap_or_else(|| cell_name(placed.row, placed.column))),
                None => cell_name(placed.row, placed.column),
            };
            block.asides.push(Aside { placed, label, is_note });
            if block.asides.len() > MAX_TABLE_COLUMNS {
                break;
            }
        }
        block
    }

    fn known<'s>(&self, headers: &Headers<'s>) -> Vec<(u32, &'s ColumnSpec)> {
        let headings = self.headings.iter().take(MAX_TABLE_COLUMNS);
        headings.filter_map(|heading| Some((heading.position, headers.column(&heading.text)?))).collect()
    }

    /// Whether a line names units: it has no number, and so could be no row of values.
    fn holds_units(&self, line: u32, known: &[(u32, &ColumnSpec)], words: &Words) -> bool {
        let (mut has_unit, mut has_name, mut has_dash) = (false, false, false);
        for (position, column) in known {
            let Some(cell) = self.get(line, *position) else { continue };
            let Some(text) = cell.text().filter(|text| is_unit(text, column) || number::parse(text).is_none()) else {
                return false;
            };
            if bare_unit(text).trim_matches(['-', '–', '—']).is_empty() {
                has_dash = true;
            } else if column.kind.is_numeric() {
                has_unit |= is_unit(text, column);
            } else {
                has_name |= bare_unit(text) == text && !is_among(text, "read.word.unit", words);
            }
        }
        (has_unit && (self.form || !has_name)) || (has_dash && !has_name && !self.form)
    }

    /// Whether a line names the columns again: as keys beside labels, or at the top of a pasted block.
    pub fn repeats_header(&self, line: u32, known: &[(u32, &ColumnSpec)], headers: &Headers<'_>) -> bool {
        let mut cells = known.iter().filter_map(|(position, column)| Some((self.get(line, *position)?, column)));
        let mut count = 0;
        cells.all(|(cell, column)| {
            count += 1;
            cell.text().and_then(|text| headers.column(text)).is_some_and(|named| named.key == column.key)
        }) && count >= 2
    }
}

pub fn cell_name(row: u32, column: u32) -> String {
    Address { cell: Some((row, column)), ..Address::default() }.cell_name().unwrap_or_default()
}

fn is_unit(text: &str, column: &ColumnSpec) -> bool {
    let unit = bare_unit(text);
    unit != "1" && (units::is_known(unit) || units::conversion(unit, &column.unit).is_some())
}

/// Whether a note is the one that a template prints beside this item.
fn is_our_tip(note: &Cell, column: &ColumnSpec, words: &Words) -> bool {
    let tips = words.under("write.tip.").flat_map(|(_, entry)| entry.text.all());
    let mut openings = tips.filter_map(|tip| tip.split('{').next()).chain(column.help.all());
    note.text().is_some_and(|note| openings.any(|opening| !opening.is_empty() && note.starts_with(opening.trim_end())))
}

/// The row that names the most columns, and how many.
fn header_row(sheet: &Sheet, headers: &Headers<'_>) -> Option<(usize, u32)> {
    let mut best = None;
    for row in sheet.rows().take(if headers.spec.single { MAX_TABLE_COLUMNS } else { TITLE_ROWS + 1 }) {
        let count = headers.count_in(row);
        // A cell alone in its row is likelier a title.
        best = best.max((count > 0).then_some((count, row.len() > 1, Reverse(row[0].row))));
        if count >= 3 && count * 2 > row.len() {
            break;
        }
    }
    best.map(|(count, _, Reverse(row))| (count, row))
}

/// The sheet column that names the most of the table's columns, and how many.
fn label_column(sheet: &Sheet, headers: &Headers<'_>) -> Option<(usize, u32)> {
    let mut named: BTreeMap<u32, BTreeSet<&str>> = BTreeMap::new();
    for placed in sheet.rows().take(MAX_TABLE_COLUMNS).flat_map(|row| row.iter().take(MARGIN_CELLS)) {
        if let Some(column) = placed.cell.text().and_then(|text| headers.column(text)) {
            named.entry(placed.column).or_default().insert(&column.key);
        }
    }
    named.into_iter().map(|(column, keys)| (keys.len(), column)).max_by_key(|&(count, column)| (count, Reverse(column)))
}

/// Whether the value of a sheet's only known label stands beside it rather than below.
fn stands_beside(sheet: &Sheet, (row, column): (u32, u32), headers: &Headers<'_>, words: &Words) -> bool {
    let Some(spec) = sheet.get(row, column).and_then(|label| headers.column(label.text()?)) else { return false };
    let later = |line: &&[Placed]| line[0].row > row;
    let beside = sheet.row(row).iter().find(|placed| placed.column > column).map(|placed| &placed.cell);
    let below = sheet.rows().filter(later).find_map(|line| sheet.get(line[0].row, column));
    let fits =
        |cell: Option<&Cell>| cell.is_some_and(|cell| Field::new(&headers.spec.key, spec, words).read(cell).is_ok());
    match (fits(beside), fits(below)) {
        (true, true) => sheet.rows().count() > 2 || beside.is_some_and(|cell| cell.text().is_none()),
        (false, false) => beside.is_some(),
        (beside, _) => beside,
    }
}
