//! The storeys' labels, levels and heights.

use std::collections::{HashMap, HashSet};

use heatsheet_plugin::names::{fold, nearest};
use heatsheet_plugin::prelude::*;

use super::tables::{PlanProject, RoomRow, Storey};
use super::typed::Typed;
use super::values::{Traced, tidy};
use crate::finding::Findings;
use crate::reference::Names;

/// Looking for a slip compares labels pair by pair, so only so many are tried.
const MOST_SLIPS_SOUGHT: usize = 50;

pub struct Storeys<'a> {
    /// Those of `storeys`, then the first spelling of each further one in `rooms`.
    labels: Names,
    by_label: HashMap<&'a str, Level<'a>>,
}

/// A row of `storeys`, with its blanks filled.
pub struct Level<'a> {
    pub row: &'a Row<Storey>,
    /// None after an error in a row below.
    pub floor_level: Option<f64>,
    pub height: Option<Traced<f64>>,
}

impl<'a> Storeys<'a> {
    pub fn new(typed: &'a Typed, findings: &mut Findings) -> Self {
        let mut storeys = Self { labels: Names::default(), by_label: HashMap::new() };
        let mut below: Option<&Row<Storey>> = None;
        for row in &typed.storeys {
            let floor_level = match (row.floor_level, below) {
                (Some(level), _) => Some(level),
                (None, None) => Some(0.0),
                (None, Some(below)) => storeys.by_label[below.id.as_str()].next_floor_level(typed, findings),
            };
            let height = Traced::cell(row, Storey::HEIGHT, row.height).or_else(|| project_height(typed));
            storeys.labels.add(&row.id);
            storeys.by_label.insert(&row.id, Level { row, floor_level, height });
            below = Some(row);
        }
        for label in typed.rooms.iter().filter_map(|room| room.storey.as_ref()) {
            if storeys.labels.get(label).is_none() {
                storeys.labels.add(label);
            }
        }
        storeys.report_unused(typed, findings);
        storeys
    }

    /// The room's typed storey, in one spelling for all rooms.
    pub fn label_of(&self, room: &RoomRow) -> Option<String> {
        self.labels.get(room.storey.as_ref()?).map(str::to_owned)
    }

    /// The storey's row, if it has one.
    pub fn get(&self, label: &str) -> Option<&Level<'a>> {
        self.by_label.get(label)
    }

    /// A label needs no row. But it is most likely misspelt if it is like a row that no room names, or all but the
    /// same as any row.
    fn report_unused(&self, typed: &Typed, findings: &mut Findings) {
        let mut used = HashSet::new();
        let mut without_row = Vec::new();
        for room in typed.rooms.iter().filter(|room| typed.is_placed(room)) {
            if let Some(label) = self.label_of(room)
                && used.insert(label.clone())
                && self.get(&label).is_none()
            {
                without_row.push((room, label));
            }
        }
        for (room, label) in without_row.iter().take(MOST_SLIPS_SOUGHT) {
            let suspects = typed.storeys.iter().filter(|row| !used.contains(&row.id) || is_slip_for(label, &row.id));
            let near = nearest(label, suspects.map(|row| row.id.as_str()));
            if !near.is_empty() {
                let text = text!("layout.misspelt-storey", room = room.title(), storey = label);
                findings.warn(room.at(RoomRow::STOREY), text.with("near", Text::list(near)));
            }
        }
        for row in typed.storeys.iter().filter(|row| !used.contains(&row.id)) {
            findings.note(row.at(Storey::ID), text!("layout.empty-storey", storey = &row.id));
        }
    }
}

impl Level<'_> {
    fn next_floor_level(&self, typed: &Typed, findings: &mut Findings) -> Option<f64> {
        let Some(height) = &self.height else {
            findings.error(self.row.at(Storey::HEIGHT), text!("layout.no-storey-height", storey = &self.row.id));
            return None;
        };
        Some(tidy(self.floor_level? + height.value + typed.project.slab_thickness))
    }
}

/// Whether two labels differ in a letter or two in one place. Another digit is another storey.
fn is_slip_for(label: &str, other: &str) -> bool {
    const LEAST_IN_COMMON: usize = 4;
    let [label, other] = [label, other].map(|text| fold(text).chars().collect::<Vec<char>>());
    let start = label.iter().zip(&other).take_while(|(a, b)| a == b).count();
    let end = label[start..].iter().rev().zip(other[start..].iter().rev()).take_while(|(a, b)| a == b).count();
    let rests = [&label[start..label.len() - end], &other[start..other.len() - end]];
    start + end >= LEAST_IN_COMMON && rests.iter().all(|rest| rest.len() <= 2 && !rest.iter().any(char::is_ascii_digit))
}

pub fn project_height(typed: &Typed) -> Option<Traced<f64>> {
    Traced::cell(&typed.project, PlanProject::ROOM_HEIGHT, typed.project.room_height)
}
