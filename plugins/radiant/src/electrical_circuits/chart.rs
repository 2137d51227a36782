//! A supply's phase currents against its main breaker.

use heatsheet_plugin::prelude::*;

use super::results::{CircuitResult, SupplyResult};
use super::supplies::Supply;

/// The line is the present main breaker if one is typed, else the one that is needed.
pub fn of_phases(supply: &Supply<'_>, voltage: f64) -> Figure {
    // On one phase, the other load lies where the heating does.
    let other =
        supply.currents.map(|heating| (supply.phases == 3 || heating > 0.0).then(|| supply.other_current(voltage)));
    let mut chart = Chart::by_category(["L1", "L2", "L3"], CircuitResult::CURRENT.axis())
        .sequence()
        .stacked()
        .bars(text!("electrical-circuits.heating"), supply.currents)
        .bars(SupplyResult::OTHER_LOAD.label(), other);
    if let Some(present) = &supply.main_breaker {
        let label = text!("electrical-circuits.present-main", breaker = supply.rating(present.value));
        chart = chart.limit(Direction::Y, present.value, label);
    } else if let Some(needed) = supply.required_breaker(voltage) {
        let label = text!("electrical-circuits.needed-main", breaker = supply.rating(needed));
        chart = chart.limit(Direction::Y, needed, label);
    }
    Figure::new("phase-currents", text!("electrical-circuits.chart", supply = supply.name()), chart).about(supply.id)
}
