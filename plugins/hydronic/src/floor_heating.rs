//! Heated floors: the lowest flow temperature, each room's spacing and loops, the manifolds; and electric mats.

mod advice;
mod bill;
mod charts;
mod choices;
mod cures;
mod fitter_results;
mod floor;
mod flow_temp;
mod heat;
mod job;
mod layouts;
mod loops;
mod results;
mod room_advice;
mod room_faults;
mod screed;
mod system;
mod system_faults;
mod system_tables;
mod tables;
mod taken;
#[cfg(test)]
mod tests;
mod totals;

use heatsheet_building::heating::{Duties, EmitterKind, EmitterOutput, HeatingPlan, Sizing, summary_place};
use heatsheet_plugin::bill::BillItem;
use heatsheet_plugin::prelude::*;

use crate::fluid::Antifreeze;
pub use choices::MainManifold;
use fitter_results::{BillLine, LoopResult, ManifoldResult, SystemResult};
use floor::Floor;
use flow_temp::Leaders;
use heat::Heat;
use job::Job;
use loops::{Loops, Supply};
use results::{RoomResult, Summary};
use system::{System, Systems};
use system_tables::{OutputRow, SystemRow};
use tables::{Design, FloorRow, RoomView, SurfaceView};

/// Figures that differ by less, in their own unit, are equal.
const TOLERANCE: f64 = 1e-6;
/// In a summary, the flow temperature follows the emitters' outputs.
const HEADLINE_PLACE: u8 = summary_place::INSTALLED_KIND + 5;

pub struct FloorHeating;

/// All that was found for one room.
struct Designed<'a> {
    floor: &'a Floor<'a>,
    heat: Heat,
    /// A mat has none.
    loops: Option<Loops>,
}

impl Method for FloorHeating {
    fn spec() -> Spec {
        let spec = Spec::new("floor-heating").yields().input::<Design>().input::<Antifreeze>().input::<RoomView>();
        let spec = spec.input::<FloorRow>().input::<SystemRow>().input::<OutputRow>().reads::<SurfaceView>();
        let spec = spec.result::<Summary>().result::<RoomResult>().result::<LoopResult>().result::<ManifoldResult>();
        let spec = spec.result::<SystemResult>().result::<BillLine>().result::<BillItem>().document("fitter");
        Duties::declare(HeatingPlan::when_floor_job(spec), Sizing::Floor)
    }

    fn check(input: &Input, out: &mut Output) -> Result<(), Problem> {
        let systems = Systems::read(input)?;
        let job = Job::read(input, &systems, out)?;
        room_faults::check_as_typed(&job, out);
        Ok(())
    }

    fn run(input: &Input, out: &mut Output) -> Result<(), Problem> {
        let systems = Systems::read(input)?;
        let job = Job::read(input, &systems, out)?;
        let floors = floor::all(&job, input, out)?;

        let leaders = Leaders::among(&floors);
        let water = flow_temp::choose(&job.design, &floors, &leaders, out);
        let supply = Supply { water, fluid: input.single::<Antifreeze>()?.at_temp((water.flow + water.back) / 2.0) };
        let mut rooms = Vec::new();
        for floor in &floors {
            match design(floor, &supply) {
                Ok(room) => rooms.push(room),
                Err(problem) => out.report(problem),
            }
        }
        out.stop_on_errors()?;

        let manifolds = totals::manifolds(&rooms);
        let results: Vec<RoomResult> = rooms.iter().map(|room| heat::result(room, job.design.floor_spread)).collect();
        let summary = totals::summary(&rooms, &results, &leaders, &supply);
        out.row(&summary);
        out.rows(&results);
        out.rows(&loops::results(&rooms, &supply));
        out.rows(&manifolds.iter().map(|manifold| manifold.result(&supply)).collect::<Vec<_>>());
        out.rows(&job.systems_in_use().map(System::result).collect::<Vec<_>>());
        for room in &results {
            EmitterOutput::add(out, &room.id, EmitterKind::Floor.key(), room.contribution);
        }
        bill::write(&rooms, &manifolds, out);
        room_advice::review(&rooms, out);
        advice::review_manifolds(&manifolds, out);
        advice::review_labels(&manifolds, out);
        advice::review_systems(&job, out);
        charts::draw(&rooms, summary.flow_temp, out);
        if let Some(flow) = summary.flow_temp {
            advice::review_water(&job, &leaders, flow, out);
            add_headlines(&job.design, flow, summary.min_flow_temp, out);
        }
        Ok(())
    }
}

fn add_headlines(design: &Design, flow: f64, lowest: Option<f64>, out: &mut Output) {
    let headline = Headline::new("floor_flow_temp", Design::FLOOR_FLOW_TEMP.label(), flow, "degC");
    out.headline(headline.decimals(1).in_place(HEADLINE_PLACE));
    // A flow that a cell sets says nothing of what the floors need, and no scenario would move it.
    if let Some(lowest) = lowest.filter(|_| flow_temp::given(design).is_some()) {
        let headline = Headline::new("floor_min_flow_temp", text!("floor-heating.lowest-flow"), lowest, "degC");
        out.headline(headline.decimals(1).in_place(HEADLINE_PLACE + 1));
    }
}

fn design<'a>(floor: &'a Floor<'a>, supply: &Supply) -> Result<Designed<'a>, Problem> {
    if !floor.system().has_water() {
        return Ok(Designed { floor, heat: Heat::of_mat(floor), loops: None });
    }
    let heat = Heat::of_water(floor, supply.water).ok_or_else(|| floor.taken.room.no_convergence())?;
    let loops = Loops::design(floor, &heat, supply)?;
    Ok(Designed { floor, heat, loops: Some(loops) })
}

/// A sum of nothing is 0, where `Iterator::sum` gives -0.
fn sum(values: impl IntoIterator<Item = f64>) -> f64 {
    values.into_iter().fold(0.0, |sum, value| sum + value)
}
