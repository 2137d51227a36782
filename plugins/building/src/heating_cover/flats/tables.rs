use heatsheet_plugin::prelude::*;

#[derive(Choice, Clone, Copy, PartialEq)]
pub enum ZoneKind {
    /// flat or other unit
    Flat,
    /// common parts
    Common,
}

/// Totals by flat
/// One row for each zone, if there are several. A figure that is not known for one of its rooms is blank.
#[derive(Table)]
#[table(key = "flat_results", yields)]
pub struct Flat {
    /// Flat or zone
    /// “building” holds the rooms that have no zone typed.
    #[column(key)]
    pub id: String,
    /// Kind
    /// A zone of common corridors and stairs alone is a common part.
    #[column(detail)]
    pub kind: ZoneKind,
    /// Heated rooms
    #[column(detail)]
    pub rooms: usize,
    /// Floor area
    #[column(unit = "m2", decimals = 1)]
    pub floor_area: f64,
    /// Design load
    /// The zone's, with the heat that passes to other flats. It sizes a heat source for this flat alone.
    #[column(unit = "W", decimals = 0)]
    pub design_load: f64,
    /// Share of the building's load
    /// Without the heat that passes to other flats and zones, which stays in the building.
    #[column(unit = "W", decimals = 0)]
    pub building_share: f64,
    /// Sum of the rooms' loads
    /// The rooms' loads size the emitters.
    #[column(unit = "W", decimals = 0)]
    pub room_load_sum: f64,
    /// Load taken over
    /// From the rooms of other flats that are heated from this one. Negative if it passes a load on.
    #[column(unit = "W", decimals = 0, detail)]
    pub passed_load: f64,
    /// Radiant heaters
    pub panel_count: Option<usize>,
    /// Radiators or sections
    /// As the schedule counts them.
    pub radiator_count: Option<usize>,
    /// Installed
    /// By emitters of every kind, and other heaters.
    #[column(unit = "W", decimals = 0)]
    pub installed: f64,
    /// Connected load
    /// Of the radiant heaters and floor mats.
    #[column(unit = "W", decimals = 0)]
    pub connected_load: Option<f64>,
    /// Price of the heaters
    /// Of the radiant heaters and radiators, not of a room's other heat. Blank if one has no price, or there are emitters of another kind.
    #[column(unit = "money", decimals = 0)]
    pub price: Option<f64>,
    /// Bought energy
    /// In a year, by the first variant.
    #[column(unit = "kWh", decimals = 0)]
    pub delivered_energy: Option<f64>,
    /// Yearly cost of energy
    /// From the balance of the flat's own rooms, without the fixed costs.
    #[column(unit = "money", decimals = 0)]
    pub energy_cost: Option<f64>,
    /// Rooms left short
    pub rooms_short: usize,
    /// Rooms not checked
    pub rooms_unchecked: usize,
}

/// All flats together
/// With the common parts. One row, if there are several zones. A sum is blank if any part of it is.
#[derive(Table)]
#[table(key = "flat_total_results", yields)]
pub struct FlatTotal {
    /// Floor area
    #[column(unit = "m2", decimals = 1, formula = "SUM({flat_results.floor_area})")]
    pub floor_area: f64,
    /// Design load of the building
    #[column(unit = "W", decimals = 0, formula = "SUM({flat_results.building_share})")]
    pub building_share: f64,
    /// Sum of the rooms' loads
    #[column(unit = "W", decimals = 0, formula = "SUM({flat_results.room_load_sum})")]
    pub room_load_sum: f64,
    /// Radiant heaters
    #[column(formula = "SUM({flat_results.panel_count})")]
    pub panel_count: Option<usize>,
    /// Radiators or sections
    #[column(formula = "SUM({flat_results.radiator_count})")]
    pub radiator_count: Option<usize>,
    /// Installed
    #[column(unit = "W", decimals = 0, formula = "SUM({flat_results.installed})")]
    pub installed: f64,
    /// Connected load
    #[column(unit = "W", decimals = 0, formula = "SUM({flat_results.connected_load})")]
    pub connected_load: Option<f64>,
    /// Price of the heaters
    #[column(unit = "money", decimals = 0, formula = "SUM({flat_results.price})")]
    pub price: Option<f64>,
    /// Variant
    /// The first of the yearly energy.
    pub variant: Option<String>,
    /// Bought energy
    #[column(unit = "kWh", decimals = 0, formula = "SUM({flat_results.delivered_energy})")]
    pub delivered_energy: Option<f64>,
    /// Yearly cost of energy
    #[column(unit = "money", decimals = 0, formula = "SUM({flat_results.energy_cost})")]
    pub energy_cost: Option<f64>,
    /// Fixed costs
    /// They belong to the whole building, and are not shared out.
    #[column(unit = "money", decimals = 0)]
    pub fixed_cost: Option<f64>,
    /// Yearly cost
    #[column(unit = "money", decimals = 0, formula = "{energy_cost}+{fixed_cost}")]
    pub annual_cost: Option<f64>,
    /// Rooms left short
    #[column(formula = "SUM({flat_results.rooms_short})")]
    pub rooms_short: usize,
}
