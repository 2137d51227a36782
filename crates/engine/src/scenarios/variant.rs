//! The figures by which a scenario is compared with the base.

use std::sync::Arc;

use heatsheet_plugin::Headline;

use super::costs::AreaCost;
use super::lines::Scenario;
use crate::calculation::Calculation;
use crate::job::Job;
use crate::message::Vocabulary;
use crate::run::checks::count_failures;
use crate::scenario_sheet::BASE;

/// Figures that differ by less than this share differ only by the order of a sum.
const ROUNDING: f64 = 1e-9;

/// What is kept of one scenario's calculation.
pub(super) struct Variant {
    pub name: String,
    /// Its lump sums and its costs by area.
    pub cost: Option<f64>,
    pub area_costs: Vec<AreaCost>,
    /// With the id of the method that gave each.
    pub headlines: Vec<(String, Headline)>,
    /// Unknown if a method failed.
    pub failed_checks: Option<usize>,
}

impl Variant {
    pub fn of_base(calculation: &Calculation<'_>) -> Self {
        let mut headlines = Vec::new();
        for step in &calculation.steps {
            headlines.extend(step.reply.headlines.iter().map(|headline| (step.spec().id.clone(), headline.clone())));
        }
        let failed_checks = calculation.is_complete().then(|| count_failures(&calculation.steps));
        Self { name: BASE.to_owned(), cost: None, area_costs: Vec::new(), headlines, failed_checks }
    }

    pub fn new(scenario: &Scenario<'_>, area_costs: Vec<AreaCost>, calculation: &Calculation<'_>) -> Self {
        let costs = scenario.cost.into_iter().chain(area_costs.iter().map(AreaCost::cost));
        // Where a method failed, no area is priced, and the lump sums alone would pay back too soon.
        let lacks_areas = !calculation.is_complete() && scenario.edits.iter().any(|edit| edit.area_price.is_some());
        let cost = if lacks_areas { None } else { costs.reduce(|sum, cost| sum + cost) };
        Self { name: scenario.name.clone(), cost, area_costs, ..Self::of_base(calculation) }
    }

    /// Whether the comparison would show the two alike.
    pub fn has_figures_of(&self, base: &Self) -> bool {
        self.failed_checks == base.failed_checks
            && self.headlines.len() == base.headlines.len()
            && self.headlines.iter().all(|(method, headline)| base.has(method, headline))
    }

    /// False if there is none.
    pub fn has_yearly_cost_of(&self, base: &Self) -> bool {
        let mut costs = self.yearly_costs().peekable();
        costs.peek().is_some() && costs.all(|(method, headline)| base.has(method, headline))
    }

    /// Whether another method's yearly cost stands in place of the base's. The two need not hold the same things.
    pub fn replaces_yearly_cost_of(&self, base: &Self) -> bool {
        self.has_cost_unknown_to(base) && base.has_cost_unknown_to(self)
    }

    fn has_cost_unknown_to(&self, other: &Self) -> bool {
        self.yearly_costs().any(|(method, cost)| other.headline(method, &cost.key).is_none())
    }

    /// The base's label and this one's, of a yearly cost that they call differently. The comparison shows the base's.
    pub fn renamed_yearly_cost(&self, base: &Self, job: &Job<'_>) -> Option<(String, String)> {
        for (method, cost) in self.yearly_costs() {
            if let Some(of_base) = base.headline(method, &cost.key).filter(|of_base| of_base.label != cost.label) {
                return Some((label(job, method, of_base), label(job, method, cost)));
            }
        }
        None
    }

    fn yearly_costs(&self) -> impl Iterator<Item = &(String, Headline)> {
        self.headlines.iter().filter(|(_, headline)| headline.yearly_cost)
    }

    fn has(&self, method: &str, headline: &Headline) -> bool {
        self.value(method, &headline.key).is_some_and(|own| are_alike(own, headline.value))
    }

    pub fn value(&self, method: &str, key: &str) -> Option<f64> {
        self.headline(method, key).map(|headline| headline.value)
    }

    fn headline(&self, method: &str, key: &str) -> Option<&Headline> {
        let (_, headline) = self.headlines.iter().find(|(id, headline)| id == method && headline.key == key)?;
        Some(headline)
    }
}

pub(super) fn are_alike(one: f64, other: f64) -> bool {
    (one - other).abs() <= ROUNDING * one.abs()
}

/// In the words of the method that gave the headline.
pub(super) fn label(job: &Job<'_>, method: &str, headline: &Headline) -> String {
    let vocabulary = Vocabulary {
        plugin: job.registry.method(method).map(|method| Arc::clone(&method.plugin.manifest)),
        schema: Some(Arc::clone(&job.registry.schema)),
    };
    job.translator.say_in(&headline.label, &vocabulary)
}
