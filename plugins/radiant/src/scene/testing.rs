//! Jobs for the tests of the three methods.

use fastrand::Rng;
use heatsheet_building::shape::{Rect, Wall, walls_round};

const FABRIC: &str = "
    constructions = [
      { id = 'wall', kind = 'external_wall', u_value = 0.3 },
      { id = 'roof', kind = 'roof', u_value = 0.2 },
      { id = 'slab', kind = 'ground_floor', u_value = 0.3 },
    ]
    windows = [{ id = 'window', width = 1.2, height = 1.2, u_value = 1.2 }]";

const CATALOGUE: &str = "heaters = [
      { id = 'p300', power = 300, length = 0.6, width = 0.6, price = 110 },
      { id = 'p500', power = 500, length = 1.2, width = 0.4, price = 160 },
      { id = 'p700', power = 700, length = 1.2, width = 0.6, price = 190 },
    ]";

/// A corner room `a` with these cells, and further tables. It gets the catalogue unless they have their own.
pub fn job(room: &str, tables: &str) -> String {
    let heaters = if tables.contains("heaters =") { "" } else { CATALOGUE };
    format!(
        "project = {{ outdoor_temp = -12, annual_mean_temp = 8, n50 = 1, thermal_bridge = 0.02 }}
        {FABRIC}
        rooms = [{{ id = 'a', {room} }}]
        surfaces = [
          {{ room = 'a', side = 'south', construction = 'wall' }},
          {{ room = 'a', side = 'south', construction = 'window' }},
          {{ room = 'a', side = 'west', construction = 'wall' }},
          {{ room = 'a', side = 'floor', construction = 'slab' }},
          {{ room = 'a', side = 'ceiling', construction = 'roof' }},
        ]
        {heaters}
        {tables}"
    )
}

/// The same, for a room of 5 by 4 by 2.7 m.
pub fn study(cells: &str, tables: &str) -> String {
    job(&format!("length = 5, width = 4, height = 2.7{}{cells}", if cells.is_empty() { "" } else { ", " }), tables)
}

/// In whole centimetres.
pub fn between(rng: &mut Rng, least: f64, most: f64) -> f64 {
    ((least + (most - least) * rng.f64()) * 100.0).round() / 100.0
}

/// A room from well to poorly heatable. One in three is an L, and half have a lamp.
pub fn random_room(rng: &mut Rng) -> String {
    let [length, width, height] = [(2.0, 7.5), (2.0, 5.5), (2.4, 3.3)].map(|(least, most)| between(rng, least, most));
    let mut cells =
        format!("length = {length}, width = {width}, height = {height}, air_changes = {}", between(rng, 0.2, 2.5));
    let mut parts = Vec::new();
    if rng.u8(..3) == 0 {
        let [along, across] = [length, width].map(|side| between(rng, 0.2 * side, 0.5 * side));
        let (x, y) = (if rng.bool() { 0.0 } else { length - along }, width - across);
        parts.push(format!("{{ room = 'a', kind = 'outside', x = {x}, y = {y}, length = {along}, width = {across} }}"));
        cells += &format!(", floor_area = {}", length * width - along * across);
    }
    if rng.bool() {
        let (x, y) = (between(rng, 0.3, length - 0.8), between(rng, 0.3, width - 0.8));
        parts.push(format!("{{ room = 'a', x = {x}, y = {y}, length = 0.5, width = 0.5 }}"));
    }
    if rng.u8(..3) == 0 {
        cells += &format!(", asymmetry_limit = {}", between(rng, 2.0, 4.0));
    }
    if rng.u8(..4) == 0 {
        cells += &format!(", heater = '{}'", ["p300", "p500", "p700"][rng.usize(..3)]);
    }
    job(&cells, &format!("keep_out = [{}]", parts.join(", ")))
}

/// The x, y, z, azimuth and tilt of a few panels that fit into the study. Some are level and some are not.
pub fn random_places(rng: &mut Rng) -> Vec<[f64; 5]> {
    let count = rng.usize(1..5);
    let mut place = || {
        let tilt = if rng.bool() { 0.0 } else { between(rng, 0.0, 90.0) };
        [between(rng, 0.7, 4.3), between(rng, 0.7, 3.3), between(rng, 2.15, 2.4), between(rng, 0.0, 360.0), tilt]
    };
    (0..count).map(|_| place()).collect()
}

pub fn placements(places: &[[f64; 5]]) -> String {
    let row = |[x, y, z, azimuth, tilt]: &[f64; 5]| {
        format!("{{ room = 'a', heater = 'p700', x = {x}, y = {y}, z = {z}, azimuth = {azimuth}, tilt = {tilt} }}")
    };
    format!("placements = [{}]", places.iter().map(row).collect::<Vec<_>>().join(", "))
}

/// The study with its east and west changed over, panels and all.
pub fn mirrored_study(places: &[[f64; 5]]) -> String {
    let places: Vec<_> =
        places.iter().map(|&[x, y, z, azimuth, tilt]| [5.0 - x, y, z, 360.0 - azimuth, tilt]).collect();
    study("", &placements(&places)).replace("'west'", "'east'")
}

/// Asserts that two maps of the study are each other's mirror image.
pub fn assert_mirrored(map: &[f64], image: &[f64]) {
    const COLUMNS: usize = 16;
    assert_eq!((map.len(), image.len()), (COLUMNS * 12, COLUMNS * 12));
    let reversed = image.chunks(COLUMNS).flat_map(|row| row.iter().rev());
    for (a, b) in map.iter().zip(reversed) {
        assert!((a - b).abs() < 1e-6, "{a} is not {b}");
    }
}

/// A room `a` with these corners and cells, as the floor plan hands it on, and further tables.
///
/// It has no strips in `keep_out`, so a shape with walls along x and y alone needs them among the tables.
pub fn placed(corners: &[[f64; 2]], cells: &str, tables: &str) -> String {
    let [length, width] = Rect::enclosing(corners.iter().copied()).max;
    let area: f64 = walls_round(corners).map(|Wall { from, to }| (from[0] * to[1] - to[0] * from[1]) / 2.0).sum();
    let rows: Vec<String> = corners.iter().map(|[x, y]| format!("{{ room = 'a', x = {x}, y = {y} }}")).collect();
    job(
        &format!("length = {length}, width = {width}, floor_area = {area}, {cells}"),
        &format!("plan_corner_results = [{}]\n{tables}", rows.join(", ")),
    )
}
