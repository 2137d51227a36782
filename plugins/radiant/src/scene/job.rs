//! The tables that the methods on rooms share, read once.

use std::collections::HashMap;

use heatsheet_building::HeatingPlan;
use heatsheet_building::plan::{PlacedRooms, RoomShape};
use heatsheet_building::results::RoomLoad;
use heatsheet_building::shape::{KeepOut, KeepOutKind, Plan, Rect, SLIP, squared_distance};
use heatsheet_plugin::ById;
use heatsheet_plugin::prelude::*;

use super::hall::{GateOpenings, Hall};
use super::heater::Heater;
use super::openings::{Opening, Openings};
use super::panel::Panel;
use super::roof::Roof;
use super::setting_cells::SettingCells;
use super::settings::Settings;
use super::space::Space;
use super::tables::{PanelLoad, PlacedPanel, Placement, ProjectRow, RoomRow};
use super::zone::Zone;

/// The tables that all three methods read.
pub struct Job {
    pub project: Row<ProjectRow>,
    pub rooms: Vec<Row<RoomRow>>,
    pub heaters: ById<Row<Heater>>,
    keep_out: Children<KeepOut>,
    placed: PlacedRooms,
    openings: Openings,
    loads: ById<RoomLoad>,
}

impl Job {
    /// The three methods start together, and stand on the same tables.
    pub fn declare(id: &str) -> Spec {
        let spec = Spec::new(id).input::<ProjectRow>().input::<RoomRow>().input::<Heater>().input::<Placement>();
        let spec = PlacedRooms::declare(spec.input::<KeepOut>().reads::<RoomLoad>());
        HeatingPlan::when_panel_job(Openings::declare(spec))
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
            placed: PlacedRooms::read(input)?,
            openings: Openings::read(input)?,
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
        let mut parts = self.typed_keep_out(room);
        match self.shape(room) {
            Some(shape) if shape.walls().any(|wall| wall.is_oblique()) => {
                return Plan::of_polygon(&shape.corners, size, &parts, out).map(Some);
            }
            Some(_) => {
                let supplied = self.keep_out.of(&room.id).iter().filter(|part| part.kind == KeepOutKind::Outside);
                parts.extend(supplied.cloned());
            }
            None => {}
        }
        Plan::read(&room.title(), size, &parts, out).map(Some)
    }

    /// `None` unless the floor plan has placed the room.
    pub fn shape(&self, room: &RoomRow) -> Option<&RoomShape> {
        self.placed.get(&room.id)
    }

    pub fn roof(&self, room: &RoomRow) -> Roof<'_> {
        self.shape(room).map(|shape| Roof(&shape.eaves)).unwrap_or_default()
    }

    /// Without the rows in which the floor plan gives a room's outline and the low parts of its roof.
    pub fn typed_keep_out(&self, room: &RoomRow) -> Vec<Row<KeepOut>> {
        let mut parts = self.keep_out.of(&room.id).to_vec();
        if let (Some(_), Some(size), Some(height)) = (self.shape(room), room.size(), room.height) {
            let bounds = Rect { min: [0.0; 2], max: size };
            let low_parts = self.roof(room).low_parts(room.mounting_height.unwrap_or(height), &bounds);
            parts.retain(|part| {
                part.kind == KeepOutKind::Obstacle && !low_parts.iter().any(|low| are_alike(low, &part.rect()))
            });
        }
        parts
    }

    /// `panel_load` is what the room's panels answer for, in W.
    pub fn space<'a>(
        &'a self,
        row: &'a Row<RoomRow>,
        load: &'a RoomLoad,
        panel_load: f64,
        settings: Settings,
        plan: Plan,
    ) -> Result<Space<'a>, Problem> {
        let Some(zone) = Zone::new(&plan, settings.zone_margin, settings.grid_step) else {
            return Err(row.error(SettingCells::GRID_STEP, text!("scene.no-grid", room = row.title())));
        };
        let openings: Vec<Opening> = match self.shape(row) {
            Some(shape) => shape.openings.iter().map(Opening::from).collect(),
            None => self.openings.spread_over(&row.id, &plan),
        };
        // A placed room's arrow is that of its storey's plan.
        let north_angle = self.shape(row).and(self.project.rotation).map_or(0.0, |rotation| -rotation);
        let gates = GateOpenings { openings: &openings, are_placed: self.shape(row).is_some() };
        let hall = Hall::new(row, &self.project, load.height, &plan, gates);
        Ok(Space { row, load, panel_load, settings, plan, zone, roof: self.roof(row), hall, openings, north_angle })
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
            let settings = Settings::read(row, &self.project, load.height, &mut Output::default());
            let panel_load = panel_loads.get(&row.id).and_then(|room| room.load).unwrap_or_default();
            work(self.space(row, load, panel_load, settings, plan)?, panels, out).map(Some)
        });
        Ok(results.into_iter().flatten().collect())
    }
}

fn are_alike(a: &Rect, b: &Rect) -> bool {
    (squared_distance(a.min, b.min) + squared_distance(a.max, b.max)).sqrt() <= 2.0 * SLIP
}
