use heatsheet_plugin::prelude::*;

pub struct PanelEfficiency;

impl Method for PanelEfficiency {
    fn spec() -> Spec {
        Spec::new("panel-efficiency")
    }

    fn run(_input: &Input, _out: &mut Output) -> Result<(), Problem> {
        Err(Problem::Fault("not written yet".to_owned()))
    }
}
