//! Numbers that were typed or pasted as text: `0,30`, `1 250,5`, `−12`, `200 mm`, `12'6"`.

use std::borrow::Cow;

use super::inches;

/// Stands before a pipe's size, which is then only near its bore in millimetres.
pub const NOMINAL_SIZE: &str = "DN";
/// No number with its unit is longer.
const LONGEST: usize = 100;
pub const MINUS_SIGNS: [char; 6] = ['-', '−', '–', '‐', '‑', '—'];
const CURRENCY_SIGNS: [char; 4] = ['£', '$', '€', '₴'];
/// The sign of a diameter, and what is typed for it.
const DIAMETER_SIGNS: [char; 7] = ['⌀', 'Ø', 'ø', '∅', 'Φ', 'φ', 'ϕ'];
/// Besides letters and currency signs.
const UNIT_STARTS: &str = "°º˚⁰℃℉%‰/1'′’\"″”“";

#[derive(Clone, Debug, PartialEq)]
pub struct Typed<'a> {
    /// A lone comma or point is taken as the decimal mark.
    pub value: f64,
    /// That mark and the other reading, if it may also separate thousands, as in `1,250`.
    pub grouped: Option<(char, f64)>,
    /// What follows the number, and a currency sign or DN before it.
    pub unit: Cow<'a, str>,
}

pub fn parse(text: &str) -> Option<Typed<'_>> {
    // Excel hides the apostrophe that marks a number as text; other programs keep it.
    let text = Some(text.trim().trim_start_matches('\'')).filter(|text| text.len() <= LONGEST)?;
    if let Some((_, size)) =
        text.split_at_checked(NOMINAL_SIZE.len()).filter(|(word, _)| word.eq_ignore_ascii_case(NOMINAL_SIZE))
    {
        let size = decimal(size.trim_start()).filter(|size| size.value > 0.0 && matches!(&*size.unit, "" | "mm"))?;
        return Some(Typed { unit: NOMINAL_SIZE.into(), ..size });
    }
    let text = text.strip_prefix(DIAMETER_SIGNS).map_or(text, str::trim_start);
    let (is_negative, size) = split_sign(text);
    match inches::parse(size) {
        Some(inches) => {
            Some(Typed { value: if is_negative { -inches } else { inches }, grouped: None, unit: "in".into() })
        }
        None => decimal(text),
    }
}

fn decimal(text: &str) -> Option<Typed<'_>> {
    let (is_negative, text) = split_sign(text);
    let (currency, text) = text.split_at(text.strip_prefix(CURRENCY_SIGNS).map_or(0, |rest| text.len() - rest.len()));
    let (digits, rest) = split_digits(text.trim_start());
    let (exponent, rest) = split_exponent(rest);
    // Czech prices end in ",-".
    let rest = [",-", ",–"].iter().find_map(|dash| rest.strip_prefix(dash)).unwrap_or(rest).trim();
    let is_no_unit =
        rest.starts_with(|c: char| !c.is_alphabetic() && !UNIT_STARTS.contains(c) && !CURRENCY_SIGNS.contains(&c));
    let has_two_units =
        !currency.is_empty() && !matches!(rest, "" | "k") && !rest.starts_with('/') && !rest.starts_with("per ");
    if is_no_unit || (rest.starts_with('1') && !rest.starts_with("1/")) || has_two_units {
        return None;
    }
    let number = |whole: &str, fraction: &str| {
        let whole: String = whole.chars().filter(char::is_ascii_digit).collect();
        let number: f64 = format!("0{whole}.{fraction}0e{exponent}").parse().ok()?;
        number.is_finite().then_some(if is_negative && number != 0.0 { -number } else { number })
    };
    let (whole, mark, fraction) = split_decimals(digits)?;
    let may_be_grouped = exponent == 0 && whole.len() <= 3 && mark.is_some() && is_grouped(digits);
    Some(Typed {
        value: number(whole, fraction)?,
        grouped: mark.zip(number(digits, "")).filter(|_| may_be_grouped),
        unit: if currency.is_empty() { rest.into() } else { format!("{currency} {rest}").trim_end().to_owned().into() },
    })
}

fn split_sign(text: &str) -> (bool, &str) {
    match text.strip_prefix(MINUS_SIGNS) {
        Some(rest) => (true, rest.trim_start()),
        None => (false, text.strip_prefix('+').unwrap_or(text).trim_start()),
    }
}

fn is_space_mark(c: char) -> bool {
    matches!(c, ' ' | '\u{a0}' | '\u{2007}' | '\u{2009}' | '\u{202f}' | '\'' | '’')
}

/// The digits with the marks between them, and the rest.
pub fn split_digits(text: &str) -> (&str, &str) {
    let mut end = 0;
    for (at, c) in text.char_indices() {
        let after = &text[at + c.len_utf8()..];
        let is_mark = c == ',' || c == '.' || (is_space_mark(c) && at > 0 && !after.starts_with("1/"));
        if !(c.is_ascii_digit() || (is_mark && after.starts_with(|next: char| next.is_ascii_digit()))) {
            break;
        }
        end = at + c.len_utf8();
    }
    text.split_at(end)
}

pub fn split_exponent(text: &str) -> (i32, &str) {
    let Some(signed) = text.strip_prefix(['e', 'E']) else { return (0, text) };
    let unsigned = signed.strip_prefix(['+', '-', '−']).unwrap_or(signed);
    let (digits, rest) = unsigned.split_at(unsigned.find(|c: char| !c.is_ascii_digit()).unwrap_or(unsigned.len()));
    let Ok(size) = digits.parse::<i32>() else { return (0, text) };
    (if signed.starts_with(['-', '−']) { -size } else { size }, rest)
}

/// The whole part, the decimal mark and the decimals, if the marks stand where they may.
fn split_decimals(digits: &str) -> Option<(&str, Option<char>, &str)> {
    let last_mark = digits.chars().rev().find(|&c| c == ',' || c == '.');
    let mark = last_mark.filter(|&mark| digits.matches(mark).count() == 1);
    let (whole, fraction) = mark.and_then(|mark| digits.split_once(mark)).unwrap_or((digits, ""));
    let is_plain = |part: &str| part.bytes().all(|byte| byte.is_ascii_digit());
    (!digits.is_empty() && is_plain(fraction) && (is_plain(whole) || is_grouped(whole)))
        .then_some((whole, mark, fraction))
}

/// Whether the digits stand in threes with one kind of mark between.
fn is_grouped(digits: &str) -> bool {
    let mut marks = digits.chars().filter(|c| !c.is_ascii_digit()).map(|c| if is_space_mark(c) { ' ' } else { c });
    let first_mark = marks.next();
    let mut groups = digits.split(|c: char| !c.is_ascii_digit());
    groups.next().is_some_and(|first| (1..=3).contains(&first.len()) && !first.starts_with('0'))
        && groups.all(|group| group.len() == 3)
        && marks.all(|mark| Some(mark) == first_mark)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_are_read_as_people_type_them() {
        let cases = [
            ("0,30", 0.3, ""),
            ("0,035", 0.035, ""),
            (",5", 0.5, ""),
            ("1 250,5", 1250.5, ""),
            ("1\u{a0}250", 1250.0, ""),
            ("1,250.5", 1250.5, ""),
            ("1.250,5", 1250.5, ""),
            ("1,250,000", 1_250_000.0, ""),
            ("1250,125", 1250.125, ""),
            ("−12", -12.0, ""),
            ("– 12 °C", -12.0, "°C"),
            ("200mm", 200.0, "mm"),
            ("0,5 1/h", 0.5, "1/h"),
            ("2 1/h", 2.0, "1/h"),
            ("1,5E-03", 0.0015, ""),
            ("12 EUR", 12.0, "EUR"),
            ("£1,250.50", 1250.5, "£"),
            ("1 200,- Kč", 1200.0, "Kč"),
            ("'80 %", 80.0, "%"),
            ("£0.25/kWh", 0.25, "£ /kWh"),
            ("Ø 110", 110.0, ""),
            ("⌀22 mm", 22.0, "mm"),
            ("DN25", 25.0, "DN"),
            ("dn 25", 25.0, "DN"),
            ("12'", 12.0, "'"),
            ("4,5\"", 4.5, "\""),
            ("1'250", 1250.0, ""),
            ("1'005", 1005.0, ""),
            ("-12'6\"", -150.0, "in"),
        ];
        for (text, value, unit) in cases {
            assert_eq!(parse(text), Some(Typed { value, grouped: None, unit: unit.into() }), "{text}");
        }
    }

    #[test]
    fn three_digits_after_a_lone_mark_have_two_readings() {
        assert_eq!(parse("-1,250 W"), Some(Typed { value: -1.25, grouped: Some((',', -1250.0)), unit: "W".into() }));
    }

    #[test]
    fn anything_else_is_no_number() {
        let texts =
            ["", "-", "NaN", "inf", "1e999", "1 25", "1,2,3", "1.5.2026", "12-15", "3+2", "2 3", "<5", "1:30", "5²"];
        for text in texts.into_iter().chain(["1,250 000", "1.000,000.5", "--1", "£5 kW", "0 125", "3.", "(5)"]) {
            assert_eq!(parse(text), None, "{text}");
        }
    }

    #[test]
    fn any_number_in_any_convention_reads_back() {
        let mut random = fastrand::Rng::with_seed(5);
        let conventions = [("", "."), ("", ","), (",", "."), (".", ","), (" ", ","), ("\u{202f}", ","), ("'", ".")];
        for _ in 0..5_000 {
            let (group, mark) = conventions[random.usize(..conventions.len())];
            let size = 10_u64.pow(random.u32(1..11));
            let whole = random.u64(..size).to_string();
            let fraction: String = (0..random.usize(..6)).map(|_| random.digit(10)).collect();
            let sign = ["", "-", "−", "+"][random.usize(..4)];
            let unit = ["", "mm", "°C", "%", "W/(m2 K)"][random.usize(..5)];
            let groups: Vec<_> = whole.as_bytes().rchunks(3).rev().map(String::from_utf8_lossy).collect();
            let mark = if fraction.is_empty() { "" } else { mark };
            let text = format!("{sign}{}{mark}{fraction} {unit}", groups.join(group));
            let size: f64 = format!("{whole}.{fraction}0").parse().unwrap();
            let meant = if sign.contains(MINUS_SIGNS) { -size } else { size };

            let typed = parse(&text).unwrap_or_else(|| panic!("{text}"));
            assert!(typed.value == meant || typed.grouped.is_some_and(|(_, other)| other == meant), "{text}");
            assert_eq!(typed.unit, unit, "{text}");
        }
    }
}
