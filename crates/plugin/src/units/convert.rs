//! From the unit that a user typed to the one that a column declares.

use super::money::{is_money, may_be_currency, money, split_currency};
use super::parse::{Factor, factors, measure, plain};
use super::table::{MONEY, lookup};
use super::trade::implies_hour;

/// The units that a message offers in place of a column's own.
const USUAL: &str = "mm|cm|m|in|ft|m²|sq ft|l|m³|cu ft|W|kW|Btu/h|kcal/h|kWh|GJ|°C|°F|W/m²K|Btu/(h·ft²·°F)|m²K/W|\
    h·ft²·°F/Btu|W/mK|Btu·in/(h·ft²·°F)|m³/h|l/s|cfm|1/h|ACH|m/s|fpm|kg/s|kg/h|Pa|kPa|bar|psi|min|h|Kč/MWh|p/kWh";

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
    let ((currency, typed_per), (own_currency, own_per)) = (split_currency(&typed), split_currency(&own));
    let factor = match money(currency) {
        Some(money) if matches!(own_currency, MONEY | "currency") => money.size * factor(typed_per, own_per)?,
        // A radiator of 5118 BTU gives that much in an hour.
        _ if implies_hour(&typed) => factor(&typed, &own).or_else(|| factor(&format!("{typed}/h"), &own))?,
        _ => factor(&typed, &own)?,
    };
    Some(Conversion { factor: tidy(factor), offset: 0.0 })
}

/// Between two plain units of one kind.
fn factor(typed: &str, own: &str) -> Option<f64> {
    let Some(to) = measure(own) else {
        return have_same_symbols(typed, own).then_some(1.0);
    };
    let from = measure(typed)?;
    (from.kind == to.kind).then(|| from.size / to.size)
}

/// The usual units that a column in the unit `own` takes, as a user types them.
pub fn others_for(own: &str) -> impl Iterator<Item = &'static str> {
    let has_unit = !own.is_empty();
    USUAL.split('|').filter(move |unit| has_unit && conversion(unit, own).is_some())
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
    plain(typed).is_some_and(|unit| measure(&unit).is_some() || is_money(&unit))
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
        "°f" | "degf" | "f" | "of" => Some(Scale::Fahrenheit),
        "k" => Some(Scale::Kelvin),
        _ => None,
    }
}
