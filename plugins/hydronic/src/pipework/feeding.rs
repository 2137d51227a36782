//! Which typed section feeds each terminal.

use std::collections::{HashMap, HashSet};

use heatsheet_plugin::names::{Found, Ids};
use heatsheet_plugin::prelude::*;

use super::job::Job;
use super::tables::SectionRow;
use super::terminals::Terminal;
use crate::listed::Listed;

/// Where a section ends.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum End<'a> {
    Radiator(&'a str, u32),
    /// At those of the room's radiators that have no section of their own.
    Room(&'a str),
    Manifold(&'a str),
}

impl<'a> End<'a> {
    pub fn of(terminal: &'a Terminal<'_>) -> Self {
        match terminal.radiator() {
            Some(radiator) => Self::Radiator(&radiator.row.room, radiator.number),
            None => Self::Manifold(&terminal.id),
        }
    }

    pub fn room(self) -> Option<&'a str> {
        match self {
            Self::Radiator(room, _) | Self::Room(room) => Some(room),
            Self::Manifold(_) => None,
        }
    }

    pub fn number(self) -> Option<u32> {
        if let Self::Radiator(_, number) = self { Some(number) } else { None }
    }

    pub fn manifold(self) -> Option<&'a str> {
        if let Self::Manifold(id) = self { Some(id) } else { None }
    }

    /// The cell in which a section names it.
    fn cell(self, row: &Row<SectionRow>) -> Place {
        row.at(match self {
            Self::Radiator(..) => SectionRow::RADIATOR,
            Self::Room(_) => SectionRow::ROOM,
            Self::Manifold(_) => SectionRow::MANIFOLD,
        })
    }
}

/// The end of each typed section. One that names an unknown radiator or manifold gets an error, and no end.
pub fn ends<'a>(job: &'a Job, terminals: &'a [Terminal<'_>], out: &mut Output) -> Vec<Option<End<'a>>> {
    let known: HashSet<End<'a>> = terminals.iter().map(End::of).collect();
    let manifolds: HashSet<&str> = known.iter().filter_map(|end| end.manifold()).collect();
    let spellings = Ids::new(terminals.iter().filter_map(|terminal| End::of(terminal).manifold()));
    let mut ends = Vec::new();
    for row in &job.sections {
        ends.push(match (&row.room, row.radiator, &row.manifold) {
            (Some(room), Some(number), _) if !known.contains(&End::Radiator(room, number)) => {
                let text = text!("pipework.unknown-radiator", room = job.names.of(room), number = number);
                out.error(row.at(SectionRow::RADIATOR), text);
                None
            }
            (Some(room), Some(number), _) => Some(End::Radiator(room, number)),
            (Some(room), None, _) => Some(End::Room(room)),
            (None, _, Some(typed)) => match spellings.find(typed) {
                Found::Exact(id) | Found::Loose(id) => manifolds.get(id).copied().map(End::Manifold),
                Found::Several(_) | Found::Nothing => {
                    out.error(row.at(SectionRow::MANIFOLD), unknown_manifold(typed, &spellings));
                    None
                }
            },
            (None, _, None) => None,
        });
    }
    ends
}

fn unknown_manifold(typed: &str, manifolds: &Ids) -> Text {
    match manifolds.iter().next() {
        Some(_) => text!("pipework.unknown-manifold", manifold = typed, known = Text::list(manifolds.iter())),
        None => text!("pipework.no-manifolds", manifold = typed),
    }
}

/// For each terminal, the position of its section. Fails if there is any error in the job so far.
pub fn feeders(
    job: &Job,
    terminals: &[Terminal<'_>],
    ends: &[Option<End<'_>>],
    out: &mut Output,
) -> Result<Vec<usize>, Problem> {
    let mut sections_to: HashMap<End<'_>, Vec<&Row<SectionRow>>> = HashMap::new();
    for (row, end) in job.sections.iter().zip(ends) {
        if let Some(end) = end {
            sections_to.entry(*end).or_default().push(row);
        }
    }
    let (mut feeders, mut unfed) = (Vec::new(), Listed::default());
    for terminal in terminals {
        let own = End::of(terminal);
        let end = match own {
            End::Radiator(room, _) if !sections_to.contains_key(&own) => End::Room(room),
            _ => own,
        };
        let Some(sections) = sections_to.get_mut(&end) else {
            let column = if own.room().is_some() { SectionRow::ROOM } else { SectionRow::MANIFOLD };
            unfed.add(column.place(), terminal.title.clone());
            continue;
        };
        // Taken out, so that a room's further radiators do not report them again.
        for second in sections.split_off(1) {
            let text = text!("pipework.fed-twice", terminal = terminal.title.clone(), second = &second.id);
            out.error(end.cell(second), text.with("first", &sections[0].id));
        }
        feeders.push(sections[0].index());
    }
    unfed.error(text!("pipework.unfed"), out);
    out.stop_on_errors()?;
    Ok(feeders)
}
