use heatsheet_plugin::prelude::*;

pub struct Irradiance;

impl Method for Irradiance {
    fn spec() -> Spec {
        Spec::new("irradiance")
    }

    fn run(_input: &Input, _out: &mut Output) -> Result<(), Problem> {
        Err(Problem::Fault("not written yet".to_owned()))
    }
}
