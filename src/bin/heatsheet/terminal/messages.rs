//! Errors, warnings and notes on standard error.

use std::collections::HashMap;

use anstyle::{AnsiColor, Style};
use heatsheet_engine::{Message, Translator};
use heatsheet_plugin::text;
use heatsheet_plugin::wire::Severity;

use super::{complain, plain};

/// Of messages of one kind in one column, so many are shown; the cells of the others are listed.
const ALIKE_SHOWN: usize = 5;

/// `file` is the workbook that the messages are about, or empty.
pub fn print(file: &str, messages: &[Message], translator: &Translator) {
    let mut groups: Vec<Vec<&Message>> = Vec::new();
    let mut positions = HashMap::new();
    for (number, message) in messages.iter().enumerate() {
        let column = message.place.as_ref().map(|place| (&place.table, &place.column));
        // Without a cell there would be nothing to list it by.
        let sheet = message
            .address
            .as_ref()
            .filter(|address| address.cell.is_some())
            .map(|address| &address.sheet)
            .ok_or(number);
        let position = *positions.entry((message.severity, message.id(), sheet, column)).or_insert(groups.len());
        groups.resize(groups.len().max(position + 1), Vec::new());
        groups[position].push(message);
    }
    for group in groups {
        let (shown, rest) = group.split_at(if group.len() > ALIKE_SHOWN + 1 { ALIKE_SHOWN } else { group.len() });
        shown.iter().for_each(|message| complain(&lines(file, message, translator)));
        if !rest.is_empty() {
            let cells =
                rest.iter().map(|message| message.address.as_ref().and_then(|at| at.cell_name()).unwrap_or_default());
            let more = text!("terminal.more-alike", count = rest.len(), cells = translator.list(cells));
            complain(&format!("  {}", plain(&translator.say(&more))));
        }
    }
}

fn lines(file: &str, message: &Message, translator: &Translator) -> String {
    let colour = match message.severity {
        Severity::Error => AnsiColor::Red,
        Severity::Warning => AnsiColor::Yellow,
        Severity::Note => AnsiColor::Cyan,
    };
    let style = Style::new().bold().fg_color(Some(colour.into()));
    let worded = translator.word(message);
    let place = match &message.address {
        Some(address) if address.file.is_some() => format!("{address}: "),
        Some(address) => format!("{file}, {address}: "),
        None if file.is_empty() || worded.text.contains(file) => String::new(),
        None => format!("{file}: "),
    };
    let hint = worded.hint.as_ref().map(|hint| format!("\n    {}", plain(hint))).unwrap_or_default();
    format!("{style}{}{style:#}: {}{}{hint}", translator.severity(message.severity), plain(&place), plain(&worded.text))
}
