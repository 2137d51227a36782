//! From a layout's estimated fields to its true figures and its score. Both come from the same passes over a field.

use heatsheet_physics::field::{excess_squared, greatest, least, soft_minimum, weighted_sum};

use super::context::Search;
use super::estimate::{BODY, HEAD, Radiation};
use super::objective::Objective;
use super::trial::{Spot, Trial};
use super::work;
use crate::panel_sizing::rating::{Exposure, Gauge};

/// W/m². Keeps the ratios finite where no panel reaches, or where taking one away has left a rounding below 0.
const DARKEST: f32 = 1e-12;
/// A peak is most likely right below a panel, so an excess there counts as that of so many samples.
const WEIGHT_BELOW_A_PANEL: f64 = 2.0;
/// Of radiation that a move brings from the walls to the floor, about this share comes back from below.
const FLOOR_RESPONSE: f64 = 0.7;
/// Keeps the fitted field finite where other emitters leave the panels nothing to do.
const LEAST_DUTY: f64 = 1e-3;

/// A trial with the fields that it was judged by.
#[derive(Clone)]
pub struct Scored {
    pub trial: Trial,
    pub radiation: Radiation,
    /// Reads the field at the body. No move changes it.
    pub gauge: Gauge,
    /// Under the objective that it was last scored by; the lower is the better.
    pub score: f64,
}

impl Search<'_, '_> {
    /// The layout as it stands, with its estimated figures.
    pub fn estimate(&self, spots: Vec<Spot>) -> Trial {
        self.scored(spots).trial
    }

    /// Works out the fields from nothing, and the figures from them.
    pub fn scored(&self, spots: Vec<Spot>) -> Scored {
        let mut radiation = self.estimator.radiation(&spots);
        let power = spots.iter().map(|spot| self.power_of(spot.kind)).sum();
        let gauge = self.fit_to_balance(&spots, &mut radiation).unwrap_or(Gauge::estimate(self.space, power));
        let trial = Trial { spots, uniformity: 0.0, limit_ratio: 0.0 };
        let mut layout = Scored { trial, radiation, gauge, score: 0.0 };
        self.score(&mut layout, Objective::NONE);
        layout
    }

    /// Makes the field at the body read as the balance's asymmetry at each sample, if the search aims at that.
    ///
    /// The field then holds the room's cold and warm surfaces too. A move adds only what it changes at first strike,
    /// so the reading is true here and drifts as the panels go, until the next descent fits it again.
    fn fit_to_balance(&self, spots: &[Spot], radiation: &mut Radiation) -> Option<Gauge> {
        let balance = self.solve(&self.balance.as_ref()?.sampled, &self.panels(spots))?;
        let gauge = Gauge { duty: balance.duty.max(LEAST_DUTY), floor_return: FLOOR_RESPONSE };
        for (sample, view) in radiation.fields[BODY].iter_mut().zip(&balance.views) {
            *sample = gauge.peak_for(self.space, view.asymmetry, radiation.on_floor) as f32;
        }
        Some(gauge)
    }

    /// Sets the layout's figures and its score from its fields.
    pub fn score(&self, layout: &mut Scored, objective: Objective) {
        layout.score = self.judge_evenness(layout, objective) + self.judge_exposure(layout, objective);
    }

    /// Sets the layout's uniformity, and returns the score's term for unevenness. Needs only the field at the head.
    pub fn judge_evenness(&self, layout: &mut Scored, objective: Objective) -> f64 {
        let field = &layout.radiation.fields[HEAD];
        self.estimator.charge(work::of_unevenness(field.len()));
        let least = least(field).max(DARKEST);
        let mean = weighted_sum(field, &self.estimator.weights);
        layout.trial.uniformity = f64::from(least / mean);
        match objective.squarings {
            Some(squarings) => f64::from((mean / soft_minimum(field, least, squarings)).ln()),
            None => 0.0,
        }
    }

    /// Sets the layout's limit ratio, and returns the score's term for overexposure.
    pub fn judge_exposure(&self, layout: &mut Scored, objective: Objective) -> f64 {
        let (trial, Radiation { fields, on_floor }) = (&mut layout.trial, &layout.radiation);
        self.estimator.charge(work::of_overexposure(fields[HEAD].len()));
        let mut below = self.estimator.below(&trial.spots);
        if self.balance.is_some() {
            // The balance is judged on the grid alone, and is fitted only at the samples.
            below[BODY].clear();
        }
        let peaks = [HEAD, BODY].map(|level| f64::from(greatest(&fields[level]).max(greatest(&below[level]))));
        let asymmetry = layout.gauge.asymmetry(self.space, peaks[BODY], *on_floor);
        trial.limit_ratio = Exposure::new(self.space, peaks[HEAD], asymmetry, *on_floor).limit_ratio;
        if trial.limit_ratio <= objective.aim {
            return 0.0;
        }

        let limits = &self.space.settings;
        let at_body = layout.gauge.peak_for(self.space, objective.aim * limits.asymmetry_limit, *on_floor);
        let allowed = [objective.aim * limits.irradiance_limit, at_body];
        let mut excess = 0.0;
        for level in [HEAD, BODY] {
            if peaks[level] > allowed[level] {
                let on_samples = excess_squared(&fields[level], allowed[level] as f32);
                let below_panels = excess_squared(&below[level], allowed[level] as f32);
                excess += f64::from(on_samples) + WEIGHT_BELOW_A_PANEL * f64::from(below_panels);
            }
        }
        objective.penalty * excess
    }
}
