//! Windows and doors: their panes, frame and U-value.

use heatsheet_building::Window;
use heatsheet_plugin::Column;
use heatsheet_plugin::prelude::*;

use super::limits::Limits;
use super::results::WindowResult;

/// Of an opening whose size is not known.
const USUAL_GLAZED_FRACTION: f64 = 0.7;
/// Of coated glass in a wooden or plastic frame, W/(m K).
const USUAL_SPACER_PSI: f64 = 0.08;
const USUAL_G_VALUE: f64 = 0.5;

#[derive(Clone, Copy)]
struct Panes {
    /// With the frame.
    whole_area: f64,
    area: f64,
    perimeter: f64,
}

pub fn assess(window: &Row<Window>, limits: &Limits, out: &mut Output) -> Result<WindowResult, Problem> {
    let is_complete = report_blanks(window, out);
    let panes = window.width.zip(window.height).map(|(width, height)| panes(window, width, height, out)).transpose()?;
    let mut by_kind = |column, typed, of_glass| {
        let usual = if window.kind.is_door() { 0.0 } else { of_glass };
        out.assume(window.at(column), typed, usual, Source::Default(text!("u-values.usual-for", kind = window.kind)))
    };
    let u_value = match (window.u_value, panes, window.glazing_u, window.frame_u) {
        (Some(typed), ..) if is_complete => typed,
        (None, Some(panes), Some(glazing), Some(frame)) => {
            let edge = panes.perimeter * by_kind(Window::SPACER_PSI, window.spacer_psi, USUAL_SPACER_PSI);
            (panes.area * glazing + (panes.whole_area - panes.area) * frame + edge) / panes.whole_area
        }
        _ => return Err(Problem::Reported),
    };
    let g_value = by_kind(Window::G_VALUE, window.g_value, USUAL_G_VALUE);
    let limit = limits.of_opening(window, out);
    Ok(WindowResult {
        id: window.id.clone(),
        name: window.name.clone(),
        kind: window.kind,
        area: panes.map(|panes| panes.whole_area),
        glazed_area: panes.map(|panes| panes.area),
        frame_area: panes.map(|panes| panes.whole_area - panes.area),
        glazing_perimeter: panes.map(|panes| panes.perimeter),
        glazed_fraction: panes.map_or(USUAL_GLAZED_FRACTION, |panes| panes.area / panes.whole_area),
        g_value,
        u_value,
        u_limit: limit.map(|limit| limit.value),
        meets_limit: limit.map(|limit| {
            let cure = || text!("u-values.better-opening", limit = Text::quantity(limit.value, "W/(m2 K)"));
            limit.check(u_value).or_cure(cure)
        }),
        exempt: limits.exempts(&window.id),
        limit_origin: limit.map(|limit| limit.origin),
    })
}

/// Returns whether every cell that is needed is filled.
fn report_blanks(window: &Row<Window>, out: &mut Output) -> bool {
    let needed: &[Column<Window>] = match (window.u_value, window.width.or(window.height)) {
        (None, _) => &[Window::WIDTH, Window::HEIGHT, Window::GLAZING_U, Window::FRAME_U],
        (Some(_), Some(_)) => &[Window::WIDTH, Window::HEIGHT],
        (Some(_), None) => &[],
    };
    let blank: Vec<_> = needed.iter().copied().filter(|&column| !window.is_typed(column)).collect();
    for &column in &blank {
        let label = column.label();
        let error = match window.u_value {
            Some(_) => text!("sizes.half", column = label),
            None => text!("u-values.needed-without-u", column = label),
        };
        out.error(window.at(column), error);
    }
    blank.is_empty()
}

fn panes(window: &Row<Window>, width: f64, height: f64, out: &mut Output) -> Result<Panes, Problem> {
    let (across, high) = (f64::from(window.panes_across), f64::from(window.panes_high));
    let divider = if across * high > 1.0 {
        let source = Source::Derived(Window::FRAME_WIDTH.label());
        out.assume(window.at(Window::DIVIDER_WIDTH), window.divider_width, window.frame_width, source)
    } else {
        0.0
    };
    let clear = |size: f64, count: f64| size - 2.0 * window.frame_width - (count - 1.0) * divider;
    let (clear_width, clear_height) = (clear(width, across), clear(height, high));
    if clear_width.min(clear_height) <= 1e-9 {
        let error = text!("u-values.no-pane", frame = Text::quantity(window.frame_width, "m"));
        return Err(window.error(if clear_width <= clear_height { Window::WIDTH } else { Window::HEIGHT }, error));
    }
    Ok(Panes {
        whole_area: width * height,
        area: clear_width * clear_height,
        perimeter: 2.0 * (high * clear_width + across * clear_height),
    })
}
