//! The options to be compared, and what they have in common.

use heatsheet_plugin::Column;
use heatsheet_plugin::prelude::*;

use super::choices::{BackupKind, GenericModel, NoHotWater, SourceKind};

/// Of a condensing boiler over a year, on the gross value: between its label and what field trials find.
pub const USUAL_EFFICIENCY: f64 = 0.9;
/// degC.
const USUAL_LOWEST_FLOW: f64 = 25.0;

/// Heat source settings
/// For all options. Two prices are enough to compare a heat pump, a boiler and direct electric heating.
#[derive(Table)]
#[table(key = "heat_source_settings", single, yields)]
pub struct Settings {
    /// Electricity price
    /// The mean over the tariff's rates. Blank: no cost is given.
    #[column(unit = "money/kWh", min = 0)]
    pub electricity_price: Option<f64>,
    /// Fuel price
    /// For a boiler. Gas by its gross value, as it is billed.
    #[column(unit = "money/kWh", min = 0)]
    pub fuel_price: Option<f64>,
    /// CO₂ of electricity
    /// Blank: no CO₂ is given.
    #[column(unit = "kg/kWh", min = 0, usual_max = 2)]
    pub electricity_co2: Option<f64>,
    /// CO₂ of fuel
    /// Natural gas about 0.18 by its gross value.
    #[column(unit = "kg/kWh", min = 0, usual_max = 2)]
    pub fuel_co2: Option<f64>,
    /// Blocked hours
    /// Hours a day for which the tariff cuts off electric heating. A boiler is never cut off.
    #[column(unit = "h", default = 0, min = 0, max = 12)]
    pub blocking_hours: f64,
    /// Years
    /// Over which the total cost is added up.
    #[column(default = 15, min = 1, max = 50)]
    pub years: f64,
    /// Load of the rooms
    /// On the design day, for the whole building, if it is known from bills. Blank: from the heat loss.
    #[column(unit = "W", above = 0, usual_min = 200, folded)]
    pub design_load: Option<f64>,
    /// Yearly heat of the rooms
    /// For the whole building, without hot water, if it is known from bills. Blank: calculated.
    #[column(unit = "kWh", min = 0, folded)]
    pub annual_heat: Option<f64>,
}

impl Settings {
    /// Any of them starts the method. `heatsheet_building::SourceJob` tells other methods so from the same cells.
    pub const ALL: [Column<Self>; 8] = [
        Self::ELECTRICITY_PRICE,
        Self::FUEL_PRICE,
        Self::ELECTRICITY_CO2,
        Self::FUEL_CO2,
        Self::BLOCKING_HOURS,
        Self::YEARS,
        Self::DESIGN_LOAD,
        Self::ANNUAL_HEAT,
    ];
}

/// Heat sources
/// One row for each option. The first is the one in the summary and the offer. If empty, a heat pump, a boiler and direct electric heating are compared.
#[derive(Table, Clone)]
#[table(key = "heat_sources", yields)]
pub struct SourceRow {
    /// Id
    #[column(key)]
    pub id: String,
    /// Name
    /// For the report.
    pub name: Option<String>,
    /// Kind
    /// Direct electric heating is panels or any other heaters. Blank: that of the model.
    pub kind: Option<SourceKind>,
    /// Model
    /// One of the sheet Heat pumps, or a generic one, which is a median of the market. Blank: generic.
    #[column(refers = "heat_pumps", words = GenericModel)]
    pub model: Option<String>,
    /// Rated output
    /// Of a boiler or the heaters; of a generic heat pump at A−7/W35 or B0/W35. Blank: calculated.
    #[column(unit = "W", above = 0, usual_min = 200)]
    pub rated_capacity: Option<f64>,
    /// Hot water
    /// One of the sheet Hot water, or “none”. Blank: the first; except for a boiler, the first with a cylinder.
    #[column(refers = "hot_water", words = NoHotWater)]
    pub hot_water: Option<String>,
    /// Backup
    /// Gives the heat that the source cannot.
    #[column(default = BackupKind::Electric)]
    pub backup: BackupKind,
    /// Backup output
    /// To be checked against what the source lacks.
    #[column(unit = "W", min = 0)]
    pub backup_capacity: Option<f64>,
    /// Fixed cost
    /// Standing charges and servicing in a year.
    #[column(unit = "money", default = 0, min = 0)]
    pub fixed_cost: f64,
    /// Investment
    /// The price installed, less grants. Blank: no payback is given.
    #[column(unit = "money", min = 0)]
    pub investment: Option<f64>,
    /// Units
    /// Of a model from the sheet Heat pumps.
    #[column(default = 1, min = 1, max = 20, folded)]
    pub count: u32,
    /// Heats alone down to
    /// The bivalence point for which a generic heat pump is sized. Blank: −7 °C for air, the design temperature for the ground.
    #[column(unit = "degC", min = -30, max = 10, folded, overridden_by = "rated_capacity")]
    pub bivalence_target: Option<f64>,
    /// Switches off below
    /// Below this outdoor temperature the heat pump stops and the backup does everything. Blank: the two work together.
    #[column(unit = "degC", min = -30, max = 15, folded)]
    pub switch_temp: Option<f64>,
    /// Flow temperature
    /// From the heat pump on the design day. Blank: that of the radiators or the floors, whichever is hotter, else 45 °C.
    #[column(unit = "degC", min = 25, max = 90, folded)]
    pub flow_temp: Option<f64>,
    /// Spread
    /// Flow less return on the design day. Blank: that of the radiators or floors, else 5 K.
    #[column(unit = "K", min = 1, max = 30, folded)]
    pub spread: Option<f64>,
    /// Exponent
    /// Of the emitters, for the heating curve. Blank: 1.3 for radiators, 1.1 for floors.
    #[column(min = 1, max = 1.6, folded)]
    pub exponent: Option<f64>,
    /// Weather compensation
    /// The heat pump's flow is cooler in milder weather.
    #[column(default = true, folded)]
    pub weather_compensation: bool,
    /// Lowest flow temperature
    /// Where the heating curve levels out.
    #[column(unit = "degC", default = USUAL_LOWEST_FLOW, min = 20, max = 60, folded)]
    pub lowest_flow_temp: f64,
    /// Brine temperature
    /// Of the brine or well water, all year. Blank: 0 to 8 °C, by the weather.
    #[column(unit = "degC", min = -10, max = 20, folded)]
    pub ground_temp: Option<f64>,
    /// Boiler efficiency
    /// Over the year and on the billed energy; also of a boiler that is the backup. Condensing 0.9, older 0.75.
    #[column(default = USUAL_EFFICIENCY, min = 0.3, max = 1.1, folded)]
    pub efficiency: f64,
    /// System efficiency
    /// Of the pipes and controls of the room heating. Blank: 0.95, or 1 for direct electric heating.
    #[column(unit = "fraction", min = 0.5, max = 1, folded)]
    pub system_efficiency: Option<f64>,
    /// Pumps and standby
    /// Their mean power over the year. Blank: air 25 W, ground 40 W, boiler 20 W, and more in proportion above a load of 10 kW.
    #[column(unit = "W", min = 0, folded)]
    pub auxiliary_power: Option<f64>,
    /// Keep panels
    /// Rooms with radiant panels stay electric, unless the whole building has them. No: the source heats those too.
    #[column(default = true, folded)]
    pub keep_panels: bool,
    /// Electricity price
    /// Blank: that of the settings.
    #[column(unit = "money/kWh", min = 0, folded)]
    pub electricity_price: Option<f64>,
    /// Fuel price
    /// Blank: that of the settings.
    #[column(unit = "money/kWh", min = 0, folded)]
    pub fuel_price: Option<f64>,
    /// CO₂ of electricity
    /// Blank: that of the settings.
    #[column(unit = "kg/kWh", min = 0, usual_max = 2, folded)]
    pub electricity_co2: Option<f64>,
    /// CO₂ of fuel
    /// Blank: that of the settings.
    #[column(unit = "kg/kWh", min = 0, usual_max = 2, folded)]
    pub fuel_co2: Option<f64>,
    /// Blocked hours
    /// Blank: those of the settings.
    #[column(unit = "h", min = 0, max = 12, folded)]
    pub blocking_hours: Option<f64>,
}

impl SourceRow {
    /// The row as it would arrive with nothing typed but an id and a kind.
    pub fn of_kind(kind: SourceKind) -> Self {
        Self {
            id: kind.key().to_owned(),
            name: None,
            kind: Some(kind),
            model: None,
            rated_capacity: None,
            hot_water: None,
            backup: BackupKind::Electric,
            backup_capacity: None,
            fixed_cost: 0.0,
            investment: None,
            count: 1,
            bivalence_target: None,
            switch_temp: None,
            flow_temp: None,
            spread: None,
            exponent: None,
            weather_compensation: true,
            lowest_flow_temp: USUAL_LOWEST_FLOW,
            ground_temp: None,
            efficiency: USUAL_EFFICIENCY,
            system_efficiency: None,
            auxiliary_power: None,
            keep_panels: true,
            electricity_price: None,
            fuel_price: None,
            electricity_co2: None,
            fuel_co2: None,
            blocking_hours: None,
        }
    }
}
