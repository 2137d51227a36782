use heatsheet_building::{RoomNames, RoomUse};
use heatsheet_plugin::prelude::*;

use super::characteristic::{Rating, USUAL_EXPONENT};

/// Project
#[derive(Table)]
#[table(key = "project", single)]
pub struct Design {
    /// Flow temperature
    /// Of the water to the radiators on the design day. Heat pump 35 to 55, condensing boiler 55, older boiler 75.
    #[column(unit = "degC", default = 55, min = 25, max = 110)]
    pub flow_temp: f64,
    /// Return temperature
    /// Blank: 10 K below the flow.
    #[column(unit = "degC", min = 10, below = 110)]
    pub return_temp: Option<f64>,
    /// Spread for the lowest flow temperature
    /// Flow less return when the lowest flow temperature is sought; about 5 for a heat pump. Blank: as designed.
    #[column(unit = "K", above = 0, usual_max = 50)]
    pub min_flow_spread: Option<f64>,
    /// Radiator margin
    /// Added to every room's load.
    #[column(unit = "fraction", default = 0, min = 0, max = 1, folded)]
    pub radiator_margin: f64,
    /// Radiator family
    /// Choose only from this family of the radiator types. Blank: any.
    #[column(folded)]
    pub radiator_family: Option<String>,
    /// Longest radiator
    /// Choose nothing longer. Blank: half of each room's longer side.
    #[column(unit = "m", above = 0, usual_max = 20, folded)]
    pub max_radiator_length: Option<f64>,
    /// Highest radiator
    /// Choose nothing higher, and no type whose height is blank. Blank: any height.
    #[column(unit = "m", min = 0.1, max = 5, folded, yields)]
    pub max_radiator_height: Option<f64>,
}

/// Rooms
#[derive(Table)]
#[table(key = "rooms")]
pub struct RoomRow {
    #[column(view)]
    pub id: String,
    #[column(view)]
    name: Option<String>,
    #[column(view)]
    pub r#use: Option<RoomUse>,
    #[column(view, unit = "m")]
    pub length: Option<f64>,
    #[column(view, unit = "m")]
    pub width: Option<f64>,
    /// Radiator family
    /// Choose only from this family of the radiator types. Blank: the project's.
    #[column(folded)]
    pub radiator_family: Option<String>,
    /// Longest radiator
    /// Choose nothing longer. Blank: the project's, else half of the room's longer side.
    #[column(unit = "m", above = 0, usual_max = 20, folded)]
    pub max_radiator_length: Option<f64>,
    /// Highest radiator
    /// Choose nothing higher, as under a low sill, and no type whose height is blank. Blank: the project's.
    #[column(unit = "m", min = 0.1, max = 5, folded, yields)]
    pub max_radiator_height: Option<f64>,
}

impl RoomRow {
    pub fn title(&self) -> String {
        RoomNames::title(&self.id, self.name.as_deref())
    }
}

/// Radiator types
/// Optional: the catalogue from which radiators are named or chosen. With no radiators listed, a type is suggested for each room.
#[derive(Table)]
#[table(key = "radiator_types", library, catalogue)]
pub struct RadiatorType {
    /// Id
    #[column(key, reserved = "auto, automaticky")]
    pub id: String,
    /// Name
    /// For the report.
    pub name: Option<String>,
    /// Family
    /// Any label, such as 22-600. The family towel_rail is chosen only for bathrooms and toilets.
    pub family: Option<String>,
    /// Length
    /// Of one radiator. Leave it blank for a section.
    #[column(unit = "m", min = 0.1, max = 10)]
    pub length: Option<f64>,
    /// Overall height
    /// Such as 0.6. Where the highest radiator is typed, a type without a height is not chosen.
    #[column(unit = "m", min = 0.05, max = 5, yields)]
    pub overall_height: Option<f64>,
    /// Rated output
    /// Of one radiator or one section, from the maker's table.
    #[column(unit = "W", above = 0, usual_min = 10)]
    pub rated_output: f64,
    /// Rated at
    /// Flow, return and room temperature of the rated output; or ΔT, by which the mean water is warmer than the room.
    #[column(default = Rating::En442)]
    pub rating: Rating,
    /// Exponent
    /// The maker's n.
    #[column(default = USUAL_EXPONENT, min = 1, max = 1.6)]
    pub exponent: f64,
    /// Price
    /// If all types that suit a room have one, the cheapest is chosen; else the smallest.
    #[column(unit = "money", min = 0)]
    pub price: Option<f64>,
    /// No longer sold
    /// Yes for an old type that only describes present radiators. It is never chosen.
    #[column(yields)]
    pub no_longer_sold: Option<bool>,
}

impl RadiatorType {
    pub fn is_sold(&self) -> bool {
        self.no_longer_sold != Some(true)
    }
}

/// What is to become of a radiator that is there already.
#[derive(Choice, Clone, Copy, PartialEq)]
pub enum RadiatorStatus {
    /// keep
    Keep,
    /// replace
    Replace,
    /// keep if enough
    KeepIfEnough,
}

/// What a radiator may name in place of a type.
#[derive(Choice, Clone, Copy)]
pub enum TypeWord {
    /// auto
    Auto,
}

/// Radiators
/// One row for each radiator, or for several alike in one room. A cell typed here overrides the type's.
#[derive(Table, Clone)]
#[table(key = "radiators")]
pub struct RadiatorRow {
    /// Room
    #[column(parent = "rooms")]
    pub room: String,
    /// Type
    /// One of the radiator types, or “auto” to have one chosen. Blank: type the rated output.
    #[column(refers = "radiator_types", words = TypeWord, overridden_by = "rated_output")]
    pub r#type: Option<String>,
    /// Count
    /// Radiators, or sections of one. Blank: 1, or as few as will do for “auto”.
    #[column(min = 1)]
    pub count: Option<u32>,
    /// Rated output
    /// Of one radiator or one section. Blank: the type's.
    #[column(unit = "W", above = 0, usual_min = 10)]
    pub rated_output: Option<f64>,
    /// Rated at
    /// Blank: the type's, else 75/65/20 °C.
    pub rating: Option<Rating>,
    /// Exponent
    /// Blank: the type's, else 1.3.
    #[column(min = 1, max = 1.6, folded)]
    pub exponent: Option<f64>,
    /// Output factor
    /// For a cover, a niche or the way it is connected: about 0.95 under a sill, 0.8 behind a grille.
    #[column(default = 1, min = 0.3, max = 1.5, folded)]
    pub output_factor: f64,
    /// Keep or replace
    /// For a radiator that is there already, which the row then describes. “Keep if enough” replaces as few as will do. Blank: it is new, and is bought.
    #[column(yields)]
    pub keep_or_replace: Option<RadiatorStatus>,
    /// Type if replaced
    /// The type that takes its place if it is replaced. Blank: one is chosen within the room's limits.
    #[column(refers = "radiator_types", words = TypeWord, yields)]
    pub type_if_replaced: Option<String>,
    /// Count of replacements
    /// Radiators, or sections of one. Blank: one for one if that will do.
    #[column(min = 1, folded, yields)]
    pub replacement_count: Option<u32>,
}

impl RadiatorRow {
    pub fn is_auto(&self) -> bool {
        self.r#type.as_deref() == Some(TypeWord::Auto.key())
    }
}
