//! What the design needs: the rows of `bill_items`, gathered into lines.

use std::collections::HashSet;

use heatsheet_plugin::bill::{BillGroup, BillItem, BillUnit};
use heatsheet_plugin::names::fold_word;
use heatsheet_plugin::prelude::*;
use indexmap::IndexMap;

use super::building::{Building, Part, Room};
use super::exact;
use super::items::{Names, with_stems};
use super::line::{Counted, Draft};

/// The groups whose items heat the room that they are in.
const EMITTERS: [BillGroup; 3] = [BillGroup::Heaters, BillGroup::Radiators, BillGroup::Floors];

pub struct Bill<'a> {
    rows: Vec<BillRow<'a>>,
}

struct BillRow<'a> {
    cells: BillItem,
    room: Option<&'a Room>,
    part: Part,
}

impl<'a> Bill<'a> {
    /// A row that names an unknown room or zone is reported, and left out.
    pub fn read(input: &Input, building: &'a Building, out: &mut Output) -> Result<Self, Problem> {
        let mut rows = Vec::new();
        for mut cells in input.results::<BillItem>()? {
            cells.group = group_key(cells.group);
            match locate(&cells, building) {
                Ok((room, part)) => rows.push(BillRow { cells, room, part }),
                Err(text) => {
                    let method = cells.method.unwrap_or_default();
                    out.error(None, text.with("method", method).with("item", cells.item));
                }
            }
        }
        Ok(Self { rows })
    }

    /// One for each group, item, unit and price, by first mention.
    pub fn drafts(&self) -> Vec<Draft<'_>> {
        let mut drafts: IndexMap<_, Draft<'_>> = IndexMap::new();
        for BillRow { cells, room, part } in &self.rows {
            let price = cells.unit_price.map(exact::of);
            let key = (&cells.group, &cells.item, &cells.unit, price.clone());
            let draft = drafts.entry(key).or_insert_with(|| Draft {
                group: cells.group.clone(),
                item: &cells.item,
                unit: cells.unit.clone(),
                extra: None,
                bill_description: None,
                bill_price: price,
                is_emitter: is_emitter(cells),
                counted: Vec::new(),
            });
            draft.bill_description = draft.bill_description.or(cells.description.as_deref());
            draft.counted.push(Counted { room: *room, part: *part, quantity: exact::of(cells.quantity) });
        }
        drafts.into_values().collect()
    }

    pub fn items(&self) -> Names<'_> {
        Names::new(self.rows.iter().map(|row| row.cells.item.as_str()))
    }

    pub fn items_and_stems(&self) -> Names<'_> {
        Names::new(self.items().iter().flat_map(with_stems))
    }

    /// The ids of the rooms that get anything.
    pub fn rooms(&self) -> HashSet<&str> {
        self.rows.iter().filter_map(|row| Some(row.room?.id.as_str())).collect()
    }
}

/// A stock floor is its area. Its pipe, strip and controls would only crowd the list of rooms.
fn is_emitter(row: &BillItem) -> bool {
    let is_part_of_floor = row.method.as_deref() == Some("floor-heating") && row.unit != BillUnit::SquareMetre.key();
    EMITTERS.iter().any(|group| group.key() == row.group) && !is_part_of_floor
}

/// A plugin in another language may spell a translated group in its own way, such as `Hot water`.
fn group_key(group: String) -> String {
    let folded = fold_word(&group);
    let known = BillGroup::ALL.iter().find(|known| fold_word(known.key()) == folded);
    known.map_or(group, |known| known.key().to_owned())
}

/// The error still lacks the row's method and item.
fn locate<'a>(row: &BillItem, building: &'a Building) -> Result<(Option<&'a Room>, Part), Text> {
    if let Some(id) = &row.room {
        let room = building.room(id).ok_or_else(|| text!("quotation.unknown-room-in-bill", room = id))?;
        return Ok((Some(room), room.part));
    }
    let Some(zone) = &row.zone else { return Ok((None, Part::Common)) };
    match building.zone(zone) {
        Some(part) => Ok((None, part)),
        None => Err(text!("quotation.unknown-zone-in-bill", zone = zone, zones = building.zones_in_words())),
    }
}
