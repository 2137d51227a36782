use heatsheet_plugin::prelude::*;

#[derive(Choice, Clone, Copy, PartialEq)]
pub enum SurfaceKind {
    /// external wall
    ExternalWall,
    /// roof
    Roof,
    /// floor
    Floor,
    /// partition
    Partition,
    /// other
    Other,
}

/// Room survey
/// One row for each survey.
#[derive(Table)]
#[table(key = "room_survey")]
pub struct Survey {
    /// Id
    #[column(key)]
    pub id: String,
    /// Reference station
    /// The one that the others are compared with.
    #[column(default = "centre")]
    pub reference_station: String,
    /// Reference height
    /// The one that the others are compared with.
    #[column(unit = "m", default = 0.6, min = 0, max = 5)]
    pub reference_height: f64,
    /// Air speed
    /// A typical value; only for the warnings.
    #[column(unit = "m/s", default = 0.1, min = 0, max = 2)]
    pub air_speed: f64,
    /// Lowest operative temperature
    #[column(unit = "degC", default = 20)]
    pub min_operative_temp: f64,
    /// Highest operative temperature
    #[column(unit = "degC", default = 24)]
    pub max_operative_temp: f64,
    /// Tolerated difference
    /// In mean air temperature between two points.
    #[column(unit = "K", default = 1, above = 0)]
    pub uniformity_tolerance: f64,
}

/// Room survey readings
/// One row for each station, height and time.
#[derive(Table)]
#[table(key = "room_survey_readings", workbook_only)]
pub struct Reading {
    /// Survey
    #[column(parent = "room_survey")]
    pub survey: String,
    /// Station
    /// Any name, such as centre or window.
    pub station: String,
    /// Height
    /// Usually 0.6 m for seated and 1.1 m for standing people.
    #[column(unit = "m", min = 0, max = 5)]
    pub height: f64,
    /// Time
    /// Since the start. Readings with equal times are paired.
    #[column(unit = "h")]
    pub time: f64,
    /// Air temperature
    #[column(unit = "degC", min = -10, max = 50)]
    pub air_temp: f64,
    /// Globe temperature
    #[column(unit = "degC", min = -10, max = 60, overridden_by = "operative_temp")]
    pub globe_temp: Option<f64>,
    /// Operative temperature
    /// If measured.
    #[column(unit = "degC", min = -10, max = 60)]
    pub operative_temp: Option<f64>,
    /// PMV
    /// If measured.
    #[column(min = -3, max = 3)]
    pub pmv: Option<f64>,
}

/// Room survey surfaces
/// Optional: the surfaces that enclose the room.
#[derive(Table)]
#[table(key = "room_survey_surfaces")]
pub struct Surface {
    /// Survey
    #[column(key, parent = "room_survey")]
    pub survey: String,
    /// Id
    #[column(key)]
    pub id: String,
    /// Kind
    #[column(overridden_by = "min_temp")]
    pub kind: SurfaceKind,
    /// Area
    #[column(unit = "m2", above = 0)]
    pub area: f64,
    /// Surface temperature
    /// At the centroid.
    #[column(unit = "degC", above = -273.15)]
    pub surface_temp: f64,
    /// Lowest allowed
    /// Blank: by kind.
    #[column(unit = "degC")]
    pub min_temp: Option<f64>,
}

/// Room survey weather and heating
/// Optional: what may drive the room's temperature.
#[derive(Table)]
#[table(key = "room_survey_drivers", workbook_only)]
pub struct Driver {
    /// Survey
    #[column(parent = "room_survey")]
    pub survey: String,
    /// Time
    #[column(unit = "h")]
    pub time: f64,
    /// Outdoor temperature
    #[column(unit = "degC")]
    pub outdoor_temp: Option<f64>,
    /// Water temperature drop
    /// Flow less return; it stands for the emitter's output.
    #[column(unit = "K")]
    pub water_temp_drop: Option<f64>,
}
