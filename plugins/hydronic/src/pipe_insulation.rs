use heatsheet_plugin::prelude::*;

pub struct PipeInsulation;

impl Method for PipeInsulation {
    fn spec() -> Spec {
        Spec::new("pipe-insulation")
    }

    fn run(_input: &Input, _out: &mut Output) -> Result<(), Problem> {
        Err(Problem::Fault("not written yet".to_owned()))
    }
}
