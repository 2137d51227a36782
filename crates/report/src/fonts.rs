//! The embedded fonts, and the width of a text in them.

use std::sync::LazyLock;

use typst::foundations::Bytes;
use typst::layout::Abs;
use typst::text::{Font, FontInstance, FontVariations};

use crate::direction::contained;

const FILES: [&[u8]; 4] = [
    include_bytes!("../fonts/LiberationSans-Regular.ttf"),
    include_bytes!("../fonts/LiberationSans-Bold.ttf"),
    include_bytes!("../fonts/LiberationSans-Italic.ttf"),
    include_bytes!("../fonts/DejaVuSans.ttf"),
];
/// Has the symbols that the others lack.
const FALLBACK: usize = 3;
/// In ems, for a character that no font has.
const UNKNOWN_WIDTH: f64 = 0.75;

pub(crate) static FONTS: LazyLock<Vec<Font>> =
    LazyLock::new(|| FILES.iter().filter_map(|&file| Font::new(Bytes::new(without_kern_table(file)), 0)).collect());

/// Renames the old table `kern` in a font's directory, so that it is not found. The fonts kern by their `GPOS` too.
///
/// With that table and kerning turned off, as in our tables, rustybuzz 0.20 gives Hebrew and Arabic in the wrong
/// order, and Typst panics.
fn without_kern_table(file: &[u8]) -> Vec<u8> {
    const HEADER_BYTES: usize = 12;
    const ENTRY_BYTES: usize = 16;
    let mut font = file.to_vec();
    let tables = usize::from(u16::from_be_bytes([font[4], font[5]]));
    for entry in font[HEADER_BYTES..].chunks_exact_mut(ENTRY_BYTES).take(tables) {
        if entry.starts_with(b"kern") {
            // This name keeps the directory sorted.
            entry[..4].copy_from_slice(b"kerN");
        }
    }
    font
}

static FACES: LazyLock<Vec<FontInstance>> = LazyLock::new(|| {
    let instance =
        |font: &Font| font.clone().instantiate(font.info().variant, Abs::pt(1.0), &FontVariations::default());
    FONTS.iter().map(instance).collect()
});

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Weight {
    Regular = 0,
    Bold = 1,
    Italic = 2,
}

/// In points, without kerning, which only narrows a text.
pub(crate) fn width(text: &str, size: f64, weight: Weight) -> f64 {
    let advance = |face: &FontInstance, c| Some(face.x_advance(face.ttf().glyph_index(c)?.0)?.get());
    let ems = |c| advance(&FACES[weight as usize], c).or_else(|| advance(&FACES[FALLBACK], c)).unwrap_or(UNKNOWN_WIDTH);
    text.chars().map(ems).sum::<f64>() * size
}

/// The text on one line, with its middle cut out if it is wider than `room`: like names often differ at the end.
pub(crate) fn shorten(text: &str, size: f64, room: f64) -> String {
    let letters: Vec<char> = text.chars().map(|c| if c.is_control() { ' ' } else { c }).collect();
    let keep = |count: usize| {
        let (start, end) = (&letters[..count - count / 3], &letters[letters.len() - count / 3..]);
        start.iter().chain((count < letters.len()).then_some(&'…')).chain(end).collect::<String>()
    };
    let most = letters.len().min((4.0 * room / size) as usize);
    let mut shorter = (1..=most).rev().map(|count| contained(&keep(count)).into_owned());
    shorter.find(|shown| width(shown, size, Weight::Regular) <= room).unwrap_or_default()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_long_name_keeps_its_start_and_its_end() {
        assert_eq!(shorten("Kitchen", 8.0, 100.0), "Kitchen");
        let short = shorten("Bedroom on the second floor, number 12", 8.0, 60.0);
        assert!(short.starts_with("Bedroom") && short.ends_with("12") && short.contains('…'), "{short}");
        assert!(width(&short, 8.0, Weight::Regular) <= 60.0);
    }
}
