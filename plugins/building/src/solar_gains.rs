//! Heat from the sun through windows in the heating season.

mod facing;
mod radiation;
mod tables;
#[cfg(test)]
mod tests;

use std::collections::HashMap;

use heatsheet_building::results::{RoomLoad, SurfaceLoss, WindowRating};
use heatsheet_building::{Climate, FarSide, month_name};
use heatsheet_plugin::prelude::*;

use facing::Facing;
use radiation::{MONTHS, Radiation};
use tables::{Gain, MonthGain, Settings, Surfaces, WindowGain};
pub(crate) use tables::{LocalRadiation, RadiationOrigin, RoomGain, SunshineCell, TotalGain};

/// Glass lets less through at the oblique angles at which the sun mostly strikes it.
const OBLIQUE_RAYS: f64 = 0.9;

pub struct SolarGains;

impl Method for SolarGains {
    fn spec() -> Spec {
        Climate::declare(Spec::new("solar-gains"))
            .input::<Settings>()
            .input::<SunshineCell>()
            .trigger::<Surfaces>()
            .input::<LocalRadiation>()
            .reads::<WindowRating>()
            .reads::<SurfaceLoss>()
            .reads::<RoomLoad>()
            .result::<TotalGain>()
            .result::<WindowGain>()
            .result::<RoomGain>()
            .result::<MonthGain>()
    }

    fn check(input: &Input, out: &mut Output) -> Result<(), Problem> {
        Radiation::read(input, out).map(drop)
    }

    fn run(input: &Input, out: &mut Output) -> Result<(), Problem> {
        let settings = input.single::<Settings>()?;
        let radiation = Radiation::read(input, out)?;
        let windows = sunlit_windows(input, &settings, &radiation)?;

        let mut by_room: HashMap<&str, Gain> = HashMap::new();
        let mut by_month = [Gain::default(); MONTHS.len()];
        for window in &windows {
            by_room.entry(&window.room).or_default().add(window.gain);
            for (sum, gain) in by_month.iter_mut().zip(radiation.gains(window.facing, window.aperture)) {
                sum.add(gain);
            }
        }
        out.rows(&windows);
        for RoomLoad { id, .. } in input.results()? {
            out.row(&RoomGain { gain: by_room.get(id.as_str()).copied().unwrap_or_default(), id });
        }
        for (month, gain) in MONTHS.into_iter().zip(by_month) {
            out.row(&MonthGain { month, gain });
        }
        let glazed_area = windows.iter().fold(0.0, |sum, window| sum + window.glazed_area);
        let radiation_origin = radiation.origin();
        out.row(&TotalGain { glazed_area, gain: Gain::sum(by_month), radiation_origin });
        radiation.warn_of_gaps(&windows.iter().map(|window| window.facing).collect::<Vec<_>>(), out);

        let is_counted = radiation_origin != RadiationOrigin::NotCounted;
        if !is_counted {
            // The report has no section for it.
            out.summary_remark(origin_remark(radiation_origin));
        }
        if windows.is_empty() {
            out.remark(text!("solar-gains.no-windows"));
        } else {
            out.remark(origin_remark(radiation_origin));
            out.remark(text!("solar-gains.no-design-load"));
        }
        if is_counted && !windows.is_empty() {
            out.figure(chart(&by_month));
        } else {
            out.unused_defaults(&settings, &[Settings::ROTATION, Settings::DIRT_FACTOR]);
        }
        Ok(())
    }
}

fn origin_remark(origin: RadiationOrigin) -> Text {
    match origin {
        RadiationOrigin::CzechAverage => text!("solar-gains.czech-average"),
        RadiationOrigin::PartlyTyped => text!("solar-gains.partly-typed"),
        RadiationOrigin::Typed => text!("solar-gains.typed"),
        RadiationOrigin::NotCounted => text!("solar-gains.not-counted"),
    }
}

fn sunlit_windows(input: &Input, settings: &Settings, radiation: &Radiation) -> Result<Vec<WindowGain>, Problem> {
    let openings = input.results_by_id::<WindowRating>()?;
    let window = |surface: SurfaceLoss| {
        let opening = openings.get(&surface.construction).filter(|opening| opening.g_value > 0.0)?;
        let facing = Facing::of(surface.side, settings.rotation)?;
        let glazed_area = surface.net_area * opening.glazed_fraction;
        let passed = opening.g_value * settings.dirt_factor * surface.shading * OBLIQUE_RAYS;
        let aperture = glazed_area * passed;
        Some(WindowGain {
            room: surface.room,
            side: surface.side,
            construction: surface.construction,
            facing,
            glazed_area,
            aperture,
            radiation: Gain::sum(radiation.gains(facing, 1.0)).solar_gain,
            gain: Gain::sum(radiation.gains(facing, aperture)),
        })
    };
    let surfaces = input.results::<SurfaceLoss>()?.into_iter();
    Ok(surfaces.filter(|surface| surface.adjacent == FarSide::Outside.key()).filter_map(window).collect())
}

fn chart(by_month: &[Gain]) -> Figure {
    let chart = Chart::by_category(MONTHS.map(month_name), Gain::SOLAR_GAIN.within::<MonthGain>().axis())
        .sequence()
        .bars(Gain::SOLAR_GAIN.within::<MonthGain>().label(), by_month.iter().map(|gain| gain.solar_gain))
        .bars(Gain::USABLE_GAIN.within::<MonthGain>().label(), by_month.iter().map(|gain| gain.usable_gain));
    Figure::new("months", text!("solar-gains.chart"), chart)
}
