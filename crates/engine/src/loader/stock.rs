//! Unpacks the embedded plugins, and keeps their manifests so that a run starts only the workers that it needs.

use std::fs;
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::time::Duration;

use heatsheet_plugin::Text;
use heatsheet_plugin::manifest::Manifest;
use tempfile::{NamedTempFile, TempDir};

use super::{Failure, Library, parse_manifest};

/// A short `--plugin-timeout` is meant for a firm's plugin; it must not stop the first start of a slow machine.
const LEAST_TIMEOUT: Duration = Duration::from_secs(60);

/// The plugins that come with the program.
pub enum Stock {
    Embedded {
        /// Each library's file name and bytes.
        libraries: &'static [(&'static str, &'static [u8])],
        /// Where they may be unpacked, the best first. Each must be named for these very bytes.
        folders: Vec<PathBuf>,
    },
    /// Files that a package installed.
    Installed(Vec<PathBuf>),
}

#[derive(Default)]
pub(crate) struct StockPlugins {
    pub loaded: Vec<(Library, Manifest)>,
    pub problems: Vec<Text>,
    /// Holds the libraries for this run alone, if no lasting folder would do.
    pub scratch: Option<TempDir>,
}

impl Stock {
    pub(crate) fn load(&self, timeout: Duration) -> StockPlugins {
        let timeout = timeout.max(LEAST_TIMEOUT);
        match self {
            Self::Installed(paths) => gather(paths.iter().map(|path| Library::new(path, timeout)), Library::describe),
            Self::Embedded { libraries, folders } => {
                let unpack = |folder: &Path| {
                    let library =
                        |&(name, bytes)| Library { embedded: Some(bytes), ..Library::new(&folder.join(name), timeout) };
                    gather(libraries.iter().map(library), remembered_manifest)
                };
                // A folder may be read-only, full, or mounted so that nothing in it may run.
                let lasting = folders.iter().map(|folder| unpack(folder)).find(|plugins| plugins.problems.is_empty());
                lasting.unwrap_or_else(|| match TempDir::with_prefix("heatsheet-") {
                    Ok(scratch) => {
                        let plugins = unpack(scratch.path());
                        StockPlugins { scratch: Some(scratch), ..plugins }
                    }
                    Err(error) => {
                        let problems =
                            vec![heatsheet_plugin::text!("plugin.nowhere-to-unpack", reason = error.to_string())];
                        StockPlugins { problems, ..StockPlugins::default() }
                    }
                })
            }
        }
    }
}

fn gather(
    libraries: impl Iterator<Item = Library>,
    describe: fn(&Library) -> Result<Manifest, Failure>,
) -> StockPlugins {
    let mut plugins = StockPlugins::default();
    for library in libraries {
        match describe(&library) {
            Ok(manifest) => plugins.loaded.push((library, manifest)),
            Err(failure) => plugins.problems.push(failure.text(library.path())),
        }
    }
    plugins
}

fn remembered_manifest(library: &Library) -> Result<Manifest, Failure> {
    let path = library.path.with_extension("json");
    let remembered = fs::read(&path).ok().filter(|_| library.path.is_file());
    if let Some(manifest) = remembered.and_then(|bytes| serde_json::from_slice(&bytes).ok()) {
        return Ok(manifest);
    }
    let bytes = library.describe_bytes()?;
    let manifest = parse_manifest(&bytes)?;
    put_in_place(&path, &bytes)?;
    Ok(manifest)
}

/// Makes the file hold these bytes. Safe when several runs do so at once.
pub(super) fn put_in_place(path: &Path, bytes: &[u8]) -> io::Result<()> {
    // Checked before each load: a library that was cut short kills the process that loads it.
    let is_in_place = || fs::read(path).is_ok_and(|found| found == bytes);
    if is_in_place() {
        return Ok(());
    }
    let folder = path.parent().ok_or(io::ErrorKind::InvalidInput)?;
    fs::create_dir_all(folder)?;
    let mut file = NamedTempFile::new_in(folder)?;
    file.write_all(bytes)?;
    // Windows cannot replace a library that another run has loaded; that one is then as good.
    file.into_temp_path().persist(path).or_else(|error| if is_in_place() { Ok(()) } else { Err(error.error) })
}
