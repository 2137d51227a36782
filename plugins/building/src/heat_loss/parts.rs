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
struct ConstructionView {
    id: String,
    kind: ConstructionKind,
}

pub fn declare(spec: Spec) -> Spec {
    spec.input::<ConstructionView>().input::<WindowSize>().reads::<ConstructionRating>().reads::<WindowRating>()
}

pub struct Part {
    pub kind: PartKind,
    /// Of one piece of an opening.
    pub area: Option<f64>,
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
            return Some(Part { kind: PartKind::Opening(window.kind), area: area_of(window.width, window.height) });
        }
        Some(Part { kind: PartKind::Opaque(self.constructions.get(id)?.kind), area: None })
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
