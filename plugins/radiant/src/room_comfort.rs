//! Temperatures and comfort across a room that is heated by panels, on the design day.

mod grading;
mod maps;
mod occupants;
mod tables;
#[cfg(test)]
mod tests;

use heatsheet_building::heating::{HeatingPlan, Sizing};
use heatsheet_physics::comfort::{Air, Person, operative_temp, ppd};
use heatsheet_plugin::ById;
use heatsheet_plugin::prelude::*;

use crate::balance::{Balance, Fabric, NoBalance, RoomModel, View};
use crate::scene::{Job, RoomRow, Space, metres};
use grading::Conditions;
use maps::MappedRoom;
use occupants::{Occupants, ProjectOccupants, RoomOccupants};
use tables::{MapPoint, OpeningId, PartKind, PartResult, RoomResult};

pub struct RoomComfort;

impl Method for RoomComfort {
    fn spec() -> Spec {
        let spec = Job::declare_with_panels("room-comfort").input::<ProjectOccupants>().input::<RoomOccupants>();
        let spec = HeatingPlan::declare_with_floors(Fabric::declare(spec.input::<OpeningId>()));
        spec.result::<RoomResult>().result::<PartResult>().result::<MapPoint>()
    }

    fn run(input: &Input, out: &mut Output) -> Result<(), Problem> {
        let (job, fabric, heating) = (Job::read(input)?, Fabric::read(input)?, HeatingPlan::read(input)?);
        let (project, rooms) = (input.single::<ProjectOccupants>()?, input.rows::<RoomOccupants>()?);
        let openings = input.by_id::<OpeningId>()?;

        let mapped = job.each_with_panels(input, out, |space, panels, out| {
            let row = space.row;
            let Some(model) = model_of(&fabric, &space, out)? else { return Ok(None) };
            let occupants = Occupants::read(row, &rooms[row.index()], &project, out);
            let balance = model
                .balance(&panels)
                .ok_or_else(|| row.error(RoomRow::ID, text!("balance.no-solution", room = row.title())))?;
            let map = map_points(&space, &balance, &occupants);
            let is_followed = heating.room(&row.id).is_some_and(|room| room.is_followed(Sizing::Panels));
            let conditions = Conditions { model: &model, balance: &balance, map: &map, occupants, is_followed };
            out.row(&conditions.grade());
            conditions.warn(out);
            out.rows(&part_results(&model, &balance, &openings));
            out.rows(&map);
            Ok(Some(MappedRoom { space, panels, map }))
        })?;
        let mapped: Vec<MappedRoom<'_>> = mapped.into_iter().flatten().collect();
        maps::draw_all(&mapped, out);
        out.remark(text!("room-comfort.not-graded"));
        Ok(())
    }
}

/// `None` for a room that is left out, which a message then says.
fn model_of<'a>(fabric: &'a Fabric, space: &'a Space<'a>, out: &mut Output) -> Result<Option<RoomModel<'a>>, Problem> {
    let row = space.row;
    match fabric.model(space) {
        Ok(model) => return Ok(Some(model)),
        Err(NoBalance::NoLoss) => out.warn(row.place(), text!("room-comfort.no-loss", room = row.title())),
        Err(NoBalance::NoLoad) => out.note(row.place(), text!("room-comfort.no-load", room = row.title())),
        Err(NoBalance::TooLow) => {
            let body = metres(space.settings.posture.body_height());
            return Err(row.error(RoomRow::HEIGHT, text!("balance.too-low", room = row.title(), body = body)));
        }
    }
    Ok(None)
}

fn map_points(space: &Space<'_>, balance: &Balance, occupants: &Occupants) -> Vec<MapPoint> {
    let person = Person::new(occupants.metabolic_rate, 0.0, occupants.clothing);
    let air = Air::new(balance.air_temp, occupants.air_speed, occupants.relative_humidity);
    let point = |(&[x, y], view): (&Point, &View)| {
        let pmv = person.pmv(&air, view.radiant_temp);
        MapPoint {
            room: space.row.id.clone(),
            x,
            y,
            radiant_temp: view.radiant_temp,
            operative_temp: operative_temp(balance.air_temp, view.radiant_temp, occupants.air_speed),
            pmv,
            ppd: ppd(pmv),
            asymmetry: view.asymmetry,
        }
    };
    space.zone.points.iter().zip(&balance.views).map(point).collect()
}

fn part_results(model: &RoomModel<'_>, balance: &Balance, openings: &ById<Row<OpeningId>>) -> Vec<PartResult> {
    let mut results = Vec::new();
    for (part, &temp) in model.enclosure.parts.iter().zip(&balance.part_temps) {
        results.push(PartResult {
            room: model.space.row.id.clone(),
            side: part.facing(),
            part: match part.surface {
                Some(surface) if openings.contains(&surface.construction) => PartKind::Window,
                Some(_) => PartKind::Opaque,
                None => PartKind::Rest,
            },
            construction: part.surface.map(|surface| surface.construction.clone()),
            adjacent: part.surface.map(|surface| surface.adjacent.clone()),
            area: part.area,
            surface_temp: temp,
            heat_loss: part.heat_loss(temp),
        });
    }
    results
}
