use heatsheet_plugin::prelude::*;

pub struct UValues;

impl Method for UValues {
    fn spec() -> Spec {
        Spec::new("u-values")
    }

    fn run(_input: &Input, _out: &mut Output) -> Result<(), Problem> {
        Err(Problem::Fault("not written yet".to_owned()))
    }
}
