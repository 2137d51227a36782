//! steam.
