mod errors;
mod messages;
mod present;
mod properties;
mod results;

use std::sync::LazyLock;

use heatsheet_plugin::rules::examples;
use heatsheet_plugin::testing::{Bench, Outcome};

const METHOD: &str = "pipework";
const SUMMARY: &str = "pipework_summary";
const SECTIONS: &str = "pipe_section_results";
const VALVES: &str = "pipe_valve_results";

/// Shared, because setting one up takes longer than running a small job.
fn bench() -> &'static Bench {
    static BENCH: LazyLock<Bench> = LazyLock::new(crate::bench);
    &BENCH
}

/// A job as the cells of its tables, in TOML. Its rooms are `r0`, `r1` and so on, and each loses 640 W.
#[derive(Clone, Copy)]
struct House<'a> {
    rooms: usize,
    project: &'a str,
    radiators: &'a str,
    floors: &'a str,
    settings: &'a str,
    sections: &'a str,
    /// Whole further tables.
    more: &'a str,
}

const HOUSE: House<'static> = House {
    rooms: 2,
    project: "",
    radiators: "{ room = 'r0', rated_output = 1500 }, { room = 'r1', rated_output = 1500 }",
    floors: "",
    settings: "series = 'copper'",
    sections: "",
    more: "",
};

/// A radiator in `r0`, and a floor on the manifold `main` in `r1`.
const MIXED: House<'static> =
    House { radiators: "{ room = 'r0', rated_output = 1500 }", floors: "{ room = 'r1' }", ..HOUSE };

const FLOORS: House<'static> = House {
    radiators: "",
    floors: "{ room = 'r0', manifold = 'Near' }, { room = 'r1', manifold = 'Far', manifold_distance = 15 }",
    ..HOUSE
};

const TO_BOTH_ROOMS: &str = "{ id = 'a', length = 5, room = 'r0' }, { id = 'b', length = 5, room = 'r1' }";

impl House<'_> {
    /// Runs all the methods that the job starts.
    fn run(&self) -> Outcome {
        let mut methods = Vec::new();
        methods.extend((!self.floors.is_empty()).then_some("floor-heating"));
        methods.extend((!self.radiators.is_empty()).then_some("radiators"));
        methods.push(METHOD);
        self.run_only(&methods)
    }

    fn run_only(&self, methods: &[&str]) -> Outcome {
        let Self { project, radiators, floors, settings, sections, more, .. } = self;
        let (mut rooms, mut surfaces) = (String::new(), String::new());
        for at in 0..self.rooms {
            let level = 3 * (at % 2);
            rooms += &format!(
                "{{ id = 'r{at}', floor_area = 20, indoor_temp = 20, air_changes = 0, floor_level = {level} }},"
            );
            surfaces += &format!("{{ room = 'r{at}', side = 'north', construction = 'wall', area = 20 }},");
        }
        let job = format!(
            "project = {{ outdoor_temp = -12, room_height = 2.5, thermal_bridge = 0, n50 = 0, {project} }}
            constructions = [{{ id = 'wall', kind = 'external_wall', u_value = 1 }}]
            rooms = [{rooms}]
            surfaces = [{surfaces}]
            radiators = [{radiators}]
            heated_floors = [{floors}]
            pipework_settings = {{ {settings} }}
            pipe_sections = [{sections}]
            {more}"
        );
        let mut outcome = bench().run_records(methods, &examples::parse(&job).unwrap());
        let misses_a_surface = ["heat-loss.no-floor", "heat-loss.no-roof"];
        outcome.reply.diagnostics.retain(|message| !misses_a_surface.contains(&message.text.id()));
        outcome
    }
}

/// This method's rows of `bill_items`, as item and quantity.
fn bought(outcome: &Outcome) -> Vec<(&str, f64)> {
    let items = outcome.table("bill_items");
    let own = (0..items.rows.len()).filter(|&row| items.get(row, "group").as_text() == Some("pipework"));
    own.map(|row| (items.get(row, "item").as_text().unwrap(), items.get(row, "quantity").as_number().unwrap()))
        .collect()
}

/// The cure of the failed check in this column, in outline.
fn cure(outcome: &Outcome, column: &str) -> String {
    let cure = outcome.reply.cures.iter().find(|cure| cure.place.column.as_deref() == Some(column));
    cure.unwrap_or_else(|| panic!("`{column}` has no cure")).text.to_string()
}

/// The ids of this method's messages.
fn message_ids(outcome: &Outcome) -> Vec<&str> {
    outcome.reply.diagnostics.iter().filter_map(|message| message.text.id().strip_prefix("pipework.")).collect()
}

#[test]
fn the_example_is_sound_and_translated() {
    bench().check_units(METHOD);
    bench().check_labels(METHOD, &["cs"]);
    let outcome = bench().run_records(&["radiators", METHOD], &bench().example(METHOD));
    outcome.assert_clean();
    assert!(outcome.reply.failures.is_empty(), "{:?}", outcome.reply.failures);
}

#[test]
fn the_reference_cases_pass() {
    bench().check_cases(concat!(env!("CARGO_MANIFEST_DIR"), "/../../tests/cases/pipework.json"));
}

/// The bench fails on a panic or a fault. Its own sweep cannot be used, since it would not run `radiators` first.
#[test]
fn a_cell_without_limits_gives_results_or_an_input_error() {
    for value in ["1e-300", "1.7e308"] {
        for column in ["available_pressure", "source_volume", "vessel_volume", "present_pipe_size"] {
            House { settings: &format!("{column} = {value}"), ..HOUSE }.run();
        }
        for column in ["water_content = VALUE", "valves = 2000000000", "count = 2000000000"] {
            let row = format!("{{ room = 'r0', rated_output = 1500, {} }}", column.replace("VALUE", value));
            House { radiators: &row, ..HOUSE }.run();
        }
        House { radiators: &format!("{{ room = 'r0', rated_output = {value} }}"), ..HOUSE }.run();
        let more = format!("valve_settings = [{{ valve = 'v', setting = 1, kv = {value} }}]");
        House { settings: "valve = 'v'", more: &more, ..HOUSE }.run();
    }
    let shut = House { sections: "{ id = 'a', length = 1, room = 'r0', kv = 1e-300 }", ..MIXED };
    assert!(House { floors: "", ..shut }.run().has_message("method.not-finite"));
}
