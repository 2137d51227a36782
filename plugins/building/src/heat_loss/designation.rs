//! The standard's name as a designer in the job's country cites it.

use heatsheet_building::Edition;
use heatsheet_plugin::prelude::*;

use super::model::Building;

pub fn of(building: &Building) -> Text {
    match building.project.standard {
        Edition::Of2017 if building.is_in_czechia => text!("heat-loss.designation.czech-2017"),
        Edition::Of2003 if building.is_in_czechia => text!("heat-loss.designation.czech-2003"),
        Edition::Of2017 if building.is_in_britain => text!("heat-loss.designation.british-2017"),
        Edition::Of2003 if building.is_in_britain => text!("heat-loss.designation.british-2003"),
        Edition::Of2017 => text!("heat-loss.designation.european-2017"),
        Edition::Of2003 => text!("heat-loss.designation.european-2003"),
    }
}
