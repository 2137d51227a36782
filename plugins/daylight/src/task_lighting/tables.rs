use heatsheet_plugin::prelude::*;

/// Task lighting
/// One row for each workplace.
#[derive(Table)]
#[table(key = "task_lighting")]
pub struct Workplace {
    /// Id
    #[column(key)]
    pub id: String,
    /// Task illuminance
    /// From local and general lighting together.
    #[column(unit = "lx", min = 1, max = 100000)]
    pub task_illuminance: f64,
    /// General illuminance
    /// From general lighting alone; it lights the background.
    #[column(unit = "lx", min = 1, max = 100000)]
    pub general_illuminance: f64,
    /// Surround illuminance
    /// Right around the task. Blank: the general illuminance.
    #[column(unit = "lx", min = 1, max = 100000)]
    pub surround_illuminance: Option<f64>,
    /// Task reflectance
    #[column(unit = "fraction", default = 0.5, min = 0.01, max = 1)]
    pub task_reflectance: f64,
    /// Surround reflectance
    #[column(unit = "fraction", default = 0.5, min = 0.01, max = 1)]
    pub surround_reflectance: f64,
    /// Background reflectance
    #[column(unit = "fraction", default = 0.5, min = 0.01, max = 1)]
    pub background_reflectance: f64,
    /// Eye height
    /// 1.2 m seated, about 1.6 m standing.
    #[column(unit = "m", default = 1.2, min = 0.5, max = 3)]
    pub eye_height: f64,
}

/// Luminaires in view
/// Optional: one row for each luminaire that is seen from a workplace.
#[derive(Table)]
#[table(key = "task_lighting_luminaires")]
pub struct Luminaire {
    /// Workplace
    #[column(key, parent = "task_lighting")]
    pub workplace: String,
    /// Id
    #[column(key)]
    pub id: String,
    /// Height
    /// Above the floor.
    #[column(unit = "m", min = 0, max = 50)]
    pub height: f64,
    /// Distance
    /// Horizontal, from the eye.
    #[column(unit = "m", min = 0, max = 500)]
    pub distance: f64,
    /// Luminance
    /// Of the brightest part that the worker sees; 0 if screened.
    #[column(unit = "cd/m2", min = 0)]
    pub luminance: f64,
    /// Bare local lamp
    /// A local luminaire whose lamp itself can be seen from here.
    #[column(default = false)]
    pub bare_local_lamp: bool,
}

/// Task lighting results
#[derive(Table)]
#[table(key = "task_lighting_results")]
pub struct Contrast {
    /// Workplace
    #[column(key, parent = "task_lighting")]
    pub id: String,
    /// Task luminance
    #[column(unit = "cd/m2", decimals = 1)]
    pub task_luminance: f64,
    /// Surround luminance
    #[column(unit = "cd/m2", decimals = 1, detail)]
    pub surround_luminance: f64,
    /// Background luminance
    #[column(unit = "cd/m2", decimals = 1, detail)]
    pub background_luminance: f64,
    /// Task over surround
    #[column(decimals = 2, formula = "{task_luminance}/{surround_luminance}")]
    pub surround_ratio: f64,
    /// Task over background
    #[column(decimals = 2, formula = "{task_luminance}/{background_luminance}")]
    pub background_ratio: f64,
    /// Least general illuminance
    #[column(unit = "lx", decimals = 0, detail)]
    pub min_general_illuminance: f64,
    /// General lighting needed
    /// For both its level and the background’s contrast.
    #[column(unit = "lx", decimals = 0)]
    pub required_general_illuminance: f64,
    /// Surround lighting needed
    #[column(unit = "lx", decimals = 0)]
    pub required_surround_illuminance: f64,
    /// Surround is bright enough
    #[column(weight = Comfort)]
    pub surround_ok: Check,
    /// Background is bright enough
    #[column(weight = Comfort)]
    pub background_ok: Check,
    /// General lighting is enough
    #[column(weight = Comfort)]
    pub general_ok: Check,
    /// No luminaire glares
    #[column(weight = Comfort)]
    pub glare_ok: Option<Check>,
}

/// Glare from luminaires
#[derive(Table)]
#[table(key = "task_lighting_glare")]
pub struct Glare {
    /// Workplace
    #[column(key, parent = "task_lighting")]
    pub workplace: String,
    /// Luminaire
    #[column(key)]
    pub id: String,
    /// Elevation
    /// Negative is below the eye.
    #[column(unit = "deg", decimals = 1)]
    pub elevation: f64,
    /// Height free of glare
    /// Above this, the luminaire does not glare.
    #[column(unit = "m", decimals = 2)]
    pub clear_height: Option<f64>,
    /// It does not glare
    #[column(weight = Comfort)]
    pub glare_ok: Check,
}
