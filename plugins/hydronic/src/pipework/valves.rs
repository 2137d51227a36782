//! Presettable radiator valves: the shipped ones, and those of the job or its library.

use heatsheet_plugin::names::fold;
use heatsheet_plugin::prelude::*;
use indexmap::IndexMap;

use super::TOLERANCE;
use super::tables::ValveRow;

/// The id of each shipped valve, and what its maker calls it.
const SHIPPED: [(&str, &str); 3] = [
    ("danfoss_ra_n_15", "Danfoss RA-N 15"),
    ("heimeier_v_exact_2", "Heimeier V-exact II"),
    ("oventrop_av_9", "Oventrop AV 9"),
];

pub struct Setting {
    pub mark: String,
    /// In m3/h.
    pub kv: f64,
}

pub struct Valve {
    pub id: String,
    /// By rising kv.
    settings: Vec<Setting>,
}

impl Valve {
    /// For a reader, to whom the id of a shipped valve means little.
    pub fn name(&self) -> &str {
        SHIPPED.iter().find(|(id, _)| *id == self.id).map_or(&self.id, |(_, name)| name)
    }

    pub fn smallest(&self) -> Option<&Setting> {
        self.settings.first()
    }

    pub fn largest(&self) -> Option<&Setting> {
        self.settings.last()
    }

    /// The smallest setting that passes enough water, else the largest.
    pub fn setting_for(&self, required_kv: f64) -> Option<&Setting> {
        let too_small = self.settings.partition_point(|setting| setting.kv < required_kv - TOLERANCE);
        self.settings.get(too_small).or(self.largest())
    }
}

/// By id, without case, accents and spaces.
pub struct Valves(IndexMap<String, Valve>);

impl Valves {
    pub fn read(input: &Input) -> Result<Self, Problem> {
        let mut file = csv::Reader::from_reader(include_str!("../../data/pipe_valves.csv").as_bytes());
        let mut valves = grouped(file.deserialize().flatten());
        let typed = input.rows::<ValveRow>()?.into_iter().map(Row::into_inner);
        valves.extend(grouped(typed.map(|row| (row.valve, row.setting, row.kv))));
        Ok(Self(valves))
    }

    /// For the drop-down.
    pub fn suggestions() -> impl Iterator<Item = Suggestion> {
        SHIPPED.into_iter().map(|(id, name)| Suggestion::new(id, [("en", name.to_owned()), ("cs", name.to_owned())]))
    }

    /// By its id; a shipped one also by its name, which is what the report prints.
    pub fn get(&self, typed: &str) -> Option<&Valve> {
        let typed = fold(typed);
        self.0.get(&typed).or_else(|| {
            let (id, _) = SHIPPED.iter().find(|(_, name)| fold(name) == typed)?;
            self.0.get(*id)
        })
    }

    /// Reports a typed valve that is not known.
    pub fn check(&self, typed: Option<&str>, cell: Place, out: &mut Output) {
        if let Some(valve) = typed.filter(|valve| self.get(valve).is_none()) {
            let known = Text::list(self.0.values().map(|valve| &valve.id));
            let sheet = Text::table(ValveRow::KEY);
            out.error(cell, text!("pipework.unknown-valve", valve = valve, known = known, sheet = sheet));
        }
    }
}

/// Takes rows of valve, setting and kv.
fn grouped(rows: impl Iterator<Item = (String, String, f64)>) -> IndexMap<String, Valve> {
    let mut valves: IndexMap<String, Valve> = IndexMap::new();
    for (id, mark, kv) in rows {
        valves.entry(fold(&id)).or_insert(Valve { id, settings: Vec::new() }).settings.push(Setting { mark, kv });
    }
    for valve in valves.values_mut() {
        valve.settings.sort_by(|a, b| a.kv.total_cmp(&b.kv));
    }
    valves
}
