//! The room as a box of six sides, each made of parts that pass heat outwards.

use heatsheet_building::results::SurfaceLoss;
use heatsheet_building::{HeatFlow, Side};
use heatsheet_physics::view_factor::{Rectangle, box_factors};

use crate::scene::{Panel, Space};

/// In the order of the box's view factors.
const SIDES: [Side; 6] = [Side::West, Side::East, Side::South, Side::North, Side::Floor, Side::Ceiling];
/// m² K/W: a part whose U-value leaves less than this beside the inner surface's is bare metal.
const LEAST_RESISTANCE: f64 = 0.01;
/// m².
const LEAST_AREA: f64 = 1e-6;

/// It has no position: it is spread evenly over its side.
#[derive(Clone)]
pub struct Part<'a> {
    /// Its position among the sides.
    pub side: usize,
    pub area: f64,
    /// W/(m² K) from the inner face outwards.
    pub conductance: f64,
    pub far_temp: f64,
    /// `None` for the rest of a side, which passes no heat.
    pub surface: Option<&'a SurfaceLoss>,
}

impl Part<'_> {
    pub fn facing(&self) -> Side {
        SIDES[self.side]
    }

    pub fn heat_loss(&self, temp: f64) -> f64 {
        if self.conductance > 0.0 { self.area * self.conductance * (temp - self.far_temp) } else { 0.0 }
    }
}

#[derive(Clone)]
pub struct Enclosure<'a> {
    faces: [Rectangle; 6],
    pub areas: [f64; 6],
    /// The area of each side that is not in the room. It gives back all that falls on it, and warms no air.
    pub voids: [f64; 6],
    /// `[from][to]`.
    pub factors: [[f64; 6]; 6],
    pub parts: Vec<Part<'a>>,
}

impl<'a> Enclosure<'a> {
    pub fn new(space: &Space<'_>, surfaces: &'a [SurfaceLoss]) -> Self {
        let size = space.box_size();
        let areas: [f64; 6] = std::array::from_fn(|side| size[(side / 2 + 1) % 3] * size[(side / 2 + 2) % 3]);
        let real_area = |side: usize| if SIDES[side].is_wall() { areas[side] } else { space.plan.area };
        Self {
            faces: Rectangle::box_sides(size),
            areas,
            voids: std::array::from_fn(|side| areas[side] - real_area(side)),
            factors: box_factors(size),
            parts: (0..6).flat_map(|side| parts_of(side, real_area(side), surfaces)).collect(),
        }
    }

    /// W/m² on each side, straight from the panels at full output.
    pub fn direct_irradiances(&self, panels: &[Panel<'_>]) -> [f64; 6] {
        let struck = self.faces.map(|side| {
            panels.iter().map(|panel| panel.heater.radiant_output() * panel.face.share_on(&side)).sum::<f64>()
        });
        // Panels above the room's mean height, as in an attic, shine over the box's walls; this brings that back.
        let scale = panels.iter().map(|panel| panel.heater.radiant_output()).sum::<f64>() / struck.iter().sum::<f64>();
        std::array::from_fn(|side| scale * struck[side] / self.areas[side])
    }

    /// The mean by area, from the temperatures of all parts.
    pub fn floor_temp(&self, temps: &[f64]) -> f64 {
        let (mut area, mut weighted) = (0.0, 0.0);
        for (part, temp) in self.parts.iter().zip(temps).filter(|(part, _)| part.facing() == Side::Floor) {
            area += part.area;
            weighted += part.area * temp;
        }
        weighted / area
    }
}

fn parts_of(side: usize, area: f64, surfaces: &[SurfaceLoss]) -> Vec<Part<'_>> {
    let own = || surfaces.iter().filter(move |surface| surface.net_area > 0.0 && squared(surface.side) == SIDES[side]);
    let typed_area: f64 = own().map(|surface| surface.net_area).sum();
    // Surfaces that are larger than their side, as by external dimensions, shrink to fit it and keep their loss.
    let fit = if typed_area > area { area / typed_area } else { 1.0 };
    let inner_resistance = flow_through(SIDES[side]).surface_resistance();
    let mut parts = Vec::new();
    for surface in own() {
        let u_value = surface.effective_u * surface.correction_factor / fit;
        let resistance = (u_value.recip() - inner_resistance).max(LEAST_RESISTANCE);
        parts.push(Part {
            side,
            area: fit * surface.net_area,
            conductance: if u_value > 0.0 { resistance.recip() } else { 0.0 },
            far_temp: surface.adjacent_temp - surface.temp_rise,
            surface: Some(surface),
        });
    }
    if area - typed_area > LEAST_AREA {
        parts.push(Part { side, area: area - typed_area, conductance: 0.0, far_temp: 0.0, surface: None });
    }
    parts
}

/// The way that heat leaves a room through this side.
fn flow_through(side: Side) -> HeatFlow {
    match side {
        Side::Floor => HeatFlow::Down,
        Side::Ceiling => HeatFlow::Up,
        _ => HeatFlow::Level,
    }
}

/// The side of the box that a slanting wall counts to.
fn squared(side: Side) -> Side {
    match side {
        Side::Northeast => Side::North,
        Side::Southeast => Side::East,
        Side::Southwest => Side::South,
        Side::Northwest => Side::West,
        side => side,
    }
}
