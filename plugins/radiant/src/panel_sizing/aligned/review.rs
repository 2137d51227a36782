//! What an aligned layout has assumed, where it had to give way, and which cells of a hall have no effect.

use heatsheet_building::shape::{EPSILON, Rect};
use heatsheet_plugin::Column;
use heatsheet_plugin::prelude::*;

use crate::panel_sizing::design::{Design, Placed};
use crate::panel_sizing::tables::Status;
use crate::scene::{Gates, Hall, HallCells, Job, Layout, Panel, ProjectRow, RoomRow, SettingCells, Trusses, metres};

/// Where the gates' strips take more than this share of the ceiling, the layout looks lopsided and the user is told why.
const LOPSIDED_SHARE: f64 = 1.0 / 3.0;

pub fn review(job: &Job, designs: &[Design<'_>], out: &mut Output) {
    for design in designs {
        let Some(placed) = &design.placed else { continue };
        let (room, space) = (design.room, &placed.space);
        if design.status == Status::Baseline && space.settings.layout == Layout::Aligned {
            out.warn(room.at(RoomRow::LAYOUT), text!("aligned.no-grid", room = room.title()));
        }
        review_walls(design.status, placed, out);
        if let Some(gates) = &space.hall.gates {
            review_gates(design.status, placed, gates, out);
        }
        if let Some(trusses) = &space.hall.trusses {
            review_trusses(job, design.status, placed, trusses, out);
        }
    }
    review_idle_cells(job, designs, out);
}

/// The numbers of the overhead panels that reach into one of the areas.
pub fn reaching_into(areas: &[Rect], panels: &[Panel<'_>]) -> Vec<usize> {
    let is_in_way = |panel: &Panel<'_>| areas.iter().any(|area| area.gap_to(&panel.outline()) < -EPSILON);
    (1..).zip(panels).filter(|(_, panel)| panel.is_overhead() && is_in_way(panel)).map(|(number, _)| number).collect()
}

/// A hall's blank clearance is reported here, since only its layout shows which one holds.
fn review_walls(status: Status, Placed { space, grid, .. }: &Placed<'_>, out: &mut Output) {
    let Some(wished) = space.hall.wall_clearance else { return };
    let (cell, usual) = (space.row.at_sibling(SettingCells::WALL_CLEARANCE), space.settings.wall_clearance);
    if grid.as_ref().is_some_and(|grid| grid.terms.keeps_off_walls) {
        out.assumed(cell, &wished.max(usual), Source::Default(text!("aligned.by-height")));
        return;
    }
    if status == Status::Aligned {
        out.note(cell.clone(), text!("aligned.near-walls", room = space.row.title(), wished = metres(wished)));
    }
    out.assumed(cell, &usual, Source::Default(text!("scene.usual-clearance")));
}

fn review_gates(status: Status, Placed { space, layout, .. }: &Placed<'_>, gates: &Gates, out: &mut Output) {
    // Whoever places the heaters knows where in its wall a gate is.
    if status == Status::Typed && !gates.are_placed && !gates.is_typed {
        return;
    }
    let (room, cell) = (space.row.title(), space.row.at_sibling(HallCells::GATE_CLEARANCE));
    if !gates.is_typed {
        let source = if gates.are_placed { text!("aligned.by-gate") } else { text!("aligned.by-gate-side") };
        out.assumed(cell.clone(), &gates.clearance, Source::Default(source));
    }
    let (numbers, clearance) = (reaching_into(&gates.areas, &layout.panels), metres(gates.clearance));
    let in_doubt = reaching_into(&gates.in_doubt, &layout.panels);
    let free_share = gates.areas.iter().map(Rect::area).sum::<f64>() / space.plan.area;
    if !numbers.is_empty() {
        let warning = match status {
            Status::Typed => text!("aligned.placed-at-gate"),
            _ => text!("aligned.at-gate"),
        };
        let warning = warning.with("room", room).with("numbers", Text::list(numbers));
        out.warn(cell, warning.with("clearance", clearance));
    } else if !in_doubt.is_empty() {
        let numbers = Text::list(in_doubt);
        out.note(cell, text!("aligned.gate-guessed", room = room, numbers = numbers, clearance = clearance));
    } else if status == Status::Aligned && !gates.are_placed && free_share > LOPSIDED_SHARE {
        out.note(cell, text!("aligned.whole-wall-free", room = room, clearance = clearance));
    }
}

fn review_trusses(job: &Job, status: Status, placed: &Placed<'_>, trusses: &Trusses, out: &mut Output) {
    let (room, project) = (placed.space.row, &job.project.hall);
    let direction = room.hall.truss_direction.or(project.truss_direction);
    let source = Source::Default(text!("aligned.shorter-span"));
    out.assume(room.at_sibling(HallCells::TRUSS_DIRECTION), direction, trusses.direction, source);
    let first = room.hall.first_truss.or(project.first_truss);
    out.assume(
        room.at_sibling(HallCells::FIRST_TRUSS),
        first,
        trusses.first,
        Source::Default(text!("aligned.one-bay")),
    );
    if status == Status::Typed {
        return;
    }
    if let Some(rows) = placed.grid.as_ref().and_then(|grid| grid.terms.truss_rows) {
        let source = Source::Default(text!("aligned.better-rows"));
        out.assume(room.at_sibling(HallCells::TRUSS_ROWS), trusses.rows, rows, source);
    } else {
        let cell = match room.hall.truss_spacing {
            Some(_) => room.at_sibling(HallCells::TRUSS_SPACING),
            None => job.project.at(HallCells::TRUSS_SPACING.within::<ProjectRow>()),
        };
        out.warn(cell, text!("aligned.off-trusses", room = room.title()));
    }
}

/// What a cell of a hall needs to have an effect.
#[derive(Clone, Copy)]
enum Needs {
    Gate,
    Hall,
    TrussSpacing,
}

impl Needs {
    fn is_met(self, hall: &Hall) -> bool {
        match self {
            Self::Gate => hall.gates.is_some(),
            Self::Hall | Self::TrussSpacing => hall.trusses.is_some(),
        }
    }

    fn lacking(self) -> Text {
        match self {
            Self::Gate => text!("aligned.idle-without-gate"),
            Self::Hall => text!("aligned.idle-without-hall"),
            Self::TrussSpacing => text!("aligned.idle-without-spacing"),
        }
    }
}

fn typed_cells(cells: &HallCells) -> Vec<(Column<HallCells>, Needs)> {
    let all = [
        (cells.gate_clearance.is_some(), HallCells::GATE_CLEARANCE, Needs::Gate),
        (cells.truss_spacing.is_some(), HallCells::TRUSS_SPACING, Needs::Hall),
        (cells.truss_direction.is_some(), HallCells::TRUSS_DIRECTION, Needs::TrussSpacing),
        (cells.first_truss.is_some(), HallCells::FIRST_TRUSS, Needs::TrussSpacing),
        (cells.truss_rows.is_some(), HallCells::TRUSS_ROWS, Needs::TrussSpacing),
    ];
    all.into_iter().filter(|(is_typed, ..)| *is_typed).map(|(_, column, needs)| (column, needs)).collect()
}

fn review_idle_cells(job: &Job, designs: &[Design<'_>], out: &mut Output) {
    let aligned = || designs.iter().filter(|design| design.room.layout(&job.project) == Some(Layout::Aligned));
    for (column, needs) in typed_cells(&job.project.hall) {
        if let Some(warning) = why_idle(aligned(), needs) {
            let column = column.within::<ProjectRow>();
            out.warn(job.project.at(column), warning.with("column", column.label()));
        }
    }
    for room in &job.rooms {
        for (column, needs) in typed_cells(&room.hall) {
            if let Some(warning) = why_idle(aligned().filter(|design| design.room.id == room.id), needs) {
                out.warn(room.at_sibling(column), warning.with("column", column.within::<RoomRow>().label()));
            }
        }
    }
}

/// `designs` are those of the rooms that the cell is for, as far as their layout is to be aligned.
fn why_idle<'d, 'a: 'd>(designs: impl Iterator<Item = &'d Design<'a>>, needs: Needs) -> Option<Text> {
    let mut warning = text!("aligned.idle-unless-aligned");
    for design in designs {
        match &design.placed {
            Some(placed) if needs.is_met(&placed.space.hall) => return None,
            Some(_) => warning = needs.lacking(),
            // The cell may be the very reason that nothing fits.
            None if design.status == Status::NoFit => return None,
            None => {}
        }
    }
    Some(warning)
}
