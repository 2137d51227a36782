//! Says where a line may break in a text, and where it may not.

use typst::foundations::Str;

use crate::direction::contained;

/// A longer word is given places to break, or it would run out of its cell.
const LONGEST_WORD: usize = 30;
/// Such a word may break after every so many letters.
const PIECE: usize = 10;
/// Czech typography ends no line with one of these prepositions.
const BOUND_WORDS: &str = "kosuvzOSUVZ";

/// A text that is safe to print anywhere, and that breaks well into lines.
pub(crate) fn shown(text: &str) -> Str {
    // Typst gives a tab no width.
    let text = contained(text).replace('\t', " ");
    if text.len() <= LONGEST_WORD {
        return text.into();
    }
    let mut broken = String::with_capacity(text.len());
    for word in text.split_inclusive([' ', '\n']) {
        if let Some(letter) = word.strip_suffix(' ').filter(|word| word.len() == 1 && BOUND_WORDS.contains(word)) {
            broken.extend([letter, "\u{a0}"]);
            continue;
        }
        let is_long = word.chars().count() > LONGEST_WORD;
        for (at, letter) in word.chars().enumerate() {
            if is_long && at > 0 && at % PIECE == 0 {
                broken.push('\u{200b}');
            }
            broken.push(letter);
        }
    }
    broken.into()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_preposition_stays_with_its_word_and_a_long_word_may_break() {
        assert_eq!(&*shown("Jak nízko lze jít s teplotou v zimě"), "Jak nízko lze jít s\u{a0}teplotou v\u{a0}zimě");
        assert_eq!(shown(&"x".repeat(40)).as_str().matches('\u{200b}').count(), 3);
    }
}
