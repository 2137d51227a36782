//! The voltage, which panels and circuits both declare: a job of floor mats has circuits and no panels.

use heatsheet_plugin::prelude::*;

/// Project
#[derive(Table)]
#[table(key = "project", single)]
pub struct Mains {
    /// Supply voltage
    /// From phase to neutral; for the current that electric heaters draw.
    #[column(unit = "V", default = 230, min = 12, max = 1000, usual_max = 280, folded)]
    pub supply_voltage: f64,
}
