//! Random plans: storeys that are cut into rooms, with notches, cut corners, cellars and roofs.

use fastrand::Rng;
use heatsheet_building::shape::Rect;
use heatsheet_plugin::rules::examples::{Records, parse};
use heatsheet_plugin::{Record, Value};

use crate::layout::tidy;

pub const WALL: f64 = 0.4;
pub const PARTITION: f64 = 0.15;
pub const SLAB: f64 = 0.3;
/// Of a random room's length and width.
const SMALLEST: f64 = 2.0;

/// One construction of each kind that a plan needs, and a window.
pub const FABRIC: &str = r#"
    constructions = [
      { id = "wall", kind = "external_wall", u_value = 0.25 },
      { id = "slab", kind = "ground_floor", u_value = 0.3 },
      { id = "soffit", kind = "exposed_floor", u_value = 0.22 },
      { id = "loft", kind = "loft_ceiling", u_value = 0.2 },
      { id = "roof", kind = "roof", u_value = 0.18 },
      { id = "partition", kind = "internal_wall", u_value = 1.5 },
      { id = "deck", kind = "floor", u_value = 0.8 },
    ]
    windows = [
      { id = "window", width = 1, height = 1.2, u_value = 1.1 },
      { id = "door", kind = "internal_door", width = 0.8, height = 2, u_value = 2 },
      { id = "rooflight", kind = "rooflight", width = 0.8, height = 1.2, u_value = 1.2 },
    ]
"#;

/// What a plan may have besides boxes.
#[derive(Clone, Copy)]
pub struct Features {
    pub notches: bool,
    pub oblique_walls: bool,
    pub roofs: bool,
}

impl Features {
    pub const NONE: Self = Self { notches: false, oblique_walls: false, roofs: false };
    pub const ALL: Self = Self { notches: true, oblique_walls: true, roofs: true };
}

/// What is missing from a box's north-east corner, along x and y.
#[derive(Clone, Copy, Debug)]
pub enum Shape {
    Whole,
    Notched([f64; 2]),
    Bevelled([f64; 2]),
}

#[derive(Clone, Debug)]
pub struct RandomRoom {
    pub id: String,
    pub bounds: Rect,
    pub shape: Shape,
    pub floor_level: f64,
    pub height: f64,
    /// None in an unheated room.
    pub temp: Option<f64>,
    /// Its eaves, pitch and knee height.
    pub roof: Option<(&'static str, f64, f64)>,
    /// Typed by its corners, even if it has no oblique wall.
    pub by_corners: bool,
}

#[derive(Clone, Debug)]
pub struct RandomPlan {
    pub is_external: bool,
    pub rooms: Vec<RandomRoom>,
}

pub fn record<const N: usize>(cells: [(&str, Value); N]) -> Record {
    cells.into_iter().map(|(key, value)| (key.to_owned(), value)).collect()
}

/// In steps of 5 cm.
fn between(rng: &mut Rng, least: f64, most: f64) -> f64 {
    tidy(((least + rng.f64() * (most - least)) * 20.0).round() / 20.0)
}

impl RandomPlan {
    /// Even seeds have internal dimensions, and odd ones external.
    pub fn new(seed: u64, features: Features) -> Self {
        let rng = &mut Rng::with_seed(seed);
        let mut plan = Self { is_external: seed % 2 == 1, rooms: Vec::new() };
        let mut floor_level = [0.0, 0.0, 0.6, -1.8, -2.8][rng.usize(..5)];
        let storeys = rng.usize(1..=3);
        let mut extent = [between(rng, 6.0, 11.0), between(rng, 5.0, 9.0)];
        for storey in 1..=storeys {
            let height = between(rng, 2.3, 3.2);
            let mut boxes = Vec::new();
            divide(rng, Rect { min: [0.0; 2], max: extent }, 2, &mut boxes);
            if boxes.len() > 2 && rng.bool() {
                boxes.pop();
            }
            for bounds in boxes {
                let id = format!("r{}", plan.rooms.len());
                let temp = [Some(20.0), Some(24.0), Some(15.0), None][rng.usize(..4)];
                let has_roof = features.roofs && storey == storeys && floor_level >= 0.0 && rng.bool();
                let eaves = ["north_south", "east_west", "north", "west", "all"][rng.usize(..5)];
                plan.rooms.push(RandomRoom {
                    temp: if plan.rooms.is_empty() { Some(20.0) } else { temp },
                    id,
                    bounds,
                    shape: random_shape(rng, features),
                    floor_level,
                    height,
                    roof: has_roof.then(|| (eaves, between(rng, 20.0, 55.0), between(rng, 0.5, 1.8))),
                    by_corners: false,
                });
            }
            floor_level = tidy(floor_level + height + SLAB);
            if rng.bool() {
                extent = [between(rng, 5.0, 11.0), extent[1]];
            }
        }
        plan
    }

    pub fn shifted(mut self, [east, north]: [f64; 2]) -> Self {
        for room in &mut self.rooms {
            let [min, max] = [room.bounds.min, room.bounds.max].map(|[x, y]| [x + east, y + north].map(tidy));
            room.bounds = Rect { min, max };
        }
        self
    }

    /// The whole input, with every room at its own x and y.
    pub fn records(&self) -> Records {
        let mut input = parse(FABRIC).unwrap();
        let project = record([
            ("location", "Brno".into()),
            ("surfaces_from", "plan".into()),
            ("dimensions", if self.is_external { "external" } else { "internal" }.into()),
        ]);
        input.insert("project".to_owned(), vec![project]);
        for room in &self.rooms {
            room.add_to(&mut input);
        }
        input
    }
}

/// Cuts a box in two, with a partition between, and so on.
fn divide(rng: &mut Rng, whole: Rect, depth: usize, boxes: &mut Vec<Rect>) {
    let axis = usize::from(whole.size()[1] > whole.size()[0]);
    if depth == 0 || whole.size()[axis] < 2.0 * SMALLEST + PARTITION {
        return boxes.push(whole);
    }
    let cut = between(rng, whole.min[axis] + SMALLEST, whole.max[axis] - SMALLEST - PARTITION);
    let (mut first, mut second) = (whole, whole);
    first.max[axis] = cut;
    second.min[axis] = tidy(cut + PARTITION);
    divide(rng, first, depth - 1, boxes);
    divide(rng, second, depth - 1, boxes);
}

fn random_shape(rng: &mut Rng, features: Features) -> Shape {
    let size = [between(rng, 0.5, 1.5), between(rng, 0.5, 1.5)];
    match rng.usize(..5) {
        0 if features.notches => Shape::Notched(size),
        1 if features.oblique_walls => Shape::Bevelled(size),
        _ => Shape::Whole,
    }
}

impl RandomRoom {
    /// Anticlockwise.
    pub fn outline(&self) -> Vec<[f64; 2]> {
        let ([west, south], [east, north]) = (self.bounds.min, self.bounds.max);
        let corner = match self.shape {
            Shape::Whole => vec![[east, north]],
            Shape::Notched([x, y]) => vec![[east, north - y], [east - x, north - y], [east - x, north]],
            Shape::Bevelled([x, y]) => vec![[east, north - y], [east - x, north]],
        };
        let corners = [vec![[west, south], [east, south]], corner, vec![[west, north]]].concat();
        corners.into_iter().map(|corner| corner.map(tidy)).collect()
    }

    fn add_to(&self, input: &mut Records) {
        let mut add = |table: &str, row: Record| input.entry(table.to_owned()).or_default().push(row);
        let id = || Value::from(self.id.as_str());
        let mut row = record([("id", id()), ("floor_level", self.floor_level.into()), ("height", self.height.into())]);
        row.extend(match self.temp {
            Some(temp) => record([("indoor_temp", temp.into())]),
            None => record([("heated", false.into())]),
        });
        if let Some((eaves, pitch, knee)) = self.roof {
            row.extend(record([("eaves", eaves.into()), ("roof_pitch", pitch.into()), ("knee_height", knee.into())]));
        }
        if self.by_corners || matches!(self.shape, Shape::Bevelled(_)) {
            for [x, y] in self.outline() {
                add("corners", record([("room", id()), ("x", x.into()), ("y", y.into())]));
            }
            return add("rooms", row);
        }
        let ([x, y], [length, width]) = (self.bounds.min, self.bounds.size().map(tidy));
        row.extend(record([("x", x.into()), ("y", y.into()), ("length", length.into()), ("width", width.into())]));
        add("rooms", row);
        if let Shape::Notched(size) = self.shape {
            let [length, width] = size.map(Value::from);
            add("notches", record([("room", id()), ("at", "northeast".into()), ("length", length), ("width", width)]));
        }
    }
}
