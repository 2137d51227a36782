//! The sheets of an offer.

use heatsheet_plugin::bill::{BillGroup, BillUnit};
use heatsheet_plugin::prelude::*;

#[derive(Choice, Clone, Copy, Debug, PartialEq)]
pub enum VatMode {
    /// normal
    Normal,
    /// reverse charge
    ReverseCharge,
    /// not registered
    NotRegistered,
}

#[derive(Choice, Clone, Copy, Debug, PartialEq)]
pub enum LineScope {
    /// included
    Included,
    /// optional
    Optional,
    /// excluded
    Excluded,
}

#[derive(Choice, Clone, Copy, Debug, PartialEq)]
pub enum CountedPer {
    /// lump
    Lump,
    /// piece
    Piece,
    /// room
    Room,
    /// m²
    #[choice(key = "m2")]
    SquareMetre,
    /// kW
    #[choice(key = "kw")]
    Kilowatt,
    /// zone
    Zone,
}

/// Offer settings
/// Fill in the number and the VAT rate to get an offer for the client, as a PDF of its own.
#[derive(Table)]
#[table(key = "offer_settings", single, yields)]
pub struct Settings {
    /// Offer number
    /// Printed on every page of the offer.
    pub offer_number: String,
    /// Valid for
    /// From the project's date.
    #[column(unit = "day", default = 30, min = 1, max = 730)]
    pub valid_days: u32,
    /// VAT mode
    /// Reverse charge: the customer accounts for the VAT of the whole offer. Not registered: the firm charges none.
    #[column(default = VatMode::Normal)]
    pub vat_mode: VatMode,
    /// VAT rate
    /// Needed unless the firm is not registered. Czechia 0.21, or 0.12 for work on housing; UK 0.2, or 0 for listed energy-saving installations. Ask your accountant.
    #[column(unit = "fraction", min = 0, max = 0.5)]
    pub vat_rate: Option<f64>,
    /// Markup
    /// On the design's items, not on extras: 0.15 or 15 %. The offer never shows it.
    #[column(unit = "fraction", default = 0, min = -0.9, max = 3)]
    pub markup: f64,
    /// Discount
    /// On the whole offer, and shown to the client: 0.03 or 3 %.
    #[column(unit = "fraction", default = 0, min = 0, max = 0.9)]
    pub discount: f64,
    /// Whole total
    /// Round the total to whole crowns or pounds.
    #[column(default = false)]
    pub whole_total: bool,
}

/// What a price and an extra both may say of a line. Each blank cell leaves the word to the next row that applies.
#[derive(Table)]
#[table(key = "offer_prices")]
pub struct Pricing {
    /// Description
    /// What the client reads. Blank: that of the item's own price or of the design, else the item.
    pub description: Option<String>,
    /// Unit price
    /// Without VAT and before the markup; 0 is free of charge. Blank: the item's own price, the catalogue's, then that of the item's first parts.
    #[column(unit = "money", min = 0)]
    pub unit_price: Option<f64>,
    /// Markup
    /// Blank: as for the item's first parts; else the settings' markup, but none on an extra.
    #[column(unit = "fraction", min = -0.9, max = 3)]
    pub markup: Option<f64>,
    /// VAT rate
    /// Blank: as for the item's first parts, else the settings' rate.
    #[column(unit = "fraction", min = 0, max = 0.5)]
    pub vat_rate: Option<f64>,
    /// Scope
    /// Optional: priced beside the total. Excluded: there already, or by others. Blank: as for the item's first parts, else included.
    pub scope: Option<LineScope>,
}

/// Offer prices
/// The price list, without VAT. It may stand in the firm's library; a row here replaces the library's row for that item.
#[derive(Table)]
#[table(key = "offer_prices", catalogue, yields)]
pub struct Price {
    /// Item
    /// An item, such as breaker:1:16, heater:P600 or pipe:copper:15; or its first parts, such as breaker, for all that begin so. A run names the items that lack a price.
    #[column(key)]
    pub item: String,
    #[column(flatten)]
    pub pricing: Pricing,
}

/// Offer extras
/// The firm's own lines, such as fitting, cable and travel, without VAT. Those in the firm's library join every offer.
#[derive(Table)]
#[table(key = "offer_extras", catalogue, yields)]
pub struct Extra {
    /// Item
    /// A name of your choice, such as fitting:heater. The price list may hold its price.
    #[column(key)]
    pub item: String,
    #[column(flatten)]
    pub pricing: Pricing,
    /// Per
    /// What is counted: once (lump), the design's pieces, its rooms, their floor area, their design load or their zones.
    #[column(default = CountedPer::Lump)]
    pub per: CountedPer,
    /// Applies to
    /// A group, an item or its first parts, such as heater. Needed for “piece”, and not for “lump”. Blank: all heated rooms.
    #[column(words = BillGroup)]
    pub applies_to: Option<String>,
    /// Zone
    /// Count only this zone, such as one flat. A lump belongs to it.
    pub zone: Option<String>,
    /// Quantity
    /// For each one counted: 0.75 h a panel, or a lump of 120 km.
    #[column(default = 1, above = 0)]
    pub quantity: f64,
    /// Unit
    /// Any text will do. Blank: set for a lump, m² or kW where those are counted, else piece.
    #[column(words = BillUnit)]
    pub unit: Option<String>,
    /// Group
    /// The heading under which the line stands. Any other text is a group of its own.
    #[column(words = BillGroup, default = BillGroup::Work)]
    pub group: String,
}

/// Offer terms
/// Paragraphs on payment, delivery, warranty and the firm's registration numbers. Those in the firm's library come first.
#[derive(Table)]
#[table(key = "offer_terms", catalogue, yields)]
pub struct Term {
    /// Id
    /// A short name, such as payment. A row here replaces the library's row of that name.
    #[column(key)]
    pub id: String,
    /// Text
    /// Printed as typed.
    pub text: String,
}
