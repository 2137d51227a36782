//! Shared libraries that are no plugins, but lie beside one that needs them.

use std::fs;
use std::path::{Path, PathBuf};

use super::plugin_file::plugin_files_in;

/// The libraries in a plugin's folder that it needs, directly or through one another.
pub fn helpers_of(plugin: &Path) -> Vec<PathBuf> {
    let mut others = neighbours(plugin);
    let (mut helpers, mut unread) = (Vec::new(), vec![plugin.to_owned()]);
    while let Some(library) = unread.pop() {
        let bytes = fs::read(library).unwrap_or_default();
        for helper in others.extract_if(.., |other| names(&bytes, other)) {
            helpers.push(helper.clone());
            unread.push(helper);
        }
    }
    helpers
}

/// Whether another library in this one's folder needs it.
pub fn is_helper(library: &Path) -> bool {
    neighbours(library).iter().any(|other| fs::read(other).is_ok_and(|bytes| names(&bytes, library)))
}

fn neighbours(library: &Path) -> Vec<PathBuf> {
    let library = std::path::absolute(library).unwrap_or_default();
    let mut found = library.parent().and_then(|folder| plugin_files_in(folder).ok()).unwrap_or_default();
    found.retain(|other| *other != library);
    found
}

/// On every system a library holds the name of each that it needs as a C string, on macOS after a path.
fn names(bytes: &[u8], library: &Path) -> bool {
    let Some(name) = library.file_name() else { return false };
    bytes.split(|&byte| byte == 0 || byte == b'/').any(|string| string.eq_ignore_ascii_case(name.as_encoded_bytes()))
}
