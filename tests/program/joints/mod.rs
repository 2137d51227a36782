//! The joints between methods, each proved by a real plugin.

mod collecting;
mod desk;
mod documents;
mod drawing;
mod failures;
mod paperwork;
mod shared_documents;
mod supplying;
mod switches;
mod water_names;
mod yielding;
