//! Unpacks the embedded plugins, and keeps their manifests so that a run starts only the workers that it needs.

use std::fs;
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
                    if plugins.problems.is_empty() {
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
            let problem = text!("plugin.nowhere-to-unpack", reason = error.to_string());
            StockPlugins { problems: vec![problem], ..StockPlugins::default() }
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
            Err(failure) => plugins.problems.push(failure.text(file.path())),
        }
    }
    plugins
}

fn remembered_manifest(file: &PluginFile) -> Result<Manifest, Failure> {
    let path = file.path().with_extension("json");
    let remembered = fs::read(&path).ok().filter(|_| file.path().is_file());
    if let Some(manifest) = remembered.and_then(|bytes| serde_json::from_slice(&bytes).ok()) {
        return Ok(manifest);
    }
    let bytes = file.describe_bytes()?;
    let manifest = parse_manifest(&bytes)?;
    put_in_place(&path, &bytes)?;
    Ok(manifest)
}
