//! The panels that the user has placed, and whether they are in the room.

use heatsheet_building::plan::RoomShape;
use heatsheet_building::shape::{Plan, SLIP, walls_round};
use heatsheet_plugin::Column;
use heatsheet_plugin::prelude::*;

use crate::scene::{Job, Panel, Placement, RoomRow, metres, metres_at_least};

const MOST_TYPED: usize = 1000;

/// Without the room's `height`, only the plan is checked.
pub fn panels<'a>(
    job: &'a Job,
    room: &RoomRow,
    plan: &Plan,
    height: Option<f64>,
    placements: &[Row<Placement>],
    out: &mut Output,
) -> Result<Vec<Panel<'a>>, Problem> {
    if let Some(last) = placements.last() {
        last.limit_work(Placement::ROOM, text!("panel-sizing.heaters"), placements.len() as f64, MOST_TYPED)?;
    }
    let panels = out.each(placements, |placement, out| {
        let heater = job.heater(&placement.heater)?;
        let usual = room.face_height(heater, height.unwrap_or_default());
        let z = out.assume(
            placement.at(Placement::Z),
            placement.z,
            usual,
            Source::Derived(text!("panel-sizing.usual-height")),
        );
        let panel = Panel::new(heater, [placement.x, placement.y, z], placement.azimuth, placement.tilt);
        let mut errors = misplacements(placement, &panel, plan, height.map(|height| room.top(height)));
        errors.extend(in_missing_part(&panel, plan, job.shape(room)).map(|error| placement.error(Placement::X, error)));
        out.require(errors.into_iter().map(Some))?;
        // A run that only checks the input does not know the height.
        if height.is_some() && job.roof(room).is_pierced_by(&panel) {
            let rise = metres_at_least(-job.roof(room).room_above(&panel));
            out.warn(placement.at(Placement::Z), text!("panel-sizing.above-slope", room = room.title(), rise = rise));
        }
        Ok(panel)
    });
    if panels.len() < placements.len() {
        return Err(Problem::Reported);
    }
    if let Some(tilted) = placements.iter().find(|placement| placement.tilt > 0.0) {
        out.warn(tilted.at(Placement::TILT), text!("panel-sizing.tilted", room = room.title()));
    }
    Ok(panels)
}

fn misplacements(placement: &Row<Placement>, panel: &Panel<'_>, plan: &Plan, top: Option<f64>) -> Vec<Problem> {
    let sizes = [Some(plan.size()[0]), Some(plan.size()[1]), top];
    let mut errors = Vec::new();
    for (axis, column) in [Placement::X, Placement::Y, Placement::Z].into_iter().enumerate() {
        let Some(size) = sizes[axis] else { continue };
        let reach = panel.face.reach()[axis];
        if !(reach - SLIP..=size - reach + SLIP).contains(&panel.face.centre[axis]) {
            errors.push(placement.error(column, sticks_out(column, reach, size)));
        }
    }
    errors
}

/// The error for a panel that is within the room's box, but not within its walls.
fn in_missing_part(panel: &Panel<'_>, plan: &Plan, shape: Option<&RoomShape>) -> Option<Text> {
    let corners = panel.face.corners().map(|[x, y, _]| [x, y]);
    let is_cut_off = corners.into_iter().chain([panel.place()]).any(|point| plan.cuts_off(point));
    let Some(shape) = shape else { return is_cut_off.then(|| text!("panel-sizing.in-missing-part")) };
    // One that leaves the box has had its error.
    let is_in_box = corners.iter().all(|&corner| plan.bounds.holds(corner, -SLIP));
    let is_crossed = walls_round(&corners).any(|edge| shape.walls().any(|wall| wall.crosses(&edge)));
    (is_in_box && (is_cut_off || is_crossed)).then(|| text!("panel-sizing.beyond-outline"))
}

/// Where the centre may be, for a panel that has this `reach` along a room of this `size`; or that it fits nowhere.
fn sticks_out(column: Column<Placement>, reach: f64, size: f64) -> Text {
    if 2.0 * reach > size + 2.0 * SLIP {
        return text!("panel-sizing.too-large", extent = metres(2.0 * reach), size = metres(size));
    }
    let [least, most] = [reach, size - reach].map(|bound| Text::rounded(bound, "m", 3));
    text!("panel-sizing.beyond-room", column = column.label(), least = least, most = most)
}
