//! Rows for the price list, so that nobody has to type out the items that lack a price.

use heatsheet_plugin::prelude::*;
use indexmap::IndexSet;

use super::line::Line;

/// Prices to fill in
/// Copy these rows to Offer prices, and type each price. Lines of the offer says what each item is, and its unit.
#[derive(Table)]
#[table(key = "offer_price_proposals", proposes = "offer_prices", workbook_only, rare, yields)]
pub struct MissingPrice {
    /// Item
    item: String,
    /// Description
    description: Option<String>,
    /// Unit price
    #[column(unit = "money", decimals = 2)]
    unit_price: Option<f64>,
}

/// The description stays blank, since a typed one would not follow the design.
pub fn write(lines: &[Line<'_>], out: &mut Output) {
    let unlisted = lines.iter().filter(|line| line.draft.extra.is_none() && line.own_price.is_none());
    let items: IndexSet<&str> = unlisted.filter(|line| line.is_unpriced()).map(|line| line.draft.item).collect();
    for item in items {
        out.row(&MissingPrice { item: item.to_owned(), description: None, unit_price: None });
    }
}
