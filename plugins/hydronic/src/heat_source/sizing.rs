//! A source against the need, from the design day to mild weather.

use heatsheet_plugin::prelude::*;
use heatsheet_plugin::units;

use super::TOLERANCE;
use super::candidate::Candidate;
use super::duty::Duty;
use super::plant::Plant;
use super::results::SizeResult;
use super::tables::SourceRow;

/// Of the search for the bivalence point, K.
const STEP: f64 = 0.1;
/// Keeps a heat pump from starting too often, and holds the heat for defrosting, l/W.
const VOLUME_BY_OUTPUT: f64 = 0.02;

/// One outdoor temperature of the search.
pub struct Sample {
    pub outdoor: f64,
    /// W.
    pub need: f64,
    /// W.
    pub capacity: f64,
}

impl Sample {
    fn gap(&self) -> f64 {
        self.need - self.capacity
    }
}

/// From the design temperature up to the indoor one. A heat pump can lack most in between, just where it switches off.
pub fn sweep(duty: &Duty<'_>, plant: &Plant<'_>) -> Vec<Sample> {
    let steps = ((duty.building.design_difference() - TOLERANCE) / STEP).ceil().max(1.0) as u32;
    let temps = (0..steps).map(|step| duty.building.outdoor_temp + STEP * f64::from(step));
    temps.map(|outdoor| Sample { outdoor, need: duty.need(outdoor), capacity: plant.capacity(outdoor) }).collect()
}

pub fn result(option: &Candidate, duty: &Duty<'_>, plant: &Plant<'_>, balance_temp: Option<f64>) -> SizeResult {
    let (outdoor_temp, required) = (duty.building.outdoor_temp, duty.required_capacity());
    let (design_capacity, samples) = (plant.capacity(outdoor_temp), sweep(duty, plant));
    let greatest_gap = samples.iter().map(Sample::gap).fold(required - design_capacity, f64::max);
    let backup_needed = if greatest_gap > TOLERANCE { greatest_gap } else { 0.0 };
    let pump = plant.pump();
    let is_datasheet = pump.is_some_and(|pump| !pump.model.is_generic);
    let chosen = option.rated_capacity.is_none() && !is_datasheet;
    let warmest_gap = samples.iter().rfind(|sample| sample.gap() > TOLERANCE);
    SizeResult {
        id: option.id.clone(),
        name: option.name.clone(),
        kind: option.kind,
        model: pump.map(|pump| pump.model.id.clone()),
        generic: pump.map(|pump| pump.model.is_generic),
        count: pump.map(|_| if is_datasheet { option.count } else { 1 }),
        hot_water: duty.water.map(|water| water.id.clone()),
        outdoor_temp,
        design_load: duty.load,
        water_power: duty.water_power(),
        blocking_hours: duty.blocking_hours,
        required_capacity: required,
        rated_capacity: plant.rated_capacity(),
        chosen,
        design_capacity,
        cover: design_capacity / required,
        backup: (pump.is_some() || backup_needed > 0.0 || option.backup_capacity.is_some()).then_some(option.backup),
        backup_needed,
        backup_capacity: option.backup_capacity,
        covered: (!chosen || option.backup_capacity.is_some()).then(|| covered(option, backup_needed, required)),
        balance_temp,
        flow_temp: pump.map(|pump| pump.curve.design_flow),
        bivalence_temp: pump.and(warmest_gap).map(|sample| tidy_temp(sample.outdoor + STEP)),
        cycling_temp: pump.zip(balance_temp).map(|(pump, temp)| temp - pump.min_capacity() / duty.loss_coefficient()),
        min_volume: pump.map(|pump| VOLUME_BY_OUTPUT * pump.min_capacity()),
        reheat_time: reheat_time(duty, plant),
    }
}

/// Without the dust that adding tenths leaves, which near 0 would print as −0.0.
fn tidy_temp(temp: f64) -> f64 {
    if temp.abs() < TOLERANCE { 0.0 } else { units::tidy(temp) }
}

fn covered(option: &Candidate, needed: f64, required: f64) -> Check {
    let fitted = option.backup_capacity.unwrap_or(0.0);
    let check = Check::that(needed <= fitted + TOLERANCE).against(fitted, rounded_up(needed), "W", 0);
    check.short_by((needed - fitted) / required).or_cure(|| match option.model {
        Some(_) => {
            text!("heat-source.fit-backup", power = at_least(needed), column = SourceRow::BACKUP_CAPACITY.label())
        }
        None => text!("heat-source.raise-output", power = at_least(required - fitted)),
    })
}

fn at_least(power: f64) -> Text {
    Text::rounded(rounded_up(power), "W", 0)
}

/// To whole watts, so that typing the figure of a message passes the check.
fn rounded_up(power: f64) -> f64 {
    (power - TOLERANCE).ceil()
}

/// Of a heat pump's whole cylinder from cold, on the design day, h.
fn reheat_time(duty: &Duty<'_>, plant: &Plant<'_>) -> Option<f64> {
    let water = plant.pump().and(duty.water_made)?;
    let capacity = plant.for_water(duty.building.outdoor_temp, water).capacity;
    let power = water.heater_power.map_or(capacity, |coil| coil.min(capacity));
    (power > 0.0).then(|| 1000.0 * water.stored_heat / power)
}
