//! Contrast, general lighting and glare at a workplace with a lamp of its own.

mod tables;
#[cfg(test)]
mod tests;

use std::f64::consts::PI;

use heatsheet_plugin::prelude::*;

use tables::{Contrast, Glare, Luminaire, Workplace};

/// The least luminances of surround and background, as shares of the task's.
const SURROUND_SHARE: f64 = 0.3;
const BACKGROUND_SHARE: f64 = 0.1;
/// General lighting in lx, for a task illuminance up to `USUAL_TASK`; it grows in proportion above.
const LEAST_GENERAL: f64 = 150.0;
const USUAL_TASK: f64 = 1000.0;
/// A value that is exactly on a limit passes.
const ROUNDING: f64 = 1e-9;

/// A luminaire glares if it is brighter (cd/m²), nearer (m), lower (m) and flatter (°) than these.
const GLARE_LUMINANCE: f64 = 15_300.0;
const GLARE_DISTANCE: f64 = 30.0;
const GLARE_HEIGHT: f64 = 4.9;
const GLARE_ELEVATION: f64 = 20.0;
/// What a luminaire's check and its workplace's both find, so that a summary lists it once.
const GLARES: &str = "glaring-luminaire";

pub struct TaskLighting;

impl Method for TaskLighting {
    fn spec() -> Spec {
        Spec::new("task-lighting").trigger::<Workplace>().input::<Luminaire>().result::<Contrast>().result::<Glare>()
    }

    fn run(input: &Input, out: &mut Output) -> Result<(), Problem> {
        let luminaires = input.children::<Luminaire>(|luminaire| &luminaire.workplace)?;
        out.each(&input.rows::<Workplace>()?, |place, out| {
            let glares: Vec<_> = luminaires.of(&place.id).iter().map(|luminaire| glare(place, luminaire)).collect();
            if glares.is_empty() {
                out.unused_defaults(place, &[Workplace::EYE_HEIGHT]);
                if place.is_typed(Workplace::EYE_HEIGHT) {
                    let text = text!("task-lighting.no-luminaires", sheet = Text::table(Luminaire::KEY));
                    out.note(place.at(Workplace::EYE_HEIGHT), text);
                }
            }
            let source = Source::Derived(text!("task-lighting.as-general"));
            let surround = out.assume(
                place.at(Workplace::SURROUND_ILLUMINANCE),
                place.surround_illuminance,
                place.general_illuminance,
                source,
            );
            let result = contrast(place, surround, &glares);
            if place.task_illuminance < place.general_illuminance {
                out.warn(place.at(Workplace::TASK_ILLUMINANCE), text!("task-lighting.shaded"));
            }
            if result.surround_ratio.min(result.background_ratio) < 1.0 - ROUNDING {
                out.warn(place.at(Workplace::TASK_ILLUMINANCE), text!("task-lighting.dark-task"));
            }
            out.row(&result);
            out.rows(&glares);
            Ok(())
        });
        out.remark(text!("task-lighting.dated"));
        Ok(())
    }
}

fn contrast(place: &Workplace, surround_illuminance: f64, glares: &[Glare]) -> Contrast {
    let task = place.task_reflectance * place.task_illuminance / PI;
    let surround = place.surround_reflectance * surround_illuminance / PI;
    let background = place.background_reflectance * place.general_illuminance / PI;
    let least_general = LEAST_GENERAL * (place.task_illuminance / USUAL_TASK).max(1.0);
    let general_needed = least_general.max(BACKGROUND_SHARE * task * PI / place.background_reflectance);
    let surround_needed = SURROUND_SHARE * task * PI / place.surround_reflectance;

    let rounded_up = |illuminance: f64| Text::rounded((illuminance - ROUNDING).ceil(), "lx", 0);
    let light_room = || text!("task-lighting.light-room", illuminance = rounded_up(general_needed));
    Contrast {
        id: place.id.clone(),
        task_luminance: task,
        surround_luminance: surround,
        background_luminance: background,
        surround_ratio: task / surround,
        background_ratio: task / background,
        min_general_illuminance: least_general,
        required_general_illuminance: general_needed,
        required_surround_illuminance: surround_needed,
        surround_ok: Check::that(task / surround <= 1.0 / SURROUND_SHARE + ROUNDING)
            .against(task / surround, 1.0 / SURROUND_SHARE, "", 1)
            .or_cure(|| text!("task-lighting.light-surround", illuminance = rounded_up(surround_needed))),
        background_ok: Check::that(task / background <= 1.0 / BACKGROUND_SHARE + ROUNDING)
            .against(task / background, 1.0 / BACKGROUND_SHARE, "", 1)
            .or_cure(light_room),
        general_ok: Check::that(place.general_illuminance >= least_general - ROUNDING)
            .against(place.general_illuminance, least_general, "lx", 0)
            .or_cure(light_room),
        glare_ok: (!glares.is_empty()).then(|| none_glares(place, glares)),
    }
}

fn none_glares(place: &Workplace, glares: &[Glare]) -> Check {
    let glaring: Vec<_> = glares.iter().filter(|glare| !glare.glare_ok.passed).map(|glare| &glare.id).collect();
    let mut check = Check::that(glaring.is_empty());
    for luminaire in &glaring {
        check = check.finds(GLARES, &format!("{}/{luminaire}", place.id));
    }
    check.or_cure(|| text!("task-lighting.screen", luminaires = Text::list(glaring)))
}

fn glare(place: &Workplace, luminaire: &Luminaire) -> Glare {
    // Without `abs`, a distance of −0 would put a luminaire at the eye behind the head.
    let elevation = (luminaire.height - place.eye_height).atan2(luminaire.distance.abs()).to_degrees();
    let bright_and_near = luminaire.luminance > GLARE_LUMINANCE && luminaire.distance <= GLARE_DISTANCE;
    let in_view = luminaire.height < GLARE_HEIGHT && elevation <= GLARE_ELEVATION;
    let glares = luminaire.bare_local_lamp || (bright_and_near && in_view);
    let clear_height = (bright_and_near && !luminaire.bare_local_lamp)
        .then(|| GLARE_HEIGHT.min(place.eye_height + luminaire.distance * GLARE_ELEVATION.to_radians().tan()));
    Glare {
        workplace: place.id.clone(),
        id: luminaire.id.clone(),
        elevation,
        clear_height,
        glare_ok: Check::that(!glares).finds(GLARES, &format!("{}/{}", place.id, luminaire.id)).or_cure(|| {
            match clear_height {
                Some(height) => text!("task-lighting.raise", height = Text::quantity(height, "m")),
                None => text!("task-lighting.shade"),
            }
        }),
    }
}
