//! A template's files: the stock ones, or those of one folder and no others.

use std::borrow::Cow;
use std::collections::HashMap;
use std::fs;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, PoisonError};

use heatsheet_plugin::{Text, text};
use typst::diag::{FileError, FileResult};
use typst::foundations::Bytes;
use typst::syntax::{DiagSpan, DiagSpanKind, FileId, RootedPath, Source, VirtualPath, VirtualRoot};
use typst_as_lib::file_resolver::FileResolver;

use crate::TEMPLATE;

pub(super) const ENTRY: &str = "report.typ";

pub(crate) fn file_id(path: &str) -> Option<FileId> {
    Some(RootedPath::new(VirtualRoot::Project, VirtualPath::new(path).ok()?).intern())
}

#[derive(Clone)]
pub(super) struct Template {
    /// As the user named it; `None` for the stock template.
    folder: Option<PathBuf>,
    sources: Arc<Mutex<HashMap<FileId, FileResult<Source>>>>,
}

impl Template {
    pub fn open(folder: Option<&Path>) -> Result<Self, Text> {
        match folder {
            Some(folder) if !folder.join(ENTRY).is_file() => {
                Err(text!("report.no-template", folder = folder.display().to_string()))
            }
            _ => Ok(Self { folder: folder.map(Path::to_owned), sources: Arc::default() }),
        }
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
        let parse = || {
            let file = self.resolve_binary(id)?;
            let text = file.as_str().map_err(|_| FileError::InvalidUtf8)?;
            Ok(Source::new(id, text.trim_start_matches('\u{feff}').to_owned()))
        };
        let mut sources = self.sources.lock().unwrap_or_else(PoisonError::into_inner);
        sources.entry(id).or_insert_with(parse).clone().map(Cow::Owned)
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
