//! Errors, warnings and notes on standard error.

use anstyle::{AnsiColor, Style};
use heatsheet::{Message, Severity, Translator, text};
use indexmap::IndexMap;

use super::{complain, plain};

/// Of messages of one kind in one column, so many are shown; the cells of the others are listed.
const ALIKE_SHOWN: usize = 5;

/// Equal for messages that are summed up together.
#[derive(PartialEq, Eq, Hash)]
enum Likeness<'a> {
    OfCells {
        severity: Severity,
        id: &'a str,
        sheet: &'a str,
        column: Option<(&'a str, Option<&'a str>)>,
    },
    /// Without a cell there would be nothing to list a message by, so it stands alone, by its number.
    Alone(usize),
}

fn likeness(number: usize, message: &Message) -> Likeness<'_> {
    match &message.address {
        Some(address) if address.cell.is_some() => Likeness::OfCells {
            severity: message.severity,
            id: message.id(),
            sheet: &address.sheet,
            column: message.place.as_ref().map(|place| (place.table.as_ref(), place.column.as_deref())),
        },
        _ => Likeness::Alone(number),
    }
}

/// `file` is the workbook that the messages are about, or empty.
pub fn print(file: &str, messages: &[Message], translator: &Translator) {
    let mut groups: IndexMap<Likeness<'_>, Vec<&Message>> = IndexMap::new();
    for (number, message) in messages.iter().enumerate() {
        groups.entry(likeness(number, message)).or_default().push(message);
    }
    for group in groups.values() {
        let (shown, rest) = group.split_at(if group.len() > ALIKE_SHOWN + 1 { ALIKE_SHOWN } else { group.len() });
        for message in shown {
            complain(&lines(file, message, translator));
        }
        if !rest.is_empty() {
            let cells =
                rest.iter().map(|message| message.address.as_ref().and_then(|at| at.cell_name()).unwrap_or_default());
            let more = text!("terminal.more-alike", count = rest.len(), cells = translator.list(cells));
            complain(&format!("  {}", plain(&translator.say(&more))));
        }
    }
}

/// For messages that `heatsheet check` would not give again, so that none may be left out.
pub fn print_each(file: &str, messages: &[Message], translator: &Translator) {
    for message in messages {
        complain(&lines(file, message, translator));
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
