use heatsheet_plugin::prelude::*;

pub struct SpotHeating;

impl Method for SpotHeating {
    fn spec() -> Spec {
        Spec::new("spot-heating")
    }

    fn run(_input: &Input, _out: &mut Output) -> Result<(), Problem> {
        Err(Problem::Fault("not written yet".to_owned()))
    }
}
