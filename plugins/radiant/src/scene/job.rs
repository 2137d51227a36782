//! The tables that the methods on rooms share, read once.

use std::collections::HashMap;

use heatsheet_building::HeatingPlan;
use heatsheet_building::results::RoomLoad;
use heatsheet_building::shape::{KeepOut, Plan};
use heatsheet_plugin::ById;
use heatsheet_plugin::prelude::*;

use super::heater::Heater;
use super::panel::Panel;
use super::settings::Settings;
use super::space::Space;
use super::tables::{PanelLoad, PlacedPanel, Placement, ProjectRow, RoomRow};

/// The tables that all three methods read.
pub struct Job {
    pub project: Row<ProjectRow>,
    pub rooms: Vec<Row<RoomRow>>,
    pub heaters: ById<Row<Heater>>,
    pub keep_out: Children<KeepOut>,
    loads: ById<RoomLoad>,
}

impl Job {
    /// The three methods start together, and stand on the same tables.
    pub fn declare(id: &str) -> Spec {
        let spec = Spec::new(id).input::<ProjectRow>().input::<RoomRow>().input::<Heater>().input::<Placement>();
        HeatingPlan::when_panel_job(spec.input::<KeepOut>().reads::<RoomLoad>())
    }

    /// For a method that works on the layouts of `panel-sizing`, with [`each_with_panels`](Self::each_with_panels).
    pub fn declare_with_panels(id: &str) -> Spec {
        Self::declare(id).reads::<PlacedPanel>().reads::<PanelLoad>()
    }

    pub fn read(input: &Input) -> Result<Self, Problem> {
        Ok(Self {
            project: input.single()?,
            rooms: input.rows()?,
            heaters: input.by_id()?,
            keep_out: input.children(|part: &KeepOut| &part.room)?,
            loads: input.results_by_id()?,
        })
    }

    /// `None` for an unheated room.
    pub fn load(&self, room: &RoomRow) -> Option<&RoomLoad> {
        self.loads.get(&room.id)
    }

    /// `None` if the room is not a box.
    pub fn plan(&self, room: &RoomRow, out: &mut Output) -> Result<Option<Plan>, Problem> {
        let Some(size) = room.size() else { return Ok(None) };
        Plan::read(&room.title(), size, self.keep_out.of(&room.id), out).map(Some)
    }

    pub fn heater(&self, id: &str) -> Result<&Row<Heater>, Problem> {
        self.heaters.get(id).ok_or_else(|| Problem::Fault(format!("the heater `{id}` is not in the catalogue")))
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
        let panel_loads = input.results_by_id::<PanelLoad>()?;
        let results = out.each(&self.rooms, |row, out| {
            let (Some(panels), Some(load)) = (panels.remove(&row.id), self.load(row)) else { return Ok(None) };
            let Some(plan) = self.plan(row, out)? else { return Ok(None) };
            // `panel-sizing` has already reported what the blank settings took.
            let settings = Settings::read(row, &self.project, &mut Output::default());
            let panel_load = panel_loads.get(&row.id).and_then(|room| room.load).unwrap_or_default();
            work(Space::new(row, load, panel_load, settings, plan)?, panels, out).map(Some)
        });
        Ok(results.into_iter().flatten().collect())
    }
}
