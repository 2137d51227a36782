//! The last stage: a few moves judged on the whole grid. The estimate can miss the darkest point between few panels.

use heatsheet_physics::view_factor::UP;

use super::context::Search;
use super::moves::Freedom;
use super::trial::{Finalist, Spot};
use crate::panel_sizing::rating::{Exposure, Rated};
use crate::scene::{irradiance_at, uniformity};

/// Of panels times grid points. Among more panels the field is smooth enough for the estimate.
const MOST_EXCHANGES: usize = 3000;
/// m. The descent has found the rough places, so these are short.
const STEPS: [f64; 3] = [0.12, 0.05, 0.02];
/// Of one move that goes on helping. This stage counts no work, so only this bounds it.
const MOST_REPEATS: usize = 4;
/// A move must raise the uniformity by this factor, since each that does costs a search for the exact peaks.
const LEAST_GAIN: f64 = 1.003;

impl<'a> Search<'_, 'a> {
    /// No less even and no less tidy, with the same limit step or a lower one.
    pub fn polished(&self, layout: Rated<'a>) -> Rated<'a> {
        let start = self.spots_of(&layout.panels);
        if start.len() * self.space.zone.points.len() > MOST_EXCHANGES {
            return layout;
        }
        let (groups, measures) = (self.groups(&start, Freedom::Rows), self.measures(&start));
        let mut maps: Vec<Vec<f64>> = start.iter().map(|spot| self.map_of(spot)).collect();
        let mut best = Finalist { spots: start.clone(), exposure: layout.exposure, uniformity: layout.uniformity };
        for (step, group) in STEPS.into_iter().flat_map(|step| groups.iter().map(move |group| (step, group))) {
            for &shift in group.shifts.iter().filter(|shift| step == STEPS[0] || !shift.is_leap()) {
                for _ in 0..MOST_REPEATS {
                    let mut spots = best.spots.clone();
                    if !self.apply(&mut spots, group, shift, step) || self.measures(&spots) > measures {
                        break;
                    }
                    let Some(better) = self.if_better(spots, &best, &maps) else { break };
                    (best, maps) = better;
                }
            }
        }
        if best.spots == start { layout } else { self.rate(&best) }
    }

    /// The layout and the map of each of its panels, if it beats `best`, whose panels have `maps`.
    fn if_better(&self, spots: Vec<Spot>, best: &Finalist, maps: &[Vec<f64>]) -> Option<(Finalist, Vec<Vec<f64>>)> {
        let mut maps = maps.to_vec();
        for (index, spot) in spots.iter().enumerate() {
            if *spot != best.spots[index] {
                maps[index] = self.map_of(spot);
            }
        }
        let points = 0..self.space.zone.points.len();
        let total: Vec<f64> = points.map(|point| maps.iter().map(|map| map[point]).sum()).collect();
        let uniformity = uniformity(&total);
        if uniformity <= LEAST_GAIN * best.uniformity {
            return None;
        }
        let panels = self.panels(&spots);
        let limit_step = best.exposure.limit_step();
        // The quick bound spares many a search for the peaks.
        if Exposure::at_least(self.space, &panels).limit_step() > limit_step {
            return None;
        }
        let exposure = Exposure::of(self.space, &panels);
        (exposure.limit_step() <= limit_step).then_some((Finalist { spots, exposure, uniformity }, maps))
    }

    /// What one panel gives at head height.
    fn map_of(&self, spot: &Spot) -> Vec<f64> {
        let (panel, head) = (self.panels(&[*spot]), self.space.settings.head_height);
        self.space.zone.points.iter().map(|&[x, y]| irradiance_at(&panel, [x, y, head], UP)).collect()
    }
}
