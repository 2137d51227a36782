//! The source as a thing to be bought, for the offer.

use heatsheet_plugin::ById;
use heatsheet_plugin::bill::{self, BillGroup, BillItem};
use heatsheet_plugin::prelude::*;

use super::TOLERANCE;
use super::choices::{GenericModel, PumpKind, SourceKind};
use super::model::Model;
use super::results::SizeResult;
use super::study::Study;
use super::tables::SourceRow;
use super::views::HotWater;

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
        let kind = if is_combi(study) { text!("heat-source.bill-combi") } else { text!("heat-source.bill-boiler") };
        let name = option.name.as_deref().map_or(kind, Text::from);
        let description = Text::list([name, output(size)]);
        BillItem::new(BillGroup::Source, bill::item(["boiler", &option.id]), 1.0).add(out, description);
    }
}

/// `water-heating` lists its first system, whichever the first option takes, and lists a combination boiler again.
pub fn review_hot_water(study: &Study<'_>, systems: &ById<HotWater>, out: &mut Output) {
    let (Some(row), Some(own), Some(listed)) = (&study.option.row, study.duty.water, systems.iter().next()) else {
        return;
    };
    let (cell, option) = (row.at(SourceRow::HOT_WATER), study.option.title());
    if own.id != listed.id {
        // Sound in a mere comparison, so no warning; but whoever makes an offer must not miss it.
        let note = text!("heat-source.other-water", option = option, own = &own.id, listed = &listed.id)
            .with("sheet", Text::table("hot_water"));
        out.summary_remark(note.clone());
        out.note(cell, note);
    } else if is_combi(study) {
        out.note(cell, text!("heat-source.combi-twice", option = option));
    }
}

fn is_combi(study: &Study<'_>) -> bool {
    study.option.kind == SourceKind::Boiler && study.duty.water.is_some_and(|water| !water.has_cylinder())
}

fn heat_pump(model: &Model, size: &SizeResult) -> Text {
    let (kind, point) = match model.kind {
        PumpKind::AirHeatPump if model.is_generic && model.id == GenericModel::AirR290.key() => {
            (text!("heat-source.bill-propane"), text!("heat-source.rated-in-air"))
        }
        PumpKind::AirHeatPump => (text!("heat-source.bill-air"), text!("heat-source.rated-in-air")),
        PumpKind::GroundHeatPump => (text!("heat-source.bill-ground"), text!("heat-source.rated-in-brine")),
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
