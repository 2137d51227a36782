//! Writes the result tables and the headlines.

use heatsheet_plugin::prelude::*;

use super::controls::{Circuit, Control, Rules};
use super::plan_numbers;
use super::ratings::is_within;
use super::results::{CircuitResult, ControlResult, Summary, SupplyResult};
use super::supplies::{Branch, Supply};

pub fn write(controls: &[Control<'_>], supplies: &[Supply<'_>], rules: &Rules<'_>, out: &mut Output) {
    for supply in supplies {
        out.row(&supply_result(supply, rules.voltage));
        for (number, branch) in (1..).zip(&supply.branches) {
            out.row(&circuit_result(number, branch));
        }
    }
    for control in controls {
        out.row(&control_result(control));
    }
    let summary = summary(controls, supplies);
    out.row(&summary);

    let label = text!("electrical-circuits.connected-load");
    out.headline(Headline::new("connected_load", label, summary.connected_load, "W").decimals(0));
    if let [supply] = supplies
        && let Some(breaker) = supply.required_breaker(rules.voltage)
    {
        let label = if supply.phases == 3 {
            text!("electrical-circuits.three-phase-main")
        } else {
            text!("electrical-circuits.single-phase-main")
        };
        out.headline(Headline::new("required_breaker", label, breaker, "A").decimals(0));
    }
}

fn supply_result(supply: &Supply<'_>, voltage: f64) -> SupplyResult {
    let [current_l1, current_l2, current_l3] = supply.currents;
    let main_breaker = supply.main_breaker.as_ref().map(|cell| cell.value);
    SupplyResult {
        id: supply.id.to_owned(),
        phases: supply.phases,
        connected_load: supply.load(),
        circuits: supply.branches.len(),
        current_l1,
        current_l2,
        current_l3,
        imbalance: supply.imbalance(),
        other_load: supply.other_load.value,
        design_current: supply.design_current(voltage),
        required_breaker: supply.required_breaker(voltage),
        main_breaker,
        main_ok: main_breaker.map(|present| check_main(supply, present, voltage)),
    }
}

fn check_main(supply: &Supply<'_>, present: f64, voltage: f64) -> Check {
    let current = supply.design_current(voltage);
    let check = Check::that(is_within(current, present)).against(current, present, "A", 1);
    check.with("present", supply.rating(present)).or_cure(|| {
        match supply.required_breaker(voltage).map(|breaker| supply.rating(breaker)) {
            Some(breaker) if supply.phases == 3 => text!("electrical-circuits.larger-main", breaker = breaker),
            Some(breaker) => text!("electrical-circuits.larger-main-or-three-phases", breaker = breaker),
            None => text!("electrical-circuits.no-larger-main"),
        }
    })
}

fn circuit_result(number: usize, branch: &Branch<'_>) -> CircuitResult {
    let (control, circuit) = (branch.control, branch.circuit);
    let has_heaters = !circuit.heaters.is_empty();
    CircuitResult {
        supply: control.supply.to_owned(),
        number,
        room: control.room.id.clone(),
        kind: control.kind,
        pieces: has_heaters.then_some(circuit.heaters.len()),
        heaters: has_heaters.then(|| models(circuit)),
        plan_numbers: (!circuit.plan_numbers.is_empty()).then(|| plan_numbers::in_short(&circuit.plan_numbers)),
        connected_load: circuit.load,
        poles: circuit.poles,
        current: circuit.current,
        breaker: circuit.breaker,
        phase: branch.phase.map(|phase| phase + 1),
        thermostat: branch.thermostat,
        contactor: branch.contactor,
    }
}

/// Such as `2 × P600 + 1 × P300`.
fn models(circuit: &Circuit<'_>) -> String {
    let models = circuit.heaters.chunk_by(|a, b| a.heater == b.heater);
    models.map(|pieces| format!("{} × {}", pieces.len(), pieces[0].heater)).collect::<Vec<_>>().join(" + ")
}

fn control_result(control: &Control<'_>) -> ControlResult {
    ControlResult {
        room: control.room.id.clone(),
        kind: control.kind,
        supply: control.supply.to_owned(),
        connected_load: control.load(),
        circuits: control.circuits.len(),
        contactors: control.contactors(),
    }
}

fn summary(controls: &[Control<'_>], supplies: &[Supply<'_>]) -> Summary {
    let [current_l1, current_l2, current_l3] =
        [0, 1, 2].map(|phase| supplies.iter().map(|supply| supply.currents[phase]).sum());
    Summary {
        connected_load: controls.iter().map(Control::load).sum(),
        circuits: controls.iter().map(|control| control.circuits.len()).sum(),
        thermostats: controls.len(),
        contactors: controls.iter().map(Control::contactors).sum(),
        current_l1,
        current_l2,
        current_l3,
    }
}
