//! A job as one line of JSON.

use std::fmt::Write;
use std::path::Path;

use heatsheet_engine::{Assumed, CheckResult, Message, Translator};
use heatsheet_plugin::TableData;
use serde_json::{Map, Value, json};

use super::job::Finished;
use crate::{files, terminal};

pub fn line(job: &Finished, input: &Path) -> String {
    let outcome = &job.outcome;
    let tables: Map<_, _> = outcome.result_tables().map(|table| (table.spec.key.clone(), rows(&table.data))).collect();
    let mut line = json!({ "workbook": outcome.workbook, "path": files::name(input) });
    // Moved in, since `json!` would copy each.
    line["tables"] = tables.into();
    line["checks"] = outcome.checks.iter().map(check).collect();
    line["diagnostics"] = outcome.messages.iter().map(|message| diagnostic(message, &job.translator)).collect();
    line["assumptions"] = outcome.assumptions.iter().map(assumption).collect();
    line["outputs"] = job.written.iter().map(|path| files::name(path)).collect();
    printable(&line.to_string())
}

/// JSON escapes only some of the characters that a terminal acts on.
pub fn printable(json: &str) -> String {
    let mut escaped = String::with_capacity(json.len());
    for c in json.chars() {
        if terminal::is_unprintable(c) {
            let _ = write!(escaped, "\\u{:04x}", u32::from(c));
        } else {
            escaped.push(c);
        }
    }
    escaped
}

fn rows(table: &TableData) -> Value {
    let row =
        |cells: &Vec<_>| table.columns.iter().cloned().zip(cells.iter().map(|cell| json!(cell))).collect::<Map<_, _>>();
    table.rows.iter().map(row).collect()
}

fn check(check: &CheckResult) -> Value {
    json!({ "method": check.method, "table": check.table, "row": check.row_name, "column": check.column, "passed": check.passed })
}

fn diagnostic(message: &Message, translator: &Translator) -> Value {
    let worded = translator.word(message);
    let address = message.address.as_ref();
    let mut diagnostic = json!({
        "severity": message.severity,
        "sheet": address.map(|address| &address.sheet),
        "cell": address.and_then(|address| address.cell_name()),
        "message": worded.text,
        "hint": worded.hint,
    });
    if let Some(library) = address.and_then(|address| address.file.as_ref()) {
        diagnostic["library"] = library.as_str().into();
    }
    diagnostic
}

fn assumption(assumed: &Assumed) -> Value {
    json!({
        "table": assumed.table,
        "column": assumed.column,
        "rows": assumed.row_names,
        "shown": assumed.value,
        "origin": assumed.origin,
        "source": assumed.source,
    })
}
