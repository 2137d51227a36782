//! The design day's air through gates, which the year takes for every hour.

use heatsheet_building::RoomNames;
use heatsheet_plugin::prelude::*;

#[derive(Table)]
#[table(key = "gate_results", view, yields)]
pub struct GateFlow {
    room: String,
    #[column(unit = "m3/h")]
    mean_air: f64,
    is_used: bool,
}

pub fn note(input: &Input, out: &mut Output) -> Result<(), Problem> {
    let mut gates = input.results::<GateFlow>()?;
    gates.retain(|gate| gate.is_used && gate.mean_air > 0.0);
    gates.dedup_by(|a, b| a.room == b.room);
    if !gates.is_empty() {
        let names = RoomNames::read(input)?;
        out.note(None, text!("gates.all-season", rooms = Text::list(gates.iter().map(|gate| names.of(&gate.room)))));
    }
    Ok(())
}
