//! Whether a manifest makes sense, and whether a reply keeps to it. Errors are for the plugin's author.

mod manifest;
mod reply;

pub use manifest::check_manifest;
pub use reply::check_reply;
