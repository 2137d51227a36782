use heatsheet_plugin::prelude::*;

pub struct DustSampler;

impl Method for DustSampler {
    fn spec() -> Spec {
        Spec::new("dust-sampler")
    }

    fn run(_input: &Input, _out: &mut Output) -> Result<(), Problem> {
        Err(Problem::Fault("not written yet".to_owned()))
    }
}
