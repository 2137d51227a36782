//! Czech prepositions, which take an `e` before some numbers: "z 5", but "ze 105".

/// The number one hundred, as [`first_spoken`] gives it.
const HUNDRED: &str = "100";

/// `before` with its last word vocalised, if that is a preposition that needs it in front of `next`.
pub(super) fn vocalised(before: &str, next: &str) -> Option<String> {
    let words = before.strip_suffix([' ', '\u{a0}'])?;
    let last_word = words.rsplit([' ', '\u{a0}', '(', '„']).next()?;
    // By how the numerals begin: dvou, tří, čtyř and sta; after a sibilant also šesti and sedmi.
    let numerals: &[&str] = match last_word {
        "s" | "S" | "z" | "Z" => &["2", "3", "4", "6", "7", HUNDRED],
        "k" | "K" | "v" | "V" => &["2", "3", "4", HUNDRED],
        _ => return None,
    };
    numerals.contains(&first_spoken(next)?).then(|| format!("{words}e{}", &before[words.len()..]))
}

/// The digit by which the number at the start of a text begins when it is spoken: 14 by its 4, 40 000 too.
fn first_spoken(text: &str) -> Option<&str> {
    let digits = text.bytes().take_while(u8::is_ascii_digit).count();
    let first_group = &text[..digits.checked_sub(1)? % 3 + 1];
    Some(match (first_group.starts_with('1'), first_group.len()) {
        (true, 2) => &first_group[1..],
        (true, 3) => HUNDRED,
        _ => &first_group[..1],
    })
}

#[cfg(test)]
mod tests {
    use crate::{Translator, Words};

    fn filled(language: &str, pattern: &str, value: &str) -> String {
        Translator::new(&Words::new(&[]).unwrap(), language, "").fill_pattern(pattern, |_| Some(value.to_owned()))
    }

    #[test]
    fn a_preposition_is_vocalised_as_its_number_is_spoken() {
        for number in
            ["2", "3", "4", "6", "7", "12", "17", "20", "68", "105", "250", "700", "2,5", "14\u{a0}000", "4000"]
        {
            assert_eq!(filled("cs", "{a} z {b}", number), format!("{number} ze {number}"));
        }
        for number in
            ["0,2", "1", "5", "8", "9", "10", "11", "15", "19", "52", "90", "500", "1\u{a0}200", "−2", "", "žuly"]
        {
            assert_eq!(filled("cs", "z {a}", number), format!("z {number}"));
        }
        assert_eq!(filled("cs", "V {a}, s\u{a0}{a} (k {a})", "3"), "Ve 3, se\u{a0}3 (ke 3)");
        assert_eq!(filled("cs", "v {a}, s {a}", "7"), "v 7, se 7");
    }

    #[test]
    fn other_words_other_languages_and_what_a_user_typed_stay() {
        assert_eq!(filled("cs", "bez {a}, m/s {a}", "2"), "bez 2, m/s 2");
        assert_eq!(filled("en", "z {a}", "2"), "z 2");
        assert_eq!(filled("cs", "{a} }{", "byt v 2. NP {a}"), "byt v 2. NP {a} }{");
    }
}
