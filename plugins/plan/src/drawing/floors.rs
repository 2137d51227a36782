//! Heated floors on the plan: a hatch over the room, and what the fitter lays there.

use std::collections::HashMap;

use heatsheet_plugin::figure::Area;
use heatsheet_plugin::prelude::*;

#[derive(Table)]
#[table(key = "floor_room_results", view, yields)]
struct FloorResult {
    id: String,
    #[column(unit = "mm")]
    spacing: Option<f64>,
    #[column(unit = "mm")]
    edge_spacing: Option<f64>,
    #[column(unit = "W")]
    connected_load: Option<f64>,
}

#[derive(Table)]
#[table(key = "floor_loop_results", view, yields)]
struct LoopResult {
    id: String,
    loops: usize,
    #[column(unit = "m")]
    loop_length: f64,
}

/// One room's floor, in whole numbers as they are printed.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum HeatedFloor {
    /// The spacings are in mm, and the length of one loop in m.
    Pipes { spacing: u32, edge_spacing: Option<u32>, loops: usize, loop_length: u32 },
    /// Its connected load.
    Mat { watts: u32 },
}

pub fn declare(spec: Spec) -> Spec {
    spec.draws_from::<FloorResult>().draws_from::<LoopResult>()
}

/// By room.
pub fn read(input: &Input) -> Result<HashMap<String, HeatedFloor>, Problem> {
    let loops = input.results_by_id::<LoopResult>()?;
    let mut floors = HashMap::new();
    for room in input.results::<FloorResult>()? {
        let floor = match (room.spacing, loops.get(&room.id), room.connected_load) {
            (Some(spacing), Some(pipes), _) => HeatedFloor::Pipes {
                spacing: whole(spacing),
                edge_spacing: room.edge_spacing.map(whole),
                loops: pipes.loops,
                loop_length: whole(pipes.loop_length),
            },
            (_, _, Some(load)) => HeatedFloor::Mat { watts: whole(load) },
            _ => continue,
        };
        floors.insert(room.id, floor);
    }
    Ok(floors)
}

fn whole(value: f64) -> u32 {
    value.round() as u32
}

impl HeatedFloor {
    /// Hatches the room, and adds to its label.
    pub fn show_on(self, area: &mut Area) {
        match self {
            Self::Pipes { spacing, edge_spacing, loops, loop_length } => {
                area.style = Style::PipedFloor;
                let length = Text::rounded(loop_length.into(), "m", 0);
                area.label.push(text!("drawing.loops", loops = loops, length = length));
                area.label.push(text!("drawing.spacing", spacing = Text::rounded(spacing.into(), "mm", 0)));
                if let Some(spacing) = edge_spacing {
                    area.label.push(text!("drawing.edge-spacing", spacing = Text::rounded(spacing.into(), "mm", 0)));
                }
            }
            Self::Mat { watts } => {
                area.style = Style::WiredFloor;
                area.label.push(text!("drawing.mat", load = Text::rounded(watts.into(), "W", 0)));
            }
        }
    }
}
