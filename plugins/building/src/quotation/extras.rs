//! Counts the firm's own lines from the design.

use std::cell::Cell;
use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet};

use heatsheet_plugin::bill::BillUnit;
use heatsheet_plugin::prelude::*;
use indexmap::IndexSet;

use super::advice;
use super::building::{Building, Part, Room};
use super::exact::{self, Decimal, Zero};
use super::items::{Names, with_stems};
use super::line::{Counted, Draft, Line};
use super::prices::ambiguous;
use super::tables::{CountedPer, Extra};

const KILOWATTS_IN_A_WATT: f64 = 0.001;

/// A row of the bill whose line is included.
#[derive(Clone, Copy)]
struct Bought<'l, 'a> {
    counted: &'l Counted<'a>,
    unit: &'l str,
}

/// By zone, so that an extra for each of a thousand flats looks only at its own.
type ByPart<T> = BTreeMap<Part, Vec<T>>;

pub struct Counter<'l, 'a> {
    building: &'a Building,
    heated_rooms: ByPart<&'a Room>,
    /// The design's groups, items and stems, whatever the scope of their lines.
    names: Names<'l>,
    bought: HashMap<&'l str, ByPart<Bought<'l, 'a>>>,
    warnings_given: Cell<usize>,
}

/// The faults that an extra's own cells show.
pub fn check(extra: &Row<Extra>) -> Result<(), Problem> {
    match (extra.per, &extra.applies_to) {
        (CountedPer::Piece, None) => Err(extra.error(Extra::APPLIES_TO, text!("quotation.pieces-of-what"))),
        (CountedPer::Lump, Some(name)) => {
            Err(extra.error(Extra::APPLIES_TO, text!("quotation.lump-applies-to", name = advice::shown(name))))
        }
        _ => Ok(()),
    }
}

impl<'l, 'a> Counter<'l, 'a> {
    /// `lines` are the design's: extras never count extras.
    pub fn new(lines: &'l [Line<'a>], building: &'a Building) -> Self {
        let mut heated_rooms = ByPart::new();
        for room in building.heated_rooms() {
            heated_rooms.entry(room.part).or_default().push(room);
        }
        let mut bought: HashMap<&str, ByPart<Bought<'_, '_>>> = HashMap::new();
        for line in lines.iter().filter(|line| line.is_included()) {
            for name in names_of(line) {
                let rows = bought.entry(name).or_default();
                for counted in &line.draft.counted {
                    rows.entry(counted.part).or_default().push(Bought { counted, unit: &line.draft.unit });
                }
            }
        }
        let names = Names::new(lines.iter().flat_map(names_of));
        Self { building, heated_rooms, names, bought, warnings_given: Cell::new(0) }
    }

    /// `None` if the extra counts nothing.
    pub fn count(&self, extra: &'a Row<Extra>, out: &mut Output) -> Result<Option<Draft<'a>>, Problem> {
        out.require([check(extra).err(), self.zone_of(extra).err()])?;
        let zone = self.zone_of(extra)?;
        let mut counted = match extra.per {
            CountedPer::Lump => vec![once(zone.unwrap_or(Part::Common))],
            CountedPer::Piece => pieces(extra, &self.rows(extra, zone)?)?,
            CountedPer::Room => self.by_room(extra, zone, |_| Ok(Decimal::from(1)))?,
            CountedPer::SquareMetre => self.by_room(extra, zone, floor_area)?,
            CountedPer::Kilowatt => self.by_room(extra, zone, |room| Ok(kilowatts(room)))?,
            CountedPer::Zone => zones_of(&self.rooms(extra, zone)?),
        };
        counted.retain(|counted| !counted.quantity.is_zero());
        if counted.is_empty() {
            if !extra.is_from_library() {
                self.warn_of_idle(extra, out);
            }
            return Ok(None);
        }
        let for_each_one = exact::of(extra.quantity);
        for counted in &mut counted {
            counted.quantity *= &for_each_one;
        }
        let source = Source::Default(text!("quotation.unit-by-per"));
        let unit = out.assume(extra.at(Extra::UNIT), extra.unit.clone(), unit_of(extra.per).key().to_owned(), source);
        let group = extra.group.clone();
        let item = &extra.item;
        Ok(Some(Draft {
            group,
            item,
            unit,
            extra: Some(extra),
            bill_description: None,
            bill_price: None,
            is_emitter: false,
            counted,
        }))
    }

    fn zone_of(&self, extra: &Row<Extra>) -> Result<Option<Part>, Problem> {
        let Some(typed) = &extra.zone else { return Ok(None) };
        match self.building.zone(typed) {
            Some(zone) => Ok(Some(zone)),
            None => {
                let text = text!("quotation.unknown-zone", zone = typed, zones = self.building.zones_in_words());
                Err(extra.error(Extra::ZONE, text))
            }
        }
    }

    /// The rows that the extra applies to.
    fn rows(&self, extra: &Row<Extra>, zone: Option<Part>) -> Result<Vec<Bought<'l, 'a>>, Problem> {
        let typed = extra.applies_to.as_deref().unwrap_or_default();
        match self.names.matching(typed) {
            [] => Ok(Vec::new()),
            [name] => Ok(self.bought.get(name).map_or_else(Vec::new, |rows| within(rows, zone))),
            meanings => Err(extra.error(Extra::APPLIES_TO, ambiguous(typed, meanings))),
        }
    }

    fn rooms(&self, extra: &Row<Extra>, zone: Option<Part>) -> Result<Vec<&'a Room>, Problem> {
        if extra.applies_to.is_none() {
            return Ok(within(&self.heated_rooms, zone));
        }
        let mut rooms: Vec<&Room> = self.rows(extra, zone)?.iter().filter_map(|row| row.counted.room).collect();
        let mut seen = HashSet::new();
        rooms.retain(|&room| seen.insert(&room.id));
        Ok(rooms)
    }

    fn by_room(
        &self,
        extra: &Row<Extra>,
        zone: Option<Part>,
        measure: fn(&Room) -> Result<Decimal, Problem>,
    ) -> Result<Vec<Counted<'a>>, Problem> {
        let mut counted = Vec::new();
        for room in self.rooms(extra, zone)? {
            counted.push(Counted { room: Some(room), part: room.part, quantity: measure(room)? });
        }
        Ok(counted)
    }

    fn warn_of_idle(&self, extra: &Row<Extra>, out: &mut Output) {
        let item = &extra.item;
        match &extra.applies_to {
            Some(name) if self.names.matching(name).is_empty() => {
                let earlier = self.warnings_given.replace(self.warnings_given.get() + 1);
                let text = text!("quotation.extra-for-nothing", item = item, name = advice::shown(name));
                out.warn(extra.at(Extra::APPLIES_TO), text.with("nearest", advice::offer(name, &self.names, earlier)));
            }
            Some(name) => {
                let text = text!("quotation.extra-finds-none", item = item, name = advice::shown(name));
                out.warn(extra.at(Extra::APPLIES_TO), text);
            }
            None => out.warn(extra.at(Extra::PER), text!("quotation.extra-without-rooms", item = item)),
        }
    }
}

/// All by which an extra may apply to the line, each once.
fn names_of<'l>(line: &'l Line<'_>) -> IndexSet<&'l str> {
    with_stems(line.draft.item).chain([line.draft.group.as_str()]).collect()
}

fn within<T: Copy>(all: &ByPart<T>, zone: Option<Part>) -> Vec<T> {
    match zone {
        Some(zone) => all.get(&zone).cloned().unwrap_or_default(),
        None => all.values().flatten().copied().collect(),
    }
}

fn once<'a>(part: Part) -> Counted<'a> {
    Counted { room: None, part, quantity: Decimal::from(1) }
}

fn pieces<'a>(extra: &Row<Extra>, rows: &[Bought<'_, 'a>]) -> Result<Vec<Counted<'a>>, Problem> {
    let units: IndexSet<&str> = rows.iter().map(|row| row.unit).collect();
    if units.len() > 1 {
        let units = units.into_iter().map(|unit| BillUnit::from_key(unit).map_or_else(|| unit.into(), Text::from));
        return Err(extra.error(Extra::APPLIES_TO, text!("quotation.mixed-units", units = Text::list(units))));
    }
    Ok(rows.iter().map(|row| row.counted.clone()).collect())
}

fn floor_area(room: &Room) -> Result<Decimal, Problem> {
    let unknown = || Problem::at(room.place.clone(), text!("quotation.no-floor-area", room = &room.title));
    room.floor_area.clone().ok_or_else(unknown)
}

fn kilowatts(room: &Room) -> Decimal {
    room.design_load.as_ref().map_or_else(Decimal::zero, |load| load * exact::of(KILOWATTS_IN_A_WATT))
}

fn zones_of<'a>(rooms: &[&Room]) -> Vec<Counted<'a>> {
    let zones: BTreeSet<Part> = rooms.iter().map(|room| room.part).filter(|part| *part != Part::Common).collect();
    zones.into_iter().map(once).collect()
}

fn unit_of(per: CountedPer) -> BillUnit {
    match per {
        CountedPer::Lump => BillUnit::Set,
        CountedPer::Piece | CountedPer::Room | CountedPer::Zone => BillUnit::Piece,
        CountedPer::SquareMetre => BillUnit::SquareMetre,
        CountedPer::Kilowatt => BillUnit::Kilowatt,
    }
}
