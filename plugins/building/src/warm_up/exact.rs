//! The room's heat balance, solved in the Laplace domain. Switching off is a step of minus the steady loss.

use heatsheet_physics::conduction::Inversion;

use super::room::{HeatUp, Room, SECONDS_PER_HOUR, Temps};

pub fn cooled(room: &Room<'_>, hours: f64) -> Temps {
    HeatUp { unheated: room.steady(), rise_per_watt: rise_per_watt(room, hours) }.with(-room.steady_loss())
}

pub fn heated(room: &Room<'_>, hours: f64) -> HeatUp {
    HeatUp { unheated: cooled(room, room.case.break_duration + hours), rise_per_watt: rise_per_watt(room, hours) }
}

fn rise_per_watt(room: &Room<'_>, hours: f64) -> Temps {
    let surface_conductance = room.surface_conductance();
    let [air, surface] = Inversion::TWELVE_TERMS.step_response(hours * SECONDS_PER_HOUR, |p| {
        let fabric: f64 = room.elements.iter().map(|element| element.row.area * element.admittance(p)).sum();
        let air = 1.0 / (fabric + room.ventilation() + p * room.contents());
        [air, air * (1.0 - fabric / surface_conductance)]
    });
    Temps { air, surface }
}
