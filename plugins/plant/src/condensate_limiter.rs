use heatsheet_plugin::prelude::*;

pub struct CondensateLimiter;

impl Method for CondensateLimiter {
    fn spec() -> Spec {
        Spec::new("condensate-limiter")
    }

    fn run(_input: &Input, _out: &mut Output) -> Result<(), Problem> {
        Err(Problem::Fault("not written yet".to_owned()))
    }
}
