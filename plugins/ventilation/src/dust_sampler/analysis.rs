//! One run's size analysis, and the conventions that it is held against. Sizes are in µm.

use heatsheet_physics::interpolate::linear;
use heatsheet_physics::statistics::normal_tail;
use heatsheet_plugin::prelude::*;

use super::tables::{AmountBasis, Convention, Fraction, Sample};

/// Aerodynamic sizes refer to spheres of this density, kg/m³.
const UNIT_DENSITY: f64 = 1000.0;

pub struct Class {
    pub size: f64,
    pub aerodynamic_size: f64,
    /// Of the mass on both stages.
    pub share: f64,
    pub penetration: f64,
}

impl Convention {
    pub fn penetration(self, size: f64) -> f64 {
        match self {
            Self::Iso7708 => 0.5 * (1.0 + (-0.06 * size).exp()) * normal_tail((size / 4.25).ln() / 1.5f64.ln()),
            Self::Johannesburg => (1.0 - size * size / 50.0).max(0.0),
            Self::LosAlamos => linear(&[2.0, 2.5, 3.5, 5.0, 10.0], &[1.0, 0.75, 0.5, 0.25, 0.0], size),
        }
    }
}

/// The classes that hold any dust, from the finest. Errors go to `out`.
pub fn classes(sample: &Sample, fractions: &[Row<Fraction>], out: &mut Output) -> Result<Vec<Class>, Problem> {
    let mut sorted: Vec<_> = fractions.iter().collect();
    sorted.sort_by(|a, b| a.particle_size.total_cmp(&b.particle_size));
    let repeated = sorted.windows(2).map(|pair| {
        (pair[0].particle_size == pair[1].particle_size).then(|| {
            pair[1].error(
                Fraction::PARTICLE_SIZE,
                text!("dust-sampler.repeated-size", first = pair[0].at(Fraction::PARTICLE_SIZE)),
            )
        })
    });

    let masses = |fraction: &Fraction| {
        let weight = if sample.amount_basis == AmountBasis::Count { fraction.particle_size.powi(3) } else { 1.0 };
        [fraction.coarse_amount * weight, fraction.fine_amount * weight]
    };
    let totals = [0, 1].map(|stage| fractions.iter().map(|fraction| masses(fraction)[stage]).sum::<f64>());
    let empty = [Fraction::COARSE_AMOUNT, Fraction::FINE_AMOUNT].into_iter().zip(totals).map(|(column, total)| {
        let first = fractions.first().filter(|_| total == 0.0)?;
        Some(first.error(column, text!("dust-sampler.empty-stage", run = &sample.id)))
    });
    out.require(repeated.chain(empty))?;

    let class = |fraction: &Row<Fraction>| {
        let [coarse, fine] = masses(fraction);
        let (coarse, fine) = (sample.coarse_mass * coarse / totals[0], sample.fine_mass * fine / totals[1]);
        (coarse + fine != 0.0).then(|| Class {
            size: fraction.particle_size,
            aerodynamic_size: fraction.particle_size * (sample.particle_density / UNIT_DENSITY).sqrt(),
            share: (coarse + fine) / sample.total_mass(),
            penetration: fine / (coarse + fine),
        })
    };
    Ok(sorted.into_iter().filter_map(class).collect())
}

/// The aerodynamic size at which the penetration first falls through a half.
pub fn cut_size(classes: &[Class]) -> Option<f64> {
    let pair = classes.windows(2).find(|pair| pair[0].penetration >= 0.5 && pair[1].penetration < 0.5)?;
    let (finer, coarser) = (&pair[0], &pair[1]);
    let share = (finer.penetration - 0.5) / (finer.penetration - coarser.penetration);
    Some(finer.aerodynamic_size * (coarser.aerodynamic_size / finer.aerodynamic_size).powf(share))
}
