//! The hand method of Řehánek and Janouš: each element is a resistance that changes with time.

use heatsheet_physics::conduction::Inversion;

use super::elements::Element;
use super::room::{HeatUp, Room, SECONDS_PER_HOUR, Temps};
use super::tables::WarmUpElement;

#[derive(Clone, Copy, PartialEq)]
enum Phase {
    Cooling,
    Heating,
}

pub fn cooled(room: &Room<'_>, hours: f64) -> Temps {
    balance(room, Phase::Cooling, room.case.room_temp, hours).unheated
}

pub fn heated(room: &Room<'_>, hours: f64) -> HeatUp {
    balance(room, Phase::Heating, cooled(room, room.case.break_duration).air, hours)
}

/// The slope of the element's surface temperature against the air's, at the end of the break and of the heat-up.
pub fn factors(room: &Room<'_>, element: &Element<'_>) -> [f64; 2] {
    let case = room.case;
    [(Phase::Cooling, case.break_duration), (Phase::Heating, case.heat_up_duration)].map(|(phase, hours)| {
        let biot = case.inner_coefficient * resistance(room, element, phase, hours);
        biot / (1.0 + biot)
    })
}

/// From the surface to the element's reference temperature, m2 K/W.
fn resistance(room: &Room<'_>, element: &Element<'_>, phase: Phase, hours: f64) -> f64 {
    let film = 1.0 / room.case.inner_coefficient;
    let steady = || 1.0 / element.u_value - film;
    let penetrated =
        || Inversion::TWELVE_TERMS.step_response(hours * SECONDS_PER_HOUR, |p| [1.0 / element.admittance(p) - film])[0];
    match (element.row.kind, phase) {
        (WarmUpElement::Window, _) => steady(),
        (WarmUpElement::External, Phase::Cooling) => steady() - penetrated(),
        (WarmUpElement::External, Phase::Heating) | (WarmUpElement::Internal, _) => penetrated(),
    }
}

/// `hours` into a phase that began with the air at `start`.
fn balance(room: &Room<'_>, phase: Phase, start: f64, hours: f64) -> HeatUp {
    let (mut fabric, mut weighted_temps) = (0.0, 0.0);
    for element in &room.elements {
        let conductance =
            element.row.area / (1.0 / room.case.inner_coefficient + resistance(room, element, phase, hours));
        let looks_outside = element.row.kind == WarmUpElement::Window
            || (element.row.kind == WarmUpElement::External && phase == Phase::Cooling);
        fabric += conductance;
        weighted_temps += conductance * if looks_outside { element.far_temp } else { start };
    }
    let contents = room.contents() / (hours * SECONDS_PER_HOUR);
    let total = room.ventilation() + contents + fabric;
    let air = (room.ventilation() * room.case.outdoor_temp + contents * start + weighted_temps) / total;
    let to_surfaces = room.surface_conductance();
    HeatUp {
        unheated: Temps { air, surface: air - (fabric * air - weighted_temps) / to_surfaces },
        rise_per_watt: Temps { air: 1.0 / total, surface: (1.0 - fabric / to_surfaces) / total },
    }
}
