//! The heat that air takes from each heated room and from each zone.

mod fans;
mod of_2003;
mod of_2017;

use heatsheet_building::Boundary;
use heatsheet_plugin::prelude::*;

use super::AIR_HEAT_CAPACITY;
use super::model::{Building, Face, Space};

/// 1/h; few buildings leak more at 50 Pa.
const LEAKIEST: f64 = 15.0;

pub struct Ventilation {
    pub tightness: Tightness,
    /// In the order of the building's zones.
    pub zones: Vec<ZoneAir>,
}

/// The building's leakage at 50 Pa.
#[derive(Clone, Copy)]
pub struct Tightness {
    /// 1/h.
    pub n50: f64,
    /// m3/(h m2).
    pub permeability: f64,
}

#[derive(Default)]
pub struct ZoneAir {
    /// In the order of the zone's spaces.
    pub rooms: Vec<RoomAir>,
    pub supply_temp: Option<f64>,
    pub flow_factor: Option<f64>,
    pub infiltration: Option<f64>,
    pub loss: f64,
}

/// Flows are in m3/h, and losses in W.
#[derive(Default)]
pub struct RoomAir {
    pub envelope_area: f64,
    pub minimum_air: f64,
    pub transfer_air: f64,
    pub infiltration: f64,
    pub minimum_governs: bool,
    /// The flow that governs, entering at the outdoor temperature.
    pub outdoor_air: f64,
    /// For warming the supply and transfer air.
    pub fan_loss: f64,
    pub loss: f64,
    pub at_zone_peak: Intake,
}

/// What a room takes while all of its zone's rooms take air at one time.
#[derive(Clone, Copy, Default)]
pub struct Intake {
    pub outdoor_air: f64,
    pub fan_loss: f64,
    pub loss: f64,
}

/// A zone's spaces, with what both editions need to know of them.
struct Zone<'a> {
    building: &'a Building<'a>,
    spaces: Vec<&'a Space<'a>>,
    tightness: Tightness,
}

pub fn calculate(building: &Building, out: &mut Output) -> Ventilation {
    let tightness = tightness(building, out);
    let air_of = |positions: &Vec<usize>| {
        let zone = Zone { building, spaces: positions.iter().map(|&at| &building.spaces[at]).collect(), tightness };
        zone.warn_of_height(out);
        let mut air = fans::flows(&zone, out);
        let complete = if building.is_2003() { of_2003::add } else { of_2017::add };
        complete(&zone, &mut air, out);
        let together = air.rooms.iter().map(|room| room.at_zone_peak.loss).sum();
        // Rooms that peak at different times lower the zone's sum, but never below that of one room.
        air.loss = air.rooms.iter().map(|room| room.loss).fold(together, f64::max);
        air
    };
    Ventilation { tightness, zones: building.zones.iter().map(air_of).collect() }
}

fn envelope_area(building: &Building, space: &Space) -> f64 {
    let leaks = |face: &&Face| match face.link.boundary {
        Boundary::Ground => building.project.leaky_ground,
        other => other.is_exposed(),
    };
    space.faces.iter().filter(leaks).fold(0.0, |sum, face| sum + face.net_area())
}

fn tightness(building: &Building, out: &mut Output) -> Tightness {
    let project = building.project;
    let volume: f64 = building.heated().map(|space| space.volume).sum();
    let area: f64 = building.heated().map(|space| envelope_area(building, space)).sum();
    let n50_wins = building.is_2003() && project.is_typed("n50");
    let (tightness, used, unused) = match project.air_permeability.filter(|_| !n50_wins) {
        Some(permeability) => {
            (Tightness { n50: permeability * area / volume, permeability }, "air_permeability", "n50")
        }
        None => {
            let permeability = if area > 0.0 { project.n50 * volume / area } else { 0.0 };
            (Tightness { n50: project.n50, permeability }, "n50", "air_permeability")
        }
    };
    if project.is_typed(unused) {
        out.warn(project.at(unused), text!("heat-loss.two-tightnesses", used = Text::column("project", used)));
    }
    out.unused_defaults(project, &[unused]);
    if tightness.n50 > LEAKIEST {
        out.warn(project.at(used), text!("heat-loss.very-leaky", n50 = Text::rounded(tightness.n50, "1/h", 1)));
    }
    tightness
}

impl Zone<'_> {
    fn label(&self) -> &String {
        &self.spaces[0].row.zone
    }

    fn sum(&self, of: impl Fn(&Space) -> f64) -> f64 {
        self.spaces.iter().map(|space| of(space)).sum()
    }

    fn greatest(&self, of: impl Fn(&Space) -> f64) -> f64 {
        self.spaces.iter().map(|space| of(space)).fold(f64::NEG_INFINITY, f64::max)
    }

    fn lowest_floor(&self) -> f64 {
        -self.greatest(|space| -space.row.floor_level)
    }

    /// Of the part that stands in the wind, m above the ground.
    fn bottom_and_top(&self) -> (f64, f64) {
        (self.lowest_floor().max(0.0), self.greatest(|space| space.row.floor_level + space.height))
    }

    /// What fans and flues take out beyond what fans blow in, m3/h.
    fn surplus(&self) -> f64 {
        self.sum(fans::surplus)
    }

    /// W for each m3/h of outdoor air.
    fn warming(&self, space: &Space) -> f64 {
        AIR_HEAT_CAPACITY * (space.air_temp() - self.building.outdoor_temp)
    }

    fn intake(&self, space: &Space, outdoor_air: f64, fan_loss: f64) -> Intake {
        let loss = self.building.height_factor(space) * (outdoor_air * self.warming(space) + fan_loss);
        Intake { outdoor_air, fan_loss, loss }
    }

    fn warn_of_height(&self, out: &mut Output) {
        let (bottom, top) = self.bottom_and_top();
        if top - bottom > 10.0 && self.greatest(|space| space.row.floor_level) - self.lowest_floor() > 1.5 {
            let height = Text::rounded(top - bottom, "m", 1);
            out.warn(self.spaces[0].row.at("zone"), text!("heat-loss.tall-zone", zone = self.label(), height = height));
        }
    }
}
