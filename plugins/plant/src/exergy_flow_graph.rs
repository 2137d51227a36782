use heatsheet_plugin::prelude::*;

pub struct ExergyFlowGraph;

impl Method for ExergyFlowGraph {
    fn spec() -> Spec {
        Spec::new("exergy-flow-graph")
    }

    fn run(_input: &Input, _out: &mut Output) -> Result<(), Problem> {
        Err(Problem::Fault("not written yet".to_owned()))
    }
}
