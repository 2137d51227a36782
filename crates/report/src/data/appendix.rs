//! The values that filled blank cells, and the run's messages.

use heatsheet_engine::{Assumed, Message, Outcome, Translator};
use heatsheet_plugin::text;
use heatsheet_plugin::units::larger_unit;
use heatsheet_plugin::wire::{Origin, Severity};
use typst::foundations::{Dict, dict};

use super::groups::grouped;
use crate::line_breaks::shown;

/// A brief report lists so many values for one column, and so many messages of one kind.
const BRIEF_ITEMS: usize = 8;

fn most_items(brief: bool) -> usize {
    if brief { BRIEF_ITEMS } else { usize::MAX }
}

/// One entry for each column and source.
pub(super) fn assumptions(outcome: &Outcome, brief: bool, translator: &Translator) -> Vec<Dict> {
    let mut entries = Vec::new();
    for column in grouped(&outcome.assumptions, |assumed| (&assumed.table, &assumed.column)) {
        let listed = &column[..column.len().min(most_items(brief))];
        let sources = grouped(listed.iter().copied(), |assumed| (assumed.origin, &assumed.source));
        for (at, alike) in sources.iter().enumerate() {
            let first = alike[0];
            let origin = match first.origin {
                Origin::Default => "default",
                Origin::Derived => "derived",
                Origin::LookedUp => "looked-up",
            };
            entries.push(dict! {
                "table" => &*first.table,
                "column" => &*first.column,
                "label" => &*first.label,
                "origin" => origin,
                "source" => shown(&first.source),
                "basis" => shown(&first.signable.text),
                "values" => alike.iter().map(|assumed| value(assumed, outcome, translator)).collect::<Vec<_>>(),
                "left-out" => if at + 1 == sources.len() { column.len() - listed.len() } else { 0 },
            });
        }
    }
    entries
}

fn value(assumed: &Assumed, outcome: &Outcome, translator: &Translator) -> Dict {
    let in_use = outcome.input(&assumed.table).map_or(0, |input| input.in_use.iter().filter(|&&used| used).count());
    let rows = (assumed.rows.len() < in_use).then(|| shown(&translator.list(assumed.row_names.iter().cloned())));
    let text = in_larger_unit(assumed, outcome, translator).unwrap_or_else(|| assumed.value.clone());
    dict! { "text" => shown(&text), "count" => if rows.is_some() { assumed.rows.len() } else { 0 }, "rows" => rows }
}

fn in_larger_unit(assumed: &Assumed, outcome: &Outcome, translator: &Translator) -> Option<String> {
    let input = outcome.input(&assumed.table)?;
    let (column, cell) = (input.spec.column(&assumed.column)?, input.used.get(*assumed.rows.first()?, &assumed.column));
    // Another method may have filled the same cell with another value.
    let number = cell.as_number().filter(|_| translator.cell_with_unit(column, cell) == assumed.value)?;
    let (unit, divisor) = larger_unit(&column.unit, number)?;
    Some(translator.quantity(number / divisor, unit, None))
}

/// Notes on how the workbook was read are for its author, and not for the client.
pub(super) fn messages(outcome: &Outcome, brief: bool, translator: &Translator) -> Vec<Dict> {
    let wanted =
        outcome.messages.iter().filter(|message| message.severity != Severity::Note || message.method.is_some());
    let mut entries = Vec::new();
    for alike in grouped(wanted, |message| (message.severity, message.id())) {
        let (listed, rest) = alike.split_at(alike.len().min(most_items(brief)));
        entries.extend(listed.iter().map(|message| self::message(message, translator)));
        if let Some(&next) = rest.first() {
            let more = Message::new(next.severity, text!("report.more-messages", count = rest.len()));
            entries.push(message(&Message { method: next.method.clone(), ..more }, translator));
        }
    }
    entries
}

fn message(message: &Message, translator: &Translator) -> Dict {
    let severity = match message.severity {
        Severity::Error => "error",
        Severity::Warning => "warning",
        Severity::Note => "note",
    };
    let worded = translator.without_folders().word(message);
    dict! {
        "severity" => severity,
        "severity-text" => translator.severity(message.severity),
        "method" => message.method.clone(),
        "cell" => message.address.as_ref().map(|address| shown(&address.to_string())),
        "row" => message.row_name.as_deref().filter(|name| !name.is_empty()).map(shown),
        "text" => shown(&worded.text),
        "hint" => worded.hint.as_deref().map(shown),
    }
}
