//! Further columns on the sheets of `radiators`. None of them changes that method's results.

use heatsheet_plugin::prelude::*;

/// Radiators
#[derive(Table)]
#[table(key = "radiators")]
pub struct RadiatorRow {
    #[column(view)]
    pub room: String,
    #[column(view)]
    pub r#type: Option<String>,
    /// Water content
    /// Of one radiator or section; not used for its replacement. Blank: the type's, else 5 l for each kW of nominal output.
    #[column(unit = "l", above = 0, folded, yields)]
    pub water_content: Option<f64>,
    /// Number of valves
    /// They share the row's flow; not used for a replacement. Blank: one for each radiator, or one for all sections below 250 W each.
    #[column(min = 1, folded, yields)]
    pub valves: Option<u32>,
    /// Valve type
    /// Blank: as in Pipework settings, unless its old valve stays.
    #[column(suggests = "valve_settings, pipe_valves", folded, yields)]
    pub valve: Option<String>,
    /// Pipe length
    /// One way, from the main. Only without Pipe sections. Blank: as in Pipework settings.
    #[column(unit = "m", min = 0.1, max = 500, folded, yields)]
    pub pipe_length: Option<f64>,
    /// Size of present pipes
    /// To this radiator, if they stay. Only without Pipe sections. Blank: as in Pipework settings.
    #[column(above = 0, folded, yields)]
    pub present_pipe_size: Option<f64>,
}

/// Radiator types
#[derive(Table)]
#[table(key = "radiator_types", library, catalogue)]
pub struct TypeRow {
    #[column(view)]
    pub id: String,
    /// Water content
    /// Of one radiator or section. Blank: 5 l for each kW of nominal output; steel panels hold less, cast iron twice that.
    #[column(unit = "l", above = 0, folded, yields)]
    pub water_content: Option<f64>,
}
