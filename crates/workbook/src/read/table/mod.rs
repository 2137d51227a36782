//! Reads the rows of one table.

mod cells;
mod items;
mod looks;
mod origins;
mod own;
mod reader;
mod stray_units;
mod totals;

use std::sync::Arc;

use heatsheet_engine::{Layout, RowSource, TableSource};
use heatsheet_plugin::{Place, TableData, text};

use super::columns::{Columns, InputColumn};
use super::header_names::Headers;
use super::layout::Block;
use super::limits::{MAX_CELLS, MAX_FAULTY_CELLS, MAX_LIBRARY_ROWS, MAX_TABLE_COLUMNS, MAX_TABLE_ROWS};
use super::reading::Reading;
use reader::TableReader;

pub fn read<'a>(block: &Block<'_>, headers: &Headers<'a>, reading: &mut Reading<'a>) {
    let spec = headers.spec;
    let mut reader = TableReader::new(block, spec, reading);
    if block.headings.len().max(block.asides.len()) > MAX_TABLE_COLUMNS {
        return reader.refuse(text!("read.limit.columns", limit = MAX_TABLE_COLUMNS));
    }
    if block.lines.len() > MAX_TABLE_ROWS {
        return reader.refuse(text!("read.limit.rows", limit = MAX_TABLE_ROWS));
    }
    if block.lines.len() * block.headings.len() > 2 * MAX_CELLS {
        return reader.refuse(text!("read.limit.area", limit = 2 * MAX_CELLS));
    }
    if block.form && !spec.single && block.asides.iter().any(|aside| !aside.is_note) {
        return reader.refuse(text!("read.sheet.transposed"));
    }
    let mut columns = Columns::bind(block, headers, reader.reading);
    if reader.reading.library.is_some() {
        columns.origin = None;
    }
    let lines = if block.form { block.lines.clone() } else { reader.item_lines(&columns, headers) };
    if !block.form {
        reader.warn_of_items_above(&columns);
        reader.add_headless(&lines, &mut columns);
        reader.warn_of_units_in_titles(&columns);
        reader.warn_of_units_beside(&lines, &columns);
    }
    reader.warn_of_looks(&lines, &columns);
    let lines = origins::sort(lines, block, &columns, spec.parent.as_deref());
    if lines.iter().filter(|(_, origin)| origin.is_some()).count() > MAX_LIBRARY_ROWS {
        return reader.refuse(text!("read.limit.library-rows", limit = MAX_LIBRARY_ROWS));
    }
    reader.read_lines(&lines, &columns);
    reader.keep_own(&lines, &columns);
}

impl TableReader<'_, '_> {
    fn read_lines(&mut self, lines: &[(u32, Option<String>)], columns: &Columns<'_>) {
        let (block, key) = (self.block, |input: &InputColumn<'_>| input.field.column.key.clone());
        let layout = Arc::new(Layout {
            file: self.reading.library.map(str::to_owned),
            sheet: block.sheet.name.clone(),
            form: block.form,
            header: block.header,
            columns: columns.inputs.iter().map(|input| (key(input), input.position)).collect(),
        });
        let mut table = TableData { columns: columns.inputs.iter().map(key).collect(), ..TableData::default() };
        let mut source = TableSource { layout: Some(Arc::clone(&layout)), rows: Vec::new() };
        for (row, (line, origin)) in lines.iter().enumerate() {
            if self.reading.input.unread.len() > MAX_FAULTY_CELLS {
                self.refuse(text!("read.limit.faulty-cells", limit = MAX_FAULTY_CELLS));
                break;
            }
            // A blank form starts no method, but messages on its blanks need its cells.
            if !block.form || columns.inputs.iter().any(|input| block.get(*line, input.position).is_some()) {
                table.rows.push(columns.inputs.iter().map(|input| self.read_cell(row, *line, input)).collect());
            }
            let mut layout = Arc::clone(&layout);
            if origin.is_some() {
                Arc::make_mut(&mut layout).file.clone_from(origin);
                table.library_rows += 1;
                self.keep_addresses(row, *line, columns);
            }
            source.rows.push(RowSource { layout, line: *line });
        }
        self.reading.input.tables.insert(self.spec.key.clone(), table);
        self.reading.input.sources.insert(self.spec.key.clone(), source);
    }

    /// A message on a row that once came from a library must point into this file.
    fn keep_addresses(&mut self, row: usize, line: u32, columns: &Columns<'_>) {
        let cells = columns.inputs.iter().map(|input| (Some(input.field.column.key.clone().into()), input.position));
        for (column, position) in cells.chain(columns.inputs.first().map(|first| (None, first.position))) {
            let address = self.reading.address(self.block.sheet, Some((line, position)));
            self.reading.input.moved.insert(Place { column, ..self.place().row(row) }, address);
        }
    }
}
