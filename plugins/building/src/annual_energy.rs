use heatsheet_plugin::prelude::*;

pub struct AnnualEnergy;

impl Method for AnnualEnergy {
    fn spec() -> Spec {
        Spec::new("annual-energy")
    }

    fn run(_input: &Input, _out: &mut Output) -> Result<(), Problem> {
        Err(Problem::Fault("not written yet".to_owned()))
    }
}
