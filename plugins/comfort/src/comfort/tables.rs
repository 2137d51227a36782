use heatsheet_plugin::prelude::*;

#[derive(Choice, Clone, Copy, PartialEq)]
pub enum AsymmetryKind {
    /// warm ceiling
    WarmCeiling,
    /// cool wall
    CoolWall,
    /// cool ceiling
    CoolCeiling,
    /// warm wall
    WarmWall,
}

#[derive(Choice, Clone, Copy, PartialEq)]
pub enum TargetCategory {
    /// A
    #[choice(key = "A")]
    A,
    /// B
    #[choice(key = "B")]
    B,
    /// C
    #[choice(key = "C")]
    C,
}

/// Comfort
/// One row for each state of the air, the surroundings and the person.
#[derive(Table)]
#[table(key = "comfort")]
pub struct State {
    /// Id
    #[column(key)]
    pub id: String,
    /// Air temperature
    #[column(unit = "degC", min = -30, max = 50)]
    pub air_temp: f64,
    /// Mean radiant temperature
    /// Blank: that of the air.
    #[column(unit = "degC", min = -30, max = 100)]
    pub radiant_temp: Option<f64>,
    /// Air speed
    /// The mean in the room.
    #[column(unit = "m/s", default = 0.1, min = 0, max = 5)]
    pub air_speed: f64,
    /// Relative air speed
    /// Past the body, with its own movement; for PMV only. Blank: the air speed.
    #[column(unit = "m/s", min = 0, max = 5, folded)]
    pub relative_air_speed: Option<f64>,
    /// Relative humidity
    #[column(unit = "fraction", default = 0.5, min = 0, max = 1)]
    pub relative_humidity: f64,
    /// Metabolic rate
    /// Seated 1.0, office work 1.2, light work standing 1.6. One met is 58.15 W/m².
    #[column(unit = "met", default = 1.2, min = 0.5, max = 6)]
    pub metabolic_rate: f64,
    /// External work
    #[column(unit = "met", default = 0, min = 0, folded)]
    pub external_work: f64,
    /// Clothing
    /// Summer 0.5, winter indoors 1.0. One clo is 0.155 m² K/W.
    #[column(unit = "clo", default = 1, min = 0, max = 4)]
    pub clothing: f64,
    /// Turbulence intensity
    #[column(unit = "fraction", default = 0.4, min = 0, max = 1, folded)]
    pub turbulence: f64,
    /// Body mass
    #[column(unit = "kg", default = 75, min = 10, max = 250, folded)]
    pub body_mass: f64,
    /// Body height
    #[column(unit = "m", default = 1.75, min = 0.5, max = 2.5, folded)]
    pub body_height: f64,
    /// Radiant asymmetry
    /// The difference of the plane radiant temperatures on two opposite sides.
    #[column(unit = "K", min = 0)]
    pub asymmetry: Option<f64>,
    /// Cause of the asymmetry
    #[column(default = AsymmetryKind::WarmCeiling, needs = "asymmetry")]
    pub asymmetry_kind: AsymmetryKind,
    /// Floor temperature
    #[column(unit = "degC", min = -10, max = 50)]
    pub floor_temp: Option<f64>,
    /// Head-to-ankle difference
    /// How much warmer the air is at the head.
    #[column(unit = "K", min = 0)]
    pub head_ankle_difference: Option<f64>,
    /// Target category
    /// A is the strictest.
    #[column(default = TargetCategory::B)]
    pub target_category: TargetCategory,
}
