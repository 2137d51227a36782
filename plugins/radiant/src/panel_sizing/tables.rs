//! The result for each room.

use heatsheet_plugin::prelude::*;

#[derive(Choice, Clone, Copy, Debug, PartialEq)]
pub enum Status {
    /// placed by the designer
    Typed,
    /// other heating
    OtherEmitter,
    /// no load
    NoLoad,
    /// no suitable heater
    NoHeater,
    /// counted only: no plan
    NoGeometry,
    /// counted only: no room
    NoFit,
    /// regular pattern
    Baseline,
    /// optimised
    Optimised,
    /// aligned grid
    Aligned,
}

/// Panels by room
#[derive(Table)]
#[table(key = "panel_results")]
pub struct RoomResult {
    /// Room
    #[column(key, parent = "rooms")]
    pub id: String,
    /// Layout
    pub status: Status,
    /// Heaters
    pub heater: Option<String>,
    /// Pieces
    #[column(formula = "SUM({heater_schedule.count where room = @id})")]
    pub count: usize,
    /// Design load
    #[column(unit = "W", decimals = 0)]
    pub design_load: f64,
    /// Load on the panels
    /// The design load less what other emitters give, with the loads of the rooms that are heated from this one.
    #[column(unit = "W", decimals = 0)]
    pub load: Option<f64>,
    /// Installed power
    #[column(unit = "W", decimals = 0, formula = "SUM({heater_schedule.installed_power where room = @id})")]
    pub installed_power: f64,
    /// Power per floor area
    #[column(unit = "W/m2", decimals = 0, detail)]
    pub specific_power: f64,
    /// Price
    #[column(unit = "money", decimals = 0, formula = "SUM({heater_schedule.price where room = @id})", detail)]
    pub price: Option<f64>,
    /// Power covers the load
    #[column(weight = Essential)]
    pub capacity_ok: Option<Check>,
    /// Load ratio
    /// The load on the panels over the installed power.
    #[column(unit = "fraction", decimals = 2, formula = "{load}/{installed_power}", detail)]
    pub load_ratio: Option<f64>,
    /// Mean intensity
    /// The radiant part of the load on the panels over the floor area.
    #[column(unit = "W/m2", decimals = 1, detail)]
    pub mean_intensity: Option<f64>,
    #[column(flatten)]
    pub layout: LayoutFigures,
    #[column(flatten)]
    pub baseline: BaselineFigures,
}

/// Panels by room
#[derive(Table, Default)]
#[table(key = "panel_results")]
pub struct LayoutFigures {
    /// Share on the floor
    /// Of the radiation, at first strike.
    #[column(unit = "fraction", decimals = 2, detail)]
    pub floor_share: Option<f64>,
    /// Intensity on the floor
    #[column(unit = "W/m2", decimals = 1, detail)]
    pub floor_intensity: Option<f64>,
    /// Peak on the head
    #[column(unit = "W/m2", decimals = 0)]
    pub max_irradiance: Option<f64>,
    /// Asymmetry from above
    /// By the room's heat balance, as under comfort. Blank if the room loses no heat, or its panels have no load.
    #[column(unit = "K", decimals = 1)]
    pub max_asymmetry: Option<f64>,
    /// Asymmetry limit
    #[column(unit = "K", decimals = 1)]
    pub asymmetry_limit: Option<f64>,
    /// Search's guide to asymmetry
    /// A quick estimate by which layouts are ranked. It decides no check.
    #[column(unit = "K", decimals = 1, detail)]
    pub asymmetry_estimate: Option<f64>,
    /// Uniformity
    /// The least irradiance at head height over the mean.
    #[column(decimals = 2, detail)]
    pub uniformity: Option<f64>,
    /// Limit ratio
    /// For ranking: the irradiance or the guide to asymmetry over its limit, whichever is greater.
    #[column(decimals = 2, detail)]
    pub limit_ratio: Option<f64>,
    /// Limit step
    /// For ranking: 20 at a limit ratio of up to 1, and one more for each 5 % above.
    #[column(detail)]
    pub limit_step: Option<u32>,
    /// Within radiation limits
    #[column(weight = Comfort)]
    pub limits_ok: Option<Check>,
    /// Clearances kept
    #[column(weight = Safety)]
    pub clearance_ok: Option<Check>,
    /// Maker's height kept
    #[column(weight = Safety)]
    pub height_ok: Option<Check>,
}

/// Panels by room
#[derive(Table, Default)]
#[table(key = "panel_results")]
pub struct BaselineFigures {
    /// Cost for ranking
    /// The price; without prices, the power plus 250 W for each piece.
    #[column(decimals = 0, detail)]
    pub cost: Option<f64>,
    /// Regular pattern: pieces
    #[column(detail)]
    pub baseline_count: Option<usize>,
    /// Regular pattern: price
    #[column(unit = "money", decimals = 0, detail)]
    pub baseline_price: Option<f64>,
    /// Regular pattern: cost
    #[column(decimals = 0, detail)]
    pub baseline_cost: Option<f64>,
    /// Regular pattern: limit ratio
    #[column(decimals = 2, detail)]
    pub baseline_limit_ratio: Option<f64>,
    /// Regular pattern: uniformity
    #[column(decimals = 2, detail)]
    pub baseline_uniformity: Option<f64>,
}
