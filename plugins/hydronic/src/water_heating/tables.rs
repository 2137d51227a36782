//! What the user types.

use heatsheet_plugin::prelude::*;

use super::cylinder::EnergyClass;
use super::uses::WaterUse;

/// Hot water
/// One row for each system; for a house, the persons or the bedrooms are enough. Rows are alternatives and are never added up. The summary and the offer take the first.
#[derive(Table)]
#[table(key = "hot_water", yields)]
pub struct System {
    /// Id
    /// Such as cylinder or combi.
    #[column(key, reserved = "none, žádná")]
    pub id: String,
    /// Name
    pub name: Option<String>,
    /// Use
    /// A flat with its own heater is a house. Flats share a central cylinder; showers are those of works or sports.
    #[column(default = WaterUse::House)]
    pub r#use: WaterUse,
    /// Persons
    /// Residents, beds, staff, pupils, or showers taken in a day.
    #[column(min = 1, max = 100000, overridden_by = "daily_volume")]
    pub persons: Option<f64>,
    /// Bedrooms
    /// For a house only. Its cylinder is sized for at least one person more than it has bedrooms.
    #[column(min = 1, max = 20, overridden_by = "daily_volume")]
    pub bedrooms: Option<u32>,
    /// Cylinder volume
    /// To be checked. 0 is an instantaneous heater or a combination boiler. Blank: a size is chosen.
    #[column(unit = "l", min = 0)]
    pub cylinder_volume: Option<f64>,
    /// Store temperature
    /// Blank: 50 °C for a house, else 55 °C.
    #[column(unit = "degC", min = 40, max = 90)]
    pub store_temp: Option<f64>,
    /// Heater power
    /// Of the element, the coil or the instantaneous heater, to be checked. Blank: only the power needed is given.
    #[column(unit = "W", above = 0, usual_min = 100)]
    pub heater_power: Option<f64>,
    /// Energy class
    /// On the cylinder's label.
    #[column(default = EnergyClass::C, overridden_by = "standing_loss")]
    pub energy_class: EnergyClass,
    /// Circulation length
    /// Of the loop, flow and return together. Blank: no loop is known.
    #[column(unit = "m", min = 0)]
    pub circulation_length: Option<f64>,
    /// Volume per person
    /// On a busy day. Blank: house and flats 45, hotel 100, office 10, school 7, showers 30.
    #[column(unit = "l", min = 1, max = 500, overridden_by = "daily_volume", folded)]
    pub volume_per_person: Option<f64>,
    /// Daily volume
    /// On a busy day, where it is known. It replaces the persons, the bedrooms and the volume per person.
    #[column(unit = "l", above = 0, folded)]
    pub daily_volume: Option<f64>,
    /// Reference temperature
    /// To which the litres per person or per day refer.
    #[column(unit = "degC", default = 55, min = 35, max = 90, folded)]
    pub volume_temp: f64,
    /// Mean use
    /// A mean day against a busy one. Blank: 0.75 for a house, flats or a hotel, else 1.
    #[column(unit = "fraction", min = 0.1, max = 1, folded)]
    pub mean_use: Option<f64>,
    /// Days of use
    /// In a year. Blank: 365; an office and showers 250, a school 200.
    #[column(unit = "day", min = 1, max = 366, folded)]
    pub days: Option<f64>,
    /// Cold water temperature
    #[column(unit = "degC", default = 10, min = 2, max = 25, folded)]
    pub cold_temp: f64,
    /// Stored share
    /// Of a busy day's heat, that the cylinder must hold. Blank: 1 for a house, and less where many share the cylinder.
    #[column(unit = "fraction", min = 0.05, max = 2, folded)]
    pub stored_share: Option<f64>,
    /// Recovery time
    /// Allowed for replacing that share. Blank: 5 h for a house, else 4 h.
    #[column(unit = "h", min = 0.25, max = 24, folded)]
    pub recovery_time: Option<f64>,
    /// Peak flow
    /// At 40 °C; only without a cylinder. 10 is one shower.
    #[column(unit = "l/min", default = 10, min = 1, max = 1000, folded)]
    pub peak_flow: f64,
    /// Standing loss
    /// From the cylinder's label, where it holds at 45 K above the room. 1 kWh in 24 h is 42 W. Blank: the most that the class allows.
    #[column(unit = "W", min = 0, folded)]
    pub standing_loss: Option<f64>,
    /// Ambient temperature
    /// Around the cylinder and the pipes.
    #[column(unit = "degC", default = 20, min = 0, max = 35, folded)]
    pub ambient_temp: f64,
    /// Pipe loss
    /// Of the circulation pipe; 0.2 is well insulated.
    #[column(unit = "W/(m K)", default = 0.2, min = 0.05, max = 3, needs = "circulation_length", folded)]
    pub pipe_loss: f64,
    /// Circulation hours
    /// In a day.
    #[column(unit = "h", default = 24, min = 0, max = 24, needs = "circulation_length", folded)]
    pub circulation_hours: f64,
    /// Extra loss
    /// Other losses of the pipes, as a share of the heat drawn. Blank: 0.5 for flats or a hotel with a cylinder and no circulation length, else 0.
    #[column(unit = "fraction", min = 0, max = 3, folded)]
    pub extra_loss: Option<f64>,
    /// Disinfections
    /// Times a year that the cylinder is raised to 60 °C.
    #[column(default = 52, min = 0, max = 366, folded)]
    pub disinfections: u32,
}

impl System {
    /// For the chart.
    pub fn title(&self) -> String {
        heatsheet_plugin::names::title(&self.id, self.name.as_deref())
    }

    /// True if hot water is pumped round a loop.
    pub fn circulates(&self) -> bool {
        self.circulation_length.is_some_and(|length| length > 0.0) && self.circulation_hours > 0.0
    }
}
