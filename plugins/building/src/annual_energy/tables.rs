use heatsheet_building::Emitter;
use heatsheet_plugin::prelude::*;

/// W/m2.
pub const USUAL_INTERNAL_GAINS: f64 = 3.0;

/// Annual energy
/// One row for each heating system. Rows of one variant are added up; variants are compared. The summary shows the first. A job with heat sources needs no row here, and has its efficiencies and prices there.
#[derive(Table, Clone, Default)]
#[table(key = "annual_energy")]
pub struct SystemRow {
    /// Id
    /// Such as gas boiler or heat pump.
    #[column(key)]
    pub id: String,
    /// Variant
    /// Give the same label to systems that heat the building together. Blank: the id.
    pub variant: Option<String>,
    /// Emitter
    /// The system serves the rooms with this emitter; a room with none typed counts as having radiators. Blank: all rooms.
    pub emitter: Option<Emitter>,
    /// Source efficiency
    /// Over the season. Electric heating 1, condensing boiler 0.95, older boiler 0.8; a heat pump's seasonal COP, 2.5 to 4.5.
    #[column(default = 1, min = 0.3, max = 8)]
    pub source_efficiency: f64,
    /// Distribution efficiency
    /// 1 for heaters in the rooms; about 0.95 for water pipes.
    #[column(unit = "fraction", default = 1, min = 0.3, max = 1)]
    pub distribution_efficiency: f64,
    /// Control efficiency
    /// From 0.9 for a boiler stoked by hand to 1 for a thermostat in every room.
    #[column(unit = "fraction", default = 1, min = 0.3, max = 1)]
    pub control_efficiency: f64,
    /// Energy price
    /// Of the energy that is bought. Blank: no cost is given.
    #[column(unit = "money/kWh", min = 0)]
    pub energy_price: Option<f64>,
    /// Fixed cost
    /// Standing charges and servicing in a year.
    #[column(unit = "money", default = 0, min = 0, needs = "energy_price")]
    pub fixed_cost: f64,
    /// CO₂ factor
    /// Of the energy that is bought; natural gas 0.2. Blank: no CO₂ is given.
    #[column(unit = "kg/kWh", min = 0, usual_max = 2)]
    pub co2_factor: Option<f64>,
    /// Credit gains
    /// Subtract solar and internal gains. Blank: yes, unless there are published degree days or simultaneity is typed.
    #[column(folded)]
    pub credit_gains: Option<bool>,
    /// Internal gains
    /// From people and appliances: the season's mean for each m² of floor.
    #[column(unit = "W/m2", default = USUAL_INTERNAL_GAINS, min = 0, max = 100, overridden_by = "degree_days", folded)]
    pub internal_gains: f64,
    /// Degree days
    /// A published figure to a base temperature, which already allows for gains. Blank: from the heating season or, in Britain, by postcode.
    #[column(unit = "K day", min = 0, max = 10000, folded)]
    pub degree_days: Option<f64>,
    /// Simultaneity
    /// A rough stand-in for gains. Blank: 1 if gains are allowed for otherwise, else the fabric's share of the loss.
    #[column(unit = "fraction", min = 0.3, max = 1, folded)]
    pub simultaneity: Option<f64>,
    /// Setback factor
    /// Dwellings: 0.95 if heated throughout, 0.90 with a night break. Blank: 0.95, or 1 with published degree days.
    #[column(unit = "fraction", min = 0.3, max = 1, folded)]
    pub setback_factor: Option<f64>,
    /// Operating factor
    /// Allows for days without heating: about 0.8 for a five-day week.
    #[column(unit = "fraction", default = 1, min = 0.05, max = 1, folded)]
    pub operating_factor: f64,
    /// Neighbour share
    /// Part of the design loss to neighbours and other flats that lasts all season. 0: they heat as this building does.
    #[column(unit = "fraction", default = 0, min = 0, max = 1, overridden_by = "degree_days", folded)]
    pub neighbour_share: f64,
}
