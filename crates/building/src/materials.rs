//! Finding a material: in the workbook, then in the firm's library, then in the shipped tables.

use std::cell::Cell;

use heatsheet_plugin::names::nearest;
use heatsheet_plugin::prelude::*;

use crate::shelf::{SHIPPED, Shelf, search};
use crate::{KnownMaterial, Material, material_search};

/// Searching for the nearest name costs a pass over all materials, so only the first slips get one.
const MOST_SUGGESTIONS: usize = 50;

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

    /// Needs the table that [`declare`](Self::declare) adds.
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
