use heatsheet_plugin::prelude::*;

pub struct Comfort;

impl Method for Comfort {
    fn spec() -> Spec {
        Spec::new("comfort")
    }

    fn run(_input: &Input, _out: &mut Output) -> Result<(), Problem> {
        Err(Problem::Fault("not written yet".to_owned()))
    }
}
