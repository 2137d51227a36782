//! Which supply feeds a room, and what each supply carries.

use std::collections::{HashMap, HashSet};

use heatsheet_plugin::names::{Found, Ids, fold};
use heatsheet_plugin::prelude::*;
use indexmap::IndexMap;

use super::controls::{Circuit, Control};
use super::ratings;
use super::results::CommonSupply;
use super::tables::{RoomView, Settings, SupplyRow};

/// What Czech results call the zone `building`. It is no listed word of the column, since rooms may have such a zone too.
const BUILDING_IN_CZECH: &str = "budova";

/// A supply's value, and the cell that gives it: that of its own row if it is typed, else that of the settings.
pub struct Cell<T> {
    pub value: T,
    pub place: Place,
}

/// What the user says of the supplies.
pub struct Feeds<'a> {
    settings: &'a Row<Settings>,
    rows: Vec<Row<SupplyRow>>,
    /// Positions in `rows`, by the zone as the rooms spell it.
    listed: HashMap<String, usize>,
}

/// One meter with its main breaker, and the heating behind it.
pub struct Supply<'a> {
    pub id: &'a str,
    /// 1 or 3
    pub phases: u32,
    /// W
    pub other_load: Cell<f64>,
    /// The present one, A.
    pub main_breaker: Option<Cell<f64>>,
    /// In the order of their numbers.
    pub branches: Vec<Branch<'a>>,
    /// Of the heating in L1, L2 and L3, A.
    pub currents: [f64; 3],
}

/// A circuit in its place on the distribution board.
pub struct Branch<'a> {
    pub control: &'a Control<'a>,
    pub circuit: &'a Circuit<'a>,
    /// Its number within the supply, from 1.
    pub thermostat: usize,
    /// Its number within the supply, from 1.
    pub contactor: Option<usize>,
    /// From 0 for L1; `None` for three poles.
    pub phase: Option<usize>,
}

impl<'a> Feeds<'a> {
    /// Reports the rows that name no zone, and a number of phases that no supply has.
    pub fn read<'z>(
        input: &Input,
        settings: &'a Row<Settings>,
        zones: impl IntoIterator<Item = &'z str>,
        out: &mut Output,
    ) -> Result<Self, Problem> {
        let (rows, zones) = (input.rows::<SupplyRow>()?, Ids::new(zones));
        refuse_two_phases(Some(settings.phases), settings.at(Settings::PHASES), out);
        let mut listed = HashMap::new();
        for (at, row) in rows.iter().enumerate() {
            refuse_two_phases(row.phases, row.at(SupplyRow::PHASES), out);
            let cell = row.at(SupplyRow::ZONE);
            match find_zone(&zones, &row.zone) {
                Found::Exact(zone) | Found::Loose(zone) => {
                    if listed.insert(zone.to_owned(), at).is_some() {
                        out.error(cell, text!("electrical-circuits.zone-twice", zone = zone));
                    }
                }
                Found::Several(_) | Found::Nothing => {
                    let known = Text::list(zones.iter().map(name));
                    out.error(cell, text!("electrical-circuits.unknown-zone", zone = &row.zone, zones = known));
                }
            }
        }
        Ok(Self { settings, rows, listed })
    }

    /// The sheet that has started the method.
    pub fn trigger(&self) -> Place {
        match self.rows.first() {
            Some(row) if self.settings.other_load.is_none() => row.at(SupplyRow::ZONE),
            _ => self.settings.at(Settings::OTHER_LOAD),
        }
    }

    /// The id of the room's supply.
    pub fn supply_of<'r>(&self, room: &'r RoomView) -> &'r str {
        let has_own = self.settings.supply_per_zone || self.listed.contains_key(&room.zone);
        if has_own { &room.zone } else { CommonSupply::Building.key() }
    }

    pub fn phases(&self, supply: &str) -> Cell<u32> {
        if let Some(row) = self.row(supply)
            && let Some(value) = row.phases
        {
            return Cell { value, place: row.at(SupplyRow::PHASES) };
        }
        Cell { value: self.settings.phases, place: self.settings.at(Settings::PHASES) }
    }

    /// The supplies that feed these controls, in the order of their first. Reports those that have no other load.
    pub fn supplies<'c>(&self, controls: &'c [Control<'c>], out: &mut Output) -> Vec<Supply<'c>> {
        let (mut supplies, mut unlisted) = (Vec::new(), Vec::new());
        for (id, controls) in by_supply(controls) {
            let Some(other_load) = self.other_load(id) else {
                match self.row(id) {
                    Some(row) => out.error(row.at(SupplyRow::OTHER_LOAD), no_other_load([id])),
                    None => unlisted.push(id),
                }
                continue;
            };
            let (phases, main_breaker) = (self.phases(id).value, self.main_breaker(id));
            let branches = branches(&controls);
            supplies.push(Supply { id, phases, other_load, main_breaker, branches, currents: [0.0; 3] });
        }
        // A row that names no zone has its error, and may be meant for one of these.
        if !unlisted.is_empty() && self.listed.len() == self.rows.len() {
            out.error(self.settings.at(Settings::OTHER_LOAD), no_other_load(unlisted));
        }
        supplies
    }

    /// As much of that as can be told before the heaters are known.
    pub fn require_some_other_load(&self, out: &mut Output) {
        if self.settings.other_load.is_none() && self.rows.iter().all(|row| row.other_load.is_none()) {
            out.error(self.settings.at(Settings::OTHER_LOAD), text!("electrical-circuits.no-other-load-at-all"));
        }
    }

    pub fn warn_of_idle_rows(&self, supplies: &[Supply<'_>], out: &mut Output) {
        let feeding: HashSet<&usize> = supplies.iter().filter_map(|supply| self.listed.get(supply.id)).collect();
        for (at, row) in self.rows.iter().enumerate() {
            if !feeding.contains(&at) {
                out.warn(row.at(SupplyRow::ZONE), text!("electrical-circuits.feeds-nothing", zone = &row.zone));
            }
        }
    }

    fn row(&self, supply: &str) -> Option<&Row<SupplyRow>> {
        self.listed.get(supply).map(|&at| &self.rows[at])
    }

    fn other_load(&self, supply: &str) -> Option<Cell<f64>> {
        let own = self.row(supply).and_then(|row| Cell::typed(row.other_load, row.at(SupplyRow::OTHER_LOAD)));
        own.or_else(|| Cell::typed(self.settings.other_load, self.settings.at(Settings::OTHER_LOAD)))
    }

    fn main_breaker(&self, supply: &str) -> Option<Cell<f64>> {
        let own = self.row(supply).and_then(|row| Cell::typed(row.main_breaker, row.at(SupplyRow::MAIN_BREAKER)));
        own.or_else(|| Cell::typed(self.settings.main_breaker, self.settings.at(Settings::MAIN_BREAKER)))
    }
}

impl<T> Cell<T> {
    fn typed(value: Option<T>, place: Place) -> Option<Self> {
        Some(Self { value: value?, place })
    }
}

impl Supply<'_> {
    /// Of the heating, W.
    pub fn load(&self) -> f64 {
        self.branches.iter().map(|branch| branch.circuit.load).sum()
    }

    /// The other load's share in each of the supply's phases, A.
    pub fn other_current(&self, voltage: f64) -> f64 {
        self.other_load.value / (f64::from(self.phases) * voltage)
    }

    /// A
    pub fn design_current(&self, voltage: f64) -> f64 {
        self.highest_current() + self.other_current(voltage)
    }

    /// A; `None` for one phase.
    pub fn imbalance(&self) -> Option<f64> {
        let lowest = self.currents.into_iter().fold(f64::INFINITY, f64::min);
        (self.phases == 3).then(|| self.highest_current() - lowest)
    }

    /// Of its circuits, A.
    pub fn largest_breaker(&self) -> f64 {
        self.branches.iter().map(|branch| branch.circuit.breaker).fold(0.0, f64::max)
    }

    /// A; `None` if no size is enough.
    pub fn required_breaker(&self, voltage: f64) -> Option<f64> {
        ratings::main_breaker(self.design_current(voltage), self.largest_breaker())
    }

    /// A main breaker as an electrician writes it, such as 3 × 25 A.
    pub fn rating(&self, amperes: f64) -> Text {
        text!("electrical-circuits.rating", phases = self.phases, rating = Text::quantity(amperes, "A"))
    }

    pub fn name(&self) -> Text {
        name(self.id)
    }

    fn highest_current(&self) -> f64 {
        self.currents.into_iter().fold(0.0, f64::max)
    }
}

fn find_zone<'z>(zones: &'z Ids, typed: &str) -> Found<'z> {
    match zones.find(typed) {
        Found::Nothing if fold(typed) == BUILDING_IN_CZECH => zones.find(CommonSupply::Building.key()),
        found => found,
    }
}

fn name(supply: &str) -> Text {
    if supply == CommonSupply::Building.key() { text!("electrical-circuits.building") } else { supply.into() }
}

fn refuse_two_phases(phases: Option<u32>, cell: Place, out: &mut Output) {
    if phases == Some(2) {
        out.error(cell, text!("electrical-circuits.two-phases"));
    }
}

fn no_other_load<'a>(supplies: impl IntoIterator<Item = &'a str>) -> Text {
    text!("electrical-circuits.no-other-load", supplies = Text::list(supplies.into_iter().map(name)))
}

fn by_supply<'a>(controls: &'a [Control<'a>]) -> IndexMap<&'a str, Vec<&'a Control<'a>>> {
    let mut groups: IndexMap<&str, Vec<&Control<'_>>> = IndexMap::new();
    for control in controls {
        groups.entry(control.supply).or_default().push(control);
    }
    groups
}

fn branches<'a>(controls: &[&'a Control<'a>]) -> Vec<Branch<'a>> {
    let (mut branches, mut first_contactor) = (Vec::new(), 1);
    for (thermostat, &control) in (1..).zip(controls) {
        for circuit in &control.circuits {
            let contactor = circuit.contactor.map(|own| first_contactor + own);
            branches.push(Branch { control, circuit, thermostat, contactor, phase: None });
        }
        first_contactor += control.contactors();
    }
    branches
}
