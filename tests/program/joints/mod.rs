//! The joints between methods, each proved by a real plugin.

mod collecting;
mod desk;
mod documents;
mod failures;
mod supplying;
mod yielding;
