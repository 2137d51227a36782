use heatsheet_plugin::prelude::*;

pub struct SkyLightVector;

impl Method for SkyLightVector {
    fn spec() -> Spec {
        Spec::new("sky-light-vector")
    }

    fn run(_input: &Input, _out: &mut Output) -> Result<(), Problem> {
        Err(Problem::Fault("not written yet".to_owned()))
    }
}
