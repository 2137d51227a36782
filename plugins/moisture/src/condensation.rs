use heatsheet_plugin::prelude::*;

pub struct Condensation;

impl Method for Condensation {
    fn spec() -> Spec {
        Spec::new("condensation")
    }

    fn run(_input: &Input, _out: &mut Output) -> Result<(), Problem> {
        Err(Problem::Fault("not written yet".to_owned()))
    }
}
