//! A firm's method that is built on this module. tests/heating runs the stock methods together.

use heatsheet_plugin::prelude::*;
use heatsheet_plugin::testing::Bench;
use heatsheet_plugin::{Dir, Plugin};

use super::{Duties, EmitterOutput, Sizing};
use crate::tables::{Project, Room};

static NO_EXAMPLES: Dir<'static> = Dir::new("", &[]);

/// Heated floors
#[derive(Table)]
#[table(key = "heated_floors")]
struct OwnFloor {
    /// Room
    room: String,
}

/// Older than the stock method, and with a sheet of the same name.
struct OwnFloors;

impl Method for OwnFloors {
    fn spec() -> Spec {
        let spec = Spec::new("own-floors").input::<Project>().input::<Room>().trigger::<OwnFloor>();
        Duties::declare(spec, Sizing::Firm)
    }

    fn run(input: &Input, out: &mut Output) -> Result<(), Problem> {
        let duties = Duties::read(input, Sizing::Firm, out)?;
        for duty in input.rows::<OwnFloor>()?.iter().filter_map(|floor| duties.of(&floor.room)) {
            EmitterOutput::add(out, &duty.room, "floor", duty.load);
        }
        Ok(())
    }
}

#[test]
fn a_firm_s_own_sheet_of_floors_is_not_taken_for_the_stock_one() {
    let bench = Bench::new(Plugin::new("firm", "1", &[crate::TEXTS], &NO_EXAMPLES).with::<OwnFloors>());
    let outcome = bench.run(
        "own-floors",
        "rooms = [{ id = 'a', emitter = 'other' }]
         heated_floors = [{ room = 'a' }]
         room_results = [{ id = 'a', design_load = 800, indoor_temp = 20, air_temp = 20, floor_area = 10, height = 3, \
           loss_to_outside = 0, loss_to_ground = 0, loss_to_unheated = 0, loss_to_neighbours = 0, loss_to_rooms = 0, \
           loss_to_other_flats = 0, bridge_loss = 0, transmission_loss = 0, ventilation_loss = 0 }]",
    );
    outcome.assert_clean();
    assert_eq!(outcome.numbers("emitter_outputs", "output"), [800.0]);
}
