//! What the terminal says of finished jobs.

use std::path::Path;

use heatsheet_engine::{Comparison, Outcome, ResultTable, Translator};
use heatsheet_plugin::wire::Severity;
use heatsheet_plugin::{Headline, text};

use super::job::Finished;
use crate::files;
use crate::terminal::{columns, plain};

const FAILED_CHECKS_SHOWN: usize = 8;

pub fn of_job(job: &Finished, input: &Path) -> String {
    let Finished { outcome, translator, written } = job;
    let say = |text| plain(&translator.say(&text));
    let mut lines = Vec::new();
    if outcome.input_refused {
        lines.push(say(text!("summary.refused", file = files::name(input), errors = outcome.count(Severity::Error))));
    } else {
        lines.push(plain(outcome.title()));
        let headline = |headline: &Headline| {
            let estimate = headline.estimate.then(|| format!(" {}", translator.say(&text!("summary.estimate"))));
            vec![headline.label.to_string(), figure(headline, translator) + &estimate.unwrap_or_default()]
        };
        lines.push(columns(&outcome.headlines().map(headline).collect::<Vec<_>>(), "  ", |_| false));
        lines.extend(checks(outcome, translator).iter().map(|line| format!("  {}", plain(line))));
        lines.extend(outcome.comparison().map(|comparison| compared(comparison, translator)));
    }
    lines.extend(written.iter().map(|path| say(text!("summary.written", file = files::name(path)))));
    lines.retain(|line| !line.is_empty());
    lines.join("\n")
}

/// Each scenario with the few figures that tell the most.
fn compared(comparison: &Comparison, translator: &Translator) -> String {
    let ResultTable { spec, data } = &comparison.table;
    let filled = comparison.brief.iter().filter(|key| data.column(key).any(|cell| !cell.is_blank()));
    let shown: Vec<usize> = filled.filter_map(|key| data.position(key)).collect();
    let label =
        |&at: &usize| translator.heading(spec.columns[at].label_in(translator.language()), &spec.columns[at].unit);
    let row = |cells: &Vec<_>| shown.iter().map(|&at| translator.cell(&spec.columns[at], &cells[at])).collect();
    let rows: Vec<Vec<String>> =
        [shown.iter().map(label).collect()].into_iter().chain(data.rows.iter().map(row)).collect();
    columns(&rows, "  ", |column| column > 0)
}

fn figure(headline: &Headline, translator: &Translator) -> String {
    translator.quantity(headline.value, &headline.unit, headline.decimals)
}

fn checks(outcome: &Outcome, translator: &Translator) -> Vec<String> {
    let (count, failed) = (outcome.checks.len(), outcome.failed_checks().count());
    let heading = match (count, failed) {
        (0, _) => return Vec::new(),
        (_, 0) => text!("summary.checks-pass", count = count),
        _ => text!("summary.checks-fail", failed = failed, count = count),
    };
    let mut lines = vec![translator.say(&heading)];
    for check in outcome.failed_checks().take(FAILED_CHECKS_SHOWN) {
        let row = if check.row_name.is_empty() { String::new() } else { format!("{}: ", check.row_name) };
        let missed = translator.say(&text!("summary.not-met", check = &check.label));
        lines.push(format!("  {row}{missed} {}", check.cure.as_deref().unwrap_or_default()));
    }
    lines
}

/// A job's row in the table that ends a batch.
pub struct JobLine {
    workbook: String,
    main_figure: String,
    /// Errors, warnings and failed checks.
    counts: [usize; 3],
}

impl JobLine {
    pub fn of(job: &Finished, input: &Path) -> Self {
        let outcome = &job.outcome;
        let main_figure =
            outcome.headlines().next().map(|first| format!("{}: {}", first.label, figure(first, &job.translator)));
        Self {
            workbook: files::name(input),
            main_figure: main_figure.unwrap_or_default(),
            counts: [outcome.count(Severity::Error), outcome.count(Severity::Warning), outcome.failed_checks().count()],
        }
    }
}

pub fn of_batch(jobs: &[JobLine], translator: &Translator) -> String {
    let header = [
        text!("summary.workbook"),
        text!("summary.errors"),
        text!("summary.warnings"),
        text!("summary.failed-checks"),
        text!("summary.main-figure"),
    ];
    let mut rows = vec![header.iter().map(|text| translator.say(text)).collect()];
    for JobLine { workbook, main_figure, counts } in jobs {
        rows.push(
            [&[workbook.clone()][..], &counts.map(|count| count.to_string()), std::slice::from_ref(main_figure)]
                .concat(),
        );
    }
    let failed = jobs.iter().filter(|job| job.counts[0] > 0).count();
    let total = text!("summary.batch", done = jobs.len() - failed, failed = failed);
    format!("{}\n{}", columns(&rows, "", |column| (1..=3).contains(&column)), plain(&translator.say(&total)))
}
