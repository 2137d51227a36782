//! The one note on what a job outside Czechia does without.

use heatsheet_building::{Climate, Requirements, Site};
use heatsheet_plugin::prelude::*;

use super::limits::SurfaceView;
use crate::solar_gains::SunshineCell;

/// It speaks for `solar-gains` too, which never runs without this method.
pub fn note_what_is_left_out(input: &Input, climate: &Climate, out: &mut Output) -> Result<(), Problem> {
    if !climate.is_abroad() {
        return Ok(());
    }
    let (project, sun) = (input.single::<Requirements>()?, input.single::<SunshineCell>()?);
    let lacks_limits = !project.is_typed(Requirements::U_LIMIT_LEVEL);
    let lacks_sun = sun.sunshine.is_none() && !input.rows::<SurfaceView>()?.is_empty();
    let (level, sunshine) = (Requirements::U_LIMIT_LEVEL.label(), SunshineCell::SUNSHINE.label());
    let note = match (lacks_limits, lacks_sun) {
        (true, true) => text!("u-values.abroad", level = level, sunshine = sunshine),
        (true, false) => text!("u-values.abroad-limits", level = level),
        (false, true) => text!("u-values.abroad-sun", sunshine = sunshine),
        (false, false) => return Ok(()),
    };
    out.note(climate.site.at(Site::LOCATION), note);
    Ok(())
}
