//! From the unit that a user typed to the one that a column declares.

use super::money::{is_currency, may_be_currency, split_currency};
use super::parse::{Factor, factors, measure, plain};
use super::table::{MONEY, lookup};

/// What turns a number in one unit into the same quantity in another.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Conversion {
    factor: f64,
    offset: f64,
}

impl Conversion {
    /// Between two spellings of one unit: the number stays exactly as it is.
    pub const NONE: Self = Self { factor: 1.0, offset: 0.0 };
    const FAHRENHEIT_TO_CELSIUS: Self = Self { factor: 5.0 / 9.0, offset: -32.0 };

    /// The converted number, without the noise of the arithmetic.
    pub fn apply(self, number: f64) -> f64 {
        if self == Self::NONE { number } else { tidy((number + self.offset) * self.factor) }
    }
}

/// To the 15 figures that a spreadsheet keeps, which removes the noise of a conversion.
pub fn tidy(number: f64) -> f64 {
    if number.fract() == 0.0 { number } else { format!("{number:.14e}").parse().unwrap_or(number) }
}

/// How a number in the unit `typed` becomes one in a column's unit `own`; `None` if they are not of one kind.
pub fn conversion(typed: &str, own: &str) -> Option<Conversion> {
    let (typed, own) = (plain(typed)?, plain(own)?);
    if have_same_letters(&typed, &own) {
        return Some(Conversion::NONE);
    }
    match (temperature_scale(&typed), temperature_scale(&own)) {
        (None, None) => {}
        (Some(from), Some(to)) if from == to => return Some(Conversion::NONE),
        (Some(Scale::Fahrenheit), Some(Scale::Celsius)) => return Some(Conversion::FAHRENHEIT_TO_CELSIUS),
        // Nothing tells whether 5 K is a temperature or a difference.
        _ => return None,
    }
    let (typed, own) = match (split_currency(&typed), split_currency(&own)) {
        ((currency, typed), (MONEY | "currency", own)) if is_currency(currency) => (typed, own),
        _ => (typed.as_str(), own.as_str()),
    };
    let Some(to) = measure(own) else {
        return have_same_symbols(typed, own).then_some(Conversion::NONE);
    };
    let from = measure(typed)?;
    (from.kind == to.kind).then(|| Conversion { factor: tidy(from.size / to.size), offset: 0.0 })
}

/// As [`conversion`], but any word may be the currency: a header shows the one in the firm's settings.
pub fn header_conversion(typed: &str, own: &str) -> Option<Conversion> {
    conversion(typed, own).or_else(|| {
        let (currency, per) = split_currency(typed);
        conversion(&format!("{MONEY}{per}"), own).filter(|_| may_be_currency(currency))
    })
}

/// Whether a typed text is a price or a unit that can be converted, and so no remark.
pub fn is_known(typed: &str) -> bool {
    plain(typed).is_some_and(|unit| measure(&unit).is_some() || is_currency(split_currency(&unit).0))
}

/// But for case, unless that tells mega from milli.
fn have_same_letters(typed: &str, own: &str) -> bool {
    let letters = |unit: &str| unit.replace([' ', '(', ')'], "");
    let has_mega = |unit: &str| ["MW", "MJ", "MPa"].iter().any(|symbol| unit.contains(symbol));
    letters(typed).eq_ignore_ascii_case(&letters(own)) && has_mega(typed) == has_mega(own)
}

/// For a unit that cannot be converted: a Czech template prints `l/(person day)` as `l/(person·den)`.
fn have_same_symbols(typed: &str, own: &str) -> bool {
    let (Some(typed), Some(own)) = (factors(typed), factors(own)) else { return false };
    typed.len() == own.len() && typed.into_iter().zip(own).all(|(typed, own)| is_same_factor(typed, own))
}

fn is_same_factor(typed: Factor<'_>, own: Factor<'_>) -> bool {
    let is_other_spelling = lookup(own.symbol).is_some_and(|measure| lookup(typed.symbol) == Some(measure));
    typed.power == own.power && (typed.symbol == own.symbol || is_other_spelling)
}

#[derive(Clone, Copy, PartialEq)]
enum Scale {
    Celsius,
    Fahrenheit,
    Kelvin,
}

fn temperature_scale(unit: &str) -> Option<Scale> {
    match unit.replace(' ', "").to_lowercase().as_str() {
        "°c" | "degc" | "c" | "oc" | "stc" => Some(Scale::Celsius),
        "°f" | "degf" => Some(Scale::Fahrenheit),
        "k" => Some(Scale::Kelvin),
        _ => None,
    }
}
