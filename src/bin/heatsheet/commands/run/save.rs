//! Puts a job's files in place of the earlier ones.

use std::fs;
use std::path::{Path, PathBuf};

use heatsheet::{MAX_FILE_BYTES, Severity, Text, text};

use super::finished::Finished;
use super::products::EDITED;
use crate::files::{self, Staged};

/// Writes each file's bytes. What goes wrong becomes an error of the job.
pub fn save(job: &mut Finished, files: &[(PathBuf, Vec<u8>)]) {
    if let Err(cause) = replace_all(job, files) {
        job.remark(Severity::Error, cause);
    }
}

/// All files are on the disk before the first takes its name, so a failure leaves the earlier set as it was.
fn replace_all(job: &mut Finished, files: &[(PathBuf, Vec<u8>)]) -> Result<(), Text> {
    let mut staged = Vec::new();
    for (path, bytes) in files {
        staged.push((path, Staged::new(path, bytes)?));
    }
    for (path, file) in staged {
        if let Some(kept) = keep_if_edited(path)? {
            job.remark(Severity::Note, text!("job.edits-kept", file = Text::file(path), kept = Text::file(&kept)));
        }
        file.commit()?;
        job.written.push(path.clone());
        if files::is_open_in_spreadsheet(path) {
            job.remark(Severity::Note, text!("job.still-open", file = Text::file(path)));
        }
    }
    Ok(())
}

/// Moves aside a workbook that someone has saved since we wrote it: it may hold their work.
fn keep_if_edited(path: &Path) -> Result<Option<PathBuf>, Text> {
    let is_workbook = files::has_ending(path, "xlsx") && path.is_file();
    if !is_workbook || !heatsheet::was_edited(&files::read(path, MAX_FILE_BYTES)?) {
        return Ok(None);
    }
    let stem = path.file_stem().unwrap_or_default().to_string_lossy();
    let mut names = (1..u32::MAX).map(|number| path.with_file_name(format!("{stem}{EDITED}{number}.xlsx")));
    let kept = names.find(|name| name.symlink_metadata().is_err()).unwrap_or_default();
    fs::rename(path, &kept).map_err(|error| files::unwritable(path, &error))?;
    Ok(Some(kept))
}
