//! Shares the offer between the zones, so that their parts add up exactly.

use std::collections::BTreeMap;

use super::building::{Building, Part};
use super::exact::{self, Decimal, Zero, to_number};
use super::line::Line;
use super::results::ZoneResult;
use super::totals::Totals;

type ByPart = BTreeMap<Part, Decimal>;

pub fn split(lines: &[Line<'_>], totals: &Totals, building: &Building) -> Vec<ZoneResult> {
    let (mut nets, mut vats) = (ByPart::new(), ByPart::new());
    for (rate, weights) in weights_by_rate(lines) {
        // Without its prices, a rate still tells which zones there are.
        let zero = Decimal::zero();
        let (net, vat) = totals.rates[rate].as_ref().map_or((&zero, &zero), |taxed| (&taxed.net, &taxed.vat));
        add_shares(net, &weights, &mut nets);
        add_shares(vat, &weights, &mut vats);
    }
    let is_known = totals.is_fully_priced();
    let mut zones = Vec::new();
    for (part, net) in &nets {
        let vat = &vats[part];
        zones.push(ZoneResult {
            zone: building.zone_name(*part),
            net: is_known.then(|| to_number(net)),
            vat: is_known.then(|| to_number(vat)),
            total: is_known.then(|| to_number(&(net + vat))),
        });
    }
    zones
}

/// What each zone's unrounded quantities cost.
fn weights_by_rate<'l>(lines: &'l [Line<'_>]) -> BTreeMap<&'l Decimal, ByPart> {
    let mut by_rate: BTreeMap<&Decimal, ByPart> = BTreeMap::new();
    for line in lines.iter().filter(|line| line.is_included()) {
        let weights = by_rate.entry(&line.vat_rate).or_default();
        for counted in &line.draft.counted {
            let weight = weights.entry(counted.part).or_default();
            if let Some(money) = &line.money {
                *weight += &counted.quantity * &money.unit_price;
            }
        }
    }
    by_rate
}

/// The running sum is rounded, and not each share, so no hundredth is lost.
fn add_shares(amount: &Decimal, weights: &ByPart, shares: &mut ByPart) {
    let all: Decimal = weights.values().sum();
    let (mut weight_so_far, mut shared_so_far) = (Decimal::zero(), Decimal::zero());
    for (part, weight) in weights {
        weight_so_far += weight;
        let shared = exact::share(amount, &weight_so_far, &all);
        *shares.entry(*part).or_default() += &shared - &shared_so_far;
        shared_so_far = shared;
    }
}
