//! The source as a thing to be bought, for the offer.

use heatsheet_plugin::bill::{self, BillGroup, BillItem};
use heatsheet_plugin::prelude::*;

use super::TOLERANCE;
use super::choices::{GenericModel, PumpKind, SourceKind};
use super::model::Model;
use super::results::SizeResult;
use super::study::Study;

/// For the first option. Nobody has chosen one that is only assumed, and electric heaters are listed room by room.
pub fn write(study: &Study<'_>, out: &mut Output) {
    let Study { option, size, .. } = study;
    if option.row.is_none() {
        return;
    }
    if let Some(model) = &option.model {
        let item = bill::item(["heat_pump", &model.id]);
        BillItem::new(BillGroup::Source, item, f64::from(size.count.unwrap_or(1))).add(out, heat_pump(model, size));
    } else if option.kind == SourceKind::Boiler {
        let name = option.name.as_deref().map_or_else(|| text!("heat-source.bill-boiler"), Text::from);
        let description = Text::list([name, output(size)]);
        BillItem::new(BillGroup::Source, bill::item(["boiler", &option.id]), 1.0).add(out, description);
    }
}

fn heat_pump(model: &Model, size: &SizeResult) -> Text {
    let (kind, point) = match model.kind {
        PumpKind::AirHeatPump if model.is_generic && model.id == GenericModel::AirR290.key() => {
            (text!("heat-source.bill-propane"), "A−7/W35")
        }
        PumpKind::AirHeatPump => (text!("heat-source.bill-air"), "A−7/W35"),
        PumpKind::GroundHeatPump => (text!("heat-source.bill-ground"), "B0/W35"),
    };
    if model.is_generic {
        return text!("heat-source.bill-generic", kind = kind, output = output(size), point = point);
    }
    let name = model.name.as_deref().map_or(kind, Text::from);
    text!("heat-source.bill-product", name = name, output = kilowatts(model.rating()), point = point)
}

/// A size that was calculated is a least value, so it is rounded up.
fn output(size: &SizeResult) -> Text {
    if !size.chosen {
        return kilowatts(size.rated_capacity);
    }
    let whole_hundreds = ((size.rated_capacity - TOLERANCE) / 100.0).ceil() * 100.0;
    text!("heat-source.bill-at-least", output = kilowatts(whole_hundreds))
}

fn kilowatts(watts: f64) -> Text {
    Text::rounded(watts / 1000.0, "kW", 1)
}
