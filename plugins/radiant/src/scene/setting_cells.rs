//! The columns of settings, which both the project and the rooms have.

use heatsheet_plugin::prelude::*;

#[derive(Choice, Clone, Copy, Debug, PartialEq)]
pub enum Layout {
    /// regular pattern
    Baseline,
    /// optimised
    Optimised,
    /// aligned grid
    Aligned,
}

#[derive(Choice, Clone, Copy, Debug, PartialEq)]
pub enum Posture {
    /// seated
    Seated,
    /// standing
    Standing,
}

impl Posture {
    /// Of the body's centre, in m.
    pub fn body_height(self) -> f64 {
        match self {
            Self::Seated => 0.6,
            Self::Standing => 1.1,
        }
    }
}

/// Rooms
#[derive(Table)]
#[table(key = "rooms")]
pub struct SettingCells {
    /// Panel sizing margin
    /// Power to install above the design load. Blank: the project's, else 0.05.
    #[column(unit = "fraction", min = 0, max = 1, folded)]
    pub sizing_margin: Option<f64>,
    /// Panel distance from walls
    /// From the panel's edge. Blank: the project's, else 0.3 m, or a sixth of a narrow room; for an aligned grid in a hall, a quarter of the mounting height.
    #[column(unit = "m", min = 0, max = 10, folded)]
    pub wall_clearance: Option<f64>,
    /// Gap between panels
    /// Between their edges, and to obstacles. Blank: the project's, else 0.1 m.
    #[column(unit = "m", min = 0, max = 10, folded)]
    pub panel_gap: Option<f64>,
    /// Irradiance limit
    /// On the head; 150 is a stricter custom. Blank: the project's, else 200 W/m².
    #[column(unit = "W/m2", above = 0, folded)]
    pub irradiance_limit: Option<f64>,
    /// Radiant asymmetry limit
    /// For a warm ceiling. Blank: the project's, else 5 K, or 7 K in corridors, stores, shops, workshops, gyms and churches.
    #[column(unit = "K", above = 0, folded)]
    pub asymmetry_limit: Option<f64>,
    /// Head height
    /// Of a standing person, whatever the posture. Blank: the project's, else 1.75 m.
    #[column(unit = "m", min = 0.5, max = 2.5, folded)]
    pub head_height: Option<f64>,
    /// Posture
    /// Comfort is judged 0.6 m above the floor for seated people and 1.1 m for standing. Blank: the project's, else by use.
    #[column(folded)]
    pub posture: Option<Posture>,
    /// Unoccupied strip along walls
    /// It is left out of the maps and the checks. Blank: the project's, else 0.5 m.
    #[column(unit = "m", min = 0, max = 10, folded)]
    pub zone_margin: Option<f64>,
    /// Map grid step
    /// Blank: the project's, else 0.25 m. A map has at most 200 cells a side.
    #[column(unit = "m", min = 0.05, max = 2, folded)]
    pub grid_step: Option<f64>,
    /// Absorption by the air
    /// Used only for the intensity on the floor; 0.12 to 0.15. Blank: the project's, else 0.12.
    #[column(unit = "fraction", min = 0, max = 0.5, folded)]
    pub air_absorption: Option<f64>,
}
