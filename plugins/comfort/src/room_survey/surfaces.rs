//! The measured surfaces and their lowest allowed temperatures.

use heatsheet_plugin::prelude::*;

use super::results::SurfaceCheck;
use super::tables::{Surface, SurfaceKind};

/// What a surface's check and its survey's both find, so that a summary lists it once.
const COLD_SURFACE: &str = "cold-surveyed-surface";

pub fn mean_temp(surfaces: &[Row<Surface>]) -> Option<f64> {
    let area: f64 = surfaces.iter().map(|surface| surface.area).sum();
    (!surfaces.is_empty())
        .then(|| surfaces.iter().map(|surface| surface.area * surface.surface_temp).sum::<f64>() / area)
}

/// Writes each surface's check, and gives that of them all.
pub fn check(surfaces: &[Row<Surface>], out: &mut Output) -> Option<Check> {
    let mut too_cold = Vec::new();
    for surface in surfaces {
        let limit = surface.min_temp.or(usual_limit(surface.kind));
        if let (None, Some(limit)) = (surface.min_temp, limit) {
            out.assumed(surface.at(Surface::MIN_TEMP), &limit, Source::LookedUp(text!("room-survey.by-kind")));
        }
        let margin = limit.map(|limit| surface.surface_temp - limit);
        let ok = margin.zip(limit).map(|(margin, limit)| {
            let (value, least) = Text::apart(surface.surface_temp, limit, "degC", 1);
            let least =
                if surface.min_temp.is_some() { least } else { text!("room-survey.czech-limit", limit = least) };
            Check::that(margin >= 0.0)
                .with("value", value)
                .with("least", least)
                .finds(COLD_SURFACE, &subject(surface))
                .or_cure(|| text!("room-survey.warm-surface", shortfall = Text::quantity(-margin, "K")))
        });
        too_cold.extend(ok.as_ref().filter(|check| !check.passed).map(|_| surface));
        out.row(&SurfaceCheck { survey: surface.survey.clone(), id: surface.id.clone(), limit, margin, ok });
    }
    let names = Text::list(too_cold.iter().map(|surface| &surface.id));
    let mut all = Check::that(too_cold.is_empty()).or_cure(|| text!("room-survey.warm-surfaces", surfaces = names));
    for surface in too_cold {
        all = all.finds(COLD_SURFACE, &subject(surface));
    }
    (!surfaces.is_empty()).then_some(all)
}

fn subject(surface: &Surface) -> String {
    format!("{}/{}", surface.survey, surface.id)
}

/// ČSN 73 0540 as it stood in 1987.
fn usual_limit(kind: SurfaceKind) -> Option<f64> {
    match kind {
        SurfaceKind::ExternalWall => Some(16.1),
        SurfaceKind::Roof => Some(17.8),
        SurfaceKind::Floor => Some(17.0),
        SurfaceKind::Partition => Some(16.0),
        SurfaceKind::Other => None,
    }
}
