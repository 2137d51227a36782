//! Air that stack effect and wind drive through the evenly leaking walls of one room.

mod tables;
#[cfg(test)]
mod tests;

use heatsheet_physics::constants::{GRAVITY, MM_PER_M, SECONDS_PER_HOUR};
use heatsheet_physics::moist_air::SPECIFIC_HEAT;
use heatsheet_plugin::prelude::*;

use tables::{Exchange, Hall};

/// Of air, m²/s, as the source takes it.
const VISCOSITY: f64 = 1.49e-5;
/// Above this, in 1/h, the leakage is no longer linear.
const MOST_AIR_CHANGES: f64 = 10.0;

pub struct EnvelopeAirExchange;

impl Method for EnvelopeAirExchange {
    fn spec() -> Spec {
        Spec::new("envelope-air-exchange").trigger::<Hall>().result::<Exchange>()
    }

    fn run(input: &Input, out: &mut Output) -> Result<(), Problem> {
        let results = out.each(&input.rows::<Hall>()?, |hall, out| {
            let result = exchange(hall);
            if !result.in_range {
                let rate = Text::beyond(result.air_change_rate, MOST_AIR_CHANGES, "1/h", 1);
                out.warn(hall.at(Hall::WALL_FLOW_RESISTANCE), text!("envelope-air-exchange.open", rate = rate));
            }
            // A typed 0 is a calm day beside windy ones; a blank is likely forgotten.
            if !hall.is_typed(Hall::WIND_SPEED) {
                let coefficients = [Hall::WINDWARD_COEFFICIENT, Hall::LEEWARD_COEFFICIENT, Hall::SIDE_COEFFICIENT];
                out.idle(hall, &coefficients, Hall::WIND_SPEED, &text!("envelope-air-exchange.no-wind"));
            }
            out.row(&result);
            Ok(result)
        });
        if let Some(loss) = results.iter().map(|result| result.heat_loss).reduce(f64::max) {
            out.headline(
                Headline::new("leakage_heat_loss", text!("envelope-air-exchange.worst"), loss, "W").decimals(0),
            );
        }
        let inflow = Axis::new(text!("envelope-air-exchange.inflow"), "m3/s");
        let chart = Chart::by_category(results.iter().map(|result| &result.id), inflow)
            .bars(Exchange::STACK_AIR_FLOW.label(), results.iter().map(|result| result.stack_air_flow))
            .bars(Exchange::AIR_FLOW.label(), results.iter().map(|result| result.air_flow));
        out.figure(Figure::new("inflow", text!("envelope-air-exchange.chart"), chart));
        Ok(())
    }
}

/// With the source's rounded constants.
fn density(temp: f64) -> f64 {
    1.293 * 273.0 / (273.0 + temp)
}

fn exchange(hall: &Hall) -> Exchange {
    let (indoor, outdoor) = (density(hall.indoor_temp), density(hall.outdoor_temp));
    let (area, perimeter) = (hall.length * hall.width, 2.0 * (hall.length + hall.width));
    let (diameter, half_height) = (4.0 * area / perimeter, hall.height / 2.0);
    let gradient = GRAVITY * (outdoor - indoor);

    let damping = 3.0 * VISCOSITY + diameter * hall.wall_flow_resistance / (4.0 * indoor);
    let inertia =
        half_height.powi(2) / 3.0 + diameter.powi(2) / 24.0 + 7.0 * hall.wall_thickness / MM_PER_M * diameter / 20.0;
    let response_rate = damping / inertia;
    let turnover = half_height * gradient.abs() / (2.0 * indoor * damping);

    let wind_pressure = outdoor * hall.wind_speed.powi(2) / 2.0;
    let walls = [
        (hall.length, wind_pressure * hall.windward_coefficient),
        (hall.length, wind_pressure * hall.leeward_coefficient),
        (2.0 * hall.width, wind_pressure * hall.side_coefficient),
    ];
    let inside = walls.iter().map(|(breadth, pressure)| breadth * pressure).sum::<f64>() / perimeter;
    let inward =
        walls.map(|(breadth, pressure)| breadth * inward_pressure(pressure - inside, gradient.abs(), hall.height));
    let air_flow = inward.iter().sum::<f64>() / hall.wall_flow_resistance;
    let air_change_rate = SECONDS_PER_HOUR * air_flow / (area * hall.height);

    Exchange {
        id: hall.id.clone(),
        stack_gradient: gradient,
        response_rate,
        settling_time: 20f64.ln() / response_rate,
        wall_velocity: turnover * diameter / 4.0,
        vertical_velocity: turnover * half_height,
        stack_air_flow: turnover * half_height * area,
        indoor_wind_pressure: inside,
        air_flow,
        air_change_rate,
        heat_loss: SPECIFIC_HEAT * outdoor * air_flow * (hall.indoor_temp - hall.outdoor_temp),
        in_range: air_change_rate <= MOST_AIR_CHANGES,
    }
}

/// The integral over a wall's height of the pressure difference where it points inwards, Pa m.
fn inward_pressure(at_mid_height: f64, gradient: f64, height: f64) -> f64 {
    let swing = gradient * height / 2.0;
    if at_mid_height.abs() >= swing {
        at_mid_height.max(0.0) * height
    } else {
        (at_mid_height + swing).powi(2) / (2.0 * gradient)
    }
}
