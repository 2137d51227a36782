//! The floor systems, built in or typed, and what each gives at a spacing.

use std::collections::HashSet;

use heatsheet_physics::interpolate;
use heatsheet_plugin::prelude::*;
use indexmap::IndexMap;

use super::choices::{BuiltInSystem, SystemKind};
use super::fitter_results::SystemResult;
use super::system_tables::{OutputRow, SystemRow};
use super::{TOLERANCE, screed, system_faults};

/// Screed over pipes, and adhesive over a mat, mm.
const SCREED_COVER: f64 = 45.0;
const MAT_COVER: f64 = 5.0;
/// The least flow that a meter shows and that still gives the output, kg/h for each mm of the bore.
const LEAST_FLOW_PER_BORE: f64 = 4.0;
/// Beyond a maker's table a covering counts for more than its resistance, since heat reaches it unevenly.
const UNLISTED_COVERING_FACTOR: f64 = 1.2;

pub struct System {
    pub cells: SystemRow,
    /// None for a built-in system.
    pub row: Option<Row<SystemRow>>,
    /// Between the pipe or cable and the covering, mm.
    pub cover: f64,
    /// kg/h.
    pub min_loop_flow: f64,
    /// The allowed ones, from the closest, mm.
    pub spacings: Vec<f64>,
    /// Of a maker's table, one for each of the spacings.
    curves: Vec<Curve>,
}

/// A maker's outputs at one spacing.
struct Curve {
    coverings: Vec<f64>,
    /// The excess temperature for each W/m2.
    resistances: Vec<f64>,
}

/// What a floor gives at one spacing.
#[derive(Clone, Copy)]
pub struct Rating {
    /// mm.
    pub spacing: f64,
    /// W/(m2 K).
    pub k_h: f64,
    /// W/m2.
    pub limit_flux: f64,
}

pub struct Systems {
    by_id: IndexMap<String, System>,
    outputs: Children<OutputRow>,
}

impl Systems {
    pub fn read(input: &Input) -> Result<Self, Problem> {
        let mut by_id = IndexMap::new();
        for (id, kind) in [(BuiltInSystem::Screed, SystemKind::Screed), (BuiltInSystem::Mat, SystemKind::Electric)] {
            by_id.insert(id.key().to_owned(), System::new(SystemRow::usual(id.key(), kind), &[]));
        }
        let outputs = input.children(|row: &OutputRow| &row.system)?;
        for row in input.rows::<SystemRow>()? {
            let system = System::new(SystemRow::clone(&row), outputs.of(&row.id));
            by_id.insert(row.id.clone(), System { row: Some(row), ..system });
        }
        Ok(Self { by_id, outputs })
    }

    /// Checks the job's own rows, and those of a library that are in use.
    pub fn review(&self, in_use: &HashSet<&str>, out: &mut Output) {
        for system in self.by_id.values() {
            let Some(row) = &system.row else { continue };
            let (is_used, outputs) = (in_use.contains(row.id.as_str()), self.outputs.of(&row.id));
            if is_used || !row.is_from_library() {
                system_faults::check(row, outputs, is_used, out);
            }
            if is_used {
                system.record_assumptions(row, out);
            }
        }
    }

    /// The host has checked that a cell names a system.
    pub fn get(&self, id: &str) -> Result<&System, Problem> {
        self.by_id.get(id).ok_or_else(|| Problem::Fault(format!("there is no floor system `{id}`")))
    }
}

impl System {
    fn new(cells: SystemRow, outputs: &[Row<OutputRow>]) -> Self {
        let (spacings, curves) = match cells.kind {
            SystemKind::Screed => (stepped_spacings(&cells), Vec::new()),
            SystemKind::Table => listed_spacings(outputs),
            SystemKind::Electric => (Vec::new(), Vec::new()),
        };
        let usual_cover = if cells.kind == SystemKind::Electric { MAT_COVER } else { SCREED_COVER };
        let cover = cells.screed_cover.unwrap_or(usual_cover);
        let min_loop_flow = cells.min_loop_flow.unwrap_or(LEAST_FLOW_PER_BORE * cells.bore());
        Self { cells, row: None, cover, min_loop_flow, spacings, curves }
    }

    fn record_assumptions(&self, row: &Row<SystemRow>, out: &mut Output) {
        let usual = Source::Default(text!("floor-heating.usual"));
        out.assume(row.at(SystemRow::SCREED_COVER), row.screed_cover, self.cover, usual);
        if self.has_water() {
            let by_bore = Source::Derived(text!("floor-heating.by-bore"));
            out.assume(row.at(SystemRow::MIN_LOOP_FLOW), row.min_loop_flow, self.min_loop_flow, by_bore);
        }
    }

    pub fn has_water(&self) -> bool {
        self.cells.kind != SystemKind::Electric
    }

    /// m2 K/W.
    pub fn cover_resistance(&self) -> f64 {
        self.cover / (1000.0 * self.cells.screed_conductivity)
    }

    /// False if a maker's table has no outputs for this spacing.
    pub fn knows(&self, spacing: f64) -> bool {
        self.cells.kind != SystemKind::Table || self.curve(spacing).is_some()
    }

    fn curve(&self, spacing: f64) -> Option<&Curve> {
        let position = self.spacings.iter().position(|listed| (listed - spacing).abs() <= TOLERANCE)?;
        self.curves.get(position)
    }

    /// Under a covering of this resistance, whose surface may be `rise` K warmer than the room.
    /// None for a mat, and for a spacing that it does not [know](Self::knows).
    pub fn rating(&self, spacing: f64, covering: f64, rise: f64) -> Option<Rating> {
        if self.cells.kind == SystemKind::Screed {
            let k_h = screed::output_per_kelvin(self, spacing, covering);
            return Some(Rating { spacing, k_h, limit_flux: screed::limit_flux(self, spacing, k_h, rise) });
        }
        let curve = self.curve(spacing)?;
        let unlisted = (covering - curve.coverings.last()?).max(0.0);
        let listed = interpolate::linear(&curve.coverings, &curve.resistances, covering);
        let k_h = 1.0 / (listed + UNLISTED_COVERING_FACTOR * unlisted);
        Some(Rating { spacing, k_h, limit_flux: screed::even_flux(rise) })
    }

    pub fn result(&self) -> SystemResult {
        let (cells, has_water) = (&self.cells, self.has_water());
        SystemResult {
            id: cells.id.clone(),
            kind: cells.kind,
            pipe_diameter: has_water.then_some(cells.pipe_diameter),
            pipe_wall: has_water.then_some(cells.pipe_wall),
            screed_cover: self.cover,
            screed_conductivity: cells.screed_conductivity,
            max_loop_length: has_water.then_some(cells.max_loop_length),
            max_loop_loss: has_water.then_some(cells.max_loop_loss),
            min_loop_flow: has_water.then_some(self.min_loop_flow),
            loop_kv: has_water.then_some(cells.loop_kv),
            power_density: (!has_water).then_some(cells.power_density),
        }
    }
}

fn stepped_spacings(cells: &SystemRow) -> Vec<f64> {
    let spacings = (0..).map(|steps| cells.min_spacing + f64::from(steps) * cells.spacing_step);
    spacings.take_while(|spacing| *spacing <= cells.max_spacing + TOLERANCE).collect()
}

fn listed_spacings(outputs: &[Row<OutputRow>]) -> (Vec<f64>, Vec<Curve>) {
    let mut rows: Vec<&Row<OutputRow>> = outputs.iter().collect();
    rows.sort_by(|a, b| a.spacing.total_cmp(&b.spacing));
    let (mut spacings, mut curves) = (Vec::new(), Vec::new());
    for alike in rows.chunk_by_mut(|a, b| b.spacing - a.spacing <= TOLERANCE) {
        alike.sort_by(|a, b| a.covering_resistance.total_cmp(&b.covering_resistance));
        spacings.push(alike[0].spacing);
        curves.push(Curve {
            coverings: alike.iter().map(|row| row.covering_resistance).collect(),
            resistances: alike.iter().map(|row| row.excess_temp / row.output).collect(),
        });
    }
    (spacings, curves)
}
