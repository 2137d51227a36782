//! Compares the text that a cell shows with the value that it holds.
//!
//! An ods file stores that text, and for the others it is made from the format code. So all are judged alike.

use heatsheet_plugin::units::{self, tidy};

use crate::read::grid::Cell;
use crate::read::header::{bare_unit, unit_in_title};
use crate::read::look::{Seen, Shown};
use crate::read::number::{self, MINUS_SIGNS, NOMINAL_SIZE};
use crate::read::value::shortened;

pub const PER_CENT_SCALE: f64 = 100.0;
/// Where the file does not tell how a number is scaled, these are tried.
const SCALES: [f64; 4] = [1.0, 1e-3, 1e-6, 1e-9];

/// A number in a shown text, and what stands around it.
struct Figure<'a> {
    before: &'a str,
    digits: &'a str,
    after: &'a str,
}

/// `likely_scale` is what the format is thought to multiply the number by.
pub fn number(held: f64, shown: &str, likely_scale: f64) -> Seen {
    let shown = shown.trim();
    let plain = if likely_scale == PER_CENT_SCALE { Cell::Percent(held) } else { Cell::Number(held) };
    if !shown.contains(char::is_numeric) {
        // Accounts show a dash for nothing.
        if held == 0.0 && shown.contains(MINUS_SIGNS) {
            return plain.into();
        }
        if !shown.contains(char::is_alphabetic) {
            return Seen::invisible(plain);
        }
    }
    for figure in Figure::all_in(shown).filter(|figure| figure.has_sign_of(held)) {
        let per_cent = figure.after.contains('%').then_some(PER_CENT_SCALE);
        let mut scales = [likely_scale].into_iter().chain(per_cent).chain(SCALES);
        if let Some(scale) = scales.find(|scale| figure.is_rounded(held.abs() * scale)) {
            let mut seen = figure.seen(held, scale, shown);
            if scale == 1.0 || scale == PER_CENT_SCALE {
                seen.look.rounded_to = figure.rounded_to(held.abs() * scale);
            }
            return seen;
        }
    }
    Seen::showing(plain, Shown::Other(shortened(shown).into()))
}

pub fn text(cell: Cell, shown: &str) -> Seen {
    let held = cell.to_string();
    if shown.trim().is_empty() {
        Seen::invisible(cell)
    } else if shown.split_whitespace().eq(held.split_whitespace()) {
        cell.into()
    } else {
        Seen::showing(cell, Shown::Other(shortened(shown.trim()).into()))
    }
}

impl<'a> Figure<'a> {
    /// The first number that stands free, as in `L1 = 450`, and then the first of all, as in `DN25`.
    fn all_in(text: &'a str) -> impl Iterator<Item = Self> {
        let mut is_in_word = false;
        let free = text.find(|c: char| {
            is_in_word = c.is_alphabetic() || (is_in_word && (c.is_ascii_digit() || c == '.' || c == ','));
            c.is_ascii_digit() && !is_in_word
        });
        let first = text.find(|c: char| c.is_ascii_digit()).filter(|&first| Some(first) != free);
        free.into_iter().chain(first).map(|start| Self::at(text, start))
    }

    fn at(text: &'a str, start: usize) -> Self {
        // As in `.5`, but not in `tl.5`.
        let before_mark =
            text[..start].strip_suffix(['.', ',']).filter(|before| !before.ends_with(char::is_alphabetic));
        let (before, rest) = text.split_at(before_mark.map_or(start, str::len));
        let after = number::split_exponent(number::split_digits(rest).1).1;
        let after = after_fraction(after).unwrap_or(after);
        Self { before, digits: &rest[..rest.len() - after.len()], after }
    }

    fn has_sign_of(&self, held: f64) -> bool {
        let (before, after) = (self.before.trim(), self.unpadded_after());
        // Set apart, a dash after a positive number says that it has no unit.
        let trails = after.ends_with(MINUS_SIGNS) && (held < 0.0 || self.after.starts_with(MINUS_SIGNS));
        let has_minus = before.starts_with(MINUS_SIGNS) || before.ends_with(MINUS_SIGNS) || trails;
        let is_zero = !self.digits.contains(|c: char| ('1'..='9').contains(&c));
        // Brackets are a minus in accounts, and mere brackets elsewhere.
        is_zero || has_minus == (held < 0.0) || (held < 0.0 && self.is_bracketed())
    }

    fn is_bracketed(&self) -> bool {
        self.before.contains('(') && self.after.contains(')')
    }

    /// Without the end of the number itself: the point of `4.`, or the dash of a Czech price.
    fn unpadded_after(&self) -> &'a str {
        let after = self.after.strip_prefix(['.', ',']);
        after.map_or(self.after, |after| after.trim_start_matches(MINUS_SIGNS)).trim()
    }

    /// Whether the digits are this number, as far as they go.
    fn is_rounded(&self, size: f64) -> bool {
        if let Some((before, denominator)) = self.digits.split_once('/') {
            return is_nearest_fraction(before, denominator, size);
        }
        // A power of ten has as many digits as its format likes, but at least one.
        if self.digits.contains(['E', 'e']) {
            return number::parse(self.digits).is_some_and(|typed| (typed.value - size).abs() <= size / 2.0);
        }
        self.decimals_of(size).is_some()
    }

    /// How many decimals of this number the digits show. `None` if they are another number.
    fn decimals_of(&self, size: f64) -> Option<usize> {
        // A format may have a space for just some of the thousands.
        let digits = self.digits.replace(char::is_whitespace, "");
        let typed = number::parse(&digits)?;
        let is_whole = typed.value.fract() == 0.0 && self.digits.matches(['.', ',']).count() > 1;
        let after_mark = self.digits.rsplit_once(['.', ',']).map_or(0, |(_, decimals)| decimals.len());
        let decimals = if is_whole { 0 } else { after_mark };
        let is_near = |shown: f64, step: f64| (shown - size).abs() <= step / 2.0 + size * 1e-9;
        if is_near(typed.value, 0.1_f64.powi(decimals as i32)) {
            return Some(decimals);
        }
        typed.grouped.is_some_and(|(_, grouped)| is_near(grouped, 1.0)).then_some(0)
    }

    /// The same, if the number has more decimals than that.
    fn rounded_to(&self, size: f64) -> Option<u8> {
        if self.digits.contains(['/', 'E', 'e']) {
            return None;
        }
        let decimals = u8::try_from(self.decimals_of(size)?).ok()?;
        (tidy(size * 10_f64.powi(decimals.into())).fract() != 0.0).then_some(decimals)
    }

    fn seen(&self, held: f64, scale: f64, shown: &str) -> Seen {
        let after = bare_unit(self.unpadded_after()).trim_end_matches(MINUS_SIGNS);
        let after = if self.is_bracketed() { after.replacen(')', "", 1) } else { after.to_owned() };
        if scale == PER_CENT_SCALE {
            return Cell::Percent(held).into();
        }
        if scale == 1.0 {
            return match self.padded(held) {
                Some(digits) if after.is_empty() && self.unit("").is_none() => {
                    Seen::showing(Cell::Number(held), Shown::Digits(digits.into()))
                }
                _ => self.labelled(held, &after).into(),
            };
        }
        // 25 000 as `25 tis. Kč` is still 25 000 Kč.
        let (word, rest) = after.split_once(char::is_whitespace).unwrap_or((&after, ""));
        let multiplier = if word == "M" { Some(1e6) } else { units::multiplier(word) };
        if multiplier.is_some_and(|multiplier| tidy(multiplier * scale) == 1.0) {
            return self.labelled(held, rest).into();
        }
        let text = shortened(shown).into();
        match self.labelled(tidy(held * scale), &after) {
            Cell::Number(_) => Seen::showing(Cell::Number(held), Shown::Other(text)),
            exact => Seen::showing(Cell::Number(held), Shown::Scaled { text, exact }),
        }
    }

    /// The text, if it is the very number with further zeros or after a word.
    fn padded(&self, held: f64) -> Option<String> {
        let digits = self.digits.replace(',', ".");
        let text = format!("{}{digits}", self.before);
        (held >= 0.0 && digits.parse() == Ok(held) && text != held.to_string()).then(|| shortened(&text))
    }

    fn labelled(&self, number: f64, after: &str) -> Cell {
        match self.unit(after.trim()) {
            Some(unit) => Cell::Labelled(number, shortened(&unit).into()),
            None => Cell::Number(number),
        }
    }

    /// What follows the number. What goes before it, as in `d = 30`, counts only if it is or names a unit.
    fn unit(&self, after: &str) -> Option<String> {
        let before =
            self.before.trim_matches(|c: char| c.is_whitespace() || "(+".contains(c) || MINUS_SIGNS.contains(&c));
        let is_price = units::is_money(before) && before != "p" && before != "P";
        if is_price && (after.starts_with('/') || units::multiplier(after).is_some()) {
            Some(format!("{before}{after}"))
        } else if after.contains(|c: char| !".,+)".contains(c)) {
            Some(after.to_owned())
        } else {
            let named = unit_in_title(before.trim_end_matches([' ', '=']));
            if let Some(unit) = named.filter(|unit| units::is_known(unit)) {
                return Some(unit.to_owned());
            }
            // A single letter is a symbol or the start of an id.
            let is_unit = before.chars().count() > 1 && units::is_known(before);
            (is_price || is_unit || before == NOMINAL_SIZE).then(|| before.to_owned())
        }
    }
}

/// `before` is the numerator, after the whole part if there is one.
fn is_nearest_fraction(before: &str, denominator: &str, size: f64) -> bool {
    let (whole, numerator) = before.trim().rsplit_once(char::is_whitespace).unwrap_or(("0", before));
    let parts = [whole, numerator, denominator].map(|part| number::parse(part).map(|typed| typed.value));
    let [Some(whole), Some(numerator), Some(denominator)] = parts else { return false };
    ((size - whole) * denominator - numerator).abs() <= 0.5 + 1e-9
}

/// What follows a fraction, such as ` 1/4` or the `/4` of one that has begun.
fn after_fraction(text: &str) -> Option<&str> {
    let is_filler = |c: char| c.is_ascii_digit() || c.is_whitespace();
    let denominator = text.trim_start_matches(is_filler).strip_prefix('/')?;
    denominator.starts_with(|c: char| c.is_ascii_digit()).then(|| denominator.trim_start_matches(is_filler))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn any_country_s_way_of_showing_a_number_is_that_number() {
        let cases = [
            (1250.5, "1\u{a0}250,50"),
            (1250.5, "1.251"),
            (1_234_567.4, "1,234,567"),
            (0.5, ",50"),
            (12_345.0, "1,23E+04"),
            (2.74, "2 3/4"),
            (2.5, "2  1/2 "),
            (-12.0, "−12"),
        ];
        for (held, shown) in cases {
            assert_eq!(number(held, shown, 1.0).cell, Cell::Number(held), "{shown}");
            assert!(matches!(number(held, shown, 1.0).look.shown, None | Some(Shown::Digits(_))), "{shown}");
        }
        assert_eq!(number(1.1, "1,10", 1.0).look.shown, Some(Shown::Digits("1.10".into())));
    }
}
