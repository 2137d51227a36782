//! The power that a workplace needs, at any air speed.

use heatsheet_physics::interpolate::linear;
use heatsheet_plugin::prelude::*;

use super::tables::{SpotMounting, Workplace};

/// m/s; slower air needs no allowance.
pub const STILL_AIR: f64 = 0.2;
/// Where the source's figures end, in m/s and in m.
pub const FASTEST_AIR: f64 = 1.0;
pub const FARTHEST: f64 = 12.0;

/// K of operative temperature for each W/m².
const WARMING: f64 = 0.0716;
/// W/(m² K).
const RULE_OF_THUMB: f64 = 25.0;

pub struct Demand {
    pub area: f64,
    pub distance_factor: f64,
    /// The target less the air temperature.
    shortfall: f64,
    efficiency: f64,
    /// The share of the radiation that strikes the area and is absorbed.
    useful_share: f64,
}

impl Demand {
    pub fn of(place: &Row<Workplace>, out: &mut Output) -> Self {
        let (usual_efficiency, radiant_effect) = match place.mounting {
            SpotMounting::Tilted => (0.65, 0.7),
            SpotMounting::Horizontal => (0.75, 0.4),
        };
        let source = Source::LookedUp(text!("spot-heating.by-mounting"));
        let with_margins = |size: f64, open_edges: u32| size + f64::from(open_edges) * place.margin;
        Self {
            area: with_margins(place.length, place.open_ends) * with_margins(place.width, place.open_sides),
            distance_factor: distance_factor(place.distance),
            shortfall: place.target_temp - place.air_temp,
            efficiency: out.assume(
                place.at(Workplace::RADIANT_EFFICIENCY),
                place.radiant_efficiency,
                usual_efficiency,
                source,
            ),
            useful_share: radiant_effect * place.absorptance,
        }
    }

    pub fn intensity(&self, air_speed: f64) -> f64 {
        self.gap(air_speed) / WARMING
    }

    pub fn power(&self, air_speed: f64) -> f64 {
        self.intensity(air_speed) * self.area * self.distance_factor / (self.efficiency * self.useful_share)
    }

    pub fn rule_of_thumb(&self, air_speed: f64) -> f64 {
        RULE_OF_THUMB * self.gap(air_speed) * self.area * self.distance_factor / self.efficiency
    }

    fn gap(&self, air_speed: f64) -> f64 {
        // Rounding alone must not call for two heaters.
        let gap = self.shortfall + draught_correction(air_speed);
        if gap > 1e-9 { gap } else { 0.0 }
    }
}

/// K.
pub fn draught_correction(air_speed: f64) -> f64 {
    10.0 * (air_speed - STILL_AIR).max(0.0)
}

/// The rise of operative temperature that an irradiance gives, K.
pub fn warming(intensity: f64) -> f64 {
    WARMING * intensity
}

/// Allows for dust in the beam. Beyond the source's table its last slope goes on.
fn distance_factor(distance: f64) -> f64 {
    linear(&[6.0, 7.5, 9.0, FARTHEST], &[1.0, 1.1, 1.2, 1.35], distance) + 0.05 * (distance - FARTHEST).max(0.0)
}
