//! The catalogue of heaters.

use heatsheet_physics::constants::black_body;
use heatsheet_plugin::prelude::*;

const USUAL_EFFICIENCY: f64 = 0.6;
/// The room that a heater's face is rated against, in °C.
const RATING_TEMP: f64 = 20.0;
/// m. A hot heater whose maker's least height is not typed is kept out of ordinary rooms.
const LEAST_HEIGHT_IF_HOT: f64 = 3.0;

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
    /// For the report, and for a blank least mounting height; the radiation is worked out alike for all.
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
    /// The maker's, from the floor to the face. Blank: none for a low-temperature panel, else 3 m.
    #[column(unit = "m", min = 0, usual_max = 30)]
    pub min_mounting_height: Option<f64>,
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
    #[column(unit = "degC", above = 20, max = 1200, overridden_by = "radiant_efficiency", folded)]
    pub surface_temp: Option<f64>,
    /// Emissivity
    /// Of the face; used only with the surface temperature.
    #[column(
        unit = "fraction",
        default = 0.95,
        min = 0.05,
        max = 1,
        needs = "surface_temp",
        overridden_by = "radiant_efficiency",
        folded
    )]
    pub emissivity: f64,
    /// Electrical input
    /// For the connected load. Blank: a panel's power; a tube or luminous heater is taken to burn gas and draw nothing.
    #[column(unit = "W", min = 0, folded)]
    pub electrical_input: Option<f64>,
    /// Product line
    /// The aligned layout keeps a job to one line where that costs little. Blank: heaters of one kind whose names, or else ids, differ only in their numbers are one line.
    #[column(folded, yields)]
    pub product_line: Option<String>,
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

    /// Of its face above the floor, in m.
    pub fn least_height(&self) -> f64 {
        self.min_mounting_height.unwrap_or(if self.is_hot() { LEAST_HEIGHT_IF_HOT } else { 0.0 })
    }

    /// The same for all heaters of a line. Makers name its models by their power: "Sun 300 U", "Sun 600 U".
    pub fn product_line(&self) -> String {
        match &self.product_line {
            Some(line) => line.to_lowercase(),
            None => {
                self.name.as_ref().unwrap_or(&self.id).to_lowercase().replace(|sign: char| !sign.is_alphabetic(), "")
            }
        }
    }

    pub fn is_hot(&self) -> bool {
        self.kind != HeaterKind::LowTempPanel
    }

    pub fn has_reflector(&self) -> bool {
        matches!(self.kind, HeaterKind::Tube | HeaterKind::Luminous)
    }
}
