//! Failed checks as a summary lists them: the heaviest first, and each once.

use std::collections::{HashMap, HashSet};

use heatsheet_plugin::{Weight, text};

use crate::outcome::{CheckResult, FailureDetail};
use crate::translator::Translator;

/// What some checks come to.
#[derive(Clone, Debug, Default)]
pub struct Verdict<'a> {
    /// By weight, and within one the worst first. What several checks find stands once.
    pub failures: Vec<Failure<'a>>,
    /// The checks that pass, and the failures: so both counts leave out the same repeats.
    pub check_count: usize,
}

/// One thing that is wrong with the design.
#[derive(Clone, Copy, Debug)]
pub struct Failure<'a> {
    /// Of the checks that find it, the last in the run, which has seen the most.
    pub check: &'a CheckResult,
    /// That check's words.
    pub detail: &'a FailureDetail,
    /// The heaviest of those that find it.
    pub weight: Weight,
    /// From the first of them that has one, since that method chose what must change.
    pub cure: Option<&'a str>,
}

/// A failure in full, and further rows that fail the same check, by name only.
#[derive(Clone, Debug)]
pub struct FailureLine<'a> {
    /// The worst of them.
    pub first: Failure<'a>,
    /// May be none.
    pub others: Vec<Failure<'a>>,
}

/// The failures, cut to fit a page or a screen.
#[derive(Clone, Debug)]
pub struct ShortList<'a> {
    /// The heaviest first.
    pub lines: Vec<FailureLine<'a>>,
    /// How many failures no line has. None of them is [essential](Weight::Essential).
    pub left_out: usize,
}

impl<'a> Verdict<'a> {
    /// `checks` must be in the order of the run.
    pub fn of(checks: impl IntoIterator<Item = &'a CheckResult>) -> Self {
        let (mut passed, mut found) = (0, Vec::new());
        for check in checks {
            match &check.failure {
                Some(detail) => {
                    found.push(Failure { check, detail, weight: check.weight, cure: check.cure.as_deref() })
                }
                None => passed += 1,
            }
        }
        let findings: Vec<&[String]> = found.iter().map(|failure| failure.detail.findings.as_slice()).collect();
        let repeats = repeats(&findings);
        // From the last to the first, so that the earliest cure stays.
        for (at, standing) in repeats.iter().enumerate().rev() {
            let Some(standing) = *standing else { continue };
            let (repeat, failure) = (found[at], &mut found[standing]);
            failure.weight = failure.weight.min(repeat.weight);
            failure.cure = repeat.cure.or(failure.cure);
        }
        let mut failures: Vec<Failure<'a>> =
            found.into_iter().zip(repeats).filter(|(_, repeat)| repeat.is_none()).map(|(failure, _)| failure).collect();
        failures.sort_by(|a, b| a.weight.cmp(&b.weight).then(b.detail.shortfall.total_cmp(&a.detail.shortfall)));
        Self { check_count: passed + failures.len(), failures }
    }

    /// In about `most` lines. Each kind of failure gets a line before any gets a second, so that twenty windows do
    /// not hide one wall; only essential failures may take half of the lines in any case.
    pub fn shortened(&self, most: usize) -> ShortList<'a> {
        let kinds: HashSet<_> = self.failures.iter().map(Failure::kind).collect();
        let mut spare_lines = most.saturating_sub(kinds.len());
        let mut list = ShortList { lines: Vec::new(), left_out: 0 };
        let mut last_line_of_kind: HashMap<_, usize> = HashMap::new();
        for &failure in &self.failures {
            let is_essential = failure.weight == Weight::Essential;
            let last_line = last_line_of_kind.get(&failure.kind()).copied();
            let has_line = match last_line {
                Some(_) => spare_lines > 0 || (is_essential && list.lines.len() < most / 2),
                None => is_essential || list.lines.len() < most,
            };
            if has_line {
                spare_lines = spare_lines.saturating_sub(usize::from(last_line.is_some()));
                last_line_of_kind.insert(failure.kind(), list.lines.len());
                list.lines.push(FailureLine { first: failure, others: Vec::new() });
            } else if let Some(line) = last_line {
                list.lines[line].others.push(failure);
            } else {
                list.left_out += 1;
            }
        }
        list
    }
}

impl<'a> Failure<'a> {
    /// What is wrong, and then what to do, if the method says.
    pub fn with_cure(&self) -> String {
        match self.cure {
            Some(cure) => format!("{} {cure}", self.detail.text),
            None => self.detail.text.clone(),
        }
    }

    /// Equal for the rows that fail one check.
    pub fn kind(&self) -> (&'a str, &'a str, Weight) {
        (&self.check.table, &self.check.column, self.weight)
    }
}

impl FailureLine<'_> {
    /// A sentence that names the other rows, if there are any. Essential ones are all named, however many they are.
    pub fn also(&self, translator: &Translator) -> Option<String> {
        if self.others.is_empty() {
            return None;
        }
        let titles = self.others.iter().map(|failure| failure.detail.row_title.clone());
        let rows = match self.first.weight {
            Weight::Essential => titles.collect::<Vec<_>>().join(", "),
            _ => translator.list(titles),
        };
        let words = match &self.first.detail.for_several_rows {
            Some(pattern) => translator.fill_pattern(pattern, |name| (name == "rows").then(|| rows.clone())),
            None => translator.say(&text!("failure.likewise", rows = rows)),
        };
        Some(sentence(words))
    }
}

/// With a full stop, unless it has one.
pub(crate) fn sentence(words: String) -> String {
    if words.ends_with(['.', '!', '?']) { words } else { words + "." }
}

/// Takes what each failure finds, in the order of the run. For one that finds nothing but what later ones do, gives
/// the position of the failure that stands for it.
pub(crate) fn repeats(findings: &[&[String]]) -> Vec<Option<usize>> {
    let mut told_by: HashMap<&String, usize> = HashMap::new();
    let mut repeats = vec![None; findings.len()];
    for (at, own) in findings.iter().enumerate().rev() {
        if own.iter().all(|finding| told_by.contains_key(finding)) {
            repeats[at] = own.first().map(|finding| told_by[finding]);
        } else {
            for finding in *own {
                told_by.entry(finding).or_insert(at);
            }
        }
    }
    repeats
}

#[cfg(test)]
mod tests;
