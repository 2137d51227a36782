use heatsheet_plugin::prelude::*;

pub struct HeatingCover;

impl Method for HeatingCover {
    fn spec() -> Spec {
        Spec::new("heating-cover")
    }

    fn run(_input: &Input, _out: &mut Output) -> Result<(), Problem> {
        Err(Problem::Fault("not written yet".to_owned()))
    }
}
