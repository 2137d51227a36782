//! The ways in which a room's pipes may be laid.

use super::floor::Floor;
use super::system::Rating;
use crate::excess::flow_temp_for;

/// One spacing, with the edge zone that lies in the same loops.
#[derive(Clone, Copy)]
pub struct Layout {
    pub main: Rating,
    pub edge: Option<Rating>,
    /// The whole floor's output for each kelvin of excess temperature, W/K.
    pub conductance: f64,
    /// The excess temperature at which either part reaches its surface limit, K.
    pub limit_excess: f64,
    /// In the room, without the tails, m.
    pub pipe_length: f64,
}

/// From the closest spacing to the widest.
pub fn of(floor: &Floor<'_>) -> Vec<Layout> {
    let allowed = floor.system().spacings.iter().copied();
    let spacings: Vec<f64> = match floor.taken.typed(|row| row.spacing) {
        Some(typed) => vec![typed],
        // Bare feet feel the stripes between pipes that lie far apart.
        None if floor.taken.room.is_bathroom() => allowed.take(1).collect(),
        None => allowed.collect(),
    };
    spacings.into_iter().filter_map(|spacing| Layout::new(floor, spacing)).collect()
}

impl Layout {
    /// None if the system has no outputs for that spacing.
    pub fn new(floor: &Floor<'_>, spacing: f64) -> Option<Self> {
        let (taken, system) = (floor.taken, floor.system());
        let (covering, edge_area) = (taken.covering_resistance, taken.edge_area());
        let main = system.rating(spacing, covering, floor.surface_limit() - floor.temp)?;
        let mut layout = Self { main, edge: None, conductance: 0.0, limit_excess: f64::INFINITY, pipe_length: 0.0 };
        layout.lay(main, floor.area - edge_area);
        if edge_area > 0.0 {
            let spacing = taken.typed(|row| row.edge_spacing).unwrap_or(spacing.min(*system.spacings.first()?));
            let edge = system.rating(spacing, covering, taken.edge_limit(floor.temp) - floor.temp)?;
            layout.lay(edge, edge_area);
            layout.edge = Some(edge);
        }
        Some(layout)
    }

    fn lay(&mut self, part: Rating, area: f64) {
        self.conductance += part.k_h * area;
        self.limit_excess = self.limit_excess.min(part.limit_flux / part.k_h);
        self.pipe_length += 1000.0 * area / part.spacing;
    }

    /// The most that it may give with water of this excess temperature, W.
    pub fn max_output(&self, excess: f64) -> f64 {
        self.conductance * excess.min(self.limit_excess)
    }

    /// What it gives at its surface limit, W.
    pub fn limit_output(&self) -> f64 {
        self.conductance * self.limit_excess
    }

    /// At which it gives the load, or else reaches its surface limit, degC.
    pub fn min_flow_temp(&self, floor: &Floor<'_>, spread: f64) -> f64 {
        flow_temp_for((floor.load / self.conductance).min(self.limit_excess), spread, floor.temp)
    }
}
