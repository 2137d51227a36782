use heatsheet_plugin::prelude::*;

pub struct RoomComfort;

impl Method for RoomComfort {
    fn spec() -> Spec {
        Spec::new("room-comfort")
    }

    fn run(_input: &Input, _out: &mut Output) -> Result<(), Problem> {
        Err(Problem::Fault("not written yet".to_owned()))
    }
}
