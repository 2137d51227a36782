use heatsheet_building::Side;
use heatsheet_physics::comfort::Category;
use heatsheet_plugin::prelude::*;

use super::occupants::TargetCategory;

#[derive(Table)]
#[table(key = "windows", view)]
pub struct OpeningId {
    pub id: String,
}

#[derive(Choice, Clone, Copy, Debug, PartialEq)]
pub enum RoomCategory {
    /// A
    #[choice(key = "A")]
    A,
    /// B
    #[choice(key = "B")]
    B,
    /// C
    #[choice(key = "C")]
    C,
    /// beyond C
    None,
}

impl From<Category> for RoomCategory {
    fn from(category: Category) -> Self {
        Self::ALL[category as usize]
    }
}

/// Comfort by room
#[derive(Table)]
#[table(key = "room_comfort_results")]
pub struct RoomResult {
    /// Room
    #[column(key, parent = "rooms")]
    pub id: String,
    /// Air temperature
    #[column(unit = "degC", decimals = 1)]
    pub air_temp: f64,
    /// Mean radiant temperature
    #[column(unit = "degC", decimals = 1)]
    pub mean_radiant_temp: f64,
    /// Floor temperature
    #[column(unit = "degC", decimals = 1)]
    pub floor_temp: f64,
    /// Coldest surface
    /// A mean over the surface, so no test for mould.
    #[column(unit = "degC", decimals = 1, detail)]
    pub min_surface_temp: f64,
    /// Power needed
    #[column(unit = "W", decimals = 0)]
    pub power_needed: f64,
    /// From other emitters
    /// Given to the air. It is negative where the panels also heat another room.
    #[column(unit = "W", decimals = 0)]
    pub other_power: f64,
    /// Transmission loss
    #[column(unit = "W", decimals = 0, detail)]
    pub transmission_loss: f64,
    /// Ventilation loss
    #[column(unit = "W", decimals = 0, detail)]
    pub ventilation_loss: f64,
    /// Balance error
    #[column(
        unit = "W",
        decimals = 3,
        formula = "{power_needed}+{other_power}-{transmission_loss}-{ventilation_loss}",
        detail
    )]
    pub balance_error: f64,
    /// Duty
    /// The share of full output that the panels give on the design day.
    #[column(unit = "fraction", decimals = 2)]
    pub duty: f64,
    /// Ratio to the heat loss
    /// The power needed and that from other emitters, over the standard's transmission and ventilation loss.
    #[column(unit = "fraction", decimals = 2, detail)]
    pub power_ratio: f64,
    /// Lowest operative temperature
    #[column(unit = "degC", decimals = 1, detail)]
    pub min_operative_temp: f64,
    /// Highest operative temperature
    #[column(unit = "degC", decimals = 1, detail)]
    pub max_operative_temp: f64,
    /// Lowest PMV
    #[column(decimals = 2, detail)]
    pub min_pmv: f64,
    /// Mean PMV
    #[column(decimals = 2)]
    pub mean_pmv: f64,
    /// Highest PMV
    #[column(decimals = 2, detail)]
    pub max_pmv: f64,
    /// Highest PPD
    #[column(unit = "%", decimals = 1)]
    pub max_ppd: f64,
    /// Asymmetry from above
    #[column(unit = "K", decimals = 1)]
    pub max_asymmetry: f64,
    /// Asymmetry from the side
    #[column(unit = "K", decimals = 1, detail)]
    pub max_side_asymmetry: f64,
    /// Dissatisfied by asymmetry
    #[column(unit = "%", decimals = 1, detail)]
    pub asymmetry_pd: f64,
    /// Category by PMV
    #[column(detail)]
    pub pmv_category: RoomCategory,
    /// Category by asymmetry
    #[column(detail)]
    pub asymmetry_category: RoomCategory,
    /// Category by floor
    /// Blank in a room kept below 19 °C.
    #[column(detail)]
    pub floor_category: Option<RoomCategory>,
    /// Category
    pub category: RoomCategory,
    /// Target
    #[column(detail)]
    pub target_category: TargetCategory,
    /// Target category met
    #[column(weight = Comfort)]
    pub category_ok: Check,
    /// Asymmetry within limit
    #[column(weight = Comfort)]
    pub asymmetry_ok: Check,
    /// Panels hold the temperature
    /// Blank where other heating makes up for what placed panels lack.
    #[column(weight = Essential)]
    pub capacity_ok: Option<Check>,
}

#[derive(Choice, Clone, Copy, Debug, PartialEq)]
pub enum PartKind {
    /// window or door
    Window,
    /// opaque
    Opaque,
    /// no heat flow
    Rest,
}

/// Room surface temperatures
#[derive(Table)]
#[table(key = "room_surface_temps")]
pub struct PartResult {
    /// Room
    #[column(parent = "rooms")]
    pub room: String,
    /// Side
    pub side: Side,
    /// Part
    pub part: PartKind,
    /// Construction
    pub construction: Option<String>,
    /// Far side
    #[column(words = heatsheet_building::FarSide)]
    pub adjacent: Option<String>,
    /// Area
    #[column(unit = "m2", decimals = 2)]
    pub area: f64,
    /// Surface temperature
    #[column(unit = "degC", decimals = 1)]
    pub surface_temp: f64,
    /// Heat loss
    #[column(unit = "W", decimals = 0)]
    pub heat_loss: f64,
}

/// Comfort map
#[derive(Table)]
#[table(key = "room_comfort_map", workbook_only)]
pub struct MapPoint {
    /// Room
    #[column(parent = "rooms")]
    pub room: String,
    /// From west wall
    #[column(unit = "m", decimals = 2)]
    pub x: f64,
    /// From south wall
    #[column(unit = "m", decimals = 2)]
    pub y: f64,
    /// Radiant temperature
    #[column(unit = "degC", decimals = 2)]
    pub radiant_temp: f64,
    /// Operative temperature
    #[column(unit = "degC", decimals = 2)]
    pub operative_temp: f64,
    /// PMV
    #[column(decimals = 2)]
    pub pmv: f64,
    /// PPD
    #[column(unit = "%", decimals = 1)]
    pub ppd: f64,
    /// Asymmetry
    #[column(unit = "K", decimals = 1)]
    pub asymmetry: f64,
}
