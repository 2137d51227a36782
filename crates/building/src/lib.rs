//! The tables that describe a building, and their look-ups.

/// Labels and messages of these tables, for `plugin!(..., texts = [TEXTS])`.
pub static TEXTS: &heatsheet_plugin::Dir<'static> = heatsheet_plugin::embed!("$CARGO_MANIFEST_DIR/texts");
