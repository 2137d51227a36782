//! What all stages of one room's search share. Each stage adds its own methods to [`Search`].

use std::cell::Cell;

use super::estimate::Estimator;
use super::trial::{Finalist, Spot, Trial};
use super::work;
use crate::panel_sizing::catalogue::Candidate;
use crate::panel_sizing::rating::{Exposure, Rated};
use crate::scene::{Panel, Space};

pub struct Search<'s, 'a> {
    pub space: &'s Space<'s>,
    pub candidates: &'s [Candidate<'a>],
    pub estimator: Estimator<'s>,
    /// The count of work at which the present stage ends.
    pub stage_end: Cell<u64>,
}

impl<'s, 'a> Search<'s, 'a> {
    pub fn new(space: &'s Space<'s>, candidates: &'s [Candidate<'a>]) -> Self {
        Self { space, candidates, estimator: Estimator::new(space, candidates), stage_end: Cell::new(0) }
    }

    /// Starts a stage that may do so much work.
    pub fn allow(&self, work: u64) {
        self.stage_end.set(self.estimator.work() + work);
    }

    /// False once the present stage has done its work.
    pub fn has_time(&self) -> bool {
        self.estimator.work() < self.stage_end.get()
    }

    /// The distance between so many panels, were they spread over the floor in squares.
    pub fn pitch(&self, panels: usize) -> f64 {
        (self.space.plan.area / panels as f64).sqrt()
    }

    /// Works out the trial's exact exposure.
    pub fn finalist(&self, trial: Trial) -> Finalist {
        self.estimator.charge(work::of_exact_peaks(trial.spots.len()));
        let exposure = Exposure::of(self.space, &self.panels(&trial.spots));
        Finalist { spots: trial.spots, exposure, uniformity: trial.uniformity }
    }

    /// Works out the exact uniformity too, and numbers the panels row by row from the south-west.
    pub fn rate(&self, finalist: &Finalist) -> Rated<'a> {
        let mut spots = finalist.spots.clone();
        spots.sort_by(|a, b| a.centre[1].total_cmp(&b.centre[1]).then(a.centre[0].total_cmp(&b.centre[0])));
        let cost = spots.iter().map(|spot| self.candidates[spot.kind].offer.cost).sum();
        Rated::new(self.space, self.panels(&spots), finalist.exposure, cost)
    }

    pub fn panels(&self, spots: &[Spot]) -> Vec<Panel<'a>> {
        spots.iter().map(|spot| self.candidates[spot.kind].panel(spot.centre, spot.axis)).collect()
    }

    pub fn spots_of(&self, panels: &[Panel<'_>]) -> Vec<Spot> {
        panels.iter().filter_map(|panel| self.spot_of(panel)).collect()
    }

    fn spot_of(&self, panel: &Panel<'_>) -> Option<Spot> {
        let kind = self.candidates.iter().position(|candidate| candidate.offer.heater.id == panel.heater.id)?;
        Some(Spot { kind, centre: panel.place(), axis: usize::from(panel.azimuth != 0.0) })
    }
}
