use heatsheet_plugin::Table;

use crate::{Altitude, LimitLevel};

/// Project
#[derive(Table, Clone, Debug)]
#[table(key = "project", single)]
pub struct Site {
    /// Location
    /// A Czech district town, a British postcode, a Polish zone or a Ukrainian town: it fills the blank climate cells. Anywhere else, leave it blank and type the temperatures.
    #[column(suggests = "locations", overridden_by = "outdoor_temp, annual_mean_temp, season_mean_temp, season_days")]
    pub location: Option<String>,
    /// Outdoor design temperature
    /// With its minus sign, as −15. Blank: by location.
    #[column(unit = "degC", min = -60, max = 15)]
    pub outdoor_temp: Option<f64>,
    /// Annual mean temperature
    /// Outdoors; taken for the ground and for neighbours. Blank: by location, else the heating season's mean.
    #[column(unit = "degC", min = -20, max = 30)]
    pub annual_mean_temp: Option<f64>,
    /// Heating season's mean temperature
    /// Outdoors. Blank: by location.
    #[column(unit = "degC", min = -30, max = 20, folded)]
    pub season_mean_temp: Option<f64>,
    /// Heating season's length
    /// Blank: by location.
    #[column(unit = "day", min = 1, max = 366, folded)]
    pub season_days: Option<f64>,
    /// Altitude
    /// Of a British site, above sea level. Each 50 m take 0.3 K off the design temperature of its postcode. Not used elsewhere.
    #[column(unit = "m", overridden_by = "outdoor_temp", folded, yields)]
    pub altitude: Option<Altitude>,
}

/// Project
#[derive(Table, Clone, Debug)]
#[table(key = "project", single)]
pub struct Requirements {
    /// Level of U-value limits
    /// The Czech limits, after ČSN 73 0540-2:2011. With “none”, only limits that you type are checked. Outside Czechia they apply only if this cell is filled in.
    #[column(default = LimitLevel::Required, folded)]
    pub u_limit_level: LimitLevel,
    /// Prevailing indoor temperature
    /// Of most of the building; for the U-value limits and the mould check.
    #[column(unit = "degC", default = 20, min = 5, max = 35, folded)]
    pub prevailing_temp: f64,
    /// Design indoor humidity
    /// Relative; for the mould check.
    #[column(unit = "fraction", default = 0.5, min = 0.2, max = 0.7, folded)]
    pub design_humidity: f64,
}
