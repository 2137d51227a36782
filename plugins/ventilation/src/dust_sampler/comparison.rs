//! Whether two instruments measure alike: by weighing, and by their curves.

use std::collections::BTreeMap;

use heatsheet_physics::statistics::mean;
use heatsheet_plugin::names::{Found, Ids};
use heatsheet_plugin::prelude::*;

use super::curves::Device;
use super::tables::{CurvePoint, Pair, PairResult};

/// Curves that cross can agree by chance on one dust.
const LEAST_DUSTS: usize = 2;

pub fn compare(pair: &Row<Pair>, devices: &[Device], names: &Ids, out: &mut Output) -> Result<PairResult, Problem> {
    let [tested, standard] =
        [(Pair::TESTED_DEVICE, &pair.tested_device), (Pair::STANDARD_DEVICE, &pair.standard_device)].map(
            |(column, name)| {
                let found = match names.find(name) {
                    Found::Exact(name) | Found::Loose(name) => devices.iter().find(|device| device.name() == name),
                    Found::Several(_) | Found::Nothing => None,
                };
                if found.is_none() {
                    let known = Text::list(names.iter());
                    out.error(pair.at(column), text!("dust-sampler.unknown-device", device = name, known = known));
                }
                found
            },
        );
    let (tested, standard) = tested.zip(standard).ok_or(Problem::Reported)?;
    if tested.name() == standard.name() {
        out.warn(pair.at(Pair::STANDARD_DEVICE), text!("dust-sampler.same-device"));
    }

    let standard_shares = shares_by_dust(standard);
    let differences: Vec<f64> = (shares_by_dust(tested).iter())
        .filter_map(|(dust, shares)| Some((mean(shares)? - mean(standard_shares.get(dust)?)?).abs()))
        .collect();
    let largest_difference = differences.iter().copied().reduce(f64::max);
    let enough_dusts = differences.len() >= LEAST_DUSTS;
    let agree = largest_difference.is_some_and(|difference| difference <= pair.max_difference);
    let reason = match largest_difference.filter(|_| !agree) {
        Some(difference) => {
            let (value, limit) = Text::apart(difference, pair.max_difference, "", 2);
            text!("dust-sampler.shares-differ", value = value, limit = limit)
        }
        None => text!("dust-sampler.few-dusts"),
    };
    Ok(PairResult {
        id: pair.id.clone(),
        dust_count: differences.len(),
        largest_difference,
        band_overlap: band_overlap(&tested.curve, &standard.curve),
        equivalent: Check::that(enough_dusts && agree)
            .with("reason", reason)
            .or_cure(|| if enough_dusts { text!("dust-sampler.adjust") } else { text!("dust-sampler.second-dust") }),
    })
}

fn shares_by_dust<'a>(device: &'a Device) -> BTreeMap<&'a str, Vec<f64>> {
    let mut shares: BTreeMap<_, Vec<_>> = BTreeMap::new();
    for run in &device.runs {
        shares.entry(run.dust.as_str()).or_default().push(run.sample.respirable_share());
    }
    shares
}

/// The area that the two bands of mean ± deviation share, over that of the narrower.
fn band_overlap(tested: &[CurvePoint], standard: &[CurvePoint]) -> Option<f64> {
    let band = |point: &CurvePoint| {
        point.penetration_deviation.map(|deviation| (point.penetration - deviation, point.penetration + deviation))
    };
    let widths_at = |point: &CurvePoint| {
        let other = standard.binary_search_by(|other| other.particle_size.total_cmp(&point.particle_size)).ok()?;
        let ((low, high), (other_low, other_high)) = (band(point)?, band(&standard[other])?);
        let shared = (high.min(other_high) - low.max(other_low)).max(0.0);
        Some((point.particle_size.ln(), [high - low, other_high - other_low, shared]))
    };
    let widths: Vec<_> = tested.iter().filter_map(widths_at).collect();
    let [first, second, shared] = [0, 1, 2].map(|which| {
        widths.windows(2).map(|pair| (pair[1].0 - pair[0].0) * (pair[0].1[which] + pair[1].1[which]) / 2.0).sum::<f64>()
    });
    let narrower = first.min(second);
    (narrower > 0.0).then(|| shared / narrower)
}
