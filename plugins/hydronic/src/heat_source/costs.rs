//! What each option's year costs, and how the options compare.

use super::TOLERANCE;
use super::candidate::Candidate;
use super::duty::Duty;
use super::results::YearResult;
use super::study::Study;
use super::tables::Settings;
use super::year::{Bought, Year};

/// Money or CO2 for each kWh. None for what is bought at an unknown rate; what is not bought counts as free.
struct Rates {
    electricity: Option<f64>,
    fuel: Option<f64>,
}

impl Rates {
    fn new(electricity: Option<f64>, fuel: Option<f64>, all: Bought) -> Self {
        Self {
            electricity: electricity.or((all.electricity <= TOLERANCE).then_some(0.0)),
            fuel: fuel.or((all.fuel <= TOLERANCE).then_some(0.0)),
        }
    }

    fn of(&self, bought: Bought) -> Option<f64> {
        Some(bought.electricity * self.electricity? + bought.fuel * self.fuel?)
    }
}

/// Of one option alone; [`compare`] fills in the rest.
pub fn result(option: &Candidate, duty: &Duty<'_>, year: &Year, settings: &Settings) -> YearResult {
    let for_rooms = Bought { electricity: year.for_rooms.electricity + duty.panel_heat, ..year.for_rooms };
    let auxiliary = Bought { electricity: year.auxiliary_energy, fuel: 0.0 };
    let all = Bought {
        electricity: for_rooms.electricity + year.for_water.electricity + auxiliary.electricity,
        fuel: for_rooms.fuel + year.for_water.fuel,
    };
    let electricity_price = option.electricity_price.or(settings.electricity_price);
    let fuel_price = option.fuel_price.or(settings.fuel_price);
    let prices = Rates::new(electricity_price, fuel_price, all);
    let co2 =
        Rates::new(option.electricity_co2.or(settings.electricity_co2), option.fuel_co2.or(settings.fuel_co2), all);
    let annual_cost = prices.of(all).map(|energy| option.fixed_cost + energy);
    let without_panels = year.for_rooms.total() + year.for_water.total() + year.auxiliary_energy;
    YearResult {
        id: option.id.clone(),
        name: option.name.clone(),
        space_heat: duty.space_heat,
        panel_heat: duty.panel_heat,
        water_heat: duty.water_heat(),
        backup_heat: year.backup_heat,
        immersion_heat: year.immersion_heat,
        auxiliary_energy: year.auxiliary_energy,
        electricity: all.electricity,
        fuel: all.fuel,
        heating_spf: ratio(duty.space_heat, year.for_rooms.total()),
        water_spf: ratio(duty.water_heat(), year.for_water.total()),
        spf: ratio(duty.space_heat + duty.water_heat(), without_panels),
        electricity_price: electricity_price.filter(|_| all.electricity > TOLERANCE),
        fuel_price: fuel_price.filter(|_| all.fuel > TOLERANCE),
        electricity_cost: prices.electricity.map(|price| price * all.electricity),
        fuel_cost: prices.fuel.map(|price| price * all.fuel),
        space_cost: prices.of(for_rooms),
        water_cost: prices.of(year.for_water),
        auxiliary_cost: prices.of(auxiliary),
        fixed_cost: option.fixed_cost,
        annual_cost,
        lowest_cost: false,
        annual_co2: co2.of(all),
        investment: option.investment,
        years: settings.years,
        total_cost: option.investment.zip(annual_cost).map(|(first, yearly)| first + settings.years * yearly),
        lowest_total: false,
        is_base: false,
        annual_saving: None,
        payback: None,
    }
}

fn ratio(heat: f64, bought: f64) -> Option<f64> {
    (bought > 0.0).then(|| heat / bought)
}

/// Marks the cheapest options, and gives each its payback against the one with the least investment.
pub fn compare(studies: &mut [Study<'_>]) {
    let lowest_cost = lowest_of_several(studies.iter().filter_map(|study| study.year.annual_cost).collect());
    let lowest_total = lowest_of_several(studies.iter().filter_map(|study| study.year.total_cost).collect());
    let mut priced = Vec::new();
    for (position, Study { year, .. }) in studies.iter_mut().enumerate() {
        year.lowest_cost = is_lowest(year.annual_cost, lowest_cost);
        year.lowest_total = is_lowest(year.total_cost, lowest_total);
        if let Some((investment, annual_cost)) = year.investment.zip(year.annual_cost) {
            priced.push(Priced { position, investment, annual_cost });
        }
    }
    let Some(base) = priced.iter().min_by(|a, b| a.investment.total_cmp(&b.investment)) else { return };
    studies[base.position].year.is_base = priced.len() > 1;
    for option in priced.iter().filter(|option| option.position != base.position) {
        let saving = base.annual_cost - option.annual_cost;
        let year = &mut studies[option.position].year;
        year.annual_saving = Some(saving);
        year.payback = (saving > TOLERANCE).then(|| (option.investment - base.investment) / saving);
    }
}

/// An option that can have a payback.
struct Priced {
    position: usize,
    investment: f64,
    annual_cost: f64,
}

/// One cost alone is not the lowest of anything.
fn lowest_of_several(costs: Vec<f64>) -> Option<f64> {
    if costs.len() < 2 { None } else { costs.into_iter().reduce(f64::min) }
}

fn is_lowest(cost: Option<f64>, lowest: Option<f64>) -> bool {
    cost.zip(lowest).is_some_and(|(cost, lowest)| cost <= lowest + TOLERANCE)
}
