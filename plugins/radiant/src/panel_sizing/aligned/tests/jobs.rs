//! Random jobs, with catalogues such as firms have.

use fastrand::Rng;

use crate::scene::testing::between;

/// A name, the power, the length, the width and the price.
type Model = (&'static str, f64, f64, f64, f64);

const THREE_SIZES: &[Model] =
    &[("P 300", 300.0, 0.6, 0.6, 110.0), ("P 500", 500.0, 1.2, 0.4, 160.0), ("P 700", 700.0, 1.2, 0.6, 190.0)];
const TWO_LINES: &[Model] = &[
    ("C 300", 300.0, 0.58, 0.58, 120.0),
    ("C 700", 700.0, 1.2, 0.6, 215.0),
    ("U 300", 300.0, 0.592, 0.592, 110.0),
    ("U 600", 600.0, 1.192, 0.592, 180.0),
];
const THREE_LINES: &[Model] = &[
    ("K 100", 100.0, 0.5, 0.32, 70.0),
    ("K 200", 200.0, 0.75, 0.32, 85.0),
    ("K 330", 330.0, 1.25, 0.32, 115.0),
    ("K 400", 400.0, 1.5, 0.32, 130.0),
    ("U 300", 300.0, 0.59, 0.59, 110.0),
    ("U 600", 600.0, 1.19, 0.59, 170.0),
    ("U 850", 850.0, 1.19, 0.8, 225.0),
    ("Glass 500", 500.0, 1.2, 0.4, 175.0),
    ("Glass 1000", 1000.0, 1.2, 0.85, 270.0),
];
const FOR_HALLS: &[Model] = &[
    ("S 1200", 1200.0, 1.55, 0.15, 170.0),
    ("S 1800", 1800.0, 1.55, 0.25, 220.0),
    ("S 2400", 2400.0, 1.55, 0.25, 260.0),
    ("S 3600", 3600.0, 1.55, 0.35, 340.0),
];

#[derive(Clone, Copy)]
pub struct Kind {
    pub name: &'static str,
    pub models: &'static [Model],
    pub has_prices: bool,
    pub is_hall: bool,
}

pub const KINDS: [Kind; 7] = [
    Kind { name: "three sizes", models: THREE_SIZES, has_prices: true, is_hall: false },
    Kind { name: "three sizes, no prices", models: THREE_SIZES, has_prices: false, is_hall: false },
    Kind { name: "two lines", models: TWO_LINES, has_prices: true, is_hall: false },
    Kind { name: "two lines, no prices", models: TWO_LINES, has_prices: false, is_hall: false },
    Kind { name: "three lines", models: THREE_LINES, has_prices: true, is_hall: false },
    Kind { name: "halls", models: FOR_HALLS, has_prices: true, is_hall: true },
    Kind { name: "halls, no prices", models: FOR_HALLS, has_prices: false, is_hall: true },
];

pub struct Room {
    pub id: String,
    pub size: [f64; 2],
    /// It has no gate, no lamp and no missing corner.
    pub is_plain: bool,
}

pub struct RandomJob {
    pub rooms: Vec<Room>,
    pub toml: String,
}

/// One room in three is an L, half have something on the ceiling, and one in four has a stricter limit.
pub fn random_job(rng: &mut Rng, kind: Kind, room_count: usize) -> RandomJob {
    let (mut rooms, mut rows, mut surfaces, mut keep_out) = (Vec::new(), Vec::new(), Vec::new(), Vec::new());
    for number in 0..room_count {
        let id = format!("r{number}");
        let ranges =
            if kind.is_hall { [(12.0, 45.0), (9.0, 24.0), (5.0, 9.0)] } else { [(2.0, 7.5), (2.0, 5.5), (2.4, 3.3)] };
        let [length, width, height] = ranges.map(|(least, most)| between(rng, least, most));
        let mut cells = format!("id = '{id}', length = {length}, width = {width}, height = {height}");
        let mut parts = Vec::new();
        if rng.u8(..3) == 0 {
            let [along, across] = [length, width].map(|side| between(rng, 0.2 * side, 0.5 * side));
            let (x, y) = (if rng.bool() { 0.0 } else { length - along }, width - across);
            parts.push(format!("kind = 'outside', x = {x}, y = {y}, length = {along}, width = {across}"));
            cells += &format!(", floor_area = {}", length * width - along * across);
        }
        if rng.bool() {
            let [along, across] = if kind.is_hall { [6.0, 2.0] } else { [0.5, 0.5] };
            let (x, y) = (between(rng, 0.3, length - along - 0.3), between(rng, 0.3, width - across - 0.3));
            parts.push(format!("x = {x}, y = {y}, length = {along}, width = {across}"));
        }
        if kind.is_hall {
            cells += &format!(", use = 'workshop', grid_step = 1, air_changes = {}", between(rng, 0.2, 0.8));
        } else {
            cells += &format!(", air_changes = {}", between(rng, 0.2, 2.0));
        }
        if rng.u8(..4) == 0 {
            cells += &format!(", asymmetry_limit = {}", between(rng, 2.5, 4.5));
        }
        let mut sides =
            vec![("south", "wall"), ("south", "window"), ("west", "wall"), ("floor", "slab"), ("ceiling", "roof")];
        let has_gate = kind.is_hall && rng.bool();
        sides.extend(has_gate.then_some(("west", "gate")));
        for (side, construction) in sides {
            surfaces.push(format!("{{ room = '{id}', side = '{side}', construction = '{construction}' }}"));
        }
        keep_out.extend(parts.iter().map(|part| format!("{{ room = '{id}', {part} }}")));
        rows.push(format!("{{ {cells} }}"));
        rooms.push(Room { id, size: [length, width], is_plain: parts.is_empty() && !has_gate });
    }
    let toml = format!(
        "project = {{ outdoor_temp = -12, annual_mean_temp = 8, n50 = 1, thermal_bridge = 0.02, emitter = 'radiant_panel' }}
        constructions = [
          {{ id = 'wall', kind = 'external_wall', u_value = 0.3 }},
          {{ id = 'roof', kind = 'roof', u_value = 0.2 }},
          {{ id = 'slab', kind = 'ground_floor', u_value = 0.3 }},
        ]
        windows = [
          {{ id = 'window', width = 1.2, height = 1.2, u_value = 1.2 }},
          {{ id = 'gate', kind = 'door', width = 3, height = 3, u_value = 1.5 }},
        ]
        rooms = [{}]\nsurfaces = [{}]\nkeep_out = [{}]\nheaters = [{}]",
        rows.join(",\n"),
        surfaces.join(", "),
        keep_out.join(",\n"),
        heaters(kind).join(",\n"),
    );
    RandomJob { rooms, toml }
}

fn heaters(kind: Kind) -> Vec<String> {
    let mut rows = Vec::new();
    for (id, power, length, width, price) in kind.models {
        let mut cells = format!("id = '{id}', power = {power}, length = {length}, width = {width}");
        if kind.has_prices {
            cells += &format!(", price = {price}");
        }
        if kind.is_hall {
            cells += ", kind = 'high_temp_panel', min_mounting_height = 4, min_spacing = 0.5";
        }
        rows.push(format!("{{ {cells} }}"));
    }
    rows
}
