//! The ideal, isothermal cycle of a two-cylinder Stirling heat pump or engine with a real crank drive.

mod cycle;
mod tables;
#[cfg(test)]
mod tests;

use heatsheet_physics::constants::kelvin;
use heatsheet_plugin::prelude::*;

use cycle::{Cycle, Drive, STEPS};
use tables::{CyclePoint, Machine, MachineResult, StirlingMode};

const CM3_PER_M3: f64 = 1e6;
const PA_PER_KPA: f64 = 1000.0;

pub struct StirlingCycle;

impl Method for StirlingCycle {
    fn spec() -> Spec {
        Spec::new("stirling-cycle").trigger::<Machine>().result::<MachineResult>().result::<CyclePoint>()
    }

    fn run(input: &Input, out: &mut Output) -> Result<(), Problem> {
        out.each(&input.rows::<Machine>()?, rate);
        out.remark(text!("stirling-cycle.upper-bound"));
        Ok(())
    }
}

fn rate(machine: &Row<Machine>, out: &mut Output) -> Result<(), Problem> {
    let temp_ratio = kelvin(machine.compression_temp) / kelvin(machine.expansion_temp);
    if temp_ratio == 1.0 {
        return Err(machine.error(Machine::COMPRESSION_TEMP, text!("stirling-cycle.same-temps")));
    }
    let drives = [
        Drive::new(machine.expansion_rod_ratio, machine.expansion_gear_eccentricity, machine.expansion_crank_offset),
        Drive::new(
            machine.compression_rod_ratio,
            machine.compression_gear_eccentricity,
            machine.compression_crank_offset,
        ),
    ];
    let cycle = Cycle::new(machine, temp_ratio, drives);
    if cycle.moves_no_heat() {
        return Err(Problem::at(machine.place(), text!("stirling-cycle.no-output")));
    }
    let pressure_scale = machine.mean_pressure / cycle.mean_pressure();
    let [expansion, compression] = cycle.heats.map(|heat| heat * pressure_scale * machine.swept_volume * machine.speed);
    if expansion < 0.0 {
        out.warn(machine.place(), text!("stirling-cycle.reversed"));
    }
    let (heat_absorbed, heat_rejected) = (expansion.max(compression), -expansion.min(compression));
    let shaft_power = (expansion + compression).abs();
    let is_heat_pump = heat_rejected > heat_absorbed;
    let [least, most] = cycle.pressure_range();
    out.row(&MachineResult {
        id: machine.id.clone(),
        mode: if is_heat_pump { StirlingMode::HeatPump } else { StirlingMode::Engine },
        heat_absorbed,
        heat_rejected,
        shaft_power,
        heating_cop: is_heat_pump.then(|| heat_rejected / shaft_power),
        efficiency: (!is_heat_pump).then(|| shaft_power / heat_absorbed),
        max_pressure: most * pressure_scale,
        min_pressure: least * pressure_scale,
        work_parameter: cycle.work_parameter(machine),
        ratio_to_schmidt: cycle.work_parameter(machine)
            / Cycle::new(machine, temp_ratio, [Drive::HARMONIC; 2]).work_parameter(machine),
    });
    trace(machine, &cycle, pressure_scale, out);
    Ok(())
}

/// The table of every tenth degree, and the indicator diagram.
fn trace(machine: &Machine, cycle: &Cycle, pressure_scale: f64, out: &mut Output) {
    let point = |degrees: usize| {
        let state = &cycle.states[degrees * STEPS / 360 % STEPS];
        CyclePoint {
            id: machine.id.clone(),
            shaft_angle: degrees as f64,
            expansion_volume: state.volumes[0] * machine.swept_volume,
            compression_volume: state.volumes[1] * machine.swept_volume,
            pressure: state.pressure * pressure_scale,
        }
    };
    out.rows(&(0..360).step_by(10).map(point).collect::<Vec<_>>());
    let outline = (0..=360).step_by(5).map(point);
    let outline =
        outline.map(|at| [(at.expansion_volume + at.compression_volume) * CM3_PER_M3, at.pressure / PA_PER_KPA]);
    let pressure = Axis::new(CyclePoint::PRESSURE.label(), "kPa");
    let chart =
        Chart::new(Axis::new(text!("stirling-cycle.volume"), "cm3"), pressure).line(Text::from(&machine.id), outline);
    out.figure(
        Figure::new("indicator", text!("stirling-cycle.chart", machine = &machine.id), chart).about(&machine.id),
    );
}
