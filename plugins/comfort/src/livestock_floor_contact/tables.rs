use heatsheet_plugin::prelude::*;

#[derive(Choice, Clone, Copy, PartialEq)]
pub enum FloorType {
    /// on the ground
    Ground,
    /// raised
    Raised,
}

#[derive(Choice, Clone, Copy, PartialEq)]
pub enum AnimalGroup {
    /// fattening pigs
    Fattening,
    /// other
    Other,
}

/// Livestock floors
/// One row for each pen floor.
#[derive(Table)]
#[table(key = "livestock_floor_contact")]
pub struct Floor {
    /// Id
    #[column(key)]
    pub id: String,
    /// Air in the house
    #[column(unit = "degC", min = -20, max = 35)]
    pub room_temp: f64,
    /// Skin temperature
    #[column(unit = "degC", max = 42)]
    pub skin_temp: f64,
    /// Length of contact
    #[column(unit = "m", min = 0.05, max = 3)]
    pub contact_length: f64,
    /// Width of contact
    #[column(unit = "m", min = 0.05, max = 3)]
    pub contact_width: f64,
    /// Floor type
    #[column(default = FloorType::Ground)]
    pub floor_type: FloorType,
    /// Animal group
    #[column(default = AnimalGroup::Other, overridden_by = "flux_limit")]
    pub animal_group: AnimalGroup,
    /// Flux limit
    /// Blank: 200 for fattening pigs, 170 for others.
    #[column(unit = "W/m2", above = 0, folded)]
    pub flux_limit: Option<f64>,
    /// Resting time
    #[column(unit = "h", default = 2, min = 0.25, max = 12)]
    pub duration: f64,
    /// Coefficient on the floor
    /// Convection and radiation, where nothing lies.
    #[column(unit = "W/(m2 K)", default = 8, above = 0, folded)]
    pub top_coefficient: f64,
    /// Coefficient under the floor
    /// For a raised floor.
    #[column(unit = "W/(m2 K)", default = 6, above = 0, folded)]
    pub bottom_coefficient: f64,
    /// Convective heat of the animal
    /// With 0, the pen's air is that of the house.
    #[column(unit = "W", default = 0, min = 0)]
    pub convective_heat: f64,
    /// Pen height
    /// From the animal to where air leaves the pen.
    #[column(unit = "m", default = 1, min = 0.3, max = 3, needs = "convective_heat")]
    pub pen_height: f64,
}

/// Livestock floor layers
/// At least one for each floor.
#[derive(Table)]
#[table(key = "livestock_floor_contact_layers")]
pub struct FloorLayer {
    /// Floor
    #[column(key, parent = "livestock_floor_contact")]
    pub floor_id: String,
    /// Position
    /// 1 is the top layer.
    #[column(key)]
    pub position: u32,
    /// Thickness
    /// The last layer of a floor on the ground is endlessly deep and needs none.
    #[column(unit = "mm", above = 0, usual_min = 0.5)]
    pub thickness: Option<f64>,
    /// Conductivity
    #[column(unit = "W/(m K)", above = 0)]
    pub conductivity: f64,
    /// Density
    #[column(unit = "kg/m3", above = 0)]
    pub density: f64,
    /// Specific heat
    #[column(unit = "J/(kg K)", above = 0, usual_min = 100)]
    pub specific_heat: f64,
}

/// Livestock floor results
#[derive(Table)]
#[table(key = "livestock_floor_contact_results")]
pub struct FloorResult {
    /// Floor
    #[column(key, parent = "livestock_floor_contact")]
    pub id: String,
    /// Air flow through the pen
    #[column(unit = "kg/s", decimals = 3, detail)]
    pub pen_air_flow: f64,
    /// Pen air
    #[column(unit = "degC", decimals = 1)]
    pub pen_air_temp: f64,
    /// Flux straight down
    #[column(unit = "W/m2", decimals = 0, detail)]
    pub plane_flux: f64,
    /// Extra flux at the rim
    #[column(unit = "W/m2", decimals = 0, detail)]
    pub edge_flux: f64,
    /// Mean flux
    /// Over the resting time, for each m² of contact.
    #[column(unit = "W/m2", decimals = 0, formula = "{plane_flux}+{edge_flux}")]
    pub mean_flux: f64,
    /// Heat lost
    #[column(unit = "kWh", decimals = 3)]
    pub lost_energy: f64,
    /// Flux over two hours
    #[column(unit = "W/m2", decimals = 0)]
    pub two_hour_flux: f64,
    /// Limit
    #[column(unit = "W/m2", decimals = 0)]
    pub flux_limit: f64,
    /// Floor is warm enough
    #[column(weight = Comfort)]
    pub flux_ok: Check,
    /// Lowest pen temperature
    /// Of air and floor, at which the floor passes.
    #[column(unit = "degC", decimals = 1)]
    pub min_pen_air_temp: f64,
    /// Within the model's limits
    #[column(detail)]
    pub in_range: bool,
}

/// Livestock floor flux in time
#[derive(Table)]
#[table(key = "livestock_floor_contact_series", workbook_only)]
pub struct FluxStep {
    /// Floor
    #[column(key, parent = "livestock_floor_contact")]
    pub id: String,
    /// Step
    #[column(key)]
    pub step: u32,
    /// Time lying
    #[column(unit = "h", decimals = 2)]
    pub time: f64,
    /// Mean flux so far
    #[column(unit = "W/m2", decimals = 0)]
    pub mean_flux: f64,
}
