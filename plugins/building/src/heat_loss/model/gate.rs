//! A door to outside that stands open for part of each hour.

use heatsheet_building::Side;
use heatsheet_plugin::prelude::*;

/// Surfaces
#[derive(Table)]
#[table(key = "surfaces")]
pub struct GateCells {
    /// Gate open in an hour
    /// For a gate or door to outside: the minutes that each stands open in a busy hour of the design day. Count half of the time that it takes to open and to close.
    #[column(unit = "min", min = 0, max = 60, overridden_by = "rooms.opening_air", folded, yields)]
    pub gate_open_minutes: Option<f64>,
    /// Gate protection
    /// The share of the flow through the open gate that a curtain stops: an air curtain 0.5 to 0.8, closed strips about 0.9.
    #[column(
        unit = "fraction",
        default = 0,
        min = 0,
        max = 0.95,
        needs = "gate_open_minutes",
        overridden_by = "rooms.opening_air",
        folded,
        yields
    )]
    pub gate_protection: f64,
}

pub struct Gate<'a> {
    pub cells: &'a Row<GateCells>,
    pub side: Side,
    /// Of one piece, m.
    pub width: f64,
    pub height: f64,
    /// That each piece stands open in an hour.
    pub minutes: f64,
    /// Through one piece while it is open and has no curtain, m3/h.
    pub open_air: f64,
    /// Through all pieces, over the hour, m3/h.
    pub mean_air: f64,
}

impl GateCells {
    pub fn is_gate(&self) -> bool {
        self.gate_open_minutes.is_some()
    }
}

impl Gate<'_> {
    /// The cell that makes it a gate.
    pub fn place(&self) -> Place {
        self.cells.at(GateCells::GATE_OPEN_MINUTES)
    }
}
