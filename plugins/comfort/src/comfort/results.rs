use heatsheet_plugin::prelude::*;

#[derive(Choice, Clone, Copy, PartialEq)]
pub enum Sensation {
    /// cold
    Cold,
    /// cool
    Cool,
    /// slightly cool
    SlightlyCool,
    /// neutral
    Neutral,
    /// slightly warm
    SlightlyWarm,
    /// warm
    Warm,
    /// hot
    Hot,
}

#[derive(Choice, Clone, Copy, PartialEq)]
pub enum ReachedCategory {
    /// A
    #[choice(key = "A")]
    A,
    /// B
    #[choice(key = "B")]
    B,
    /// C
    #[choice(key = "C")]
    C,
    /// outside all categories
    None,
}

/// Comfort results
#[derive(Table)]
#[table(key = "comfort_results")]
pub struct StateResult {
    /// State
    #[column(key, parent = "comfort")]
    pub id: String,
    /// PMV
    /// From −3, cold, to +3, hot.
    #[column(decimals = 2)]
    pub pmv: f64,
    /// PPD
    /// The predicted percentage dissatisfied.
    #[column(unit = "%", decimals = 1)]
    pub ppd: f64,
    /// Sensation
    pub sensation: Sensation,
    /// Operative temperature
    #[column(unit = "degC", decimals = 1)]
    pub operative_temp: f64,
    /// Neutral temperature
    /// Of air and surfaces alike, at which PMV would be 0.
    #[column(unit = "degC", decimals = 1)]
    pub neutral_temp: f64,
    /// Clothing temperature
    #[column(unit = "degC", decimals = 1, detail)]
    pub clothing_temp: f64,
    /// Vapour pressure
    #[column(unit = "Pa", decimals = 0, detail)]
    pub vapour_pressure: f64,
    /// Heat production
    #[column(unit = "W/m2", decimals = 1, detail)]
    pub heat_production: f64,
    /// Radiation
    #[column(unit = "W/m2", decimals = 1, detail)]
    pub radiation_loss: f64,
    /// Convection
    #[column(unit = "W/m2", decimals = 1, detail)]
    pub convection_loss: f64,
    /// Diffusion through the skin
    #[column(unit = "W/m2", decimals = 1, detail)]
    pub diffusion_loss: f64,
    /// Sweating
    #[column(unit = "W/m2", decimals = 1, detail)]
    pub sweat_loss: f64,
    /// Breathing, latent
    #[column(unit = "W/m2", decimals = 1, detail)]
    pub latent_breath_loss: f64,
    /// Breathing, dry
    #[column(unit = "W/m2", decimals = 1, detail)]
    pub dry_breath_loss: f64,
    /// Thermal load
    #[column(
        unit = "W/m2",
        decimals = 1,
        detail,
        formula = "{heat_production}-SUM({radiation_loss},{convection_loss},{diffusion_loss},{sweat_loss},{latent_breath_loss},{dry_breath_loss})"
    )]
    pub thermal_load: f64,
    /// Body area
    #[column(unit = "m2", decimals = 2, detail)]
    pub body_area: f64,
    /// Body heat
    #[column(unit = "W", decimals = 0, detail, formula = "{heat_production}*{body_area}")]
    pub body_heat: f64,
    /// Troubled by draught
    #[column(unit = "%", decimals = 1)]
    pub draught_rate: f64,
    /// Troubled by asymmetry
    #[column(unit = "%", decimals = 1)]
    pub asymmetry_pd: Option<f64>,
    /// Troubled by the floor
    #[column(unit = "%", decimals = 1)]
    pub floor_pd: Option<f64>,
    /// Troubled by stratification
    #[column(unit = "%", decimals = 1)]
    pub vertical_pd: Option<f64>,
    /// Category by PMV
    pub pmv_category: ReachedCategory,
    /// Category
    /// The worst by any criterion.
    pub category: ReachedCategory,
    /// Target category is met
    #[column(weight = Comfort)]
    pub category_ok: Check,
    /// Within the model's limits
    #[column(weight = Limit)]
    pub in_range: Check,
}
