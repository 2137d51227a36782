//! The input tables of a panel job, and the results of other methods that it stands on.

use heatsheet_building::{Emitter, RoomUse};
use heatsheet_physics::constants::black_body;
use heatsheet_plugin::prelude::*;

use super::Rect;
use super::settings::SettingCells;

const USUAL_EFFICIENCY: f64 = 0.6;
/// The room that a heater's face is rated against, in °C.
const RATING_TEMP: f64 = 20.0;

#[derive(Choice, Clone, Copy, Debug, PartialEq)]
pub enum HeaterKind {
    /// low-temperature panel
    LowTempPanel,
    /// high-temperature panel
    HighTempPanel,
    /// radiant tube
    Tube,
    /// luminous heater
    Luminous,
}

/// Heaters
/// The radiant heaters to choose from. With a row here, each room that has no other heating gets a layout.
#[derive(Table)]
#[table(key = "heaters", catalogue)]
pub struct Heater {
    /// Id
    #[column(key)]
    pub id: String,
    /// Name
    /// For the report and the bill of quantities.
    pub name: Option<String>,
    /// Kind
    /// For the report and its warnings; the radiation is worked out alike for all.
    #[column(default = HeaterKind::LowTempPanel)]
    pub kind: HeaterKind,
    /// Power
    /// Heat given to the room at full output.
    #[column(unit = "W", above = 0, usual_min = 40)]
    pub power: f64,
    /// Length
    /// Of the radiating face.
    #[column(unit = "m", min = 0.01, max = 30)]
    pub length: f64,
    /// Width
    /// Of the radiating face.
    #[column(unit = "m", min = 0.01, max = 30)]
    pub width: f64,
    /// Depth
    /// From the ceiling to the face.
    #[column(unit = "m", default = 0.05, min = 0, max = 2)]
    pub depth: f64,
    /// Radiant efficiency
    /// The share of the power that the face radiates; best the maker's tested figure. Blank: from the surface temperature, else 0.6.
    #[column(unit = "fraction", min = 0.05, max = 1)]
    pub radiant_efficiency: Option<f64>,
    /// Price
    /// Of one heater, best with its fitting. Prices are compared only if every heater has one.
    #[column(unit = "money", min = 0)]
    pub price: Option<f64>,
    /// Least mounting height
    /// The maker's, from the floor to the face.
    #[column(unit = "m", default = 0, min = 0, usual_max = 30)]
    pub min_mounting_height: f64,
    /// Least distance from walls
    /// The maker's; it is also kept from obstacles.
    #[column(unit = "m", default = 0, min = 0, usual_max = 10)]
    pub min_clearance: f64,
    /// Least distance between heaters
    /// The maker's, between their edges.
    #[column(unit = "m", default = 0, min = 0, usual_max = 20)]
    pub min_spacing: f64,
    /// Surface temperature
    /// The mean of the face, not its hottest spot. Used only without a radiant efficiency.
    #[column(unit = "degC", above = 20, max = 1200, folded)]
    pub surface_temp: Option<f64>,
    /// Emissivity
    /// Of the face; used only with the surface temperature.
    #[column(unit = "fraction", default = 0.95, min = 0.05, max = 1, needs = "surface_temp", folded)]
    pub emissivity: f64,
    /// Electrical input
    /// For the connected load. Blank: a panel's power; a tube or luminous heater is taken to burn gas and draw nothing.
    #[column(unit = "W", min = 0, folded)]
    pub electrical_input: Option<f64>,
}

impl Heater {
    pub fn efficiency(&self) -> f64 {
        let radiated = |temp| self.emissivity * self.length * self.width * (black_body(temp) - black_body(RATING_TEMP));
        let from_temp = || self.surface_temp.map(|temp| (radiated(temp) / self.power).min(1.0));
        self.radiant_efficiency.or_else(from_temp).unwrap_or(USUAL_EFFICIENCY)
    }

    pub fn radiant_output(&self) -> f64 {
        self.efficiency() * self.power
    }

    pub fn has_reflector(&self) -> bool {
        matches!(self.kind, HeaterKind::Tube | HeaterKind::Luminous)
    }
}

/// Placements
/// Optional: one row for each panel that you place yourself. A room with a row here gets no other panel.
#[derive(Table)]
#[table(key = "placements")]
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
}

#[derive(Choice, Clone, Copy, Debug, PartialEq)]
pub enum KeepOutKind {
    /// obstacle
    Obstacle,
    /// not in the room
    Outside,
}

/// Keep out
/// Optional: rectangles of a room's plan that take no panel, such as a lamp, a rooflight or the missing corner of an L.
#[derive(Table)]
#[table(key = "keep_out")]
pub struct KeepOut {
    /// Room
    #[column(parent = "rooms")]
    pub room: String,
    /// Name
    /// For the ceiling plan.
    pub name: Option<String>,
    /// Kind
    /// An obstacle is on the ceiling. For an L, T or U, type the enclosing rectangle and the true floor area in Rooms, and each missing part here.
    #[column(default = KeepOutKind::Obstacle)]
    pub kind: KeepOutKind,
    /// From west wall
    /// To the rectangle's south-west corner.
    #[column(unit = "m", min = 0)]
    pub x: f64,
    /// From south wall
    /// To the rectangle's south-west corner.
    #[column(unit = "m", min = 0)]
    pub y: f64,
    /// Length
    /// From west to east.
    #[column(unit = "m", above = 0)]
    pub length: f64,
    /// Width
    /// From south to north.
    #[column(unit = "m", above = 0)]
    pub width: f64,
}

impl KeepOut {
    pub fn rect(&self) -> Rect {
        Rect { min: [self.x, self.y], max: [self.x + self.length, self.y + self.width] }
    }
}

/// Project
#[derive(Table)]
#[table(key = "project", single)]
pub struct ProjectRow {
    #[column(view)]
    pub emitter: Option<Emitter>,
    #[column(flatten)]
    pub settings: SettingCells,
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
    #[column(view)]
    length: Option<f64>,
    #[column(view)]
    width: Option<f64>,
    #[column(view)]
    pub height: Option<f64>,
    /// Declared so that a warning can name the cell; the area that counts is in [`RoomLoad`].
    #[column(view)]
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
    #[column(flatten)]
    pub settings: SettingCells,
}

impl RoomRow {
    pub fn title(&self) -> &str {
        self.name.as_ref().unwrap_or(&self.id)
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

#[derive(Table)]
#[table(key = "room_results", view)]
pub struct RoomLoad {
    pub id: String,
    pub indoor_temp: f64,
    pub air_temp: f64,
    pub floor_area: f64,
    pub height: f64,
    pub bridge_loss: f64,
    pub transmission_loss: f64,
    pub ventilation_loss: f64,
    pub design_load: f64,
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
}
