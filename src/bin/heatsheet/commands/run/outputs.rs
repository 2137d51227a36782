//! Makes a job's files, and puts them in place of the earlier ones.

use std::fs;
use std::path::{Path, PathBuf};

use heatsheet_engine::Firm;
use heatsheet_plugin::wire::Severity;
use heatsheet_plugin::{Text, text};
use heatsheet_workbook::read::MAX_FILE_BYTES;

use super::job::Finished;
use crate::files::{self, Staged};

pub const RESULTS: &str = "-results.xlsx";
pub const REPORT: &str = "-report.pdf";
const CHECKED: &str = "-checked.xlsx";
/// Stands before a number in the name of an output that was kept for its edits.
const EDITED: &str = "-edited-";

/// The files that each job gives.
pub enum Products {
    Nothing,
    /// The results workbook and the report.
    Results(ReportChoices),
    /// The input with its faulty cells marked.
    MarkedCopy,
}

pub struct ReportChoices {
    pub template: Option<PathBuf>,
    pub hidden: Vec<String>,
    pub full: bool,
    pub attach: bool,
}

impl Products {
    /// What follows the input's stem in the name of each file.
    pub fn suffixes(&self) -> &'static [&'static str] {
        match self {
            Self::Nothing => &[],
            Self::Results(_) => &[RESULTS, REPORT],
            Self::MarkedCopy => &[CHECKED],
        }
    }
}

pub fn is_output_name(name: &str) -> bool {
    let name = name.rsplit_once(EDITED).map_or(name.to_owned(), |(stem, _)| format!("{stem}.xlsx"));
    name.ends_with(RESULTS) || name.ends_with(CHECKED)
}

/// The results workbook and the report, in that order.
pub fn make_results(
    job: &mut Finished,
    choices: &ReportChoices,
    firm: &Firm,
    input: &[u8],
) -> Result<Vec<Vec<u8>>, Vec<Text>> {
    let options = heatsheet_report::Options {
        firm,
        template: choices.template.as_deref(),
        hidden: &choices.hidden,
        full: choices.full,
        attachment: choices.attach.then_some(input),
    };
    let (report, workbook) = rayon::join(
        || heatsheet_report::render(&job.outcome, &options, &job.translator),
        || heatsheet_workbook::write::results(&job.outcome, firm, &job.translator),
    );
    let report = report?;
    report.warnings.iter().for_each(|warning| job.add_message(Severity::Warning, warning));
    Ok(vec![workbook.map_err(|fault| vec![fault])?, report.pdf])
}

/// All files are on the disk before the first takes its name, so a failure leaves the earlier set as it was.
pub fn save(job: &mut Finished, paths: &[PathBuf], contents: &[Vec<u8>]) -> Result<(), Text> {
    let staged =
        paths.iter().zip(contents).map(|(path, bytes)| Staged::new(path, bytes)).collect::<Result<Vec<_>, _>>()?;
    for (path, file) in paths.iter().zip(staged) {
        if let Some(kept) = keep_if_edited(path)? {
            job.add_message(
                Severity::Note,
                &text!("job.edits-kept", file = files::name(path), kept = files::name(&kept)),
            );
        }
        file.commit()?;
        job.written.push(path.clone());
        if files::is_open_in_spreadsheet(path) {
            job.add_message(Severity::Note, &text!("job.still-open", file = files::name(path)));
        }
    }
    Ok(())
}

/// Moves aside a workbook that someone has saved since we wrote it: it may hold their work.
fn keep_if_edited(path: &Path) -> Result<Option<PathBuf>, Text> {
    let is_workbook = files::has_ending(path, "xlsx") && path.is_file();
    if !is_workbook || !heatsheet_workbook::was_edited(&files::read(path, MAX_FILE_BYTES)?) {
        return Ok(None);
    }
    let stem = path.file_stem().unwrap_or_default().to_string_lossy();
    let mut names = (1..u32::MAX).map(|number| path.with_file_name(format!("{stem}{EDITED}{number}.xlsx")));
    let kept = names.find(|name| name.symlink_metadata().is_err()).unwrap_or_default();
    fs::rename(path, &kept).map_err(|error| files::unwritable(path, &error))?;
    Ok(Some(kept))
}
