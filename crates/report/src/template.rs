//! A template's files: the stock ones, or those of one folder and no others.

use std::borrow::Cow;
use std::collections::HashMap;
use std::fs;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, PoisonError};

use heatsheet_plugin::{Dir, Text, text};
use typst::diag::{FileError, FileResult};
use typst::foundations::Bytes;
use typst::syntax::{DiagSpan, DiagSpanKind, FileId, RootedPath, Source, VirtualPath, VirtualRoot};
use typst_as_lib::file_resolver::FileResolver;

use crate::document::Document;

/// The stock template, whose entry file is `report.typ`.
pub static TEMPLATE: &Dir<'static> = heatsheet_plugin::embed!("$CARGO_MANIFEST_DIR/../../templates");

const REPORT: &str = "report.typ";
/// The entry file of a document that has none of its own.
const GENERIC_DOCUMENT: &str = "parts/document.typ";
const DRAWINGS: &str = "parts/drawings.typ";

pub(crate) fn file_id(path: &str) -> Option<FileId> {
    Some(RootedPath::new(VirtualRoot::Project, VirtualPath::new(path).ok()?).intern())
}

#[derive(Clone)]
pub(crate) struct Template {
    /// As the user named it; `None` for the stock template.
    folder: Option<PathBuf>,
    /// The file that Typst starts from.
    pub entry: String,
    sources: Arc<Mutex<HashMap<FileId, FileResult<Source>>>>,
}

impl Template {
    pub fn for_report(folder: Option<&Path>) -> Result<Self, Text> {
        check_folder(folder)?;
        Ok(Self::new(folder, REPORT))
    }

    /// An entry file takes all other files from its own template: a firm's may be older than the stock one's.
    pub fn for_document(folder: Option<&Path>, document: &Document<'_>) -> Result<Self, Text> {
        check_folder(folder)?;
        let own_file = format!("{}.typ", document.key);
        let firm_has = |file: &str| folder.is_some_and(|folder| folder.join(file).is_file());
        if firm_has(&own_file) {
            return Ok(Self::new(folder, &own_file));
        }
        // A stock file names a stock method's tables, so a firm's document that has the same key cannot use it.
        if document.is_stock && TEMPLATE.get_file(&own_file).is_some() {
            return Ok(Self::new(None, &own_file));
        }
        Ok(Self::new(if firm_has(GENERIC_DOCUMENT) { folder } else { None }, GENERIC_DOCUMENT))
    }

    pub fn for_drawings() -> Self {
        Self::new(None, DRAWINGS)
    }

    fn new(folder: Option<&Path>, entry: &str) -> Self {
        Self { folder: folder.map(Path::to_owned), entry: entry.to_owned(), sources: Arc::default() }
    }

    pub fn is_stock(&self) -> bool {
        self.folder.is_none()
    }

    fn parse(&self, id: FileId) -> FileResult<Source> {
        let file = self.resolve_binary(id)?;
        let text = file.as_str().map_err(|_| FileError::InvalidUtf8)?;
        // Notepad may start a file with a byte order mark.
        Ok(Source::new(id, text.trim_start_matches('\u{feff}').to_owned()))
    }

    /// The file and line, such as `sections/a.typ:12`.
    pub fn place(&self, span: DiagSpan) -> Option<String> {
        let source = self.resolve_source(span.id()?).ok()?;
        let bytes = match span.get() {
            DiagSpanKind::Number { num, sub_range, .. } => source.range(num, sub_range)?,
            DiagSpanKind::Range { range, .. } => range,
            DiagSpanKind::Detached => return None,
        };
        let id = source.id();
        let file = self.folder.clone().unwrap_or_default().join(id.vpath().get_without_slash());
        Some(format!("{}:{}", file.display(), source.lines().byte_to_line(bytes.start)? + 1))
    }
}

impl FileResolver for Template {
    fn resolve_binary(&self, id: FileId) -> FileResult<Cow<'_, Bytes>> {
        if *id.root() != VirtualRoot::Project {
            return Err(FileError::Other(Some(
                "packages are not available; copy it into the template's folder".into(),
            )));
        }
        let name = id.vpath().get_without_slash();
        Ok(Cow::Owned(match &self.folder {
            Some(folder) => Bytes::new(read_within(folder, id.vpath())?),
            None => Bytes::new(TEMPLATE.get_file(name).ok_or(FileError::NotFound(name.into()))?.contents()),
        }))
    }

    fn resolve_source(&self, id: FileId) -> FileResult<Cow<'_, Source>> {
        let mut sources = self.sources.lock().unwrap_or_else(PoisonError::into_inner);
        sources.entry(id).or_insert_with(|| self.parse(id)).clone().map(Cow::Owned)
    }
}

/// A mistyped folder must not pass for one that merely lacks a document.
fn check_folder(folder: Option<&Path>) -> Result<(), Text> {
    match folder {
        Some(folder) if !folder.join(REPORT).is_file() => Err(text!("report.no-template", folder = Text::file(folder))),
        _ => Ok(()),
    }
}

/// Follows links first, so that none leads out of the folder.
fn read_within(folder: &Path, name: &VirtualPath) -> FileResult<Vec<u8>> {
    let path = name.realize(folder).map_err(FileError::Realize)?;
    let failure = |error| FileError::from_io(error, &path);
    let real = path.canonicalize().map_err(failure)?;
    if !real.starts_with(folder.canonicalize().map_err(failure)?) {
        return Err(FileError::Other(Some("it lies outside the template's folder".into())));
    }
    if real.is_file() { fs::read(real).map_err(failure) } else { Err(FileError::IsDirectory) }
}
