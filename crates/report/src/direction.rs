//! Keeps a name that is written from right to left from turning the text around it.

use std::borrow::Cow;

use unicode_bidi::{BidiClass, bidi_class};

const LEFT_TO_RIGHT_MARK: char = '\u{200e}';

/// The text with an unseen mark after each Hebrew or Arabic phrase, and without the controls that set a direction.
///
/// Otherwise a figure after such a name would be printed before it, and after an override 453 would read 354.
pub(crate) fn contained(text: &str) -> Cow<'_, str> {
    if !text.chars().any(|c| is_right_to_left(c) || sets_direction(c)) {
        return text.into();
    }
    let mut contained = String::with_capacity(text.len());
    // Where the last letter of an open phrase ends.
    let mut phrase_end = None;
    for c in text.chars().filter(|&c| !sets_direction(c)) {
        let class = bidi_class(c);
        let is_letter = is_right_to_left(c) || (phrase_end.is_some() && class == BidiClass::NSM);
        let may_lie_within = matches!(class, BidiClass::WS | BidiClass::BN) || "-'\"".contains(c);
        if !is_letter
            && !may_lie_within
            && let Some(end) = phrase_end.take()
        {
            contained.insert(end, LEFT_TO_RIGHT_MARK);
        }
        contained.push(c);
        if is_letter {
            phrase_end = Some(contained.len());
        }
    }
    if let Some(end) = phrase_end {
        contained.insert(end, LEFT_TO_RIGHT_MARK);
    }
    contained.into()
}

fn is_right_to_left(c: char) -> bool {
    !c.is_ascii() && matches!(bidi_class(c), BidiClass::R | BidiClass::AL)
}

/// Embeddings, overrides and isolates, which hold to the end of the paragraph if they are not closed.
fn sets_direction(c: char) -> bool {
    matches!(c, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
}

#[cfg(test)]
mod tests {
    use unicode_bidi::{BidiInfo, Level};

    use super::*;

    /// The characters as they stand on the page, from the left.
    fn printed(text: &str) -> String {
        let text = contained(text);
        let bidi = BidiInfo::new(&text, Some(Level::ltr()));
        bidi.reorder_line(&bidi.paragraphs[0], 0..text.len()).replace(LEFT_TO_RIGHT_MARK, "")
    }

    #[test]
    fn a_phrase_reads_from_the_right_and_what_follows_it_stays_in_place() {
        assert_eq!(printed("אב גד: -3 K"), "דג בא: -3 K");
        assert_eq!(printed("אב 453 W, גד 120 W"), "בא 453 W, דג 120 W");
        assert_eq!(printed("study\u{202e}: 453 W"), "study: 453 W");
        assert_eq!(printed("Ložnice: 453 W"), "Ložnice: 453 W");
    }
}
