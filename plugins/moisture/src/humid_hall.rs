//! Design air conditions of a wet hall from a survey, after Hubáček (1987).

mod tables;
#[cfg(test)]
mod tests;
mod zones;

use heatsheet_building::slips;
use heatsheet_plugin::prelude::*;

use crate::parts::warn_if_off;
use tables::{Hall, HallResult, Reading, ZoneResult};
use zones::Zone;

pub struct HumidHall;

impl Method for HumidHall {
    fn spec() -> Spec {
        Spec::new("humid-hall").trigger::<Hall>().input::<Reading>().result::<HallResult>().result::<ZoneResult>()
    }

    fn run(input: &Input, out: &mut Output) -> Result<(), Problem> {
        let readings = input.children::<Reading>(|reading| &reading.hall)?;
        out.each(&input.rows::<Hall>()?, |hall, out| {
            let readings = readings.of(&hall.id);
            check(hall, readings, out)?;
            let zones = zones::group(readings);
            let results: Vec<_> = zones.iter().map(|zone| zone.design(hall)).collect();
            let no_readings =
                || hall.error(Hall::ID, text!("humid-hall.no-readings", sheet = Text::table(Reading::KEY)));
            let governing =
                results.iter().min_by(|a, b| a.max_u_value.total_cmp(&b.max_u_value)).ok_or_else(no_readings)?;
            for ZoneResult { zone, count, .. } in &results {
                if *count as f64 * (1.0 - hall.quantile) < 1.0 - 1e-9 {
                    out.warn(hall.at(Hall::QUANTILE), text!("humid-hall.few-readings", zone = zone, count = *count));
                }
            }
            out.row(&sum_up(hall, governing));
            out.rows(&results);
            draw(hall, &zones, out);
            Ok(())
        });
        Ok(())
    }
}

fn check(hall: &Row<Hall>, readings: &[Row<Reading>], out: &mut Output) -> Result<(), Problem> {
    slips::warn_of_mild_winter(hall.at(Hall::OUTDOOR_TEMP), hall.outdoor_temp, out);
    warn_if_off(hall, Hall::CABLE_RESISTANCE, &[Hall::SENSOR_SLOPE, Hall::RESOLUTION], out);
    warn_if_off(hall, Hall::SENSOR_SLOPE, &[Hall::CABLE_RESISTANCE], out);
    if hall.u_value.is_some_and(|u_value| u_value * hall.surface_resistance >= 1.0) {
        let limit = Text::rounded(hall.surface_resistance.recip(), "W/(m2 K)", 2);
        out.warn(hall.at(Hall::U_VALUE), text!("humid-hall.beyond-surface", limit = limit));
    }
    let too_cold = readings.iter().map(|reading| {
        (reading.air_temp <= hall.outdoor_temp).then(|| {
            let outdoor = Text::quantity(hall.outdoor_temp, "degC");
            reading.error(Reading::AIR_TEMP, text!("humid-hall.not-above-outdoors", outdoor = outdoor))
        })
    });
    let flat =
        (hall.sensor_slope == Some(0.0)).then(|| hall.error(Hall::SENSOR_SLOPE, text!("humid-hall.flat-sensor")));
    out.require(too_cold.chain([flat]))
}

fn sum_up(hall: &Hall, governing: &ZoneResult) -> HallResult {
    let ZoneResult { zone, max_u_value, .. } = governing;
    let lead = hall.cable_resistance.zip(hall.sensor_slope.map(f64::abs));
    HallResult {
        id: hall.id.clone(),
        governing_zone: zone.clone(),
        max_u_value: *max_u_value,
        u_value_ok: hall.u_value.map(|u_value| {
            let check = Check::that(u_value <= *max_u_value).against(u_value, *max_u_value, "W/(m2 K)", 2);
            check.or_cure(|| match (max_u_value * 100.0).floor() / 100.0 {
                0.0 => text!("humid-hall.dry-air", zone = zone),
                limit => text!("humid-hall.insulate", limit = Text::rounded(limit, "W/(m2 K)", 2), zone = zone),
            })
        }),
        cable_error: lead.map(|(resistance, slope)| resistance / slope),
        cable_ok: lead.map(|(resistance, slope)| {
            Check::that(resistance / slope < hall.resolution)
                .against(resistance / slope, hall.resolution, "K", 2)
                .or_cure(|| text!("humid-hall.better-lead", limit = Text::quantity(slope * hall.resolution, "ohm")))
        }),
    }
}

fn draw(hall: &Hall, zones: &[Zone], out: &mut Output) {
    let mut distribution = |id, title, x: Axis, value: fn(&Reading) -> f64| {
        let mut chart = Chart::new(x, Axis::new(text!("humid-hall.share-below"), "%").range(0.0, 100.0));
        for zone in zones {
            let curve = (0..=100).map(f64::from).map(|per_cent| [zone.quantile(value, per_cent / 100.0), per_cent]);
            chart = chart.line(zone.name.into(), curve);
        }
        let design_values = zones.iter().map(|zone| [zone.quantile(value, hall.quantile), 100.0 * hall.quantile]);
        let chart = chart.points(text!("humid-hall.design-values"), design_values);
        let chart = chart.limit(Direction::Y, 100.0 * hall.quantile, Hall::QUANTILE.label());
        out.figure(Figure::new(id, title, chart).about(&hall.id));
    };
    let title = text!("humid-hall.temp-chart", id = &hall.id);
    distribution("temp-distribution", title, Reading::AIR_TEMP.axis(), |reading| reading.air_temp);
    let title = text!("humid-hall.humidity-chart", id = &hall.id);
    let humidity = Axis::new(Reading::RELATIVE_HUMIDITY.label(), "%");
    distribution("humidity-distribution", title, humidity, |reading| 100.0 * reading.relative_humidity);
}
