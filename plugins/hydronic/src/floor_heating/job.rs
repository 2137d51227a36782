//! The rooms that get a floor, checked as far as they can be without the heat loss.

use heatsheet_building::heating::{HeatingPlan, Sizing};
use heatsheet_plugin::prelude::*;
use heatsheet_plugin::{ById, Column};
use indexmap::IndexMap;

use super::TOLERANCE;
use super::choices::BuiltInSystem;
use super::system::{System, Systems};
use super::system_tables::SystemRow;
use super::tables::{Design, FloorRow, RoomView, USUAL_DISTANCE};
use super::taken::Taken;

const FOR_WATER: [Column<FloorRow>; 6] = [
    FloorRow::SPACING,
    FloorRow::EDGE_AREA,
    FloorRow::EDGE_SPACING,
    FloorRow::MANIFOLD,
    FloorRow::MANIFOLD_DISTANCE,
    FloorRow::LOOPS,
];

pub struct Job<'a> {
    pub design: Row<Design>,
    /// In the order of their sheet.
    pub rooms: Vec<Taken<'a>>,
}

impl<'a> Job<'a> {
    /// Goes on after an error, so that those which need the heat loss are reported in the same run.
    pub fn read(input: &Input, systems: &'a Systems, out: &mut Output) -> Result<Self, Problem> {
        let (design, rooms) = (input.single::<Design>()?, input.by_id::<RoomView>()?);
        let rows = input.by_id::<FloorRow>()?;
        let plan = HeatingPlan::read_as_floor_job(input)?;
        plan.check(out);
        plan.refuse_lost_loads(out);
        check_rooms_of_rows(&rows, &rooms, &plan, out);

        let usual_system = design.heated_floor_system.as_deref().unwrap_or(BuiltInSystem::Screed.key());
        let mut taken = Vec::new();
        for room in &rooms {
            if plan.room(&room.id).is_some_and(|heating| heating.is_sized_by(Sizing::Floor)) {
                let row = rows.get(&room.id).cloned();
                let system = systems.get(row.as_ref().and_then(|row| row.system.as_deref()).unwrap_or(usual_system))?;
                taken.push(Taken::new(room.clone(), row, system, design.floor_covering));
            }
        }
        // A row that gives no floor has its own error.
        if taken.is_empty() && rows.rows().is_empty() {
            let cell = design.heated_floor_system.is_some().then(|| design.at(Design::HEATED_FLOOR_SYSTEM));
            out.error(cell.unwrap_or(Place::table(FloorRow::KEY)), text!("floor-heating.no-rooms"));
        }
        let job = Self { design, rooms: taken };
        systems.review(&job.systems_in_use().map(|system| system.cells.id.as_str()).collect(), out);
        job.check_usual_tails(out);
        job.check_project(out);
        for room in &job.rooms {
            check_row(room, out);
        }
        Ok(job)
    }

    /// By first mention.
    pub fn systems_in_use(&self) -> impl Iterator<Item = &'a System> {
        let by_id: IndexMap<&str, &'a System> =
            self.rooms.iter().map(|room| (room.system.cells.id.as_str(), room.system)).collect();
        by_id.into_values()
    }

    /// Where no distance is typed, the system's longest loop is at fault: once for all its rooms.
    fn check_usual_tails(&self, out: &mut Output) {
        let mut short_limits = IndexMap::new();
        for room in self.rooms.iter().filter(|room| room.system.has_water() && tails_are_too_long(room)) {
            if let Some(row) = &room.system.row
                && !room.is_typed(FloorRow::MANIFOLD_DISTANCE)
            {
                short_limits.insert(&row.id, row);
            }
        }
        for row in short_limits.values() {
            out.error(row.at(SystemRow::MAX_LOOP_LENGTH), long_tails(USUAL_DISTANCE, row));
        }
    }

    fn check_project(&self, out: &mut Output) {
        let design = &self.design;
        if self.rooms.iter().any(|room| !room.is_typed(FloorRow::SYSTEM)) {
            let (cell, typed) = (design.at(Design::HEATED_FLOOR_SYSTEM), design.heated_floor_system.clone());
            let usual = Source::Default(text!("floor-heating.usual"));
            out.assume(cell, typed, BuiltInSystem::Screed.key().to_owned(), usual);
        }
        if !self.rooms.iter().any(Taken::has_projects_covering) {
            out.unused_defaults(design, &[Design::FLOOR_COVERING]);
        }
        if !self.rooms.is_empty() && !self.rooms.iter().any(|room| room.system.has_water()) {
            let idle = [Design::FLOOR_FLOW_TEMP, Design::FLOOR_SPREAD];
            out.idle(design, &idle, Design::HEATED_FLOOR_SYSTEM, &text!("floor-heating.mats-only"));
        }
    }
}

fn check_rooms_of_rows(rows: &ById<Row<FloorRow>>, rooms: &ById<Row<RoomView>>, plan: &HeatingPlan, out: &mut Output) {
    for row in rows {
        let Some(room) = rooms.get(&row.room) else { continue };
        let error = match plan.room(&row.room) {
            None => text!("floor-heating.unheated"),
            Some(heating) if heating.heated_from.is_some() => text!("floor-heating.heated-from"),
            Some(_) => continue,
        };
        out.error(row.at(FloorRow::ROOM), error.with("room", room.title()));
    }
}

fn check_row(room: &Taken<'_>, out: &mut Output) {
    let (Some(row), system) = (&room.row, room.system) else { return };
    if !system.has_water() {
        out.idle(row, &FOR_WATER, FloorRow::SYSTEM, &text!("floor-heating.not-for-mat"));
        return;
    }
    let mut spacings = vec![(FloorRow::SPACING, row.spacing)];
    if row.edge_area > 0.0 {
        spacings.push((FloorRow::EDGE_SPACING, row.edge_spacing));
    } else {
        out.idle(row, &[FloorRow::EDGE_SPACING], FloorRow::EDGE_AREA, &text!("floor-heating.no-edge-zone"));
    }
    for (column, spacing) in spacings {
        if let Some(spacing) = spacing.filter(|&spacing| !system.spacings.is_empty() && !system.knows(spacing)) {
            let listed = Text::list(system.spacings.iter().map(|&listed| Text::quantity(listed, "mm")));
            let error = text!("floor-heating.unlisted-spacing", system = &system.cells.id, listed = listed);
            out.error(row.at(column), error.with("spacing", Text::quantity(spacing, "mm")));
        }
    }
    if row.is_typed(FloorRow::MANIFOLD_DISTANCE) && tails_are_too_long(room) {
        out.error(row.at(FloorRow::MANIFOLD_DISTANCE), long_tails(row.manifold_distance, &system.cells));
    }
}

fn tails_are_too_long(room: &Taken<'_>) -> bool {
    room.tails() >= room.system.cells.max_loop_length - TOLERANCE
}

fn long_tails(distance: f64, system: &SystemRow) -> Text {
    let (distance, longest) = (Text::quantity(distance, "m"), Text::quantity(system.max_loop_length, "m"));
    text!("floor-heating.long-tails", distance = distance, longest = longest)
}
