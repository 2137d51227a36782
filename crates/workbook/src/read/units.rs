//! Units as people write them (`W/m²K`, `W·m⁻²·K⁻¹`), and conversion between two of one kind.

#[cfg(test)]
// The path is spelt out since the fuzz targets include this file from elsewhere.
#[path = "units/tests.rs"]
mod tests;

use super::number::tidy;

const LONGEST: usize = 40;
const MONEY: &str = "money";

/// The powers of the base quantities. Energy and pressure count as such, since nobody writes them as kg, m and s.
type Kind = [i32; 13];

const fn base(index: usize, power: i32) -> Kind {
    let mut kind = NUMBER;
    kind[index] = power;
    kind
}

const NUMBER: Kind = [0; 13];
const LENGTH: Kind = base(0, 1);
const AREA: Kind = base(0, 2);
const VOLUME: Kind = base(0, 3);
const TIME: Kind = base(1, 1);
const ENERGY: Kind = base(2, 1);
const POWER: Kind = {
    let mut kind = ENERGY;
    kind[1] = -1;
    kind
};
const MASS: Kind = base(3, 1);
const TEMPERATURE_STEP: Kind = base(4, 1);
const PRESSURE: Kind = base(5, 1);
const FORCE: Kind = base(6, 1);
const ANGLE: Kind = base(7, 1);
/// Apart from time: kWh a year are no watts.
const YEAR: Kind = base(8, 1);
const VOLTAGE: Kind = base(9, 1);
const CURRENT: Kind = base(10, 1);
const RESISTANCE: Kind = base(11, 1);
const ILLUMINANCE: Kind = base(12, 1);

/// Spellings, size and kind. There is no millikelvin: `mK` is metre kelvin.
#[rustfmt::skip]
const SYMBOLS: &[(&str, f64, Kind)] = &[
    ("fraction pcs pc ks x ×", 1.0, NUMBER), ("% percent procent", 0.01, NUMBER), ("‰", 0.001, NUMBER),
    ("m metre metres meter meters", 1.0, LENGTH), ("km", 1e3, LENGTH), ("dm", 0.1, LENGTH), ("cm", 0.01, LENGTH),
    ("mm", 1e-3, LENGTH), ("um µm μm", 1e-6, LENGTH), ("in inch", 0.0254, LENGTH), ("ft", 0.3048, LENGTH),
    ("sqm", 1.0, AREA), ("l litre litres", 1e-3, VOLUME),
    ("s sec", 1.0, TIME), ("min", 60.0, TIME), ("h hr hod hour hours", 3600.0, TIME),
    ("d day days den dny dní dnů", 86_400.0, TIME), ("a yr year years rok roky let", 1.0, YEAR),
    ("J", 1.0, ENERGY), ("kJ", 1e3, ENERGY), ("MJ", 1e6, ENERGY), ("GJ", 1e9, ENERGY), ("kcal", 4186.8, ENERGY),
    ("Wh", 3600.0, ENERGY), ("kWh", 3.6e6, ENERGY), ("MWh", 3.6e9, ENERGY), ("Btu", 1_055.055_852_62, ENERGY),
    ("W", 1.0, POWER), ("kW", 1e3, POWER), ("MW", 1e6, POWER), ("mW", 1e-3, POWER),
    ("kg", 1.0, MASS), ("g", 1e-3, MASS), ("mg", 1e-6, MASS), ("ug µg μg", 1e-9, MASS), ("t", 1e3, MASS),
    ("K °C degC", 1.0, TEMPERATURE_STEP), ("°F degF", 5.0 / 9.0, TEMPERATURE_STEP),
    ("Pa", 1.0, PRESSURE), ("hPa mbar", 100.0, PRESSURE), ("kPa", 1e3, PRESSURE), ("MPa", 1e6, PRESSURE),
    ("mPa", 1e-3, PRESSURE), ("bar", 1e5, PRESSURE), ("N", 1.0, FORCE), ("kN", 1e3, FORCE),
    ("° deg degree degrees", 1.0, ANGLE), ("rad", 180.0 / std::f64::consts::PI, ANGLE),
    ("V", 1.0, VOLTAGE), ("kV", 1e3, VOLTAGE), ("A", 1.0, CURRENT), ("ohm Ω \u{2126}", 1.0, RESISTANCE),
    ("lx lux", 1.0, ILLUMINANCE), ("klx", 1e3, ILLUMINANCE),
];

/// Each by its code, then its other spellings.
const CURRENCIES: [&str; 11] =
    ["czk kč kc", "eur euro €", "gbp £", "usd $", "pln zł zl", "uah грн ₴", "chf", "huf", "sek", "nok", "dkk"];
const ANY_CURRENCY: &str = "money currency měna mena";
/// Words for a part or a multiple of a currency. Taken for the currency, they would be a wrong number.
const SCALES: &str = "p pence c ct cent cents ¢ hal gr tis mil mio mld mln bn thousand";

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Conversion {
    factor: f64,
    offset: f64,
}

impl Conversion {
    pub const NONE: Self = Self { factor: 1.0, offset: 0.0 };

    pub fn apply(self, number: f64) -> f64 {
        if self == Self::NONE { number } else { tidy((number + self.offset) * self.factor) }
    }
}

/// How a number in the unit `typed` becomes one in a column's unit `own`; `None` if they are not of one kind.
pub fn conversion(typed: &str, own: &str) -> Option<Conversion> {
    let (typed, own) = (plain(typed)?, plain(own)?);
    let letters = |unit: &str| unit.replace([' ', '(', ')'], "");
    let has_mega = |unit: &str| ["MW", "MJ", "MPa"].iter().any(|symbol| unit.contains(symbol));
    if letters(&typed).eq_ignore_ascii_case(&letters(&own)) && has_mega(&typed) == has_mega(&own) {
        return Some(Conversion::NONE);
    }
    match (temperature_scale(&typed), temperature_scale(&own)) {
        (None, None) => {}
        (Some(from), Some(to)) if from == to => return Some(Conversion::NONE),
        (Some('F'), Some('C')) => return Some(Conversion { factor: 5.0 / 9.0, offset: -32.0 }),
        // Nothing tells whether 5 K is a temperature or a difference.
        _ => return None,
    }
    let (from, to) = match (split_currency(&typed), split_currency(&own)) {
        ((currency, from), (MONEY | "currency", to)) if is_currency(currency) => (parse(from)?, parse(to)?),
        _ => (parse(&typed)?, parse(&own)?),
    };
    (from.1 == to.1).then(|| Conversion { factor: tidy(from.0 / to.0), offset: 0.0 })
}

/// As [`conversion`], but any word may be the currency: a header shows the one in the firm's settings.
pub fn header_conversion(typed: &str, own: &str) -> Option<Conversion> {
    conversion(typed, own).or_else(|| {
        let (currency, per) = split_currency(typed);
        let is_multiple = currency.strip_prefix(['k', 'K', 'm', 'M']).is_some_and(is_currency);
        let is_code = currency.len() == 3 && currency.bytes().all(|byte| byte.is_ascii_uppercase());
        let is_word = !currency.contains(|c: char| c.is_whitespace() || c.is_ascii_digit());
        let is_scale = is_multiple || is_listed(SCALES, currency.trim_end_matches('.'));
        let may_be_currency = is_word && !is_scale && (is_code || lookup(currency).is_none());
        conversion(&format!("{MONEY}{per}"), own).filter(|_| may_be_currency)
    })
}

/// Whether this is a unit of any kind.
pub fn is_known(typed: &str) -> bool {
    plain(typed).is_some_and(|unit| parse(&unit).is_some() || is_currency(split_currency(&unit).0))
}

/// The code of the currency in a unit such as `Kč/kWh`.
pub fn currency(unit: &str) -> Option<&'static str> {
    CURRENCIES.iter().find(|spellings| is_listed(spellings, split_currency(unit).0))?.split(' ').next()
}

pub fn is_price(own: &str) -> bool {
    own.starts_with(MONEY)
}

fn is_currency(word: &str) -> bool {
    is_listed(ANY_CURRENCY, word) || currency(word).is_some()
}

fn is_listed(list: &str, word: &str) -> bool {
    let word = word.to_lowercase();
    list.split(' ').any(|listed| listed == word)
}

fn split_currency(unit: &str) -> (&str, &str) {
    let (currency, per) = unit.split_at(unit.find('/').unwrap_or(unit.len()));
    (currency.trim(), per)
}

/// Without typography: `W·m⁻²` gives `W m-2`.
fn plain(unit: &str) -> Option<String> {
    let mut plain = String::new();
    for c in Some(unit).filter(|unit| unit.len() <= 2 * LONGEST)?.chars() {
        match c {
            '¹' => plain.push('1'),
            '²' => plain.push('2'),
            '³' => plain.push('3'),
            '⁴' => plain.push('4'),
            '⁻' | '−' | '–' | '—' => plain.push('-'),
            'º' | '˚' => plain.push('°'),
            '℃' => plain.push_str("°C"),
            '℉' => plain.push_str("°F"),
            '^' => {}
            c if c.is_whitespace() || "·⋅∙•*.".contains(c) => plain.push(' '),
            c => plain.push(c),
        }
    }
    let plain = plain.replace("° ", "°");
    Some(if matches!(plain.trim(), "-" | "1" | "0-1" | "0  1") { "" } else { plain.trim() }.to_owned())
}

fn temperature_scale(unit: &str) -> Option<char> {
    match unit.replace(' ', "").to_lowercase().as_str() {
        "°c" | "degc" | "c" | "oc" | "stc" => Some('C'),
        "°f" | "degf" => Some('F'),
        "k" => Some('K'),
        _ => None,
    }
}

/// Size and kind. All that follows a slash divides, as engineers mean `W/m2K`.
fn parse(unit: &str) -> Option<(f64, Kind)> {
    let (mut size, mut kind, mut sign) = (1.0, NUMBER, 1);
    let mut rest = unit.strip_prefix("1/").map_or(unit, |_| &unit[1..]);
    let mut awaits_symbol = false;
    while let Some(first) = rest.chars().next() {
        if "/ ()".contains(first) {
            (sign, awaits_symbol) = if first == '/' { (-1, true) } else { (sign, awaits_symbol) };
            rest = &rest[1..];
            continue;
        }
        let ((symbol_size, symbol_kind), after) = longest_symbol(rest)?;
        let (power, after) = split_power(after)?;
        size *= symbol_size.powi(power * sign);
        kind.iter_mut().zip(symbol_kind).for_each(|(total, own)| *total += own * power * sign);
        (rest, awaits_symbol) = (after, false);
    }
    (!awaits_symbol && size.is_normal()).then_some((size, kind))
}

fn longest_symbol(text: &str) -> Option<((f64, Kind), &str)> {
    let word = text.find(|c: char| c.is_ascii_digit() || "/ ()-".contains(c)).unwrap_or(text.len());
    let whole = lookup(&text[..word]).map(|symbol| (symbol, &text[word..]));
    // Symbols run together only in a few ways; any other split would make a unit of almost any word.
    whole.or_else(|| {
        let (first, second) = (1..word)
            .rev()
            .filter_map(|at| text[..word].split_at_checked(at))
            .find(|(first, second)| is_listed("k °c m s h a", second) && is_listed("w m kg pa k h", first))?;
        Some((lookup(first)?, &text[word - second.len()..]))
    })
}

fn lookup(symbol: &str) -> Option<(f64, Kind)> {
    let find =
        |matches: &dyn Fn(&str) -> bool| SYMBOLS.iter().find(|(spellings, ..)| spellings.split(' ').any(matches));
    // Case may be wrong, unless it is all that tells mega from milli.
    let needs_case = |spelling: &str| spelling.starts_with('M') || matches!(spelling, "mW" | "mPa");
    let found = find(&|spelling| spelling == symbol)
        .or_else(|| find(&|spelling| spelling.eq_ignore_ascii_case(symbol) && !needs_case(spelling)));
    found.map(|&(_, size, kind)| (size, kind))
}

fn split_power(text: &str) -> Option<(i32, &str)> {
    let (power, rest) = text.split_at(text.find(|c: char| !c.is_ascii_digit() && c != '-').unwrap_or(text.len()));
    let power = if power.is_empty() { 1 } else { power.parse().ok()? };
    ((-4..=4).contains(&power) && power != 0).then_some((power, rest))
}
