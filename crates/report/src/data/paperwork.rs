//! The job's own rows and paragraphs.

use heatsheet_engine::Outcome;
use heatsheet_engine::paperwork::Paragraph;
use typst::foundations::{Dict, IntoValue, dict};

use crate::line_breaks::shown;

/// Each row's text under its label, which stays as typed so that a template can look it up.
pub(super) fn own_rows(outcome: &Outcome) -> Dict {
    outcome.own_rows.iter().map(|row| (row.label.as_str().into(), shown(&row.text).into_value())).collect()
}

pub(super) fn paragraph(paragraph: &Paragraph, hidden: &[String]) -> Dict {
    let position = paragraph.position_without(hidden);
    dict! {
        "place" => position.kind(),
        "method" => position.chapter(),
        "heading" => shown(&paragraph.heading),
        "text" => shown(&paragraph.text),
    }
}
