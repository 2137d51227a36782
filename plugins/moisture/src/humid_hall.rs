use heatsheet_plugin::prelude::*;

pub struct HumidHall;

impl Method for HumidHall {
    fn spec() -> Spec {
        Spec::new("humid-hall")
    }

    fn run(_input: &Input, _out: &mut Output) -> Result<(), Problem> {
        Err(Problem::Fault("not written yet".to_owned()))
    }
}
