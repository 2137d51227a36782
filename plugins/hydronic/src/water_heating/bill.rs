//! The cylinder or the heater as a thing to be bought, for the offer.

use heatsheet_plugin::bill::{self, BillGroup, BillItem};
use heatsheet_plugin::prelude::*;

use super::W_PER_KW;
use super::results::SystemResult;

#[derive(Table)]
#[table(key = "heat_sources", view, yields)]
pub struct SourceView {
    kind: Option<String>,
    hot_water: Option<String>,
}

impl SourceView {
    /// A boiler that names no system takes the first.
    fn is_boiler_for(&self, first: &SystemResult) -> bool {
        self.kind.as_deref() == Some("boiler") && self.hot_water.as_ref().is_none_or(|named| *named == first.id)
    }
}

/// The other systems are alternatives, and are not bought.
pub fn write(first: &SystemResult, input: &Input, out: &mut Output) -> Result<(), Problem> {
    if first.cylinder_volume > 0.0 {
        let item = bill::item(["cylinder", &first.cylinder_volume.to_string()]);
        let description = text!("water-heating.cylinder-item", volume = Text::quantity(first.cylinder_volume, "l"));
        BillItem::new(BillGroup::HotWater, item, 1.0).add(out, description);
        return Ok(());
    }
    // The offer has that boiler already, so this line must not read as a second appliance.
    let description = if input.rows::<SourceView>()?.first().is_some_and(|source| source.is_boiler_for(first)) {
        text!("water-heating.combi-item", power = heater_power(first))
    } else {
        text!("water-heating.heater-item", power = heater_power(first))
    };
    BillItem::new(BillGroup::HotWater, "water_heater", 1.0).add(out, description);
    Ok(())
}

fn heater_power(result: &SystemResult) -> Text {
    match result.heater_power {
        Some(power) => Text::quantity(power / W_PER_KW, "kW"),
        None => {
            let least = Text::rounded((result.required_power / W_PER_KW).ceil(), "kW", 0);
            text!("water-heating.at-least", power = least)
        }
    }
}
