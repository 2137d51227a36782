//! What a method that draws last is told of the job's messages.

use crate::wire::Severity;
use crate::{Input, Place, TableData, Value};

/// Among the results of the last call, and of no other. No declared table can have this key.
/// It stands in for a further `Call`, which would break the plugins that match on that enum.
pub(crate) const TABLE: &str = "$messages";

const SEVERITIES: [(Severity, &str); 3] =
    [(Severity::Error, "error"), (Severity::Warning, "warning"), (Severity::Note, "note")];

/// A message of the job, without its words.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Notice {
    /// Whether it stops the job.
    pub severity: Severity,
    /// The typed cell or row, counted as in the input of this call. If the method has not got that row, this is the
    /// row that it belongs to, such as a heater's room; or else the table alone.
    pub place: Place,
    /// The id of the method that gave it; `None` for the reader and the validation.
    pub method: Option<String>,
}

impl Input {
    /// In [`Method::draw`](crate::Method::draw): every message of the job that has a place.
    pub fn messages(&self) -> Vec<Notice> {
        let Some(table) = self.results.get(TABLE) else { return Vec::new() };
        (0..table.rows.len()).filter_map(|row| read(table, row)).collect()
    }
}

fn read(table: &TableData, row: usize) -> Option<Notice> {
    let text = |column: &str| table.get(row, column).as_text().map(str::to_owned);
    let word = text("severity")?;
    let (severity, _) = SEVERITIES.into_iter().find(|(_, known)| *known == word)?;
    let place = Place {
        table: text("table")?.into(),
        row: table.get(row, "row").as_number().map(|row| row as usize),
        column: text("column").map(Into::into),
    };
    Some(Notice { severity, place, method: text("method") })
}

pub(crate) fn to_table(notices: impl IntoIterator<Item = Notice>) -> TableData {
    let columns = ["severity", "table", "row", "column", "method"].map(str::to_owned).into();
    let mut table = TableData { columns, ..TableData::default() };
    for Notice { severity, place, method } in notices {
        let word = SEVERITIES.into_iter().find(|(known, _)| *known == severity).map(|(_, word)| word);
        table.rows.push(vec![
            or_blank(word),
            place.table.as_ref().into(),
            or_blank(place.row),
            or_blank(place.column.as_deref()),
            or_blank(method),
        ]);
    }
    table
}

fn or_blank(value: Option<impl Into<Value>>) -> Value {
    value.map(Into::into).unwrap_or_default()
}
