//! The radiators as things to be bought, for the offer.

use heatsheet_plugin::ById;
use heatsheet_plugin::bill::{self, BillGroup, BillItem};
use heatsheet_plugin::prelude::*;

use super::characteristic::Rating;
use super::rooms::Room;
use super::tables::RadiatorType;

/// A row for each row of the schedule. A type that is only suggested adds nothing.
pub fn write(rooms: &[Room<'_>], types: &ById<Row<RadiatorType>>, out: &mut Output) {
    for room in rooms {
        for radiator in &room.radiators {
            let (item, description) = match radiator.type_id.as_deref().and_then(|id| types.get(id)) {
                Some(kind) => (bill::item(["radiator", &kind.id]), description(kind)),
                // Radiators of any output share this item, and so one line of the offer.
                None => ("other_radiator".to_owned(), text!("radiator-bill.unnamed")),
            };
            let row = BillItem::new(BillGroup::Radiators, item, f64::from(radiator.count));
            row.in_room(&room.row.id).priced(radiator.price).add(out, description);
        }
    }
}

/// Without the id, which means nothing to a client.
fn description(kind: &RadiatorType) -> Text {
    let mut parts = vec![kind.name.as_deref().map_or_else(|| text!("radiator-bill.unnamed"), Text::from)];
    if let Some(length) = kind.length.filter(|_| kind.name.is_none()) {
        parts.push(text!("radiator-bill.length", length = Text::rounded(length, "m", 2)));
    }
    let output = Text::rounded(kind.rated_output, "W", 0);
    parts.push(match kind.rating {
        Rating::En442 => text!("radiator-bill.rated", output = output),
        other => text!("radiator-bill.rated-at", output = output, rating = other),
    });
    Text::list(parts)
}
