//! The standard's name as a designer in the job's country cites it.

use heatsheet_building::Edition;

use super::model::Building;
use super::results::Designation;

pub fn of(building: &Building) -> Designation {
    match building.project.standard {
        Edition::Of2017 if building.is_in_czechia => Designation::Czech2017,
        Edition::Of2003 if building.is_in_czechia => Designation::Czech2003,
        Edition::Of2017 if building.is_in_britain => Designation::British2017,
        Edition::Of2003 if building.is_in_britain => Designation::British2003,
        Edition::Of2017 => Designation::European2017,
        Edition::Of2003 => Designation::European2003,
    }
}
