//! Units as catalogues and surveys write them, where that is not by symbols and powers.

use super::table::is_listed;

const FOOT_MARKS: [&str; 3] = ["'", "′", "’"];
const INCH_MARKS: [&str; 6] = ["\"", "″", "”", "“", "''", "’’"];
/// What may follow the unit of an altitude, without spaces.
const ABOVE_SEA: &str = "nm nadmořem asl amsl aod abovesealevel";

/// `sq ft` gives `ft2`, and `Btu/hr-ft2-F` gives `Btu/hr ft2 °F`. Any other unit stays as it is.
pub(super) fn in_symbols(unit: &str) -> String {
    if FOOT_MARKS.contains(&unit) {
        return "ft".to_owned();
    }
    if INCH_MARKS.contains(&unit) {
        return "in".to_owned();
    }
    for length in ["m", "metres", "ft", "feet"] {
        if unit.strip_prefix(length).is_some_and(|rest| is_listed(ABOVE_SEA, &rest.replace(' ', ""))) {
            return length.to_owned();
        }
    }
    let unit = if has_btu(unit) { with_fahrenheit(unit) } else { unit.to_owned() };
    let unit = unit.replace(" per ", "/").replace(" za ", "/");
    with_powers(&unit)
}

/// Whether heat is counted in a unit by which catalogues mean that much in an hour.
pub(super) fn implies_hour(unit: &str) -> bool {
    has_btu(unit) || unit.to_lowercase().starts_with("kcal")
}

fn has_btu(unit: &str) -> bool {
    let unit = unit.to_lowercase();
    unit.contains("btu") || unit.contains("bthu")
}

/// Beside Btu, a hyphen multiplies and F is a degree.
fn with_fahrenheit(unit: &str) -> String {
    let unit = unit.replace("'s", "").replace("’s", "");
    let mut written = String::new();
    let mut characters = unit.chars().peekable();
    while let Some(c) = characters.next() {
        let is_before_word = characters.peek().is_some_and(|&next| next.is_alphabetic() || next == '°');
        let is_after_word = written.ends_with(|last: char| last.is_alphabetic() || last == '°');
        match c {
            '-' if is_before_word => written.push(' '),
            'F' if !is_before_word && !is_after_word => written.push_str("°F"),
            c => written.push(c),
        }
    }
    written
}

/// Turns `sq` and `cu` before a length into its power.
fn with_powers(unit: &str) -> String {
    let mut written = String::new();
    let mut power = None;
    for piece in unit.split_inclusive([' ', '/', '(', ')']) {
        let word = piece.trim_end_matches([' ', '/', '(', ')']);
        if piece.ends_with(' ') && is_listed("sq square", word) {
            power = Some('2');
        } else if piece.ends_with(' ') && is_listed("cu cubic", word) {
            power = Some('3');
        } else if word.is_empty() {
            written.push_str(piece);
        } else {
            written.push_str(word);
            written.extend(power.take());
            written.push_str(&piece[word.len()..]);
        }
    }
    written
}
