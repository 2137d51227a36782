//! A variant's year, added up by flat.

use std::collections::HashMap;

use heatsheet_plugin::prelude::*;
use indexmap::IndexMap;

use super::results::{Energy, RoomYear, ZoneYear};

#[derive(Table)]
#[table(key = "room_results", view)]
pub struct RoomZone {
    id: String,
    zone: String,
}

/// The ids of each zone's heated rooms, in order of first mention. Empty unless there are several zones.
pub struct Zones(IndexMap<String, Vec<String>>);

impl Zones {
    pub fn read(input: &Input) -> Result<Self, Problem> {
        let mut zones: IndexMap<String, Vec<String>> = IndexMap::new();
        for room in input.results::<RoomZone>()? {
            zones.entry(room.zone).or_default().push(room.id);
        }
        if zones.len() == 1 {
            zones.clear();
        }
        Ok(Self(zones))
    }

    /// `served` are the rooms of all the variant's systems.
    pub fn years<'a>(&self, variant: &str, served: impl Iterator<Item = &'a RoomYear>) -> Vec<ZoneYear> {
        let energies: HashMap<&str, &Energy> = served.map(|year| (year.room.as_str(), &year.energy)).collect();
        let mut years = Vec::new();
        for (zone, rooms) in &self.0 {
            // A room that no system serves has no figure, so its zone has none.
            let sum = |part: fn(&Energy) -> Option<f64>| rooms.iter().map(|id| part(energies.get(id.as_str())?)).sum();
            years.push(ZoneYear {
                variant: variant.to_owned(),
                zone: zone.clone(),
                heat_demand: sum(|energy| Some(energy.heat_demand)),
                delivered_energy: sum(|energy| energy.delivered_energy),
                energy_cost: sum(|energy| energy.annual_cost),
                annual_co2: sum(|energy| energy.annual_co2),
            });
        }
        years
    }
}
