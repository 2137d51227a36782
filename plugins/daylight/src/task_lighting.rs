use heatsheet_plugin::prelude::*;

pub struct TaskLighting;

impl Method for TaskLighting {
    fn spec() -> Spec {
        Spec::new("task-lighting")
    }

    fn run(_input: &Input, _out: &mut Output) -> Result<(), Problem> {
        Err(Problem::Fault("not written yet".to_owned()))
    }
}
