//! The heatsheet command line.
