use heatsheet_plugin::prelude::*;

#[derive(Choice, Clone, Copy, PartialEq)]
pub enum Sky {
    /// overcast
    Overcast,
    /// uniform
    Uniform,
}

/// Daylit surfaces
/// One row for each facade, rooflight or roof.
#[derive(Table)]
#[table(key = "sky_light_vector")]
pub struct Surface {
    /// Id
    #[column(key)]
    pub id: String,
    /// Horizontal illuminance
    /// Diffuse, on an open horizontal plane.
    #[column(unit = "lx", above = 0)]
    pub horizontal_illuminance: f64,
    /// Tilt
    /// 0 faces up, 90 is a wall, and more overhangs.
    #[column(unit = "deg", min = 0, max = 180)]
    pub tilt: f64,
    /// Sky
    /// An overcast sky is three times as bright at the zenith as at the horizon.
    #[column(default = Sky::Overcast)]
    pub sky: Sky,
    /// Obstruction angle
    /// The elevation of the top of a long building opposite.
    #[column(unit = "deg", default = 0, min = 0, max = 90)]
    pub obstruction_angle: f64,
}

/// Daylit surface results
#[derive(Table)]
#[table(key = "sky_light_vector_results")]
pub struct Light {
    /// Surface
    #[column(key, parent = "sky_light_vector")]
    pub id: String,
    /// Zenith luminance
    #[column(unit = "cd/m2", decimals = 0)]
    pub zenith_luminance: f64,
    /// Light vector
    #[column(unit = "lx", decimals = 0)]
    pub vector_magnitude: f64,
    /// Its elevation
    /// Above 90°, the light comes from behind the zenith.
    #[column(unit = "deg", decimals = 1)]
    pub vector_elevation: Option<f64>,
    /// Angle of incidence
    #[column(unit = "deg", decimals = 1)]
    pub incidence_angle: Option<f64>,
    /// Illuminance
    #[column(unit = "lx", decimals = 0)]
    pub illuminance: f64,
    /// Sky factor
    /// Over the horizontal illuminance.
    #[column(unit = "fraction", decimals = 3)]
    pub sky_factor: f64,
}
