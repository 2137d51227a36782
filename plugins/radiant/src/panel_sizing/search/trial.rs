//! Layouts as the search holds them: first with estimated figures, then with exact ones.

use std::cmp::Ordering;

use heatsheet_plugin::figure::Point;

use crate::panel_sizing::rating::Exposure;

/// One panel of a layout.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Spot {
    /// Its position among the candidates.
    pub kind: usize,
    pub centre: Point,
    /// That of its length.
    pub axis: usize,
}

/// A layout with its estimated figures.
#[derive(Clone)]
pub struct Trial {
    pub spots: Vec<Spot>,
    pub uniformity: f64,
    pub limit_ratio: f64,
}

impl Trial {
    /// The higher is the better; any layout whose limit ratio is within `cap` beats all that are not.
    pub fn merit(&self, cap: f64) -> f64 {
        if self.limit_ratio <= cap { self.uniformity } else { -self.limit_ratio }
    }
}

/// A layout with its exact exposure, and an estimate of its uniformity.
pub struct Finalist {
    pub spots: Vec<Spot>,
    pub exposure: Exposure,
    pub uniformity: f64,
}

impl Finalist {
    /// The better is the less.
    pub fn by_merit(&self, other: &Self) -> Ordering {
        self.exposure.limit_step().cmp(&other.exposure.limit_step()).then(other.uniformity.total_cmp(&self.uniformity))
    }
}
