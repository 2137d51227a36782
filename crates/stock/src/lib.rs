//! The stock plugins' libraries, embedded so that the program is one file.

/// Each library's file name and bytes.
pub static LIBRARIES: &[(&str, &[u8])] = include!(concat!(env!("OUT_DIR"), "/libraries.rs"));

/// Differs whenever a library does.
pub const FINGERPRINT: &str = env!("STOCK_FINGERPRINT");

/// Set at build time by a packager who installs the libraries in this folder, which may be relative to the
/// program. Nothing is embedded then.
pub const FOLDER: Option<&str> = option_env!("HEATSHEET_STOCK_DIR");
