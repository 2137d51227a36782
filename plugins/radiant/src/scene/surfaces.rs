//! The heat loss's surfaces, room by room.

use std::collections::HashMap;

use heatsheet_building::results::SurfaceLoss;
use heatsheet_plugin::prelude::*;

/// A method that reads them declares [`SurfaceLoss`].
pub struct Surfaces(HashMap<String, Vec<SurfaceLoss>>);

impl Surfaces {
    pub fn read(input: &Input) -> Result<Self, Problem> {
        let mut rooms: HashMap<String, Vec<SurfaceLoss>> = HashMap::new();
        for surface in input.results::<SurfaceLoss>()? {
            rooms.entry(surface.room.clone()).or_default().push(surface);
        }
        Ok(Self(rooms))
    }

    /// Walls, floors and ceilings, and the windows and doors in them.
    pub fn of(&self, room: &str) -> &[SurfaceLoss] {
        self.0.get(room).map_or(&[], Vec::as_slice)
    }
}
