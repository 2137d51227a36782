//! An instrument's penetration curve: the mean of its runs.

use heatsheet_physics::interpolate::evenly_spaced;
use heatsheet_physics::statistics::{mean, standard_deviation};
use heatsheet_plugin::prelude::*;

use super::analysis::Class;
use super::runs::Run;
use super::tables::{CurvePoint, Sample};

const LEAST_RUNS: usize = 5;

pub struct Device<'a> {
    /// At least one.
    pub runs: Vec<Run<'a>>,
    /// From the finest size.
    pub curve: Vec<CurvePoint>,
}

impl<'a> Device<'a> {
    pub fn new(runs: Vec<Run<'a>>, out: &mut Output) -> Self {
        let Run { sample: first, device, .. } = &runs[0];
        for Run { sample, .. } in &runs {
            for (column, differs) in [
                (Sample::PARTICLE_DENSITY, sample.particle_density != first.particle_density),
                (Sample::CONVENTION, sample.convention != first.convention),
            ] {
                if differs {
                    out.error(
                        sample.at(column),
                        text!("dust-sampler.disagree", device = device, first = first.at(column)),
                    );
                }
            }
        }

        let mut classes: Vec<&Class> = runs.iter().flat_map(|run| &run.classes).collect();
        classes.sort_by(|a, b| a.size.total_cmp(&b.size));
        let point = |alike: &[&Class]| {
            let penetrations: Vec<_> = alike.iter().map(|class| class.penetration).collect();
            Some(CurvePoint {
                device: device.clone(),
                particle_size: alike[0].size,
                aerodynamic_size: alike[0].aerodynamic_size,
                run_count: alike.len(),
                penetration: mean(&penetrations)?,
                penetration_deviation: standard_deviation(&penetrations),
                convention_penetration: first.convention.penetration(alike[0].aerodynamic_size),
            })
        };
        let curve = classes.chunk_by(|a, b| a.size == b.size).filter_map(point).collect();
        Self { runs, curve }
    }

    pub fn name(&self) -> &str {
        &self.runs[0].device
    }

    /// Writes the curve with its warnings and its chart.
    pub fn report(&self, out: &mut Output) {
        let [finest, coarsest] = [self.curve.first(), self.curve.last()];
        let Some((finest, coarsest)) = finest.zip(coarsest) else { return };
        let (first, device) = (self.runs[0].sample, self.name());
        if self.runs.iter().filter(|run| !run.classes.is_empty()).count() < LEAST_RUNS {
            out.warn(first.at(Sample::DEVICE), text!("dust-sampler.few-runs", device = device));
        }
        if let Some(pair) = self.curve.windows(2).find(|pair| pair[1].penetration > pair[0].penetration + 1e-9) {
            let size = Text::quantity(pair[1].particle_size, "um");
            out.warn(first.at(Sample::DEVICE), text!("dust-sampler.rising", device = device, size = size));
        }
        // Within `each`, a result that is no number is traced to this row.
        out.each([first], |sample, out| {
            out.rows(&self.curve);
            let chart = self.chart(sample, finest.aerodynamic_size, coarsest.aerodynamic_size);
            out.figure(Figure::new("penetration", text!("dust-sampler.chart", device = device), chart));
            Ok(())
        });
    }

    fn chart(&self, sample: &Sample, finest: f64, coarsest: f64) -> Chart {
        let (from, to) = (finest.min(1.0), coarsest.max(20.0));
        let sizes = evenly_spaced(from.ln(), to.ln(), 60).map(f64::exp);
        let edge = |side: f64| {
            self.curve.iter().filter_map(move |point| {
                Some([
                    point.aerodynamic_size,
                    (point.penetration + side * point.penetration_deviation?).clamp(0.0, 1.0),
                ])
            })
        };
        // Out along the upper edge and back along the lower, so that the band is one series.
        let band: Vec<_> = edge(1.0).chain(edge(-1.0).rev()).collect();
        let measured = self.curve.iter().map(|point| [point.aerodynamic_size, point.penetration]);
        let size = CurvePoint::AERODYNAMIC_SIZE.axis().log().range(from, to);
        let chart = Chart::new(size, CurvePoint::PENETRATION.axis().range(0.0, 1.0))
            .points(CurvePoint::PENETRATION.label(), measured)
            .line(sample.convention.into(), sizes.map(|size| [size, sample.convention.penetration(size)]));
        if band.is_empty() { chart } else { chart.dashed_line(text!("dust-sampler.band"), band) }
    }
}
