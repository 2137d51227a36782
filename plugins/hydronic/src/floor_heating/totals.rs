//! The sums over the rooms of each manifold, and over the building.

use indexmap::IndexMap;

use super::fitter_results::ManifoldResult;
use super::floor::Floor;
use super::flow_temp::Leaders;
use super::loops::{Loops, Supply};
use super::results::{RoomResult, Summary};
use super::{Designed, sum};

/// The loops of several rooms, side by side.
#[derive(Default)]
pub struct Total {
    pub loops: usize,
    water_heat: f64,
    water_flow: f64,
    pipe_length: f64,
    water_volume: f64,
    /// Of the worst loop; the others are throttled to it.
    pressure_loss: f64,
}

impl Total {
    fn add(&mut self, loops: &Loops) {
        self.loops += loops.count;
        self.water_heat += loops.water_heat;
        self.water_flow += loops.water_flow;
        self.pipe_length += loops.pipe_length;
        self.water_volume += loops.water_volume;
        self.pressure_loss = self.pressure_loss.max(loops.with_valves);
    }
}

pub struct Manifold<'a> {
    pub id: &'a str,
    /// At least one.
    pub floors: Vec<&'a Floor<'a>>,
    pub total: Total,
}

/// By first mention.
pub fn manifolds<'a>(rooms: &[Designed<'a>]) -> Vec<Manifold<'a>> {
    let mut manifolds: IndexMap<&str, Manifold<'a>> = IndexMap::new();
    for room in rooms {
        let Some(loops) = &room.loops else { continue };
        let id = room.floor.taken.manifold();
        let manifold = manifolds.entry(id).or_insert(Manifold { id, floors: Vec::new(), total: Total::default() });
        manifold.floors.push(room.floor);
        manifold.total.add(loops);
    }
    manifolds.into_values().collect()
}

impl Manifold<'_> {
    pub fn result(&self, supply: &Supply) -> ManifoldResult {
        let total = &self.total;
        ManifoldResult {
            id: self.id.to_owned(),
            flow_temp: supply.water.flow,
            return_temp: supply.return_temp(total.water_heat, total.water_flow),
            pressure_loss: total.pressure_loss,
            loops: total.loops,
            water_heat: total.water_heat,
            water_flow: total.water_flow,
            meter_total: supply.litres_per_minute(total.water_flow),
            pipe_length: total.pipe_length,
            water_volume: total.water_volume,
        }
    }
}

pub fn summary(rooms: &[Designed<'_>], results: &[RoomResult], leaders: &Leaders<'_>, supply: &Supply) -> Summary {
    let mut total = Total::default();
    for loops in rooms.iter().filter_map(|room| room.loops.as_ref()) {
        total.add(loops);
    }
    let (has_water, governing) = (total.loops > 0, leaders.governing());
    Summary {
        flow_temp: has_water.then_some(supply.water.flow),
        return_temp: has_water.then(|| supply.return_temp(total.water_heat, total.water_flow)),
        min_flow_temp: governing.map(|(_, temp)| temp),
        governing_room: governing.map(|(floor, _)| floor.id().to_owned()),
        rooms_short: results.iter().filter_map(|room| room.covered.as_ref()).filter(|check| !check.passed).count(),
        heated_area: sum(results.iter().map(|room| room.heated_area)),
        load: sum(results.iter().map(|room| room.load)),
        output: sum(results.iter().map(|room| room.output)),
        shortfall: sum(results.iter().map(|room| room.shortfall)),
        floor_loss: sum(results.iter().map(|room| room.floor_loss)),
        down_loss: sum(results.iter().map(|room| room.down_loss)),
        connected_load: sum(results.iter().filter_map(|room| room.connected_load)),
        loops: total.loops,
        water_heat: total.water_heat,
        water_flow: total.water_flow,
        pressure_loss: has_water.then_some(total.pressure_loss),
        pipe_length: total.pipe_length,
        water_volume: total.water_volume,
    }
}
