//! Cells about a room's heating that contradict each other, or have no effect.

use heatsheet_plugin::prelude::*;

use super::floors::FloorView;
use super::plan::HeatingPlan;
use super::room::Panels;
use super::tables::{PlacementView, RadiatorView, RoomView};

impl HeatingPlan {
    /// Reports the contradictions and idle cells. It needs no results, so a method's `check` may call it.
    pub fn check(&self, out: &mut Output) {
        for room in &self.typed {
            if room.is_heated() {
                self.check_emitter(room, out);
                self.check_beside_panels(room, out);
            } else {
                check_unheated(room, out);
            }
        }
    }

    /// Errors for each `heated_from` that cannot be followed. Water systems are sized on it, so a warning will not do.
    pub fn refuse_lost_loads(&self, out: &mut Output) {
        for room in self.typed.iter().filter(|room| room.is_heated() && room.heated_from.is_some()) {
            let error = if self.radiator_rows.of(&room.id).is_empty() {
                self.why_load_is_lost(room)
            } else {
                Some(text!("heating.has-its-own", room = room.title()))
            };
            if let Some(error) = error {
                out.error(room.at(RoomView::HEATED_FROM), error);
            }
        }
    }

    /// Warnings for each `heated_from` that names a room which cannot take a load.
    pub fn warn_of_lost_loads(&self, out: &mut Output) {
        for room in self.typed.iter().filter(|room| room.is_heated()) {
            if let Some(reason) = self.why_load_is_lost(room) {
                out.warn(room.at(RoomView::HEATED_FROM), reason);
            }
        }
    }

    fn why_load_is_lost(&self, room: &RoomView) -> Option<Text> {
        let taker = self.typed.get(room.heated_from.as_ref()?)?;
        if self.can_take_a_load(&taker.id) {
            None
        } else if taker.id == room.id {
            Some(text!("heating.from-itself", room = room.title()))
        } else if taker.is_heated() {
            Some(text!("heating.chain", room = room.title(), taker = taker.title()))
        } else {
            Some(text!("heating.from-unheated", room = room.title(), taker = taker.title()))
        }
    }

    fn check_emitter(&self, room: &Row<RoomView>, out: &mut Output) {
        let Some(emitter) = room.emitter.filter(|emitter| !emitter.is_stock()) else { return };
        let name_emitter = |error: Text| {
            error.with("room", room.title()).with("emitter", emitter).with("cell", room.at(RoomView::EMITTER))
        };
        if room.heater.is_some() {
            out.error(room.at(RoomView::HEATER), name_emitter(text!("heating.heater-not-wanted")));
        }
        if let Some(row) = self.floors.row(&room.id) {
            out.error(row.at(FloorView::ROOM), name_emitter(text!("heating.floor-not-wanted")));
        }
        for row in self.radiator_rows.of(&room.id).iter().filter(|row| row.is_auto()) {
            out.error(row.at(RadiatorView::TYPE), name_emitter(text!("heating.auto-not-wanted")));
        }
    }

    fn check_beside_panels(&self, room: &Row<RoomView>, out: &mut Output) {
        let has_chosen_panels = self.room(&room.id).is_some_and(|room| room.panels == Some(Panels::Chosen));
        if has_chosen_panels && room.heated_from.is_some() {
            let winner: Text =
                if room.heater.is_some() { room.at(RoomView::HEATER).into() } else { Text::table(PlacementView::KEY) };
            out.warn(room.at(RoomView::HEATED_FROM), text!("heating.panels-win", room = room.title(), winner = winner));
        }
    }
}

fn check_unheated(room: &Row<RoomView>, out: &mut Output) {
    let has_other_heat = room.other_heat.is_some_and(|power| power > 0.0);
    for (column, is_typed) in
        [(RoomView::HEATED_FROM, room.heated_from.is_some()), (RoomView::OTHER_HEAT, has_other_heat)]
    {
        if is_typed {
            let warning = text!("heating.idle-in-unheated", room = room.title(), winner = room.at(RoomView::HEATED));
            out.warn(room.at(column), warning);
        }
    }
}
