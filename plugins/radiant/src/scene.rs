//! A building's rooms as the radiant methods see them: their plans, occupied zones, settings and panels.

mod drawing;
mod heater;
mod panel;
mod peak;
mod plan;
mod rect;
mod settings;
mod tables;
#[cfg(test)]
pub mod testing;
mod zone;

use std::collections::HashMap;

use heatsheet_building::Emitter;
use heatsheet_physics::roots::bisect;
use heatsheet_plugin::prelude::*;

pub use drawing::{draw_map, draw_panels, draw_walls, lettering, outlines};
pub use heater::{Heater, HeaterKind};
pub use panel::{Panel, irradiance_at, lifted};
pub use peak::{Peak, find_peak, peak_at_least};
pub use plan::{Plan, SLIP};
pub use rect::{EPSILON, Rect, distinct, squared_distance};
pub use settings::{Blanks, Layout, Posture, Settings};
pub use tables::{KeepOut, LongSide, PlacedPanel, Placement, RoomLoad, RoomRow};
pub use zone::Zone;

use tables::ProjectRow;

/// The tables that all three methods read.
pub struct Job {
    pub project: Row<ProjectRow>,
    pub rooms: Vec<Row<RoomRow>>,
    pub heaters: Vec<Row<Heater>>,
    pub keep_out: Children<KeepOut>,
    loads: HashMap<String, RoomLoad>,
}

/// A heated room that is a box.
pub struct Space<'a> {
    pub row: &'a Row<RoomRow>,
    pub load: &'a RoomLoad,
    pub settings: Settings,
    pub plan: Plan,
    pub zone: Zone,
}

impl Job {
    /// The three methods start together, and stand on the same tables.
    pub fn declare(id: &str) -> Spec {
        let asks_for_radiant = |table| Trigger::cell(table, "emitter").one_of(&Emitter::RADIANT).while_rows("heaters");
        Spec::new(id)
            .input::<ProjectRow>()
            .input::<RoomRow>()
            .trigger::<Heater>()
            .trigger::<Placement>()
            .input::<KeepOut>()
            .when(Trigger::cell("rooms", "heater"))
            .when(asks_for_radiant("project"))
            .when(asks_for_radiant("rooms"))
            .reads::<RoomLoad>()
    }

    pub fn read(input: &Input) -> Result<Self, Problem> {
        Ok(Self {
            project: input.single()?,
            rooms: input.rows()?,
            heaters: input.rows()?,
            keep_out: input.children(|part: &KeepOut| &part.room)?,
            loads: input.results::<RoomLoad>()?.into_iter().map(|load| (load.id.clone(), load)).collect(),
        })
    }

    /// `None` for an unheated room.
    pub fn load(&self, room: &RoomRow) -> Option<&RoomLoad> {
        self.loads.get(&room.id)
    }

    pub fn heater(&self, id: &str) -> Result<&Row<Heater>, Problem> {
        let found = self.heaters.iter().find(|heater| heater.id == id);
        found.ok_or_else(|| Problem::Fault(format!("the heater `{id}` is not in the catalogue")))
    }

    /// Works on each room in which `panel-sizing` has placed panels, and gives what the work returns.
    pub fn each_with_panels<'a, R>(
        &'a self,
        input: &Input,
        out: &mut Output,
        mut work: impl FnMut(Space<'a>, Vec<Panel<'a>>, &mut Output) -> Result<R, Problem>,
    ) -> Result<Vec<R>, Problem> {
        let mut panels: HashMap<String, Vec<Panel<'a>>> = HashMap::new();
        for placed in input.results::<PlacedPanel>()? {
            let centre = [placed.x, placed.y, placed.z];
            let panel = Panel::new(self.heater(&placed.heater)?, centre, placed.azimuth, placed.tilt);
            panels.entry(placed.room).or_default().push(panel);
        }
        let results = out.each(&self.rooms, |row, out| {
            let (Some(panels), Some(load)) = (panels.remove(&row.id), self.load(row)) else { return Ok(None) };
            let Some(plan) = Plan::read(row, self.keep_out.of(&row.id), out)? else { return Ok(None) };
            // `panel-sizing` has already reported what the blank settings took.
            let settings = Settings::read(row, &self.project, &mut Output::default());
            work(Space::new(row, load, settings, plan)?, panels, out).map(Some)
        });
        Ok(results.into_iter().flatten().collect())
    }
}

impl<'a> Space<'a> {
    pub fn new(row: &'a Row<RoomRow>, load: &'a RoomLoad, settings: Settings, plan: Plan) -> Result<Self, Problem> {
        let zone = Zone::new(&plan, settings.zone_margin, settings.grid_step);
        let zone = zone.ok_or_else(|| row.error("grid_step", text!("scene.no-grid", room = row.title())))?;
        Ok(Self { row, load, settings, plan, zone })
    }

    /// The highest level that a panel may reach.
    pub fn top(&self) -> f64 {
        self.row.top(self.load.height)
    }

    /// The least height to raise the overhead panels to for a ratio to fall to 1, if the ceiling allows it.
    pub fn curing_height(&self, panels: &[Panel<'_>], ratio: impl Fn(&[Panel<'_>]) -> f64) -> Option<f64> {
        const TOLERANCE: f64 = 0.004;
        let overhead = || panels.iter().filter(|panel| panel.is_overhead());
        let [lowest, _] = span(overhead().map(Panel::height));
        let [highest, _] = span(overhead().map(|panel| self.top() - panel.heater.depth - panel.face.reach()[2]));
        let excess = |height: f64| {
            let mut raised = panels.to_vec();
            for panel in raised.iter_mut().filter(|panel| panel.is_overhead()) {
                panel.face.centre[2] = panel.height().max(height);
            }
            ratio(&raised) - 1.0
        };
        (highest - lowest > TOLERANCE).then(|| Some(bisect(excess, lowest, highest, TOLERANCE)? + TOLERANCE / 2.0))?
    }
}

pub fn metres(length: f64) -> Text {
    Text::rounded(length, "m", 2)
}

/// A height to mount at or above: rounding it down would undo the cure.
pub fn metres_at_least(height: f64) -> Text {
    metres((height * 100.0 - 1e-6).ceil() / 100.0)
}

pub fn watts(power: f64) -> Text {
    Text::rounded(power, "W", 0)
}

pub fn flux(irradiance: f64) -> Text {
    Text::rounded(irradiance, "W/m2", 0)
}

/// The least and the greatest of some values.
pub fn span(values: impl IntoIterator<Item = f64>) -> [f64; 2] {
    let widen = |[least, most]: [f64; 2], value: f64| [least.min(value), most.max(value)];
    values.into_iter().fold([f64::INFINITY, f64::NEG_INFINITY], widen)
}

/// The least of a map's values over their mean.
pub fn uniformity(map: &[f64]) -> f64 {
    let mean = heatsheet_physics::statistics::mean(map).filter(|&mean| mean > 0.0);
    mean.map_or(0.0, |mean| span(map.iter().copied())[0] / mean)
}
