//! `--watch`: runs a workbook again when it, a library or the template has been saved.
//!
//! Files are polled by name. That sees Excel's save by rename, and works on network drives, which send no events.

use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::thread;
use std::time::{Duration, SystemTime};

use heatsheet_plugin::text;

use super::outputs::{Products, ReportChoices};
use super::{Order, batch, targets};
use crate::terminal;

const INTERVAL: Duration = Duration::from_millis(150);
/// A template's folder is shallow; a link that loops must not be followed for ever.
const TEMPLATE_DEPTH: usize = 4;

/// The size and time of each file that a job depends on, its workbook first; `None` for one that is missing.
type Stamps = Vec<Option<(u64, SystemTime)>>;

pub fn run(order: &Order<'_>) -> ! {
    let mut calculated: HashMap<PathBuf, Stamps> = HashMap::new();
    let mut last_seen: Option<HashMap<PathBuf, Stamps>> = None;
    loop {
        let mut shared: Stamps = order.libraries.iter().map(|library| stamp(library)).collect();
        if let Products::Results(ReportChoices { template: Some(folder), .. }) = &order.products {
            stamp_folder(folder, TEMPLATE_DEPTH, &mut shared);
        }
        let (mut due, _) = targets::find(order);
        let stamps = |input: &Path| [&[stamp(input)][..], &shared].concat();
        let seen: HashMap<_, _> = due.iter().map(|target| (target.input.clone(), stamps(&target.input))).collect();
        if let Some(last_seen) = &last_seen {
            // A file that is missing or still changing is in the middle of a save.
            let is_at_rest = |input: &PathBuf| seen[input][0].is_some() && last_seen.get(input) == seen.get(input);
            due.retain(|target| is_at_rest(&target.input) && calculated.get(&target.input) != seen.get(&target.input));
        }
        if !due.is_empty() {
            calculated.extend(due.iter().map(|target| (target.input.clone(), seen[&target.input].clone())));
            batch::run(order, &due);
            let time = jiff::ZonedDateTime::now().strftime("%H:%M:%S").to_string();
            terminal::complain(&format!("{}\n", order.app.say(&text!("job.watching", time = time))));
        }
        last_seen = Some(seen);
        thread::sleep(INTERVAL);
    }
}

fn stamp(file: &Path) -> Option<(u64, SystemTime)> {
    let metadata = file.metadata().ok()?;
    Some((metadata.len(), metadata.modified().ok()?))
}

/// Our own outputs may be written into the template's folder, and must not count as a change.
fn stamp_folder(folder: &Path, depth: usize, stamps: &mut Stamps) {
    for path in folder.read_dir().into_iter().flatten().flatten().map(|entry| entry.path()) {
        if path.is_dir() && depth > 0 {
            stamp_folder(&path, depth - 1, stamps);
        } else if !targets::has_workbook_ending(&path) && !crate::files::has_ending(&path, "pdf") {
            stamps.push(stamp(&path));
        }
    }
}
