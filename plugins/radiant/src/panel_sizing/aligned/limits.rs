//! How near a grid comes to the limits, with no more work than the answer needs.

use heatsheet_physics::view_factor::UP;
use heatsheet_plugin::prelude::*;

use crate::balance::RoomModel;
use crate::panel_sizing::verdict::Judge;
use crate::scene::{Panel, Space, Zone, find_peak, peak_at_least};

/// A first look at the balance takes about so many points of the map.
const MOST_POINTS: usize = 150;
/// A grid that the first look puts above this ratio fails the whole map too.
const SURE_FAILURE: f64 = 1.01;

pub struct Limits<'s> {
    judge: &'s Judge<'s>,
    /// Only for a room whose map has many points.
    first_look: Option<RoomModel<'s>>,
}

impl<'s> Limits<'s> {
    pub fn new(judge: &'s Judge<'s>) -> Self {
        let model = judge.model.as_ref().filter(|model| model.point_count() > 2 * MOST_POINTS);
        let points = thinned(&judge.space.zone);
        Self { judge, first_look: model.filter(|_| !points.is_empty()).map(|model| model.seen_from(&points)) }
    }

    pub fn space(&self) -> &'s Space<'s> {
        self.judge.space
    }

    /// The irradiance or the asymmetry over its limit, whichever is greater. It is exact if it is at most 1.
    pub fn ratio(&self, panels: &[Panel<'_>]) -> f64 {
        let Space { settings, zone, .. } = self.space();
        let below_panels = peak_at_least(panels, zone, settings.head_height) / settings.irradiance_limit;
        if let Some(model) = &self.first_look {
            let asymmetry = model.balance(panels).map_or(f64::INFINITY, |balance| balance.max_asymmetry());
            let ratio = below_panels.max(asymmetry / settings.asymmetry_limit);
            if below_panels > 1.0 || ratio > SURE_FAILURE {
                return ratio;
            }
        }
        let ratio = below_panels.max(self.judge.asymmetry(panels).counted() / settings.asymmetry_limit);
        if ratio > 1.0 {
            return ratio;
        }
        ratio.max(find_peak(panels, zone, settings.head_height, UP).value / settings.irradiance_limit)
    }
}

/// Every so many points each way, centred on the zone.
fn thinned(zone: &Zone) -> Vec<Point> {
    let stride = (zone.points.len() as f64 / MOST_POINTS as f64).sqrt().ceil() as usize;
    let is_kept = |cell: &[usize; 2]| (0..2).all(|axis| cell[axis] % stride == (zone.counts[axis] - 1) % stride / 2);
    zone.points.iter().zip(&zone.cells).filter(|(_, cell)| is_kept(cell)).map(|(&point, _)| point).collect()
}
