//! Who is in a room, and what they expect. The room's cell counts first, then the project's.

use heatsheet_building::RoomUse;
use heatsheet_physics::comfort::Category;
use heatsheet_plugin::prelude::*;

use crate::balance::{USUAL_AIR_SPEED, USUAL_EMISSIVITY};
use crate::scene::{Blanks, RoomRow};

#[derive(Choice, Clone, Copy, Debug, PartialEq)]
pub enum TargetCategory {
    /// A
    #[choice(key = "A")]
    A,
    /// B
    #[choice(key = "B")]
    B,
    /// C
    #[choice(key = "C")]
    C,
}

impl TargetCategory {
    pub fn category(self) -> Category {
        [Category::A, Category::B, Category::C][self as usize]
    }
}

/// Rooms
#[derive(Table)]
#[table(key = "rooms")]
pub struct RoomOccupants {
    /// Activity
    /// Resting 1, desk work 1.2, light standing work 1.6, sport 3. Blank: the project's, else by use.
    #[column(unit = "met", min = 0.5, max = 6, folded)]
    metabolic_rate: Option<f64>,
    /// Clothing
    /// Summer 0.5, winter indoors 1, coat 1.8. Blank: the project's, else by use.
    #[column(unit = "clo", min = 0, max = 4, folded)]
    clothing: Option<f64>,
    /// Humidity for comfort
    /// Relative, of the room's air. Blank: the project's, else 0.5.
    #[column(unit = "fraction", min = 0, max = 1, folded)]
    relative_humidity: Option<f64>,
    /// Air speed
    /// Past the body. Blank: the project's, else 0.1 m/s.
    #[column(unit = "m/s", min = 0, max = 5, folded)]
    air_speed: Option<f64>,
    /// Emissivity of room surfaces
    /// Blank: the project's, else 0.9, as for plaster, wood and fabric.
    #[column(unit = "fraction", min = 0.05, max = 1, folded)]
    room_emissivity: Option<f64>,
    /// Target comfort category
    /// A is the strictest. Blank: the project's, else B, or C in corridors, stores, shops, workshops, gyms and churches.
    #[column(folded)]
    target_category: Option<TargetCategory>,
}

/// Project
#[derive(Table)]
#[table(key = "project", single)]
pub struct ProjectOccupants {
    #[column(flatten)]
    cells: RoomOccupants,
}

pub struct Occupants {
    pub metabolic_rate: f64,
    pub clothing: f64,
    pub relative_humidity: f64,
    pub air_speed: f64,
    pub target: TargetCategory,
}

impl Occupants {
    pub fn read(room: &Row<RoomRow>, own: &RoomOccupants, project: &ProjectOccupants, out: &mut Output) -> Self {
        use TargetCategory::{B, C};
        // People dress for the room; otherwise every bathroom would be too warm and every store too cold.
        let (activity, clothing, target) = match room.r#use {
            RoomUse::Kitchen => (1.6, 0.8, B),
            RoomUse::Bathroom => (1.6, 0.25, B),
            RoomUse::Corridor => (1.7, 1.0, C),
            RoomUse::CommonCorridor | RoomUse::Store => (1.7, 1.2, C),
            RoomUse::CommonStairs => (2.0, 1.4, C),
            RoomUse::Shop => (1.6, 1.2, C),
            RoomUse::Workshop => (1.6, 1.0, C),
            RoomUse::Gym => (3.0, 0.4, C),
            RoomUse::Church => (1.2, 1.8, C),
            _ => (1.2, 1.0, B),
        };
        let mut blanks = Blanks { room, cells: [own, &project.cells], out };
        // The balance reads this cell itself; here a blank is only reported.
        blanks.usual(RoomOccupants::ROOM_EMISSIVITY, |cells| cells.room_emissivity, USUAL_EMISSIVITY);
        Self {
            metabolic_rate: blanks.by_use(RoomOccupants::METABOLIC_RATE, |cells| cells.metabolic_rate, activity),
            clothing: blanks.by_use(RoomOccupants::CLOTHING, |cells| cells.clothing, clothing),
            relative_humidity: blanks.usual(RoomOccupants::RELATIVE_HUMIDITY, |cells| cells.relative_humidity, 0.5),
            air_speed: blanks.usual(RoomOccupants::AIR_SPEED, |cells| cells.air_speed, USUAL_AIR_SPEED),
            target: blanks.by_use(RoomOccupants::TARGET_CATEGORY, |cells| cells.target_category, target),
        }
    }
}
