//! Why a cell has no effect, in words that name the cell which wins.

use heatsheet_building::Project;
use heatsheet_plugin::prelude::*;

use crate::heat_loss::model::Building;

fn label(cell: &Place) -> Text {
    Text::column(&cell.table, cell.column.as_deref().unwrap_or_default())
}

pub fn of_other_edition(building: &Building, idle: Place, out: &mut Output) {
    let warning = text!("heat-loss.other-edition", column = label(&idle), edition = building.project.standard);
    out.warn(idle, warning);
}

/// For a cell on leaks or wind.
pub fn beside_actual_air(building: &Building, idle: Place, out: &mut Output) {
    let project = building.project;
    let decides = if project.air_changes_are.is_some() { Project::AIR_CHANGES_ARE } else { Project::ROOM_DEFAULTS };
    let warning =
        text!("heat-loss.air-is-actual", column = label(&idle), winner = decides.label(), cell = project.at(decides));
    out.warn(idle, warning);
}

pub fn not_british(idle: Place, out: &mut Output) {
    let warning = text!("heat-loss.not-british", column = label(&idle));
    out.warn(idle, warning);
}

pub fn in_unheated_room(idle: Place, out: &mut Output) {
    let warning = text!("heat-loss.only-if-heated", column = label(&idle));
    out.warn(idle, warning);
}

pub fn not_needed(idle: Place, reason: Text, out: &mut Output) {
    let note = text!("heat-loss.not-needed", column = label(&idle), reason = reason);
    out.note(idle, note);
}
