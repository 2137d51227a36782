use heatsheet_building::Side;
use heatsheet_plugin::prelude::*;

use super::facing::Facing;

/// Project
#[derive(Table)]
#[table(key = "project", single)]
pub struct Settings {
    /// Rotation of the plan
    /// The true bearing, clockwise, of the side that this workbook calls north. For solar gains.
    #[column(unit = "deg", default = 0, min = -360, max = 360, folded)]
    pub rotation: f64,
    /// Dirt factor of glass
    /// Share of the sun that passes the dirt on the windows.
    #[column(unit = "fraction", default = 0.9, min = 0, max = 1, folded)]
    pub dirt_factor: f64,
}

/// Project
#[derive(Table)]
#[table(key = "project", single)]
pub struct SunshineCell {
    /// Sunshine
    /// What stands for solar radiation that is not typed. Blank: the Czech average, but none outside Czechia.
    #[column(folded, yields)]
    pub sunshine: Option<Sunshine>,
}

#[derive(Choice, Clone, Copy, PartialEq)]
pub enum Sunshine {
    /// Czech average
    Czech,
    /// none
    None,
}

/// Whose figures the radiation is.
#[derive(Choice, Clone, Copy, PartialEq)]
pub enum RadiationOrigin {
    /// the Czech average
    CzechAverage,
    /// partly typed, partly the Czech average
    PartlyTyped,
    /// typed
    Typed,
    /// not counted
    NotCounted,
}

/// Solar radiation
/// Optional: local monthly sums. A blank cell or a missing month takes the project's sunshine: the Czech average, or none.
#[derive(Table)]
#[table(key = "solar_radiation")]
pub struct LocalRadiation {
    /// Month
    /// 10, 11, 12, 1, 2, 3 or 4.
    #[column(key, min = 1, max = 12)]
    pub month: u32,
    /// North
    #[column(unit = "kWh/m2", min = 0, max = 300)]
    pub north: Option<f64>,
    /// North-east
    /// Also used for north-west.
    #[column(unit = "kWh/m2", min = 0, max = 300)]
    pub northeast: Option<f64>,
    /// East
    /// Also used for west.
    #[column(unit = "kWh/m2", min = 0, max = 300)]
    pub east: Option<f64>,
    /// South-east
    /// Also used for south-west.
    #[column(unit = "kWh/m2", min = 0, max = 300)]
    pub southeast: Option<f64>,
    /// South
    #[column(unit = "kWh/m2", min = 0, max = 300)]
    pub south: Option<f64>,
    /// Horizontal
    /// For rooflights.
    #[column(unit = "kWh/m2", min = 0, max = 300)]
    pub horizontal: Option<f64>,
}

/// Only starts the method; the areas come from the heat loss.
#[derive(Table)]
#[table(key = "surfaces", view)]
pub struct Surfaces {
    room: Option<String>,
}

/// Gain
#[derive(Table, Clone, Copy, Default)]
#[table(key = "gain")]
pub struct Gain {
    /// Solar gain
    #[column(unit = "kWh", decimals = 0)]
    pub solar_gain: f64,
    /// Usable gain
    #[column(unit = "kWh", decimals = 0)]
    pub usable_gain: f64,
}

impl Gain {
    pub fn add(&mut self, other: Self) {
        self.solar_gain += other.solar_gain;
        self.usable_gain += other.usable_gain;
    }

    pub fn sum(gains: impl IntoIterator<Item = Self>) -> Self {
        let mut sum = Self::default();
        for gain in gains {
            sum.add(gain);
        }
        sum
    }
}

/// Solar gains in all
/// From October to April.
#[derive(Table)]
#[table(key = "solar_results", single)]
pub struct TotalGain {
    /// Glazed area
    #[column(unit = "m2", decimals = 1, formula = "SUM({solar_window_results.glazed_area})")]
    pub glazed_area: f64,
    #[column(flatten)]
    pub gain: Gain,
    /// Radiation is
    #[column(detail)]
    pub radiation_origin: RadiationOrigin,
}

/// Solar gains by window
#[derive(Table)]
#[table(key = "solar_window_results")]
pub struct WindowGain {
    /// Room
    #[column(parent = "rooms")]
    pub room: String,
    /// Side
    #[column(detail)]
    pub side: Side,
    /// Window
    #[column(refers = "windows")]
    pub construction: String,
    /// Facing
    /// By the true compass.
    pub facing: Facing,
    /// Glazed area
    #[column(unit = "m2", decimals = 2)]
    pub glazed_area: f64,
    /// Effective aperture
    /// The open hole that would let in as much sun.
    #[column(unit = "m2", decimals = 2)]
    pub aperture: f64,
    /// Radiation
    #[column(unit = "kWh/m2", decimals = 0)]
    pub radiation: f64,
    #[column(flatten)]
    pub gain: Gain,
}

/// Solar gains by room
#[derive(Table)]
#[table(key = "solar_room_results")]
pub struct RoomGain {
    /// Room
    #[column(key, parent = "rooms")]
    pub id: String,
    #[column(flatten)]
    pub gain: Gain,
}

/// Solar gains by month
#[derive(Table)]
#[table(key = "solar_month_results")]
pub struct MonthGain {
    /// Month
    #[column(key)]
    pub month: u32,
    #[column(flatten)]
    pub gain: Gain,
}
