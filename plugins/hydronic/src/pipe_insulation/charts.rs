//! Loss and surface temperature against thickness.

use heatsheet_physics::interpolate::evenly_spaced;
use heatsheet_plugin::Column;
use heatsheet_plugin::prelude::*;

use super::limits::THICKEST;
use super::rating::Rating;
use super::tables::{Pipe, PipeResult, SeriesPoint};

pub fn add(pipe: &Row<Pipe>, used: &Rating, out: &mut Output) -> Result<(), Problem> {
    for thickness in evenly_spaced(0.0, 200.0, 20) {
        let Rating { heat_loss, surface_temp, .. } = Rating::of(pipe, thickness)?;
        out.row(&SeriesPoint { id: pipe.id.clone(), thickness, heat_loss, surface_temp });
    }

    // A bare pipe loses so much that it would flatten the part of the curve that matters.
    let (thinnest, thickest) = (used.thickness / 4.0, (2.5 * used.thickness).clamp(30.0, THICKEST.into()));
    let curve = evenly_spaced(thinnest, thickest, 40).map(|at| Rating::of(pipe, at)).collect::<Result<Vec<_>, _>>()?;
    let chart = |column: Column<SeriesPoint>, value: fn(&Rating) -> f64, limits: &[(Option<f64>, Text)]| {
        let point = |rating: &Rating| [rating.thickness, value(rating)];
        let chart = Chart::new(SeriesPoint::THICKNESS.axis(), column.axis())
            .line(column.label(), curve.iter().map(point))
            .points(PipeResult::THICKNESS.label(), [point(used)]);
        let typed = limits.iter().filter_map(|(value, label)| Some(((*value)?, label.clone())));
        typed.fold(chart, |chart, (value, label)| chart.limit(Direction::Y, value, label))
    };

    let loss_limit = pipe.max_heat_loss.map(|limit| limit.copysign(used.heat_loss));
    let loss =
        chart(SeriesPoint::HEAT_LOSS, |rating| rating.heat_loss, &[(loss_limit, text!("pipe-insulation.limit"))]);
    out.figure(Figure::new("loss", text!("pipe-insulation.loss-chart"), loss).about(&pipe.id));

    let surface_limits =
        [(pipe.max_surface_temp, text!("pipe-insulation.limit")), (pipe.dew_point(), PipeResult::DEW_POINT.label())];
    let surface = chart(SeriesPoint::SURFACE_TEMP, |rating| rating.surface_temp, &surface_limits);
    out.figure(Figure::new("surface", text!("pipe-insulation.surface-chart"), surface).about(&pipe.id));
    Ok(())
}
