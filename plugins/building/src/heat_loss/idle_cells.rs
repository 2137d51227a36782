//! Cells that have no effect on this job. A typed one that another cell overrides gets a warning, and one that the job
//! has no use for gets a note. A blank one is no assumption.

mod project;
mod reasons;
mod rooms;

use heatsheet_plugin::prelude::*;

pub use reasons::not_needed;

use super::model::Building;
use super::ventilation::Ventilation;

pub fn report(building: &Building, ventilation: &Ventilation, out: &mut Output) {
    project::report(building, out);
    rooms::report(building, ventilation, out);
}
