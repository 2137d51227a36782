use heatsheet_plugin::prelude::*;

#[derive(Choice, Clone, Copy, PartialEq)]
pub enum SummerElement {
    /// wall
    Wall,
    /// roof
    Roof,
}

#[derive(Choice, Clone, Copy, PartialEq)]
pub enum SummerLayerKind {
    /// solid
    Solid,
    /// insulation
    Insulation,
    /// air gap
    AirGap,
}

/// Summer insulation
/// One row for each wall or roof.
#[derive(Table)]
#[table(key = "summer_insulation")]
pub struct Construction {
    /// Id
    #[column(key)]
    pub id: String,
    /// Element
    #[column(default = SummerElement::Wall)]
    pub element: SummerElement,
    /// July temperature
    /// The outdoor mean of the hottest month.
    #[column(unit = "degC", min = 10, max = 40)]
    pub july_temp: f64,
    /// Outdoor amplitude
    /// With the sun. Blank: from the daily range and the irradiances.
    #[column(unit = "K", above = 0)]
    pub design_amplitude: Option<f64>,
    /// Daily range
    /// The largest in July, from the lowest to the highest air temperature.
    #[column(unit = "K", min = 0, overridden_by = "design_amplitude")]
    pub daily_temp_range: Option<f64>,
    /// Peak irradiance
    /// On the surface, on a clear July day.
    #[column(unit = "W/m2", min = 0, usual_max = 1400, overridden_by = "design_amplitude")]
    pub peak_irradiance: Option<f64>,
    /// Mean irradiance
    /// Over the 24 hours of that day.
    #[column(unit = "W/m2", min = 0, overridden_by = "design_amplitude")]
    pub mean_irradiance: Option<f64>,
    /// Solar absorptance
    #[column(unit = "fraction", default = 0.7, min = 0, max = 1, overridden_by = "design_amplitude")]
    pub solar_absorptance: f64,
    /// Wind speed
    /// In July. Less than 1 counts as 1.
    #[column(unit = "m/s", default = 1, min = 0, overridden_by = "outside_coefficient")]
    pub wind_speed: f64,
    /// Outside coefficient
    /// Blank: from the wind speed.
    #[column(unit = "W/(m2 K)", above = 0, folded)]
    pub outside_coefficient: Option<f64>,
    /// Inside coefficient
    #[column(unit = "W/(m2 K)", default = 8.7, above = 0, folded)]
    pub inside_coefficient: f64,
}

/// Summer insulation layers
/// Each construction has exactly one layer of the kind insulation: the one to be sized.
#[derive(Table)]
#[table(key = "summer_insulation_layers")]
pub struct LayerRow {
    /// Construction
    #[column(key, parent = "summer_insulation")]
    pub construction_id: String,
    /// Position
    /// 1 is the innermost layer.
    #[column(key)]
    pub position: u32,
    /// Kind
    #[column(default = SummerLayerKind::Solid)]
    pub kind: SummerLayerKind,
    /// Thickness
    /// As built or designed. The insulation may have 0; an air gap needs none.
    #[column(unit = "mm", min = 0)]
    pub thickness: Option<f64>,
    /// Conductivity
    #[column(unit = "W/(m K)", above = 0)]
    pub conductivity: Option<f64>,
    /// Density
    #[column(unit = "kg/m3", above = 0, overridden_by = "heat_absorption")]
    pub density: Option<f64>,
    /// Specific heat
    #[column(unit = "J/(kg K)", above = 0, usual_min = 100, overridden_by = "heat_absorption")]
    pub specific_heat: Option<f64>,
    /// Heat absorption
    /// The tabulated value S for 24 hours. Blank: from density and specific heat.
    #[column(unit = "W/(m2 K)", above = 0)]
    pub heat_absorption: Option<f64>,
    /// Resistance
    /// Only for a closed air gap.
    #[column(unit = "m2 K/W", above = 0)]
    pub resistance: Option<f64>,
}

#[derive(Choice, Clone, Copy, PartialEq)]
pub enum QuickFormula {
    /// light
    Light,
    /// heavy
    Heavy,
}

/// Summer insulation results
#[derive(Table)]
#[table(key = "summer_insulation_results")]
pub struct ConstructionResult {
    /// Construction
    #[column(key, parent = "summer_insulation")]
    pub id: String,
    /// Allowed amplitude
    #[column(unit = "K", decimals = 2)]
    pub allowed_amplitude: f64,
    /// Outdoor amplitude
    #[column(unit = "K", decimals = 1)]
    pub design_amplitude: f64,
    /// Outside coefficient
    #[column(unit = "W/(m2 K)", decimals = 1, detail)]
    pub outside_coefficient: f64,
    /// Damping needed
    #[column(decimals = 1, formula = "{design_amplitude}/{allowed_amplitude}")]
    pub required_damping: f64,
    /// Damping reached
    #[column(decimals = 1)]
    pub damping: f64,
    /// Thermal inertia
    #[column(decimals = 2)]
    pub thermal_inertia: f64,
    /// The limit applies
    pub check_required: bool,
    /// Quick formula
    #[column(detail)]
    pub quick_formula: QuickFormula,
    /// Least insulation, quick
    #[column(unit = "mm", decimals = 0)]
    pub quick_min_thickness: f64,
    /// Time lag
    /// Of the peak inside, within 24 hours.
    #[column(unit = "h", decimals = 1)]
    pub time_lag: f64,
    /// Inner surface amplitude
    #[column(unit = "K", decimals = 2, formula = "{design_amplitude}/{damping}")]
    pub surface_amplitude: f64,
    /// Least insulation
    #[column(unit = "mm", decimals = 0)]
    pub min_thickness: Option<f64>,
    /// Insulation to add
    #[column(unit = "mm", decimals = 0)]
    pub extra_thickness: Option<f64>,
    /// Amplitude is within the limit
    #[column(weight = Limit)]
    pub amplitude_ok: Check,
}
