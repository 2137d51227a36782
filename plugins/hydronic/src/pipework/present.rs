//! Tells the user what is taken as being there already, so that the offer gains or loses nothing unseen.

use heatsheet_plugin::prelude::*;

use super::advice::{sections_decide, warn_if_typed};
use super::job::Job;
use super::network::Network;
use super::pipes::Pipe;
use super::radiators::Origin;
use super::tables::{RadiatorRow, SectionRow, Settings};
use super::terminals::{Demand, Terminal};
use crate::listed::Listed;

pub fn review(job: &Job, demand: &Demand<'_>, network: &Network<'_>, pipes: &[Pipe<'_>], out: &mut Output) {
    review_kept_pipes(job, pipes, out);
    note_new_pipes(job, demand, network, out);
    note_radiators(job, demand, out);
    review_vessel(&job.settings, out);
    warn_of_idle_cells(job, demand, out);
}

fn review_kept_pipes(job: &Job, pipes: &[Pipe<'_>], out: &mut Output) {
    let [mut kept, mut unmeasured] = <[Listed; 2]>::default();
    let mut length = 0.0;
    for (at, pipe) in pipes.iter().enumerate().filter(|(_, pipe)| pipe.section.is_kept) {
        let typed = job.sections.rows().get(at).map(|row| row.at(SectionRow::KEEP));
        kept.add(typed.unwrap_or_else(|| job.settings.at(Settings::KEEP_PIPES)), pipe.section.title.clone());
        length += pipe.section.pipe_length();
        if pipe.is_chosen() {
            unmeasured.add(pipe.section.size_cell.clone(), pipe.with_needed_size());
        }
    }
    kept.note(text!("pipework.pipes-stay", length = Text::rounded(length, "m", 0)), out);
    unmeasured.warn(text!("pipework.unmeasured"), out);
}

/// A typed section is new unless it is marked, which is easily forgotten on the way to a present radiator.
fn note_new_pipes(job: &Job, demand: &Demand<'_>, network: &Network<'_>, out: &mut Output) {
    let present_below = network.gather(demand.terminals.iter().map(|terminal| f64::from(terminal.is_piped_already())));
    let mut unmarked = Listed::default();
    for (row, present) in job.sections.iter().zip(present_below) {
        if present > 0.0 && row.keep.is_none() {
            unmarked.add(row.at(SectionRow::KEEP), &row.id);
        }
    }
    unmarked.note(text!("pipework.pipes-offered", column = SectionRow::KEEP.label()), out);
}

fn note_radiators(job: &Job, demand: &Demand<'_>, out: &mut Output) {
    let [mut old_valves, mut new_valves, mut outdated] = <[Listed; 3]>::default();
    for (terminal, radiator) in demand.radiators() {
        let (row, title) = (radiator.row, terminal.title.clone());
        match radiator.origin {
            Origin::Kept if radiator.keeps_valves => old_valves.add(job.settings.at(Settings::NEW_VALVES), title),
            Origin::Kept => new_valves.add(job.settings.at(Settings::NEW_VALVES), title),
            Origin::Replaced if row.water_content.is_some() => outdated.add(row.at(RadiatorRow::WATER_CONTENT), title),
            Origin::Replaced if row.valves.is_some() => outdated.add(row.at(RadiatorRow::VALVES), title),
            Origin::Replaced | Origin::New => {}
        }
    }
    old_valves.note(text!("pipework.valves-stay", column = Settings::NEW_VALVES.label()), out);
    new_valves.note(text!("pipework.valves-offered", column = Settings::NEW_VALVES.label()), out);
    outdated.note(text!("pipework.of-old-radiator"), out);
}

fn review_vessel(settings: &Row<Settings>, out: &mut Output) {
    match (settings.keep_vessel, settings.vessel_volume) {
        (true, Some(_)) => out.note(settings.at(Settings::KEEP_VESSEL), text!("pipework.vessel-stays")),
        (true, None) => out.warn(settings.at(Settings::VESSEL_VOLUME), text!("pipework.vessel-unmeasured")),
        (false, Some(_)) if settings.is_typed(Settings::KEEP_VESSEL) => {}
        (false, Some(_)) => {
            let text = text!("pipework.vessel-offered", column = Settings::KEEP_VESSEL.label());
            out.note(settings.at(Settings::VESSEL_VOLUME), text);
        }
        (false, None) => out.unused_defaults(settings, &[Settings::KEEP_VESSEL]),
    }
}

fn warn_of_idle_cells(job: &Job, demand: &Demand<'_>, out: &mut Output) {
    let settings = &job.settings;
    let has_present_radiators = demand.terminals.iter().any(Terminal::is_piped_already);
    let none_marked = text!("pipework.none-marked");
    let pipes_are_new = text!("pipework.pipes-are-new");
    if !has_present_radiators {
        warn_if_typed(settings, &[Settings::NEW_VALVES], &none_marked, out);
    }
    let on_pipes = [Settings::KEEP_PIPES, Settings::PRESENT_PIPE_SIZE];
    if job.has_sections() {
        warn_if_typed(settings, &on_pipes, &sections_decide(), out);
    } else if !has_present_radiators && settings.keep_pipes {
        warn_if_typed(settings, &on_pipes, &none_marked, out);
    } else if !settings.keep_pipes {
        warn_if_typed(settings, &[Settings::PRESENT_PIPE_SIZE], &pipes_are_new, out);
    }

    let mut idle = Listed::default();
    for (terminal, radiator) in demand.radiators().filter(|(_, radiator)| radiator.row.present_pipe_size.is_some()) {
        if job.has_sections() || !settings.keep_pipes || !terminal.is_piped_already() {
            idle.add(radiator.row.at(RadiatorRow::PRESENT_PIPE_SIZE), terminal.title.clone());
        }
    }
    let reason = if job.has_sections() { sections_decide() } else { pipes_are_new };
    idle.warn(text!("pipework.no-effect-in", column = RadiatorRow::PRESENT_PIPE_SIZE.label(), reason = reason), out);
}
