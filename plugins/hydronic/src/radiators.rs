use heatsheet_plugin::prelude::*;

pub struct Radiators;

impl Method for Radiators {
    fn spec() -> Spec {
        Spec::new("radiators")
    }

    fn run(_input: &Input, _out: &mut Output) -> Result<(), Problem> {
        Err(Problem::Fault("not written yet".to_owned()))
    }
}
