//! One material, shipped or typed, with its properties and their sources.

use std::sync::LazyLock;

use heatsheet_plugin::catalog::{Catalog, Localized};
use heatsheet_plugin::prelude::*;

use crate::data::Line;
use crate::{Material, TEXTS};

static NAMES: LazyLock<Catalog> = LazyLock::new(|| Catalog::read(TEXTS).unwrap_or_default());

/// A material from any of the tables. Only the shipped ones have the optional properties.
#[derive(Clone, Debug)]
pub struct KnownMaterial {
    /// As its table spells it.
    pub id: String,
    name: Text,
    /// W/(m K).
    pub conductivity: f64,
    /// kg/m3.
    pub density: Option<f64>,
    /// J/(kg K).
    pub heat_capacity: Option<f64>,
    /// μ: how many times more it resists vapour than still air does.
    pub vapour_resistance_factor: Option<f64>,
    /// Where the conductivity comes from, for the report.
    pub source: Text,
    /// Where the vapour resistance factor comes from.
    pub vapour_source: Text,
    /// Its position in the table `materials`, where a method finds the columns that it has added; none if shipped.
    pub row: Option<usize>,
}

impl KnownMaterial {
    pub(crate) fn shipped(line: &Line) -> Option<Self> {
        Some(Self {
            id: line.text("id").to_owned(),
            name: Text::message(format!("material.{}", line.text("id"))),
            conductivity: line.number("conductivity")?,
            density: line.number("density"),
            heat_capacity: line.number("heat_capacity"),
            vapour_resistance_factor: line.number("vapour_resistance_factor"),
            source: line.source("source"),
            vapour_source: line.source("vapour_source"),
            row: None,
        })
    }

    pub(crate) fn typed(row: &Row<Material>) -> Self {
        let sheet = || text!("building.own-material", sheet = Text::table(Material::KEY));
        let source = row.source.as_ref().map_or_else(sheet, Text::from);
        Self {
            id: row.id.clone(),
            name: row.name.as_ref().unwrap_or(&row.id).into(),
            conductivity: row.conductivity,
            density: None,
            heat_capacity: None,
            vapour_resistance_factor: None,
            vapour_source: source.clone(),
            source,
            row: Some(row.index()),
        }
    }

    /// Its name in the user's language, or as the user typed it.
    pub fn label(&self) -> Text {
        self.name.clone()
    }

    /// The names of a shipped material, by language.
    pub(crate) fn names(&self) -> Option<&'static Localized> {
        NAMES.entries.get(&format!("text.{}", self.name.id())).map(|entry| &entry.text)
    }

    /// Where its conductivity comes from, for `Output::assumed`.
    pub fn origin(&self) -> Source {
        Source::LookedUp(text!("building.looked-up", name = self.label(), source = self.source.clone()))
    }

    /// The ids are English words, so a Czech template offers the name instead.
    pub(crate) fn suggestion(&self) -> Suggestion {
        let name = |language| self.names().map_or(&*self.id, |names| names.get(language));
        let figures = |language| {
            // Materials that differ only in density have it in their names.
            let density = self.density.filter(|_| !name(language).ends_with("kg/m³"));
            let density = density.map(|density| format!("; {density} kg/m³")).unwrap_or_default();
            format!("λ {} W/(m·K){density}", self.conductivity)
        };
        let labels = [("en", format!("{}; {}", name("en"), figures("en"))), ("cs", figures("cs").replace('.', ","))];
        let mut suggestion = Suggestion::new(&self.id, labels);
        suggestion.spelling.0.insert("cs".to_owned(), name("cs").to_owned());
        suggestion
    }
}
