//! Units as a report, a header or a message shows them.

use super::table::SYMBOLS;

const PASCALS_IN_MEGAPASCAL: f64 = 1e6;

/// A declared unit as it is printed: `W/(m2 K)` gives `W/(m²·K)`, and a fraction gives nothing.
///
/// `translate` gives the symbols that depend on the language or the firm, such as `year` and `money`.
pub fn typeset(unit: &str, translate: impl Fn(&str) -> Option<String>) -> String {
    let mut shown = String::new();
    for piece in unit.split_inclusive(|c: char| !c.is_alphanumeric()) {
        let symbol = piece.trim_end_matches(|c: char| !c.is_alphanumeric());
        shown.push_str(translate(symbol).as_deref().unwrap_or_else(|| printed(symbol)));
        shown.push_str(&piece[symbol.len()..].replace(' ', "·"));
    }
    shown
}

fn printed(declared: &str) -> &str {
    let mut forms = SYMBOLS.iter().flat_map(|symbol| symbol.printed);
    forms.find(|(plain, _)| *plain == declared).map_or(declared, |(_, printed)| printed)
}

/// The unit to [`typeset`] when it follows a number: `d` for `day` spares each language its plurals.
pub fn after_number(unit: &str) -> &str {
    if unit == "day" { "d" } else { unit }
}

/// A printed number and a printed unit, which no line break parts: `20 °C`, `45°`, `2/h`.
pub fn join(number: &str, unit: &str) -> String {
    match unit {
        "" | "°" => format!("{number}{unit}"),
        // "2 1/h" would read as a fraction.
        _ if unit.starts_with("1/") => format!("{number}{}", &unit[1..]),
        _ => format!("{number}\u{a0}{unit}"),
    }
}

/// A unit in which this number is better printed, with its divisor: nobody reads a stress in pascals.
pub fn larger_unit(unit: &str, number: f64) -> Option<(&'static str, f64)> {
    (unit == "Pa" && number.abs() >= PASCALS_IN_MEGAPASCAL).then_some(("MPa", PASCALS_IN_MEGAPASCAL))
}
