//! Which of the heaters on a room's ceiling plan each circuit feeds.

use std::collections::HashMap;

use super::controls::Control;
use super::tables::PlacedHeater;

/// Heaters of one model can stand in for each other, so each circuit takes the next ones along the rows.
pub fn assign(controls: &mut [Control<'_>], placed: &[PlacedHeater]) {
    let mut by_model: HashMap<(&str, &str), Vec<&PlacedHeater>> = HashMap::new();
    for heater in placed {
        by_model.entry((&heater.room, &heater.heater)).or_default().push(heater);
    }
    let mut unwired: HashMap<_, _> =
        by_model.into_iter().map(|(model, heaters)| (model, along_the_rows(heaters).into_iter())).collect();
    for circuit in controls.iter_mut().flat_map(|control| &mut control.circuits) {
        for line in &circuit.heaters {
            if let Some(numbers) = unwired.get_mut(&(line.room.as_str(), line.heater.as_str())) {
                circuit.plan_numbers.extend(numbers.next());
            }
        }
        circuit.plan_numbers.sort_unstable();
    }
}

/// Every other row is taken backwards, so that a cable which turns into the next row need not cross the hall.
fn along_the_rows(mut heaters: Vec<&PlacedHeater>) -> Vec<usize> {
    for row in heaters.chunk_by_mut(|a, b| a.y == b.y).skip(1).step_by(2) {
        row.reverse();
    }
    heaters.iter().map(|heater| heater.number).collect()
}

/// Rising numbers as in `1–3, 7, 8`.
pub fn in_short(numbers: &[usize]) -> String {
    let mut parts = Vec::new();
    for run in numbers.chunk_by(|a, b| a + 1 == *b) {
        match run {
            [first, _, .., last] => parts.push(format!("{first}–{last}")),
            _ => parts.extend(run.iter().map(ToString::to_string)),
        }
    }
    parts.join(", ")
}
