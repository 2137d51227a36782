//! Where the program looks for settings and plugins. No workbook has a say in this.

use std::env;
use std::path::{Path, PathBuf};

use etcetera::BaseStrategy;
use heatsheet_engine::loader::Stock;

const PROGRAM: &str = "heatsheet";

/// `None` if the user has no home folder.
fn usual_places() -> Option<impl BaseStrategy> {
    etcetera::choose_base_strategy().ok()
}

pub fn settings_file() -> Option<PathBuf> {
    Some(usual_places()?.config_dir().join(PROGRAM).join("settings.toml"))
}

/// Where `plugin install` puts libraries.
pub fn user_plugins() -> Option<PathBuf> {
    Some(usual_places()?.data_dir().join(PROGRAM).join("plugins"))
}

/// The named folders come first, so that a plugin under development wins over its installed copy.
pub fn plugin_folders(named: &[PathBuf]) -> Vec<PathBuf> {
    let listed = env::var_os("HEATSHEET_PLUGIN_DIR").unwrap_or_default();
    // An empty entry would mean the current folder, where a workbook's sender may have put a file.
    let listed = env::split_paths(&listed).filter(|folder| !folder.as_os_str().is_empty());
    named.iter().cloned().chain(listed).chain(user_plugins().filter(|folder| folder.is_dir())).collect()
}

pub fn stock() -> Stock {
    if let Some(folder) = heatsheet_stock::FOLDER {
        let program = env::current_exe().unwrap_or_default();
        let folder = program.parent().unwrap_or(Path::new("")).join(folder);
        return Stock::Installed(heatsheet_stock::LIBRARIES.iter().map(|(name, _)| folder.join(name)).collect());
    }
    let chosen = env::var_os("HEATSHEET_CACHE_DIR").filter(|folder| !folder.is_empty()).map(PathBuf::from);
    let usual =
        usual_places().filter(|places| places.home_dir().is_dir()).map(|places| places.cache_dir().join(PROGRAM));
    let folders = chosen.into_iter().chain(usual).map(|folder| folder.join(heatsheet_stock::FINGERPRINT)).collect();
    Stock::Embedded { libraries: heatsheet_stock::LIBRARIES, folders }
}
