//! Heat flow from a lying animal into a layered floor, after Stroi and Huzyk (2001).

mod contact;
mod tables;
#[cfg(test)]
mod tests;

use heatsheet_physics::constants::GRAVITY;
use heatsheet_physics::moist_air::SPECIFIC_HEAT;
use heatsheet_plugin::prelude::*;

use contact::Contact;
use tables::{AnimalGroup, Floor, FloorLayer, FloorResult, FloorType, FluxStep};

/// The hours over which the limit applies.
const LIMIT_PERIOD: f64 = 2.0;
const STEPS: u32 = 8;

pub struct LivestockFloorContact;

impl Method for LivestockFloorContact {
    fn spec() -> Spec {
        let inputs = Spec::new("livestock-floor-contact").trigger::<Floor>().input::<FloorLayer>();
        inputs.result::<FloorResult>().result::<FluxStep>()
    }

    fn run(input: &Input, out: &mut Output) -> Result<(), Problem> {
        let layers = input.children::<FloorLayer>(|layer| &layer.floor_id)?;
        let floors = out.each(&input.rows::<Floor>()?, |floor, out| assess(floor, layers.of(&floor.id), out));
        out.stop_on_errors()?;
        out.figure(chart(&floors));
        Ok(())
    }
}

fn assess(
    floor: &Row<Floor>,
    layers: &[Row<FloorLayer>],
    out: &mut Output,
) -> Result<(FloorResult, Vec<FluxStep>), Problem> {
    let contact = Contact::new(floor, layers, out).map_err(|problem| out.report(problem));
    let (pen_air_temp, pen_air_flow) = pen_air(floor).ok_or_else(|| floor.no_convergence())?;
    let difference = floor.skin_temp - pen_air_temp;
    if difference <= 0.0 {
        let air = Text::rounded(pen_air_temp, "degC", 1);
        return Err(floor.error(Floor::SKIN_TEMP, text!("livestock-floor-contact.cool-skin", air = air)));
    }
    let contact = contact.map_err(|()| Problem::Reported)?;
    let usual_limit = if floor.animal_group == AnimalGroup::Fattening { 200.0 } else { 170.0 };
    let source = Source::LookedUp(text!("livestock-floor-contact.by-group"));
    let flux_limit = out.assume(floor.at(Floor::FLUX_LIMIT), floor.flux_limit, usual_limit, source);
    report_idle_cells(floor, out);

    let fluxes = |hours| contact.mean_conductances(hours).map(|conductance| difference * conductance);
    let total = |hours| fluxes(hours).iter().sum::<f64>();
    let ([plane_flux, edge_flux], two_hour_flux) = (fluxes(floor.duration), total(LIMIT_PERIOD));
    let min_pen_air_temp = floor.skin_temp - difference * flux_limit / two_hour_flux;
    let needed_width = 2.0 * contact.penetration_depth(floor.duration);
    let in_range = floor.contact_length.min(floor.contact_width) >= needed_width;
    if !in_range {
        let column =
            if floor.contact_length < floor.contact_width { Floor::CONTACT_LENGTH } else { Floor::CONTACT_WIDTH };
        let needed = Text::beyond(needed_width, floor.contact_length.min(floor.contact_width), "m", 2);
        out.warn(floor.at(column), text!("livestock-floor-contact.small-patch", needed = needed));
    }
    let result = FloorResult {
        id: floor.id.clone(),
        pen_air_flow,
        pen_air_temp,
        plane_flux,
        edge_flux,
        mean_flux: plane_flux + edge_flux,
        lost_energy: (plane_flux + edge_flux) * floor.contact_length * floor.contact_width * floor.duration / 1000.0,
        two_hour_flux,
        flux_limit,
        flux_ok: Check::that(two_hour_flux <= flux_limit).against(two_hour_flux, flux_limit, "W/m2", 0).or_cure(|| {
            let temp = Text::rounded((min_pen_air_temp * 10.0).ceil() / 10.0, "degC", 1);
            text!("livestock-floor-contact.warmer-floor", temp = temp)
        }),
        min_pen_air_temp,
        in_range,
    };
    let step = |step| {
        let time = floor.duration * f64::from(step) / f64::from(STEPS);
        FluxStep { id: floor.id.clone(), step, time, mean_flux: total(time) }
    };
    let series: Vec<_> = (1..=STEPS).map(step).collect();
    out.row(&result);
    out.rows(&series);
    Ok((result, series))
}

fn report_idle_cells(floor: &Row<Floor>, out: &mut Output) {
    if floor.floor_type == FloorType::Ground {
        let reason = text!("livestock-floor-contact.only-raised");
        out.idle(floor, &[Floor::BOTTOM_COEFFICIENT], Floor::FLOOR_TYPE, &reason);
    }
    if floor.convective_heat == 0.0 {
        out.idle(floor, &[Floor::PEN_HEIGHT], Floor::CONVECTIVE_HEAT, &text!("livestock-floor-contact.no-plume"));
    }
    // The group also describes the animals, so it is no slip to type it beside a limit of one's own.
    if floor.is_typed(Floor::FLUX_LIMIT) && floor.is_typed(Floor::ANIMAL_GROUP) {
        let text = text!("livestock-floor-contact.own-limit", cell = floor.at(Floor::FLUX_LIMIT));
        out.note(floor.at(Floor::ANIMAL_GROUP), text);
    }
}

/// The temperature of the pen's air, and the flow in kg/s of the plume above the animal that renews it.
fn pen_air(floor: &Floor) -> Option<(f64, f64)> {
    const MOST_ROUNDS: usize = 1000;
    let Floor { room_temp, convective_heat: heat, pen_height: height, .. } = *floor;
    if heat == 0.0 {
        return Some((room_temp, 0.0));
    }
    let mut temp = room_temp;
    for _ in 0..MOST_ROUNDS {
        // The source's own rounded density and absolute temperature.
        let absolute = temp + 273.0;
        let density = 353.0 / absolute;
        let flow =
            0.182 * density * height * (GRAVITY * heat * height * height / (SPECIFIC_HEAT * density * absolute)).cbrt();
        let earlier = std::mem::replace(&mut temp, room_temp + heat / (SPECIFIC_HEAT * flow));
        if (temp - earlier).abs() < 1e-6 {
            return Some((temp, flow));
        }
    }
    None
}

fn chart(floors: &[(FloorResult, Vec<FluxStep>)]) -> Figure {
    let mut chart = Chart::new(FluxStep::TIME.axis(), FluxStep::MEAN_FLUX.axis());
    for (FloorResult { id, flux_limit, .. }, series) in floors {
        chart = chart.line(id.into(), series.iter().map(|step| [step.time, step.mean_flux]));
        if chart.limits.iter().all(|drawn| drawn.value != *flux_limit) {
            let label = text!("livestock-floor-contact.limit", limit = Text::quantity(*flux_limit, "W/m2"));
            chart = chart.limit(Direction::Y, *flux_limit, label);
        }
    }
    Figure::new("contact-flux", text!("livestock-floor-contact.chart"), chart)
}
