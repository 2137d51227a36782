use heatsheet_building::Side;
use heatsheet_plugin::prelude::*;

/// Room results
/// The power that each heated room's emitters must deliver on the design day.
#[derive(Table)]
#[table(key = "room_results")]
pub struct RoomResult {
    /// Room
    #[column(key, parent = "rooms")]
    pub id: String,
    /// Name
    pub name: Option<String>,
    /// Storey
    pub storey: Option<String>,
    /// Indoor temperature
    #[column(unit = "degC", decimals = 1)]
    pub indoor_temp: f64,
    /// Floor area
    #[column(unit = "m2", decimals = 1)]
    pub floor_area: f64,
    /// Transmission
    #[column(
        unit = "W",
        decimals = 0,
        formula = "{loss_to_outside}+{loss_to_ground}+{loss_to_unheated}+{loss_to_neighbours}\
            +{loss_to_other_flats}+{loss_to_rooms}"
    )]
    pub transmission_loss: f64,
    /// Ventilation
    #[column(
        unit = "W",
        decimals = 0,
        formula = "{height_factor}*(0.34*{outdoor_air}*({air_temp}-SUM({building_results.outdoor_temp}))+{fan_loss})"
    )]
    pub ventilation_loss: f64,
    /// Reheat
    #[column(unit = "W", decimals = 0, formula = "{floor_area}*{reheat_factor}")]
    pub reheat_load: f64,
    /// Design load
    #[column(
        unit = "W",
        decimals = 0,
        formula = "MAX({transmission_loss}+{ventilation_loss}+{reheat_load},0)",
        compared
    )]
    pub design_load: f64,
    /// Load by floor area
    #[column(unit = "W/m2", decimals = 0, formula = "{design_load}/{floor_area}")]
    pub specific_load: f64,
    /// Loss to outside
    #[column(
        unit = "W",
        decimals = 0,
        detail,
        formula = "SUM({surface_results.heat_loss where room = @id, boundary = outside})\
            +SUM({bridge_results.heat_loss where room = @id, boundary = outside})"
    )]
    pub loss_to_outside: f64,
    /// Loss to the ground
    #[column(
        unit = "W",
        decimals = 0,
        detail,
        formula = "SUM({surface_results.heat_loss where room = @id, boundary = ground})\
            +SUM({bridge_results.heat_loss where room = @id, boundary = ground})"
    )]
    pub loss_to_ground: f64,
    /// Loss to unheated space
    #[column(
        unit = "W",
        decimals = 0,
        detail,
        formula = "SUM({surface_results.heat_loss where room = @id, boundary = unheated})\
            +SUM({bridge_results.heat_loss where room = @id, boundary = unheated})"
    )]
    pub loss_to_unheated: f64,
    /// Loss to neighbours
    #[column(
        unit = "W",
        decimals = 0,
        detail,
        formula = "SUM({surface_results.heat_loss where room = @id, boundary = neighbour})\
            +SUM({bridge_results.heat_loss where room = @id, boundary = neighbour})"
    )]
    pub loss_to_neighbours: f64,
    /// Loss to other flats
    #[column(
        unit = "W",
        decimals = 0,
        detail,
        formula = "SUM({surface_results.heat_loss where room = @id, boundary = other_flat})\
            +SUM({bridge_results.heat_loss where room = @id, boundary = other_flat})"
    )]
    pub loss_to_other_flats: f64,
    /// Loss to other rooms
    #[column(
        unit = "W",
        decimals = 0,
        detail,
        formula = "SUM({surface_results.heat_loss where room = @id, boundary = room})\
            +SUM({bridge_results.heat_loss where room = @id, boundary = room})"
    )]
    pub loss_to_rooms: f64,
    /// Of which linear bridges
    #[column(unit = "W", decimals = 0, detail, formula = "SUM({bridge_results.heat_loss where room = @id})")]
    pub bridge_loss: f64,
    /// Zone
    #[column(detail)]
    pub zone: String,
    /// Height
    #[column(unit = "m", decimals = 2, detail)]
    pub height: f64,
    /// Volume
    #[column(unit = "m3", decimals = 1, detail)]
    pub volume: f64,
    /// Envelope area
    /// Of the faces through which air leaks.
    #[column(unit = "m2", decimals = 1, detail)]
    pub envelope_area: f64,
    /// Air temperature
    /// It differs from the indoor temperature only in a high room.
    #[column(unit = "degC", decimals = 1, detail)]
    pub air_temp: f64,
    /// Hygienic minimum
    #[column(unit = "m3/h", decimals = 1, detail)]
    pub minimum_air: f64,
    /// Infiltration
    #[column(unit = "m3/h", decimals = 1, detail)]
    pub infiltration: f64,
    /// Transfer air
    #[column(unit = "m3/h", decimals = 1, detail)]
    pub transfer_air: f64,
    /// The minimum governs
    #[column(detail)]
    pub minimum_governs: bool,
    /// Governing outdoor air
    /// The flow that enters at the outdoor temperature.
    #[column(unit = "m3/h", decimals = 1, detail)]
    pub outdoor_air: f64,
    /// Supply and transfer air loss
    /// 0 under the 2003 edition if the minimum governs.
    #[column(unit = "W", decimals = 0, detail)]
    pub fan_loss: f64,
    /// Height factor
    #[column(decimals = 2, detail)]
    pub height_factor: f64,
    /// Outdoor air at the zone's peak
    /// The rooms of a zone do not all take their most air at one time.
    #[column(unit = "m3/h", decimals = 1, detail)]
    pub zone_outdoor_air: f64,
    /// Supply and transfer air loss at the zone's peak
    #[column(unit = "W", decimals = 0, detail)]
    pub zone_fan_loss: f64,
    /// Share of the zone's ventilation
    #[column(
        unit = "W",
        decimals = 0,
        detail,
        formula = "{height_factor}\
            *(0.34*{zone_outdoor_air}*({air_temp}-SUM({building_results.outdoor_temp}))+{zone_fan_loss})"
    )]
    pub zone_ventilation_loss: f64,
    /// Reheat factor
    #[column(unit = "W/m2", decimals = 1, detail)]
    pub reheat_factor: f64,
    /// Sides with no heat flow
    /// They have no surface, so what lies beyond is taken to be as warm.
    #[column(detail)]
    pub sides_left_out: Vec<Side>,
    /// Outdoor air is set by
    #[column(detail)]
    pub governing_air: GoverningAir,
    /// Fans bring part of the minimum
    /// The governing outdoor air alone is then less than the hygienic minimum.
    #[column(detail)]
    pub fans_add_to_minimum: bool,
    /// Air temperature above outdoors
    #[column(unit = "K", decimals = 1, detail, formula = "{air_temp}-SUM({building_results.outdoor_temp})")]
    pub air_temp_difference: f64,
    /// Ventilation by outdoor air
    #[column(unit = "W", decimals = 0, detail, formula = "{ventilation_loss}-{ventilation_by_fans}")]
    pub ventilation_by_outdoor_air: f64,
    /// Ventilation by supply and transfer air
    /// With the height factor.
    #[column(unit = "W", decimals = 0, detail, formula = "{height_factor}*{fan_loss}")]
    pub ventilation_by_fans: f64,
}

#[derive(Choice, Clone, Copy)]
pub enum GoverningAir {
    /// the hygienic minimum
    Minimum,
    /// infiltration
    Infiltration,
    /// infiltration and open doors
    Doors,
}

/// Unheated room results
#[derive(Table)]
#[table(key = "unheated_results")]
pub struct UnheatedResult {
    /// Room
    #[column(key, parent = "rooms")]
    pub id: String,
    /// Name
    pub name: Option<String>,
    /// Indoor temperature
    /// As typed, or where its gains and losses balance.
    #[column(unit = "degC", decimals = 1)]
    pub indoor_temp: f64,
}
