//! Tells the tip that a template prints beside a form's item from a note of the user's.

use heatsheet_engine::Words;
use heatsheet_plugin::manifest::ColumnSpec;

/// A tip is the item's help, and then sentences such as "Required." One that the user has added to is theirs.
pub fn is_tip(note: &str, column: &ColumnSpec, words: &Words) -> bool {
    let rest = column.help.all().find_map(|help| note.strip_prefix(help.trim())).unwrap_or(note).trim();
    let tips = words.under("write.tip.").flat_map(|(_, entry)| entry.text.all());
    let openings: Vec<&str> = tips.filter_map(|tip| tip.split('{').next()).collect();
    rest.split_inclusive(". ")
        .map(str::trim)
        .all(|sentence| sentence.ends_with('.') && openings.iter().any(|opening| sentence.starts_with(opening)))
}
