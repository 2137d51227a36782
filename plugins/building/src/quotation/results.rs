//! The priced results. A sum that would hold a line without a price is blank.

use heatsheet_plugin::bill::{BillGroup, BillUnit};
use heatsheet_plugin::prelude::*;

use super::tables::LineScope;

/// Lines of the offer
/// Without VAT. The base price and the markup are not for the client.
#[derive(Table)]
#[table(key = "offer_line_results", yields)]
pub struct LineResult {
    /// No.
    #[column(key)]
    pub number: usize,
    /// Group
    #[column(words = BillGroup)]
    pub group: String,
    /// Item
    #[column(compared)]
    pub item: String,
    /// Description
    #[column(compared)]
    pub description: String,
    /// Scope
    #[column(compared)]
    pub scope: LineScope,
    /// Quantity
    #[column(decimals = 2, compared)]
    pub quantity: f64,
    /// Unit
    #[column(words = BillUnit)]
    pub unit: String,
    /// Base price
    #[column(unit = "money", decimals = 2)]
    pub base_price: Option<f64>,
    /// Markup
    #[column(unit = "fraction", decimals = 3)]
    pub markup: f64,
    /// Unit price
    #[column(unit = "money", decimals = 2, compared)]
    pub unit_price: Option<f64>,
    /// Amount
    #[column(unit = "money", decimals = 2, compared)]
    pub amount: Option<f64>,
    /// VAT rate
    #[column(unit = "fraction", decimals = 3)]
    pub vat_rate: f64,
    /// Total of the option
    /// After the discount, with VAT.
    #[column(unit = "money", decimals = 2)]
    pub option_total: Option<f64>,
}

/// Amounts by group
/// Of the included lines, before the discount and VAT.
#[derive(Table)]
#[table(key = "offer_group_results", yields)]
pub struct GroupResult {
    /// Group
    #[column(key, words = BillGroup)]
    pub group: String,
    /// Amount
    #[column(unit = "money", decimals = 2)]
    pub amount: Option<f64>,
}

/// Amounts by VAT rate
#[derive(Table)]
#[table(key = "offer_vat_results", yields)]
pub struct VatResult {
    /// VAT rate
    #[column(key, unit = "fraction", decimals = 3)]
    pub vat_rate: f64,
    /// Amount
    #[column(unit = "money", decimals = 2)]
    pub amount: Option<f64>,
    /// Discount
    #[column(unit = "money", decimals = 2)]
    pub discount_amount: Option<f64>,
    /// Net
    #[column(unit = "money", decimals = 2)]
    pub net: Option<f64>,
    /// VAT
    #[column(unit = "money", decimals = 2)]
    pub vat: Option<f64>,
}

/// Amounts by zone
/// They add up exactly to the offer before its rounding, so like flats may differ by a hundredth or two.
#[derive(Table)]
#[table(key = "offer_zone_results", yields)]
pub struct ZoneResult {
    /// Zone
    /// Blank: the common part.
    pub zone: Option<String>,
    /// Net
    #[column(unit = "money", decimals = 2)]
    pub net: Option<f64>,
    /// VAT
    #[column(unit = "money", decimals = 2)]
    pub vat: Option<f64>,
    /// Total
    #[column(unit = "money", decimals = 2)]
    pub total: Option<f64>,
}

/// Totals of the offer
#[derive(Table)]
#[table(key = "offer_summary", single, yields)]
pub struct Summary {
    /// Offer number
    pub offer_number: String,
    /// Amount
    #[column(unit = "money", decimals = 2)]
    pub amount: Option<f64>,
    /// Discount
    #[column(unit = "money", decimals = 2, compared)]
    pub discount_amount: Option<f64>,
    /// Net
    #[column(unit = "money", decimals = 2, compared)]
    pub net: Option<f64>,
    /// VAT
    #[column(unit = "money", decimals = 2, compared)]
    pub vat: Option<f64>,
    /// Rounding
    #[column(unit = "money", decimals = 2)]
    pub rounding: Option<f64>,
    /// Total
    #[column(unit = "money", decimals = 2, compared)]
    pub total: Option<f64>,
    /// Priced so far
    /// The included lines that have a price, before the discount and VAT. It is no total.
    #[column(unit = "money", decimals = 2, detail)]
    pub priced_amount: f64,
    /// Lines without a price
    /// Of the included ones.
    #[column(compared)]
    pub unpriced_lines: usize,
    /// Rooms left out
    /// Heated rooms with a load, for which nothing is offered.
    pub rooms_left_out: usize,
    /// Every included line has a price
    #[column(weight = Essential)]
    pub fully_priced: Check,
}

/// Rows behind the lines
/// The extra and the rows of the price list that apply to each line, the first to be asked on top.
#[derive(Table)]
#[table(key = "offer_origin_results", workbook_only, yields)]
pub struct OriginResult {
    /// No.
    pub number: usize,
    /// Item
    pub item: String,
    /// Extra
    #[column(refers = "offer_extras")]
    pub extra: Option<String>,
    /// Row of the price list
    #[column(refers = "offer_prices")]
    pub price_row: Option<String>,
}
