//! comfort.
