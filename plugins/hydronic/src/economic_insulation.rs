use heatsheet_plugin::prelude::*;

pub struct EconomicInsulation;

impl Method for EconomicInsulation {
    fn spec() -> Spec {
        Spec::new("economic-insulation")
    }

    fn run(_input: &Input, _out: &mut Output) -> Result<(), Problem> {
        Err(Problem::Fault("not written yet".to_owned()))
    }
}
