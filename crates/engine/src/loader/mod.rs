//! Calls plugins, each in a worker process, so that one that crashes or loops harms nothing else.

mod channel;
mod os;
mod stock;
mod worker;
mod worker_process;

use std::io;
use std::path::{Path, PathBuf};
use std::sync::{Mutex, PoisonError};
use std::time::Duration;

use heatsheet_plugin::host::conform;
use heatsheet_plugin::manifest::Manifest;
use heatsheet_plugin::wire::{INTERFACE_VERSION, Reply, Request};
use heatsheet_plugin::{Text, text};

pub use os::owns_console;
pub use stock::Stock;
pub(crate) use stock::StockPlugins;
use worker::Worker;
pub use worker_process::serve_if_worker;

/// How a call to a plugin went wrong.
#[derive(Debug)]
pub enum Failure {
    /// The system's words.
    Unloadable(String),
    NoEntryPoint,
    OtherVersion(u32),
    /// How the worker ended, and the last that it printed.
    Crashed(String),
    TimedOut(Duration),
    Rubbish(String),
    /// The plugin's own words, such as a panic's.
    Fault(String),
    BreaksManifest(String),
}

impl Failure {
    /// The cause and the remedy.
    pub fn text(&self, file: &Path) -> Text {
        // A plugin's words may be of any length.
        let brief = |words: &str| words.chars().take(400).collect::<String>();
        let text = match self {
            Self::Unloadable(reason) => text!("plugin.unloadable", reason = brief(reason)),
            Self::NoEntryPoint => text!("plugin.no-entry-point"),
            Self::OtherVersion(version) => text!("plugin.other-version", theirs = *version, ours = INTERFACE_VERSION),
            Self::Crashed(reason) => text!("plugin.crashed", reason = brief(reason)),
            Self::TimedOut(limit) => text!("plugin.timed-out", limit = Text::quantity(limit.as_secs_f64(), "s")),
            Self::Rubbish(reason) => text!("plugin.rubbish", reason = brief(reason)),
            Self::Fault(reason) => text!("plugin.fault", reason = brief(reason)),
            Self::BreaksManifest(reason) => text!("plugin.breaks-manifest", reason = brief(reason)),
        };
        text.with("file", file.display().to_string())
    }
}

impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Self {
        Self::Unloadable(error.to_string())
    }
}

/// A shared library, and the workers that have it loaded and are idle.
pub struct Library {
    path: PathBuf,
    /// What the file must hold, if it is unpacked from the program.
    embedded: Option<&'static [u8]>,
    timeout: Duration,
    idle: Mutex<Vec<Worker>>,
}

impl Library {
    pub fn new(path: &Path, timeout: Duration) -> Self {
        // Given a relative name, the system would search folders of its own.
        let path = std::path::absolute(path).unwrap_or_else(|_| path.to_owned());
        Self { path, embedded: None, timeout, idle: Mutex::default() }
    }

    pub fn path(&self) -> &Path {
        &self.path
    }

    pub fn describe(&self) -> Result<Manifest, Failure> {
        parse_manifest(&self.describe_bytes()?)
    }

    pub fn run(&self, request: &Request) -> Result<Reply, Failure> {
        let mut reply: Reply = serde_json::from_slice(&self.call(request)?).map_err(rubbish)?;
        reply.fault.take().map_or(Ok(reply), |message| Err(Failure::Fault(message)))
    }

    fn describe_bytes(&self) -> Result<Vec<u8>, Failure> {
        self.call(&Request::default())
    }

    fn call(&self, request: &Request) -> Result<Vec<u8>, Failure> {
        let request = serde_json::to_vec(request).map_err(rubbish)?;
        let idle = || self.idle.lock().unwrap_or_else(PoisonError::into_inner);
        let waiting = idle().pop();
        let mut worker = waiting.map_or_else(|| self.start_worker(), Ok)?;
        // A worker that failed is dropped, which kills it; the next call starts afresh.
        let reply = worker.call(&request, self.timeout)?;
        idle().push(worker);
        Ok(reply)
    }

    fn start_worker(&self) -> Result<Worker, Failure> {
        if let Some(bytes) = self.embedded {
            stock::put_in_place(&self.path, bytes)?;
        }
        Ok(Worker::start(&self.path)?)
    }
}

fn rubbish(error: serde_json::Error) -> Failure {
    Failure::Rubbish(error.to_string())
}

fn parse_manifest(bytes: &[u8]) -> Result<Manifest, Failure> {
    let manifest: Manifest = serde_json::from_slice(bytes).map_err(rubbish)?;
    conform::check_manifest(&manifest).map_err(|reason| {
        let fault = serde_json::from_slice(bytes).ok().and_then(|reply: Reply| reply.fault);
        fault.map_or(Failure::BreaksManifest(reason), Failure::Fault)
    })?;
    Ok(manifest)
}

/// The shared libraries in a folder, by name.
pub fn libraries_in(folder: &Path) -> io::Result<Vec<PathBuf>> {
    let is_library = |path: &PathBuf| {
        path.extension().is_some_and(|ending| ending.eq_ignore_ascii_case(std::env::consts::DLL_EXTENSION))
    };
    let mut paths: Vec<PathBuf> = folder.read_dir()?.flatten().map(|entry| entry.path()).filter(is_library).collect();
    paths.sort();
    Ok(paths)
}
