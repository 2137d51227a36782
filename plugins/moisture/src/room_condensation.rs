use heatsheet_plugin::prelude::*;

pub struct RoomCondensation;

impl Method for RoomCondensation {
    fn spec() -> Spec {
        Spec::new("room-condensation")
    }

    fn run(_input: &Input, _out: &mut Output) -> Result<(), Problem> {
        Err(Problem::Fault("not written yet".to_owned()))
    }
}
