//! Settings that a room or the project may give. The room's cell counts first.

use heatsheet_building::RoomUse;
use heatsheet_plugin::prelude::*;
use heatsheet_plugin::{Column, Field};

use super::hall::Hall;
use super::setting_cells::{Layout, Posture, SettingCells};
use super::tables::{ProjectRow, RoomRow};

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
    /// `height` is the room's.
    pub fn read(room: &Row<RoomRow>, project: &ProjectRow, height: f64, out: &mut Output) -> Self {
        use RoomUse::{Bathroom, Church, CommonCorridor, CommonStairs, Corridor, Gym, Kitchen, Shop, Store, Workshop};
        let is_busy = matches!(room.r#use, Corridor | CommonCorridor | CommonStairs | Store | Shop | Workshop | Gym);
        let stands = is_busy || matches!(room.r#use, Kitchen | Bathroom);
        let posture = if stands { Posture::Standing } else { Posture::Seated };
        let asymmetry = if is_busy || room.r#use == Church { 7.0 } else { 5.0 };
        let clearance = room.size().map_or(0.3, |[length, width]| (length.min(width) / 6.0).min(0.3));

        let usual = Source::Default(text!("scene.usual"));
        let layout = out.assume(room.at(RoomRow::LAYOUT), room.layout(project), Layout::Optimised, usual);
        let mut blanks = Blanks { room, cells: [&room.settings, &project.settings], out };
        let narrow = Source::Default(text!("scene.usual-clearance"));
        Self {
            layout,
            sizing_margin: blanks.usual(SettingCells::SIZING_MARGIN, |cells| cells.sizing_margin, 0.05),
            // A hall's is reported with its layout, which keeps further away if it can.
            wall_clearance: if Hall::applies(room, project, height) {
                room.settings.wall_clearance.or(project.settings.wall_clearance).unwrap_or(clearance)
            } else {
                blanks.fill(SettingCells::WALL_CLEARANCE, |cells| cells.wall_clearance, clearance, narrow)
            },
            panel_gap: blanks.usual(SettingCells::PANEL_GAP, |cells| cells.panel_gap, 0.1),
            irradiance_limit: blanks.published(SettingCells::IRRADIANCE_LIMIT, |cells| cells.irradiance_limit, 200.0),
            asymmetry_limit: blanks.by_use(SettingCells::ASYMMETRY_LIMIT, |cells| cells.asymmetry_limit, asymmetry),
            head_height: blanks.published(SettingCells::HEAD_HEIGHT, |cells| cells.head_height, 1.75),
            posture: blanks.by_use(SettingCells::POSTURE, |cells| cells.posture, posture),
            zone_margin: blanks.usual(SettingCells::ZONE_MARGIN, |cells| cells.zone_margin, 0.5),
            grid_step: blanks.usual(SettingCells::GRID_STEP, |cells| cells.grid_step, 0.25),
            air_absorption: blanks.published(SettingCells::AIR_ABSORPTION, |cells| cells.air_absorption, 0.12),
        }
    }
}

/// Takes a setting from the room's cells, else the project's, else a default that it reports.
pub struct Blanks<'a, C> {
    pub room: &'a Row<RoomRow>,
    pub cells: [&'a C; 2],
    pub out: &'a mut Output,
}

impl<C: Table> Blanks<'_, C> {
    pub fn usual<F: Field>(&mut self, column: Column<C>, cell: fn(&C) -> Option<F>, default: F) -> F {
        self.fill(column, cell, default, Source::Default(text!("scene.usual")))
    }

    pub fn by_use<F: Field>(&mut self, column: Column<C>, cell: fn(&C) -> Option<F>, default: F) -> F {
        self.fill(column, cell, default, Source::Default(text!("scene.by-use")))
    }

    fn published<F: Field>(&mut self, column: Column<C>, cell: fn(&C) -> Option<F>, default: F) -> F {
        self.fill(column, cell, default, Source::Default(text!("scene.published")))
    }

    fn fill<F: Field>(&mut self, column: Column<C>, cell: fn(&C) -> Option<F>, default: F, source: Source) -> F {
        self.out.assume(self.room.at_sibling(column), self.cells.into_iter().find_map(cell), default, source)
    }
}
