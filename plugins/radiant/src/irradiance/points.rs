//! Places of special interest, such as a pillow or a shelf.

use heatsheet_building::shape::{Plan, SLIP};
use heatsheet_plugin::prelude::*;

use super::tables::{PointResult, Receiver};
use crate::scene::{Job, Panel, RoomRow, Space, irradiance_at, metres};

pub fn measure(
    job: &Job,
    space: &Space<'_>,
    panels: &[Panel<'_>],
    point: &Row<Receiver>,
    out: &mut Output,
) -> Result<(), Problem> {
    check_place(point, &space.plan, Some(space.top()), job, space.row, out);
    let z = out.assume(
        point.at(Receiver::Z),
        point.z,
        space.settings.head_height,
        Source::Derived(text!("irradiance.at-head")),
    );
    let irradiance = irradiance_at(panels, [point.x, point.y, z], point.facing.normal());
    let limit = space.settings.irradiance_limit;
    if irradiance > limit {
        let (value, limit) = Text::apart(irradiance, limit, "W/m2", 0);
        out.warn(point.place(), text!("irradiance.hot-point", point = &point.id, value = value, limit = limit));
    }
    let (id, room) = (point.id.clone(), point.room.clone());
    out.row(&PointResult { id, room, x: point.x, y: point.y, z, facing: point.facing, irradiance });
    Ok(())
}

/// For a run without layouts: the points of every room that has a sound plan.
pub fn check_all(input: &Input, out: &mut Output) -> Result<(), Problem> {
    let (job, points) = (Job::read(input)?, input.children(|point: &Receiver| &point.room)?);
    for room in job.rooms.iter().filter(|room| room.heated) {
        // A faulty plan is for `panel-sizing` to report.
        let Ok(Some(plan)) = job.plan(room, &mut Output::default()) else { continue };
        let top = room.height.map(|height| room.top(height));
        for point in points.of(&room.id) {
            check_place(point, &plan, top, &job, room, out);
        }
    }
    Ok(())
}

fn check_place(point: &Row<Receiver>, plan: &Plan, top: Option<f64>, job: &Job, room: &RoomRow, out: &mut Output) {
    let [length, width] = plan.size();
    let mut extents = vec![(Receiver::X, point.x, length), (Receiver::Y, point.y, width)];
    if let (Some(z), Some(top)) = (point.z, top) {
        let roof = job.roof(room).height_at([point.x, point.y]);
        extents.push((Receiver::Z, z, roof.clamp(0.0, top)));
    }
    for (column, value, size) in extents {
        if value > size + SLIP {
            out.error(point.at(column), text!("irradiance.beyond-room", column = column.label(), size = metres(size)));
        }
    }
    if plan.cuts_off([point.x, point.y]) {
        let error = if job.shape(room).is_some() {
            text!("irradiance.beyond-outline")
        } else {
            text!("irradiance.in-missing-part")
        };
        out.error(point.at(Receiver::X), error);
    }
}
