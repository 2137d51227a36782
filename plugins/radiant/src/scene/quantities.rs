//! Figures as messages print them.

use heatsheet_plugin::Text;

pub fn metres(length: f64) -> Text {
    Text::rounded(length, "m", 2)
}

/// A height to mount at or above: rounding it down would undo the cure.
pub fn metres_at_least(height: f64) -> Text {
    metres((height * 100.0 - 1e-6).ceil() / 100.0)
}

pub fn square_metres(area: f64) -> Text {
    Text::rounded(area, "m2", 2)
}

pub fn watts(power: f64) -> Text {
    Text::rounded(power, "W", 0)
}

pub fn degrees(temp: f64) -> Text {
    Text::rounded(temp, "degC", 1)
}

pub fn flux(irradiance: f64) -> Text {
    Text::rounded(irradiance, "W/m2", 0)
}
