use heatsheet_plugin::prelude::*;

pub struct SummerInsulation;

impl Method for SummerInsulation {
    fn spec() -> Spec {
        Spec::new("summer-insulation")
    }

    fn run(_input: &Input, _out: &mut Output) -> Result<(), Problem> {
        Err(Problem::Fault("not written yet".to_owned()))
    }
}
