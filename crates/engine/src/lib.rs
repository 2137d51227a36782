//! Loads plugins, validates input, and orders and runs methods.
