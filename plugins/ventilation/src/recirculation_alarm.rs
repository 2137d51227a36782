use heatsheet_plugin::prelude::*;

pub struct RecirculationAlarm;

impl Method for RecirculationAlarm {
    fn spec() -> Spec {
        Spec::new("recirculation-alarm")
    }

    fn run(_input: &Input, _out: &mut Output) -> Result<(), Problem> {
        Err(Problem::Fault("not written yet".to_owned()))
    }
}
