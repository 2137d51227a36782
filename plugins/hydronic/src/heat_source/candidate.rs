//! The options, each with its kind and model settled.

use std::ops::Deref;
use std::rc::Rc;

use heatsheet_plugin::prelude::*;
use heatsheet_plugin::{Column, Field, names};

use super::catalogue::Catalogue;
use super::choices::{BackupKind, SourceKind};
use super::model::Model;
use super::tables::SourceRow;

/// One option. It dereferences to its cells.
pub struct Candidate {
    cells: SourceRow,
    /// None for an option that stands in for an empty sheet.
    pub row: Option<Row<SourceRow>>,
    pub kind: SourceKind,
    /// Of a heat pump.
    pub model: Option<Rc<Model>>,
}

impl Deref for Candidate {
    type Target = SourceRow;

    fn deref(&self) -> &SourceRow {
        &self.cells
    }
}

impl Candidate {
    pub fn typed(row: &Row<SourceRow>, catalogue: &Catalogue, out: &mut Output) -> Result<Self, Problem> {
        let model = match (&row.model, row.kind.and_then(SourceKind::pump)) {
            (Some(id), _) => Some(catalogue.named(id)?),
            (None, Some(kind)) => {
                let id = kind.generic_model().key().to_owned();
                out.assumed(row.at(SourceRow::MODEL), &id, Source::LookedUp(text!("heat-source.market-median")));
                Some(catalogue.named(&id)?)
            }
            (None, None) => None,
        };
        let Some(kind) = model.as_ref().map(|model| model.kind.source()).or(row.kind) else {
            return Err(row.error(SourceRow::KIND, text!("heat-source.no-kind")));
        };
        if let Some(model) = &model {
            if row.kind.is_some_and(|typed| typed != kind) {
                out.error(row.at(SourceRow::KIND), text!("heat-source.other-kind", model = &model.id, kind = kind));
            }
            if !model.is_generic && row.rated_capacity.is_some() {
                out.error(row.at(SourceRow::RATED_CAPACITY), text!("heat-source.sized-datasheet", model = &model.id));
            }
        }
        Ok(Self { cells: SourceRow::clone(row), row: Some(row.clone()), kind, model })
    }

    /// For an empty sheet. What the building has already comes first.
    pub fn assumed(is_all_panels: bool, catalogue: &Catalogue) -> Result<Vec<Self>, Problem> {
        let mut kinds = [SourceKind::AirHeatPump, SourceKind::Boiler, SourceKind::Electric];
        if is_all_panels {
            kinds.rotate_right(1);
        }
        let mut candidates = Vec::new();
        for kind in kinds {
            let model = kind.pump().map(|pump| catalogue.named(pump.generic_model().key())).transpose()?;
            candidates.push(Self { cells: SourceRow::of_kind(kind), row: None, kind, model });
        }
        Ok(candidates)
    }

    /// What a reader calls it. An id that is a kind's key is translated, as in the result tables.
    pub fn title(&self) -> Text {
        match SourceKind::from_key(&self.id) {
            Some(kind) if self.name.is_none() => kind.into(),
            _ => names::title(&self.id, self.name.as_deref()).into(),
        }
    }

    pub fn has_boiler(&self) -> bool {
        self.kind == SourceKind::Boiler || self.backup == BackupKind::Boiler
    }

    pub fn at(&self, column: Column<SourceRow>) -> Option<Place> {
        self.row.as_ref().map(|row| row.at(column))
    }

    /// As `Output::assume`, for an option that may have no row.
    pub fn assume<F: Field>(
        &self,
        column: Column<SourceRow>,
        typed: Option<F>,
        fallback: F,
        source: Source,
        out: &mut Output,
    ) -> F {
        match self.at(column) {
            Some(cell) => out.assume(cell, typed, fallback, source),
            None => typed.unwrap_or(fallback),
        }
    }
}
