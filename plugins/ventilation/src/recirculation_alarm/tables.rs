use heatsheet_plugin::prelude::*;

#[derive(Choice, Clone, Copy, PartialEq)]
pub enum Criterion {
    /// momentary concentration
    Instant,
    /// mean since the failure
    Average,
}

/// Recirculation alarm
/// One row for each room and pollutant.
#[derive(Table)]
#[table(key = "recirculation_alarm")]
pub struct Workshop {
    /// Id
    #[column(key)]
    pub id: String,
    /// Normal concentration
    /// At the workplace, before the failure.
    #[column(unit = "mg/m3", min = 0)]
    pub normal_concentration: f64,
    /// Concentration after failure
    /// The steady value if nobody acts.
    #[column(unit = "mg/m3", above = 0)]
    pub failure_concentration: f64,
    /// Exposure limit
    #[column(unit = "mg/m3", above = 0)]
    pub exposure_limit: f64,
    /// Safety factor
    /// The exposure limit over the action level.
    #[column(above = 1)]
    pub safety_factor: f64,
    /// Response time
    /// Sampling interval, analysis, alarm and switch-over together.
    #[column(unit = "h", min = 0)]
    pub response_time: f64,
    /// Time constant
    /// Blank: from the room’s volume and the outdoor air flow.
    #[column(unit = "h", above = 0)]
    pub time_constant: Option<f64>,
    /// Room volume
    #[column(unit = "m3", above = 0, overridden_by = "time_constant")]
    pub room_volume: Option<f64>,
    /// Outdoor air flow
    /// What still dilutes the room after the failure.
    #[column(unit = "m3/s", above = 0, usual_max = 100, overridden_by = "time_constant")]
    pub outdoor_air_flow: Option<f64>,
    /// Criterion
    /// What must stay below the action level.
    #[column(default = Criterion::Instant)]
    pub criterion: Criterion,
    /// Toxic
    /// Also yes for a gas that displaces oxygen.
    #[column(default = true)]
    pub toxic: bool,
    /// Least time for manual monitoring
    #[column(unit = "h", default = 3, above = 0, folded)]
    pub min_manual_time: f64,
}

/// Recirculation alarm results
#[derive(Table)]
#[table(key = "recirculation_alarm_results")]
pub struct Alarm {
    /// Case
    #[column(key, parent = "recirculation_alarm")]
    pub id: String,
    /// Time constant
    #[column(unit = "h", decimals = 2)]
    pub applied_time_constant: f64,
    /// Action level
    #[column(unit = "mg/m3")]
    pub action_level: f64,
    /// Peak concentration
    /// At the end of the response time.
    #[column(unit = "mg/m3")]
    pub peak_concentration: f64,
    /// Time to the action level
    /// Blank: never reached.
    #[column(unit = "h", decimals = 3)]
    pub critical_time: Option<f64>,
    /// Time to the exposure limit
    /// Blank: never reached.
    #[column(unit = "h", decimals = 3)]
    pub time_to_limit: Option<f64>,
    /// Response is fast enough
    #[column(weight = Safety)]
    pub response_ok: Check,
    /// Exposure limit is kept
    #[column(weight = Safety)]
    pub limit_ok: Check,
    /// Manual monitoring will do
    /// If not, monitoring should be automatic.
    pub manual_allowed: bool,
}
