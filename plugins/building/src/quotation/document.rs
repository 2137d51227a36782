//! What the offer prints beside its prices: what each room and zone gets, and the terms.

use std::collections::{BTreeMap, HashMap, HashSet};

use heatsheet_plugin::bill::BillUnit;
use heatsheet_plugin::prelude::*;

use super::building::{Building, Part, Room};
use super::exact::{Decimal, hundredths, to_number};
use super::line::Line;
use super::tables::{LineScope, Term};

/// Rooms in the offer
#[derive(Table)]
#[table(key = "offer_room_results", workbook_only, yields)]
struct RoomResult {
    /// Room
    #[column(key, refers = "rooms")]
    room: String,
    /// Name
    name: String,
    /// Zone
    zone: Option<String>,
    /// Design load
    #[column(unit = "W", decimals = 0)]
    design_load: f64,
    /// Left out
    /// It has a load, and nothing is offered for it.
    left_out: bool,
}

/// So much of one line.
#[derive(Table)]
#[table(key = "offer_emitter_results")]
struct Emitters {
    /// Description
    description: String,
    /// Scope
    scope: LineScope,
    /// Quantity
    #[column(decimals = 2)]
    quantity: f64,
    /// Unit
    #[column(words = BillUnit)]
    unit: String,
}

/// What each room gets
#[derive(Table)]
#[table(key = "offer_emitter_results", workbook_only, yields)]
struct RoomEmitters {
    /// Room
    #[column(refers = "rooms")]
    room: String,
    #[column(flatten)]
    emitters: Emitters,
}

/// Zones in the offer
#[derive(Table)]
#[table(key = "offer_zone_load_results", workbook_only, yields)]
struct ZoneLoad {
    /// Zone
    #[column(key)]
    zone: String,
    /// Heated rooms
    rooms: usize,
    /// Sum of the rooms' loads
    #[column(unit = "W", decimals = 0)]
    design_load: f64,
}

/// What each zone gets
#[derive(Table)]
#[table(key = "offer_zone_emitter_results", workbook_only, yields)]
struct ZoneEmitters {
    /// Zone
    /// Blank: the common part.
    zone: Option<String>,
    #[column(flatten)]
    emitters: Emitters,
}

/// Terms as printed
#[derive(Table)]
#[table(key = "offer_term_results", workbook_only, yields)]
struct TermResult {
    /// Id
    #[column(key, refers = "offer_terms")]
    id: String,
    /// Text
    text: String,
}

pub fn declare(spec: Spec) -> Spec {
    let spec = spec.result::<RoomResult>().result::<RoomEmitters>();
    spec.result::<ZoneLoad>().result::<ZoneEmitters>().result::<TermResult>()
}

pub fn write_rooms(building: &Building, left_out: &[&Room], out: &mut Output) {
    let left_out: HashSet<&String> = left_out.iter().map(|room| &room.id).collect();
    let mut rooms = Vec::new();
    let mut loads: BTreeMap<Part, Vec<&Decimal>> = BTreeMap::new();
    for room in building.heated_rooms() {
        let Some(load) = &room.design_load else { continue };
        loads.entry(room.part).or_default().push(load);
        rooms.push(RoomResult {
            room: room.id.clone(),
            name: room.title.clone(),
            zone: building.zone_name(room.part),
            design_load: to_number(load),
            left_out: left_out.contains(&room.id),
        });
    }
    let mut zones = Vec::new();
    for (part, loads) in loads {
        let Some(zone) = building.zone_name(part) else { continue };
        zones.push(ZoneLoad { zone, rooms: loads.len(), design_load: to_number(&loads.into_iter().sum()) });
    }
    out.rows(&rooms);
    out.rows(&zones);
}

pub fn write_emitters(building: &Building, lines: &[Line<'_>], out: &mut Output) {
    // The quantities by their line's position.
    let mut by_room: HashMap<&str, BTreeMap<usize, Decimal>> = HashMap::new();
    let mut by_part: BTreeMap<Part, BTreeMap<usize, Decimal>> = BTreeMap::new();
    for (position, line) in lines.iter().enumerate().filter(|(_, line)| line.draft.is_emitter) {
        for counted in &line.draft.counted {
            let Some(room) = counted.room else { continue };
            *by_room.entry(&room.id).or_default().entry(position).or_default() += &counted.quantity;
            *by_part.entry(room.part).or_default().entry(position).or_default() += &counted.quantity;
        }
    }
    let mut of_rooms = Vec::new();
    for room in building.rooms() {
        for (&position, quantity) in by_room.get(room.id.as_str()).into_iter().flatten() {
            of_rooms.push(RoomEmitters { room: room.id.clone(), emitters: emitters(&lines[position], quantity) });
        }
    }
    let mut of_zones = Vec::new();
    for (&part, quantities) in &by_part {
        for (&position, quantity) in quantities {
            let zone = building.zone_name(part);
            of_zones.push(ZoneEmitters { zone, emitters: emitters(&lines[position], quantity) });
        }
    }
    out.rows(&of_rooms);
    out.rows(&of_zones);
}

fn emitters(line: &Line<'_>, quantity: &Decimal) -> Emitters {
    Emitters {
        description: line.description.to_owned(),
        scope: line.scope,
        quantity: to_number(&hundredths(quantity)),
        unit: line.draft.unit.clone(),
    }
}

/// The library's first.
pub fn write_terms(terms: &[Row<Term>], out: &mut Output) {
    let (of_library, own): (Vec<_>, Vec<_>) = terms.iter().partition(|term| term.is_from_library());
    let mut results = Vec::new();
    for term in of_library.into_iter().chain(own) {
        results.push(TermResult { id: term.id.clone(), text: term.text.clone() });
    }
    out.rows(&results);
}
