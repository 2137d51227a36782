mod edges;
mod errors;
mod models;
mod outputs;
mod random;
mod warnings;

use std::sync::LazyLock;

use heatsheet_plugin::testing::{Bench, Outcome};
use heatsheet_plugin::wire::Severity;

/// Setting one up takes longer than a run, and these tests make hundreds.
static BENCH: LazyLock<Bench> = LazyLock::new(crate::bench);

const METHOD: &str = "heat-source";
const SIZES: &str = "heat_source_results";
const YEARS: &str = "heat_source_year_results";
const BINS: &str = "heat_source_bin_results";

const CLIMATE: &str = "outdoor_temp = -12, season_days = 230, season_mean_temp = 4";
const CYLINDER: &str = "hot_water = [{ id = 'tank', persons = 4 }]";
const COMBI: &str = "hot_water = [{ id = 'combi', persons = 4, cylinder_volume = 0 }]";
/// 8 kW at its rating point, with points around the design day of [`House`].
const DATASHEET: &str = "heat_pumps = [{ id = 'unit', kind = 'air_heat_pump' }]
    heat_pump_points = [
      { model = 'unit', source_temp = -15, flow_temp = 35, capacity = 6400, cop = 2.4 },
      { model = 'unit', source_temp = -7, flow_temp = 35, capacity = 8000, cop = 3 },
      { model = 'unit', source_temp = -7, flow_temp = 55, capacity = 7000, cop = 2 },
      { model = 'unit', source_temp = 7, flow_temp = 35, capacity = 9000, cop = 4.8 },
    ]";

/// Two rooms at 20 degC, `big` with a load of 6000 W and `small` with 2000 W. Each field holds cells or tables.
#[derive(Clone, Copy)]
struct House<'a> {
    climate: &'a str,
    project: &'a str,
    small_room: &'a str,
    u_value: f64,
    settings: &'a str,
    more: &'a str,
}

const HOUSE: House<'static> =
    House { climate: CLIMATE, project: "", small_room: "", u_value: 1.0, settings: "", more: "" };

impl House<'_> {
    /// With these rows of `heat_sources`.
    fn run(self, sources: &str) -> Outcome {
        let Self { climate, project, small_room, u_value, settings, more } = self;
        let input = format!(
            "project = {{ thermal_bridge = 0, n50 = 0, room_height = 2.5, {climate}, {project} }}
             constructions = [{{ id = 'wall', kind = 'external_wall', u_value = {u_value} }}]
             rooms = [{{ id = 'big', floor_area = 90, air_changes = 0 }},
                      {{ id = 'small', floor_area = 30, air_changes = 0, {small_room} }}]
             surfaces = [{{ room = 'big', side = 'north', construction = 'wall', area = 187.5 }},
                         {{ room = 'small', side = 'north', construction = 'wall', area = 62.5 }}]
             heat_source_settings = {{ {settings} }}
             heat_sources = [{sources}]
             {more}"
        );
        BENCH.run(METHOD, &input)
    }

    /// With one option `a` of this kind.
    fn with(self, kind: &str, cells: &str) -> Outcome {
        self.run(&format!("{{ id = 'a', kind = '{kind}', {cells} }}"))
    }

    fn air(self, cells: &str) -> Outcome {
        self.with("air_heat_pump", cells)
    }
}

/// The ids of this method's warnings.
fn warnings(outcome: &Outcome) -> Vec<&str> {
    assert!(!outcome.reply.has_errors(), "{:#?}", outcome.reply.diagnostics);
    let ids = outcome.messages(Severity::Warning).map(|warning| warning.text.id());
    ids.filter(|id| id.starts_with("heat-source.") || id.starts_with("idle.")).collect()
}

#[track_caller]
fn assert_blank(outcome: &Outcome, table: &str, columns: &[&str]) {
    for column in columns {
        assert!(outcome.value(table, "a", column).is_blank(), "{table}.{column} is not blank");
    }
}

#[test]
fn gives_the_reference_values() {
    BENCH.check_cases("../../tests/cases/heat-source.json");
}

#[test]
fn passes_the_common_checks() {
    BENCH.check_method(METHOD, &["cs"]);
}

#[test]
fn two_prices_and_hot_water_compare_three_options_without_a_warning() {
    let outcome = House { settings: "electricity_price = 5, fuel_price = 2", more: CYLINDER, ..HOUSE }.run("");
    assert_eq!(warnings(&outcome), [""; 0]);
    assert!(outcome.table(YEARS).column("id").map(ToString::to_string).eq(["air_heat_pump", "boiler", "electric"]));
    assert_eq!(outcome.numbers(YEARS, "annual_cost").len(), 3);
}

#[test]
fn an_assumed_option_equals_a_row_with_only_its_kind() {
    let house = House { settings: "electricity_price = 5, fuel_price = 2", more: CYLINDER, ..HOUSE };
    let rows = ["air_heat_pump", "boiler", "electric"].map(|kind| format!("{{ id = '{kind}', kind = '{kind}' }}"));
    let (assumed, typed) = (house.run(""), house.run(&rows.join(", ")));
    for table in [SIZES, YEARS, BINS] {
        assert_eq!(assumed.table(table).rows, typed.table(table).rows);
    }
}

#[test]
fn every_cell_of_the_settings_starts_the_method() {
    use heatsheet_plugin::Table;

    use super::tables::Settings;

    let declared = Settings::declare();
    assert!(declared.columns.iter().map(|column| column.key.as_str()).eq(Settings::ALL.map(|column| column.key())));
}
