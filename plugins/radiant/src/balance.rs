//! The steady heat balance of a room under panels, whose thermostat holds the mean operative temperature.
//!
//! `panel-sizing` judges its layouts by it and `room-comfort` maps it, so the two give one asymmetry.

mod enclosure;
mod fabric;
mod solver;
mod views;

use heatsheet_plugin::prelude::*;

use crate::scene::{Panel, Space, span};
pub use enclosure::Enclosure;
pub use fabric::{Fabric, NoBalance, USUAL_AIR_SPEED, USUAL_EMISSIVITY};
pub use solver::Balance;
use solver::{Heating, Solver, Surroundings};
pub use views::View;
use views::Viewpoints;

/// All of a room's balance that does not depend on its panels.
pub struct RoomModel<'a> {
    pub space: &'a Space<'a>,
    pub enclosure: Enclosure<'a>,
    surroundings: Surroundings,
    viewpoints: Viewpoints,
}

impl<'a> RoomModel<'a> {
    /// The same room, judged at other points than those of its zone's grid.
    pub fn seen_from(&self, points: &[Point]) -> Self {
        Self { enclosure: self.enclosure.clone(), viewpoints: Viewpoints::new(self.space, points), ..*self }
    }

    /// How many points it is judged at.
    pub fn point_count(&self) -> usize {
        self.viewpoints.count()
    }

    /// `None` if it has no solution.
    pub fn balance(&self, panels: &[Panel<'_>]) -> Option<Balance> {
        self.under(panels).solve(self.space.panel_load)
    }

    /// The room with these panels in it, to be solved for any load on them.
    pub fn under(&self, panels: &[Panel<'_>]) -> Solver<'_> {
        let heating = Heating {
            power: panels.iter().map(|panel| panel.heater.power).sum(),
            radiant_output: panels.iter().map(|panel| panel.heater.radiant_output()).sum(),
            on_sides: self.enclosure.direct_irradiances(panels),
            on_people: self.viewpoints.direct_irradiances(panels),
        };
        Solver::new(self.space, &self.enclosure, &self.viewpoints, self.surroundings, heating)
    }
}

impl Balance {
    /// From above, at the worst point, in K. Under a cold ceiling it may be negative.
    pub fn max_asymmetry(&self) -> f64 {
        span(self.views.iter().map(|view| view.asymmetry))[1]
    }
}
