//! `bill_items`, the one table of things to be bought. Any method adds rows, and the offer prices them.
//!
//! ```
//! use heatsheet_plugin::bill::{self, BillGroup, BillItem};
//! use heatsheet_plugin::prelude::*;
//!
//! // In spec(): .result::<BillItem>()
//! fn add_fan_coils(room: &str, model: &str, count: f64, price: Option<f64>, out: &mut Output) {
//!     let row = BillItem::new(BillGroup::Heaters, bill::item(["fan_coil", model]), count);
//!     row.in_room(room).priced(price).add(out, text!("fan-coils.description", model = model));
//! }
//! ```

use crate::{Choice, Output, Table, Text};

/// Stands between the parts of an item.
pub const SEPARATOR: char = ':';

/// The groups that are translated, in the order of an offer.
#[derive(Choice, Clone, Copy, Debug, PartialEq, Eq)]
pub enum BillGroup {
    /// Heaters
    Heaters,
    /// Radiators
    Radiators,
    /// Heated floors
    Floors,
    /// Pipework
    Pipework,
    /// Heat source
    Source,
    /// Hot water
    HotWater,
    /// Controls and electrical parts
    Electrical,
    /// Work
    Work,
    /// Other
    Other,
}

/// The units of a quantity that are translated.
#[derive(Choice, Clone, Copy, Debug, PartialEq, Eq)]
pub enum BillUnit {
    /// piece
    Piece,
    /// m
    #[choice(key = "m")]
    Metre,
    /// m²
    #[choice(key = "m2")]
    SquareMetre,
    /// l
    #[choice(key = "l")]
    Litre,
    /// kW
    #[choice(key = "kW")]
    Kilowatt,
    /// h
    #[choice(key = "h")]
    Hour,
    /// km
    #[choice(key = "km")]
    Kilometre,
    /// set
    Set,
}

/// Things to be bought
/// What the design needs, as each method lists it for the offer.
#[derive(Table, Clone, Debug, PartialEq)]
#[table(key = "bill_items", collected, yields)]
pub struct BillItem {
    /// Method
    #[column(added_by)]
    pub method: Option<String>,
    /// Room
    pub room: Option<String>,
    /// Zone
    /// Only without a room. A row with neither is common to the building.
    pub zone: Option<String>,
    /// Group
    #[column(words = BillGroup, default = BillGroup::Other)]
    pub group: String,
    /// Item
    /// What a price list calls it, in every language.
    pub item: String,
    /// Description
    /// For the client. Blank: the item.
    pub description: Option<String>,
    /// Quantity
    /// Without waste.
    #[column(above = 0)]
    pub quantity: f64,
    /// Unit
    #[column(words = BillUnit, default = BillUnit::Piece)]
    pub unit: String,
    /// Unit price
    /// From the method's own catalogue, without VAT. Blank is unknown, never 0.
    #[column(unit = "money", decimals = 2, min = 0)]
    pub unit_price: Option<f64>,
}

impl BillItem {
    /// So many pieces, common to the building and without a price. Any other text in `group` is a group of its own.
    pub fn new(group: BillGroup, item: impl Into<String>, quantity: f64) -> Self {
        Self {
            method: None,
            room: None,
            zone: None,
            group: group.key().to_owned(),
            item: item.into(),
            description: None,
            quantity,
            unit: BillUnit::Piece.key().to_owned(),
            unit_price: None,
        }
    }

    /// Counts it for the room with this id, and so for that room's zone.
    #[must_use]
    pub fn in_room(self, room: &str) -> Self {
        Self { room: Some(room.to_owned()), ..self }
    }

    /// Counts it for a zone as a whole.
    #[must_use]
    pub fn in_zone(self, zone: &str) -> Self {
        Self { zone: Some(zone.to_owned()), ..self }
    }

    /// For a quantity that is not counted in pieces.
    #[must_use]
    pub fn measured_in(self, unit: BillUnit) -> Self {
        Self { unit: unit.key().to_owned(), ..self }
    }

    /// The price of one unit, if the method's catalogue has it.
    #[must_use]
    pub fn priced(self, unit_price: Option<f64>) -> Self {
        Self { unit_price, ..self }
    }

    /// Adds the row, unless its quantity is 0. The client reads `description` in the job's language.
    pub fn add(self, out: &mut Output, description: impl Into<Text>) {
        if self.quantity != 0.0 {
            out.row(&self);
            out.word(Self::DESCRIPTION, description.into());
        }
    }
}

/// Joins an item's parts, from the general to the particular, as in `breaker:1:16`. A blank part is left out.
pub fn item<Part: AsRef<str>>(parts: impl IntoIterator<Item = Part>) -> String {
    let mut item = String::new();
    for part in parts {
        let part = part.as_ref().trim();
        if !item.is_empty() && !part.is_empty() {
            item.push(SEPARATOR);
        }
        item.push_str(part);
    }
    item
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_blank_part_is_left_out_with_its_colon() {
        assert_eq!(item(["breaker", "1", "16"]), "breaker:1:16");
        assert_eq!(item(["pipe", " ", "15"]), "pipe:15");
        assert_eq!(item(["radiator_valve", ""]), "radiator_valve");
    }

    #[test]
    fn nothing_is_listed_with_a_quantity_of_zero() {
        let mut out = Output::default();
        BillItem::new(BillGroup::Electrical, "contactor", 0.0).add(&mut out, "Contactor");
        BillItem::new(BillGroup::Electrical, "thermostat", 1.0).add(&mut out, "Thermostat");
        let mut reply = out.into_reply();
        reply.word_cells(Text::to_string);
        let bill = &reply.tables[BillItem::KEY];
        assert_eq!((bill.rows.len(), bill.get(0, "description").as_text()), (1, Some("Thermostat")));
    }
}
