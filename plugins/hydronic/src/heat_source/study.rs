//! One option, worked out from its duty to its cost.

use heatsheet_plugin::prelude::*;

use super::candidate::Candidate;
use super::duty::Duty;
use super::job::Job;
use super::plant::Plant;
use super::results::{BinResult, SizeResult, YearResult};
use super::tables::Settings;
use super::year::Year;
use super::{costs, sizing};

pub struct Study<'a> {
    pub option: &'a Candidate,
    pub duty: Duty<'a>,
    pub plant: Plant<'a>,
    pub size: SizeResult,
    pub year: YearResult,
    pub bins: Vec<BinResult>,
}

impl<'a> Study<'a> {
    pub fn new(option: &'a Candidate, job: &'a Job, out: &mut Output) -> Result<Self, Problem> {
        let duty = Duty::new(option, &job.building, &job.hot_water, &job.settings, out);
        let plant = Plant::new(option, &duty, &job.emitters, out)?;
        let balance_temp = balance_temp(&duty, job)?;
        let year = Year::new(option, &duty, &plant, &job.weather, balance_temp, out);
        Ok(Self {
            option,
            size: sizing::result(option, &duty, &plant, balance_temp),
            year: costs::result(option, &duty, &year, &job.settings),
            bins: year.bins,
            duty,
            plant,
        })
    }

    pub fn is_heat_pump(&self) -> bool {
        self.plant.pump().is_some()
    }
}

/// The outdoor temperature from which the load must rise for the bins to add up to the year's heat. So the year has
/// the gains that `annual-energy` found, and the design day has none. None if the rooms take no heat.
fn balance_temp(duty: &Duty<'_>, job: &Job) -> Result<Option<f64>, Problem> {
    if duty.space_heat <= 0.0 {
        return Ok(None);
    }
    match job.weather.balance_temp(1000.0 * duty.space_heat / duty.loss_coefficient()) {
        Some(temp) => Ok(Some(temp)),
        None => Err(job.settings.error(Settings::ANNUAL_HEAT, text!("heat-source.no-balance"))),
    }
}
