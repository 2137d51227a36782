//! Tables of materials, the shipped ones among them, and the search through several.

use std::collections::HashMap;
use std::sync::LazyLock;

use heatsheet_plugin::catalog::Localized;
use heatsheet_plugin::names::{Found, Ids, fold};

use crate::{KnownMaterial, data};

/// One of the tables that are searched in turn.
pub(crate) struct Shelf {
    pub(crate) ids: Ids,
    pub(crate) by_id: HashMap<String, KnownMaterial>,
}

impl Shelf {
    pub(crate) fn new(materials: impl Iterator<Item = KnownMaterial>) -> Self {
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
pub(crate) fn search<'a>(shelves: &[&'a Shelf], typed: &str) -> Result<Option<&'a KnownMaterial>, Vec<&'a str>> {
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
