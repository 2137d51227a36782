use heatsheet_plugin::prelude::*;

pub struct SolarGains;

impl Method for SolarGains {
    fn spec() -> Spec {
        Spec::new("solar-gains")
    }

    fn run(_input: &Input, _out: &mut Output) -> Result<(), Problem> {
        Err(Problem::Fault("not written yet".to_owned()))
    }
}
