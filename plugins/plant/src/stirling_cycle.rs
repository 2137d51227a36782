use heatsheet_plugin::prelude::*;

pub struct StirlingCycle;

impl Method for StirlingCycle {
    fn spec() -> Spec {
        Spec::new("stirling-cycle")
    }

    fn run(_input: &Input, _out: &mut Output) -> Result<(), Problem> {
        Err(Problem::Fault("not written yet".to_owned()))
    }
}
