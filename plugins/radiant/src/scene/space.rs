//! One room, with all that is needed to place panels in it and to map them.

use heatsheet_building::results::RoomLoad;
use heatsheet_building::shape::Plan;
use heatsheet_physics::roots::bisect;
use heatsheet_physics::view_factor::Vector;
use heatsheet_plugin::prelude::*;

use super::hall::Hall;
use super::openings::Opening;
use super::panel::Panel;
use super::roof::Roof;
use super::settings::Settings;
use super::spread::span;
use super::tables::RoomRow;
use super::zone::Zone;

/// A heated room that is a box.
pub struct Space<'a> {
    pub row: &'a Row<RoomRow>,
    pub load: &'a RoomLoad,
    /// What the panels answer for, in W: less than the design load beside other emitters, more if they heat another room.
    pub panel_load: f64,
    pub settings: Settings,
    pub plan: Plan,
    pub zone: Zone,
    pub roof: Roof<'a>,
    pub hall: Hall,
    /// These two are for the drawings alone.
    pub openings: Vec<Opening>,
    /// Where the north arrow points, in degrees clockwise from up.
    pub north_angle: f64,
}

impl Space<'_> {
    /// The room's length, width and height. Under a roof that is the mean, or on a floor plan that of the level part.
    pub fn box_size(&self) -> Vector {
        let [length, width] = self.plan.size();
        [length, width, self.load.height]
    }

    /// The design load without reheating, in W.
    pub fn steady_loss(&self) -> f64 {
        self.load.transmission_loss + self.load.ventilation_loss
    }

    /// The height at which its panels hang, or the ceiling's if they are on it.
    pub fn panel_level(&self) -> f64 {
        self.row.mounting_height.unwrap_or(self.load.height)
    }

    /// The highest level that a panel may reach.
    pub fn top(&self) -> f64 {
        self.row.top(self.load.height)
    }

    /// The least height to raise the overhead panels to for a ratio to fall to 1, if the ceiling allows it.
    pub fn curing_height(&self, panels: &[Panel<'_>], ratio: impl Fn(&[Panel<'_>]) -> f64) -> Option<f64> {
        /// m; cures are given in whole centimetres.
        const TOLERANCE: f64 = 0.004;
        let overhead = || panels.iter().filter(|panel| panel.is_overhead());
        let [lowest, _] = span(overhead().map(Panel::height));
        let under_ceiling = overhead().map(|panel| self.top() - panel.heater.depth - panel.face.reach()[2]);
        let under_slopes = overhead().map(|panel| panel.height() + self.roof.room_above(panel));
        let highest = under_ceiling.chain(under_slopes).fold(f64::INFINITY, f64::min);
        let excess = |height: f64| {
            let mut raised = panels.to_vec();
            for panel in raised.iter_mut().filter(|panel| panel.is_overhead()) {
                panel.face.centre[2] = panel.height().max(height);
            }
            ratio(&raised) - 1.0
        };
        if highest.is_finite() && highest - lowest > TOLERANCE {
            // The upper end of the last interval, which surely cures.
            bisect(excess, lowest, highest, TOLERANCE).map(|height| height + TOLERANCE / 2.0)
        } else {
            None
        }
    }
}
