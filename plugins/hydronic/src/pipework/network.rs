//! The sections before they are sized: as typed, or a pair of pipes to each terminal.

use heatsheet_plugin::prelude::*;

use super::feeding::{self, End};
use super::job::Job;
use super::series::{PipeSeries, PipeSize};
use super::tables::{RadiatorRow, SectionRow, Settings};
use super::terminals::Terminal;
use super::tree::Tree;

/// A flow pipe with its return.
pub struct Section<'a> {
    pub id: String,
    /// For messages.
    pub title: Text,
    /// Where its size is typed, or would be.
    pub size_cell: Place,
    /// The terminal for which it was assumed.
    pub terminal: Option<&'a str>,
    pub end: Option<End<'a>>,
    /// One way, m.
    pub length: f64,
    /// So many equal pairs of pipes share the flow.
    pub runs: u32,
    pub series: PipeSeries,
    pub typed_size: Option<&'static PipeSize>,
    /// In mm. A section has this or a typed size, never both.
    pub typed_bore: Option<f64>,
    pub zeta: Option<f64>,
    pub kv: Option<f64>,
    /// It is there already.
    pub is_kept: bool,
}

impl Section<'_> {
    /// Of all its pipes, m.
    pub fn pipe_length(&self) -> f64 {
        2.0 * f64::from(self.runs) * self.length
    }
}

pub struct Network<'a> {
    pub sections: Vec<Section<'a>>,
    pub tree: Tree,
    /// For each terminal, the position of the section that ends at it.
    pub feeders: Vec<usize>,
}

impl<'a> Network<'a> {
    /// Fails if there is any error in the job so far.
    pub fn new(job: &'a Job, terminals: &'a [Terminal<'_>], out: &mut Output) -> Result<Self, Problem> {
        if !job.has_sections() {
            out.stop_on_errors()?;
            return Ok(Self::assumed(&job.settings, terminals));
        }
        let ends = feeding::ends(job, terminals, out);
        let feeders = feeding::feeders(job, terminals, &ends, out)?;
        let sections = job.sections.iter().zip(ends).map(|(row, end)| typed(row, end, &job.settings)).collect();
        Ok(Self { sections, tree: job.tree(), feeders })
    }

    fn assumed(settings: &Row<Settings>, terminals: &'a [Terminal<'_>]) -> Self {
        let mut sections = vec![main(settings)];
        sections.extend(terminals.iter().map(|terminal| branch(terminal, settings)));
        let parents = (0..sections.len()).map(|at| (at > 0).then_some(0)).collect();
        Self { feeders: (1..sections.len()).collect(), tree: Tree::new(parents), sections }
    }

    /// For each section, the sum over all terminals that it or the sections below it feed.
    pub fn gather(&self, of_terminals: impl Iterator<Item = f64>) -> Vec<f64> {
        let mut own = vec![0.0; self.sections.len()];
        for (&section, value) in self.feeders.iter().zip(of_terminals) {
            own[section] += value;
        }
        self.tree.sums_below(own)
    }
}

fn typed<'a>(row: &Row<SectionRow>, end: Option<End<'a>>, settings: &Settings) -> Section<'a> {
    let series = row.series.unwrap_or(settings.series);
    Section {
        id: row.id.clone(),
        title: Text::from(&row.id),
        size_cell: row.at(if row.bore.is_some() { SectionRow::BORE } else { SectionRow::SIZE }),
        terminal: None,
        end,
        length: row.length,
        runs: 1,
        series,
        typed_size: row.size.filter(|_| row.bore.is_none()).and_then(|size| series.find(size)),
        typed_bore: row.bore,
        zeta: row.zeta,
        kv: row.kv,
        is_kept: row.keep == Some(true),
    }
}

/// It is new even where radiators stay, since a new source needs new pipes to where the old ones part.
fn main<'a>(settings: &Row<Settings>) -> Section<'a> {
    Section {
        id: "main".to_owned(),
        title: text!("pipework.main"),
        size_cell: settings.at(Settings::SERIES),
        terminal: None,
        end: None,
        length: settings.main_length,
        runs: 1,
        series: settings.series,
        typed_size: None,
        typed_bore: None,
        zeta: None,
        kv: None,
        is_kept: false,
    }
}

fn branch<'a>(terminal: &'a Terminal<'_>, settings: &Row<Settings>) -> Section<'a> {
    let row = terminal.radiator().map(|radiator| radiator.row);
    let is_kept = settings.keep_pipes && terminal.is_piped_already();
    let (present_size, size_cell) = match row.filter(|row| row.present_pipe_size.is_some()) {
        Some(row) => (row.present_pipe_size, row.at(RadiatorRow::PRESENT_PIPE_SIZE)),
        None => (settings.present_pipe_size, settings.at(Settings::PRESENT_PIPE_SIZE)),
    };
    Section {
        id: format!("to {}", terminal.id),
        title: text!("pipework.branch", terminal = terminal.title.clone()),
        size_cell,
        terminal: Some(&terminal.id),
        end: Some(End::of(terminal)),
        length: row.and_then(|row| row.pipe_length).unwrap_or(settings.pipe_length),
        runs: terminal.valves(),
        typed_size: present_size.filter(|_| is_kept).and_then(|size| settings.series.find(size)),
        is_kept,
        ..main(settings)
    }
}
