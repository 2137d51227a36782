use heatsheet_plugin::prelude::*;

/// Pipe insulation
/// One row for each pipe. Type a thickness to rate it, or at least one limit to find the thickness.
#[derive(Table)]
#[table(key = "pipe_insulation")]
pub struct Pipe {
    /// Id
    #[column(key)]
    pub id: String,
    /// Outer diameter
    /// Of the bare pipe.
    #[column(unit = "mm", min = 6, max = 5000)]
    pub pipe_outer_diameter: f64,
    /// Fluid temperature
    /// At the inlet.
    #[column(unit = "degC", min = -50, max = 650)]
    pub fluid_temp: f64,
    /// Ambient temperature
    #[column(unit = "degC", min = -50, max = 60)]
    pub ambient_temp: f64,
    /// Conductivity
    /// Of the insulation, at its mean temperature.
    #[column(unit = "W/(m K)", min = 0.01, max = 2)]
    pub conductivity: f64,
    /// Allowance for bridges
    /// For spacers and fixings: usually 0.15 to 0.30.
    #[column(unit = "fraction", default = 0, min = 0, max = 1)]
    pub bridge_allowance: f64,
    /// Insulation thickness
    /// Blank: the least that meets the limits.
    #[column(unit = "mm", min = 0, max = 500)]
    pub thickness: Option<f64>,
    /// Length
    #[column(unit = "m", default = 1, above = 0)]
    pub length: f64,
    /// Wind speed
    /// 0 indoors.
    #[column(unit = "m/s", default = 0, min = 0, max = 40, overridden_by = "outer_coefficient")]
    pub wind_speed: f64,
    /// Emissivity
    /// Of the outer surface: paint or foam 0.9, galvanised sheet 0.25.
    #[column(default = 0.9, min = 0.02, max = 1, overridden_by = "outer_coefficient")]
    pub emissivity: f64,
    /// Mass flow
    /// Leave blank for condensing steam.
    #[column(unit = "kg/s", above = 0)]
    pub mass_flow: Option<f64>,
    /// Highest loss
    /// A limit on loss or gain. For steam: flow times the allowed drop in enthalpy, divided by the length.
    #[column(unit = "W/m", above = 0)]
    pub max_heat_loss: Option<f64>,
    /// Highest temperature change
    /// A limit over the whole length. It needs the mass flow.
    #[column(unit = "K", above = 0)]
    pub max_temp_change: Option<f64>,
    /// Highest surface temperature
    /// A limit against burns, such as 50 or 80 °C.
    #[column(unit = "degC")]
    pub max_surface_temp: Option<f64>,
    /// Relative humidity
    /// Of the ambient air. If typed, the surface must stay above the dew point.
    #[column(unit = "fraction", min = 0.05, max = 0.99)]
    pub relative_humidity: Option<f64>,
    /// Lowest inner wall temperature
    /// A limit against condensation inside a gas pipe.
    #[column(unit = "degC", folded)]
    pub min_inner_wall_temp: Option<f64>,
    /// Pipe wall
    /// Only sets the bore, for the inner coefficient.
    #[column(unit = "mm", default = 0, min = 0, folded)]
    pub pipe_wall_thickness: f64,
    /// Specific heat
    /// Of the fluid.
    #[column(unit = "J/(kg K)", default = 4190, above = 0, usual_min = 100, needs = "mass_flow", folded)]
    pub specific_heat: f64,
    /// Fluid conductivity
    /// With viscosity and mass flow, it gives the inner coefficient.
    #[column(unit = "W/(m K)", above = 0, folded, overridden_by = "inner_coefficient")]
    pub fluid_conductivity: Option<f64>,
    /// Fluid viscosity
    /// Dynamic.
    #[column(unit = "Pa s", above = 0, folded, overridden_by = "inner_coefficient")]
    pub fluid_viscosity: Option<f64>,
    /// Inner coefficient
    /// A fixed value. Blank: from the fluid’s data, else no inner resistance.
    #[column(unit = "W/(m2 K)", above = 0, folded)]
    pub inner_coefficient: Option<f64>,
    /// Outer coefficient
    /// A fixed value, radiation included. Blank: calculated.
    #[column(unit = "W/(m2 K)", above = 0, folded)]
    pub outer_coefficient: Option<f64>,
}

#[derive(Choice, Clone, Copy, PartialEq)]
pub enum InsulationLimit {
    /// heat loss
    HeatLoss,
    /// temperature change
    TempChange,
    /// surface temperature
    SurfaceTemp,
    /// dew point
    DewPoint,
    /// inner wall temperature
    InnerWallTemp,
}

/// Pipe insulation results
#[derive(Table)]
#[table(key = "pipe_insulation_results")]
pub struct PipeResult {
    /// Pipe
    #[column(key, parent = "pipe_insulation")]
    pub id: String,
    /// Thickness used
    #[column(unit = "mm")]
    pub thickness: f64,
    /// Required thickness
    /// The least that meets all limits.
    #[column(unit = "mm", decimals = 0)]
    pub required_thickness: Option<f64>,
    /// Governing limit
    pub governing_limit: Option<InsulationLimit>,
    /// Thickness for loss
    #[column(unit = "mm", decimals = 0, detail)]
    pub thickness_for_heat_loss: Option<f64>,
    /// Thickness for temperature change
    #[column(unit = "mm", decimals = 0, detail)]
    pub thickness_for_temp_change: Option<f64>,
    /// Thickness for surface temperature
    #[column(unit = "mm", decimals = 0, detail)]
    pub thickness_for_surface_temp: Option<f64>,
    /// Thickness for dew point
    #[column(unit = "mm", decimals = 0, detail)]
    pub thickness_for_dew_point: Option<f64>,
    /// Thickness for inner wall
    #[column(unit = "mm", decimals = 0, detail)]
    pub thickness_for_inner_wall_temp: Option<f64>,
    /// Heat loss
    /// At the inlet. Negative is a gain.
    #[column(unit = "W/m", decimals = 1)]
    pub heat_loss: f64,
    /// Loss if bare
    /// With the same emissivity.
    #[column(unit = "W/m", decimals = 1)]
    pub bare_heat_loss: f64,
    /// Total loss
    #[column(unit = "W", decimals = 0)]
    pub total_heat_loss: f64,
    /// Linear transmittance
    #[column(unit = "W/(m K)", decimals = 3)]
    pub linear_transmittance: f64,
    /// Surface temperature
    #[column(unit = "degC", decimals = 1)]
    pub surface_temp: f64,
    /// Inner wall temperature
    #[column(unit = "degC", decimals = 1, detail)]
    pub inner_wall_temp: f64,
    /// Outlet temperature
    #[column(unit = "degC", decimals = 2)]
    pub outlet_temp: Option<f64>,
    /// Dew point
    #[column(unit = "degC", decimals = 1)]
    pub dew_point: Option<f64>,
    /// Outer coefficient
    #[column(unit = "W/(m2 K)", decimals = 2, detail)]
    pub outer_coefficient: f64,
    /// Its radiative part
    #[column(unit = "W/(m2 K)", decimals = 2, detail)]
    pub radiative_coefficient: Option<f64>,
    /// Critical diameter
    /// Below it, more insulation raises the loss.
    #[column(unit = "mm", decimals = 1, detail)]
    pub critical_diameter: f64,
    /// Limits are met
    #[column(weight = Safety)]
    pub limits_ok: Check,
}

/// Pipe insulation by thickness
#[derive(Table)]
#[table(key = "pipe_insulation_series", workbook_only)]
pub struct SeriesPoint {
    /// Pipe
    #[column(parent = "pipe_insulation")]
    pub id: String,
    /// Insulation thickness
    #[column(unit = "mm", decimals = 0)]
    pub thickness: f64,
    /// Heat loss
    #[column(unit = "W/m", decimals = 1)]
    pub heat_loss: f64,
    /// Surface temperature
    #[column(unit = "degC", decimals = 1)]
    pub surface_temp: f64,
}
