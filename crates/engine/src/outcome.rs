//! All that a run found out, worded in one language. The workbook, the report, the JSON and the terminal show this.

use std::collections::HashMap;
use std::path::Path;
use std::sync::Arc;

use heatsheet_plugin::figure::Figure;
use heatsheet_plugin::host::schema::Schema;
use heatsheet_plugin::manifest::{MethodSpec, TableSpec};
use heatsheet_plugin::wire::{Origin, Severity};
use heatsheet_plugin::{Headline, Place, TableData};

use crate::Address;

#[derive(Clone, Debug, Default)]
pub struct Outcome {
    /// The input's file name.
    pub workbook: String,
    /// The date typed on the cover if it is a date, else the day of the run.
    pub date: jiff::civil::Date,
    /// The tables of all loaded methods.
    pub schema: Arc<Schema>,
    /// The cells that describe the job, in their order; the first is its title.
    pub cover: Vec<CoverLine>,
    /// Each table that a method which ran declares, or that has rows.
    pub inputs: Vec<InputTable>,
    /// One for each method, in the order in which they ran, and last the comparison of scenarios.
    pub sections: Vec<Section>,
    /// Every check that has a verdict.
    pub checks: Vec<CheckResult>,
    pub assumptions: Vec<Assumed>,
    /// Errors first, then warnings, then notes.
    pub messages: Vec<Message>,
    /// The input is wrong: there are no results, and no file may be written.
    pub input_refused: bool,
}

#[derive(Clone, Debug)]
pub struct CoverLine {
    pub key: String,
    pub label: String,
    /// Empty if the cell is blank, except that a blank date is the day of the run.
    pub value: String,
}

#[derive(Clone, Debug)]
pub struct InputTable {
    /// The columns that the methods which ran declare, and any other that has something typed.
    pub spec: TableSpec,
    /// As typed, with the columns of `spec`: blanks stay blank. Library rows come last.
    /// A cell that could not be read, in a column that no method used, holds its text.
    pub typed: TableData,
    /// The same cells as the methods took them: choices as keys, references as their ids, blanks filled in.
    pub used: TableData,
    /// The user's own columns, by their headers; rows as in `typed`, or none.
    pub own_columns: TableData,
    /// For each row, the library that it comes from.
    pub libraries: Vec<Option<String>>,
    /// For each row: false for a library's row that was on offer and was not chosen. The report leaves these out.
    pub in_use: Vec<bool>,
}

#[derive(Clone, Debug, Default)]
pub struct Section {
    pub method: Arc<MethodSpec>,
    pub plugin: String,
    pub plugin_version: String,
    /// Why the method has no results: its plugin failed, or a method that it needs did.
    pub gap: Option<String>,
    /// In the order of the declaration; a table may have no rows.
    pub tables: Vec<ResultTable>,
    /// Every text in these two is `Text::Plain`.
    pub figures: Vec<Figure>,
    pub headlines: Vec<Headline>,
    pub remarks: Vec<String>,
}

#[derive(Clone, Debug)]
pub struct ResultTable {
    pub spec: TableSpec,
    /// Has exactly the columns of `spec`, in their order.
    pub data: TableData,
}

#[derive(Clone, Debug)]
pub struct CheckResult {
    pub method: String,
    pub table: String,
    pub row: usize,
    /// As [`row_names`] gives it.
    pub row_name: String,
    pub column: String,
    /// The column's label, which states what passing means.
    pub label: String,
    pub passed: bool,
    pub cure: Option<String>,
}

/// One value that was used for blank cells of one column.
#[derive(Clone, Debug)]
pub struct Assumed {
    /// The first method that used it.
    pub method: String,
    pub table: String,
    pub column: String,
    pub label: String,
    /// Worded, with its unit.
    pub value: String,
    pub origin: Origin,
    /// Empty for a constant default.
    pub source: String,
    pub rows: Vec<usize>,
    /// The rows' names; none for a one-row table.
    pub row_names: Vec<String>,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Message {
    pub severity: Severity,
    /// The id of its text: the same for messages of one kind.
    pub id: String,
    /// The method that gave it.
    pub method: Option<String>,
    pub place: Option<Place>,
    /// The name of the row that `place` is in.
    pub row_name: Option<String>,
    pub address: Option<Address>,
    pub text: String,
    /// The remedy.
    pub hint: Option<String>,
    /// The paths of the files that the text names.
    pub files: Vec<String>,
}

impl Message {
    /// For a client, who has no use for the firm's folders.
    pub fn text_without_folders(&self) -> String {
        let shorten = |text: String, path: &String| match Path::new(path).file_name() {
            Some(name) => text.replace(path, &name.to_string_lossy()),
            None => text,
        };
        self.files.iter().fold(self.text.clone(), shorten)
    }
}

/// Whose name the outputs carry.
#[derive(Clone, Debug, Default)]
pub struct Firm {
    pub name: String,
    /// May have several lines.
    pub address: String,
    /// A PNG, JPEG or SVG file's bytes.
    pub logo: Option<Vec<u8>>,
    /// Red, green and blue.
    pub colour: Option<[u8; 3]>,
}

impl Firm {
    /// The colour of headings and table headers.
    pub fn colour(&self) -> [u8; 3] {
        self.colour.unwrap_or([0x1f, 0x4e, 0x6b])
    }
}

impl Outcome {
    /// The job's name, or else the workbook's without its ending.
    pub fn title(&self) -> &str {
        let name = self.cover.first().map(|line| line.value.as_str()).filter(|name| !name.is_empty());
        name.unwrap_or_else(|| self.workbook.rsplit_once('.').map_or(&self.workbook, |(stem, _)| stem))
    }

    pub fn result_tables(&self) -> impl Iterator<Item = &ResultTable> {
        self.sections.iter().flat_map(|section| &section.tables)
    }

    pub fn result(&self, key: &str) -> Option<&ResultTable> {
        self.result_tables().find(|table| table.spec.key == key)
    }

    pub fn input(&self, key: &str) -> Option<&InputTable> {
        self.inputs.iter().find(|table| table.spec.key == key)
    }

    pub fn headlines(&self) -> impl Iterator<Item = &Headline> {
        self.sections.iter().flat_map(|section| &section.headlines)
    }

    pub fn failed_checks(&self) -> impl Iterator<Item = &CheckResult> {
        self.checks.iter().filter(|check| !check.passed)
    }

    pub fn count(&self, severity: Severity) -> usize {
        self.messages.iter().filter(|message| message.severity == severity).count()
    }
}

/// Names each row: by its key (`wall`, `plant/boiler`), else by its parent and number (`wall/2`), else by
/// its number. The row of a one-row table has an empty name, and one with a blank id is named by what it refers to.
pub fn row_names(spec: &TableSpec, data: &TableData) -> Vec<String> {
    let mut siblings: HashMap<String, usize> = HashMap::new();
    let name = |row: usize| match &spec.parent {
        _ if spec.single => String::new(),
        _ if spec.id_column().is_some_and(|id| data.get(row, id).is_blank()) => {
            let references = spec.columns.iter().filter(|column| !column.refers.is_empty());
            let named = references.map(|column| data.get(row, &column.key)).find(|cell| !cell.is_blank());
            named.map_or_else(|| (row + 1).to_string(), ToString::to_string)
        }
        _ if !spec.key_columns.is_empty() => {
            spec.key_columns.iter().map(|key| data.get(row, key).to_string()).collect::<Vec<_>>().join("/")
        }
        Some(parent) => {
            let parent = data.get(row, parent).to_string();
            let number = siblings.entry(parent.clone()).and_modify(|count| *count += 1).or_insert(1);
            format!("{parent}/{number}")
        }
        None => (row + 1).to_string(),
    };
    (0..data.rows.len()).map(name).collect()
}
