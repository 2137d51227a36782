//! Warnings of what is possible, but more often a slip: a forgotten roof, a wall typed twice.

mod facades;
mod lofts;
mod omissions;
mod openings;
mod plinths;
mod roofs;
mod shared;
mod sides;
mod sizes;

use heatsheet_plugin::prelude::*;

use super::model::Building;
use super::parts::UValues;

pub fn warn(building: &Building, u_values: &UValues, out: &mut Output) {
    sizes::warn(building, out);
    sides::warn(building, out);
    plinths::warn(building, out);
    roofs::warn(building, out);
    lofts::warn(building, out);
    openings::warn(building, u_values, out);
    omissions::warn(building, out);
    facades::warn(building, out);
    shared::warn(building, u_values, out);
}
