//! The time left to act when the separator of a recirculating system fails.

mod tables;
#[cfg(test)]
mod tests;

use heatsheet_physics::constants::SECONDS_PER_HOUR;
use heatsheet_physics::interpolate::evenly_spaced;
use heatsheet_physics::roots::bisect;
use heatsheet_plugin::prelude::*;

use tables::{Alarm, Criterion, Workshop};

pub struct RecirculationAlarm;

impl Method for RecirculationAlarm {
    fn spec() -> Spec {
        Spec::new("recirculation-alarm").trigger::<Workshop>().result::<Alarm>()
    }

    fn run(input: &Input, out: &mut Output) -> Result<(), Problem> {
        let times = out.each(&input.rows::<Workshop>()?, |room, out| {
            let rise = Rise::new(room, out)?;
            let alarm = assess(room, &rise)?;
            if room.normal_concentration >= alarm.action_level {
                let level = Text::quantity(alarm.action_level, "mg/m3");
                out.warn(
                    room.at(Workshop::NORMAL_CONCENTRATION),
                    text!("recirculation-alarm.already-there", level = level),
                );
            }
            out.overridden(room, &[Workshop::ROOM_VOLUME, Workshop::OUTDOOR_AIR_FLOW], Workshop::TIME_CONSTANT);
            if room.toxic {
                out.idle(room, &[Workshop::MIN_MANUAL_TIME], Workshop::TOXIC, &text!("recirculation-alarm.toxic"));
            }
            out.row(&alarm);
            out.figure(
                Figure::new("rise", text!("recirculation-alarm.chart"), chart(room, &rise, &alarm)).about(&room.id),
            );
            Ok(alarm.critical_time)
        });
        if let [Some(time)] = times[..] {
            out.headline(Headline::new("time_to_action_level", Alarm::CRITICAL_TIME.label(), time, "h").decimals(2));
        }
        Ok(())
    }
}

/// The concentration's exponential approach to its new steady value. Times are in hours.
struct Rise {
    from: f64,
    to: f64,
    time_constant: f64,
}

impl Rise {
    fn new(room: &Row<Workshop>, out: &mut Output) -> Result<Self, Problem> {
        let (from, to) = (room.normal_concentration, room.failure_concentration);
        let mixing_time =
            room.room_volume.zip(room.outdoor_air_flow).map(|(volume, flow)| volume / (SECONDS_PER_HOUR * flow));
        out.require([
            (to <= from).then(|| {
                let normal = Text::quantity(from, "mg/m3");
                room.error(Workshop::FAILURE_CONCENTRATION, text!("recirculation-alarm.no-rise", normal = normal))
            }),
            (room.time_constant.is_none() && mixing_time.is_none())
                .then(|| room.error(Workshop::TIME_CONSTANT, text!("recirculation-alarm.no-time-constant"))),
        ])?;
        let source = Source::Derived(text!("recirculation-alarm.mixed"));
        let time_constant =
            out.assume(room.at(Workshop::TIME_CONSTANT), room.time_constant, mixing_time.unwrap_or_default(), source);
        Ok(Self { from, to, time_constant })
    }

    fn at(&self, criterion: Criterion, time: f64) -> f64 {
        let elapsed = time / self.time_constant;
        let risen = -(-elapsed).exp_m1();
        let share = if criterion == Criterion::Average && elapsed > 0.0 { 1.0 - risen / elapsed } else { risen };
        self.from + (self.to - self.from) * share
    }

    /// `None` if the level is never reached.
    fn time_to(&self, room: &Row<Workshop>, criterion: Criterion, level: f64) -> Result<Option<f64>, Problem> {
        if self.from >= level || self.to <= level {
            return Ok((self.from >= level).then_some(0.0));
        }
        let ratio = (self.to - self.from) / (self.to - level);
        let time = match criterion {
            Criterion::Instant => Some(self.time_constant * ratio.ln()),
            // The mean has passed the level at `ratio` time constants, but maybe by less than a rounding error.
            Criterion::Average => {
                bisect(|time| self.at(criterion, time) - level, 0.0, 2.0 * ratio * self.time_constant, 1e-9)
            }
        };
        time.map(Some).ok_or_else(|| room.no_convergence())
    }
}

fn assess(room: &Row<Workshop>, rise: &Rise) -> Result<Alarm, Problem> {
    let action_level = room.exposure_limit / room.safety_factor;
    let critical_time = rise.time_to(room, room.criterion, action_level)?;
    let time_to_limit = rise.time_to(room, Criterion::Instant, room.exposure_limit)?;
    let peak_concentration = rise.at(Criterion::Instant, room.response_time);
    let cure = |time: Option<f64>| match time {
        Some(time) if time > 0.0 => text!("recirculation-alarm.respond-sooner", time = Text::quantity(time, "h")),
        _ => text!("recirculation-alarm.clean-first"),
    };
    let response_ok = match critical_time {
        Some(time) => Check::that(room.response_time < time).against(room.response_time, time, "h", 2),
        None => Check::that(true),
    };
    let response_ok = response_ok.or_cure(|| cure(critical_time));
    let limit_ok = Check::that(peak_concentration < room.exposure_limit)
        .against(peak_concentration, room.exposure_limit, "mg/m3", 2)
        .or_cure(|| cure(time_to_limit));
    let is_slow = critical_time.is_none_or(|time| time >= room.min_manual_time);
    Ok(Alarm {
        id: room.id.clone(),
        applied_time_constant: rise.time_constant,
        action_level,
        peak_concentration,
        critical_time,
        time_to_limit,
        manual_allowed: !room.toxic && response_ok.passed && limit_ok.passed && is_slow,
        response_ok,
        limit_ok,
    })
}

fn chart(room: &Workshop, rise: &Rise, alarm: &Alarm) -> Chart {
    let end = (3.0 * rise.time_constant).max(1.1 * room.response_time);
    let curve = |criterion| evenly_spaced(0.0, end, 60).map(move |time| [time, rise.at(criterion, time)]);
    let time = Axis::new(text!("recirculation-alarm.time"), "h");
    let chart = Chart::new(time, Axis::new(text!("recirculation-alarm.concentration"), "mg/m3"))
        .line(Criterion::Instant.into(), curve(Criterion::Instant))
        .limit(Direction::Y, alarm.action_level, Alarm::ACTION_LEVEL.label())
        .limit(Direction::Y, room.exposure_limit, Workshop::EXPOSURE_LIMIT.label())
        .limit(Direction::X, room.response_time, Workshop::RESPONSE_TIME.label());
    match room.criterion {
        Criterion::Instant => chart,
        Criterion::Average => chart.dashed_line(Criterion::Average.into(), curve(Criterion::Average)),
    }
}
