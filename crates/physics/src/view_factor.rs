//! view_factor.
