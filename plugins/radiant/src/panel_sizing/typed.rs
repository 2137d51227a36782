//! The panels that the user has placed, and whether they are in the room.

use heatsheet_building::shape::{Plan, SLIP};
use heatsheet_plugin::Column;
use heatsheet_plugin::prelude::*;

use crate::scene::{Job, Panel, Placement, RoomRow, metres};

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
        let errors = misplacements(placement, &panel, plan, height.map(|height| room.top(height)));
        out.require(errors.into_iter().map(Some))?;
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
    let mut points = panel.face.corners().into_iter().chain([panel.face.centre]);
    if points.any(|[x, y, _]| plan.cuts_off([x, y])) {
        errors.push(placement.error(Placement::X, text!("panel-sizing.in-missing-part")));
    }
    errors
}

/// Where the centre may be, for a panel that has this `reach` along a room of this `size`; or that it fits nowhere.
fn sticks_out(column: Column<Placement>, reach: f64, size: f64) -> Text {
    if 2.0 * reach > size + 2.0 * SLIP {
        return text!("panel-sizing.too-large", extent = metres(2.0 * reach), size = metres(size));
    }
    let [least, most] = [reach, size - reach].map(|bound| Text::rounded(bound, "m", 3));
    text!("panel-sizing.beyond-room", column = column.label(), least = least, most = most)
}
