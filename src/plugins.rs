//! Finds the stock plugins, and the program in which plugins run.

use std::env;
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicBool, Ordering};

use etcetera::BaseStrategy;
use heatsheet_engine::loader::{self, Stock, Workers};
use heatsheet_engine::{Registry, Words};
use heatsheet_plugin::{Text, text};

use crate::settings::PluginSettings;

/// This program has shown that it would serve if it were started as a worker.
static CAN_SERVE: AtomicBool = AtomicBool::new(false);

/// Call this first in `main`: plugins then run in further copies of your program. In such a copy it never returns.
///
/// A `#[test]` has no `main` of its own, and sets [`PluginSettings::worker_program`] instead.
pub fn serve_if_worker() {
    loader::serve_if_worker();
    CAN_SERVE.store(true, Ordering::Relaxed);
}

/// A plugin that will not load is only a warning of the registry; an error means that none could run.
pub(crate) fn load(settings: &PluginSettings, words: &Words) -> Result<Registry, Text> {
    let workers = Workers { program: worker_program(settings)?, timeout: settings.timeout };
    Ok(Registry::load(&stock(settings, workers.program.as_deref()), &settings.places, &workers, words))
}

/// `None` stands for the running program.
fn worker_program(settings: &PluginSettings) -> Result<Option<PathBuf>, Text> {
    // A copy that was started as a worker and came here instead would start copies without end.
    let needs_to_serve = settings.worker_program.is_none() || loader::is_worker();
    if needs_to_serve && !CAN_SERVE.load(Ordering::Relaxed) {
        return Err(text!("setup.no-worker"));
    }
    let Some(named) = &settings.worker_program else { return Ok(None) };
    // Workers are started later too, when the current folder may be another.
    match std::path::absolute(named) {
        Ok(program) if program.is_file() => Ok(Some(program)),
        _ => Err(text!("setup.worker-missing", file = Text::file(named))),
    }
}

fn stock(settings: &PluginSettings, worker_program: Option<&Path>) -> Stock {
    if let Some(folder) = heatsheet_stock::FOLDER {
        let program = worker_program.map_or_else(|| env::current_exe().unwrap_or_default(), Path::to_owned);
        let folder = program.parent().unwrap_or(Path::new("")).join(folder);
        return Stock::Installed(heatsheet_stock::LIBRARIES.iter().map(|(name, _)| folder.join(name)).collect());
    }
    let from_environment = env::var_os("HEATSHEET_CACHE_DIR").filter(|folder| !folder.is_empty()).map(PathBuf::from);
    let caches = [settings.cache.clone().or(from_environment), usual_cache()];
    let folders = caches.into_iter().flatten().map(|cache| cache.join(heatsheet_stock::FINGERPRINT)).collect();
    Stock::Embedded { libraries: heatsheet_stock::LIBRARIES, folders }
}

/// `None` if the user has no home folder.
fn usual_cache() -> Option<PathBuf> {
    let places = etcetera::choose_base_strategy().ok()?;
    places.home_dir().is_dir().then(|| places.cache_dir().join("heatsheet"))
}
