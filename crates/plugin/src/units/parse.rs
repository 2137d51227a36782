//! Takes apart a unit as people write it: `W/m²K`, `W·m⁻²·K⁻¹`.

use super::table::{Measure, NUMBER, is_listed, lookup};
use super::trade::in_symbols;

/// In bytes: room for forty letters with accents.
const LONGEST: usize = 80;
/// That of K⁴ in radiation.
const HIGHEST_POWER: i32 = 4;
/// What stands between symbols.
pub(super) const SEPARATORS: [char; 4] = ['/', ' ', '(', ')'];

/// A symbol and its power, which is negative if it divides.
#[derive(Clone, Copy, Debug)]
pub(super) struct Factor<'a> {
    pub symbol: &'a str,
    pub power: i32,
}

/// Without typography: `W·m⁻²` gives `W m-2`. `None` if it is too long for a unit.
pub(super) fn plain(unit: &str) -> Option<String> {
    if unit.len() > LONGEST {
        return None;
    }
    let mut plain = String::new();
    for c in unit.chars() {
        match c {
            '¹' => plain.push('1'),
            '²' | '₂' => plain.push('2'),
            '³' => plain.push('3'),
            '⁴' => plain.push('4'),
            '⁻' | '−' | '–' | '—' => plain.push('-'),
            'º' | '˚' | '⁰' => plain.push('°'),
            '℃' => plain.push_str("°C"),
            '℉' => plain.push_str("°F"),
            '^' => {}
            c if c.is_whitespace() || "·⋅∙•*.".contains(c) => plain.push(' '),
            c => plain.push(c),
        }
    }
    let plain = in_symbols(plain.replace("° ", "°").trim());
    let is_pure_number = matches!(plain.trim(), "-" | "1" | "0-1" | "0  1");
    Some(if is_pure_number { "" } else { plain.trim() }.to_owned())
}

/// What a plain unit measures, if all its symbols have a size.
pub(super) fn measure(unit: &str) -> Option<Measure> {
    let mut total = Measure { size: 1.0, kind: NUMBER };
    for Factor { symbol, power } in factors(unit)? {
        let own = lookup(symbol)?;
        total.size *= own.size.powi(power);
        for (sum, exponent) in total.kind.iter_mut().zip(own.kind) {
            *sum += exponent * power;
        }
    }
    total.size.is_normal().then_some(total)
}

/// The symbols of a plain unit, known or not. All that follows a slash divides, as engineers mean `W/m2K`.
pub(super) fn factors(unit: &str) -> Option<Vec<Factor<'_>>> {
    let mut factors = Vec::new();
    let mut rest = without_numerator(unit);
    let (mut sign, mut awaits_symbol) = (1, false);
    while !rest.is_empty() {
        if let Some(after) = rest.strip_prefix('/') {
            (rest, sign, awaits_symbol) = (after, -1, true);
        } else if let Some(after) = rest.strip_prefix(SEPARATORS) {
            rest = after;
        } else {
            let (symbol, after) = split_symbol(rest)?;
            let (power, after) = split_power(after)?;
            factors.push(Factor { symbol, power: power * sign });
            (rest, awaits_symbol) = (after, false);
        }
    }
    (!awaits_symbol).then_some(factors)
}

/// `1/h` gives `/h`.
pub(super) fn without_numerator(unit: &str) -> &str {
    if unit.starts_with("1/") { &unit[1..] } else { unit }
}

/// The first word, or the first of two symbols that run together in it, and the rest.
fn split_symbol(text: &str) -> Option<(&str, &str)> {
    let ends_word = |c: char| c.is_ascii_digit() || c == '-' || SEPARATORS.contains(&c);
    let word = text.split(ends_word).next().filter(|word| !word.is_empty())?;
    let symbol = if lookup(word).is_some() { word } else { first_of_two(word).unwrap_or(word) };
    Some(text.split_at(symbol.len()))
}

/// Symbols run together only in a few ways, such as `kgK`; any other split would make a unit of almost any word.
fn first_of_two(word: &str) -> Option<&str> {
    let mut splits = (1..word.len()).rev().filter_map(|at| word.split_at_checked(at));
    let (first, _) =
        splits.find(|(first, second)| is_listed("w m kg pa k h", first) && is_listed("k °c m s h a", second))?;
    Some(first)
}

fn split_power(text: &str) -> Option<(i32, &str)> {
    let (power, rest) = text.split_at(text.find(|c: char| !c.is_ascii_digit() && c != '-').unwrap_or(text.len()));
    let power = if power.is_empty() { 1 } else { power.parse().ok()? };
    ((-HIGHEST_POWER..=HIGHEST_POWER).contains(&power) && power != 0).then_some((power, rest))
}
