use heatsheet_plugin::prelude::*;

pub struct PerforatedDuctHeating;

impl Method for PerforatedDuctHeating {
    fn spec() -> Spec {
        Spec::new("perforated-duct-heating")
    }

    fn run(_input: &Input, _out: &mut Output) -> Result<(), Problem> {
        Err(Problem::Fault("not written yet".to_owned()))
    }
}
