use heatsheet_plugin::prelude::*;

pub struct WarmUp;

impl Method for WarmUp {
    fn spec() -> Spec {
        Spec::new("warm-up")
    }

    fn run(_input: &Input, _out: &mut Output) -> Result<(), Problem> {
        Err(Problem::Fault("not written yet".to_owned()))
    }
}
