use heatsheet_plugin::prelude::*;

pub struct NozzleProfile;

impl Method for NozzleProfile {
    fn spec() -> Spec {
        Spec::new("nozzle-profile")
    }

    fn run(_input: &Input, _out: &mut Output) -> Result<(), Problem> {
        Err(Problem::Fault("not written yet".to_owned()))
    }
}
