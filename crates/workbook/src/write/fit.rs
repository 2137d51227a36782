//! Fits text into the room that Excel gives it.

/// How many lines a text takes when it is wrapped at spaces.
pub fn lines(text: &str, width: usize) -> usize {
    text.split('\n').map(|paragraph| paragraph_lines(paragraph, width.max(1))).sum()
}

fn paragraph_lines(paragraph: &str, width: usize) -> usize {
    let (mut lines, mut used) = (1, 0);
    for length in paragraph.split(' ').map(|word| word.chars().count()) {
        if used > 0 && used + length > width {
            (lines, used) = (lines + 1, 0);
        }
        // A word that is longer than a line is broken, and a space follows each word.
        lines += length.saturating_sub(1) / width;
        used += length.saturating_sub(1) % width + 2;
    }
    lines
}

/// At most `longest` characters as Excel counts them, and none that XML forbids.
pub fn clip(text: &str, longest: usize) -> String {
    let mut text = text.replace(['\u{fffe}', '\u{ffff}'], "\u{fffd}");
    if text.len() > longest && text.encode_utf16().count() > longest {
        let mut room = longest;
        let fits = |c: &char| {
            room = room.saturating_sub(c.len_utf16());
            room > 0
        };
        text = text.chars().take_while(fits).chain(['…']).collect();
    }
    text
}

pub fn one_line(text: &str, longest: usize) -> String {
    clip(&text.replace(char::is_control, " "), longest)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn text_is_clipped_by_utf16_units() {
        assert_eq!(clip("žžžž", 4), "žžžž");
        assert_eq!(clip("žžžžž", 4), "žžž…");
        assert_eq!(clip("a🔥🔥", 4), "a🔥…");
    }

    #[test]
    fn lines_break_at_spaces_and_inside_long_words() {
        assert_eq!([lines("one two", 7), lines("one two", 6), lines("abcdefghij", 4), lines("a\nb", 9)], [1, 2, 3, 2]);
    }
}
