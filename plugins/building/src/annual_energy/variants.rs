//! Systems that heat the building together.

use heatsheet_plugin::prelude::*;
use indexmap::IndexMap;

use super::building::Building;
use super::results::{SystemYear, VariantYear};
use super::systems::System;
use super::tables::SystemRow;

pub struct Variant<'a> {
    id: &'a str,
    /// Each with its position among all systems.
    systems: Vec<(usize, &'a System)>,
}

/// In order of first mention.
pub fn group(systems: &[System]) -> Vec<Variant<'_>> {
    let mut by_variant: IndexMap<&str, Vec<_>> = IndexMap::new();
    for (position, system) in systems.iter().enumerate() {
        by_variant.entry(system.variant()).or_default().push((position, system));
    }
    by_variant.into_iter().map(|(id, systems)| Variant { id, systems }).collect()
}

impl Variant<'_> {
    pub fn positions(&self) -> impl Iterator<Item = usize> {
        self.systems.iter().map(|&(position, _)| position)
    }

    /// Each room should be served once, and each system should serve one.
    pub fn check_rooms(&self, building: &Building, out: &mut Output) {
        let mut served = vec![false; building.rooms.len()];
        for (_, system) in &self.systems {
            let mut twice = Vec::new();
            for (room, served) in building.rooms.iter().zip(&mut served).filter(|(room, _)| system.serves(room)) {
                if std::mem::replace(served, true) {
                    twice.push(&room.loss.id);
                }
            }
            if !twice.is_empty() {
                let error = text!("annual-energy.served-twice", variant = self.id, rooms = Text::list(twice));
                out.error(system.at(SystemRow::VARIANT), error);
            }
            if let Some(emitter) = system.emitter.filter(|_| !building.rooms.iter().any(|room| system.serves(room))) {
                out.error(system.at(SystemRow::EMITTER), text!("annual-energy.serves-no-room", emitter = emitter));
            }
        }
        let left: Vec<&String> =
            building.rooms.iter().zip(served).filter(|(_, served)| !served).map(|(room, _)| &room.loss.id).collect();
        if !left.is_empty() && left.len() < building.rooms.len() {
            let place = self.systems.first().and_then(|(_, system)| system.at(SystemRow::EMITTER));
            out.warn(place, text!("annual-energy.unserved", variant = self.id, rooms = Text::list(left)));
        }
    }

    /// `years` has an entry for each of all systems.
    pub fn total(&self, years: &[SystemYear]) -> VariantYear {
        let parts = || self.positions().map(|at| &years[at]);
        VariantYear {
            id: self.id.to_owned(),
            floor_area: parts().map(|year| year.floor_area).sum(),
            heat_demand: parts().map(|year| year.energy.heat_demand).sum(),
            delivered_energy: parts().map(|year| year.energy.delivered_energy).sum(),
            annual_cost: parts().map(|year| year.energy.annual_cost).sum(),
            annual_co2: parts().map(|year| year.energy.annual_co2).sum(),
            season_loss: parts().map(|year| year.season_loss).sum(),
            gains: parts().map(|year| year.gains).sum(),
            energy_cost: (self.systems.iter())
                .map(|&(at, system)| Some(years[at].energy.delivered_energy? * system.energy_price?))
                .sum(),
            fixed_cost: self.systems.iter().map(|(_, system)| system.charged_fixed_cost()).sum(),
        }
    }
}
