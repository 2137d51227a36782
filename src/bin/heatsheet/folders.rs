//! Where the program looks for settings and plugins. No workbook has a say in this.

use std::env;
use std::path::PathBuf;

use etcetera::BaseStrategy;

const PROGRAM: &str = "heatsheet";

/// `None` if the user has no home folder.
fn usual_places() -> Option<impl BaseStrategy> {
    etcetera::choose_base_strategy().ok()
}

pub fn settings_file() -> Option<PathBuf> {
    Some(usual_places()?.config_dir().join(PROGRAM).join("settings.toml"))
}

/// Where `plugin install` puts plugins.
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
