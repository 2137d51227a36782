use heatsheet_building::{ConstructionKind, MaterialName, OpeningKind};
use heatsheet_plugin::prelude::*;

/// Construction results
#[derive(Table)]
#[table(key = "construction_results")]
pub struct ConstructionResult {
    /// Construction
    #[column(key, parent = "constructions")]
    pub id: String,
    /// Name
    pub name: Option<String>,
    /// Kind
    pub kind: ConstructionKind,
    /// Thickness
    #[column(unit = "mm", decimals = 0)]
    pub thickness: Option<f64>,
    /// Inner surface resistance
    #[column(unit = "m2 K/W", decimals = 2, detail)]
    pub inner_resistance: Option<f64>,
    /// Outer surface resistance
    /// Behind a fully ventilated layer it is that of still air.
    #[column(unit = "m2 K/W", decimals = 2, detail)]
    pub outer_resistance: Option<f64>,
    /// Upper resistance
    /// Heat takes parallel paths through the bridges and between them.
    #[column(unit = "m2 K/W", decimals = 3, detail)]
    pub upper_resistance: Option<f64>,
    /// Lower resistance
    /// Heat spreads freely between one layer and the next.
    #[column(unit = "m2 K/W", decimals = 3, detail)]
    pub lower_resistance: Option<f64>,
    /// Total resistance
    /// Blank for a party wall that passes no heat.
    #[column(unit = "m2 K/W", decimals = 3)]
    pub total_resistance: Option<f64>,
    /// Correction
    /// For gaps, fasteners and the typed further correction.
    #[column(unit = "W/(m2 K)", decimals = 3, detail)]
    pub correction: f64,
    /// U-value
    /// Without the supplement for junctions, and without the soil unless the typed value includes it.
    #[column(
        unit = "W/(m2 K)",
        decimals = 3,
        formula = "IF({total_resistance}=0,0,1/{total_resistance})+{correction}"
    )]
    pub u_value: f64,
    /// U-value limit
    #[column(unit = "W/(m2 K)", decimals = 2)]
    pub u_limit: Option<f64>,
    /// U-value is within its limit
    #[column(weight = Limit)]
    pub meets_limit: Option<Check>,
    /// Insulation needed
    #[column(unit = "mm", decimals = 1, detail)]
    pub insulation_needed: Option<f64>,
    /// Insulation to add
    /// Rounded up to 10 mm.
    #[column(unit = "mm", decimals = 0)]
    pub insulation_rounded: Option<f64>,
    /// Surface factor
    /// Temperature factor of the inner surface on the poorest path, behind furniture.
    #[column(decimals = 3, detail)]
    pub surface_factor: f64,
    /// Least surface factor
    /// The Czech limit against mould, after ČSN 73 0540-2:2011.
    #[column(decimals = 3, detail)]
    pub surface_factor_limit: Option<f64>,
    /// Surface is too warm for mould
    #[column(weight = Safety)]
    pub meets_surface_factor: Option<Check>,
    /// Encloses no heated space
    /// Such a part has no default limit.
    #[column(detail)]
    pub exempt: bool,
    /// Total resistance is
    /// Blank if the U-value is typed.
    #[column(detail)]
    pub total_basis: Option<TotalBasis>,
    /// U-value limit is
    #[column(detail)]
    pub limit_origin: Option<LimitOrigin>,
    /// U-value includes soil
    /// Such a part has no default limit.
    #[column(detail)]
    pub includes_soil: bool,
}

#[derive(Choice, Clone, Copy, PartialEq)]
pub enum LimitOrigin {
    /// Czech, ČSN 73 0540-2
    Czech,
    /// typed
    Typed,
}

#[derive(Choice, Clone, Copy)]
pub enum TotalBasis {
    /// the sum of layers and surfaces
    Sum,
    /// the mean of the upper and lower resistance
    Bounds,
    /// adjusted for a partly ventilated layer
    PartlyVentilated,
}

/// Layer results
#[derive(Table)]
#[table(key = "layer_results")]
pub struct LayerResult {
    /// Construction
    #[column(parent = "constructions")]
    pub construction: String,
    /// Layer
    /// 1 is the innermost.
    pub number: usize,
    /// Material as typed
    #[column(detail)]
    pub material: Option<String>,
    /// Name of the material
    pub material_name: Option<MaterialName>,
    /// Thickness
    #[column(unit = "mm", decimals = 1)]
    pub thickness: f64,
    /// Conductivity
    #[column(unit = "W/(m K)", decimals = 3)]
    pub conductivity: Option<f64>,
    /// Bridged share
    #[column(unit = "fraction", decimals = 2, detail)]
    pub bridge_fraction: Option<f64>,
    /// Bridge conductivity
    #[column(unit = "W/(m K)", decimals = 3, detail)]
    pub bridge_conductivity: Option<f64>,
    /// Resistance
    /// With its bridges; 0 from a fully ventilated layer outwards.
    #[column(unit = "m2 K/W", decimals = 3)]
    pub resistance: f64,
    /// As cold as outdoors
    /// It is a fully ventilated layer, or lies beyond one.
    #[column(detail)]
    pub outdoors: bool,
}

/// Window results
#[derive(Table)]
#[table(key = "window_results")]
pub struct WindowResult {
    /// Window or door
    #[column(key, parent = "windows")]
    pub id: String,
    /// Name
    pub name: Option<String>,
    /// Kind
    pub kind: OpeningKind,
    /// Area
    #[column(unit = "m2", decimals = 2)]
    pub area: Option<f64>,
    /// Glazed area
    /// Of a door, its leaf.
    #[column(unit = "m2", decimals = 2, detail)]
    pub glazed_area: Option<f64>,
    /// Frame area
    #[column(unit = "m2", decimals = 2, detail)]
    pub frame_area: Option<f64>,
    /// Edge of the glazing
    #[column(unit = "m", decimals = 2, detail)]
    pub glazing_perimeter: Option<f64>,
    /// Glazed share
    #[column(unit = "fraction", decimals = 2)]
    pub glazed_fraction: f64,
    /// Solar transmittance g
    #[column(unit = "fraction", decimals = 2)]
    pub g_value: f64,
    /// U-value
    #[column(unit = "W/(m2 K)", decimals = 2)]
    pub u_value: f64,
    /// U-value limit
    #[column(unit = "W/(m2 K)", decimals = 2)]
    pub u_limit: Option<f64>,
    /// U-value is within its limit
    #[column(weight = Limit)]
    pub meets_limit: Option<Check>,
    /// Encloses no heated space
    /// Such a part has no default limit.
    #[column(detail)]
    pub exempt: bool,
    /// U-value limit is
    #[column(detail)]
    pub limit_origin: Option<LimitOrigin>,
}
