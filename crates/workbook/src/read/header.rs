//! Splits a header such as `Thickness [mm] *` into a name and a unit.

const LONGEST: usize = 200;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Style {
    /// There is no unit.
    Bare,
    /// `Thickness [mm]`
    Square,
    /// `Thickness (mm)`, which may also be a remark.
    Round,
    /// `thickness_mm` or `Thickness, mm`, which may also be another name altogether.
    Trailing,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Header<'a> {
    pub name: &'a str,
    pub unit: &'a str,
    pub style: Style,
}

/// The ways to read a header, the likeliest first.
pub fn readings(text: &str) -> Vec<Header<'_>> {
    let text = trim(text);
    if text.len() > LONGEST {
        return Vec::new();
    }
    let mut readings = vec![Header { name: text, unit: "", style: Style::Bare }];
    if let Some((name, unit, style)) = split_brackets(text) {
        readings.push(Header { name: trim(name), unit: unit.trim(), style });
    }
    let is_separator = |c: char| c.is_whitespace() || "_,/".contains(c);
    for (at, separator) in text.rmatch_indices(is_separator).take(4) {
        let name = text[..at].trim_end_matches(is_separator);
        let name = [" in", " v"].iter().find_map(|word| name.strip_suffix(word)).unwrap_or(name);
        readings.push(Header { name: trim(name), unit: text[at + separator.len()..].trim(), style: Style::Trailing });
    }
    readings.retain(|header| !header.name.is_empty());
    readings
}

/// A cell of a units row, without its brackets.
pub fn bare_unit(text: &str) -> &str {
    match split_brackets(text) {
        Some(("", unit, _)) => unit.trim(),
        _ => text,
    }
}

/// The unit with which a title ends: `Sizes [mm]`, `Layers (thickness in cm)`, `Rozměry v mm`.
pub fn unit_in_title(text: &str) -> Option<&str> {
    let text = text.trim_end_matches(['.', '!', ':']);
    let bracketed = split_brackets(text).map(|(_, inner, _)| inner.trim());
    let last = bracketed.unwrap_or(text);
    let mut words = last.split_whitespace().rev();
    words.next().filter(|_| matches!(words.next(), Some("in" | "v"))).or(bracketed)
}

pub fn is_dash(text: &str) -> bool {
    matches!(text, "-" | "–" | "—")
}

/// A star marks a required column, and a colon ends a form's label.
fn trim(text: &str) -> &str {
    text.trim_matches(|c: char| c.is_whitespace() || c == '*' || c == ':')
}

/// At the bracket that matches the last character.
fn split_brackets(text: &str) -> Option<(&str, &str, Style)> {
    let (open, close, style) = match text.chars().next_back()? {
        ']' => ('[', ']', Style::Square),
        ')' => ('(', ')', Style::Round),
        _ => return None,
    };
    let mut depth = 0;
    let (at, _) = text.char_indices().rev().find(|&(_, c)| {
        depth += i32::from(c == close) - i32::from(c == open);
        depth == 0
    })?;
    Some((&text[..at], &text[at + 1..text.len() - 1], style))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_unit_is_found_however_it_is_attached() {
        let headers = ["U [W/(m2 K)] *", "U * (W/(m2 K)):", "U\n[ W/(m2 K) ]", "U, W/(m2 K)", "U in W/(m2 K)"];
        for text in headers {
            assert!(readings(text).iter().any(|header| (header.name, header.unit) == ("U", "W/(m2 K)")), "{text}");
        }
    }

    #[test]
    fn only_brackets_round_the_whole_unit_are_dropped() {
        assert_eq!(["[mm]", "(W/(m K))", "W/(m K)", "]"].map(bare_unit), ["mm", "W/(m K)", "W/(m K)", "]"]);
    }
}
