//! Unpacks the embedded plugins, and keeps their manifests so that a run starts only the workers that it needs.

use std::fs;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::{Path, PathBuf};
use std::time::Duration;

use heatsheet_plugin::manifest::Manifest;
use heatsheet_plugin::{Text, text};
use tempfile::TempDir;

use super::failure::Failure;
use super::plugin_file::{PluginFile, parse_manifest};
use super::unpack::put_in_place;
use super::worker::Workers;

/// A short `--plugin-timeout` is meant for a firm's plugin; it must not stop the first start of a slow machine.
const LEAST_TIMEOUT: Duration = Duration::from_secs(60);

/// Each plugin's file name and bytes.
type EmbeddedFiles = &'static [(&'static str, &'static [u8])];

/// The plugins that come with the program.
pub enum Stock {
    /// Files that the program holds.
    Embedded {
        /// Each shared library's file name and bytes.
        libraries: EmbeddedFiles,
        /// Where they may be unpacked, the best first. Each must be named for these very bytes.
        folders: Vec<PathBuf>,
    },
    /// Files that a package installed.
    Installed(Vec<PathBuf>),
}

#[derive(Default)]
pub(crate) struct StockPlugins {
    pub loaded: Vec<(PluginFile, Manifest)>,
    pub problems: Vec<Text>,
    /// Why the program has too few of them to calculate anything.
    pub fault: Option<Text>,
    /// Holds the files for this run alone, if no lasting folder would do.
    pub scratch: Option<TempDir>,
}

impl Stock {
    pub(crate) fn load(&self, workers: &Workers) -> StockPlugins {
        let workers = &Workers { timeout: workers.timeout.max(LEAST_TIMEOUT), ..workers.clone() };
        match self {
            Self::Installed(paths) => {
                gather(paths.iter().map(|path| PluginFile::new(path, workers)), PluginFile::describe)
            }
            Self::Embedded { libraries, folders } => {
                // A folder may be read-only, full, or mounted so that nothing in it may run.
                for folder in folders {
                    let plugins = unpack(libraries, folder, workers);
                    if plugins.problems.is_empty() && plugins.fault.is_none() {
                        return plugins;
                    }
                }
                unpack_for_one_run(libraries, workers)
            }
        }
    }
}

fn unpack(files: EmbeddedFiles, folder: &Path, workers: &Workers) -> StockPlugins {
    let files = files.iter().map(|&(name, bytes)| PluginFile::embedded(&folder.join(name), bytes, workers));
    gather(files, remembered_manifest)
}

fn unpack_for_one_run(files: EmbeddedFiles, workers: &Workers) -> StockPlugins {
    match TempDir::with_prefix("heatsheet-") {
        Ok(scratch) => {
            let plugins = unpack(files, scratch.path(), workers);
            StockPlugins { scratch: Some(scratch), ..plugins }
        }
        Err(error) => {
            let fault = text!("plugin.nowhere-to-unpack", reason = error.to_string());
            StockPlugins { fault: Some(fault), ..StockPlugins::default() }
        }
    }
}

fn gather(
    files: impl Iterator<Item = PluginFile>,
    describe: fn(&PluginFile) -> Result<Manifest, Failure>,
) -> StockPlugins {
    let mut plugins = StockPlugins::default();
    for file in files {
        match describe(&file) {
            Ok(manifest) => plugins.loaded.push((file, manifest)),
            Err(failure @ Failure::NotUnpacked(_)) => {
                return StockPlugins { fault: Some(failure.text(file.path())), ..StockPlugins::default() };
            }
            Err(failure) => plugins.problems.push(failure.text(file.path())),
        }
    }
    if plugins.loaded.is_empty() && !plugins.problems.is_empty() {
        plugins.fault = Some(text!("plugin.no-stock", cause = plugins.problems.swap_remove(0)));
        plugins.problems.clear();
    }
    plugins
}

/// A manifest holds the defaults and the units, so one that has changed on the disk would give wrong numbers.
fn remembered_manifest(file: &PluginFile) -> Result<Manifest, Failure> {
    let (path, checksum_path) = (file.path().with_extension("json"), file.path().with_extension("sum"));
    if file.path().is_file()
        && let Ok(bytes) = fs::read(&path)
        && fs::read(&checksum_path).is_ok_and(|kept| kept == checksum(file, &bytes))
        && let Ok(manifest) = serde_json::from_slice(&bytes)
    {
        return Ok(manifest);
    }
    let bytes = file.describe_bytes()?;
    let manifest = parse_manifest(&bytes)?;
    put_in_place(&path, &bytes).map_err(Failure::NotUnpacked)?;
    put_in_place(&checksum_path, &checksum(file, &bytes)).map_err(Failure::NotUnpacked)?;
    Ok(manifest)
}

fn checksum(file: &PluginFile, manifest: &[u8]) -> [u8; 8] {
    let mut hasher = DefaultHasher::new();
    (file.path().file_name(), manifest).hash(&mut hasher);
    hasher.finish().to_le_bytes()
}
