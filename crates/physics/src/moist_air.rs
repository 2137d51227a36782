//! moist_air.
