//! Thermostats, contactors and breakers as things to be bought, for the offer.

use heatsheet_plugin::bill::{self, BillGroup, BillItem};
use heatsheet_plugin::prelude::*;

use super::controls::{Circuit, Control, Rules};
use super::results::ControlKind;

pub fn write(controls: &[Control<'_>], rules: &Rules<'_>, out: &mut Output) {
    let rating = Text::quantity(rules.settings.thermostat_rating, "A");
    for control in controls {
        // A mat's thermostat has a floor sensor, and is listed with the mat.
        if control.kind == ControlKind::Panels {
            part(control, "thermostat", 1).add(out, text!("electrical-circuits.thermostat", rating = rating.clone()));
        }
        part(control, "contactor", control.contactors()).add(out, text!("electrical-circuits.contactor"));
        for circuit in &control.circuits {
            let item = bill::item(["breaker", &circuit.poles.to_string(), &circuit.breaker.to_string()]);
            part(control, &item, 1).add(out, breaker(circuit));
        }
    }
}

fn part(control: &Control<'_>, item: &str, count: usize) -> BillItem {
    BillItem::new(BillGroup::Electrical, item, count as f64).in_room(&control.room.id)
}

fn breaker(circuit: &Circuit<'_>) -> Text {
    let rating = Text::rounded(circuit.breaker, "A", 0);
    if circuit.poles == 3 {
        text!("electrical-circuits.three-pole-breaker", rating = rating)
    } else {
        text!("electrical-circuits.single-pole-breaker", rating = rating)
    }
}
