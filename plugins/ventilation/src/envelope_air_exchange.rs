use heatsheet_plugin::prelude::*;

pub struct EnvelopeAirExchange;

impl Method for EnvelopeAirExchange {
    fn spec() -> Spec {
        Spec::new("envelope-air-exchange")
    }

    fn run(_input: &Input, _out: &mut Output) -> Result<(), Problem> {
        Err(Problem::Fault("not written yet".to_owned()))
    }
}
