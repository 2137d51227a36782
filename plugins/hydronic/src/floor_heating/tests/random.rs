//! Seeded houses with every kind of floor.

use fastrand::Rng;

use super::{DRY, House};
use crate::fluid::{Antifreeze, Fluid, Glycol};

const COVERINGS: [&str; 6] = ["tile", "vinyl", "laminate", "wood", "carpet", "unknown"];

pub struct RandomHouse {
    pub house: House,
    pub spread: f64,
    antifreeze: Antifreeze,
}

impl RandomHouse {
    pub fn new(seed: u64) -> Self {
        let rng = &mut Rng::with_seed(seed);
        let (spread, glycol_share) = (f64::from(rng.u8(2..=12)), pick(rng, &[0.0, 0.0, 0.15, 0.4]));
        let flow = pick(rng, &["", "", "floor_flow_temp = 39", "floor_flow_temp = 58", "flow_temp = 44"]);
        let project = format!("floor_spread = {spread}, glycol_share = {glycol_share}, {flow}");
        let mut house = House::default().project(&project).with(&systems(rng));
        for number in 0..rng.usize(1..=8) {
            // The first room always has water.
            let system = pick(rng, &["screed", "own", "dry", if number == 0 { "own" } else { "mat" }]);
            house = add_room(house, &format!("r{number}"), system, rng);
        }
        Self { house, spread, antifreeze: Antifreeze { glycol: Glycol::Propylene, glycol_share } }
    }

    pub fn fluid(&self, flow_temp: f64) -> Fluid {
        self.antifreeze.at_temp(flow_temp - self.spread / 2.0)
    }
}

fn pick<T: Copy>(rng: &mut Rng, items: &[T]) -> T {
    items[rng.usize(..items.len())]
}

fn between(rng: &mut Rng, least: f64, most: f64) -> f64 {
    least + (most - least) * rng.f64()
}

/// The maker's table `dry`, and a screed `own`.
fn systems(rng: &mut Rng) -> String {
    let (diameter, cover, conductivity) = (rng.u8(10..=25), rng.u8(10..=100), between(rng, 0.6, 2.5));
    let (length, loss, kv) = (rng.u8(50..=160), rng.u8(3..=40), between(rng, 0.5, 3.0));
    let own = format!(
        "floor_systems = [{{ id = 'own', kind = 'screed', pipe_diameter = {diameter}, screed_cover = {cover}, \
         screed_conductivity = {conductivity}, min_spacing = 50, max_spacing = 300, spacing_step = 25, \
         max_loop_length = {length}, max_loop_loss = {loss}, loop_kv = {kv} }}, "
    );
    DRY.replace("floor_systems = [", &own)
}

fn add_room(house: House, id: &str, system: &str, rng: &mut Rng) -> House {
    let area = pick(rng, &[4.0, 20.0, 20.0, 400.0]) * between(rng, 0.5, 2.0);
    let load = area * pick(rng, &[0.0, 30.0, 50.0, 100.0]) * between(rng, 0.5, 1.5);
    let (room_use, storey) = (pick(rng, &["living", "kitchen", "bathroom"]), pick(rng, &["G", "1", "2"]));
    let cells = format!("use = '{room_use}', storey = '{storey}', indoor_temp = {}", rng.u8(15..=24));
    let mut house = house.room(id, area, load, &cells);
    if rng.bool() {
        house = house.over(id, pick(rng, &["poor", "good"]), "adjacent_temp = 5");
    }
    let mut cells = format!("system = '{system}', covering = '{}'", pick(rng, &COVERINGS));
    cells += pick(rng, &["", "", ", max_surface_temp = 27"]);
    if system != "mat" {
        cells += &format!(", manifold_distance = {}, edge_area = {}", rng.u8(0..=20), area * pick(rng, &[0.0, 0.2]));
        cells += pick(rng, &["", "", "", ", spacing = 125"]);
    }
    house.floor(id, &cells)
}
