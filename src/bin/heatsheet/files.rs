//! Reads files with a limit, and writes them whole or not at all.

use std::fs::{self, File, OpenOptions};
use std::io::{self, ErrorKind, Read, Write};
use std::path::{Path, PathBuf};

use atomic_write_file::AtomicWriteFile;
use heatsheet::sdk::Dir;
use heatsheet::{Text, text};

/// Windows' codes for a file that another program holds open.
const SHARING_VIOLATIONS: [i32; 2] = [32, 33];
const WORKBOOK_ENDINGS: [&str; 5] = ["xlsx", "xlsm", "xlsb", "xls", "ods"];

/// A path as the terminal and the JSON show it.
pub fn name(path: &Path) -> String {
    path.display().to_string()
}

/// The last part of a path.
pub fn short_name(path: &Path) -> String {
    path.file_name().unwrap_or(path.as_os_str()).to_string_lossy().into_owned()
}

pub fn has_ending(path: &Path, ending: &str) -> bool {
    path.extension().is_some_and(|own| own.eq_ignore_ascii_case(ending))
}

pub fn has_workbook_ending(path: &Path) -> bool {
    WORKBOOK_ENDINGS.iter().any(|ending| has_ending(path, ending))
}

/// One spelling for each file, whether or not it exists yet.
pub fn real_path(path: &Path) -> PathBuf {
    let path = std::path::absolute(path).unwrap_or_else(|_| path.to_owned());
    path.canonicalize().unwrap_or_else(|_| match (path.parent(), path.file_name()) {
        (Some(folder), Some(name)) => real_path(folder).join(name),
        _ => path.clone(),
    })
}

pub fn read(path: &Path, limit: u64) -> Result<Vec<u8>, Text> {
    let size = fs::metadata(path).map_err(|error| unreadable(path, &error))?;
    // Reading a pipe or a device might never end.
    if !size.is_file() {
        return Err(text!("file.no-file", file = Text::file(path)));
    }
    if size.len() > limit {
        return Err(text!(
            "file.too-large",
            file = Text::file(path),
            limit = Text::quantity((limit >> 20) as f64, "MB")
        ));
    }
    let mut bytes = Vec::with_capacity(size.len() as usize);
    File::open(path)
        .and_then(|file| file.take(limit).read_to_end(&mut bytes))
        .map_err(|error| unreadable(path, &error))?;
    Ok(bytes)
}

/// The files in a folder, by name.
pub fn list(folder: &Path) -> Result<Vec<PathBuf>, Text> {
    let entries = folder.read_dir().map_err(|error| unreadable(folder, &error))?;
    let mut paths: Vec<PathBuf> = entries.flatten().map(|entry| entry.path()).filter(|path| !path.is_dir()).collect();
    paths.sort();
    Ok(paths)
}

/// Every file of an embedded folder, under `target`.
pub fn unpacked(folder: &Dir<'static>, target: &Path) -> Vec<(PathBuf, &'static [u8])> {
    let own = folder.files().map(|file| (target.join(file.path()), file.contents()));
    own.chain(folder.dirs().flat_map(|inner| unpacked(inner, target))).collect()
}

/// Writes files that the user asked for by name. One that exists is replaced only if `force` says so.
pub fn create(files: &[(PathBuf, impl AsRef<[u8]>)], force: bool) -> Result<(), Text> {
    if !force && let Some((path, _)) = files.iter().find(|(path, _)| path.symlink_metadata().is_ok()) {
        return Err(text!("file.exists", file = Text::file(path)));
    }
    for (path, bytes) in files {
        Staged::new(path, bytes.as_ref())?.commit()?;
    }
    Ok(())
}

/// A file that is on the disk in full, but not yet under its name. Dropping it leaves nothing behind.
pub struct Staged<'a> {
    path: &'a Path,
    file: AtomicWriteFile,
}

impl<'a> Staged<'a> {
    pub fn new(path: &'a Path, bytes: &[u8]) -> Result<Self, Text> {
        Self::write(path, bytes).map_err(|error| unwritable(path, &error))
    }

    fn write(path: &'a Path, bytes: &[u8]) -> io::Result<Self> {
        if let Some(folder) = path.parent() {
            fs::create_dir_all(folder)?;
        }
        // A file that is locked or read-only must fail now, before its companion is replaced.
        if path.is_file() || path.is_dir() {
            OpenOptions::new().write(true).open(path)?;
        }
        let mut file = AtomicWriteFile::open(path)?;
        file.write_all(bytes)?;
        // A full disk may show only now.
        file.sync_all()?;
        Ok(Self { path, file })
    }

    pub fn commit(self) -> Result<(), Text> {
        self.file.commit().map_err(|error| unwritable(self.path, &error))
    }
}

/// Whether Excel or LibreOffice has left its lock file beside this one.
pub fn is_open_in_spreadsheet(path: &Path) -> bool {
    let name = short_name(path);
    [format!("~${name}"), format!(".~lock.{name}#")].iter().any(|lock| path.with_file_name(lock).exists())
}

fn is_locked(error: &io::Error) -> bool {
    cfg!(windows) && error.raw_os_error().is_some_and(|code| SHARING_VIOLATIONS.contains(&code))
}

fn unreadable(path: &Path, error: &io::Error) -> Text {
    match error.kind() {
        ErrorKind::NotFound => text!("file.missing"),
        _ if is_locked(error) => text!("file.locked"),
        _ => text!("file.unreadable", reason = error.to_string()),
    }
    .with("file", Text::file(path))
}

pub fn unwritable(path: &Path, error: &io::Error) -> Text {
    match error.kind() {
        _ if is_locked(error) => text!("file.locked"),
        ErrorKind::PermissionDenied if is_open_in_spreadsheet(path) => text!("file.locked"),
        ErrorKind::PermissionDenied | ErrorKind::ReadOnlyFilesystem => text!("file.read-only"),
        ErrorKind::StorageFull | ErrorKind::QuotaExceeded => text!("file.disk-full"),
        _ => text!("file.unwritable", reason = error.to_string()),
    }
    .with("file", Text::file(path))
}
