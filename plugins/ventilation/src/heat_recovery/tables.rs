use heatsheet_plugin::prelude::*;

/// Heat recovery
/// One row for each exchanger and operating point.
#[derive(Table)]
#[table(key = "heat_recovery")]
pub struct Recuperator {
    /// Id
    #[column(key)]
    pub id: String,
    /// Outdoor air flow
    /// At the outdoor temperature.
    #[column(unit = "m3/s", above = 0, usual_max = 100)]
    pub outdoor_air_flow: f64,
    /// Extract air flow
    /// At the extract temperature.
    #[column(unit = "m3/s", above = 0, usual_max = 100)]
    pub extract_air_flow: f64,
    /// Outdoor temperature
    #[column(unit = "degC", min = -50)]
    pub outdoor_temp: f64,
    /// Extract temperature
    #[column(unit = "degC", min = 5, max = 80)]
    pub extract_temp: f64,
    /// Extract humidity
    /// Relative.
    #[column(unit = "fraction", min = 0.01, max = 1)]
    pub extract_humidity: f64,
    /// Modules abreast
    /// They share the extract flow.
    #[column(default = 1, min = 1)]
    pub modules_abreast: u32,
    /// Modules in series
    /// The extract air crosses them one after another.
    #[column(default = 1, min = 1)]
    pub modules_in_series: u32,
    /// Condensation factor
    /// The maker’s ratio of wet to dry effectiveness. Blank: calculated.
    #[column(min = 1, max = 1.5)]
    pub condensation_factor: Option<f64>,
    /// Rated conductance
    /// U·A of one dry module at the two rated flows.
    #[column(unit = "W/K", default = 710, above = 0, folded)]
    pub rated_conductance: f64,
    /// Rated tube flow
    /// Outdoor air through one module.
    #[column(unit = "m3/s", default = 0.3667, above = 0, folded)]
    pub rated_tube_flow: f64,
    /// Rated shell flow
    /// Extract air through one module.
    #[column(unit = "m3/s", default = 0.9333, above = 0, folded)]
    pub rated_shell_flow: f64,
    /// Rated tube pressure drop
    #[column(unit = "Pa", default = 290, min = 0, folded)]
    pub rated_tube_pressure_drop: f64,
    /// Rated shell pressure drop
    /// Of one module.
    #[column(unit = "Pa", default = 150, min = 0, folded)]
    pub rated_shell_pressure_drop: f64,
    /// Shell’s share of resistance
    /// The extract side’s part of the thermal resistance at the rated point.
    #[column(unit = "fraction", default = 0.35, min = 0.05, max = 0.95, folded)]
    pub shell_resistance_share: f64,
    /// Air pressure
    #[column(unit = "Pa", default = 101325, min = 70000, max = 110000, folded)]
    pub air_pressure: f64,
    /// Specific heat of air
    #[column(unit = "J/(kg K)", default = 1010, min = 990, max = 1100, folded)]
    pub specific_heat: f64,
}

/// Heat recovery results
#[derive(Table)]
#[table(key = "heat_recovery_results")]
pub struct Recovery {
    /// Exchanger
    #[column(key, parent = "heat_recovery")]
    pub id: String,
    /// Modules
    pub module_count: u32,
    /// Tube flow in a module
    #[column(unit = "m3/s", decimals = 3, detail)]
    pub tube_flow_per_module: f64,
    /// Shell flow in a module
    #[column(unit = "m3/s", decimals = 3, detail)]
    pub shell_flow_per_module: f64,
    /// Outdoor air’s capacity rate
    #[column(unit = "W/K", decimals = 0, detail)]
    pub outdoor_capacity_rate: f64,
    /// Extract air’s capacity rate
    #[column(unit = "W/K", decimals = 0, detail)]
    pub extract_capacity_rate: f64,
    /// Conductance U·A
    #[column(unit = "W/K", decimals = 0)]
    pub conductance: f64,
    /// Capacity ratio
    /// Extract over outdoor air.
    #[column(decimals = 3, detail, formula = "{extract_capacity_rate}/{outdoor_capacity_rate}")]
    pub capacity_ratio: f64,
    /// Transfer units
    /// Referred to the extract air.
    #[column(decimals = 3, detail, formula = "{conductance}/{extract_capacity_rate}")]
    pub transfer_units: f64,
    /// Dry effectiveness
    /// Referred to the outdoor air.
    #[column(unit = "fraction", decimals = 3)]
    pub dry_effectiveness: f64,
    /// Condensation factor
    #[column(decimals = 2)]
    pub applied_condensation_factor: f64,
    /// Effectiveness
    #[column(unit = "fraction", decimals = 3, formula = "MIN(1,{applied_condensation_factor}*{dry_effectiveness})")]
    pub effectiveness: f64,
    /// Supply temperature
    /// Of the outdoor air after the exchanger.
    #[column(unit = "degC", decimals = 1)]
    pub supply_temp: f64,
    /// Heat recovered
    #[column(unit = "W", decimals = 0)]
    pub recovered_heat: f64,
    /// Heat still needed
    /// To reach the extract temperature.
    #[column(unit = "W", decimals = 0)]
    pub remaining_heat: f64,
    /// Condensate
    #[column(unit = "kg/s", decimals = 5)]
    pub condensate_flow: f64,
    /// Coldest wall
    #[column(unit = "degC", decimals = 1)]
    pub min_wall_temp: f64,
    /// Frost limit
    /// The outdoor temperature at which ice starts to form. Blank: below −60 °C.
    #[column(unit = "degC", decimals = 1)]
    pub frost_limit_temp: Option<f64>,
    /// Outdoor air’s pressure drop
    #[column(unit = "Pa", decimals = 0)]
    pub tube_pressure_drop: f64,
    /// Extract air’s pressure drop
    #[column(unit = "Pa", decimals = 0)]
    pub shell_pressure_drop: f64,
    /// Free of frost
    #[column(weight = Safety)]
    pub frost_free: Check,
}
