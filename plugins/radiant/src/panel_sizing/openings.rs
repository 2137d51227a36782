//! The windows and doors of each room, as far as the heat loss's areas tell them.

use heatsheet_building::{Side, WindowSize};
use heatsheet_plugin::ById;
use heatsheet_plugin::prelude::*;

use crate::scene::Surfaces;

/// One row shows as at most so many openings; more would be a mere dashed line.
const MOST_OPENINGS: f64 = 60.0;
/// m, for a door whose height is not typed.
const USUAL_DOOR_HEIGHT: f64 = 2.0;
/// m. A window whose height is not typed is taken as square up to this height, and then grows only wider.
const USUAL_WINDOW_HEIGHT: f64 = 1.5;

/// One window or door. The input gives its wall, but not its place there.
#[derive(Clone, Copy)]
pub struct Opening {
    pub side: Side,
    /// In m.
    pub width: f64,
    pub is_door: bool,
}

pub struct Openings<'a> {
    types: ById<Row<WindowSize>>,
    surfaces: &'a Surfaces,
}

impl<'a> Openings<'a> {
    pub fn declare(spec: Spec) -> Spec {
        spec.input::<WindowSize>()
    }

    pub fn read(input: &Input, surfaces: &'a Surfaces) -> Result<Self, Problem> {
        Ok(Self { types: input.by_id()?, surfaces })
    }

    pub fn of(&self, room: &str) -> Vec<Opening> {
        let mut openings = Vec::new();
        for surface in self.surfaces.of(room) {
            if let Some(opening_type) = self.types.get(&surface.construction) {
                openings.extend(filling(opening_type, surface.side, surface.net_area));
            }
        }
        openings
    }
}

/// As many openings of this type as make up the area; a single one if the type has no width.
fn filling(size: &WindowSize, side: Side, area: f64) -> Vec<Opening> {
    let is_door = size.kind.is_door();
    let usual_height = if is_door { USUAL_DOOR_HEIGHT } else { area.sqrt().min(USUAL_WINDOW_HEIGHT) };
    let total_width = area / size.height.unwrap_or(usual_height);
    let count = size.width.map_or(1.0, |width| (total_width / width).round().clamp(1.0, MOST_OPENINGS));
    vec![Opening { side, width: total_width / count, is_door }; count as usize]
}
