//! convection.
