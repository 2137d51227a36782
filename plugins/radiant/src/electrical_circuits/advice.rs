//! What is doubtful in the wiring, each said once however many rooms or flats it holds for.

use std::ops::Range;

use heatsheet_plugin::ById;
use heatsheet_plugin::prelude::*;
use indexmap::IndexMap;

use super::controls::{Circuit, Control, Rules};
use super::ratings::{LARGEST_CIRCUIT_BREAKER, LARGEST_MAIN_BREAKER, circuit_breaker, is_within};
use super::supplies::{Feeds, Supply};
use super::tables::{RoomView, Settings};
use crate::scene::Heater;

/// A. Phases further apart than one usual circuit could be evened out by moving one.
const MOST_IMBALANCE: f64 = 16.0;

/// W. Electricians speak in kilowatts, and no load in watts is this small, unless 0 or 1 stands for none.
const LIKELY_KILOWATTS: Range<f64> = 1.5..100.0;

/// How a heater is fed, which decides what could lower its current.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Connection {
    OneOfThreePhases,
    OnlyPhase,
    ThreePhases,
}

/// Speaks of each model that alone needs more than the largest circuit breaker.
pub fn review_heaters(
    controls: &[Control<'_>],
    heaters: &ById<Row<Heater>>,
    feeds: &Feeds<'_>,
    rules: &Rules<'_>,
    out: &mut Output,
) {
    let mut strong: IndexMap<(&str, Connection), (&Circuit<'_>, Place)> = IndexMap::new();
    for control in controls {
        let phases = feeds.phases(control.supply);
        for circuit in control.circuits.iter().filter(|circuit| !is_within(circuit.current, rules.circuit_limit())) {
            let [line] = circuit.heaters[..] else { continue };
            let (connection, cell) = match (circuit.poles, phases.value) {
                (3, _) => (Connection::ThreePhases, input_cell(heaters.get(&line.heater))),
                (_, 3) => (Connection::OneOfThreePhases, rules.settings.at(Settings::THREE_PHASE_FROM)),
                _ => (Connection::OnlyPhase, phases.place.clone()),
            };
            strong.entry((&line.heater, connection)).or_insert((circuit, cell));
        }
    }
    for ((heater, connection), (circuit, cell)) in strong {
        let current = Text::beyond(circuit.current, rules.circuit_limit(), "A", 1);
        let remedy = remedy(connection, circuit);
        if circuit_breaker(circuit.current, rules.settings.loading).is_none() {
            let largest = Text::quantity(LARGEST_CIRCUIT_BREAKER, "A");
            let error = text!("electrical-circuits.too-strong", heater = heater, current = current, largest = largest);
            out.error(cell, error.with("remedy", remedy));
        } else {
            let (breaker, largest) =
                (Text::quantity(circuit.breaker, "A"), Text::quantity(rules.settings.max_breaker, "A"));
            let warning =
                text!("electrical-circuits.large-breaker", heater = heater, current = current, remedy = remedy);
            out.warn(cell, warning.with("breaker", breaker).with("largest", largest));
        }
    }
}

fn input_cell(heater: Option<&Row<Heater>>) -> Place {
    match heater {
        Some(heater) if heater.electrical_input.is_some() => heater.at(Heater::ELECTRICAL_INPUT),
        Some(heater) => heater.at(Heater::POWER),
        None => Heater::POWER.place(),
    }
}

fn remedy(connection: Connection, circuit: &Circuit<'_>) -> Text {
    // Rounded down, so that the figure which the user types is not above the heater's input.
    let input = Text::rounded(circuit.load.floor(), "W", 0);
    let column = Settings::THREE_PHASE_FROM.label();
    match connection {
        Connection::OneOfThreePhases => text!("electrical-circuits.wire-three-phases", input = input, column = column),
        Connection::OnlyPhase => text!("electrical-circuits.needs-three-phases", input = input, column = column),
        Connection::ThreePhases => text!("electrical-circuits.smaller-heaters"),
    }
}

pub fn review_supplies(supplies: &[Supply<'_>], rules: &Rules<'_>, out: &mut Output) {
    warn_of_imbalance(supplies, rules, out);
    warn_of_small_mains(supplies, out);
    for supply in supplies.iter().filter(|supply| supply.required_breaker(rules.voltage).is_none()) {
        let (current, largest) = Text::apart(supply.design_current(rules.voltage), LARGEST_MAIN_BREAKER, "A", 0);
        let warning =
            text!("electrical-circuits.no-main", supply = supply.name(), current = current, largest = largest);
        out.warn(supply.other_load.place.clone(), warning);
    }
}

fn warn_of_imbalance(supplies: &[Supply<'_>], rules: &Rules<'_>, out: &mut Output) {
    let (mut uneven, mut worst) = (Vec::new(), 0.0_f64);
    for supply in supplies {
        if let Some(imbalance) = supply.imbalance().filter(|&imbalance| !is_within(imbalance, MOST_IMBALANCE)) {
            uneven.push(supply.name());
            worst = worst.max(imbalance);
        }
    }
    if uneven.is_empty() {
        return;
    }
    let imbalance = Text::beyond(worst, MOST_IMBALANCE, "A", 1);
    let warning = text!("electrical-circuits.imbalance", supplies = Text::list(uneven), imbalance = imbalance);
    let warning = warning.with("limit", Text::quantity(MOST_IMBALANCE, "A"));
    out.warn(rules.settings.at(Settings::MAX_BREAKER), warning);
}

/// A fault in one circuit would then trip the main breaker too.
fn warn_of_small_mains(supplies: &[Supply<'_>], out: &mut Output) {
    let mut by_cell: IndexMap<&Place, (f64, Vec<&Supply<'_>>)> = IndexMap::new();
    for supply in supplies {
        if let Some(present) = &supply.main_breaker
            && is_within(present.value, supply.largest_breaker())
        {
            by_cell.entry(&present.place).or_insert((present.value, Vec::new())).1.push(supply);
        }
    }
    for (cell, (present, supplies)) in by_cell {
        let largest = supplies.iter().map(|supply| supply.largest_breaker()).fold(0.0, f64::max);
        let (present, largest) = (Text::quantity(present, "A"), Text::quantity(largest, "A"));
        let names = Text::list(supplies.iter().map(|supply| supply.name()));
        let warning = text!("electrical-circuits.small-main", present = present, largest = largest, supplies = names);
        out.warn(cell.clone(), warning);
    }
}

pub fn warn_of_kilowatts(supplies: &[Supply<'_>], rules: &Rules<'_>, out: &mut Output) {
    let mut loads: IndexMap<Place, f64> =
        supplies.iter().map(|supply| (supply.other_load.place.clone(), supply.other_load.value)).collect();
    if let Some(load) = rules.settings.three_phase_from {
        loads.insert(rules.settings.at(Settings::THREE_PHASE_FROM), load);
    }
    for (cell, load) in loads.into_iter().filter(|(_, load)| LIKELY_KILOWATTS.contains(load)) {
        let (typed, meant) = (Text::quantity(load, "W"), Text::rounded(1000.0 * load, "W", 0));
        out.warn(cell, text!("electrical-circuits.kilowatts", typed = typed, meant = meant));
    }
}

pub fn note_other_heat(rooms: &[Row<RoomView>], out: &mut Output) {
    let rooms: Vec<_> =
        rooms.iter().filter(|room| room.heated && room.other_heat.is_some_and(|heat| heat > 0.0)).collect();
    let Some(first) = rooms.first() else { return };
    let heat = Text::rounded(rooms.iter().filter_map(|room| room.other_heat).sum(), "W", 0);
    let names = Text::list(rooms.iter().map(|room| room.title()));
    out.note(first.at(RoomView::OTHER_HEAT), text!("electrical-circuits.other-heat", rooms = names, heat = heat));
}
