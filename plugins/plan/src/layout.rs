//! Where the rooms are. Lengths are in metres, in the plan's coordinates: x runs east, y north and levels up.

mod anchors;
mod copies;
mod corners;
mod cuts;
mod eaves;
mod inner_rooms;
mod keep_out;
mod model;
mod originals;
mod overlaps;
mod position;
mod roof;
mod room;
mod storeys;
mod strays;
mod strips;
mod supply;
mod tables;
#[cfg(test)]
mod tests;
mod typed;
mod values;

use heatsheet_plugin::prelude::*;

use self::copies::Copier;
use self::keep_out::KeepOuts;
pub use self::model::Layout;
use self::originals::Originals;
pub use self::roof::{axis_across, is_high_side};
pub use self::room::PlacedRoom;
use self::storeys::Storeys;
pub use self::tables::{PlanProject, SurfacesFrom};
pub use self::typed::Typed;
pub use self::values::{LEAST_SIZE, tidy};
#[cfg(test)]
pub use self::{roof::Roof, room::Copied, typed::Sizes};
use crate::finding::Findings;

impl Layout {
    /// Rooms that overlap stay in, so that they can be drawn. Those with another error are left out.
    pub fn new(typed: &Typed, findings: &mut Findings) -> Self {
        let mut layout = Self::of(typed.sizes(), Vec::new());
        let storeys = Storeys::new(typed, findings);
        let positions = position::positions(typed, &storeys, findings);
        strays::report(typed, &storeys, &positions, findings);
        let mut keep_outs = KeepOuts::new(typed);
        Originals { typed, storeys: &storeys, positions: &positions }.add_to(&mut layout, &mut keep_outs, findings);
        layout.positions = positions;
        Copier::new(typed, &mut layout, &mut keep_outs).copy_all(findings);
        if !layout.lacks_copies {
            keep_outs.report_strays(&layout.room_names, findings);
        }
        overlaps::report(&mut layout, findings);
        if !findings.has_errors() {
            inner_rooms::note_open_air_above(typed, &layout, findings);
        }
        check_partition(&typed.project, findings);
        layout
    }
}

/// A gap that is wider than two outer walls is outdoors, so rooms would not meet across such a partition.
fn check_partition(project: &Row<PlanProject>, findings: &mut Findings) {
    if project.partition_thickness > 2.0 * project.wall_thickness {
        let is_typed = project.is_typed(PlanProject::PARTITION_THICKNESS);
        let column = if is_typed { PlanProject::PARTITION_THICKNESS } else { PlanProject::WALL_THICKNESS };
        let [partition, wall] = [project.partition_thickness, project.wall_thickness].map(|m| Text::quantity(m, "m"));
        findings.error(project.at(column), text!("layout.partition-too-thick", partition = partition, wall = wall));
    }
}
