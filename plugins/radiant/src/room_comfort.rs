//! Temperatures and comfort across a room that is heated by panels, on the design day.

mod balance;
mod enclosure;
mod grading;
mod maps;
mod occupants;
mod tables;
#[cfg(test)]
mod tests;
mod views;

use heatsheet_building::results::{DesignDay, SurfaceLoss};
use heatsheet_physics::comfort::{Air, Person, air_weight, operative_temp, ppd};
use heatsheet_plugin::prelude::*;

use crate::scene::{Job, PlacedPanel, RoomRow, Space, Surfaces, metres, span};
use balance::{Balance, Room};
use enclosure::Enclosure;
use maps::MappedRoom;
use occupants::{Occupants, ProjectOccupants, RoomOccupants};
use tables::{MapPoint, OpeningId, PartResult, RoomResult};
use views::View;

pub struct RoomComfort;

impl Method for RoomComfort {
    fn spec() -> Spec {
        let spec = Job::declare("room-comfort").input::<ProjectOccupants>().input::<RoomOccupants>();
        let spec = spec.input::<OpeningId>().reads::<SurfaceLoss>().reads::<DesignDay>().reads::<PlacedPanel>();
        spec.result::<RoomResult>().result::<PartResult>().result::<MapPoint>()
    }

    fn run(input: &Input, out: &mut Output) -> Result<(), Problem> {
        let job = Job::read(input)?;
        let (project, rooms) = (input.single::<ProjectOccupants>()?, input.rows::<RoomOccupants>()?);
        let outdoor_temp = input.result::<DesignDay>()?.outdoor_temp;
        let openings = input.by_id::<OpeningId>()?;
        let surfaces = Surfaces::read(input)?;

        let mapped = job.each_with_panels(input, out, |space, panels, out| {
            let (row, load) = (space.row, space.load);
            if load.transmission_loss + load.ventilation_loss <= 0.0 {
                out.warn(row.place(), text!("room-comfort.no-loss", room = row.title()));
                return Ok(None);
            }
            let body_height = space.settings.posture.body_height();
            if load.height <= body_height {
                let error = text!("room-comfort.too-low", room = row.title(), body = metres(body_height));
                return Err(row.error(RoomRow::HEIGHT, error));
            }
            let occupants = Occupants::read(row, &rooms[row.index()], &project, out);
            let enclosure = Enclosure::new(&space, &panels, surfaces.of(&row.id));
            let views = View::of_zone(&space, &panels);
            let room = Room::new(&space, &panels, &enclosure, &views, outdoor_temp);
            let balance = room.solve(occupants.room_emissivity, air_weight(occupants.air_speed));
            let balance =
                balance.ok_or_else(|| row.error(RoomRow::ID, text!("room-comfort.no-balance", room = row.title())))?;

            let map = map_points(&space, &views, &balance, &occupants);
            let [_, sideways] = span(views.iter().map(|view| view.side_asymmetry(&balance.radiation)));
            out.row(&grading::grade(&space, &enclosure, &balance, &map, sideways, &occupants));
            grading::warn(&space, &balance, &map, sideways, &occupants, out);
            out.rows(&enclosure.results(&row.id, &balance.part_temps, &openings));
            out.rows(&map);
            Ok(Some(MappedRoom { space, panels, map }))
        })?;
        let mapped: Vec<MappedRoom<'_>> = mapped.into_iter().flatten().collect();
        maps::draw_all(&mapped, out);
        out.remark(text!("room-comfort.not-graded"));
        Ok(())
    }
}

fn map_points(space: &Space<'_>, views: &[View], balance: &Balance, occupants: &Occupants) -> Vec<MapPoint> {
    let person = Person::new(occupants.metabolic_rate, 0.0, occupants.clothing);
    let air = Air::new(balance.air_temp, occupants.air_speed, occupants.relative_humidity);
    let point = |(&[x, y], view): (&Point, &View)| {
        let radiant_temp = view.radiant_temp(&balance.radiation);
        let pmv = person.pmv(&air, radiant_temp);
        MapPoint {
            room: space.row.id.clone(),
            x,
            y,
            radiant_temp,
            operative_temp: operative_temp(balance.air_temp, radiant_temp, occupants.air_speed),
            pmv,
            ppd: ppd(pmv),
            asymmetry: view.asymmetry(&balance.radiation),
        }
    };
    space.zone.points.iter().zip(views).map(point).collect()
}
