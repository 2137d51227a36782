use heatsheet_plugin::prelude::*;

pub struct RadiantWarmUp;

impl Method for RadiantWarmUp {
    fn spec() -> Spec {
        Spec::new("radiant-warm-up")
    }

    fn run(_input: &Input, _out: &mut Output) -> Result<(), Problem> {
        Err(Problem::Fault("not written yet".to_owned()))
    }
}
