//! Which workbooks a command stands for, and where their outputs go.

use std::collections::{HashMap, HashSet};
use std::path::{Path, PathBuf};

use heatsheet_plugin::{Text, text};

use super::Order;
use super::outputs::{self, REPORT, RESULTS};
use crate::files;

const ENDINGS: [&str; 5] = ["xlsx", "xlsm", "xlsb", "xls", "ods"];

pub struct Target {
    pub input: PathBuf,
    /// One for each of the products' suffixes.
    pub outputs: Vec<PathBuf>,
    /// It was not named itself.
    pub is_from_folder: bool,
    /// Why it is not to be run.
    pub refusal: Option<Text>,
}

pub fn has_workbook_ending(path: &Path) -> bool {
    ENDINGS.iter().any(|ending| files::has_ending(path, ending))
}

/// The targets in the order given, and notes on files that a folder holds but that are not run.
pub fn find(order: &Order<'_>) -> (Vec<Target>, Vec<Text>) {
    let libraries: HashSet<PathBuf> = order.libraries.iter().map(|library| real_path(library)).collect();
    let (mut targets, mut notes, mut seen) = (Vec::new(), Vec::new(), HashSet::new());
    for path in &order.args.workbooks {
        let is_from_folder = path.is_dir();
        let inputs = if is_from_folder { workbooks_in(path, &libraries, &mut notes) } else { Ok(vec![path.clone()]) };
        match inputs {
            Ok(inputs) => {
                let unseen = inputs.into_iter().filter(|input| seen.insert(real_path(input)));
                targets.extend(unseen.map(|input| Target {
                    outputs: outputs_of(&input, order),
                    input,
                    is_from_folder,
                    refusal: None,
                }));
            }
            Err(refusal) => targets.push(Target {
                input: path.clone(),
                outputs: Vec::new(),
                is_from_folder,
                refusal: Some(refusal),
            }),
        }
    }
    refuse_collisions(&mut targets, &seen.union(&libraries).map(|path| caseless(path)).collect());
    (targets, notes)
}

fn workbooks_in(folder: &Path, libraries: &HashSet<PathBuf>, notes: &mut Vec<Text>) -> Result<Vec<PathBuf>, Text> {
    let mut found = files::list(folder)?;
    found.retain(|path| {
        let name = files::short_name(path);
        if !has_workbook_ending(path) || name.starts_with(['~', '.']) || libraries.contains(&real_path(path)) {
            return false;
        }
        // With no report beside it, it may be a job that only has such a name.
        if name.strip_suffix(RESULTS).is_some_and(|stem| !path.with_file_name(format!("{stem}{REPORT}")).exists()) {
            notes.push(text!("job.skipped", file = files::name(path)));
        }
        !outputs::is_output_name(&name)
    });
    if found.is_empty() { Err(text!("job.empty-folder", folder = files::name(folder))) } else { Ok(found) }
}

fn outputs_of(input: &Path, order: &Order<'_>) -> Vec<PathBuf> {
    let folder = order.args.out.as_deref().or(input.parent()).unwrap_or(Path::new(""));
    let output = |suffix: &&str| {
        let mut name = input.file_stem().unwrap_or_default().to_owned();
        name.push(suffix);
        folder.join(name)
    };
    order.products.suffixes().iter().map(output).collect()
}

/// No output may replace an input, or an output of an earlier target.
fn refuse_collisions(targets: &mut [Target], inputs: &HashSet<String>) {
    let mut writers: HashMap<String, String> = HashMap::new();
    for target in targets {
        let keys: Vec<String> = target.outputs.iter().map(|output| caseless(&real_path(output))).collect();
        for (output, key) in target.outputs.iter().zip(&keys) {
            let file = files::name(output);
            if inputs.contains(key) {
                target.refusal.get_or_insert(text!("job.would-replace-input", file = file));
            } else if let Some(other) = writers.get(key) {
                target.refusal.get_or_insert(text!("job.same-output", file = file, other = other));
            }
        }
        if target.refusal.is_none() {
            writers.extend(keys.into_iter().map(|key| (key, files::name(&target.input))));
        }
    }
}

/// One spelling for each file, whether or not it exists yet.
fn real_path(path: &Path) -> PathBuf {
    let path = std::path::absolute(path).unwrap_or_else(|_| path.to_owned());
    path.canonicalize().unwrap_or_else(|_| match (path.parent(), path.file_name()) {
        (Some(folder), Some(name)) => real_path(folder).join(name),
        _ => path.clone(),
    })
}

/// Windows and macOS take names that differ only in case for one file.
fn caseless(path: &Path) -> String {
    path.to_string_lossy().to_lowercase()
}
