//! The constructions and openings that surfaces are made of.
//!
//! Kinds and sizes come from the input, and U-values from another method's results. They are kept apart so that the
//! geometry can be checked even when that method has given nothing.

use heatsheet_building::results::{ConstructionRating, WindowRating};
use heatsheet_building::{ConstructionKind, Surface, WindowSize};
use heatsheet_plugin::ById;
use heatsheet_plugin::prelude::*;

use super::model::{Face, PartKind};

#[derive(Table)]
#[table(key = "constructions", view)]
pub struct ConstructionView {
    pub id: String,
    pub kind: ConstructionKind,
    #[column(unit = "W/(m2 K)")]
    pub u_value: Option<f64>,
    #[column(yields)]
    pub includes_soil: Option<bool>,
}

pub fn declare(spec: Spec) -> Spec {
    spec.input::<ConstructionView>().input::<WindowSize>().reads::<ConstructionRating>().reads::<WindowRating>()
}

pub struct Part {
    pub kind: PartKind,
    /// Of one piece of an opening.
    pub area: Option<f64>,
    pub includes_soil: bool,
    /// Its U-value is typed as 0, as British practice does for a solid party wall.
    pub passes_no_heat: bool,
}

pub struct Parts {
    constructions: ById<Row<ConstructionView>>,
    windows: ById<Row<WindowSize>>,
}

impl Parts {
    pub fn read(input: &Input) -> Result<Self, Problem> {
        Ok(Self { constructions: input.by_id()?, windows: input.by_id()? })
    }

    pub fn get(&self, id: &str) -> Option<Part> {
        if let Some(window) = self.windows.get(id) {
            let area = area_of(window.width, window.height);
            return Some(Part {
                kind: PartKind::Opening(window.kind),
                area,
                includes_soil: false,
                passes_no_heat: false,
            });
        }
        let construction = self.construction(id)?;
        Some(Part {
            kind: PartKind::Opaque(construction.kind),
            area: None,
            includes_soil: construction.includes_soil == Some(true),
            passes_no_heat: construction.u_value == Some(0.0),
        })
    }

    /// The width and height of a window or door, if its row has both.
    pub fn size_of_opening(&self, id: &str) -> Option<(f64, f64)> {
        let window = self.windows.get(id)?;
        window.width.zip(window.height)
    }

    pub fn construction(&self, id: &str) -> Option<&Row<ConstructionView>> {
        self.constructions.get(id)
    }
}

pub fn area_of(length: Option<f64>, height: Option<f64>) -> Option<f64> {
    Some(length? * height?)
}

/// The U-value of each row of the surfaces, W/(m2 K).
pub struct UValues(Vec<f64>);

impl UValues {
    pub fn read(input: &Input, surfaces: &[Row<Surface>]) -> Result<Self, Problem> {
        let constructions = input.results_by_id::<ConstructionRating>()?;
        let windows = input.results_by_id::<WindowRating>()?;
        let mut u_values = Vec::new();
        for surface in surfaces {
            let id = &surface.construction;
            u_values.push(match (windows.get(id), constructions.get(id)) {
                (Some(window), _) => window.u_value,
                (None, Some(construction)) => construction.u_value,
                (None, None) => return Err(Problem::Fault(format!("no U-value was worked out for `{id}`"))),
            });
        }
        Ok(Self(u_values))
    }

    pub fn of(&self, face: &Face) -> f64 {
        self.0[face.row.index()]
    }
}
