//! Each section's size, and the pressure that it takes.

use heatsheet_plugin::prelude::*;

use super::TOLERANCE;
use super::feeding::End;
use super::network::{Network, Section};
use super::results::SectionResult;
use super::series::PipeSize;
use super::tables::Settings;
use super::terminals::Demand;
use crate::fluid::{Fluid, pipe_volume};

/// The gradient only guides the choice, so a typed size is doubted only at so many times the limit.
pub const STEEP: f64 = 2.0;

/// A section with its size and its losses in kPa.
pub struct Pipe<'a> {
    pub section: &'a Section<'a>,
    /// None for a typed bore.
    pub size: Option<&'static PipeSize>,
    /// What would be chosen.
    pub needed: &'static PipeSize,
    pub bore: f64,
    /// Of one run, kg/h.
    pub flow: f64,
    velocity: f64,
    pub gradient: f64,
    friction_loss: f64,
    fittings_loss: f64,
    /// From the source to its end.
    pub path_loss: f64,
}

/// In the order of the sections.
pub fn size<'a>(network: &'a Network<'a>, demand: &Demand<'_>, settings: &Settings) -> Result<Vec<Pipe<'a>>, Problem> {
    let flows = network.gather(demand.terminals.iter().map(|terminal| terminal.flow(&demand.fluid)));
    let mut pipes = Vec::new();
    for (section, flow) in network.sections.iter().zip(flows) {
        pipes.push(Pipe::new(section, flow / f64::from(section.runs), &demand.fluid, settings)?);
    }
    for &at in &network.tree.order {
        let upstream = network.tree.parents[at].map_or(0.0, |parent| pipes[parent].path_loss);
        pipes[at].path_loss = upstream + pipes[at].pressure_loss();
    }
    Ok(pipes)
}

pub fn write(pipes: &[Pipe<'_>], network: &Network<'_>, fluid: &Fluid, settings: &Settings, out: &mut Output) {
    let mut places = vec![0; pipes.len()];
    for (&at, place) in network.tree.order.iter().zip(1..) {
        places[at] = place;
    }
    for (at, pipe) in pipes.iter().enumerate() {
        let section = pipe.section;
        let size_ok = pipe.check_velocity(fluid, settings);
        out.row(&SectionResult {
            id: section.id.clone(),
            parent: network.tree.parents[at].map(|parent| network.sections[parent].id.clone()),
            tree_order: places[at],
            depth: network.tree.depths[at],
            terminal: section.terminal.map(str::to_owned),
            room: section.end.and_then(End::room).map(str::to_owned),
            number: section.end.and_then(End::number),
            manifold: section.end.and_then(End::manifold).map(str::to_owned),
            length: section.length,
            runs: section.runs,
            series: section.series,
            size: pipe.size.map(|size| f64::from(size.size)),
            outer_diameter: pipe.size.map(|size| size.outer_diameter),
            wall: pipe.size.map(|size| size.wall),
            bore: pipe.bore,
            chosen: pipe.is_chosen(),
            kept: section.is_kept,
            needed_size: f64::from(pipe.needed.size),
            too_narrow: !size_ok.passed || pipe.is_steep(settings),
            water_flow: pipe.flow,
            volume_flow: fluid.litres_per_hour(pipe.flow),
            velocity: pipe.velocity,
            gradient: pipe.gradient,
            friction_loss: pipe.friction_loss,
            fittings_loss: pipe.fittings_loss,
            pressure_loss: pipe.pressure_loss(),
            path_loss: pipe.path_loss,
            water_volume: pipe.volume(),
            size_ok,
        });
    }
}

impl<'a> Pipe<'a> {
    fn new(section: &'a Section<'a>, flow: f64, fluid: &Fluid, settings: &Settings) -> Result<Self, Problem> {
        let roughness = section.series.roughness();
        let needed = section.series.choose(|size| {
            is_slow_enough(fluid.velocity(flow, size.bore), settings)
                && fluid.gradient(flow, size.bore, roughness) <= settings.max_gradient + TOLERANCE
        })?;
        let listed = section.typed_size.unwrap_or(needed);
        let bore = section.typed_bore.unwrap_or(listed.bore);
        let (velocity, gradient) = (fluid.velocity(flow, bore), fluid.gradient(flow, bore, roughness));
        let friction_loss = 2.0 * section.length * gradient / 1000.0;
        let in_fittings = match section.zeta {
            Some(zeta) => zeta * fluid.density * velocity.powi(2) / 2000.0,
            None => settings.fittings_allowance * friction_loss,
        };
        Ok(Self {
            section,
            size: section.typed_bore.is_none().then_some(listed),
            needed,
            bore,
            flow,
            velocity,
            gradient,
            friction_loss,
            fittings_loss: in_fittings + section.kv.map_or(0.0, |kv| fluid.kv_loss(flow, kv)),
            path_loss: 0.0,
        })
    }

    pub fn is_chosen(&self) -> bool {
        self.section.typed_size.is_none() && self.section.typed_bore.is_none()
    }

    /// True if it is typed, and takes far more pressure than a chosen size would.
    pub fn is_steep(&self, settings: &Settings) -> bool {
        !self.is_chosen() && self.gradient > STEEP * settings.max_gradient + TOLERANCE
    }

    pub fn pressure_loss(&self) -> f64 {
        self.friction_loss + self.fittings_loss
    }

    /// In l.
    pub fn volume(&self) -> f64 {
        pipe_volume(self.bore, self.section.pipe_length())
    }

    /// The section, with the size that would be chosen for it.
    pub fn with_needed_size(&self) -> Text {
        let size = self.section.series.name_of(self.needed);
        text!("pipework.section-needs", section = self.section.title.clone(), size = size)
    }

    fn check_velocity(&self, fluid: &Fluid, settings: &Settings) -> Check {
        // The id of an assumed section is English, and has its room's id in it.
        let check = Check::that(is_slow_enough(self.velocity, settings)).with("row", self.section.title.clone());
        check.against(self.velocity, settings.max_velocity, "m/s", 2).or_cure(|| {
            let size = self.section.series.name_of(self.needed);
            if !is_slow_enough(fluid.velocity(self.flow, self.needed.bore), settings) {
                text!("pipework.no-size-suffices", size = size)
            } else if self.section.is_kept {
                text!("pipework.replace-pipe", size = size)
            } else {
                text!("pipework.larger-size", size = size)
            }
        })
    }
}

fn is_slow_enough(velocity: f64, settings: &Settings) -> bool {
    velocity <= settings.max_velocity + TOLERANCE
}
