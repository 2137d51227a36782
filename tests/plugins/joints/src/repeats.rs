//! Has the host copy rooms, with all that belongs to them.

use heatsheet_plugin::prelude::*;

/// Repeats
#[derive(Table)]
#[table(key = "repeats")]
struct Repeat {
    /// Rooms
    /// Their ids, with commas between them.
    rooms: String,
    /// Times
    #[column(min = 1, max = 1_000_000)]
    times: u32,
    /// Temperature of the copies
    #[column(unit = "degC")]
    copy_temp: Option<f64>,
}

#[derive(Table)]
#[table(key = "rooms", view)]
struct RoomId {
    id: String,
}

#[derive(Table)]
#[table(key = "rooms", view)]
struct Changes {
    #[column(unit = "degC")]
    indoor_temp: Option<f64>,
}

pub struct Repeats;

impl Method for Repeats {
    fn spec() -> Spec {
        Spec::new("repeats").trigger::<Repeat>().input::<RoomId>().supplies::<Changes>()
    }

    fn run(input: &Input, out: &mut Output) -> Result<(), Problem> {
        for repeat in input.rows::<Repeat>()? {
            for number in 2..=repeat.times {
                let ids = repeat.rooms.split(',').map(|id| id.trim().to_owned());
                let group = ids.map(|id| (id, Changes { indoor_temp: repeat.copy_temp }));
                out.copy(group, &format!("/{number}"), repeat.at(Repeat::TIMES));
            }
        }
        Ok(())
    }
}
