//! Currencies, which are recognised but never converted.

use super::table::{MONEY, is_listed, lookup};

/// Each by its code, then its other spellings.
const CURRENCIES: [&str; 11] =
    ["czk kč kc", "eur euro €", "gbp £", "usd $", "pln zł zl", "uah грн ₴", "chf", "huf", "sek", "nok", "dkk"];
const ANY_CURRENCY: &str = "money currency měna mena";
/// Words for a part or a multiple of a currency. Taken for the currency, they would be a wrong number.
const SCALES: &str = "p pence c ct cent cents ¢ hal gr tis mil mio mld mln bn thousand";

/// The code, in small letters, of the currency in a unit such as `Kč/kWh`.
pub fn currency(unit: &str) -> Option<&'static str> {
    CURRENCIES.iter().find(|spellings| is_listed(spellings, split_currency(unit).0))?.split(' ').next()
}

/// Whether a declared unit is an amount of money, or an amount for each of something.
pub fn is_price(own: &str) -> bool {
    own.starts_with(MONEY)
}

pub(super) fn is_currency(word: &str) -> bool {
    is_listed(ANY_CURRENCY, word) || currency(word).is_some()
}

/// Whether a word that we do not know as a currency may be one, as `Fr.` may and `k€` and `kW` may not.
pub(super) fn may_be_currency(word: &str) -> bool {
    let is_multiple = word.strip_prefix(['k', 'K', 'm', 'M']).is_some_and(is_currency);
    let is_code = word.len() == 3 && word.bytes().all(|byte| byte.is_ascii_uppercase());
    let is_word = !word.contains(|c: char| c.is_whitespace() || c.is_ascii_digit());
    let is_scale = is_multiple || is_listed(SCALES, word.trim_end_matches('.'));
    is_word && !is_scale && (is_code || lookup(word).is_none())
}

/// `Kč/kWh` gives `Kč` and `/kWh`.
pub(super) fn split_currency(unit: &str) -> (&str, &str) {
    let (currency, per) = unit.split_at(unit.find('/').unwrap_or(unit.len()));
    (currency.trim(), per)
}
