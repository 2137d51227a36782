//! The figures that a report may show, found by method, kind and row.

use std::collections::HashMap;

use heatsheet_engine::{Outcome, Section, Translator};
use heatsheet_plugin::figure::{Body, Figure};
use typst::foundations::{Array, Dict, IntoValue, dict};

use crate::line_breaks::shown;
use crate::picture;

/// A brief report shows so many of a method's figures of one kind.
const BRIEF_COPIES: usize = 4;
/// A figure takes its colours from among so many figures on either side.
const NEIGHBOURS: usize = 6;

#[derive(Default)]
pub(crate) struct Figures {
    all: Vec<Figure>,
    /// By method and the row that they are about; under no row, all of the method's.
    index: HashMap<(String, Option<String>), Vec<usize>>,
}

/// The figures of a section that are printed.
pub(crate) fn printed_figures(section: &Section, brief: bool) -> impl Iterator<Item = &Figure> {
    let mut copies: HashMap<&str, usize> = HashMap::new();
    section.figures.iter().filter(move |figure| {
        !brief || *copies.entry(&figure.id).and_modify(|count| *count += 1).or_insert(1) <= BRIEF_COPIES
    })
}

impl Figures {
    pub fn new(outcome: &Outcome, brief: bool, translator: &Translator) -> Self {
        let mut figures = Self::default();
        for section in &outcome.sections {
            let mut uses: HashMap<String, usize> = HashMap::new();
            for figure in &section.figures {
                *uses.entry(figure.title.to_string()).or_default() += 1;
            }
            let mut details = Vec::new();
            for figure in printed_figures(section, brief) {
                // Copies under one title are told apart by their rows.
                let about = figure.about.as_ref().filter(|_| uses[&figure.title.to_string()] > 1);
                let title = about.map_or(figure.title.clone(), |about| format!("{}: {about}", figure.title).into());
                let figure = Figure { title, ..figure.clone() };
                let mut parts = if brief { Vec::new() } else { picture::parts(&figure, translator) }.into_iter();
                figures.add(section, parts.next().unwrap_or(figure));
                details.extend(parts);
            }
            // The overviews of large plans stay together, and their parts follow.
            for part in details {
                figures.add(section, part);
            }
        }
        figures
    }

    fn add(&mut self, section: &Section, figure: Figure) {
        for about in std::iter::once(None).chain(figure.about.clone().map(Some)) {
            self.index.entry((section.method.id.clone(), about)).or_default().push(self.all.len());
        }
        self.all.push(figure);
    }

    /// The figure, and those next to it, with which it should share its colours.
    pub fn get(&self, handle: usize) -> Option<(&Figure, &[Figure])> {
        let figure = self.all.get(handle)?;
        Some((figure, &self.all[handle.saturating_sub(NEIGHBOURS)..self.all.len().min(handle + NEIGHBOURS + 1)]))
    }

    pub fn select(&self, method: &str, id: Option<&str>, about: Option<&str>) -> Array {
        let handles = self.index.get(&(method.to_owned(), about.map(str::to_owned))).into_iter().flatten();
        let wanted = handles.filter(|&&handle| id.is_none_or(|id| self.all[handle].id == id));
        wanted.map(|&handle| describe(&self.all[handle], handle).into_value()).collect()
    }
}

fn describe(figure: &Figure, handle: usize) -> Dict {
    let drawing = if let Body::Drawing(drawing) = &figure.body { Some(drawing) } else { None };
    dict! {
        "id" => &*figure.id,
        "title" => shown(&figure.title.to_string()),
        "about" => figure.about.clone(),
        "summary" => figure.summary,
        "kind" => if drawing.is_some() { "drawing" } else { "chart" },
        "frame" => drawing.and_then(|drawing| drawing.frame).map(|frame| frame.as_flattened().to_vec()),
        "part" => drawing.is_some_and(|drawing| drawing.cropped),
        "wide" => picture::is_wide(figure),
        "handle" => handle,
    }
}
