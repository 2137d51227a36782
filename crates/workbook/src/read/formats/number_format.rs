//! What an Excel number format says about the number that it shows.

use std::sync::Arc;

use jiff::civil::{Date, date};

use crate::read::grid::Cell;

/// No unit is longer.
const LONGEST_LABEL: usize = 30;

#[derive(Clone, Debug, Default, PartialEq)]
pub enum NumberFormat {
    #[default]
    Plain,
    Percent,
    Date,
    Labelled(Arc<str>),
}

impl NumberFormat {
    pub fn built_in(id: u32) -> Self {
        match id {
            9 | 10 => Self::Percent,
            14..=22 | 27..=36 | 45..=47 | 50..=58 => Self::Date,
            _ => Self::Plain,
        }
    }

    /// From a format code such as `0.0" kW"`, by its section for positive numbers.
    pub fn parse(code: &str) -> Self {
        let (symbols, label) = split_literals(&code.replace("General", "0"));
        let symbols = symbols.to_lowercase().replace("general", "0");
        // Fractions of a second are the only digits in a date. `0.0 m` is a number with a careless unit.
        let has_digits = symbols.contains(['0', '#', '?']) && !symbols.contains("s.0");
        if !has_digits && symbols.contains(['d', 'm', 'y', 'h', 's']) {
            Self::Date
        } else if symbols.contains('%') {
            Self::Percent
        } else if symbols.trim_end().ends_with(',') {
            // Shown in thousands: the label is not the unit of the number held.
            Self::Plain
        } else {
            Self::labelled(&label)
        }
    }

    pub fn labelled(label: &str) -> Self {
        let label = label.trim();
        if label.chars().all(|c| ".,-+ ".contains(c)) || label.len() > LONGEST_LABEL {
            Self::Plain
        } else {
            Self::Labelled(label.into())
        }
    }

    pub fn cell(&self, number: f64, counts_from_1904: bool) -> Cell {
        match self {
            Self::Plain => Cell::Number(number),
            Self::Percent => Cell::Percent(number),
            Self::Date => Cell::Date(serial_date(number, counts_from_1904)),
            Self::Labelled(label) => Cell::Labelled(number, Arc::clone(label)),
        }
    }
}

/// The code's own symbols, and the text that it shows as it is.
fn split_literals(code: &str) -> (String, String) {
    let (mut symbols, mut before, mut label) = (String::new(), String::new(), String::new());
    let mut characters = code.chars();
    while let Some(character) = characters.next() {
        match character {
            ';' => break,
            '"' => label.extend(characters.by_ref().take_while(|&c| c != '"')),
            '\\' => label.extend(characters.next()),
            // The next character only sets a width, or fills the cell.
            '_' | '*' => {
                characters.next();
            }
            '0' | '#' | '?' => {
                // What stands before the number, as in `d = 0 cm`, is no part of its unit.
                if !label.trim().is_empty() {
                    before = std::mem::take(&mut label);
                }
                symbols.push(character);
            }
            other if !other.is_ascii() => label.push(other),
            '[' => {
                let inner: String = characters.by_ref().take_while(|&c| c != ']').collect();
                if inner.chars().all(|c| "hms".contains(c)) {
                    symbols.push_str(&inner);
                } else if let Some(currency) = inner.strip_prefix('$') {
                    label.extend(currency.split('-').next());
                }
            }
            other => symbols.push(other),
        }
    }
    (symbols, if label.trim().is_empty() { before } else { label })
}

fn serial_date(serial: f64, counts_from_1904: bool) -> Option<Date> {
    let epoch = if counts_from_1904 { date(1904, 1, 1) } else { date(1899, 12, 30) };
    let days = jiff::Span::new().try_days(serial as i64).ok().filter(|_| serial >= 1.0)?;
    epoch.checked_add(days).ok()
}

pub fn iso_date(text: &str) -> Option<Date> {
    text.get(.."YYYY-MM-DD".len())?.parse().ok()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn dates_per_cents_and_units_are_told_apart() {
        for code in ["d/m/yyyy", "[$-405]d\\.\\ mmmm", "[h]:mm", "mm:ss.0"] {
            assert_eq!(NumberFormat::parse(code), NumberFormat::Date, "{code}");
        }
        for code in ["General", "0.0 m", "#,##0.00;[Red]-#,##0.00", "0.0,\" kW\"", "0.00E+00", "@"] {
            assert_eq!(NumberFormat::parse(code), NumberFormat::Plain, "{code}");
        }
        assert_eq!(NumberFormat::parse("0.0\\ %"), NumberFormat::Percent);
        assert_eq!(NumberFormat::parse("0\" %\""), NumberFormat::labelled("%"));
        assert_eq!(NumberFormat::parse("General\\ \\c\\m"), NumberFormat::labelled("cm"));
    }

    #[test]
    fn both_of_excels_calendars_are_known() {
        assert_eq!(serial_date(46143.0, false), Some(date(2026, 5, 1)));
        assert_eq!(serial_date(46143.0 - 1462.0, true), Some(date(2026, 5, 1)));
        assert_eq!(serial_date(1e300, false), None);
    }
}
