//! Settings that a room or the project may give. The room's cell counts first.

use heatsheet_building::RoomUse;
use heatsheet_plugin::Field;
use heatsheet_plugin::prelude::*;

use super::tables::{ProjectRow, RoomRow};

#[derive(Choice, Clone, Copy, Debug, PartialEq)]
pub enum Layout {
    /// regular pattern
    Baseline,
    /// optimised
    Optimised,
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
    /// Panel layout
    /// Optimised seeks the cheapest and most even layout within the limits; the regular pattern spreads like panels in rows. Blank: the project's, else optimised.
    #[column(folded)]
    layout: Option<Layout>,
    /// Panel sizing margin
    /// Power to install above the design load. Blank: the project's, else 0.05.
    #[column(unit = "fraction", min = 0, max = 1, folded)]
    sizing_margin: Option<f64>,
    /// Panel distance from walls
    /// From the panel's edge. Blank: the project's, else 0.3 m, or a sixth of a narrow room.
    #[column(unit = "m", min = 0, max = 10, folded)]
    wall_clearance: Option<f64>,
    /// Gap between panels
    /// Between their edges, and to obstacles. Blank: the project's, else 0.1 m.
    #[column(unit = "m", min = 0, max = 10, folded)]
    panel_gap: Option<f64>,
    /// Irradiance limit
    /// On the head; 150 is a stricter custom. Blank: the project's, else 200 W/m².
    #[column(unit = "W/m2", above = 0, folded)]
    irradiance_limit: Option<f64>,
    /// Radiant asymmetry limit
    /// For a warm ceiling. Blank: the project's, else 5 K, or 7 K in corridors, stores, shops, workshops, gyms and churches.
    #[column(unit = "K", above = 0, folded)]
    asymmetry_limit: Option<f64>,
    /// Head height
    /// Of a standing person, whatever the posture. Blank: the project's, else 1.75 m.
    #[column(unit = "m", min = 0.5, max = 2.5, folded)]
    head_height: Option<f64>,
    /// Posture
    /// Comfort is judged 0.6 m above the floor for seated people and 1.1 m for standing. Blank: the project's, else by use.
    #[column(folded)]
    posture: Option<Posture>,
    /// Unoccupied strip along walls
    /// It is left out of the maps and the checks. Blank: the project's, else 0.5 m.
    #[column(unit = "m", min = 0, max = 10, folded)]
    zone_margin: Option<f64>,
    /// Map grid step
    /// Blank: the project's, else 0.25 m. A map has at most 200 cells a side.
    #[column(unit = "m", min = 0.05, max = 2, folded)]
    grid_step: Option<f64>,
    /// Absorption by the air
    /// Used only for the intensity on the floor; 0.12 to 0.15. Blank: the project's, else 0.12.
    #[column(unit = "fraction", min = 0, max = 0.5, folded)]
    air_absorption: Option<f64>,
}

#[derive(Clone, Copy, Debug)]
pub struct Settings {
    pub layout: Layout,
    pub sizing_margin: f64,
    pub wall_clearance: f64,
    pub panel_gap: f64,
    pub irradiance_limit: f64,
    pub asymmetry_limit: f64,
    pub head_height: f64,
    pub posture: Posture,
    pub zone_margin: f64,
    pub grid_step: f64,
    pub air_absorption: f64,
}

impl Settings {
    pub fn read(room: &Row<RoomRow>, project: &ProjectRow, out: &mut Output) -> Self {
        use RoomUse::{Bathroom, Church, CommonCorridor, CommonStairs, Corridor, Gym, Kitchen, Shop, Store, Workshop};
        let is_busy = matches!(room.r#use, Corridor | CommonCorridor | CommonStairs | Store | Shop | Workshop | Gym);
        let stands = is_busy || matches!(room.r#use, Kitchen | Bathroom);
        let posture = if stands { Posture::Standing } else { Posture::Seated };
        let asymmetry = if is_busy || room.r#use == Church { 7.0 } else { 5.0 };
        let clearance = room.size().map_or(0.3, |[length, width]| (length.min(width) / 6.0).min(0.3));

        let mut blanks = Blanks { room, cells: [&room.settings, &project.settings], out };
        let narrow = Source::Default(text!("scene.usual-clearance"));
        Self {
            layout: blanks.usual("layout", |cells| cells.layout, Layout::Optimised),
            sizing_margin: blanks.usual("sizing_margin", |cells| cells.sizing_margin, 0.05),
            wall_clearance: blanks.fill("wall_clearance", |cells| cells.wall_clearance, clearance, narrow),
            panel_gap: blanks.usual("panel_gap", |cells| cells.panel_gap, 0.1),
            irradiance_limit: blanks.published("irradiance_limit", |cells| cells.irradiance_limit, 200.0),
            asymmetry_limit: blanks.by_use("asymmetry_limit", |cells| cells.asymmetry_limit, asymmetry),
            head_height: blanks.published("head_height", |cells| cells.head_height, 1.75),
            posture: blanks.by_use("posture", |cells| cells.posture, posture),
            zone_margin: blanks.usual("zone_margin", |cells| cells.zone_margin, 0.5),
            grid_step: blanks.usual("grid_step", |cells| cells.grid_step, 0.25),
            air_absorption: blanks.published("air_absorption", |cells| cells.air_absorption, 0.12),
        }
    }
}

/// Takes a setting from the room's cells, else the project's, else a default that it reports.
pub struct Blanks<'a, C> {
    pub room: &'a Row<RoomRow>,
    pub cells: [&'a C; 2],
    pub out: &'a mut Output,
}

impl<C> Blanks<'_, C> {
    pub fn usual<F: Field>(&mut self, column: &'static str, cell: fn(&C) -> Option<F>, default: F) -> F {
        self.fill(column, cell, default, Source::Default(text!("scene.usual")))
    }

    pub fn by_use<F: Field>(&mut self, column: &'static str, cell: fn(&C) -> Option<F>, default: F) -> F {
        self.fill(column, cell, default, Source::Default(text!("scene.by-use")))
    }

    fn published<F: Field>(&mut self, column: &'static str, cell: fn(&C) -> Option<F>, default: F) -> F {
        self.fill(column, cell, default, Source::Default(text!("scene.published")))
    }

    fn fill<F: Field>(&mut self, column: &'static str, cell: fn(&C) -> Option<F>, default: F, source: Source) -> F {
        self.out.assume(self.room.at(column), self.cells.into_iter().find_map(cell), default, source)
    }
}
