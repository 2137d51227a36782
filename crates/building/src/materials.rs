//! Finding a material: in the workbook, then in the firm's library, then in the shipped tables.

use std::cell::Cell;
use std::collections::HashMap;
use std::sync::LazyLock;

use heatsheet_plugin::catalog::{Catalog, Localized};
use heatsheet_plugin::names::{Found, Ids, fold, nearest};
use heatsheet_plugin::prelude::*;

use crate::data::{self, Line};
use crate::{Material, TEXTS, material_search};

/// Searching for the nearest name costs a pass over all materials, so only the first slips get one.
const MOST_SUGGESTIONS: usize = 50;

static NAMES: LazyLock<Catalog> = LazyLock::new(|| Catalog::read(TEXTS).unwrap_or_default());

/// A material from any of the tables. Only the shipped ones have the optional properties.
#[derive(Clone, Debug)]
pub struct KnownMaterial {
    pub id: String,
    name: Text,
    /// W/(m K).
    pub conductivity: f64,
    /// kg/m3.
    pub density: Option<f64>,
    /// J/(kg K).
    pub heat_capacity: Option<f64>,
    pub vapour_resistance_factor: Option<f64>,
    pub source: Text,
    pub vapour_source: Text,
    /// Its position in the table `materials`, where a method finds the columns that it has added; none if shipped.
    pub row: Option<usize>,
}

impl KnownMaterial {
    fn shipped(line: &Line) -> Option<Self> {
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

    fn typed(row: &Row<Material>) -> Self {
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

/// One of the tables that are searched in turn.
pub(crate) struct Shelf {
    ids: Ids,
    pub(crate) by_id: HashMap<String, KnownMaterial>,
}

impl Shelf {
    fn new(materials: impl Iterator<Item = KnownMaterial>) -> Self {
        let materials: Vec<_> = materials.collect();
        let ids = Ids::new(materials.iter().map(|material| &material.id));
        Self { ids, by_id: materials.into_iter().map(|material| (material.id.clone(), material)).collect() }
    }

    /// In the order of their table.
    pub(crate) fn materials(&self) -> impl Iterator<Item = &KnownMaterial> {
        self.ids.iter().filter_map(|id| self.by_id.get(id))
    }
}

pub(crate) static SHIPPED: LazyLock<[Shelf; 2]> = LazyLock::new(|| {
    [include_str!("../data/materials_cz.csv"), include_str!("../data/materials_en.csv")]
        .map(|file| Shelf::new(data::lines(file).iter().filter_map(KnownMaterial::shipped)))
});

/// The shipped materials by their folded names in every language, which a test keeps apart.
static BY_NAME: LazyLock<HashMap<String, &KnownMaterial>> = LazyLock::new(|| {
    let named = |material: &'static KnownMaterial| {
        material.names().into_iter().flat_map(Localized::all).map(move |name| (fold(name), material))
    };
    SHIPPED.iter().flat_map(Shelf::materials).flat_map(named).collect()
});

/// The first exact id; failing that, the first shelf with a loose one decides; then a shipped material's whole name.
/// An error lists the several ids that fit.
fn search<'a>(shelves: &[&'a Shelf], typed: &str) -> Result<Option<&'a KnownMaterial>, Vec<&'a str>> {
    if let Some(exact) = shelves.iter().find_map(|shelf| shelf.by_id.get(typed)) {
        return Ok(Some(exact));
    }
    for shelf in shelves {
        match shelf.ids.find(typed) {
            Found::Exact(id) | Found::Loose(id) => return Ok(shelf.by_id.get(id)),
            Found::Several(ids) => return Err(ids),
            Found::Nothing => {}
        }
    }
    Ok(BY_NAME.get(&fold(typed)).copied())
}

/// Every material that a job can name.
pub struct Materials {
    own: Shelf,
    library: Shelf,
    suggestions_made: Cell<usize>,
}

impl Materials {
    /// Adds the table `materials`, and the drop-down of shipped ones.
    pub fn declare(spec: Spec) -> Spec {
        let shipped = SHIPPED.iter().flat_map(Shelf::materials);
        spec.input::<Material>().list("shipped_materials", shipped.map(KnownMaterial::suggestion))
    }

    pub fn read(input: &Input) -> Result<Self, Problem> {
        let rows = input.rows::<Material>()?;
        let shelf =
            |library| Shelf::new(rows.iter().filter(|row| row.is_from_library() == library).map(KnownMaterial::typed));
        Ok(Self { own: shelf(false), library: shelf(true), suggestions_made: Cell::new(0) })
    }

    /// The shipped material of this name, whatever the workbook holds.
    pub fn shipped(name: &str) -> Option<&'static KnownMaterial> {
        search(&SHIPPED.each_ref(), name).ok()?
    }

    /// The material that the cell names, or none if it is only a label. A name that fits several is an error.
    pub fn find(&self, typed: &str, cell: Place) -> Result<Option<&KnownMaterial>, Problem> {
        search(&self.shelves(), typed).map_err(|ids| {
            Problem::at(cell, text!("input.ambiguous-reference", typed = typed, matches = Text::list(ids)))
        })
    }

    /// Like [`find`](Self::find), but an unknown name is an error that offers the nearest ones.
    pub fn require(&self, typed: &str, cell: Place) -> Result<&KnownMaterial, Problem> {
        self.find(typed, cell.clone())?.ok_or_else(|| {
            let near = self.near(typed);
            let error = if near.is_empty() {
                text!("building.unknown-material", typed = typed)
            } else {
                text!("building.misspelt-material", typed = typed, near = Text::list(near))
            };
            Problem::at(cell, error)
        })
    }

    fn near(&self, typed: &str) -> Vec<Text> {
        if self.suggestions_made.replace(self.suggestions_made.get() + 1) >= MOST_SUGGESTIONS {
            return Vec::new();
        }
        let own = nearest(typed, self.own.ids.iter().chain(self.library.ids.iter()));
        own.into_iter().map(Text::from).chain(material_search::shipped_near(typed)).collect()
    }

    fn shelves(&self) -> [&Shelf; 4] {
        [&self.own, &self.library, &SHIPPED[0], &SHIPPED[1]]
    }
}
