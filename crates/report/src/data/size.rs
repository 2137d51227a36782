//! Whether a job is too large for the full report.

use std::collections::{HashMap, HashSet};

use heatsheet_engine::{Outcome, ResultTable, Translator};
use heatsheet_plugin::manifest::Kind;

use crate::alike::figure_fingerprint;

/// A report prints at most so many result rows and figures in full, which is about 300 rooms.
const FULL_ROWS: usize = 4000;
const FULL_FIGURES: usize = 600;
/// Finding what is alike takes time too, so a job may be at most so many times as large, however alike its rows are.
const MOST_REPEATS: usize = 5;

/// If the template `merges` what is alike, that counts once.
pub(super) fn is_large(outcome: &Outcome, merges: bool, translator: &Translator) -> bool {
    let tables = || outcome.result_tables().filter(|table| !table.spec.workbook_only);
    let figures = || outcome.sections.iter().flat_map(|section| &section.figures);
    let (row_count, figure_count) = (tables().map(|table| table.data.rows.len()).sum::<usize>(), figures().count());
    if row_count <= FULL_ROWS && figure_count <= FULL_FIGURES {
        return false;
    }
    if !merges || row_count > MOST_REPEATS * FULL_ROWS || figure_count > MOST_REPEATS * FULL_FIGURES {
        return true;
    }
    tables().map(|table| distinct_rows(table, translator)).sum::<usize>() > FULL_ROWS
        || figures().map(figure_fingerprint).collect::<HashSet<_>>().len() > FULL_FIGURES
}

/// Parents whose rows print the same numbers count as one.
fn distinct_rows(ResultTable { spec, data }: &ResultTable, translator: &Translator) -> usize {
    let Some(parent) = spec.parent.as_ref().and_then(|key| data.position(key)) else { return data.rows.len() };
    let mut families: HashMap<String, Vec<Vec<String>>> = HashMap::new();
    for row in &data.rows {
        let numbers = spec.columns.iter().zip(row).filter(|(column, _)| column.kind == Kind::Number);
        let printed = numbers.map(|(column, cell)| translator.cell(column, cell)).collect();
        families.entry(row[parent].to_string()).or_default().push(printed);
    }
    families.into_values().collect::<HashSet<_>>().iter().map(Vec::len).sum()
}
