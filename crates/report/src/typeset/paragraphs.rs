//! A firm's template may know nothing of the job's own paragraphs, which must not go missing unnoticed.

use heatsheet_engine::paperwork::Paragraph;
use heatsheet_plugin::{Text, text};
use typst::layout::{Frame, FrameItem};
use typst_layout::PagedDocument;

/// So many letters tell a paragraph from the report's own text, and still fit in its first line.
const OPENING_LETTERS: usize = 24;
/// How many characters of a paragraph the warning quotes.
const QUOTED: usize = 40;

/// A warning, if the opening of a paragraph is on no page.
pub(super) fn unprinted(paragraphs: &[Paragraph], document: &PagedDocument) -> Option<Text> {
    if paragraphs.is_empty() {
        return None;
    }
    let mut printed = String::new();
    for page in document.pages() {
        gather(&page.frame, &mut printed);
    }
    let mut missing = Vec::new();
    for paragraph in paragraphs {
        let first_line = paragraph.text.lines().next().unwrap_or_default();
        if !printed.contains(&letters(first_line).take(OPENING_LETTERS).collect::<String>()) {
            missing.push(first_line.chars().take(QUOTED).collect::<String>());
        }
    }
    let first = missing.first()?;
    Some(text!("report.paragraphs-unprinted", count = missing.len(), first = first))
}

fn gather(frame: &Frame, printed: &mut String) {
    for (_, item) in frame.items() {
        match item {
            FrameItem::Group(group) => gather(&group.frame, printed),
            FrameItem::Text(run) => printed.extend(letters(&run.text)),
            _ => {}
        }
    }
}

/// Without all that a template may change: spaces, hyphens, list marks and case.
fn letters(text: &str) -> impl Iterator<Item = char> {
    text.chars().filter(|c| c.is_alphabetic()).flat_map(char::to_lowercase)
}
