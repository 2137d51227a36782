//! Reads the rows of one table.

use std::collections::{BTreeMap, HashMap};
use std::sync::Arc;

use heatsheet_engine::{Layout, RowSource, TableSource};
use heatsheet_plugin::manifest::TableSpec;
use heatsheet_plugin::wire::Severity;
use heatsheet_plugin::{Place, TableData, Text, Value, text};

use super::columns::{Columns, Headers, InputColumn};
use super::grid::Cell;
use super::layout::{Block, cell_name};
use super::limits::{MAX_CELLS, MAX_TABLE_COLUMNS, MAX_TABLE_ROWS};
use super::origins;
use super::reading::Reading;
use super::totals::{Totals, Verdict};
use super::units::{self, Conversion};
use super::value::{as_typed, shortened};

/// After so many like messages in a column, one more stands for the rest.
const MOST_ALIKE: usize = 200;

pub fn read<'a>(block: &Block<'_>, headers: &Headers<'a>, reading: &mut Reading<'a>) {
    let spec = headers.spec;
    let mut reader = TableReader { block, spec, reading, said: HashMap::new() };
    if block.headings.len().max(block.asides.len()) > MAX_TABLE_COLUMNS {
        return reader.refuse(text!("read.limit.columns", limit = MAX_TABLE_COLUMNS));
    }
    if block.lines.len() > MAX_TABLE_ROWS {
        return reader.refuse(text!("read.limit.rows", limit = MAX_TABLE_ROWS));
    }
    if block.lines.len() * block.headings.len() > 2 * MAX_CELLS {
        return reader.refuse(text!("read.limit.area", limit = 2 * MAX_CELLS));
    }
    let mut columns = Columns::bind(block, headers, reader.reading);
    if reader.reading.library.is_some() {
        columns.origin = None;
    }
    let lines = if block.form { block.lines.clone() } else { reader.item_lines(&columns, headers) };
    if !block.form {
        reader.add_headless(&lines, &mut columns);
    }
    let lines = origins::sort(lines, block, &columns, spec.parent.as_deref());
    reader.warn_of_hidden(&lines, &columns);
    reader.read_lines(&lines, &columns);
    reader.keep_own(&lines, &columns);
}

struct TableReader<'a, 'b> {
    block: &'b Block<'b>,
    spec: &'a TableSpec,
    reading: &'b mut Reading<'a>,
    /// How often each message was given, by column.
    said: HashMap<(String, Option<String>), usize>,
}

impl TableReader<'_, '_> {
    fn place(&self) -> Place {
        Place::table(self.spec.key.clone())
    }

    fn refuse(&mut self, text: Text) {
        let address = self.reading.address(self.block.sheet, None);
        self.reading.say(Severity::Error, text.with("sheet", &address.sheet), None, address);
    }

    fn say(&mut self, severity: Severity, text: Text, place: Place, cell: (u32, u32)) {
        let said = self.said.entry((text.id().to_owned(), place.column.as_deref().map(str::to_owned))).or_default();
        *said += 1;
        let (text, place) = match *said {
            count if count <= MOST_ALIKE => (text, place),
            count if count == MOST_ALIKE + 1 => {
                (text!("read.cell.and-more", message = text), Place { row: None, ..place })
            }
            _ => return,
        };
        self.reading.say(severity, text, Some(place), self.reading.address(self.block.sheet, Some(cell)));
    }

    /// The lines that are items, and not remarks, headings or totals.
    fn item_lines(&mut self, columns: &Columns<'_>, headers: &Headers<'_>) -> Vec<u32> {
        let block = self.block;
        let known: Vec<_> = columns.inputs.iter().map(|input| (input.position, input.field.column)).collect();
        let (mut totals, mut lines) = (Totals::new(known.len()), Vec::new());
        for &line in &block.lines {
            let cells: Vec<_> = known.iter().map(|(position, _)| block.get(line, *position)).collect();
            let beside: Vec<_> = columns.own.iter().take(3).map(|(position, _)| block.get(line, *position)).collect();
            let filled = block.sheet.row(line);
            let first = &filled[0];
            let spans_columns =
                |right: u32| known.iter().filter(|(at, _)| (first.column..=right).contains(at)).count() > 1;
            let is_heading = filled.len() == 1
                && block.sheet.merge_at(line, first.column).is_some_and(|merge| spans_columns(merge.right));
            let is_remark = !filled.iter().any(|placed| known.iter().any(|(position, _)| *position == placed.column));
            let (severity, id) = if is_remark && filled.len() == 1 && columns.origin == Some(first.column) {
                continue;
            } else if is_remark || is_heading || block.repeats_header(line, &known, headers) {
                (Severity::Note, "read.row.remark")
            } else {
                match totals.judge(&cells, &beside, &columns.inputs, self.reading.words) {
                    Verdict::Totals => (Severity::Warning, "read.row.totals"),
                    Verdict::Unclear => (Severity::Error, "read.row.unclear-totals"),
                    Verdict::Item => {
                        lines.push(line);
                        continue;
                    }
                }
            };
            let text =
                Text::message(id).with("row", (line + 1).to_string()).with("typed", shortened(&first.cell.to_string()));
            // No row has this number, so the error hides none of the table's other errors.
            let place = if severity == Severity::Error { self.place().row(usize::MAX) } else { self.place() };
            let place = if self.reading.library.is_some() { self.place() } else { place };
            self.say(severity, text, place, (line, first.column));
        }
        lines
    }

    /// Cells under no header become a column of the user's own, named after the first of them.
    fn add_headless(&mut self, lines: &[u32], columns: &mut Columns<'_>) {
        const MOST: usize = 20;
        let (block, mut firsts) = (self.block, BTreeMap::new());
        let has_header = |column: u32| block.headings.binary_search_by_key(&column, |heading| heading.position).is_ok();
        for placed in lines.iter().flat_map(|&line| block.sheet.row(line)).filter(|placed| !has_header(placed.column)) {
            firsts.entry(placed.column).or_insert(placed);
        }
        for placed in firsts.into_values().take(MOST) {
            // A number may be an input whose header was deleted.
            let severity = if placed.cell.number().is_some() { Severity::Warning } else { Severity::Note };
            let text = text!("read.header.none", typed = shortened(&placed.cell.to_string()));
            self.say(severity, text, self.place(), (placed.row, placed.column));
            columns.own.push((placed.column, format!("({})", cell_name(placed.row, placed.column))));
        }
    }

    fn warn_of_hidden(&mut self, lines: &[(u32, Option<String>)], columns: &Columns<'_>) {
        let block = self.block;
        let filled = lines.iter().filter_map(|(line, _)| {
            let mut cells = columns.inputs.iter().filter(|input| block.get(*line, input.position).is_some());
            cells.find_map(|input| {
                let cell = block.cell_at(*line, input.position);
                block.sheet.hidden_rows_at(cell.0).filter(|hidden| !(block.form && hidden.grouped)).map(|_| cell)
            })
        });
        let hidden: Vec<(u32, u32)> = filled.collect();
        if let Some(&first) = hidden.first() {
            let rows = Text::list(hidden.iter().map(|(row, _)| (row + 1).to_string()));
            self.say(Severity::Warning, text!("read.row.hidden", rows = rows), self.place(), first);
        }
    }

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
            // A blank form starts no method.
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

    fn read_cell(&mut self, row: usize, line: u32, input: &InputColumn<'_>) -> Value {
        let Some(cell) = self.block.get(line, input.position) else { return Value::Blank };
        let (table, at) = (&self.spec.key, self.block.cell_at(line, input.position));
        let place = || Place::table(table.clone()).row(row).column(input.field.column.key.clone());
        let unread = match (&input.wrong_unit, input.field.read(cell)) {
            (Some(unit), _) => format!("{cell} [{unit}]"),
            (None, Err(error)) => {
                self.say(Severity::Error, error, place(), at);
                as_typed(cell).to_string()
            }
            (None, Ok(read)) => {
                let doubt = self
                    .doubt(cell, at, input)
                    .map(|text| (Severity::Warning, text.with("column", input.field.label())));
                doubt.into_iter().chain(read.remark).for_each(|(severity, text)| self.say(severity, text, place(), at));
                return read.value;
            }
        };
        self.reading.input.unread.insert(place(), unread);
        Value::Blank
    }

    /// Why a cell that reads well may not say what the user sees.
    fn doubt(&self, cell: &Cell, at: (u32, u32), input: &InputColumn<'_>) -> Option<Text> {
        let (sheet, field) = (self.block.sheet, &input.field);
        let counts_per_cent = || {
            let per_cent = units::conversion("%", &field.column.unit);
            per_cent == Some(field.conversion) || per_cent == Some(Conversion::NONE)
        };
        let covers_header =
            |right: u32| self.block.headings.iter().any(|other| (at.1 + 1..=right).contains(&other.position));
        if sheet.doubtful_zeros.contains(&at) {
            Some(text!("read.cell.doubtful-zero"))
        } else if sheet.hides_percent
            && cell.number().is_some_and(|number| number > 0.0 && number <= 1.0)
            && counts_per_cent()
        {
            Some(text!("read.cell.doubtful-per-cent", typed = cell.to_string()))
        } else if !self.block.form
            && sheet.merge_at(at.0, at.1).is_some_and(|merge| merge.top == at.0 && covers_header(merge.right))
        {
            Some(text!("read.cell.merged-across"))
        } else {
            None
        }
    }

    fn keep_own(&mut self, lines: &[(u32, Option<String>)], columns: &Columns<'_>) {
        let block = self.block;
        let cells =
            |line: u32| columns.own.iter().map(move |(at, _)| block.get(line, *at).map_or(Value::Blank, as_typed));
        let mut own = TableData {
            columns: columns.own.iter().map(|(_, header)| header.clone()).collect(),
            rows: lines.iter().map(|(line, _)| cells(*line).collect()).collect(),
            ..TableData::default()
        };
        for aside in &block.asides {
            own.set(0, &aside.label, as_typed(&aside.placed.cell));
            if !aside.is_note {
                let text = text!("read.cell.aside", typed = shortened(&aside.placed.cell.to_string()));
                let severity = if aside.placed.cell.number().is_some() { Severity::Warning } else { Severity::Note };
                self.say(severity, text, self.place(), (aside.placed.row, aside.placed.column));
            }
        }
        if !own.columns.is_empty() {
            self.reading.input.own_columns.insert(self.spec.key.clone(), own);
        }
    }
}
