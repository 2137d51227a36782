//! Calls plugins, each in a worker process, so that one that crashes or loops harms nothing else.

mod channel;
mod failure;
mod helpers;
mod os;
mod plugin_file;
mod stock;
mod unpack;
mod worker;
mod worker_process;

pub use failure::Failure;
pub use helpers::{helpers_of, is_helper};
pub use os::owns_console;
pub use plugin_file::{PluginFile, plugin_files_in};
pub use stock::Stock;
pub(crate) use stock::StockPlugins;
pub use worker::Workers;
pub use worker_process::{is_worker, serve_if_worker};
