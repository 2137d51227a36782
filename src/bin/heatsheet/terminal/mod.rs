//! What the terminal shows. Users' text passes through [`plain`], so that it cannot steer the terminal.

pub mod messages;

use std::io::Write;

use serde::Serialize;
use unicode_width::UnicodeWidthStr;

/// Control characters, and those that reverse the direction of a line.
fn is_unprintable(c: char) -> bool {
    c.is_control() || matches!(c, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
}

/// The text on one line, with nothing that a terminal would act on.
pub fn plain(text: &str) -> String {
    let shown = |c: char| match c {
        '\n' | '\t' | '\u{a0}' => ' ',
        c if is_unprintable(c) => char::REPLACEMENT_CHARACTER,
        c => c,
    };
    text.chars().map(shown).collect()
}

/// One line of JSON. That format escapes only some of the characters that a terminal acts on; this does the rest.
pub fn json(value: &impl Serialize) -> String {
    let json = serde_json::to_string(value).expect("only a map whose keys are no text can fail");
    let mut escaped = String::with_capacity(json.len());
    for c in json.chars() {
        if is_unprintable(c) {
            escaped += &format!("\\u{:04x}", u32::from(c));
        } else {
            escaped.push(c);
        }
    }
    escaped
}

/// A closed pipe is no error: whoever reads has seen enough.
pub fn print(lines: &str) {
    let _ = writeln!(anstream::stdout(), "{lines}");
}

pub fn complain(lines: &str) {
    let _ = writeln!(anstream::stderr(), "{lines}");
}

pub fn wait_for_enter(prompt: &str) {
    complain(&format!("\n{prompt}"));
    let _ = std::io::stdin().read_line(&mut String::new());
}

/// Rows with their columns lined up. `is_right` picks the columns that are set flush right.
pub fn columns(rows: &[Vec<String>], indent: &str, is_right: impl Fn(usize) -> bool) -> String {
    let rows: Vec<Vec<String>> = rows.iter().map(|cells| cells.iter().map(|cell| plain(cell)).collect()).collect();
    let count = rows.iter().map(Vec::len).max().unwrap_or(0);
    let widest = |column: usize| rows.iter().filter_map(|cells| Some(cells.get(column)?.width())).max().unwrap_or(0);
    let widths: Vec<usize> = (0..count).map(widest).collect();
    let mut lines = Vec::new();
    for cells in &rows {
        let mut line = Vec::new();
        for (column, cell) in cells.iter().enumerate() {
            let padding = " ".repeat(widths[column] - cell.width());
            line.push(if is_right(column) { padding + cell } else { format!("{cell}{padding}") });
        }
        lines.push(format!("{indent}{}", line.join("  ").trim_end()));
    }
    lines.join("\n")
}
