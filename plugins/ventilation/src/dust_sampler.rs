//! Two-stage dust sampling: concentrations, the pre-separator's curve, and comparisons of instruments.

mod analysis;
mod comparison;
mod curves;
mod runs;
mod tables;
#[cfg(test)]
mod tests;

use std::collections::HashMap;

use heatsheet_plugin::names::{Ids, fold};
use heatsheet_plugin::prelude::*;

use analysis::Class;
use curves::Device;
use runs::{Run, by_device};
use tables::{CurvePoint, Fraction, Pair, PairResult, Sample, SampleResult};

/// At this mass in mg, a balance that reads to 0.2 mg errs by 1 %.
const LEAST_MASS: f64 = 20.0;

pub struct DustSampler;

/// Names that are given by using them. Case, accents and spaces do not tell them apart.
#[derive(Default)]
struct Spellings(HashMap<String, String>);

impl Spellings {
    /// The name as it was first spelt.
    fn first(&mut self, typed: &str, cell: Place, out: &mut Output) -> String {
        let first = self.0.entry(fold(typed)).or_insert_with(|| typed.to_owned()).clone();
        if first != typed {
            out.note(cell, text!("dust-sampler.same-name", typed = typed, first = &first));
        }
        first
    }
}

impl Method for DustSampler {
    fn spec() -> Spec {
        Spec::new("dust-sampler")
            .trigger::<Sample>()
            .input::<Fraction>()
            .input::<Pair>()
            .result::<SampleResult>()
            .result::<CurvePoint>()
            .result::<PairResult>()
    }

    fn run(input: &Input, out: &mut Output) -> Result<(), Problem> {
        let (samples, pairs) = (input.rows::<Sample>()?, input.rows::<Pair>()?);
        let fractions = input.children::<Fraction>(|fraction| &fraction.run)?;
        let (mut device_names, mut dust_names) = (Spellings::default(), Spellings::default());
        let runs = out.each(&samples, |sample, out| {
            let own_id = Source::Derived(text!("dust-sampler.own-id"));
            let typed = sample.device.as_ref().map(|name| device_names.first(name, sample.at(Sample::DEVICE), out));
            let device = out.assume(sample.at(Sample::DEVICE), typed, sample.id.clone(), own_id);
            let dust = dust_names.first(&sample.dust, sample.at(Sample::DUST), out);
            // A run with a bad analysis stays, so that its instrument is not reported as unknown too.
            let classes = analysis::classes(sample, fractions.of(&sample.id), out).unwrap_or_default();
            if classes.is_empty() {
                out.unused_defaults(sample, &[Sample::PARTICLE_DENSITY, Sample::AMOUNT_BASIS, Sample::CONVENTION]);
            }
            if pairs.is_empty() {
                out.unused_defaults(sample, &[Sample::DUST]);
            }
            out.row(&weigh(sample, &classes));
            Ok(Run { sample, device, dust, classes })
        });

        let devices: Vec<_> = by_device(runs).into_iter().map(|runs| Device::new(runs, out)).collect();
        for device in &devices {
            device.report(out);
        }
        let names = Ids::new(devices.iter().map(Device::name));
        out.each(&pairs, |pair, out| {
            let result = comparison::compare(pair, &devices, &names, out)?;
            out.row(&result);
            Ok(())
        });
        Ok(())
    }
}

fn weigh(sample: &Sample, classes: &[Class]) -> SampleResult {
    let ideal = classes.iter().map(|class| class.share * sample.convention.penetration(class.aerodynamic_size));
    let convention_share = (!classes.is_empty()).then(|| ideal.sum::<f64>());
    let lighter = sample.coarse_mass.min(sample.fine_mass);
    let volume = Text::quantity(sample.air_volume * LEAST_MASS / lighter, "m3");
    SampleResult {
        id: sample.id.clone(),
        total_concentration: sample.total_mass() / sample.air_volume,
        coarse_concentration: sample.coarse_mass / sample.air_volume,
        respirable_concentration: sample.fine_mass / sample.air_volume,
        respirable_share: sample.respirable_share(),
        convention_share,
        bias: convention_share.filter(|&share| share > 0.0).map(|share| sample.respirable_share() / share - 1.0),
        cut_size: analysis::cut_size(classes),
        mass_ok: Check::that(lighter >= LEAST_MASS)
            .against(lighter, LEAST_MASS, "mg", 1)
            .or_cure(|| text!("dust-sampler.sample-longer", volume = volume)),
    }
}
