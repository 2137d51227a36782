//! What to order, where it goes, and what the electrician must provide.

use heatsheet_building::heating::summary_place;
use heatsheet_plugin::bill::BillItem;
use heatsheet_plugin::prelude::*;

use super::design::Design;
use super::tables::Status;
use crate::mains::Mains;
use crate::scene::{Heater, HeaterKind, Job};

/// A room that draws more than one usual circuit carries, in A, is also given as spread over three phases.
const ONE_CIRCUIT: f64 = 16.0;

/// Heater schedule
#[derive(Table)]
#[table(key = "heater_schedule")]
struct ScheduleLine {
    /// Room
    #[column(parent = "rooms")]
    room: String,
    /// Heater
    #[column(compared)]
    heater: String,
    /// Pieces
    #[column(compared)]
    count: usize,
    /// Power of one
    #[column(unit = "W", decimals = 0)]
    power: f64,
    /// Installed power
    #[column(unit = "W", decimals = 0, formula = "{count}*{power}")]
    installed_power: f64,
    /// Electrical input of one
    #[column(unit = "W", decimals = 0, detail)]
    electrical_input: f64,
    /// Connected load
    #[column(unit = "W", decimals = 0, formula = "{count}*{electrical_input}", detail)]
    connected_load: f64,
    /// Price
    #[column(
        unit = "money",
        decimals = 2,
        formula = "{count}*SUM({heater_bill.unit_price where heater = @heater})",
        compared
    )]
    price: Option<f64>,
}

/// Connected load
#[derive(Table)]
#[table(key = "connected_loads")]
struct Connection {
    /// Room
    #[column(key, parent = "rooms")]
    id: String,
    /// Connected load
    #[column(unit = "W", decimals = 0, formula = "SUM({heater_schedule.connected_load where room = @id})")]
    connected_load: f64,
    /// Voltage
    #[column(unit = "V", decimals = 0)]
    voltage: f64,
    /// Current on one phase
    #[column(unit = "A", decimals = 1, formula = "{connected_load}/{voltage}")]
    current: f64,
    /// Current on three phases
    /// In the most loaded phase, with whole heaters shared out; given above 16 A.
    #[column(unit = "A", decimals = 1)]
    phase_current: Option<f64>,
}

/// Bill of quantities
#[derive(Table)]
#[table(key = "heater_bill")]
struct BillLine {
    /// Heater
    #[column(key, refers = "heaters")]
    heater: String,
    /// Description
    name: Option<String>,
    /// Kind
    #[column(detail)]
    kind: HeaterKind,
    /// Power
    #[column(unit = "W", decimals = 0)]
    power: f64,
    /// Length
    #[column(unit = "m", decimals = 2)]
    length: f64,
    /// Width
    #[column(unit = "m", decimals = 2)]
    width: f64,
    /// Pieces
    #[column(formula = "SUM({heater_schedule.count where heater = @heater})", compared)]
    count: usize,
    /// Unit price
    #[column(unit = "money", decimals = 2, compared)]
    unit_price: Option<f64>,
    /// Price
    #[column(unit = "money", decimals = 2, formula = "{count}*{unit_price}", compared)]
    price: Option<f64>,
}

/// Heater totals
#[derive(Table)]
#[table(key = "heater_totals", single)]
struct Totals {
    /// Pieces
    #[column(formula = "SUM({heater_bill.count})", compared)]
    count: usize,
    /// Installed power
    #[column(unit = "W", decimals = 0, formula = "SUM({heater_schedule.installed_power})", compared)]
    installed_power: f64,
    /// Connected load
    #[column(unit = "W", decimals = 0, formula = "SUM({heater_schedule.connected_load})")]
    connected_load: f64,
    /// Price of the heaters
    /// Blank if a heater that is used has no price.
    #[column(unit = "money", decimals = 2, formula = "SUM({heater_bill.price})", compared)]
    price: Option<f64>,
    /// Load of the rooms served
    /// Without the rooms that are heated otherwise.
    #[column(
        unit = "W",
        decimals = 0,
        detail,
        formula = "SUM({panel_results.design_load})-SUM({panel_results.design_load where status = other_emitter})"
    )]
    served_load: f64,
    /// Load on the panels
    #[column(unit = "W", decimals = 0, detail, formula = "SUM({panel_results.load})")]
    load: f64,
}

pub fn declare(spec: Spec) -> Spec {
    let spec = spec.input::<Mains>().result::<ScheduleLine>().result::<Connection>();
    spec.result::<BillLine>().result::<Totals>().result::<BillItem>()
}

pub fn write(input: &Input, job: &Job, designs: &[Design<'_>], out: &mut Output) -> Result<(), Problem> {
    let voltage = input.single::<Mains>()?.supply_voltage;
    let lines: Vec<ScheduleLine> = designs.iter().flat_map(schedule_lines).collect();
    let bill: Vec<BillLine> = job.heaters.iter().filter_map(|heater| bill_line(heater, &lines, out)).collect();
    let served = designs.iter().filter(|design| design.status != Status::OtherEmitter);
    let totals = Totals {
        count: bill.iter().map(|line| line.count).sum(),
        installed_power: lines.iter().fold(0.0, |total, line| total + line.installed_power),
        connected_load: lines.iter().fold(0.0, |total, line| total + line.connected_load),
        price: bill.iter().try_fold(0.0, |total, line| Some(total + line.price?)),
        served_load: served.fold(0.0, |total, design| total + design.load.design_load),
        load: designs.iter().fold(0.0, |total, design| total + design.panel_load()),
    };
    out.rows(&lines);
    out.rows(&designs.iter().filter_map(|design| connection(design, voltage)).collect::<Vec<_>>());
    out.rows(&bill);
    out.row(&totals);
    super::bill::write(designs, out);

    let are_all_panels = designs.iter().flat_map(|design| &design.heaters).all(|(heater, _)| !heater.has_reflector());
    let label =
        if are_all_panels { text!("panel-sizing.installed-panels") } else { text!("panel-sizing.installed-power") };
    let installed = Headline::new("installed_power", label, totals.installed_power, "W");
    out.headline(installed.decimals(0).in_place(summary_place::INSTALLED_KIND));
    if let Some(price) = totals.price.filter(|_| totals.count > 0) {
        out.headline(Headline::new("heater_price", Totals::PRICE.label(), price, "money").decimals(0));
    }
    if totals.connected_load > 0.0 {
        out.remark(text!("panel-sizing.electrician"));
    }
    Ok(())
}

fn electrical_input(heater: &Heater) -> f64 {
    heater.electrical_input.unwrap_or(if heater.has_reflector() { 0.0 } else { heater.power })
}

fn schedule_lines(design: &Design<'_>) -> Vec<ScheduleLine> {
    let line = |&(heater, count): &(&Row<Heater>, usize)| ScheduleLine {
        room: design.room.id.clone(),
        heater: heater.id.clone(),
        count,
        power: heater.power,
        installed_power: heater.power * count as f64,
        electrical_input: electrical_input(heater),
        connected_load: electrical_input(heater) * count as f64,
        price: heater.price.map(|price| price * count as f64),
    };
    design.heaters.iter().map(line).collect()
}

fn bill_line(heater: &Row<Heater>, lines: &[ScheduleLine], out: &mut Output) -> Option<BillLine> {
    let count: usize = lines.iter().filter(|line| line.heater == heater.id).map(|line| line.count).sum();
    if count == 0 {
        return None;
    }
    let source = if heater.has_reflector() { text!("panel-sizing.burns-gas") } else { text!("panel-sizing.electric") };
    if heater.has_reflector() && heater.electrical_input.is_none() {
        out.remark(text!("panel-sizing.not-connected", heater = &heater.id));
    }
    let input = heater.at(Heater::ELECTRICAL_INPUT);
    out.assume(input, heater.electrical_input, electrical_input(heater), Source::Derived(source));
    Some(BillLine {
        heater: heater.id.clone(),
        name: heater.name.clone(),
        kind: heater.kind,
        power: heater.power,
        length: heater.length,
        width: heater.width,
        count,
        unit_price: heater.price,
        price: heater.price.map(|price| price * count as f64),
    })
}

fn connection(design: &Design<'_>, voltage: f64) -> Option<Connection> {
    let connected_load = design.total(electrical_input);
    let current = connected_load / voltage;
    let phase_current = (current > ONE_CIRCUIT && design.count() > 1).then(|| most_loaded_phase(design) / voltage);
    (connected_load > 0.0).then(|| Connection {
        id: design.room.id.clone(),
        connected_load,
        voltage,
        current,
        phase_current,
    })
}

/// In W, when each heater in turn, from the strongest, goes on the least loaded phase.
fn most_loaded_phase(design: &Design<'_>) -> f64 {
    let mut loads: Vec<_> = design.heaters.iter().map(|&(heater, count)| (electrical_input(heater), count)).collect();
    loads.sort_by(|a, b| b.0.total_cmp(&a.0));
    let mut phases = [0.0_f64; 3];
    for load in loads.into_iter().flat_map(|(load, count)| std::iter::repeat_n(load, count)) {
        phases[0] += load;
        phases.sort_by(f64::total_cmp);
    }
    phases[2]
}
