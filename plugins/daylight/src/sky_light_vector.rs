//! The light vector of the diffuse sky, and the illuminance that it gives a tilted surface.

mod tables;
#[cfg(test)]
mod tests;

use std::f64::consts::{FRAC_PI_2, PI};

use heatsheet_plugin::prelude::*;

use tables::{Light, Sky, Surface};

pub struct SkyLightVector;

impl Method for SkyLightVector {
    fn spec() -> Spec {
        Spec::new("sky-light-vector").trigger::<Surface>().result::<Light>()
    }

    fn run(input: &Input, out: &mut Output) -> Result<(), Problem> {
        let bars = out.each(&input.rows::<Surface>()?, |surface, out| {
            let light = illuminate(surface);
            if light.vector_elevation.is_none() {
                out.warn(surface.at(Surface::TILT), text!("sky-light-vector.no-sky"));
            }
            out.row(&light);
            Ok((light.id, light.sky_factor))
        });
        let chart = Chart::of_bars(Light::SKY_FACTOR.axis(), bars);
        out.figure(Figure::new("sky-factor", text!("sky-light-vector.chart"), chart));
        Ok(())
    }
}

fn illuminate(surface: &Surface) -> Light {
    // Luminance is the zenith's times `even + graded · sin(elevation)`.
    let (even, graded) = match surface.sky {
        Sky::Overcast => (1.0 / 3.0, 2.0 / 3.0),
        Sky::Uniform => (1.0, 0.0),
    };
    let zenith_luminance = surface.horizontal_illuminance / (PI * (even + 2.0 * graded / 3.0));

    // The antiderivatives of the forward and upward parts, at an angle from the horizon in front.
    let swept = |degrees: f64| {
        let angle = degrees.to_radians();
        let (sin, cos) = angle.sin_cos();
        [
            even * FRAC_PI_2 * sin + graded * 2.0 / 3.0 * sin * sin,
            -even * FRAC_PI_2 * cos + graded * 2.0 / 3.0 * (angle - sin * cos),
        ]
    };
    let sees_sky = surface.tilt + surface.obstruction_angle < 180.0;
    let (from, to) = (swept(surface.obstruction_angle), swept(180.0 - surface.tilt));
    let [forward, upward] = [0, 1].map(|part| if sees_sky { zenith_luminance * (to[part] - from[part]) } else { 0.0 });

    let (sin, cos) = surface.tilt.to_radians().sin_cos();
    let illuminance = (forward * sin + upward * cos).max(0.0);
    let elevation = sees_sky.then(|| upward.atan2(forward).to_degrees());
    Light {
        id: surface.id.clone(),
        zenith_luminance,
        vector_magnitude: forward.hypot(upward),
        vector_elevation: elevation,
        incidence_angle: elevation.map(|elevation| (elevation - (90.0 - surface.tilt)).abs()),
        illuminance,
        sky_factor: illuminance / surface.horizontal_illuminance,
    }
}
