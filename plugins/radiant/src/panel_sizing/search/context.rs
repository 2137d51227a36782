//! What all stages of one room's search share. Each stage adds its own methods to [`Search`].

use std::cell::Cell;

use super::estimate::Estimator;
use super::trial::{Finalist, Spot, Trial};
use super::work;
use crate::balance::{Balance, RoomModel};
use crate::panel_sizing::catalogue::Candidate;
use crate::panel_sizing::rating::{Exposure, Rated};
use crate::scene::{Panel, Space};

pub struct Search<'s, 'a> {
    pub space: &'s Space<'s>,
    pub candidates: &'s [Candidate<'a>],
    pub estimator: Estimator<'s>,
    /// `None` while the search goes by the estimate of the asymmetry.
    pub balance: Option<Balances<'s>>,
    /// The count of work at which the present stage ends.
    pub stage_end: Cell<u64>,
}

/// The room's heat balance, twice over.
pub struct Balances<'s> {
    /// On the whole grid: it gives the verdict.
    pub exact: &'s RoomModel<'s>,
    /// At the estimator's samples: it guides the trials.
    pub sampled: RoomModel<'s>,
}

impl<'s, 'a> Search<'s, 'a> {
    /// With a `model`, every asymmetry and limit ratio in the search is the balance's.
    pub fn new(space: &'s Space<'s>, candidates: &'s [Candidate<'a>], model: Option<&'s RoomModel<'s>>) -> Self {
        let estimator = Estimator::new(space, candidates);
        let balance = model.map(|exact| Balances { exact, sampled: exact.seen_from(&estimator.points) });
        Self { space, candidates, estimator, balance, stage_end: Cell::new(0) }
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
        let panels = self.panels(&trial.spots);
        let mut exposure = Exposure::of(self.space, &panels);
        if let Some(balance) = &self.balance {
            // A layout whose balance has no solution passes nothing.
            let asymmetry = self.solve(balance.exact, &panels).map_or(f64::INFINITY, |solved| solved.max_asymmetry());
            exposure = exposure.with_asymmetry(self.space, asymmetry);
        }
        Finalist { spots: trial.spots, exposure, uniformity: trial.uniformity }
    }

    pub fn solve(&self, model: &RoomModel<'_>, panels: &[Panel<'_>]) -> Option<Balance> {
        self.estimator.charge(work::of_balance(panels.len(), model.point_count()));
        model.balance(panels)
    }

    /// Works out the exact uniformity too, and numbers the panels row by row from the south-west.
    pub fn rate(&self, finalist: &Finalist) -> Rated<'a> {
        let mut spots = finalist.spots.clone();
        spots.sort_by(|a, b| a.centre[1].total_cmp(&b.centre[1]).then(a.centre[0].total_cmp(&b.centre[0])));
        let cost = spots.iter().map(|spot| self.candidates[spot.kind].offer.cost).sum();
        Rated::new(self.space, self.panels(&spots), finalist.exposure, cost)
    }

    pub fn power_of(&self, kind: usize) -> f64 {
        self.candidates[kind].offer.heater.power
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
