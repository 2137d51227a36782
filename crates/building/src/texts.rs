//! The translation files, embedded.

use heatsheet_plugin::{Dir, embed};

/// Labels and messages of these tables, for `plugin!(..., texts = [TEXTS])`.
pub static TEXTS: &Dir<'static> = embed!("$CARGO_MANIFEST_DIR/texts");
