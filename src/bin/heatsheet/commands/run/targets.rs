//! Which workbooks a command stands for, and where their outputs go.

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use heatsheet::{Text, text};

use super::claims::Reserved;
use super::order::Order;
use super::products::{self, REPORT, RESULTS};
use super::revisions::parts_of_kept_name;
use crate::files::{self, real_path};

pub struct Target {
    pub input: PathBuf,
    /// Where its outputs go.
    folder: PathBuf,
    /// It was not named itself.
    pub is_from_folder: bool,
    /// Why it is not to be run.
    pub refusal: Option<Text>,
}

impl Target {
    fn new(input: PathBuf, is_from_folder: bool, order: &Order<'_>) -> Self {
        let folder = order.args.out.as_deref().or(input.parent()).unwrap_or(Path::new("")).to_owned();
        Self { input, folder, is_from_folder, refusal: None }
    }

    /// The file whose name is the input's stem and this suffix.
    pub fn output(&self, suffix: &str) -> PathBuf {
        let mut name = self.input.file_stem().unwrap_or_default().to_owned();
        name.push(suffix);
        self.folder.join(name)
    }
}

pub struct Found {
    /// In the order given.
    pub targets: Vec<Target>,
    /// On files that a folder holds, but that are not run.
    pub notes: Vec<Text>,
    pub reserved: Reserved,
}

pub fn find(order: &Order<'_>) -> Found {
    let libraries: HashSet<PathBuf> = order.libraries.iter().map(|library| real_path(library)).collect();
    let (mut targets, mut notes, mut seen) = (Vec::new(), Vec::new(), HashSet::new());
    for path in &order.args.workbooks {
        let is_from_folder = path.is_dir();
        let inputs = if is_from_folder { workbooks_in(path, &libraries, &mut notes) } else { Ok(vec![path.clone()]) };
        match inputs {
            Ok(inputs) => {
                let unseen = inputs.into_iter().filter(|input| seen.insert(real_path(input)));
                targets.extend(unseen.map(|input| Target::new(input, is_from_folder, order)));
            }
            Err(refusal) => {
                targets.push(Target { refusal: Some(refusal), ..Target::new(path.clone(), is_from_folder, order) });
            }
        }
    }
    let mut reserved = Reserved::new(seen.union(&libraries));
    for target in targets.iter_mut().filter(|target| target.refusal.is_none()) {
        let outputs: Vec<PathBuf> = order.products.suffixes().iter().map(|suffix| target.output(suffix)).collect();
        target.refusal = reserved.add(&target.input, &outputs).err();
    }
    Found { targets, notes, reserved }
}

fn workbooks_in(folder: &Path, libraries: &HashSet<PathBuf>, notes: &mut Vec<Text>) -> Result<Vec<PathBuf>, Text> {
    let mut found = Vec::new();
    for path in files::list(folder)? {
        let name = files::short_name(&path);
        if !files::has_workbook_ending(&path) || name.starts_with(['~', '.']) || libraries.contains(&real_path(&path)) {
            continue;
        }
        let of_results = name.strip_suffix(RESULTS).map(|stem| (stem, REPORT.to_owned()));
        if let Some((stem, report)) = of_results.or_else(|| parts_of_kept_name(&name)) {
            // With neither its report nor its job beside it, it may be a job that only has such a name.
            if ![&report, ".xlsx"].iter().any(|suffix| path.with_file_name(format!("{stem}{suffix}")).exists()) {
                notes.push(text!("job.skipped", file = Text::file(&path)));
            }
        } else if !products::is_output_name(&name) {
            found.push(path);
        }
    }
    if found.is_empty() { Err(text!("job.empty-folder", folder = Text::file(folder))) } else { Ok(found) }
}
