//! What is wrong or doubtful in a plan, and where on the drawing it is.

use std::collections::HashSet;

use heatsheet_building::shape::Rect;
use heatsheet_plugin::Column;
use heatsheet_plugin::prelude::*;
use heatsheet_plugin::wire::Severity;

/// A message that the drawing can ring.
#[derive(Clone, Debug)]
pub struct Finding {
    pub severity: Severity,
    /// The typed cell or row behind it.
    pub cell: Option<Place>,
    pub text: Text,
    /// Positions in [`Layout::rooms`](crate::layout::Layout::rooms). It is ringed on their storeys.
    pub rooms: Vec<usize>,
    /// In the plan's coordinates. Without it, the rooms themselves are ringed.
    pub spot: Option<Rect>,
}

impl Finding {
    pub fn about(&mut self, rooms: impl IntoIterator<Item = usize>) -> &mut Self {
        self.rooms.extend(rooms);
        self
    }

    pub fn at(&mut self, spot: Rect) -> &mut Self {
        self.spot = Some(spot);
        self
    }
}

/// Every step goes on after an error as far as it can, so that a faulty plan can still be drawn.
#[derive(Default)]
pub struct Findings {
    found: Vec<Finding>,
    cells_told: HashSet<Place>,
}

impl Findings {
    pub fn error(&mut self, cell: impl Into<Option<Place>>, text: Text) -> &mut Finding {
        self.add(Severity::Error, cell.into(), text)
    }

    pub fn warn(&mut self, cell: impl Into<Option<Place>>, text: Text) -> &mut Finding {
        self.add(Severity::Warning, cell.into(), text)
    }

    pub fn note(&mut self, cell: impl Into<Option<Place>>, text: Text) -> &mut Finding {
        self.add(Severity::Note, cell.into(), text)
    }

    /// For a cell that many rooms depend on.
    pub fn error_once(&mut self, cell: Place, text: Text) {
        if self.cells_told.insert(cell.clone()) {
            self.error(cell, text);
        }
    }

    /// A warning at each of these cells that is typed: it has no effect, for a reason that `decider` can change.
    pub fn idle<T: Table>(&mut self, row: &Row<T>, columns: &[Column<T>], decider: Column<T>, reason: &Text) {
        for &column in columns.iter().filter(|&&column| row.is_typed(column)) {
            let text = text!("idle.no-effect", column = column.label(), reason = reason.clone());
            self.warn(row.at(column), text.with("decider", decider.label()));
        }
    }

    /// Keeps only the errors that are not about these rooms alone.
    pub fn keep_errors_apart_from(&mut self, rooms: &HashSet<usize>) {
        let is_apart =
            |finding: &Finding| finding.rooms.is_empty() || finding.rooms.iter().any(|it| !rooms.contains(it));
        self.found.retain(|finding| finding.severity == Severity::Error && is_apart(finding));
    }

    pub fn append(&mut self, later: Self) {
        self.found.extend(later.found);
    }

    pub fn has_errors(&self) -> bool {
        self.found.iter().any(|finding| finding.severity == Severity::Error)
    }

    pub fn all(&self) -> &[Finding] {
        &self.found
    }

    pub fn report(&self, out: &mut Output) {
        for Finding { severity, cell, text, .. } in &self.found {
            match severity {
                Severity::Error => out.error(cell.clone(), text.clone()),
                Severity::Warning => out.warn(cell.clone(), text.clone()),
                Severity::Note => out.note(cell.clone(), text.clone()),
            }
        }
    }

    fn add(&mut self, severity: Severity, cell: Option<Place>, text: Text) -> &mut Finding {
        let new = self.found.len();
        self.found.push(Finding { severity, cell, text, rooms: Vec::new(), spot: None });
        &mut self.found[new]
    }
}
