//! The radiators as things to be bought, for the offer.

use heatsheet_plugin::bill::{self, BillGroup, BillItem};
use heatsheet_plugin::prelude::*;

use super::characteristic::Rating;
use super::job::Job;
use super::rooms::Room;
use super::schedule::Radiator;
use super::tables::RadiatorType;

const WITHOUT_TYPE: &str = "other_radiator";

/// A row for each row of the schedule that is not kept. A type that is only suggested adds nothing.
pub fn write(rooms: &[Room<'_>], job: &Job, out: &mut Output) {
    for room in rooms {
        for radiator in room.radiators.iter().filter_map(Radiator::bought) {
            let (item, description) = match radiator.kind.id.as_deref().and_then(|id| job.types.get(id)) {
                Some(kind) => (bill::item(["radiator", &kind.id]), description(kind)),
                None if radiator.is_chosen => by_rating(radiator.kind.piece.nominal),
                // Radiators of any output share this item, and so one line of the offer.
                None => (WITHOUT_TYPE.to_owned(), text!("radiator-bill.unnamed")),
            };
            let row = BillItem::new(BillGroup::Radiators, item, f64::from(radiator.count));
            row.in_room(&room.row.id).priced(radiator.kind.price).add(out, description);
        }
    }
}

/// A replacement that was sized without a catalogue.
fn by_rating(nominal: f64) -> (String, Text) {
    let item = bill::item([WITHOUT_TYPE, &nominal.to_string()]);
    (item, text!("radiator-bill.at-least", output = Text::rounded(nominal, "W", 0)))
}

/// Without the id, which means nothing to a client.
fn description(kind: &RadiatorType) -> Text {
    let mut parts = vec![kind.name.as_deref().map_or_else(|| text!("radiator-bill.unnamed"), Text::from)];
    if kind.name.is_none() {
        parts.extend(size(kind.overall_height, kind.length));
    }
    let output = Text::rounded(kind.rated_output, "W", 0);
    parts.push(match kind.rating {
        Rating::En442 => text!("radiator-bill.rated", output = output),
        other => text!("radiator-bill.rated-at", output = output, rating = other),
    });
    Text::list(parts)
}

fn size(height: Option<f64>, length: Option<f64>) -> Option<Text> {
    match (height.map(millimetres), length) {
        (Some(height), Some(length)) => {
            Some(text!("radiator-bill.size", height = height, length = millimetres(length)))
        }
        (Some(height), None) => Some(text!("radiator-bill.height", height = height)),
        (None, Some(length)) => Some(text!("radiator-bill.length", length = Text::rounded(length, "m", 2))),
        (None, None) => None,
    }
}

/// As catalogues write a size, with no mark between the thousands.
fn millimetres(metres: f64) -> String {
    format!("{:.0}", 1000.0 * metres)
}
