use heatsheet_plugin::prelude::*;

pub struct RoomSurvey;

impl Method for RoomSurvey {
    fn spec() -> Spec {
        Spec::new("room-survey")
    }

    fn run(_input: &Input, _out: &mut Output) -> Result<(), Problem> {
        Err(Problem::Fault("not written yet".to_owned()))
    }
}
