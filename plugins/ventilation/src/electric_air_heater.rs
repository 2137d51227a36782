use heatsheet_plugin::prelude::*;

pub struct ElectricAirHeater;

impl Method for ElectricAirHeater {
    fn spec() -> Spec {
        Spec::new("electric-air-heater")
    }

    fn run(_input: &Input, _out: &mut Output) -> Result<(), Problem> {
        Err(Problem::Fault("not written yet".to_owned()))
    }
}
