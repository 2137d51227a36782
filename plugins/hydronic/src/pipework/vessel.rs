//! The expansion vessel. Pressures are in bar above the atmosphere, and volumes in l.

use heatsheet_plugin::prelude::*;

use super::TOLERANCE;
use super::job::Job;
use super::tables::Settings;
use super::views::RoomView;

const ATMOSPHERE: f64 = 1.0;
/// Of water, m.
const HEIGHT_PER_BAR: f64 = 10.0;
/// From the top floor to the highest pipe, m.
const TOP_STOREY: f64 = 2.5;
/// Keeps air from being drawn in at the top of the system.
const TOP_PRESSURE: f64 = 0.3;
const LEAST_PRECHARGE: f64 = 0.7;
/// A safety valve begins to weep below its setting: by this share of it, and at least by this pressure.
const CLOSING_SHARE: f64 = 0.1;
const LEAST_CLOSING_PRESSURE: f64 = 0.5;
/// Of the water with which the system is filled, degC.
const FILLING_TEMP: f64 = 10.0;
/// A control overshoots the flow temperature, K; and even a cool system may be driven to 50 degC.
const OVERSHOOT: f64 = 10.0;
const MAX_TEMP_RANGE: (f64, f64) = (50.0, 100.0);
/// The water that stays in a cold vessel, to make up for small leaks: a share of the system's, and at least so much.
const RESERVE_SHARE: f64 = 0.005;
const LEAST_RESERVE: f64 = 3.0;
/// A vessel of just the least volume would have to be filled to one exact pressure.
const MARGIN: f64 = 1.25;
const SIZES: [f64; 16] =
    [8.0, 12.0, 18.0, 25.0, 35.0, 50.0, 80.0, 100.0, 140.0, 200.0, 250.0, 300.0, 400.0, 500.0, 600.0, 800.0];
/// The step of larger ones.
const LARGE_SIZE: f64 = 1000.0;
/// On the gauge of a heating system.
const MARKS_PER_BAR: f64 = 10.0;

/// The range within which the vessel works.
pub struct Pressures {
    /// In m.
    pub static_height: f64,
    pub precharge: f64,
    pub final_pressure: f64,
}

impl Pressures {
    pub fn new(settings: &Row<Settings>, rooms: &[Row<RoomView>], out: &mut Output) -> Self {
        let lowest = rooms.iter().map(|room| room.floor_level).reduce(f64::min).unwrap_or(0.0);
        let highest = rooms.iter().map(|room| room.floor_level).reduce(f64::max).unwrap_or(0.0);
        let source = Source::Derived(text!("pipework.height-of-floors", more = Text::quantity(TOP_STOREY, "m")));
        let cell = settings.at(Settings::STATIC_HEIGHT);
        let static_height = out.assume(cell, settings.static_height, highest - lowest + TOP_STOREY, source);

        let precharge = (static_height / HEIGHT_PER_BAR + TOP_PRESSURE).max(LEAST_PRECHARGE);
        let final_pressure =
            settings.safety_valve - (CLOSING_SHARE * settings.safety_valve).max(LEAST_CLOSING_PRESSURE);
        if final_pressure <= precharge + TOLERANCE {
            let text = text!(
                "pipework.no-pressure-range",
                height = Text::rounded(static_height, "m", 1),
                precharge = Text::rounded(precharge, "bar", 2),
                most = Text::rounded(final_pressure, "bar", 2),
                sheet = Text::table(Settings::KEY),
            );
            out.error(settings.at(Settings::SAFETY_VALVE), text);
        }
        Self { static_height, precharge, final_pressure }
    }
}

pub struct Vessel {
    /// The hottest water, degC.
    pub max_temp: f64,
    pub expansion: f64,
    reserve: f64,
    pub least_volume: f64,
    pub volume: f64,
}

impl Vessel {
    pub fn new(job: &Job, water_volume: f64, flow_temp: f64, out: &mut Output) -> Self {
        let settings = &job.settings;
        let usual = (flow_temp + OVERSHOOT).clamp(MAX_TEMP_RANGE.0, MAX_TEMP_RANGE.1);
        let source = Source::Derived(text!("pipework.above-flow"));
        let max_temp = out.assume(settings.at(Settings::MAX_TEMP), settings.max_temp, usual, source);
        let (cold, hot) = (job.antifreeze.at_temp(FILLING_TEMP), job.antifreeze.at_temp(max_temp));
        let expansion = water_volume * (cold.density / hot.density - 1.0);
        let reserve = (RESERVE_SHARE * water_volume).max(LEAST_RESERVE);

        let Pressures { precharge, final_pressure, .. } = job.pressures;
        let least_volume = (expansion + reserve) * (final_pressure + ATMOSPHERE) / (final_pressure - precharge);
        let (cell, source) = (settings.at(Settings::VESSEL_VOLUME), Source::Derived(text!("pipework.next-vessel")));
        let volume = out.assume(cell, settings.vessel_volume, size_for(MARGIN * least_volume), source);
        Self { max_temp, expansion, reserve, least_volume, volume }
    }

    fn is_enough(&self) -> bool {
        self.volume >= self.least_volume - TOLERANCE
    }

    pub fn check(&self) -> Check {
        Check::that(self.is_enough()).against(self.volume, self.least_volume, "l", 1).or_cure(|| {
            let missing = Text::rounded((self.least_volume - self.volume).ceil(), "l", 0);
            let size = Text::quantity(size_for(MARGIN * self.least_volume), "l");
            text!("pipework.add-vessel", missing = missing, size = size)
        })
    }

    /// The least and the highest pressure of the cold system; none if no pressure will do.
    pub fn fill_range(&self, precharge: f64, final_pressure: f64) -> Option<(f64, f64)> {
        let (gas, hottest) = (precharge + ATMOSPHERE, final_pressure + ATMOSPHERE);
        let least = gas * self.volume / (self.volume - self.reserve);
        let highest = 1.0 / (1.0 / hottest + self.expansion / (self.volume * gas));
        self.is_enough().then_some((least - ATMOSPHERE, highest - ATMOSPHERE))
    }

    /// All rounded to the safe side; none if that leaves no pressure to fill to.
    pub fn on_gauge(&self, pressures: &Pressures) -> Option<GaugePressures> {
        let (precharge, final_pressure) = (mark_above(pressures.precharge), mark_below(pressures.final_pressure));
        // More gas needs a higher fill, so the range is found anew and not just rounded.
        let (least, highest) = self.fill_range(precharge, final_pressure)?;
        let (min_fill, max_fill) = (mark_above(least), mark_below(highest));
        (min_fill <= max_fill).then_some(GaugePressures { precharge, min_fill, max_fill, final_pressure })
    }
}

/// What the fitter sets and reads, on the marks of a gauge.
#[derive(Clone, Copy)]
pub struct GaugePressures {
    pub precharge: f64,
    pub min_fill: f64,
    pub max_fill: f64,
    pub final_pressure: f64,
}

fn mark_above(pressure: f64) -> f64 {
    ((pressure - TOLERANCE) * MARKS_PER_BAR).ceil() / MARKS_PER_BAR
}

fn mark_below(pressure: f64) -> f64 {
    ((pressure + TOLERANCE) * MARKS_PER_BAR).floor() / MARKS_PER_BAR
}

/// The smallest vessel on sale that holds so much.
fn size_for(volume: f64) -> f64 {
    let volume = volume - TOLERANCE;
    SIZES.into_iter().find(|&size| size >= volume).unwrap_or((volume / LARGE_SIZE).ceil() * LARGE_SIZE)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn sizes_go_on_in_thousands() {
        let wanted = [1.0, 8.0000001, 8.01, 800.0, 801.0, 1000.0000001, 1001.0, 4200.0];
        assert_eq!(wanted.map(size_for), [8.0, 8.0, 12.0, 800.0, 1000.0, 1000.0, 2000.0, 5000.0]);
    }
}
