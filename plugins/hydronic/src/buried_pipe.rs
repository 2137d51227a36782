use heatsheet_plugin::prelude::*;

pub struct BuriedPipe;

impl Method for BuriedPipe {
    fn spec() -> Spec {
        Spec::new("buried-pipe")
    }

    fn run(_input: &Input, _out: &mut Output) -> Result<(), Problem> {
        Err(Problem::Fault("not written yet".to_owned()))
    }
}
