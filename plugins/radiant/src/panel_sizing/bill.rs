//! The heaters as things to be bought, for the offer.

use heatsheet_plugin::bill::{self, BillGroup, BillItem};
use heatsheet_plugin::prelude::*;

use super::design::Design;
use crate::scene::{Heater, HeaterKind};

/// A row for each model in each room, whether its pieces are placed or only counted.
pub fn write(designs: &[Design<'_>], out: &mut Output) {
    for design in designs {
        for &(heater, count) in &design.heaters {
            let row = BillItem::new(BillGroup::Heaters, bill::item(["heater", &heater.id]), count as f64);
            row.in_room(&design.room.id).priced(heater.price).add(out, description(heater));
        }
    }
}

/// Without the id, which means nothing to a client.
fn description(heater: &Heater) -> Text {
    let name = heater.name.as_deref().map_or_else(|| name_of_kind(heater.kind), Text::from);
    let (length, width) = (Text::rounded(heater.length, "", 2), Text::rounded(heater.width, "m", 2));
    let size = text!("panel-bill.size", length = length, width = width);
    if heater.name.as_deref().is_some_and(|name| states_power(name, heater.power)) {
        return Text::list([name, size]);
    }
    Text::list([name, Text::rounded(heater.power, "W", 0), size])
}

fn name_of_kind(kind: HeaterKind) -> Text {
    match kind {
        HeaterKind::LowTempPanel => text!("panel-bill.low-temp-panel"),
        HeaterKind::HighTempPanel => text!("panel-bill.high-temp-panel"),
        HeaterKind::Tube => text!("panel-bill.tube"),
        HeaterKind::Luminous => text!("panel-bill.luminous"),
    }
}

/// Catalogues often have the power in the name, and a client should not read it twice.
fn states_power(name: &str, power: f64) -> bool {
    let name: String = name.split_whitespace().collect();
    let stated = name.split_once(&format!("{power}W"));
    stated.is_some_and(|(before, _)| !before.ends_with(|letter: char| letter.is_ascii_digit()))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_name_states_the_power_only_as_a_whole_number_of_watts() {
        assert!(states_power("Ceiling panel, 300 W", 300.0));
        assert!(states_power("Panel 3 600 W, white", 3600.0));
        assert!(!states_power("Panel 3600 W", 600.0));
        assert!(!states_power("Panel 600 × 600", 600.0));
    }

    #[test]
    fn the_bill_has_the_rows_of_the_schedule() {
        let outcome = crate::bench().run_example("panel-sizing", "");
        let (bill, schedule) = (outcome.table("bill_items"), outcome.table("heater_schedule"));
        assert!(!bill.rows.is_empty());
        assert_eq!(outcome.numbers("bill_items", "quantity"), outcome.numbers("heater_schedule", "count"));
        for row in 0..bill.rows.len() {
            let heater = schedule.get(row, "heater").to_string();
            assert_eq!(bill.get(row, "room"), schedule.get(row, "room"));
            assert_eq!(bill.get(row, "item").to_string(), format!("heater:{heater}"));
            assert_eq!(bill.get(row, "unit_price"), outcome.value("heater_bill", &heater, "unit_price"));
        }
    }
}
