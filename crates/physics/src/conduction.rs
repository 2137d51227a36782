//! conduction.
