use heatsheet_plugin::prelude::*;

/// Stirling machines
/// One row for each two-cylinder (alpha) heat pump or engine, or for each variant of its drive.
#[derive(Table)]
#[table(key = "stirling_cycle")]
pub struct Machine {
    /// Id
    #[column(key)]
    pub id: String,
    /// Expansion temperature
    /// Of the gas in the space that takes heat in: cold in a heat pump, hot in an engine.
    #[column(unit = "degC", above = -273.15)]
    pub expansion_temp: f64,
    /// Compression temperature
    /// Of the gas in the space that gives heat out.
    #[column(unit = "degC", above = -273.15)]
    pub compression_temp: f64,
    /// Swept volume
    /// Of the expansion piston. One litre is 0.001 m³.
    #[column(unit = "m3", above = 0, usual_max = 0.2)]
    pub swept_volume: f64,
    /// Mean pressure
    /// Absolute, averaged over a turn of the shaft. 1 bar is 100 000 Pa.
    #[column(unit = "Pa", above = 0, usual_min = 1e4)]
    pub mean_pressure: f64,
    /// Speed
    /// Turns of the shaft in a second: 25 is 1500 rpm.
    #[column(unit = "1/s", above = 0, usual_max = 200)]
    pub speed: f64,
    /// Swept volume ratio
    /// The compression piston's over the expansion piston's.
    #[column(default = 1, min = 0.1, max = 10)]
    pub swept_volume_ratio: f64,
    /// Dead volume ratio
    /// The volume of the exchangers and the regenerator over the swept volume.
    #[column(default = 1, min = 0.01, max = 10)]
    pub dead_volume_ratio: f64,
    /// Phase angle
    /// By which the compression side lags.
    #[column(unit = "deg", default = 90, min = 10, max = 170)]
    pub phase_angle: f64,
    /// Expansion rod ratio
    /// Rod length over crank radius, often 3 to 5. Blank: harmonic motion.
    #[column(above = 1)]
    pub expansion_rod_ratio: Option<f64>,
    /// Compression rod ratio
    /// Rod length over crank radius, often 3 to 5. Blank: harmonic motion.
    #[column(above = 1)]
    pub compression_rod_ratio: Option<f64>,
    /// Expansion gear eccentricity
    /// Of a pair of elliptical gears before that crank; 0 for none.
    #[column(default = 0, min = 0, max = 0.5, folded)]
    pub expansion_gear_eccentricity: f64,
    /// Compression gear eccentricity
    /// Of a pair of elliptical gears before that crank; 0 for none.
    #[column(default = 0, min = 0, max = 0.5, folded)]
    pub compression_gear_eccentricity: f64,
    /// Expansion crank offset
    /// The angle of the crank on its gear.
    #[column(unit = "deg", default = 0, min = -180, max = 180, folded)]
    pub expansion_crank_offset: f64,
    /// Compression crank offset
    /// The angle of the crank on its gear.
    #[column(unit = "deg", default = 0, min = -180, max = 180, folded)]
    pub compression_crank_offset: f64,
}

#[derive(Choice, Clone, Copy)]
pub enum StirlingMode {
    /// heat pump
    HeatPump,
    /// engine
    Engine,
}

/// Stirling cycle results
#[derive(Table)]
#[table(key = "stirling_cycle_results")]
pub struct MachineResult {
    /// Machine
    #[column(key, parent = "stirling_cycle")]
    pub id: String,
    /// Works as
    pub mode: StirlingMode,
    /// Heat absorbed
    #[column(unit = "W", decimals = 0)]
    pub heat_absorbed: f64,
    /// Heat rejected
    #[column(unit = "W", decimals = 0)]
    pub heat_rejected: f64,
    /// Shaft power
    /// Taken by a heat pump, given by an engine.
    #[column(unit = "W", decimals = 0, formula = "ABS({heat_rejected}-{heat_absorbed})")]
    pub shaft_power: f64,
    /// Heating COP, upper bound
    #[column(decimals = 2, formula = "{heat_rejected}/{shaft_power}")]
    pub heating_cop: Option<f64>,
    /// Efficiency, upper bound
    #[column(unit = "fraction", decimals = 3, formula = "{shaft_power}/{heat_absorbed}")]
    pub efficiency: Option<f64>,
    /// Highest pressure
    #[column(unit = "Pa", decimals = 0)]
    pub max_pressure: f64,
    /// Lowest pressure
    #[column(unit = "Pa", decimals = 0)]
    pub min_pressure: f64,
    /// Work parameter
    /// Work for each unit of swept volume and of peak pressure.
    #[column(decimals = 4)]
    pub work_parameter: f64,
    /// Ratio to harmonic drive
    /// Of the work parameter; the harmonic drive is Schmidt's cycle.
    #[column(decimals = 3)]
    pub ratio_to_schmidt: f64,
}

/// Stirling cycle by angle
#[derive(Table)]
#[table(key = "stirling_cycle_series", workbook_only)]
pub struct CyclePoint {
    /// Machine
    #[column(key, parent = "stirling_cycle")]
    pub id: String,
    /// Shaft angle
    #[column(key, unit = "deg", decimals = 0)]
    pub shaft_angle: f64,
    /// Expansion volume
    #[column(unit = "m3", decimals = 7)]
    pub expansion_volume: f64,
    /// Compression volume
    #[column(unit = "m3", decimals = 7)]
    pub compression_volume: f64,
    /// Pressure
    #[column(unit = "Pa", decimals = 0)]
    pub pressure: f64,
}
