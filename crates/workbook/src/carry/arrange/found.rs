//! A table as the job has it.

use std::collections::BTreeSet;

use heatsheet_engine::{Input, Words};
use heatsheet_plugin::manifest::{ColumnSpec, TableSpec};
use heatsheet_plugin::units::{self, Conversion};

use crate::carry::area::Position;
use crate::carry::roles::has_title;
use crate::carry::stored::StoredSheet;
use crate::read::columns::{Columns, InputColumn};
use crate::read::grid::Cell;
use crate::read::header_names::Headers;
use crate::read::layout::Block;
use crate::read::names::is_text;
use crate::read::reading::Reading;
use crate::write::inputs::sheet::SheetColumn;
use crate::write::look::Look;
use crate::write::page::HEADER_ROW;

pub struct Found<'a> {
    pub block: &'a Block<'a>,
    pub stored: &'a StoredSheet,
    pub inputs: Vec<InputColumn<'a>>,
    headers: Headers<'a>,
    /// The positions of the headers that have a value or a formula.
    filled: BTreeSet<u32>,
    /// A title such as "Sizes in cm" is not read, and draws a warning as long as the headers state no unit.
    has_unit_in_title: bool,
    words: &'a Words,
}

impl<'a> Found<'a> {
    pub fn new(
        spec: &'a TableSpec,
        block: &'a Block<'a>,
        stored: &'a StoredSheet,
        input: &Input,
        words: &'a Words,
    ) -> Self {
        let headers = Headers::new(spec);
        let inputs = Columns::bind(block, &headers, &mut Reading::new(words, None)).inputs;
        let mut filled = BTreeSet::new();
        for (row, column) in stored.filled().map(|cell| cell.at) {
            match block.form {
                true if block.lines.contains(&column) => filled.insert(row),
                false if row > block.header && Some(row) != block.units => filled.insert(column),
                _ => false,
            };
        }
        let mut stray_units = input.findings.iter().filter(|finding| finding.text.id() == "read.header.stray-unit");
        let has_unit_in_title = stray_units.any(|found| found.place.as_ref().is_some_and(|at| at.table == spec.key));
        Self { block, stored, inputs, headers, filled, has_unit_in_title, words }
    }

    pub fn keys(&self) -> BTreeSet<String> {
        self.inputs.iter().map(|input| input.field.column.key.clone()).collect()
    }

    pub fn input(&self, key: &str) -> Option<&InputColumn<'a>> {
        self.inputs.iter().find(|input| input.field.column.key == key)
    }

    /// The header at this position, as typed.
    pub fn heading(&self, position: u32) -> &str {
        let found = self.block.headings.iter().find(|heading| heading.position == position);
        found.map_or("", |heading| &heading.text)
    }

    /// A table of one row becomes a form, unless it has more than a form has places for.
    pub fn becomes_form(&self) -> bool {
        let block = self.block;
        if block.form || !self.headers.spec.single {
            return block.form;
        }
        // A faulty unit may stand in a row of its own, and must not be left behind.
        if self.inputs.iter().any(|input| input.wrong_unit.is_some()) {
            return false;
        }
        let mut below = self.stored.filled().filter(|cell| cell.at.0 >= block.header);
        below.all(|cell| {
            let (row, column) = cell.at;
            let is_in_line = row == block.header || Some(row) == block.units || row == self.only_line();
            is_in_line && !self.heading(column).is_empty()
        })
    }

    /// Where a table of one row has its values, or would have them.
    pub fn only_line(&self) -> u32 {
        let block = self.block;
        block.lines.first().copied().unwrap_or(block.header.max(block.units.unwrap_or(0)) + 1)
    }

    /// The title and the line of help, if the first two rows are as a template has them.
    pub fn introduction(&self) -> Option<[Position; 2]> {
        let (sheet, spec) = (self.block.sheet, self.headers.spec);
        let help = sheet.get(1, 0).map(Cell::to_string).unwrap_or_default();
        let rest = spec.help.all().find_map(|ours| help.strip_prefix(ours.trim())).unwrap_or(&help);
        let is_our_help = rest.is_empty() || is_text(rest, "write.more-columns", self.words);
        let has_room = self.block.form || self.block.header >= HEADER_ROW;
        let ours = [(0, 0), (1, 0)];
        let stand_alone = self.stored.filled_in_rows(0..HEADER_ROW).all(|cell| ours.contains(&cell.at));
        (has_title(sheet, spec) && is_our_help && has_room && stand_alone).then_some(ours)
    }

    /// Unfolds a column that is in use, and gives it a header under which its cells mean what they meant.
    pub fn adapt(&self, column: &mut SheetColumn<'_>, look: &Look<'_>) {
        let Some(input) = self.input(&column.spec.key) else { return };
        column.is_folded &= !self.filled.contains(&input.position);
        let typed = self.heading(input.position);
        let has_bracket = self.headers.find(typed).is_some_and(|(_, header)| !header.unit.is_empty());
        let is_numeric = column.spec.kind.is_numeric();
        column.other_header = match &input.field.stated_unit {
            _ if input.wrong_unit.is_some() => Some(typed.to_owned()),
            Some(unit) if input.field.conversion != Conversion::NONE || is_other_currency(unit, column.spec, look) => {
                column.other_unit = Some((unit.clone(), input.field.conversion));
                Some(column.starred(format!("{} [{unit}]", column.spec.label_in(look.language()))))
            }
            None if (is_numeric && self.has_unit_in_title) || (!is_numeric && has_bracket) => Some(typed.to_owned()),
            _ => None,
        };
    }
}

/// Whether a price's header names a currency, and another than the template's would.
fn is_other_currency(unit: &str, column: &ColumnSpec, look: &Look<'_>) -> bool {
    let currency = unit.split('/').next().unwrap_or(unit).trim();
    let is_any = currency == units::MONEY || is_text(currency, "word.currency", look.translator.words());
    units::is_price(&column.unit) && !is_any && currency != look.translator.currency()
}
