//! The holes that make a film duct give off heat evenly along its length.

mod flow;
mod tables;
#[cfg(test)]
mod tests;

use heatsheet_plugin::prelude::*;

use flow::Flow;
use tables::{Duct, DuctResult, Station};

const MOST_HOLES: usize = 100_000_000;
/// The source claims 5 % for its fits.
const WORST_CLOSURE: f64 = 1.05;

pub struct PerforatedDuctHeating;

impl Method for PerforatedDuctHeating {
    fn spec() -> Spec {
        Spec::new("perforated-duct-heating").trigger::<Duct>().result::<DuctResult>().result::<Station>()
    }

    fn run(input: &Input, out: &mut Output) -> Result<(), Problem> {
        let counts = out.each(&input.rows::<Duct>()?, |duct, out| {
            check(duct, out)?;
            let flow = Flow::new(duct, out);
            let holes = flow.holes();
            let in_range = match &holes {
                Some(holes) => {
                    duct.limit_work(
                        Duct::HOLE_DIAMETER,
                        text!("perforated-duct-heating.holes"),
                        holes.count,
                        MOST_HOLES,
                    )?;
                    warn_outside_range(duct, &flow, holes.relative_area, out)
                }
                None => {
                    out.warn(duct.at(Duct::LENGTH), text!("perforated-duct-heating.too-long"));
                    false
                }
            };
            out.row(&flow.result(holes.as_ref(), in_range));
            if holes.is_some() {
                let stations: Vec<_> = (0..10).map(|step| flow.station(step)).collect();
                out.rows(&stations);
                add_charts(duct, &stations, out);
            }
            Ok(holes.map(|holes| holes.count))
        });
        if let [Some(count)] = counts[..] {
            let label = DuctResult::HOLE_COUNT.label();
            out.headline(Headline::new("duct_hole_count", label, count, "").decimals(0).estimate());
        }
        out.remark(text!("perforated-duct-heating.estimates"));
        Ok(())
    }
}

fn check(duct: &Row<Duct>, out: &mut Output) -> Result<(), Problem> {
    let (room, diameter) = (Text::quantity(duct.room_temp, "degC"), Text::quantity(duct.diameter, "mm"));
    out.require([
        (duct.supply_temp <= duct.room_temp)
            .then(|| duct.error(Duct::SUPPLY_TEMP, text!("perforated-duct-heating.not-warm", room = room))),
        (duct.hole_diameter >= duct.diameter)
            .then(|| duct.error(Duct::HOLE_DIAMETER, text!("perforated-duct-heating.large-hole", diameter = diameter))),
    ])
}

/// Gives whether the duct is within the range of the source's fits.
fn warn_outside_range(duct: &Row<Duct>, flow: &Flow, relative_area: f64, out: &mut Output) -> bool {
    let mut in_range = true;
    for (column, what, unit, value, min, max) in [
        (Duct::DIAMETER, Duct::DIAMETER.label(), "mm", duct.diameter, 150.0, 500.0),
        (Duct::LENGTH, text!("perforated-duct-heating.slenderness"), "", flow.slenderness(), 50.0, 160.0),
        (Duct::HEAT_OUTPUT, DuctResult::RELATIVE_HOLE_AREA.label(), "", relative_area, 1.5, 4.0),
        (Duct::LENGTH, DuctResult::FRICTION_TERM.label(), "", flow.friction, 0.0, 2.0 / 3.0),
    ] {
        if !(min..=max).contains(&value) {
            in_range = false;
            let value = Text::beyond(value, value.clamp(min, max), unit, if unit.is_empty() { 2 } else { 0 });
            let [min, max] = [min, max].map(|number| Text::quantity(number, unit));
            out.warn(
                duct.at(column),
                text!("perforated-duct-heating.outside", what = what, value = value, min = min, max = max),
            );
        }
    }
    if flow.closure() > WORST_CLOSURE {
        let closure = Text::beyond(flow.closure(), WORST_CLOSURE, "", 3);
        out.warn(duct.at(Duct::SUPPLY_TEMP), text!("perforated-duct-heating.open-balance", closure = closure));
    }
    in_range
}

fn add_charts(duct: &Duct, stations: &[Station], out: &mut Output) {
    let distances = stations.iter().map(|station| Text::quantity(station.distance, "m"));
    let heat = Chart::by_category(distances, Axis::new(text!("perforated-duct-heating.output"), "W/m"))
        .sequence()
        .stacked()
        .bars(Station::JET_HEAT.label(), stations.iter().map(|station| station.jet_heat))
        .bars(Station::WALL_HEAT.label(), stations.iter().map(|station| station.wall_heat));
    out.figure(Figure::new("heat", text!("perforated-duct-heating.heat-chart"), heat).about(&duct.id));

    let temperature = Chart::new(Station::DISTANCE.axis(), Station::AIR_TEMP.axis())
        .line(Station::AIR_TEMP.label(), stations.iter().map(|station| [station.distance, station.air_temp]))
        .limit(Direction::Y, duct.room_temp, Duct::ROOM_TEMP.label());
    out.figure(Figure::new("temperature", text!("perforated-duct-heating.temp-chart"), temperature).about(&duct.id));
}
