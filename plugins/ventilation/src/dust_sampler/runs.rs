//! Sampling runs, and which instrument made each.

use heatsheet_plugin::Row;
use indexmap::IndexMap;

use super::analysis::Class;
use super::tables::Sample;

/// A sampling run with its size classes, from the finest.
pub struct Run<'a> {
    pub sample: &'a Row<Sample>,
    pub device: String,
    pub dust: String,
    pub classes: Vec<Class>,
}

impl Sample {
    pub fn total_mass(&self) -> f64 {
        self.coarse_mass + self.fine_mass
    }

    pub fn respirable_share(&self) -> f64 {
        self.fine_mass / self.total_mass()
    }
}

/// In the order in which the instruments are first named.
pub fn by_device(runs: Vec<Run<'_>>) -> Vec<Vec<Run<'_>>> {
    let mut groups: IndexMap<String, Vec<Run<'_>>> = IndexMap::new();
    for run in runs {
        groups.entry(run.device.clone()).or_default().push(run);
    }
    groups.into_values().collect()
}
