use heatsheet_building::{AirChangesAre, Edition};
use heatsheet_plugin::prelude::*;

/// Building results
/// The power that the heat source must deliver on the design day.
#[derive(Table)]
#[table(key = "building_results", single)]
pub struct BuildingResult {
    /// Standard
    pub standard: Edition,
    /// Outdoor design temperature
    #[column(unit = "degC", decimals = 1)]
    pub outdoor_temp: f64,
    /// Mean indoor temperature
    /// Weighted by volume.
    #[column(unit = "degC", decimals = 1)]
    pub mean_indoor_temp: f64,
    /// Heated floor area
    #[column(unit = "m2", decimals = 1, formula = "SUM({room_results.floor_area})")]
    pub floor_area: f64,
    /// Envelope area
    /// Of the faces through which air leaks.
    #[column(unit = "m2", decimals = 1, formula = "SUM({room_results.envelope_area})")]
    pub envelope_area: f64,
    /// Heated volume
    #[column(unit = "m3", decimals = 0, formula = "SUM({room_results.volume})")]
    pub volume: f64,
    /// Floor dimension
    /// Twice the area on the ground over its exposed edge.
    #[column(unit = "m", decimals = 2, detail)]
    pub floor_dimension: Option<f64>,
    /// Air tightness n50
    #[column(unit = "1/h", decimals = 1)]
    pub n50: f64,
    /// Air permeability
    #[column(unit = "m3/(h m2)", decimals = 1, detail)]
    pub air_permeability: f64,
    /// Loss to outside
    #[column(unit = "W", decimals = 0, formula = "SUM({room_results.loss_to_outside})")]
    pub loss_to_outside: f64,
    /// Loss to the ground
    #[column(unit = "W", decimals = 0, formula = "SUM({room_results.loss_to_ground})")]
    pub loss_to_ground: f64,
    /// Loss to unheated space
    #[column(unit = "W", decimals = 0, formula = "SUM({room_results.loss_to_unheated})")]
    pub loss_to_unheated: f64,
    /// Loss to neighbours
    #[column(unit = "W", decimals = 0, formula = "SUM({room_results.loss_to_neighbours})")]
    pub loss_to_neighbours: f64,
    /// Transmission
    #[column(
        unit = "W",
        decimals = 0,
        formula = "{loss_to_outside}+{loss_to_ground}+{loss_to_unheated}+{loss_to_neighbours}"
    )]
    pub transmission_loss: f64,
    /// Ventilation
    #[column(unit = "W", decimals = 0, formula = "SUM({zone_results.ventilation_loss})")]
    pub ventilation_loss: f64,
    /// Reheat
    #[column(unit = "W", decimals = 0, formula = "SUM({room_results.reheat_load})")]
    pub reheat_load: f64,
    /// Design load of the building
    /// It sizes the heat source.
    #[column(unit = "W", decimals = 0, formula = "{transmission_loss}+{ventilation_loss}+{reheat_load}")]
    pub design_load: f64,
    /// Air that the rooms do not all take at once
    /// The rooms' ventilation less the building's.
    #[column(unit = "W", decimals = 0, formula = "SUM({room_results.ventilation_loss})-{ventilation_loss}")]
    pub ventilation_diversity: f64,
    /// Loss to other flats
    /// This heat stays in the building.
    #[column(unit = "W", decimals = 0, formula = "SUM({room_results.loss_to_other_flats})")]
    pub loss_to_other_flats: f64,
    /// Net flow between rooms
    /// It cancels unless rooms are high or type a common surface differently.
    #[column(unit = "W", decimals = 0, formula = "SUM({room_results.loss_to_rooms})")]
    pub loss_between_rooms: f64,
    /// Gains that rooms cannot use
    /// A room that gains more than it loses has a load of 0.
    #[column(
        unit = "W",
        decimals = 0,
        formula = "{room_load_sum}-{design_load}-{ventilation_diversity}-{loss_to_other_flats}-{loss_between_rooms}"
    )]
    pub unused_gains: f64,
    /// Sum of the rooms' loads
    /// The rooms' loads size the emitters.
    #[column(unit = "W", decimals = 0, formula = "SUM({room_results.design_load})")]
    pub room_load_sum: f64,
    /// Load by floor area
    #[column(unit = "W/m2", decimals = 1, formula = "{design_load}/{floor_area}")]
    pub specific_load: f64,
    /// Heat loss coefficient
    #[column(
        unit = "W/K",
        decimals = 1,
        formula = "({transmission_loss}+{ventilation_loss})/({mean_indoor_temp}-{outdoor_temp})"
    )]
    pub heat_loss_coefficient: f64,
    /// Sum of the rooms' transmission
    #[column(unit = "W", decimals = 0, detail, formula = "SUM({room_results.transmission_loss})")]
    pub room_transmission_sum: f64,
    /// Sum of the rooms' ventilation
    #[column(unit = "W", decimals = 0, detail, formula = "SUM({room_results.ventilation_loss})")]
    pub room_ventilation_sum: f64,
    /// Heat source for this flat alone
    /// Given if the job is one zone that loses heat to other flats. The building's load leaves that heat out.
    #[column(unit = "W", decimals = 0, detail, formula = "SUM({zone_results.design_load})")]
    pub flat_load: Option<f64>,
    /// Air changes are
    #[column(detail)]
    pub air_changes_are: AirChangesAre,
    /// Why the building takes less air than its rooms
    #[column(detail)]
    pub diversity_reasons: Vec<Diversity>,
    /// Standard as it is cited
    #[column(detail)]
    pub designation: Designation,
}

#[derive(Choice, Clone, Copy)]
pub enum Designation {
    /// ČSN EN 12831-1 (EN 12831-1:2017)
    #[choice(key = "czech-2017")]
    Czech2017,
    /// ČSN EN 12831 (EN 12831:2003)
    #[choice(key = "czech-2003")]
    Czech2003,
    /// BS EN 12831-1:2017
    #[choice(key = "british-2017")]
    British2017,
    /// BS EN 12831:2003
    #[choice(key = "british-2003")]
    British2003,
    /// EN 12831-1:2017
    #[choice(key = "european-2017")]
    European2017,
    /// EN 12831:2003
    #[choice(key = "european-2003")]
    European2003,
}

#[derive(Choice, Clone, Copy, PartialEq)]
pub enum Diversity {
    /// wind enters on one side at a time
    Wind,
    /// half the hygienic minimum counts
    HalfMinimum,
    /// the hygienic minimum holds for the zone as a whole
    PooledMinimum,
    /// no less than one room takes
    LargestRoom,
}

/// Zone results
/// A zone's design load sizes a heat source that serves it alone.
#[derive(Table)]
#[table(key = "zone_results")]
pub struct ZoneResult {
    /// Zone
    #[column(key)]
    pub id: String,
    /// Volume
    #[column(unit = "m3", decimals = 0, formula = "SUM({room_results.volume where zone = @id})")]
    pub volume: f64,
    /// Envelope area
    #[column(unit = "m2", decimals = 1, detail, formula = "SUM({room_results.envelope_area where zone = @id})")]
    pub envelope_area: f64,
    /// Supply air temperature
    #[column(unit = "degC", decimals = 1)]
    pub supply_temp: Option<f64>,
    /// Volume flow factor
    #[column(decimals = 2, detail)]
    pub volume_flow_factor: Option<f64>,
    /// Infiltration
    #[column(unit = "m3/h", decimals = 0)]
    pub infiltration: Option<f64>,
    /// Net flow between its rooms
    #[column(unit = "W", decimals = 0, detail)]
    pub loss_between_rooms: f64,
    /// Transmission
    #[column(
        unit = "W",
        decimals = 0,
        formula = "SUM({room_results.transmission_loss where zone = @id})-{loss_between_rooms}"
    )]
    pub transmission_loss: f64,
    /// Ventilation
    /// The sum of its rooms' shares, but no less than the ventilation of any one room.
    #[column(
        unit = "W",
        decimals = 0,
        formula = "MAX(SUM({room_results.zone_ventilation_loss where zone = @id}),\
            MAX({room_results.ventilation_loss where zone = @id}))"
    )]
    pub ventilation_loss: f64,
    /// Reheat
    #[column(unit = "W", decimals = 0, formula = "SUM({room_results.reheat_load where zone = @id})")]
    pub reheat_load: f64,
    /// Design load
    #[column(unit = "W", decimals = 0, formula = "MAX({transmission_loss}+{ventilation_loss}+{reheat_load},0)")]
    pub design_load: f64,
    /// Sum of the rooms' loads
    #[column(unit = "W", decimals = 0, formula = "SUM({room_results.design_load where zone = @id})")]
    pub room_load_sum: f64,
}
