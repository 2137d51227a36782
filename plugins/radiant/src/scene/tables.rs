//! The input tables of a panel job, and the results of other methods that it stands on.

use heatsheet_building::{Emitter, RoomNames, RoomUse};
use heatsheet_plugin::prelude::*;

use super::hall::HallCells;
use super::heater::Heater;
use super::setting_cells::{Layout, SettingCells};

/// Placements
/// Optional: one row for each panel that you place yourself. A room with a row here gets no other panel.
#[derive(Table)]
#[table(key = "placements", rare)]
pub struct Placement {
    /// Room
    #[column(parent = "rooms")]
    pub room: String,
    /// Heater
    #[column(refers = "heaters")]
    pub heater: String,
    /// From west wall
    /// To the centre of the face.
    #[column(unit = "m")]
    pub x: f64,
    /// From south wall
    /// To the centre of the face.
    #[column(unit = "m")]
    pub y: f64,
    /// Above floor
    /// To the centre of the face. Blank: the room's mounting height, else on the ceiling.
    #[column(unit = "m")]
    pub z: Option<f64>,
    /// Azimuth
    /// The direction that a tilt turns the face towards: 0 north, 90 east. At 0 and 180 the length runs from west to east.
    #[column(unit = "deg", default = 0, min = 0, max = 360)]
    pub azimuth: f64,
    /// Tilt
    /// 0 faces down; 90 is a wall panel, with its length level.
    #[column(unit = "deg", default = 0, min = 0, max = 90)]
    pub tilt: f64,
    /// This room only
    /// Yes: the room's copies do not get this panel. Blank: it is repeated in each copy.
    #[column(stops_copies, yields)]
    this_room_only: Option<bool>,
}

/// Project
#[derive(Table)]
#[table(key = "project", single)]
pub struct ProjectRow {
    #[column(view)]
    pub emitter: Option<Emitter>,
    #[column(view, unit = "deg")]
    pub rotation: Option<f64>,
    /// Panel layout
    /// The aligned grid has one model in rows and columns, at multiples of 5 cm from the walls. Optimised is the cheapest, with any mix and place; the regular pattern spreads like panels in rows. Blank: optimised.
    #[column(preset = Layout::Aligned)]
    pub layout: Option<Layout>,
    #[column(flatten)]
    pub settings: SettingCells,
    #[column(flatten)]
    pub hall: HallCells,
}

/// Rooms
#[derive(Table)]
#[table(key = "rooms")]
pub struct RoomRow {
    #[column(view)]
    pub id: String,
    #[column(view)]
    pub name: Option<String>,
    #[column(view)]
    pub r#use: RoomUse,
    #[column(view)]
    pub heated: bool,
    #[column(view, unit = "m")]
    length: Option<f64>,
    #[column(view, unit = "m")]
    width: Option<f64>,
    #[column(view, unit = "m")]
    pub height: Option<f64>,
    /// Declared so that a warning can name the cell; the area that counts is the heat loss's.
    #[column(view, unit = "m2")]
    floor_area: Option<f64>,
    #[column(view)]
    pub emitter: Option<Emitter>,
    /// Heater
    /// Use only this radiant heater. Blank: the best of the catalogue.
    #[column(refers = "heaters")]
    pub heater: Option<String>,
    /// Mounting height
    /// Of the face of suspended panels, or of those on the level part of an attic's ceiling. Blank: on the ceiling.
    #[column(unit = "m", above = 0)]
    pub mounting_height: Option<f64>,
    /// Panel layout
    /// The aligned grid has one model in rows and columns, at multiples of 5 cm from the walls. Optimised is the cheapest, with any mix and place; the regular pattern spreads like panels in rows. Blank: the project's, else optimised.
    #[column(folded)]
    pub layout: Option<Layout>,
    #[column(flatten)]
    pub settings: SettingCells,
    #[column(flatten)]
    pub hall: HallCells,
}

impl RoomRow {
    pub fn title(&self) -> String {
        RoomNames::title(&self.id, self.name.as_deref())
    }

    /// Its own, else the project's.
    pub fn layout(&self, project: &ProjectRow) -> Option<Layout> {
        self.layout.or(project.layout)
    }

    /// Along x and y, if the room is a box.
    pub fn size(&self) -> Option<Point> {
        Some([self.length?, self.width?])
    }

    /// The room's height is a mean, so under a roof the panels may be above it.
    pub fn top(&self, height: f64) -> f64 {
        height.max(self.mounting_height.unwrap_or(0.0))
    }

    pub fn face_height(&self, heater: &Heater, height: f64) -> f64 {
        self.mounting_height.unwrap_or(height - heater.depth)
    }
}

/// What `panel-sizing` found that a room's panels answer for.
#[derive(Table)]
#[table(key = "panel_results", view)]
pub struct PanelLoad {
    pub id: String,
    #[column(unit = "W")]
    pub load: Option<f64>,
}

/// Panel positions
/// Paste the columns from Room to Tilt into Placements to adjust a layout.
#[derive(Table)]
#[table(key = "placement_results")]
pub struct PlacedPanel {
    /// No.
    pub number: usize,
    /// Room
    #[column(parent = "rooms")]
    pub room: String,
    /// Heater
    pub heater: String,
    /// From west wall
    #[column(unit = "m", decimals = 2)]
    pub x: f64,
    /// From south wall
    #[column(unit = "m", decimals = 2)]
    pub y: f64,
    /// Above floor
    #[column(unit = "m", decimals = 2)]
    pub z: f64,
    /// Azimuth
    #[column(unit = "deg", decimals = 0)]
    pub azimuth: f64,
    /// Tilt
    #[column(unit = "deg", decimals = 0)]
    pub tilt: f64,
    /// Power
    #[column(unit = "W", decimals = 0)]
    pub power: f64,
    /// Radiant output
    #[column(unit = "W", decimals = 0, detail)]
    pub radiant_output: f64,
    /// Long side
    /// Blank if the heater is tilted, or not square to the walls.
    #[column(detail)]
    pub long_side: Option<LongSide>,
}

#[derive(Choice, Clone, Copy)]
pub enum LongSide {
    /// along x
    AlongX,
    /// along y
    AlongY,
}

impl LongSide {
    /// Of a heater at these angles, in degrees.
    pub fn of(azimuth: f64, tilt: f64) -> Option<Self> {
        if tilt != 0.0 || azimuth % 90.0 != 0.0 {
            return None;
        }
        Some(if azimuth % 180.0 == 0.0 { Self::AlongX } else { Self::AlongY })
    }
}
