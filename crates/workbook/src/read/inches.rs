//! Lengths in feet and inches, and inches with a fraction: `12'6"`, `12 ft 6 in`, `1 1/4"`.

const INCHES_IN_FOOT: f64 = 12.0;
/// The longer spellings first, since the first that fits is taken.
const FOOT: [&str; 7] = ["feet", "foot", "ft.", "ft", "'", "′", "’"];
const INCH: [&str; 13] = ["inches", "inch", "ins", "in.", "in", "palce", "coul", "\"", "″", "”", "“", "''", "’’"];
const FRACTIONS: [(char, &str); 7] =
    [('½', " 1/2"), ('¼', " 1/4"), ('¾', " 3/4"), ('⅛', " 1/8"), ('⅜', " 3/8"), ('⅝', " 5/8"), ('⅞', " 7/8")];

/// In inches. `None` for anything else, and for one plain number with a unit.
pub fn parse(text: &str) -> Option<f64> {
    if text.bytes().all(|byte| byte.is_ascii_digit() || b".,".contains(&byte)) {
        return None;
    }
    let mut text = text.to_lowercase().replace('⁄', "/");
    for (sign, fraction) in FRACTIONS {
        text = text.replace(sign, fraction);
    }
    let text = text.trim();
    let without_mark = INCH.iter().find_map(|mark| text.strip_suffix(mark));
    let body = without_mark.unwrap_or(text);
    let Some((feet, inches)) = FOOT.iter().find_map(|mark| body.split_once(mark)) else {
        return amount(without_mark.filter(|body| body.contains('/'))?);
    };
    // As in ft2, for square feet.
    if without_mark.is_none() && (body.ends_with("ft2") || body.ends_with("ft3")) {
        return None;
    }
    let inches = inches.trim_start_matches([' ', '-']);
    if inches.is_empty() {
        return Some(amount(feet).filter(|_| feet.contains('/') && without_mark.is_none())? * INCHES_IN_FOOT);
    }
    // With three digits after it, an apostrophe parts thousands.
    let is_short = inches.bytes().take_while(u8::is_ascii_digit).count() <= 2;
    let inches = amount(inches).filter(|&inches| is_short && inches < INCHES_IN_FOOT)?;
    Some(whole(feet.trim())? * INCHES_IN_FOOT + inches)
}

/// `6`, `6.5`, `1/2`, `6 1/2` or `6-1/2`.
fn amount(text: &str) -> Option<f64> {
    let text = text.trim();
    let Some((before, denominator)) = text.split_once('/') else {
        let (units, decimals) = text.split_once(['.', ',']).unwrap_or((text, "0"));
        return Some(whole(units)? + whole(decimals)? / 10_f64.powi(decimals.len() as i32));
    };
    let (units, numerator) = before.rsplit_once([' ', '-']).unwrap_or(("0", before));
    let (numerator, denominator): (u8, u8) = (numerator.parse().ok()?, denominator.parse().ok()?);
    // Czech fitters say 5/4 and 6/4. But 11/4 is likelier 1 1/4 without its space.
    let is_usual = numerator < denominator || (denominator == 4 && numerator <= 6);
    let fraction =
        (is_usual && denominator.is_power_of_two()).then(|| f64::from(numerator) / f64::from(denominator))?;
    Some(whole(units.trim())? + fraction)
}

fn whole(digits: &str) -> Option<f64> {
    digits.parse().ok().filter(|_| digits.bytes().all(|byte| byte.is_ascii_digit()))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn feet_inches_and_fractions_are_read_as_fitters_write_them() {
        let cases = [
            ("12'6\"|12' 6\"|12'-6\"|12’6”|12′ 6″|12'6''|12'6|12 ft 6 in|12ft 6ins|12 Feet 6 Inches|12½ ft", 150.0),
            ("12' 6 1/2\"|12'6½\"|12 ft 6.5 in", 150.5),
            ("1/2\"|½\"|1/2 in", 0.5),
            ("1 1/4\"|1-1/4\"|1¼\"|1 ¼ inch|5/4\"", 1.25),
        ];
        for (spellings, inches) in cases {
            for text in spellings.split('|') {
                assert_eq!(parse(text), Some(inches), "{text}");
            }
        }
    }

    #[test]
    fn what_could_be_something_else_is_not() {
        for text in [
            "1/2", "11/4\"", "1/3\"", "1/0\"", "12'13\"", "1'005", "12.5'6\"", "12'6 cm", "12'", "5 min", "100 ft2",
            "'",
        ] {
            assert_eq!(parse(text), None, "{text}");
        }
    }
}
