//! The SDK's own translation files.

use include_dir::Dir;

/// Messages that every method may use, and the labels of the cover.
pub static TEXTS: &Dir<'static> = crate::embed!("$CARGO_MANIFEST_DIR/texts");
