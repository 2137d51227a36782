use heatsheet_plugin::prelude::*;

pub struct PanelSizing;

impl Method for PanelSizing {
    fn spec() -> Spec {
        Spec::new("panel-sizing")
    }

    fn run(_input: &Input, _out: &mut Output) -> Result<(), Problem> {
        Err(Problem::Fault("not written yet".to_owned()))
    }
}
