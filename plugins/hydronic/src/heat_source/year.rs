//! A year of one option, bin by bin: what the source gives, what is left to the backup, and what is bought.

use heatsheet_plugin::prelude::*;

use super::TOLERANCE;
use super::candidate::Candidate;
use super::choices::{BackupKind, SourceKind};
use super::duty::Duty;
use super::plant::Plant;
use super::results::BinResult;
use super::tables::SourceRow;
use super::weather::{Bin, HOURS_A_YEAR, Weather};

/// Up to this load the usual pumps and standby suffice; above, they grow with it, W.
const LOAD_OF_A_HOUSE: f64 = 10_000.0;

/// kWh a year.
#[derive(Clone, Copy, Default)]
pub struct Bought {
    pub electricity: f64,
    pub fuel: f64,
}

impl Bought {
    pub fn total(self) -> f64 {
        self.electricity + self.fuel
    }
}

/// Energies are in kWh.
pub struct Year {
    pub bins: Vec<BinResult>,
    pub backup_heat: f64,
    pub immersion_heat: f64,
    pub auxiliary_energy: f64,
    /// Without the panels that stay.
    pub for_rooms: Bought,
    /// With the electric element.
    pub for_water: Bought,
}

impl Year {
    /// Without a balance temperature the rooms take no heat.
    pub fn new(
        option: &Candidate,
        duty: &Duty<'_>,
        plant: &Plant<'_>,
        weather: &Weather,
        balance_temp: Option<f64>,
        out: &mut Output,
    ) -> Self {
        let water_asked = duty.water_made.map_or(0.0, |water| plant.water_heat(water));
        let water_load = 1000.0 * water_asked / weather.hours();
        let mut bins = Vec::new();
        for bin in &weather.bins {
            let difference = balance_temp.filter(|_| bin.in_season).map_or(0.0, |temp| (temp - bin.temp).max(0.0));
            let loads = Loads { rooms: duty.loss_coefficient() * difference, water: water_load };
            bins.push(serve(&option.id, bin, &loads, duty, plant));
        }
        let (heating_backup, water_backup) = (sum(&bins, |bin| bin.heating_backup), sum(&bins, |bin| bin.water_backup));
        let immersion_heat = duty.water_heat() - water_asked;
        let mut for_water = bought(option, sum(&bins, |bin| bin.water_energy), water_backup);
        for_water.electricity += immersion_heat;
        Self {
            backup_heat: heating_backup + water_backup,
            immersion_heat,
            auxiliary_energy: auxiliary_power(option, duty.load, out) * HOURS_A_YEAR / 1000.0,
            for_rooms: bought(option, sum(&bins, |bin| bin.heating_energy), heating_backup),
            for_water,
            bins,
        }
    }
}

/// The means over a bin's hours, W.
struct Loads {
    rooms: f64,
    water: f64,
}

/// The hot water comes first, and the rooms get the time that is left.
fn serve(option: &str, bin: &Bin, loads: &Loads, duty: &Duty<'_>, plant: &Plant<'_>) -> BinResult {
    let mut time_left = duty.running_share();
    let (mut to_water, mut water_power) = (0.0, 0.0);
    if let Some(water) = duty.water_made.map(|water| plant.for_water(bin.temp, water))
        && water.capacity > 0.0
    {
        to_water = loads.water.min(time_left * water.capacity);
        water_power = to_water / water.cop;
        time_left = (time_left - to_water / water.capacity).max(0.0);
    }
    let rooms = plant.for_rooms(bin.temp, loads.rooms);
    let to_rooms = loads.rooms.min(time_left * rooms.capacity);
    let kwh_per_watt = bin.hours / 1000.0;
    BinResult {
        source: option.to_owned(),
        outdoor_temp: bin.temp,
        in_season: bin.in_season,
        hours: bin.hours,
        load: loads.rooms,
        flow_temp: plant.pump().map(|pump| pump.curve.flow(bin.temp)),
        capacity: rooms.capacity,
        cop: (to_rooms > TOLERANCE).then_some(rooms.cop),
        heating_energy: to_rooms / rooms.cop * kwh_per_watt,
        heating_backup: (loads.rooms - to_rooms) * kwh_per_watt,
        water_energy: water_power * kwh_per_watt,
        water_backup: (loads.water - to_water) * kwh_per_watt,
    }
}

fn sum(bins: &[BinResult], part: fn(&BinResult) -> f64) -> f64 {
    bins.iter().map(part).sum()
}

/// For the energy that the source takes, and the heat that the backup gives.
fn bought(option: &Candidate, by_source: f64, backup_heat: f64) -> Bought {
    let mut bought = match option.kind {
        SourceKind::Boiler => Bought { electricity: 0.0, fuel: by_source },
        _ => Bought { electricity: by_source, fuel: 0.0 },
    };
    match option.backup {
        BackupKind::Electric => bought.electricity += backup_heat,
        BackupKind::Boiler => bought.fuel += backup_heat / option.efficiency,
    }
    bought
}

/// W.
fn auxiliary_power(option: &Candidate, load: f64, out: &mut Output) -> f64 {
    let of_a_house = match option.kind {
        SourceKind::AirHeatPump => 25.0,
        SourceKind::GroundHeatPump => 40.0,
        SourceKind::Boiler => 20.0,
        SourceKind::Electric => 0.0,
    };
    let usual = of_a_house * (load / LOAD_OF_A_HOUSE).max(1.0);
    let why = Source::Default(text!("heat-source.usual-for-kind"));
    option.assume(SourceRow::AUXILIARY_POWER, option.auxiliary_power, usual, why, out)
}
