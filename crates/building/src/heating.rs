//! Which rooms get radiators and which get radiant panels. Both sizing methods ask here, so they cannot disagree.

use std::collections::{HashMap, HashSet};

use heatsheet_plugin::prelude::*;

use crate::Emitter;

#[derive(Table)]
#[table(key = "project", view, single)]
struct ProjectView {
    emitter: Option<Emitter>,
}

#[derive(Table)]
#[table(key = "rooms", view)]
struct RoomView {
    id: String,
    emitter: Option<Emitter>,
    heater: Option<String>,
    heated_from: Option<String>,
}

#[derive(Table)]
#[table(key = "heaters", view)]
struct HeaterView {
    id: Option<String>,
}

#[derive(Table)]
#[table(key = "placements", view)]
struct PlacementView {
    room: Option<String>,
}

#[derive(Table)]
#[table(key = "radiators", view)]
struct RadiatorView {
    room: Option<String>,
}

/// What the workbook says about one room's heating.
#[derive(Clone, Copy, Default)]
struct RoomHeating {
    /// Typed on the room, else on the project; the default does not count.
    emitter: Option<Emitter>,
    has_panels: bool,
    has_radiators: bool,
    passes_its_load: bool,
    takes_a_load: bool,
}

/// How the rooms are heated. Ask it only about heated rooms.
pub struct HeatingPlan {
    rooms: HashMap<String, RoomHeating>,
    is_panel_job: bool,
}

impl HeatingPlan {
    /// Adds views of the columns that the plan reads. Call it after declaring the method's own tables.
    pub fn declare(spec: Spec) -> Spec {
        spec.input::<ProjectView>()
            .input::<RoomView>()
            .input::<HeaterView>()
            .input::<PlacementView>()
            .input::<RadiatorView>()
    }

    /// Adds the triggers that start a method in just those jobs for which [`is_panel_job`](Self::is_panel_job) holds.
    pub fn when_panel_job(spec: Spec) -> Spec {
        spec.when(Trigger::rows(HeaterView::KEY))
            .when(Trigger::rows(PlacementView::KEY))
            .when(RoomView::HEATER.trigger())
            .when(RoomView::EMITTER.trigger().one_of(&Emitter::RADIANT).while_rows(HeaterView::KEY))
            .when(ProjectView::EMITTER.trigger().one_of(&Emitter::RADIANT).while_rows(HeaterView::KEY))
    }

    /// Needs the tables that [`declare`](Self::declare) adds.
    pub fn read(input: &Input) -> Result<Self, Problem> {
        let project = input.single::<ProjectView>()?;
        let project_emitter = project.emitter.filter(|_| project.is_typed(ProjectView::EMITTER));
        let (rooms, heaters) = (input.rows::<RoomView>()?, input.rows::<HeaterView>()?);
        let placed: HashSet<_> = input.rows::<PlacementView>()?.iter().filter_map(|row| row.room.clone()).collect();
        let scheduled: HashSet<_> = input.rows::<RadiatorView>()?.iter().filter_map(|row| row.room.clone()).collect();
        let takers: HashSet<_> = rooms.iter().filter_map(|room| room.heated_from.as_ref()).collect();
        let describe = |room: &Row<RoomView>| RoomHeating {
            emitter: room.emitter.or(project_emitter),
            has_panels: room.heater.is_some() || placed.contains(&room.id),
            has_radiators: scheduled.contains(&room.id),
            passes_its_load: room.heated_from.is_some(),
            takes_a_load: takers.contains(&room.id),
        };
        let mut emitters = rooms.iter().filter_map(|room| room.emitter).chain(project_emitter);
        let is_panel_job = heaters.iter().any(|heater| !heater.is_from_library())
            || !placed.is_empty()
            || rooms.iter().any(|room| room.heater.is_some())
            || (!heaters.is_empty() && emitters.any(Emitter::is_radiant));
        Ok(Self { rooms: rooms.iter().map(|room| (room.id.clone(), describe(room))).collect(), is_panel_job })
    }

    /// True if the job has heaters or placements of its own, or asks for radiant heaters that a library has.
    pub fn is_panel_job(&self) -> bool {
        self.is_panel_job
    }

    /// True if the room is heated by something else, and so gets no panels.
    pub fn has_other_heating(&self, room: &str) -> bool {
        let room = self.of(room);
        let other_emitter = room.emitter.is_some_and(|emitter| !emitter.is_radiant());
        !room.has_panels && (room.has_radiators || room.passes_its_load || room.takes_a_load || other_emitter)
    }

    /// True if the room's radiators are to be checked or chosen.
    pub fn takes_radiators(&self, room: &str) -> bool {
        let room = self.of(room);
        let wants_them = room.emitter.map_or(!self.is_panel_job, |emitter| emitter == Emitter::Radiator);
        room.has_radiators || room.takes_a_load || (wants_them && !room.passes_its_load && !room.has_panels)
    }

    fn of(&self, room: &str) -> RoomHeating {
        self.rooms.get(room).copied().unwrap_or_default()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Whether the room gets panels, and whether it gets radiators.
    fn served(room: RoomHeating, is_panel_job: bool) -> (bool, bool) {
        let plan = HeatingPlan { rooms: HashMap::from([("a".to_owned(), room)]), is_panel_job };
        (!plan.has_other_heating("a"), plan.takes_radiators("a"))
    }

    #[test]
    fn in_a_panel_job_only_a_typed_emitter_gives_radiators() {
        let plain = RoomHeating::default();
        assert_eq!(served(plain, true), (true, false));
        assert!(served(plain, false).1);
        assert_eq!(served(RoomHeating { emitter: Some(Emitter::Radiator), ..plain }, true), (false, true));
        assert_eq!(served(RoomHeating { emitter: Some(Emitter::HeatedFloor), ..plain }, true), (false, false));
    }

    #[test]
    fn a_room_may_have_both_or_pass_its_load_on() {
        let plain = RoomHeating::default();
        assert_eq!(served(RoomHeating { has_panels: true, has_radiators: true, ..plain }, true), (true, true));
        assert_eq!(served(RoomHeating { passes_its_load: true, ..plain }, true), (false, false));
        assert_eq!(served(RoomHeating { takes_a_load: true, ..plain }, true), (false, true));
    }
}
