//! Balances that must hold in any job.

use fastrand::Rng;

use super::*;

const JOBS: u64 = 20;
const KINDS: [&str; 4] = ["air_heat_pump", "ground_heat_pump", "boiler", "electric"];

fn between(rng: &mut Rng, low: f64, high: f64) -> f64 {
    low + (high - low) * rng.f64()
}

/// Half the time a cell with a value in that range, and its comma.
fn maybe(rng: &mut Rng, column: &str, low: f64, high: f64) -> String {
    if rng.bool() { format!("{column} = {}, ", between(rng, low, high)) } else { String::new() }
}

/// Runs the options in the building of this seed.
fn run(seed: u64, sources: &str) -> Outcome {
    let rng = &mut Rng::with_seed(seed);
    let (coldest, days, mean) = (between(rng, -24.0, -2.0), rng.u32(150..=365), between(rng, 1.0, 8.0));
    let climate = format!("outdoor_temp = {coldest}, season_days = {days}, season_mean_temp = {mean}");
    let settings = maybe(rng, "blocking_hours", 0.0, 12.0) + "electricity_price = 5, fuel_price = 2";
    let mut more = format!("{DATASHEET}\n");
    if rng.u8(0..4) > 0 {
        let cells = maybe(rng, "store_temp", 40.0, 70.0) + if rng.u8(0..4) == 0 { "cylinder_volume = 0" } else { "" };
        more += &format!("hot_water = [{{ id = 'water', persons = {}, {cells} }}]\n", rng.u32(1..12));
    }
    if rng.u8(0..4) == 0 {
        let bins = (-5..8).map(|step| format!("{{ outdoor_temp = {}, hours = {} }}", 3 * step, rng.u32(1..600)));
        more += &format!("climate_bins = [{}]", bins.collect::<Vec<_>>().join(", "));
    }
    let small_room = if rng.bool() { "emitter = 'radiant_panel'" } else { "" };
    let u_value = between(rng, 0.1, 2.0);
    House { climate: &climate, small_room, u_value, settings: &settings, more: &more, ..HOUSE }.run(sources)
}

/// The cells of an option but for its id and its flow, each with its comma. A boiler's efficiency is 0.8.
fn cells(rng: &mut Rng, kind: &str) -> String {
    let mut cells = format!("kind = '{kind}', efficiency = 0.8, ");
    if kind == "air_heat_pump" && rng.bool() {
        cells += &format!("model = 'unit', count = {}, ", rng.u32(1..4));
    } else {
        cells += &format!("rated_capacity = {}, ", between(rng, 1000.0, 20000.0));
    }
    cells += if rng.bool() { "backup = 'boiler', " } else { "" };
    cells + &maybe(rng, "switch_temp", -20.0, 5.0) + &maybe(rng, "fixed_cost", 0.0, 900.0)
}

/// A building with an option of each kind, whose id is that kind.
struct Job {
    seed: u64,
    outcome: Outcome,
    /// The ids of the options whose backup is a boiler.
    with_boiler: Vec<&'static str>,
}

impl Job {
    fn new(seed: u64) -> Self {
        let rng = &mut Rng::with_seed(!seed);
        let (mut rows, mut with_boiler) = (Vec::new(), Vec::new());
        for kind in KINDS {
            let cells = cells(rng, kind) + &maybe(rng, "flow_temp", 30.0, 70.0);
            if cells.contains("backup = 'boiler'") {
                with_boiler.push(kind);
            }
            rows.push(format!("{{ {cells} id = '{kind}' }}"));
        }
        Self { seed, outcome: run(seed, &rows.join(", ")), with_boiler }
    }

    fn year<const N: usize>(&self, option: &str, columns: [&str; N]) -> [f64; N] {
        columns.map(|column| self.outcome.number(YEARS, option, column))
    }

    /// For each bin of a heat pump; a blank cell counts as 0.
    fn bins<const N: usize>(&self, option: &str, columns: [&str; N]) -> Vec<[f64; N]> {
        let bins = self.outcome.table(BINS);
        let rows = (0..bins.rows.len()).filter(|&row| bins.get(row, "source").as_text() == Some(option));
        rows.map(|row| columns.map(|column| bins.get(row, column).as_number().unwrap_or(0.0))).collect()
    }

    fn total(&self, option: &str, column: &str) -> f64 {
        self.bins(option, [column]).iter().flatten().sum()
    }

    #[track_caller]
    fn assert_balanced(&self, left: f64, right: f64) {
        assert!((left - right).abs() <= 1e-6 * right.abs().max(1.0), "seed {}: {left} against {right}", self.seed);
    }
}

/// Each job with each of these options.
fn options<'a>(kinds: &'a [&str]) -> impl Iterator<Item = (&'a Job, &'a str)> {
    static ALL: LazyLock<Vec<Job>> = LazyLock::new(|| (0..JOBS).map(Job::new).collect());
    ALL.iter().flat_map(move |job| kinds.iter().map(move |&kind| (job, kind)))
}

#[test]
fn a_heat_pumps_bins_add_up_to_its_year() {
    for (job, id) in options(&KINDS[..2]) {
        let mut heat = 0.0;
        for bin in job.bins(id, ["load", "hours", "capacity", "cop", "heating_energy", "heating_backup"]) {
            let [load, hours, capacity, cop, energy, backup] = bin;
            job.assert_balanced(energy * cop + backup, load * hours / 1000.0);
            assert!(backup >= 0.0 && energy * cop <= capacity * hours / 1000.0 + 1e-6, "seed {}", job.seed);
            heat += load * hours / 1000.0;
        }
        let [space, panels, backup, immersion] =
            job.year(id, ["space_heat", "panel_heat", "backup_heat", "immersion_heat"]);
        let [auxiliary, electricity, fuel] = job.year(id, ["auxiliary_energy", "electricity", "fuel"]);
        job.assert_balanced(job.total(id, "hours"), 8760.0);
        job.assert_balanced(heat, space);
        job.assert_balanced(job.total(id, "heating_backup") + job.total(id, "water_backup"), backup);
        let by_pump = job.total(id, "heating_energy") + job.total(id, "water_energy");
        let (electric_backup, by_boiler) =
            if job.with_boiler.contains(&id) { (0.0, backup / 0.8) } else { (backup, 0.0) };
        job.assert_balanced(by_pump + electric_backup + immersion + panels + auxiliary, electricity);
        job.assert_balanced(by_boiler, fuel);
    }
}

#[test]
fn what_a_boiler_or_heaters_buy_is_the_heat_that_is_needed() {
    for (job, id) in options(&KINDS[2..]) {
        let [space, panels, water, auxiliary, electricity, fuel] =
            job.year(id, ["space_heat", "panel_heat", "water_heat", "auxiliary_energy", "electricity", "fuel"]);
        job.assert_balanced(electricity - auxiliary + 0.8 * fuel, space + panels + water);
    }
}

#[test]
fn every_option_meets_the_buildings_heat_and_its_costs_add_up() {
    for (job, id) in options(&KINDS) {
        let [space, panels, cost, fixed, electricity, fuel] =
            job.year(id, ["space_heat", "panel_heat", "annual_cost", "fixed_cost", "electricity", "fuel"]);
        let in_rooms = panels + space * if id == "electric" { 1.0 } else { 0.95 };
        job.assert_balanced(in_rooms, job.outcome.number("annual_energy_results", "", "heat_demand"));
        job.assert_balanced(fixed + 5.0 * electricity + 2.0 * fuel, cost);
        job.assert_balanced(job.year(id, ["electricity_cost", "fuel_cost", "fixed_cost"]).iter().sum(), cost);
        job.assert_balanced(
            job.year(id, ["space_cost", "water_cost", "auxiliary_cost", "fixed_cost"]).iter().sum(),
            cost,
        );
        let [capacity, backup, required] = ["design_capacity", "backup_needed", "required_capacity"]
            .map(|column| job.outcome.number(SIZES, id, column));
        assert!(capacity + backup >= required - 1e-6, "seed {}", job.seed);
    }
}

#[test]
fn a_generic_heat_pump_heats_alone_down_to_its_target() {
    for seed in 0..JOBS {
        let target = between(&mut Rng::with_seed(!seed), -15.0, 5.0);
        let rows = ["air_heat_pump", "ground_heat_pump"]
            .map(|kind| format!("{{ id = '{kind}', kind = '{kind}', bivalence_target = {target} }}"));
        let points = run(seed, &rows.join(", ")).numbers(SIZES, "bivalence_temp");
        assert!(points.iter().all(|&temp| temp <= target + 0.1), "seed {seed}: {points:?} against {target}");
    }
}

/// It holds for a given size. A calculated one shrinks with the flow, which can leave more to the backup.
#[test]
fn a_cooler_flow_never_lowers_the_seasonal_factor() {
    for seed in 0..JOBS {
        let cells = cells(&mut Rng::with_seed(!seed), KINDS[seed as usize % 2]);
        let rows = [70, 60, 55, 50, 45, 40, 35].map(|flow| format!("{{ {cells} id = 'w{flow}', flow_temp = {flow} }}"));
        let factors = run(seed, &rows.join(", ")).numbers(YEARS, "spf");
        assert!(
            factors.len() == rows.len() && factors.is_sorted_by(|hot, cool| *cool >= hot - 1e-9),
            "seed {seed}: {factors:?}"
        );
    }
}
