//! The scenarios' tables, declared like a method's so that templates, readers and reports need no special case.

use heatsheet_plugin::catalog::Entry;
use heatsheet_plugin::manifest::{ChoiceSpec, ColumnSpec, Kind, MethodSpec, TableSpec};

use super::{BASE, RESULTS, TABLE};
use crate::Words;

pub(crate) fn spec(words: &Words) -> MethodSpec {
    let column = |id: &str, kind, unit: &str| column(words, id, kind, unit);
    let required = |id: &str| {
        let mut column = column(id, Kind::Text, "");
        column.required = true;
        column
    };
    let mut name = required("scenario.column.scenario");
    name.reserved = vec![BASE.to_owned()];
    let mut lines = table(words, TABLE, "scenario.table.lines");
    lines.columns = vec![
        name,
        required("scenario.column.table"),
        column("scenario.column.row", Kind::Text, ""),
        required("scenario.column.column"),
        column("scenario.column.value", Kind::Text, ""),
        column("scenario.column.cost", Kind::Number, "money"),
    ];

    let mut name = required("scenario.column.scenario");
    let mut base = ChoiceSpec::default();
    (base.key, base.label) = (BASE.to_owned(), entry(words, "scenario.base").text);
    name.choices = vec![base];
    let mut results = table(words, RESULTS, "scenario.table.results");
    results.key_columns = vec![name.key.clone()];
    results.columns = vec![
        name,
        column("scenario.result.failed_checks", Kind::Whole, ""),
        column("scenario.result.cost", Kind::Number, "money"),
        column("scenario.result.saving", Kind::Number, "money/year"),
        column("scenario.result.payback", Kind::Number, "year"),
    ];
    for column in results.columns.iter_mut().filter(|column| column.kind == Kind::Number) {
        column.decimals = Some(u8::from(column.unit == "year"));
    }

    let mut method = MethodSpec::default();
    let about = entry(words, "scenario.about");
    (method.id, method.title, method.summary) = (TABLE.to_owned(), about.text, about.detail);
    method.equations = vec![entry(words, "scenario.payback-equation")];
    (method.inputs, method.results) = (vec![lines], vec![results]);
    method
}

fn entry(words: &Words, id: &str) -> Entry {
    words.entry(id).cloned().unwrap_or_default()
}

fn table(words: &Words, key: &str, id: &str) -> TableSpec {
    let mut table = TableSpec::new(key, "", "");
    Entry { text: table.label, detail: table.help } = entry(words, id);
    table
}

/// The column's key is the last part of its text's id.
fn column(words: &Words, id: &str, kind: Kind, unit: &str) -> ColumnSpec {
    let mut column = ColumnSpec::default();
    Entry { text: column.label, detail: column.help } = entry(words, id);
    (column.key, column.kind, column.unit) = (id.rsplit('.').next().unwrap_or(id).to_owned(), kind, unit.to_owned());
    column
}
