//! Runs targets on all threads, and shows them in their order as they finish.

use std::collections::BTreeMap;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::mpsc;

use heatsheet_engine::{Message, Translator};
use indicatif::{ProgressBar, ProgressStyle};

use super::job::{self, Common};
use super::summary::{self, JobLine};
use super::targets::Target;
use super::{Order, json};
use crate::exit::Exit;
use crate::{files, terminal};

/// What is kept of a job until its turn to be shown; the outcome itself can be large.
struct Digest {
    messages: Vec<Message>,
    translator: Translator,
    /// For standard output.
    text: Option<String>,
    line: JobLine,
    exit: Exit,
}

pub fn run(order: &Order<'_>, targets: &[Target]) -> Exit {
    let is_many = targets.len() > 1;
    let common = Common::read(order);
    let digest = |target: &Target| {
        let finished = job::process(order, &common, target);
        Digest {
            text: if order.args.json {
                Some(json::line(&finished, &target.input))
            } else {
                (!is_many).then(|| summary::of_job(&finished, &target.input))
            },
            line: JobLine::of(&finished, &target.input),
            exit: finished.exit(order.args.strict),
            messages: finished.outcome.messages,
            translator: finished.translator,
        }
    };

    let progress = if is_many { progress_bar(targets.len()) } else { ProgressBar::hidden() };
    let (mut lines, mut exit, next) = (Vec::new(), Exit::Success, AtomicUsize::new(0));
    let (sender, done) = mpsc::channel();
    rayon::in_place_scope(|scope| {
        // One loop a thread, not one task a job: a thread that waits within Typst would take up a second
        // job, and hold both in memory.
        let (next, digest) = (&next, &digest);
        scope.spawn_broadcast(move |_, _| {
            let claim = || Some(next.fetch_add(1, Ordering::Relaxed)).filter(|&number| number < targets.len());
            while claim().is_some_and(|number| sender.send((number, digest(&targets[number]))).is_ok()) {}
        });
        let mut waiting = BTreeMap::new();
        for (number, digest) in done.iter().take(targets.len()) {
            progress.inc(1);
            waiting.insert(number, digest);
            while let Some(Digest { messages, translator, text, line, exit: own }) = waiting.remove(&lines.len()) {
                progress.suspend(|| {
                    terminal::messages::print(&files::name(&targets[lines.len()].input), &messages, &translator);
                    text.iter().for_each(|text| terminal::print(text));
                });
                lines.push(line);
                exit = exit.max(own);
            }
        }
    });
    progress.finish_and_clear();
    if is_many && !order.args.json {
        terminal::print(&summary::of_batch(&lines, &order.app.translator));
    }
    exit
}

/// Shown on standard error, and only if that is a terminal.
fn progress_bar(jobs: usize) -> ProgressBar {
    let style =
        ProgressStyle::with_template("{bar:40} {pos}/{len}  {eta}").unwrap_or_else(|_| ProgressStyle::default_bar());
    let bar = ProgressBar::new(jobs as u64).with_style(style);
    bar.tick();
    bar
}
