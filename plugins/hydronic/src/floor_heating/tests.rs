mod balances;
mod bill;
mod cures;
mod design;
mod errors;
mod random;
mod warnings;

use std::sync::LazyLock;

use heatsheet_plugin::testing::{Bench, Outcome};
use heatsheet_plugin::{Text, Value};

const METHOD: &str = "floor-heating";
const SUMMARY: &str = "floor_heating_summary";
const ROOMS: &str = "floor_room_results";
const LOOPS: &str = "floor_loop_results";
const MANIFOLDS: &str = "floor_manifold_results";

/// A maker's table with K_H of 5 and 4 when bare, and of 3.2 and 2.5 under 0.1 m2 K/W.
const DRY: &str = "floor_systems = [{ id = 'dry', kind = 'table' }]
    floor_outputs = [
      { system = 'dry', spacing = 250, covering_resistance = 0.1, output = 2.5, excess_temp = 1 },
      { system = 'dry', spacing = 125, covering_resistance = 0.1, output = 48, excess_temp = 15 },
      { system = 'dry', spacing = 250, output = 4, excess_temp = 1 },
      { system = 'dry', spacing = 125, output = 75, excess_temp = 15 }]";

static BENCH: LazyLock<Bench> = LazyLock::new(crate::bench);

/// A job whose rooms are at 20 degC and have heated floors, unless their cells say otherwise.
#[derive(Clone, Default)]
struct House {
    project: String,
    rooms: Vec<String>,
    surfaces: Vec<String>,
    floors: Vec<String>,
    more: String,
}

impl House {
    /// With the room `a` of 20 m2, and a row in `heated_floors` that has these cells.
    fn of_one_room(load: f64, cells: &str) -> Self {
        Self::default().room("a", 20.0, load, "").floor("a", cells)
    }

    /// `load` holds at 20 degC, and all goes through a wall.
    fn room(mut self, id: &str, area: f64, load: f64, cells: &str) -> Self {
        let temp = if cells.contains("indoor_temp") { "" } else { "indoor_temp = 20," };
        self.rooms.push(format!("{{ id = '{id}', floor_area = {area}, air_changes = 0, {temp} {cells} }}"));
        if load > 0.0 {
            let area = load / 32.0;
            self.surfaces.push(format!("{{ room = '{id}', side = 'north', construction = 'wall', area = {area} }}"));
        }
        self
    }

    /// A floor of the construction `bare` (U = 2.5), `poor` (0.8) or `good` (0.25).
    fn over(mut self, room: &str, construction: &str, cells: &str) -> Self {
        self.surfaces.push(format!("{{ room = '{room}', side = 'floor', construction = '{construction}', {cells} }}"));
        self
    }

    fn floor(mut self, room: &str, cells: &str) -> Self {
        self.floors.push(format!("{{ room = '{room}', {cells} }}"));
        self
    }

    fn project(self, cells: &str) -> Self {
        Self { project: cells.to_owned(), ..self }
    }

    fn with(mut self, tables: &str) -> Self {
        self.more = format!("{}\n{tables}", self.more);
        self
    }

    fn run(&self) -> Outcome {
        let Self { project, more, .. } = self;
        let [rooms, surfaces, floors] = [&self.rooms, &self.surfaces, &self.floors].map(|rows| rows.join(",\n"));
        let input = format!(
            "project = {{ outdoor_temp = -12, room_height = 2.5, thermal_bridge = 0, n50 = 0, u_limit_level = 'none', \
               emitter = 'heated_floor', {project} }}
             constructions = [{{ id = 'wall', kind = 'external_wall', u_value = 1 }},
               {{ id = 'bare', kind = 'floor_to_unheated', u_value = 2.5 }},
               {{ id = 'poor', kind = 'floor_to_unheated', u_value = 0.8 }},
               {{ id = 'good', kind = 'floor_to_unheated', u_value = 0.25 }}]
             rooms = [{rooms}]
             surfaces = [{surfaces}]
             heated_floors = [{floors}]
             {more}"
        );
        BENCH.run(METHOD, &input)
    }
}

/// The ids of this method's messages, without its prefix, and of those on idle cells.
fn messages(outcome: &Outcome) -> Vec<&str> {
    let ids = outcome.reply.diagnostics.iter().map(|found| found.text.id());
    ids.filter_map(|id| id.strip_prefix("floor-heating.").or(id.strip_prefix("idle."))).collect()
}

/// One argument of a message.
#[track_caller]
fn argument<'a>(text: &'a Text, name: &str) -> &'a Text {
    let Text::Message { args, .. } = text else { panic!("{text} is no message") };
    &args[name]
}

fn is_blank(outcome: &Outcome, table: &str, id: &str, column: &str) -> bool {
    *outcome.value(table, id, column) == Value::Blank
}

#[test]
fn gives_the_reference_values() {
    BENCH.check_cases("../../tests/cases/floor-heating.json");
}

#[test]
fn passes_the_common_checks() {
    BENCH.check_method(METHOD, &["cs"]);
}
