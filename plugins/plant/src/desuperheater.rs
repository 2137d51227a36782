use heatsheet_plugin::prelude::*;

pub struct Desuperheater;

impl Method for Desuperheater {
    fn spec() -> Spec {
        Spec::new("desuperheater")
    }

    fn run(_input: &Input, _out: &mut Output) -> Result<(), Problem> {
        Err(Problem::Fault("not written yet".to_owned()))
    }
}
