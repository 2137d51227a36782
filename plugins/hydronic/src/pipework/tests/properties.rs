//! What holds for every system, on random trees with radiators and with direct or mixed manifolds.

use std::collections::HashSet;
use std::f64::consts::PI;

use fastrand::Rng;
use heatsheet_plugin::TableData;

use super::*;
use crate::fluid::{Antifreeze, Fluid, Glycol};

const SYSTEMS: u64 = 60;

struct System {
    outcome: Outcome,
    antifreeze: Antifreeze,
}

/// One row of a result table.
#[derive(Clone, Copy)]
struct Line<'a>(&'a TableData, usize);

impl<'a> Line<'a> {
    fn number(self, column: &str) -> f64 {
        self.optional(column).unwrap_or_else(|| panic!("`{column}` is blank"))
    }

    fn optional(self, column: &str) -> Option<f64> {
        self.0.get(self.1, column).as_number()
    }

    fn text(self, column: &str) -> &'a str {
        self.0.get(self.1, column).as_text().unwrap_or_default()
    }

    /// Of all its runs or valves.
    fn whole_flow(self) -> f64 {
        self.number("water_flow") * self.optional("runs").or(self.optional("valves")).unwrap()
    }
}

impl System {
    /// None for a method that has not run.
    fn lines(&self, key: &str) -> impl Iterator<Item = Line<'_>> {
        self.outcome
            .reply
            .tables
            .get(key)
            .into_iter()
            .flat_map(|table| (0..table.rows.len()).map(move |row| Line(table, row)))
    }

    fn total(&self, column: &str) -> f64 {
        self.outcome.number(SUMMARY, "", column)
    }

    fn sum(&self, table: &str, column: &str) -> f64 {
        self.lines(table).map(|line| line.number(column)).sum()
    }

    fn fluid(&self) -> Fluid {
        self.antifreeze.at_temp((self.total("flow_temp") + self.total("return_temp")) / 2.0)
    }

    /// From the end of this section back to the source.
    fn loss_to(&self, section: &str) -> f64 {
        let (mut loss, mut id) = (0.0, section);
        while let Some(line) = self.lines(SECTIONS).find(|line| line.text("id") == id) {
            loss += line.number("pressure_loss");
            id = line.text("parent");
        }
        loss
    }
}

fn random_system(rng: &mut Rng) -> System {
    let (rooms, radiator_share) = (rng.usize(1..8), [0.0, 0.6, 1.0][rng.usize(..3)]);
    let (mut radiators, mut floors, mut ends) = (String::new(), String::new(), Vec::new());
    for room in 0..rooms {
        if rng.f64() >= radiator_share {
            floors += &format!("{{ room = 'r{room}', manifold = 'm{room}', manifold_distance = {} }},", rng.u8(..20));
            ends.push(format!("manifold = 'm{room}'"));
            continue;
        }
        ends.push(format!("room = 'r{room}'"));
        for number in 1..rng.usize(2..4) {
            let (output, count) = (rng.u32(100..3000), rng.u8(1..4));
            radiators +=
                &format!("{{ room = 'r{room}', rated_output = {output}, count = {count}, water_content = 2 }},");
            ends.extend((number > 1 && rng.bool()).then(|| format!("room = 'r{room}', radiator = {number}")));
        }
    }
    let (flow_temp, glycol_share) = ([40, 40, 55, 75][rng.usize(..4)], [0.0, 0.25, 0.5][rng.usize(..3)]);
    let project = format!("flow_temp = {flow_temp}, floor_flow_temp = 40, glycol_share = {glycol_share:?}");
    let settings = format!(
        "flow_temp = {flow_temp}, series = '{}', flow_basis = '{}', source_volume = {}, source_loss = 7, {}",
        ["copper", "copper_uk", "multilayer", "pex", "steel", "press_steel"][rng.usize(..6)],
        ["design", "balanced"][rng.usize(..2)],
        rng.u32(..2000),
        ["", "valve = 'danfoss_ra_n_15'", "vessel_volume = 100"][rng.usize(..3)],
    );
    let sections = if rng.u8(..4) == 0 { String::new() } else { random_tree(ends, rng) };
    let (project, radiators, floors, settings, sections) = (&*project, &*radiators, &*floors, &*settings, &*sections);
    let outcome = House { rooms, project, radiators, floors, settings, sections, more: "" }.run();
    System { outcome, antifreeze: Antifreeze { glycol: Glycol::Propylene, glycol_share } }
}

/// Sections with these ends and some with none, each hung from an earlier one or the source, in any order of rows.
fn random_tree(mut ends: Vec<String>, rng: &mut Rng) -> String {
    ends.extend((0..rng.usize(..5)).map(|_| String::new()));
    rng.shuffle(&mut ends);
    let mut rows = Vec::new();
    for (at, end) in ends.iter().enumerate() {
        let parent = rng.usize(..=at).checked_sub(1).map(|parent| format!("parent = 's{parent}',")).unwrap_or_default();
        let further = ["", "", "zeta = 6,", "kv = 2.5,", "bore = 14,"][rng.usize(..5)];
        rows.push(format!("{{ id = 's{at}', length = {}, {parent} {further} {end} }}", rng.u8(1..30)));
    }
    rng.shuffle(&mut rows);
    rows.join(", ")
}

fn systems() -> &'static [System] {
    static ALL: LazyLock<Vec<System>> =
        LazyLock::new(|| (0..SYSTEMS).map(|seed| random_system(&mut Rng::with_seed(seed))).collect());
    &ALL
}

#[track_caller]
fn assert_same(a: f64, b: f64) {
    assert!((a - b).abs() <= 1e-9 * a.abs().max(1.0), "{a} is not {b}");
}

#[test]
fn the_random_systems_have_every_kind_of_terminal() {
    let kinds: HashSet<&str> =
        systems().iter().flat_map(|system| system.lines(VALVES)).map(|line| line.text("kind")).collect();
    assert_eq!(kinds, HashSet::from(["radiator", "manifold", "mixed_manifold"]));
}

#[test]
fn flows_add_at_each_node() {
    for system in systems() {
        let leaving = |id: &str| -> f64 {
            let branches = system.lines(SECTIONS).filter(|line| line.text("parent") == id);
            branches.chain(system.lines(VALVES).filter(|line| line.text("section") == id)).map(Line::whole_flow).sum()
        };
        for section in system.lines(SECTIONS) {
            assert_same(section.whole_flow(), leaving(section.text("id")));
        }
        assert_same(system.total("water_flow"), leaving(""));
    }
}

#[test]
fn the_water_carries_the_heat_of_radiators_and_floors() {
    for system in systems() {
        let spread = system.total("flow_temp") - system.total("return_temp");
        assert_same(system.total("heat"), system.total("water_flow") / 3600.0 * system.fluid().heat_capacity * spread);

        let of_radiators = system.total("heat") - system.sum("floor_manifold_results", "water_heat");
        let rooms = || system.lines("radiator_room_results");
        let throttled: f64 = rooms().map(|room| room.number("output").min(room.number("load"))).sum();
        let in_full: f64 = rooms().map(|room| room.number("output")).sum();
        assert!([throttled, in_full].iter().any(|heat| (heat - of_radiators).abs() < 1e-3), "{of_radiators}");
    }
}

#[test]
fn every_circuit_with_its_valve_loses_what_the_network_does() {
    for system in systems() {
        let (density, network_loss) = (system.fluid().density, system.total("network_loss"));
        for valve in system.lines(VALVES) {
            let kv_loss = |kv: f64| (valve.number("water_flow") / kv).powi(2) / (10.0 * density);
            let own_loss = match valve.text("kind") {
                "radiator" => kv_loss(1.5),
                "manifold" => system.outcome.number("floor_manifold_results", valve.text("id"), "pressure_loss"),
                _ => 0.0,
            };
            assert_same(valve.number("circuit_loss"), system.loss_to(valve.text("section")) + own_loss);
            assert_same(valve.number("circuit_loss") + valve.number("valve_loss"), network_loss);
            match valve.optional("required_kv") {
                Some(kv) => assert_same(kv_loss(kv), valve.number("valve_loss")),
                None => assert!(valve.number("valve_loss") < 0.002),
            }
            assert!(valve.text("kind") == "manifold" || valve.number("valve_loss") >= 10.0 - 1e-9);
            assert!(valve.optional("preset_kv").is_none_or(|kv| kv >= valve.number("required_kv") - 1e-6));
        }
        assert_same(system.total("pump_pressure"), network_loss + 7.0);
    }
}

#[test]
fn volumes_and_lengths_add() {
    for system in systems() {
        let pipe_length = |line: Line<'_>| 2.0 * line.number("runs") * line.number("length");
        let in_pipes = system.lines(SECTIONS).map(|line| pipe_length(line) * PI * line.number("bore").powi(2) / 4000.0);
        let in_emitters =
            2.0 * system.sum("radiator_results", "count") + system.sum("floor_manifold_results", "water_volume");
        assert_same(system.total("water_volume"), in_pipes.sum::<f64>() + in_emitters + system.total("source_volume"));
        let pipes = bought(&system.outcome).into_iter().filter(|(item, _)| item.starts_with("pipe:"));
        assert_same(pipes.map(|(_, length)| length).sum(), system.lines(SECTIONS).map(pipe_length).sum());
    }
}

#[test]
fn the_highest_fill_just_reaches_the_final_pressure() {
    for system in systems().iter().filter(|system| system.total("vessel_volume") >= system.total("min_vessel_volume")) {
        let pressures = ["precharge", "min_fill_pressure", "max_fill_pressure", "final_pressure", "safety_valve"];
        let pressures = pressures.map(|column| system.total(column));
        assert!(pressures.is_sorted_by(|a, b| a < b), "{pressures:?}");
        // Boyle's law for the vessel's gas.
        let gas_at = |pressure: f64| system.total("vessel_volume") * (pressures[0] + 1.0) / (pressure + 1.0);
        assert_same(gas_at(pressures[2]) - gas_at(pressures[3]), system.total("expansion_volume"));
    }
}
