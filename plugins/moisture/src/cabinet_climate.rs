use heatsheet_plugin::prelude::*;

pub struct CabinetClimate;

impl Method for CabinetClimate {
    fn spec() -> Spec {
        Spec::new("cabinet-climate")
    }

    fn run(_input: &Input, _out: &mut Output) -> Result<(), Problem> {
        Err(Problem::Fault("not written yet".to_owned()))
    }
}
