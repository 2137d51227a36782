use heatsheet_plugin::prelude::*;

pub struct HeatLoss;

impl Method for HeatLoss {
    fn spec() -> Spec {
        Spec::new("heat-loss")
    }

    fn run(_input: &Input, _out: &mut Output) -> Result<(), Problem> {
        Err(Problem::Fault("not written yet".to_owned()))
    }
}
