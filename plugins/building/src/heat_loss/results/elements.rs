use heatsheet_building::{Boundary, FarSide, Side};
use heatsheet_plugin::prelude::*;

/// Surface results
/// The heat that passes through each wall, floor, ceiling, window and door of the heated rooms.
#[derive(Table)]
#[table(key = "surface_results")]
pub struct SurfaceResult {
    /// Room
    #[column(parent = "rooms")]
    pub room: String,
    /// Side
    pub side: Side,
    /// Construction
    #[column(refers = "constructions, windows")]
    pub construction: String,
    /// Far side
    #[column(refers = "rooms", words = FarSide)]
    pub adjacent: String,
    /// Counted as loss to
    #[column(detail)]
    pub boundary: Boundary,
    /// Typed from the far side
    #[column(detail)]
    pub mirrored: bool,
    /// Pieces
    /// Of a window or door.
    #[column(detail)]
    pub count: Option<u32>,
    /// Area is from the room's size
    #[column(detail)]
    pub area_derived: bool,
    /// Gross area
    #[column(unit = "m2", decimals = 2)]
    pub gross_area: f64,
    /// Openings
    #[column(unit = "m2", decimals = 2)]
    pub opening_area: f64,
    /// Net area
    #[column(unit = "m2", decimals = 2, formula = "MAX({gross_area}-{opening_area},0)")]
    pub net_area: f64,
    /// U-value
    #[column(unit = "W/(m2 K)", decimals = 3, detail)]
    pub u_value: f64,
    /// Thermal bridge supplement
    #[column(unit = "W/(m2 K)", decimals = 2, detail)]
    pub thermal_bridge: f64,
    /// Effective U-value
    /// With the supplement, and with the soil towards the ground.
    #[column(unit = "W/(m2 K)", decimals = 3)]
    pub effective_u: f64,
    /// Floor dimension
    /// Twice the area on the ground over its exposed edge.
    #[column(unit = "m", decimals = 2, detail)]
    pub floor_dimension: Option<f64>,
    #[column(flatten)]
    pub passage: Passage,
    /// Shading factor
    #[column(unit = "fraction", decimals = 2, detail)]
    pub shading: f64,
    /// Heat loss
    /// Negative is a gain from a warmer room.
    #[column(
        unit = "W",
        decimals = 1,
        formula = "{net_area}*{effective_u}*{correction_factor}*({indoor_temp}-{adjacent_temp}+{temp_rise})"
    )]
    pub heat_loss: f64,
    /// Given by the designer
    /// The values that are typed in place of the method's.
    #[column(detail)]
    pub overrides: Vec<Override>,
    /// Height of the middle
    /// As typed, in a high room.
    #[column(unit = "m", decimals = 2, detail)]
    pub mid_height: Option<f64>,
}

/// Thermal bridge results
#[derive(Table)]
#[table(key = "bridge_results")]
pub struct BridgeResult {
    /// Room
    #[column(parent = "rooms")]
    pub room: String,
    /// Name
    pub name: Option<String>,
    /// Linear transmittance ψ
    #[column(unit = "W/(m K)", decimals = 3)]
    pub psi: f64,
    /// Length
    #[column(unit = "m", decimals = 2)]
    pub length: f64,
    /// Far side
    #[column(refers = "rooms", words = FarSide)]
    pub adjacent: String,
    /// Counted as loss to
    #[column(detail)]
    pub boundary: Boundary,
    /// Typed from the far side
    #[column(detail)]
    pub mirrored: bool,
    #[column(flatten)]
    pub passage: Passage,
    /// Heat loss
    /// Negative is a gain from a warmer room.
    #[column(
        unit = "W",
        decimals = 1,
        formula = "{psi}*{length}*{correction_factor}*({indoor_temp}-{adjacent_temp}+{temp_rise})"
    )]
    pub heat_loss: f64,
    /// Given by the designer
    /// The values that are typed in place of the method's.
    #[column(detail)]
    pub overrides: Vec<Override>,
    /// Height of the middle
    /// As typed, in a high room.
    #[column(unit = "m", decimals = 2, detail)]
    pub mid_height: Option<f64>,
}

/// Columns of both tables
#[derive(Table)]
#[table(key = "passage")]
pub struct Passage {
    /// Correction factor
    /// For the soil, ground water and the room's height factor.
    #[column(decimals = 2, detail)]
    pub correction_factor: f64,
    /// Indoor temperature
    #[column(unit = "degC", decimals = 1, detail)]
    pub indoor_temp: f64,
    /// Far side temperature
    #[column(unit = "degC", decimals = 1)]
    pub adjacent_temp: f64,
    /// Temperature factor
    /// 1 is as cold as outdoors, 0 as warm as the room.
    #[column(decimals = 2, detail)]
    pub temp_factor: f64,
    /// Rise in a high room
    #[column(unit = "K", decimals = 1, detail)]
    pub temp_rise: f64,
    /// Temperature difference
    #[column(unit = "K", decimals = 1, formula = "{indoor_temp}-{adjacent_temp}+{temp_rise}")]
    pub temp_difference: f64,
}

#[derive(Choice, Clone, Copy)]
pub enum Override {
    /// far side temperature
    AdjacentTemp,
    /// temperature factor
    TempFactor,
    /// thermal bridge supplement
    ThermalBridge,
    /// equivalent U-value
    EquivalentU,
    /// U-value with the soil
    IncludesSoil,
}

/// Areas by construction
/// How much the job has of each construction, window and door, in unheated rooms too.
#[derive(Table)]
#[table(key = "construction_areas", workbook_only, yields)]
pub struct ConstructionArea {
    /// Construction
    #[column(key, refers = "constructions, windows")]
    pub construction: String,
    /// Net area
    /// Without the openings in it. A surface between two rooms counts once.
    #[column(unit = "m2", decimals = 1, priced_area)]
    pub area: f64,
}
