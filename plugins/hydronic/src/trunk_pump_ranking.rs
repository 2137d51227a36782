use heatsheet_plugin::prelude::*;

pub struct TrunkPumpRanking;

impl Method for TrunkPumpRanking {
    fn spec() -> Spec {
        Spec::new("trunk-pump-ranking")
    }

    fn run(_input: &Input, _out: &mut Output) -> Result<(), Problem> {
        Err(Problem::Fault("not written yet".to_owned()))
    }
}
