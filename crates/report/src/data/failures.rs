//! Failed checks, for the summary and for each method's chapter.

use heatsheet_engine::{FailureLine, Translator, Verdict};
use heatsheet_plugin::Weight;
use typst::foundations::{Dict, dict};

use super::groups::grouped;
use crate::line_breaks::shown;

/// With their cures, so many leave the summary page room for a chart.
pub(super) const SUMMARY_LINES: usize = 8;
/// A chapter of a brief report has about so many.
const BRIEF_LINES: usize = 20;
/// A failure lists so many of its rows, which is as many as get read in a sentence.
const LISTED_ROWS: usize = 20;

/// The lines of the summary, or of another list that must be short.
pub(super) fn shortened(verdict: &Verdict<'_>, most: usize, translator: &Translator) -> Vec<Dict> {
    verdict.shortened(most).lines.iter().map(|line| describe(line, translator)).collect()
}

/// A full report gives every cure, so a line joins only the rows that share one.
pub(super) fn of_chapter(verdict: &Verdict<'_>, brief: bool, translator: &Translator) -> Vec<Dict> {
    let groups = grouped(verdict.failures.iter().copied(), |failure| (failure.kind(), failure.cure));
    if brief && groups.len() > BRIEF_LINES {
        return shortened(verdict, BRIEF_LINES, translator);
    }
    let lines = groups.iter().map(|alike| FailureLine { first: alike[0], others: alike[1..].to_vec() });
    lines.map(|line| describe(&line, translator)).collect()
}

fn describe(line: &FailureLine<'_>, translator: &Translator) -> Dict {
    let first = &line.first;
    let ids: Vec<&String> = [first].into_iter().chain(&line.others).map(|failure| &failure.check.row_name).collect();
    // The row of a one-row table has no name.
    let listed = ids.iter().take(LISTED_ROWS).filter(|id| !id.is_empty());
    dict! {
        "text" => shown(&first.detail.text),
        "cure" => first.cure.map(shown),
        "also" => line.also(translator).as_deref().map(shown),
        "essential" => first.weight == Weight::Essential,
        "count" => ids.len(),
        "table" => &*first.check.table,
        "column" => &*first.check.column,
        "label" => &*first.check.label,
        "rows" => shown(&translator.list(ids.iter().map(|&id| id.clone()))),
        "listed" => listed.map(|id| dict! { "id" => id.as_str(), "text" => shown(id) }).collect::<Vec<_>>(),
        "left-out" => ids.len().saturating_sub(LISTED_ROWS),
    }
}
