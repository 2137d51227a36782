//! Puts a job's files in place of the earlier ones.

use std::path::{Path, PathBuf};

use heatsheet::{MAX_FILE_BYTES, Severity, Text, text};

use super::finished::Finished;
use super::products::EDITED;
use crate::files;
use crate::replace::{self, NewFile};

/// Writes all these files or none. What goes wrong becomes an error of the job.
pub fn save(job: &mut Finished, files: &[(PathBuf, Vec<u8>)]) {
    if let Err(errors) = replace_all(job, files) {
        for error in errors {
            job.remark(Severity::Error, error);
        }
    }
}

fn replace_all(job: &mut Finished, files: &[(PathBuf, Vec<u8>)]) -> Result<(), Vec<Text>> {
    let mut new_files = Vec::new();
    for (path, bytes) in files {
        new_files.push(NewFile { path, bytes, keep_as: name_if_edited(path).map_err(|cause| vec![cause])? });
    }
    // The report goes first, and so is the one file that is there at every moment.
    new_files.sort_by_key(|file| files::has_workbook_ending(file.path));
    replace::all(&new_files)?;

    job.written = files.iter().map(|(path, _)| path.clone()).collect();
    for NewFile { path, keep_as, .. } in new_files {
        if let Some(kept) = keep_as {
            job.remark(Severity::Note, text!("job.edits-kept", file = Text::file(path), kept = Text::file(&kept)));
        }
        if files::is_open_in_spreadsheet(path) {
            job.remark(Severity::Note, text!("job.still-open", file = Text::file(path)));
        }
    }
    Ok(())
}

/// A free name for a workbook that someone has changed since we wrote it.
fn name_if_edited(path: &Path) -> Result<Option<PathBuf>, Text> {
    let is_workbook = files::has_ending(path, "xlsx") && path.is_file();
    if !is_workbook || !heatsheet::was_edited(&files::read(path, MAX_FILE_BYTES)?) {
        return Ok(None);
    }
    let stem = path.file_stem().unwrap_or_default().to_string_lossy();
    let mut names = (1..u32::MAX).map(|number| path.with_file_name(format!("{stem}{EDITED}{number}.xlsx")));
    Ok(names.find(|name| name.symlink_metadata().is_err()))
}
