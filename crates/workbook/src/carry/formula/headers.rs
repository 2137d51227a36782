//! Whether a formula notices that headers are reworded. A range down a table has the header only by the way.

use super::range::Range;
use super::usage::Usage;
use crate::carry::placement::Rewording;

/// They notice a text in a cell that was blank.
const COUNTING: [&str; 6] = ["COUNTA", "COUNTBLANK", "COUNTIF", "COUNTIFS", "SUBTOTAL", "AGGREGATE"];
/// Their result has the header's text in it, or depends on all of that text.
const COPYING: [&str; 10] =
    ["TEXTJOIN", "CONCAT", "LEN", "EXACT", "TAKE", "CHOOSEROWS", "CHOOSECOLS", "TRANSPOSE", "UNIQUE", "SORT"];

/// Whether this use of a range reads a reworded header, whatever text the formula looks for.
pub fn is_read(usage: &Usage<'_, '_>) -> bool {
    let Range { placement, area, has_rows, .. } = usage.range;
    // A range along the headers, or over a form's labels, is there to be searched.
    let is_searched = area.top == area.bottom || !placement.is_whole();
    let is_worked_on = usage.argument.is_some() && !usage.is_taken_whole();
    let sees_blanks = COUNTING.contains(&usage.function()) || (has_rows && is_worked_on);
    placement.reworded_in(area).any(|header| {
        is_searched
            || usage.picked_row == Some(header.at.0)
            || (has_rows && COPYING.contains(&usage.function()))
            || (header.old.is_empty() && sees_blanks)
    })
}

/// Whether a search for `text`, in lower case, may end otherwise once the header is reworded.
pub fn is_sought(header: &Rewording, text: &str, may_be_part: bool) -> bool {
    // A criterion may start with a comparison.
    let text = text.trim_start_matches(['=', '<', '>']);
    if text.chars().all(is_wildcard) {
        return false;
    }
    let pattern = if may_be_part { format!("*{text}*") } else { text.to_owned() };
    let [old, new] = [&header.old, &header.new].map(|wording| wording.to_lowercase());
    old == text || matches(&pattern, &old) != matches(&pattern, &new)
}

pub fn is_wildcard(character: char) -> bool {
    "*?~".contains(character)
}

/// `*` stands for any characters and `?` for one, unless `~` comes before it.
fn matches(pattern: &str, text: &str) -> bool {
    let text: Vec<char> = text.chars().collect();
    // The lengths of the text's beginnings that the pattern so far fits, in rising order.
    let mut lengths = vec![0];
    let mut signs = pattern.chars();
    while let (Some(sign), Some(&shortest)) = (signs.next(), lengths.first()) {
        if sign == '*' {
            lengths = (shortest..=text.len()).collect();
            continue;
        }
        let wanted = if sign == '~' { signs.next().unwrap_or(sign) } else { sign };
        lengths.retain(|&length| text.get(length).is_some_and(|&next| next == wanted || sign == '?'));
        lengths = lengths.iter().map(|length| length + 1).collect();
    }
    lengths.contains(&text.len())
}
