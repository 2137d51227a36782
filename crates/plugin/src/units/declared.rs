//! Finds slips in a unit that a plugin declares. It is stricter than the reader, since it is printed as declared.

use super::money::currency;
use super::parse::{SEPARATORS, factors, plain, without_numerator};
use super::table::{SYMBOLS, Symbol};
use crate::names::nearest;

/// Names that an author may write out, and that are too unlike their symbols to be found by likeness.
const NAMES: [(&str, &str); 11] = [
    ("watt", "W"),
    ("kilowatt", "kW"),
    ("joule", "J"),
    ("kelvin", "K"),
    ("celsius", "degC"),
    ("C", "degC"),
    ("pascal", "Pa"),
    ("volt", "V"),
    ("ampere", "A"),
    ("pieces", "pcs"),
    ("currency", "money"),
];

/// What is wrong with a declared unit, in words for its author. `own` are the units that they vouch for.
pub(crate) fn find_slip(unit: &str, own: &[String]) -> Option<String> {
    let own: Vec<String> = own.iter().filter_map(|unit| plain(unit)).collect();
    let mut known: Vec<&str> = SYMBOLS.iter().flat_map(Symbol::spellings).collect();
    known.extend(own.iter().map(String::as_str));
    let Some(mut unit) = plain(unit) else { return Some("it is too long".to_owned()) };
    // A unit such as `dB(A)` is one symbol, and must not be split.
    for symbol in known.iter().filter(|symbol| symbol.contains(SEPARATORS)) {
        unit = unit.replace(symbol, "pcs");
    }
    if unit.matches('(').count() != unit.matches(')').count() {
        return Some("its brackets do not pair up".to_owned());
    }
    if unit.trim_end_matches([' ', '(', ')']).ends_with('/') {
        return Some("nothing follows its slash".to_owned());
    }
    let symbol = without_numerator(&unit).split(SEPARATORS).find_map(|piece| find_unknown(piece, &known))?;
    Some(match suggestions(symbol, &known).as_slice() {
        [] => format!("no known symbol is like `{symbol}`"),
        near => format!("nearest to `{symbol}`: `{}`", near.join("`, `")),
    })
}

/// In a piece with no separator, such as `m2K`.
fn find_unknown<'a>(piece: &'a str, known: &[&str]) -> Option<&'a str> {
    if known.contains(&piece) || currency(piece).is_some() {
        return None;
    }
    let Some(factors) = factors(piece) else { return Some(piece) };
    let unknown = factors.iter().find(|factor| !known.contains(&factor.symbol))?;
    Some(if factors.len() == 1 { unknown.symbol } else { piece })
}

fn suggestions<'a>(symbol: &str, known: &[&'a str]) -> Vec<&'a str> {
    let names = NAMES.iter().map(|(name, _)| *name);
    let mut symbols = Vec::new();
    for near in nearest(symbol, names.chain(known.iter().copied())) {
        let near = NAMES.iter().find(|(name, _)| *name == near).map_or(near, |(_, symbol)| symbol);
        if !symbols.contains(&near) {
            symbols.push(near);
        }
    }
    symbols
}
