//! What each thermostat switches: its circuits, their breakers, and the contactors between them.

use std::collections::HashMap;

use heatsheet_plugin::ById;
use heatsheet_plugin::prelude::*;

use super::ratings::{CIRCUIT_BREAKERS, LARGEST_CIRCUIT_BREAKER, TIE, circuit_breaker, is_within};
use super::results::ControlKind;
use super::sharing;
use super::supplies::Feeds;
use super::tables::{FloorView, HeaterLine, RoomView, Settings};

/// Each heater is dealt to a circuit by itself. More in one room can only come from a slip.
const MOST_HEATERS: usize = 100_000;
/// At 2 kW each, they would heat a floor of several hectares.
const MOST_MAT_CIRCUITS: usize = 10_000;

/// The settings, with the voltage from phase to neutral in V.
pub struct Rules<'a> {
    pub settings: &'a Row<Settings>,
    pub voltage: f64,
}

/// One thermostat's load.
pub struct Control<'a> {
    pub room: &'a RoomView,
    pub kind: ControlKind,
    /// The id of the supply that feeds it.
    pub supply: &'a str,
    pub circuits: Vec<Circuit<'a>>,
}

pub struct Circuit<'a> {
    /// One entry for each piece, with those of one model together. A mat has none.
    pub heaters: Vec<&'a HeaterLine>,
    /// Of its heaters on the room's ceiling plan, rising. Heaters that are only counted have none.
    pub plan_numbers: Vec<usize>,
    /// W
    pub load: f64,
    /// 1 or 3
    pub poles: u32,
    /// In each pole, A.
    pub current: f64,
    /// A. It is the largest size also where that is too small, which the review of the heaters refuses.
    pub breaker: f64,
    /// Which of its control's contactors switches it, from 0; `None` if the thermostat does so itself.
    pub contactor: Option<usize>,
}

impl Control<'_> {
    /// W
    pub fn load(&self) -> f64 {
        self.circuits.iter().map(|circuit| circuit.load).sum()
    }

    pub fn contactors(&self) -> usize {
        self.circuits.iter().filter_map(|circuit| circuit.contactor).max().map_or(0, |last| last + 1)
    }
}

/// In the order of the rooms: a control for a room's electric heaters, and then one for its mat.
pub fn of_rooms<'a>(
    rooms: &'a [Row<RoomView>],
    lines: &'a [HeaterLine],
    floors: &ById<FloorView>,
    feeds: &Feeds<'_>,
    rules: &Rules<'_>,
) -> Result<Vec<Control<'a>>, Problem> {
    let mut by_room: HashMap<&str, Vec<&HeaterLine>> = HashMap::new();
    for line in lines.iter().filter(|line| line.electrical_input > 0.0 && line.count > 0) {
        by_room.entry(&line.room).or_default().push(line);
    }
    let mut controls = Vec::new();
    for room in rooms {
        let supply = feeds.supply_of(room);
        if let Some(lines) = by_room.remove(room.id.as_str()) {
            let pieces = lines.iter().map(|line| line.count as f64).sum();
            room.limit_work(RoomView::ID, text!("electrical-circuits.heaters"), pieces, MOST_HEATERS)?;
            let circuits = rules.circuits_of_panels(lines, feeds.phases(supply).value);
            controls.push(Control { room, kind: ControlKind::Panels, supply, circuits });
        }
        if let Some(load) = floors.get(&room.id).and_then(|floor| floor.connected_load).filter(|&load| load > 0.0) {
            let circuits = rules.circuits_of_mat(room, load)?;
            controls.push(Control { room, kind: ControlKind::Mat, supply, circuits });
        }
    }
    for control in &mut controls {
        rules.add_contactors(&mut control.circuits);
    }
    Ok(controls)
}

impl<'a> Rules<'a> {
    /// Reports a largest breaker that is no size.
    pub fn new(settings: &'a Row<Settings>, voltage: f64, out: &mut Output) -> Self {
        if !CIRCUIT_BREAKERS.contains(&settings.max_breaker) {
            let typed = Text::quantity(settings.max_breaker, "A");
            out.error(settings.at(Settings::MAX_BREAKER), text!("electrical-circuits.no-such-breaker", typed = typed));
        }
        Self { settings, voltage }
    }

    /// In each pole, A, of a resistive load in W.
    pub fn current(&self, load: f64, poles: u32) -> f64 {
        load / (f64::from(poles) * self.voltage)
    }

    /// The most that a circuit of several heaters may carry, A.
    pub fn circuit_limit(&self) -> f64 {
        self.settings.loading * self.settings.max_breaker
    }

    fn poles(&self, heater: &HeaterLine, phases: u32) -> u32 {
        let Some(least) = self.settings.three_phase_from else { return 1 };
        let is_strong = is_within(self.current(least, 1), self.current(heater.electrical_input, 1));
        if phases == 3 && is_strong { 3 } else { 1 }
    }

    /// The three-phase heaters come first, and of each set the strongest.
    fn circuits_of_panels<'l>(&self, mut lines: Vec<&'l HeaterLine>, phases: u32) -> Vec<Circuit<'l>> {
        lines.sort_by(|a, b| b.electrical_input.total_cmp(&a.electrical_input));
        let mut circuits = Vec::new();
        for poles in [3, 1] {
            let (mut sharers, mut currents) = (Vec::new(), Vec::new());
            for &line in lines.iter().filter(|line| self.poles(line, phases) == poles) {
                let current = self.current(line.electrical_input, poles);
                for _ in 0..line.count {
                    if is_within(current, self.circuit_limit()) {
                        sharers.push(line);
                        currents.push(current);
                    } else {
                        circuits.push(self.circuit(vec![line], poles));
                    }
                }
            }
            for positions in sharing::among_circuits(&currents, self.circuit_limit()) {
                circuits.push(self.circuit(positions.into_iter().map(|at| sharers[at]).collect(), poles));
            }
        }
        circuits
    }

    /// As few equal parts as keep to the limit. The load is in W.
    fn circuits_of_mat(&self, room: &Row<RoomView>, load: f64) -> Result<Vec<Circuit<'static>>, Problem> {
        let parts = (self.current(load, 1) / (self.circuit_limit() + TIE)).ceil().max(1.0);
        room.limit_work(RoomView::ID, text!("electrical-circuits.mat-circuits"), parts, MOST_MAT_CIRCUITS)?;
        Ok((0..parts as usize).map(|_| self.circuit_for_load(load / parts, Vec::new(), 1)).collect())
    }

    fn circuit<'l>(&self, heaters: Vec<&'l HeaterLine>, poles: u32) -> Circuit<'l> {
        let load = heaters.iter().map(|heater| heater.electrical_input).sum();
        self.circuit_for_load(load, heaters, poles)
    }

    fn circuit_for_load<'l>(&self, load: f64, heaters: Vec<&'l HeaterLine>, poles: u32) -> Circuit<'l> {
        let current = self.current(load, poles);
        let breaker = circuit_breaker(current, self.settings.loading).unwrap_or(LARGEST_CIRCUIT_BREAKER);
        Circuit { heaters, plan_numbers: Vec::new(), load, poles, current, breaker, contactor: None }
    }

    /// A circuit of three poles takes a contactor to itself. The others, which follow those, fill one after another.
    fn add_contactors(&self, circuits: &mut [Circuit<'_>]) {
        let thermostat_limit = self.settings.loading * self.settings.thermostat_rating;
        if let [only] = circuits
            && only.poles == 1
            && is_within(only.current, thermostat_limit)
        {
            return;
        }
        let three_poled = circuits.iter().filter(|circuit| circuit.poles == 3).count();
        for (at, circuit) in circuits.iter_mut().enumerate() {
            let contactor =
                if at < three_poled { at } else { three_poled + (at - three_poled) / self.settings.contactor_poles };
            circuit.contactor = Some(contactor);
        }
    }
}
