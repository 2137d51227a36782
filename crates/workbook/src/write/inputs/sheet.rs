//! What an input sheet holds, and where.

use std::borrow::Cow;
use std::collections::HashMap;

use heatsheet_engine::paperwork;
use heatsheet_plugin::manifest::{ColumnSpec, TableSpec};
use heatsheet_plugin::units::Conversion;
use heatsheet_plugin::{TableData, Value};

use super::other_unit;
use crate::write::look::Look;
use crate::write::names::SheetNames;
use crate::write::page::{FIRST_ROW, HEADER_ROW, Listed, MOST_ROWS};

/// Tips and drop-downs reach this far below the last row.
const SPARE_ROWS: usize = 2000;

pub struct InputSheet<'a> {
    pub name: String,
    pub spec: &'a TableSpec,
    pub data: &'a TableData,
    /// In the order of the sheet.
    pub columns: Vec<SheetColumn<'a>>,
    pub own_columns: Option<&'a TableData>,
    /// For each row, the library that it comes from; may be empty.
    pub libraries: &'a [Option<String>],
    /// The cells are left for the caller to fill in, and `data` only tells how much room they need.
    pub is_left_empty: bool,
    /// The caller will put entries of the user's below a form, which need their heading.
    pub has_own_entries: bool,
    /// A table's first two rows are free for its title and its line of help.
    pub has_title: bool,
    /// Of a table. It is another than usual where the user has rows of their own above it.
    pub header_row: u32,
    /// How many sheet rows a table takes below its header.
    pub rows: usize,
    /// How many of those hold units and symbols, in a carried job.
    pub unit_rows: u32,
}

/// A column of a table, or an item of a form.
pub struct SheetColumn<'a> {
    pub spec: &'a ColumnSpec,
    /// The sheet column, in a table.
    pub at: u16,
    pub is_folded: bool,
    /// Its row holds running text, and grows with it.
    pub wraps: bool,
    /// Stands in place of the usual header.
    pub other_header: Option<String>,
    /// The unit in that header, and how its numbers become those of the column's own.
    pub other_unit: Option<(String, Conversion)>,
}

impl<'a> InputSheet<'a> {
    /// The usual arrangement: the columns in the table's order, the folded ones last.
    pub fn new(spec: &'a TableSpec, data: &'a TableData, names: &mut SheetNames, language: &str) -> Self {
        let mut columns: Vec<SheetColumn<'a>> = Vec::new();
        for column in in_sheet_order(spec) {
            let is_filled = !data.column(&column.key).all(Value::is_blank);
            columns.push(SheetColumn { wraps: paperwork::is_sheet(spec), ..SheetColumn::new(column, is_filled) });
        }
        columns.sort_by_key(|column| column.is_folded);
        for (at, column) in (0..).zip(&mut columns) {
            column.at = at;
        }
        Self {
            name: names.claim(spec, language),
            spec,
            data,
            columns,
            own_columns: None,
            libraries: &[],
            is_left_empty: false,
            has_own_entries: false,
            has_title: true,
            header_row: HEADER_ROW,
            rows: data.rows.len(),
            unit_rows: 0,
        }
    }

    pub fn listed(&self, look: &Look<'_>) -> Listed {
        Listed { name: self.name.clone(), about: look.translator.pick(&self.spec.help).to_owned() }
    }

    pub fn column(&self, key: &str) -> Option<&SheetColumn<'a>> {
        self.columns.iter().find(|column| column.spec.key == key)
    }

    /// The last sheet row that has a table's tips and drop-downs.
    pub fn last_guided_row(&self) -> u32 {
        let last_of_sheet = FIRST_ROW as usize + MOST_ROWS - 1;
        (self.header_row as usize + self.rows + SPARE_ROWS).min(last_of_sheet) as u32
    }

    /// The user's own columns: each header with its cells.
    pub fn own(&self) -> Vec<(&str, Vec<&Value>)> {
        let Some(own) = self.own_columns else { return Vec::new() };
        let mut columns = Vec::new();
        for (at, header) in own.columns.iter().enumerate() {
            let cells = own.rows.iter().map(|row| row.get(at).unwrap_or(&Value::Blank));
            columns.push((header.as_str(), cells.collect()));
        }
        columns
    }
}

/// The table's columns, with each that asks for it moved behind another. Several behind one keep their order.
fn in_sheet_order(table: &TableSpec) -> Vec<&ColumnSpec> {
    let mut columns: Vec<&ColumnSpec> = table.columns.iter().collect();
    // By the key of a column, the last that was moved behind it.
    let mut last_behind: HashMap<&str, &str> = HashMap::new();
    for moved in &table.columns {
        let Some(after) = moved.after.as_deref() else { continue };
        if after == moved.key || table.column(after).is_none() {
            continue;
        }
        let before = last_behind.insert(after, &moved.key).unwrap_or(after);
        columns.retain(|column| column.key != moved.key);
        let at = columns.iter().position(|column| column.key == before).map_or(columns.len(), |at| at + 1);
        columns.insert(at, moved);
    }
    columns
}

impl<'a> SheetColumn<'a> {
    /// What is typed or must be typed is never out of sight.
    pub fn new(spec: &'a ColumnSpec, is_filled: bool) -> Self {
        Self {
            spec,
            at: 0,
            is_folded: spec.folded && !spec.required && !is_filled,
            wraps: false,
            other_header: None,
            other_unit: None,
        }
    }

    /// The column with its range and default in the unit that is typed.
    pub fn in_typed_unit(&self) -> Cow<'a, ColumnSpec> {
        match &self.other_unit {
            Some((unit, conversion)) => Cow::Owned(other_unit::column_in(self.spec, unit, *conversion)),
            None => Cow::Borrowed(self.spec),
        }
    }

    pub fn header(&self, look: &Look<'_>) -> String {
        self.other_header.clone().unwrap_or_else(|| {
            self.starred(look.translator.heading(self.spec.label_in(look.language()), &self.spec.unit))
        })
    }

    /// With the star that marks a required column.
    pub fn starred(&self, header: String) -> String {
        if self.spec.required { header + " *" } else { header }
    }
}
