use heatsheet_plugin::prelude::*;

/// Energy
#[derive(Table)]
#[table(key = "energy")]
pub struct Energy {
    /// Heat demand
    #[column(unit = "kWh", decimals = 0)]
    pub heat_demand: f64,
    /// Specific demand
    #[column(unit = "kWh/m2", decimals = 0)]
    pub specific_demand: f64,
    /// Bought energy
    #[column(unit = "kWh", decimals = 0)]
    pub delivered_energy: Option<f64>,
    /// Yearly cost
    #[column(unit = "money", decimals = 0)]
    pub annual_cost: Option<f64>,
    /// CO₂
    #[column(unit = "kg", decimals = 0)]
    pub annual_co2: Option<f64>,
}

/// Annual energy by variant
/// Estimates for a year of space heating. A job with heat sources has its energy, cost and CO₂ with those.
#[derive(Table)]
#[table(key = "annual_variant_results")]
pub struct VariantYear {
    /// Variant
    #[column(key)]
    pub id: String,
    /// Floor area
    #[column(unit = "m2", decimals = 1, formula = "SUM({annual_energy_results.floor_area where variant = @id})")]
    pub floor_area: f64,
    /// Heat demand
    #[column(unit = "kWh", decimals = 0, formula = "SUM({annual_energy_results.heat_demand where variant = @id})")]
    pub heat_demand: f64,
    /// Bought energy
    #[column(
        unit = "kWh",
        decimals = 0,
        formula = "SUM({annual_energy_results.delivered_energy where variant = @id})"
    )]
    pub delivered_energy: Option<f64>,
    /// Yearly cost
    #[column(unit = "money", decimals = 0)]
    pub annual_cost: Option<f64>,
    /// CO₂
    #[column(unit = "kg", decimals = 0)]
    pub annual_co2: Option<f64>,
    /// Season's loss
    #[column(
        unit = "kWh",
        decimals = 0,
        detail,
        formula = "SUM({annual_energy_results.season_loss where variant = @id})"
    )]
    pub season_loss: f64,
    /// Gains
    #[column(unit = "kWh", decimals = 0, detail, formula = "SUM({annual_energy_results.gains where variant = @id})")]
    pub gains: f64,
    /// Cost of energy
    /// The yearly cost without the fixed costs.
    #[column(unit = "money", decimals = 0, detail)]
    pub energy_cost: Option<f64>,
    /// Fixed costs
    #[column(unit = "money", decimals = 0, detail)]
    pub fixed_cost: Option<f64>,
}

/// Annual energy by system
#[derive(Table)]
#[table(key = "annual_energy_results")]
pub struct SystemYear {
    /// System
    #[column(key)]
    pub id: String,
    /// Variant
    #[column(detail)]
    pub variant: String,
    /// Floor area
    #[column(unit = "m2", decimals = 1, detail)]
    pub floor_area: f64,
    /// Heat loss coefficient
    #[column(unit = "W/K", decimals = 1, detail)]
    pub heat_loss_coefficient: f64,
    /// Simultaneity
    #[column(unit = "fraction", decimals = 2, detail)]
    pub simultaneity: f64,
    /// Season's loss
    #[column(unit = "kWh", decimals = 0, formula = "SUM({annual_room_results.season_loss where system = @id})")]
    pub season_loss: f64,
    /// Gains
    #[column(unit = "kWh", decimals = 0, formula = "SUM({annual_room_results.gains where system = @id})")]
    pub gains: f64,
    /// Share of gains used
    #[column(unit = "fraction", decimals = 2)]
    pub gain_utilisation: Option<f64>,
    /// Overall efficiency
    #[column(decimals = 2)]
    pub efficiency: f64,
    #[column(flatten)]
    pub energy: Energy,
    /// Full-load hours
    #[column(unit = "h", decimals = 0, detail)]
    pub full_load_hours: Option<f64>,
}

/// Annual energy by room
#[derive(Table)]
#[table(key = "annual_room_results")]
pub struct RoomYear {
    /// System
    #[column(key)]
    pub system: String,
    /// Room
    #[column(key, refers = "rooms")]
    pub room: String,
    /// Heat loss coefficient
    #[column(unit = "W/K", decimals = 1, detail)]
    pub heat_loss_coefficient: f64,
    /// Degree days
    #[column(unit = "K day", decimals = 0, detail)]
    pub degree_days: f64,
    /// Season's loss
    #[column(unit = "kWh", decimals = 0)]
    pub season_loss: f64,
    /// Gains
    #[column(unit = "kWh", decimals = 0)]
    pub gains: f64,
    #[column(flatten)]
    pub energy: Energy,
}

/// Annual energy by flat
/// The sums of each zone's rooms, if there are several zones. Blank if the variant leaves one of its rooms unserved.
#[derive(Table)]
#[table(key = "annual_zone_results", yields)]
pub struct ZoneYear {
    /// Variant
    #[column(key)]
    pub variant: String,
    /// Flat or zone
    /// “building” holds the rooms that have no zone typed.
    #[column(key)]
    pub zone: String,
    /// Heat demand
    #[column(unit = "kWh", decimals = 0)]
    pub heat_demand: Option<f64>,
    /// Bought energy
    #[column(unit = "kWh", decimals = 0)]
    pub delivered_energy: Option<f64>,
    /// Yearly cost of energy
    /// Without the fixed costs, which belong to the whole building.
    #[column(unit = "money", decimals = 0)]
    pub energy_cost: Option<f64>,
    /// CO₂
    #[column(unit = "kg", decimals = 0)]
    pub annual_co2: Option<f64>,
}
