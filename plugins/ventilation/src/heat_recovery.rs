use heatsheet_plugin::prelude::*;

pub struct HeatRecovery;

impl Method for HeatRecovery {
    fn spec() -> Spec {
        Spec::new("heat-recovery")
    }

    fn run(_input: &Input, _out: &mut Output) -> Result<(), Problem> {
        Err(Problem::Fault("not written yet".to_owned()))
    }
}
