//! Rows that a results workbook took from a library. They stay a library's, so that a rerun starts the same methods.

use std::collections::HashSet;

use heatsheet_plugin::names::fold;

use crate::read::columns::Columns;
use crate::read::grid::Cell;
use crate::read::layout::Block;

/// Puts the job's own lines first, and pairs each line with its library.
pub fn sort(
    lines: Vec<u32>,
    block: &Block<'_>,
    columns: &Columns<'_>,
    parent: Option<&str>,
) -> Vec<(u32, Option<String>)> {
    let origin = |line: u32| block.get(line, columns.origin?).map(Cell::to_string);
    let mut lines: Vec<_> = lines.into_iter().map(|line| (line, origin(line))).collect();
    let parent = columns.inputs.iter().find(|input| Some(input.field.column.key.as_str()) == parent);
    if let (Some(parent), Some(_)) = (parent, columns.origin) {
        // A layer added to a library's wall makes all its layers the job's own; their order must not change.
        let parent_of = |line: u32| block.get(line, parent.position).map(|cell| fold(&cell.to_string()));
        let edited: HashSet<_> =
            lines.iter().filter(|(_, origin)| origin.is_none()).map(|(line, _)| parent_of(*line)).collect();
        for (line, origin) in &mut lines {
            if edited.contains(&parent_of(*line)) {
                *origin = None;
            }
        }
    }
    lines.sort_by_key(|(_, origin)| origin.is_some());
    lines
}
