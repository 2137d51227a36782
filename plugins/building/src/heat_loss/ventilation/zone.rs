//! The heated spaces that share their air.

use heatsheet_building::{Boundary, Room, RoomUse};
use heatsheet_plugin::prelude::*;

use super::air::{Intake, Tightness};
use crate::heat_loss::model::{AIR_HEAT_CAPACITY, Building, Face, HALF_A_STOREY, Heated, Space};

/// m; storeys that are higher than this together are seldom open to each other.
const TALLEST: f64 = 10.0;

/// A zone's spaces, with what both editions need to know of them.
pub struct Zone<'a> {
    pub building: &'a Building<'a>,
    pub spaces: Vec<Heated<'a>>,
    pub tightness: Tightness,
}

impl Zone<'_> {
    pub fn label(&self) -> &String {
        &self.spaces[0].row.zone
    }

    pub fn sum(&self, of: impl Fn(&Heated) -> f64) -> f64 {
        self.spaces.iter().map(of).sum()
    }

    pub fn greatest(&self, of: impl Fn(&Heated) -> f64) -> f64 {
        self.spaces.iter().map(of).fold(f64::NEG_INFINITY, f64::max)
    }

    pub fn lowest_floor(&self) -> f64 {
        -self.greatest(|space| -space.row.floor_level)
    }

    /// Of the part that stands in the wind, m above the ground.
    pub fn bottom_and_top(&self) -> (f64, f64) {
        (self.lowest_floor().max(0.0), self.greatest(|space| space.row.floor_level + space.height))
    }

    /// What fans and flues take out beyond what fans blow in, m3/h.
    pub fn surplus(&self) -> f64 {
        self.sum(surplus)
    }

    /// W for each m3/h of outdoor air.
    pub fn warming(&self, space: &Heated) -> f64 {
        AIR_HEAT_CAPACITY * (space.air_temp() - self.building.outdoor_temp)
    }

    pub fn intake(&self, space: &Heated, outdoor_air: f64, fan_loss: f64) -> Intake {
        let loss = self.building.height_factor(space) * (outdoor_air * self.warming(space) + fan_loss);
        Intake { outdoor_air, fan_loss, loss }
    }

    pub fn warn_of_height(&self, out: &mut Output) {
        // The stairs and landings that a plan repeats do share their air, and are no flats.
        let is_common = |space: &Heated| matches!(space.row.r#use, RoomUse::CommonCorridor | RoomUse::CommonStairs);
        if self.spaces.iter().all(|space| space.is_placed() && is_common(space)) {
            return;
        }
        let (bottom, top) = self.bottom_and_top();
        if top - bottom > TALLEST && self.greatest(|space| space.row.floor_level) - self.lowest_floor() > HALF_A_STOREY
        {
            let height = Text::rounded(top - bottom, "m", 1);
            out.warn(
                self.spaces[0].row.at(Room::ZONE),
                text!("heat-loss.tall-zone", zone = self.label(), height = height),
            );
        }
    }
}

pub fn envelope_area(building: &Building, space: &Space) -> f64 {
    let leaks = |face: &&Face| match face.link.boundary {
        Boundary::Ground => building.project.leaky_ground,
        other => other.is_exposed(),
    };
    space.faces.iter().filter(leaks).fold(0.0, |sum, face| sum + face.net_area())
}

/// What fans and flues take out of a room beyond what fans blow in, m3/h.
pub fn surplus(space: &Heated) -> f64 {
    space.row.extract_air + space.row.combustion_air - space.row.supply_air
}
