use heatsheet_plugin::prelude::*;

pub struct LivestockFloorContact;

impl Method for LivestockFloorContact {
    fn spec() -> Spec {
        Spec::new("livestock-floor-contact")
    }

    fn run(_input: &Input, _out: &mut Output) -> Result<(), Problem> {
        Err(Problem::Fault("not written yet".to_owned()))
    }
}
