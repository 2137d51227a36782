//! Statistics of temperatures logged in a heated room, after Piršel and Petráš (1987).

mod comparisons;
mod points;
mod results;
mod surfaces;
mod tables;
#[cfg(test)]
mod tests;

use heatsheet_physics::statistics::mean;
use heatsheet_plugin::prelude::*;

use points::Points;
use results::{Comparison, MainDriver, PointResult, SurfaceCheck, SurveyDirection, SurveyQuantity, SurveyResult};
use tables::{Driver, Reading, Surface, Survey};

/// m/s and °C, up to which the operative temperature is the plain mean of air and surfaces.
const STILL_AIR: f64 = 0.2;
const HOTTEST_SURFACES: f64 = 50.0;

pub struct RoomSurvey;

impl Method for RoomSurvey {
    fn spec() -> Spec {
        let inputs =
            Spec::new("room-survey").trigger::<Survey>().input::<Reading>().input::<Surface>().input::<Driver>();
        inputs.result::<SurveyResult>().result::<PointResult>().result::<Comparison>().result::<SurfaceCheck>()
    }

    fn run(input: &Input, out: &mut Output) -> Result<(), Problem> {
        let readings = input.children::<Reading>(|reading| &reading.survey)?;
        let surfaces = input.children::<Surface>(|surface| &surface.survey)?;
        let drivers = input.children::<Driver>(|driver| &driver.survey)?;
        out.each(&input.rows::<Survey>()?, |survey, out| {
            evaluate(survey, readings.of(&survey.id), surfaces.of(&survey.id), drivers.of(&survey.id), out)
        });
        Ok(())
    }
}

fn evaluate(
    survey: &Row<Survey>,
    readings: &[Row<Reading>],
    surfaces: &[Row<Surface>],
    drivers: &[Row<Driver>],
    out: &mut Output,
) -> Result<(), Problem> {
    let mean_surface_temp = surfaces::mean_temp(surfaces);
    check(survey, mean_surface_temp, out);
    let drivers = points::by_time(drivers, Driver::TIME, |driver| driver.time, out);
    let points = Points::gather(readings, mean_surface_temp, out);
    let reference = points.find(&survey.reference_station, survey.reference_height).ok_or_else(|| {
        let (station, height) = (&survey.reference_station, Text::quantity(survey.reference_height, "m"));
        let sheet = Text::table(Reading::KEY);
        survey.error(
            Survey::REFERENCE_STATION,
            text!("room-survey.no-reference", station = station, height = height, sheet = sheet),
        )
    })?;
    let reference = reference.summarise(survey, &drivers);
    let summaries: Vec<_> = points.iter().map(|point| point.summarise(survey, &drivers)).collect();
    let compared = comparisons::compare(survey, &points);
    let [vertical, horizontal] = [SurveyDirection::Vertical, SurveyDirection::Horizontal].map(|direction| {
        let of_air =
            compared.iter().filter(|row| row.quantity == SurveyQuantity::AirTemp && row.direction == direction);
        of_air.map(|row| row.mean_difference.abs()).reduce(f64::max)
    });
    let surfaces_ok = surfaces::check(surfaces, out);
    out.row(&SurveyResult {
        id: survey.id.clone(),
        mean_surface_temp,
        mean_air_temp: reference.mean_air_temp,
        mean_operative_temp: reference.mean_operative_temp,
        sum_temp: reference.mean_operative_temp.map(|temp| 2.0 * temp),
        max_vertical_difference: vertical,
        max_horizontal_difference: horizontal,
        // The margin lets a difference pass that equals the tolerance but for rounding.
        uniform: vertical.into_iter().chain(horizontal).reduce(f64::max).map(|largest| {
            Check::that(largest <= survey.uniformity_tolerance + 1e-9)
                .against(largest, survey.uniformity_tolerance, "K", 1)
                .or_cure(|| text!("room-survey.even-out"))
        }),
        surfaces_ok,
        main_driver: main_driver(&summaries),
    });
    out.rows(&summaries);
    out.rows(&compared);
    if compared.iter().any(|row| row.significant.is_some()) {
        out.remark(text!("room-survey.indicative"));
    }
    out.figure(chart(survey, &points));
    Ok(())
}

fn check(survey: &Row<Survey>, mean_surface_temp: Option<f64>, out: &mut Output) {
    if survey.max_operative_temp <= survey.min_operative_temp {
        let lowest = Text::quantity(survey.min_operative_temp, "degC");
        out.error(survey.at(Survey::MAX_OPERATIVE_TEMP), text!("room-survey.empty-band", lowest = lowest));
    }
    if survey.air_speed > STILL_AIR {
        out.warn(survey.at(Survey::AIR_SPEED), text!("room-survey.moving-air"));
    }
    if let Some(mean) = mean_surface_temp.filter(|&mean| mean > HOTTEST_SURFACES) {
        out.warn(
            survey.place(),
            text!("room-survey.hot-surfaces", mean = Text::beyond(mean, HOTTEST_SURFACES, "degC", 1)),
        );
    }
}

fn main_driver(points: &[PointResult]) -> Option<MainDriver> {
    let strength = |correlation: fn(&PointResult) -> Option<f64>| {
        mean(&points.iter().filter_map(correlation).map(f64::abs).collect::<Vec<_>>())
    };
    let weather = strength(|point| point.air_outdoor_correlation)?;
    let heating = strength(|point| point.air_heating_correlation)?;
    Some(if weather > heating { MainDriver::Weather } else { MainDriver::Heating })
}

/// Of the operative temperature, or of the air's where there is none.
fn chart(survey: &Survey, points: &Points) -> Figure {
    let has_operative = points.iter().any(|point| point.series(SurveyQuantity::OperativeTemp).next().is_some());
    let (quantity, column, title) = if has_operative {
        (SurveyQuantity::OperativeTemp, Reading::OPERATIVE_TEMP, text!("room-survey.operative-chart", id = &survey.id))
    } else {
        (SurveyQuantity::AirTemp, Reading::AIR_TEMP, text!("room-survey.air-chart", id = &survey.id))
    };
    let mut chart = Chart::new(Reading::TIME.axis(), column.axis());
    if has_operative {
        chart =
            chart.band(Direction::Y, survey.min_operative_temp, survey.max_operative_temp, text!("room-survey.band"));
    }
    for point in points.iter() {
        let name = text!("room-survey.point", station = point.station, height = Text::quantity(point.height, "m"));
        chart = match point.series(quantity).collect::<Vec<_>>() {
            series if series.is_empty() => chart,
            series if series.len() == 1 => chart.points(name, series),
            series => chart.line(name, series),
        };
    }
    Figure::new("survey", title, chart).about(&survey.id)
}
