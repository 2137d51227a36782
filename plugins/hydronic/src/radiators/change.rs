//! Which of a room's present radiators go, and what takes their place.
//!
//! `fewest` picks the rows, a `slot` is the place of one of them, and `results` lists the outcome.

mod fewest;
pub mod results;
mod slot;

use heatsheet_plugin::prelude::*;

use super::catalogue::{Entry, Shortlist};
use super::characteristic::TOLERANCE;
use super::findings::{Findings, Trouble};
use super::schedule::{Radiator, Schedule, output_of};
use super::tables::{RadiatorRow, RadiatorStatus};
use fewest::Candidate;
use slot::Slot;

/// What a room's radiators must give.
#[derive(Clone, Copy)]
pub struct Demand {
    /// W.
    pub load: f64,
    pub excess: f64,
    /// Other heating makes up for what they lack.
    pub is_followed: bool,
}

/// False if all of the room's radiators plainly stay, so that no catalogue is needed.
pub fn is_called_for(schedule: &Schedule, demand: Demand) -> bool {
    let is_short = !demand.is_followed && output_of(&schedule.typed, demand.excess) < demand.load - TOLERANCE;
    // Water that is no warmer than the room has its own warning, and no radiator would help.
    demand.excess > 0.0
        && schedule.replaceable.iter().any(|it| is_short || it.row.keep_or_replace == Some(RadiatorStatus::Replace))
}

/// The room's typed rows, with the replacements in their places. `ratings` serve where there is no catalogue.
pub fn settle<'a>(
    schedule: &'a Schedule,
    demand: Demand,
    shortlist: &'a Shortlist<'a>,
    ratings: &'a [Entry],
    findings: &mut Findings,
) -> Result<Vec<Radiator>, Problem> {
    // Rows that go, that go only if the room needs it, and that no type would improve.
    let (mut going, mut undecided, mut stuck) = (Vec::new(), Vec::new(), Vec::new());
    for replaceable in &schedule.replaceable {
        let slot = Slot::new(replaceable, &schedule.typed[replaceable.position], shortlist, ratings, demand.excess);
        match replaceable.row.keep_or_replace {
            Some(RadiatorStatus::Replace) if slot.has_choice() => going.push(slot),
            Some(RadiatorStatus::Replace) => slot.blame(Trouble::NoReplacement, 0.0, findings),
            _ if slot.gain() > TOLERANCE => undecided.push(slot),
            _ => stuck.push(slot),
        }
    }
    let present = output_of(&schedule.typed, demand.excess);
    let added = schedule.auto.as_ref().map_or(0.0, |(_, auto)| most_added(auto, shortlist, demand.excess));
    if !demand.is_followed {
        let lack = demand.load - present - added - going.iter().map(Slot::gain).sum::<f64>();
        going.extend(fewest_to_go(undecided, lack, findings));
    }

    let mut radiators = schedule.typed.clone();
    let gap = demand.load - present + going.iter().map(Slot::present_output).sum::<f64>();
    let may_lack = if demand.is_followed { f64::INFINITY } else { added };
    for (position, replacement) in share_out(going, gap, may_lack, findings)? {
        radiators[position] = replacement;
    }
    let is_short = output_of(&radiators, demand.excess) + may_lack < demand.load - TOLERANCE;
    if let Some(slot) = stuck.first().filter(|_| is_short) {
        // Any type that is stronger than the present one would have helped.
        slot.blame(Trouble::NoReplacement, slot.present_output() + 2.0 * TOLERANCE, findings);
    }
    Ok(radiators)
}

/// Those of the slots whose replacement makes up for `lack` W.
fn fewest_to_go<'a>(slots: Vec<Slot<'a>>, lack: f64, findings: &mut Findings) -> Vec<Slot<'a>> {
    let candidates: Vec<Candidate> = slots.iter().map(Slot::candidate).collect();
    let picked = fewest::pick(&candidates, lack);
    let going: Vec<Slot<'_>> = slots.into_iter().zip(picked).filter_map(|(slot, goes)| goes.then_some(slot)).collect();
    let surplus = going.iter().map(Slot::gain).sum::<f64>() - lack;
    for slot in &going {
        slot.remark_if_one_could_stay(surplus, findings);
    }
    going
}

/// The most that a room's `auto` row can give, W.
fn most_added(auto: &RadiatorRow, shortlist: &Shortlist<'_>, excess: f64) -> f64 {
    let strongest = shortlist.entries.iter().map(|entry| entry.piece.output(excess)).reduce(f64::max);
    let count = auto.count.map_or(f64::INFINITY, f64::from);
    strongest.map_or(0.0, |output| count * auto.output_factor * output)
}

/// Fills `gap` W in proportion to the present radiators, so that the large one stays the large one. More radiators
/// come than go only if the room would else lack more than `may_lack`. Gives each replacement with its position.
fn share_out(
    mut slots: Vec<Slot<'_>>,
    mut gap: f64,
    may_lack: f64,
    findings: &mut Findings,
) -> Result<Vec<(usize, Radiator)>, Problem> {
    // The last takes what the others leave, so it is the largest of those that are free to grow.
    slots.sort_by(|a, b| a.can_grow().cmp(&b.can_grow()).then(a.present_output().total_cmp(&b.present_output())));
    let mut present_left: f64 = slots.iter().map(Slot::present_output).sum();
    let mut capacity_left: f64 = slots.iter().map(Slot::capacity).sum();
    let mut replacements = Vec::new();
    for (index, slot) in slots.iter().enumerate() {
        let is_last = index + 1 == slots.len();
        capacity_left -= slot.capacity();
        let share = if is_last { gap } else { (gap * slot.present_output() / present_left).max(gap - capacity_left) };
        let must_grow = is_last && slot.capacity() + may_lack < gap - TOLERANCE;
        if let Some(replacement) = slot.fill(share, must_grow, findings)? {
            gap -= slot.output_of(&replacement);
            replacements.push((slot.position(), replacement));
        }
        present_left -= slot.present_output();
    }
    Ok(replacements)
}
