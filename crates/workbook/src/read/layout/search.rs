//! Where a sheet has a table's headers.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};

use heatsheet_engine::Words;

use crate::read::grid::{Cell, Placed, Sheet};
use crate::read::header_names::Headers;
use crate::read::limits::MAX_TABLE_COLUMNS;
use crate::read::value::Field;

/// How many filled rows may stand above a header.
pub const TITLE_ROWS: usize = 50;
/// How many filled cells may stand to the left of a form's labels.
pub const MARGIN_CELLS: usize = 10;
/// So many of a table's names in one line are no chance.
const SURE_COUNT: usize = 3;

/// Where the headers stand.
pub enum Found {
    Row(u32),
    Column(u32),
}

pub fn find(sheet: &Sheet, headers: &Headers<'_>, words: &Words) -> Option<Found> {
    let (across, row) = header_row(sheet, headers)?;
    if (headers.spec.single || across == 1)
        && let Some((down, column)) = label_column(sheet, headers)
    {
        let is_form = if headers.spec.single {
            down > across || (down == 1 && across == 1 && stands_beside(sheet, (row, column), headers, words))
        } else {
            down >= SURE_COUNT
        };
        if is_form {
            return Some(Found::Column(column));
        }
    }
    Some(Found::Row(row))
}

/// The row that names the most columns, and how many.
fn header_row(sheet: &Sheet, headers: &Headers<'_>) -> Option<(usize, u32)> {
    let mut best = None;
    for row in sheet.rows().take(if headers.spec.single { MAX_TABLE_COLUMNS } else { TITLE_ROWS + 1 }) {
        let count = headers.count_in(row);
        // A cell alone in its row is likelier a title.
        best = best.max((count > 0).then_some((count, row.len() > 1, Reverse(row[0].row))));
        if count >= SURE_COUNT && count * 2 > row.len() {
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
