use heatsheet_physics::view_factor::{DOWN, EAST, NORTH, SOUTH, UP, Vector, WEST};
use heatsheet_plugin::prelude::*;

#[derive(Choice, Clone, Copy, Debug, PartialEq)]
pub enum Facing {
    /// up
    Up,
    /// down
    Down,
    /// north
    North,
    /// east
    East,
    /// south
    South,
    /// west
    West,
}

impl Facing {
    pub fn normal(self) -> Vector {
        [UP, DOWN, NORTH, EAST, SOUTH, WEST][self as usize]
    }
}

/// Irradiance points
/// Optional: places of special interest in rooms with panels, such as a pillow, a pew or a shelf.
#[derive(Table)]
#[table(key = "irradiance_points")]
pub struct Receiver {
    /// Id
    #[column(key)]
    pub id: String,
    /// Room
    #[column(refers = "rooms")]
    pub room: String,
    /// From west wall
    #[column(unit = "m", min = 0)]
    pub x: f64,
    /// From south wall
    #[column(unit = "m", min = 0)]
    pub y: f64,
    /// Above floor
    /// Blank: head height.
    #[column(unit = "m", min = 0)]
    pub z: Option<f64>,
    /// Facing
    /// The way that the receiving surface looks.
    #[column(default = Facing::Up)]
    pub facing: Facing,
}

/// Irradiance by room
#[derive(Table)]
#[table(key = "irradiance_results")]
pub struct RoomResult {
    /// Room
    #[column(key, parent = "rooms")]
    pub id: String,
    /// Head height
    #[column(unit = "m", decimals = 2, detail)]
    pub head_height: f64,
    /// Peak
    #[column(unit = "W/m2", decimals = 0)]
    pub max_irradiance: f64,
    /// Peak from west wall
    #[column(unit = "m", decimals = 2, detail)]
    pub max_x: f64,
    /// Peak from south wall
    #[column(unit = "m", decimals = 2, detail)]
    pub max_y: f64,
    /// Mean
    #[column(unit = "W/m2", decimals = 0)]
    pub mean_irradiance: f64,
    /// Least
    #[column(unit = "W/m2", decimals = 0, detail)]
    pub min_irradiance: f64,
    /// Uniformity
    /// The least irradiance over the mean.
    #[column(unit = "fraction", decimals = 2)]
    pub uniformity: f64,
    /// Peak from the side
    #[column(unit = "W/m2", decimals = 0)]
    pub max_side_irradiance: f64,
    /// Limit
    #[column(unit = "W/m2", decimals = 0)]
    pub irradiance_limit: f64,
    /// Irradiance within limit
    #[column(weight = Comfort)]
    pub irradiance_ok: Check,
    /// Lowest mounting height
    /// By the irradiance alone; the asymmetry or the maker may ask for more.
    #[column(unit = "m", decimals = 2)]
    pub lowest_mounting_height: Option<f64>,
    /// Maker's least height
    /// Where none is typed, 3 m for all but low-temperature panels.
    #[column(unit = "m", decimals = 2)]
    pub makers_mounting_height: Option<f64>,
    /// Peak over the limit
    #[column(unit = "fraction", decimals = 2, formula = "{max_irradiance}/{irradiance_limit}", detail)]
    pub peak_ratio: f64,
}

/// Irradiance at points
#[derive(Table)]
#[table(key = "irradiance_point_results")]
pub struct PointResult {
    /// Point
    #[column(key, parent = "irradiance_points")]
    pub id: String,
    /// Room
    #[column(refers = "rooms")]
    pub room: String,
    /// From west wall
    #[column(unit = "m", decimals = 2)]
    pub x: f64,
    /// From south wall
    #[column(unit = "m", decimals = 2)]
    pub y: f64,
    /// Above floor
    #[column(unit = "m", decimals = 2)]
    pub z: f64,
    /// Facing
    pub facing: Facing,
    /// Irradiance
    #[column(unit = "W/m2", decimals = 0)]
    pub irradiance: f64,
}

/// Irradiance map
#[derive(Table)]
#[table(key = "irradiance_map", workbook_only)]
pub struct MapPoint {
    /// Room
    #[column(parent = "rooms")]
    pub room: String,
    /// From west wall
    #[column(unit = "m", decimals = 2)]
    pub x: f64,
    /// From south wall
    #[column(unit = "m", decimals = 2)]
    pub y: f64,
    /// Irradiance
    #[column(unit = "W/m2", decimals = 1)]
    pub irradiance: f64,
}
