//! Currencies. Their parts and multiples are converted, but there are no exchange rates.

use super::table::{MONEY, is_listed, lookup};

/// Each by its code, then its other spellings.
const CURRENCIES: [&str; 11] =
    ["czk kč kc", "eur euro €", "gbp £", "usd $", "pln zł zl", "uah грн ₴", "chf", "huf", "sek", "nok", "dkk"];
const ANY_CURRENCY: &str = "money currency měna mena";
/// Words for a hundredth, each with its currency if it has only one.
const HUNDREDTHS: [(&str, Option<&str>); 4] = [
    ("p pence penny gbx", Some("gbp")),
    ("hal haléř haléře haléřů halířů", Some("czk")),
    ("gr", Some("pln")),
    ("ct cent cents ¢", None),
];
const MULTIPLIERS: [(&str, f64); 3] =
    [("k tis tisíc tisíce tisících thousand thousands", 1e3), ("mil mio mln milion million", 1e6), ("mld bn", 1e9)];

/// The money in a unit.
pub(super) struct Money {
    /// `None` if the word does not tell the currency.
    code: Option<&'static str>,
    /// In whole units of the currency.
    pub size: f64,
}

/// The code, in small letters, of the currency in a unit such as `Kč/kWh`, `tis. Kč` or `p/kWh`.
pub fn currency(unit: &str) -> Option<&'static str> {
    money(split_currency(unit).0)?.code
}

/// Whether a declared unit is an amount of money, or an amount for each of something.
pub fn is_price(own: &str) -> bool {
    own.starts_with(MONEY)
}

/// Whether a typed unit starts with a currency, or with a part or a multiple of one.
pub fn is_money(unit: &str) -> bool {
    money(split_currency(unit).0).is_some()
}

/// As `p/kWh` and `tis. Kč` are.
pub fn is_part_or_multiple(unit: &str) -> bool {
    money(split_currency(unit).0).is_some_and(|money| money.size != 1.0)
}

/// What a word such as `tis.` or `k` multiplies by.
pub fn multiplier(word: &str) -> Option<f64> {
    let word = word.trim_end_matches('.');
    MULTIPLIERS.iter().find(|(spellings, _)| is_listed(spellings, word)).map(|(_, size)| *size)
}

pub(super) fn money(words: &str) -> Option<Money> {
    // Only its case tells this sign for pence from the pound's.
    let words = if words == "GBp" { "p" } else { words.trim_end_matches('.') };
    if let Some(money) = whole(words) {
        return Some(money);
    }
    if let Some((_, code)) = HUNDREDTHS.iter().find(|(spellings, _)| is_listed(spellings, words)) {
        return Some(Money { code: *code, size: 0.01 });
    }
    // The multiplier may stand on either side, with or without a space: `tis. Kč`, `k€`, `£k`.
    words.char_indices().find_map(|(at, _)| {
        let (first, second) = (words[..at].trim(), words[at..].trim());
        let (size, money) = multiplier(first).zip(whole(second)).or_else(|| multiplier(second).zip(whole(first)))?;
        Some(Money { size, ..money })
    })
}

fn whole(word: &str) -> Option<Money> {
    let code = CURRENCIES.iter().find(|spellings| is_listed(spellings, word)).and_then(|all| all.split(' ').next());
    (code.is_some() || is_listed(ANY_CURRENCY, word)).then_some(Money { code, size: 1.0 })
}

/// Whether a word that we do not know as a currency may be one, as `Fr.` may and `M€` and `kW` may not.
pub(super) fn may_be_currency(word: &str) -> bool {
    let bare = word.strip_prefix(['m', 'M']).or(word.strip_suffix(['m', 'M']));
    let is_scale = bare.and_then(whole).is_some() || multiplier(word).is_some() || word.eq_ignore_ascii_case("c");
    let is_code = word.len() == 3 && word.bytes().all(|byte| byte.is_ascii_uppercase());
    let is_word = !word.contains(|c: char| c.is_whitespace() || c.is_ascii_digit());
    is_word && !is_scale && money(word).is_none() && (is_code || lookup(word).is_none())
}

/// `Kč/kWh` gives `Kč` and `/kWh`.
pub(super) fn split_currency(unit: &str) -> (&str, &str) {
    let (currency, per) = unit.split_at(unit.find('/').unwrap_or(unit.len()));
    (currency.trim(), per)
}
