//! The input, checked as far as it can be without other methods' results.

use heatsheet_building::RoomNames;
use heatsheet_plugin::ById;
use heatsheet_plugin::prelude::*;

use super::tables::{RadiatorRow, SectionRow, Settings};
use super::tree::Tree;
use super::valves::Valves;
use super::vessel::Pressures;
use crate::fluid::Antifreeze;

pub struct Job {
    pub settings: Row<Settings>,
    pub antifreeze: Antifreeze,
    pub radiators: Vec<Row<RadiatorRow>>,
    pub sections: ById<Row<SectionRow>>,
    pub valves: Valves,
    pub pressures: Pressures,
    pub names: RoomNames,
}

impl Job {
    /// Reports errors and goes on, so that those which need results come in the same run.
    pub fn read(input: &Input, out: &mut Output) -> Result<Self, Problem> {
        let settings = input.single::<Settings>()?;
        let job = Self {
            antifreeze: input.single::<Antifreeze>()?.into_inner(),
            radiators: input.rows()?,
            sections: input.by_id()?,
            valves: Valves::read(input)?,
            pressures: Pressures::new(&settings, &input.rows()?, out),
            names: RoomNames::read(input)?,
            settings,
        };
        job.check_valves(out);
        if job.has_sections() {
            job.check_sections(out);
        } else {
            job.check_present_sizes(out);
        }
        Ok(job)
    }

    pub fn has_sections(&self) -> bool {
        !self.sections.rows().is_empty()
    }

    /// What started the method, as the place of a message on the whole of it.
    pub fn trigger(&self) -> Place {
        if self.has_sections() { Place::table(SectionRow::KEY) } else { self.settings.at(Settings::SERIES) }
    }

    /// Of the typed sections.
    pub fn tree(&self) -> Tree {
        let parents = self.sections.iter().map(|row| Some(self.sections.get(row.parent.as_ref()?)?.index()));
        Tree::new(parents.collect())
    }

    fn check_valves(&self, out: &mut Output) {
        self.valves.check(self.settings.valve.as_deref(), self.settings.at(Settings::VALVE), out);
        for row in &self.radiators {
            self.valves.check(row.valve.as_deref(), row.at(RadiatorRow::VALVE), out);
        }
    }

    fn check_present_sizes(&self, out: &mut Output) {
        let settings = &self.settings;
        settings.series.check_size(settings.present_pipe_size, settings.at(Settings::PRESENT_PIPE_SIZE), out);
        for row in &self.radiators {
            settings.series.check_size(row.present_pipe_size, row.at(RadiatorRow::PRESENT_PIPE_SIZE), out);
        }
    }

    fn check_sections(&self, out: &mut Output) {
        let rows = self.sections.rows();
        for row in rows {
            if row.room.is_some() && row.manifold.is_some() {
                out.error(row.at(SectionRow::MANIFOLD), text!("pipework.room-and-manifold", section = &row.id));
            }
            if row.radiator.is_some() && row.room.is_none() {
                out.error(row.at(SectionRow::RADIATOR), text!("pipework.radiator-without-room", section = &row.id));
            }
            if row.bore.is_none() {
                row.series.unwrap_or(self.settings.series).check_size(row.size, row.at(SectionRow::SIZE), out);
            }
            out.overridden(row, &[SectionRow::SIZE], SectionRow::BORE);
        }
        for members in self.tree().loops() {
            let first = &rows[members[0]];
            let text = match &members[1..] {
                [] => text!("pipework.feeds-itself"),
                others => text!("pipework.loop", others = Text::list(others.iter().map(|&at| &rows[at].id))),
            };
            out.error(first.at(SectionRow::PARENT), text.with("section", &first.id));
        }
    }
}
