use heatsheet_plugin::prelude::*;

pub struct PanelField;

impl Method for PanelField {
    fn spec() -> Spec {
        Spec::new("panel-field")
    }

    fn run(_input: &Input, _out: &mut Output) -> Result<(), Problem> {
        Err(Problem::Fault("not written yet".to_owned()))
    }
}
