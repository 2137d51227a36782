//! The air through each gate.

use heatsheet_building::Side;
use heatsheet_plugin::prelude::*;

/// Air through gates
/// Driven by the difference in temperature alone, without wind.
#[derive(Table)]
#[table(key = "gate_results", rare, yields)]
pub struct GateResult {
    /// Room
    #[column(parent = "rooms")]
    pub room: String,
    /// Side
    pub side: Side,
    /// Gate
    pub construction: String,
    /// Width
    #[column(unit = "m", decimals = 2)]
    pub width: f64,
    /// Height
    #[column(unit = "m", decimals = 2)]
    pub height: f64,
    /// Count
    pub count: u32,
    /// Open in an hour
    #[column(unit = "min")]
    pub open_minutes: f64,
    /// Protection
    #[column(unit = "fraction", decimals = 2)]
    pub protection: f64,
    /// Flow while open
    /// Through one piece, without a curtain.
    #[column(unit = "m3/h", decimals = 0)]
    pub open_air: f64,
    /// Mean flow
    /// Through all pieces, over the hour.
    #[column(unit = "m3/h", decimals = 0, formula = "{count}*{open_air}*(1-{protection})*{open_minutes}/60")]
    pub mean_air: f64,
    /// Used
    /// No, if the room has its air through open doors typed.
    #[column(detail)]
    pub is_used: bool,
}
