//! The design heat load of each room and of the building, after EN 12831.
//!
//! The rows become a [`Building`](model::Building) whose every face has an area. Its conductances and the
//! temperatures of its unheated rooms give the transmission; each zone's air flows give the ventilation.

mod areas;
mod conventions;
mod designation;
mod diversity;
mod faces;
mod figures;
mod gates;
mod ground;
mod idle_cells;
mod loads;
mod model;
mod naming;
mod network;
mod openings;
mod parts;
mod placed;
mod quantities;
mod reheat;
mod results;
mod slips;
mod spaces;
#[cfg(test)]
mod tests;
mod transmission;
mod usual;
mod ventilation;

use std::collections::HashMap;

use heatsheet_building::{Climate, Project, Room, Site, Surface, ThermalBridge};
use heatsheet_plugin::Column;
use heatsheet_plugin::prelude::*;

use model::{Building, GateCells, Link, Space};
use parts::{Parts, UValues};
use placed::Placed;
use results::{
    BridgeResult, BuildingResult, ConstructionArea, GateResult, RoomResult, SurfaceResult, UnheatedResult, ZoneResult,
};

pub struct HeatLoss;

impl Method for HeatLoss {
    fn spec() -> Spec {
        let spec = Climate::declare(Placed::declare(Spec::new("heat-loss").starter())).input::<Project>();
        parts::declare(spec.trigger::<Room>().input::<Surface>().input::<GateCells>().input::<ThermalBridge>())
            .result::<RoomResult>()
            .result::<BuildingResult>()
            .result::<SurfaceResult>()
            .result::<BridgeResult>()
            .result::<ZoneResult>()
            .result::<UnheatedResult>()
            .result::<ConstructionArea>()
            .result::<GateResult>()
    }

    fn run(input: &Input, out: &mut Output) -> Result<(), Problem> {
        let rows = Rows::read(input)?;
        let building = rows.describe(input, out)?;
        let u_values = UValues::read(input, &rows.surfaces)?;
        slips::warn(&building, &u_values, out);
        gates::warn(&building, &rows.gates, out);
        let transmission = transmission::calculate(&building, &u_values, out);
        let ventilation = ventilation::calculate(&building, out);
        idle_cells::report(&building, &ventilation, out);
        out.stop_on_errors()?;
        let transmission = transmission?;
        let loads = loads::add_up(&building, &transmission, &ventilation, out);
        gates::write(&building, &rows.surfaces, out);
        conventions::report(&building, &rows.parts, &transmission, &loads.building, out);
        quantities::add(&building, out);
        figures::add(&building, &transmission, &loads, out);
        Ok(())
    }

    fn check(input: &Input, out: &mut Output) -> Result<(), Problem> {
        let rows = Rows::read(input)?;
        // The air flows need no U-value.
        ventilation::calculate(&rows.describe(input, out)?, out);
        Ok(())
    }
}

/// The input, which the model borrows.
struct Rows {
    project: Row<Project>,
    rooms: Vec<Row<Room>>,
    surfaces: Vec<Row<Surface>>,
    /// One for each of the surfaces.
    gates: Vec<Row<GateCells>>,
    bridges: Vec<Row<ThermalBridge>>,
    parts: Parts,
    placed: HashMap<String, Placed>,
}

impl Rows {
    fn read(input: &Input) -> Result<Self, Problem> {
        Ok(Self {
            project: input.single()?,
            rooms: input.rows()?,
            surfaces: input.rows()?,
            gates: input.rows()?,
            bridges: input.rows()?,
            parts: Parts::read(input)?,
            placed: Placed::read(input)?,
        })
    }

    /// Goes on after an error in the climate, a room or a surface, to find the others too.
    fn describe(&self, input: &Input, out: &mut Output) -> Result<Building<'_>, Problem> {
        let climate = Climate::read(input).map_err(|problem| out.report(problem)).ok();
        let outdoor_temp = required(climate.as_ref(), Site::OUTDOOR_TEMP, Climate::outdoor_temp, out);
        let mut spaces = spaces::of(&self.rooms, &self.placed, &self.project, outdoor_temp, out);
        let openings =
            faces::attach_surfaces(&mut spaces, &self.surfaces, &self.gates, &self.parts, &self.project, out);
        faces::attach_bridges(&mut spaces, &self.bridges, out);
        areas::derive(&mut spaces, &self.project, out);
        openings::attach(&mut spaces, openings, out);
        gates::refuse_misplaced(&spaces, &self.gates, out);
        let is_needed = |space: &Space| space.needs_balance() && space.links().any(Link::needs_annual_mean);
        let annual_mean_temp = if spaces.iter().any(is_needed) {
            required(climate.as_ref(), Site::ANNUAL_MEAN_TEMP, Climate::annual_mean_temp, out)
        } else {
            None
        };
        out.stop_on_errors()?;
        let outdoor_temp = outdoor_temp.ok_or(Problem::Reported)?;
        let location = climate.as_ref().and_then(|climate| climate.location);
        let is_in_czechia = location.is_some_and(|location| !location.is_abroad());
        let is_in_britain = climate.is_some_and(|climate| climate.is_british());
        let mut building =
            Building { project: &self.project, outdoor_temp, annual_mean_temp, is_in_britain, is_in_czechia, spaces };
        gates::attach(&mut building, &self.gates, &self.parts, out);
        Ok(building)
    }
}

/// A value of the climate, whose lack is an error. A climate that could not be read has had its error.
fn required(
    climate: Option<&Climate>,
    column: Column<Site>,
    look_up: fn(&Climate, &mut Output) -> Option<f64>,
    out: &mut Output,
) -> Option<f64> {
    let climate = climate?;
    let value = look_up(climate, out);
    if value.is_none() {
        out.report(climate.missing(column.key()));
    }
    value
}
