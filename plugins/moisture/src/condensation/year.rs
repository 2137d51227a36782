//! The water in a construction through twelve months.

use super::conditions::Month;
use super::profile::{Nodes, Profile};
use super::results::MonthResult;

const DAYS: [f64; 12] = [31.0, 28.0, 31.0, 30.0, 31.0, 30.0, 31.0, 31.0, 30.0, 31.0, 30.0, 31.0];
const SECONDS_A_DAY: f64 = 86_400.0;
/// A node with no more than this is dry, kg/m2.
const DRY: f64 = 1e-12;

/// Amounts are in kg/m2.
pub struct MonthEnd {
    pub month: Month,
    change: f64,
    pub condensate: f64,
}

impl MonthEnd {
    pub fn result(&self, check: &str) -> MonthResult {
        MonthResult {
            id: check.to_owned(),
            month: self.month.number,
            outdoor_temp: self.month.mean_temp,
            outdoor_humidity: self.month.humidity,
            indoor_temp: self.month.air.indoor_temp,
            indoor_humidity: self.month.air.indoor_humidity(),
            change: self.change,
            condensate: self.condensate,
        }
    }
}

pub struct Year {
    /// In the order run.
    pub months: Vec<MonthEnd>,
    pub node_peaks: Vec<f64>,
    ever_condenses: bool,
}

impl Year {
    /// `calendar` runs from January to December. None if a month does not come to an end.
    pub fn run(nodes: &Nodes, calendar: &[Month]) -> Option<Self> {
        let mut profiles: Vec<Profile<'_>> = calendar.iter().map(|month| Profile::dry(nodes, month.air)).collect();
        let condenses: Vec<bool> = profiles.iter().map(Profile::condenses).collect();
        let warmest =
            (1..12).fold(0, |best, at| if calendar[at].mean_temp > calendar[best].mean_temp { at } else { best });
        let round_from = |first: usize| (first..first + 12).map(|at| at % 12);
        let start = round_from(warmest + 1).find(|&at| condenses[at] && !condenses[(at + 11) % 12]);

        let mut water = vec![0.0; nodes.all.len()];
        let mut year =
            Self { months: Vec::new(), node_peaks: water.clone(), ever_condenses: condenses.contains(&true) };
        for at in round_from(start.unwrap_or(warmest + 1)) {
            pass(DAYS[at] * SECONDS_A_DAY, &mut profiles[at], &mut water)?;
            let condensate = water.iter().sum();
            year.months.push(MonthEnd { month: calendar[at], change: condensate - year.remaining(), condensate });
            for (peak, &now) in year.node_peaks.iter_mut().zip(&water) {
                *peak = peak.max(now);
            }
        }
        Some(year)
    }

    pub fn start_month(&self) -> Option<u32> {
        self.months.first().filter(|_| self.ever_condenses).map(|end| end.month.number)
    }

    /// The most water at a month's end, and the first month to reach it.
    pub fn peak(&self) -> (f64, Option<u32>) {
        let wettest = self.months.iter().min_by(|a, b| b.condensate.total_cmp(&a.condensate));
        wettest.filter(|_| self.ever_condenses).map_or((0.0, None), |end| (end.condensate, Some(end.month.number)))
    }

    pub fn remaining(&self) -> f64 {
        self.months.last().map_or(0.0, |end| end.condensate)
    }
}

/// Lets so many seconds pass. The string is drawn anew whenever a node dries, as its neighbours then dry faster.
fn pass(mut left: f64, profile: &mut Profile<'_>, water: &mut [f64]) -> Option<()> {
    for _ in 0..=4 * water.len() {
        profile.draw_string(|node| water[node] > 0.0);
        let drying = profile.rates().filter(|&(_, rate)| rate < 0.0);
        let step = drying.map(|(node, rate)| water[node] / -rate).fold(left, f64::min);
        for (node, rate) in profile.rates() {
            let amount = water[node] + rate * step;
            water[node] = if amount <= DRY { 0.0 } else { amount };
        }
        left -= step;
        if left <= 0.0 {
            return Some(());
        }
    }
    None
}
