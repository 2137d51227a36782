//! Finds a line's price, markup, VAT rate and scope, each in the first row that has it.

use std::collections::HashMap;

use heatsheet_plugin::prelude::*;

use super::bill::Bill;
use super::exact::{self, Decimal, Zero, hundredths};
use super::items::{Names, with_stems};
use super::line::{Draft, Line, Money};
use super::tables::{LineScope, Price, Pricing};
use super::totals::{Conditions, too_large};

pub struct PriceList<'a> {
    rows: HashMap<&'a str, &'a Row<Price>>,
    items: Names<'a>,
    of_design: Names<'a>,
}

impl<'a> PriceList<'a> {
    pub fn new(prices: &'a [Row<Price>], bill: &'a Bill<'_>) -> Self {
        Self {
            rows: prices.iter().map(|price| (price.item.as_str(), price)).collect(),
            items: Names::new(prices.iter().map(|price| price.item.as_str())),
            of_design: bill.items_and_stems(),
        }
    }

    pub fn price(&self, draft: Draft<'a>, conditions: &Conditions) -> Result<Line<'a>, Problem> {
        let own_price = self.row_for(draft.item, &draft)?;
        let mut stem_prices = Vec::new();
        for stem in with_stems(draft.item).skip(1) {
            stem_prices.extend(self.row_for(stem, &draft)?);
        }
        let of_extra = draft.extra.map(|extra| &extra.pricing);
        let own: Vec<&Pricing> = of_extra.into_iter().chain(own_price.map(|price| &price.pricing)).collect();
        let of_stems: Vec<&Pricing> = stem_prices.iter().map(|price| &price.pricing).collect();
        let all = [own.as_slice(), of_stems.as_slice()].concat();

        let description = own.iter().find_map(|row| row.description.as_deref());
        let scope = all.iter().find_map(|row| row.scope).unwrap_or(LineScope::Included);
        let markup = match first_typed(&all, |row| row.markup) {
            Some(markup) => markup,
            None if draft.extra.is_some() => Decimal::zero(),
            None => conditions.markup.clone(),
        };
        let base_price = first_typed(&own, |row| row.unit_price)
            .or_else(|| draft.bill_price.clone())
            .or_else(|| first_typed(&of_stems, |row| row.unit_price))
            .filter(|_| scope != LineScope::Excluded);
        let quantity = hundredths(&draft.counted.iter().map(|counted| &counted.quantity).sum());
        let line = Line {
            own_price,
            description: description.or(draft.bill_description).unwrap_or(draft.item),
            scope,
            vat_rate: conditions.rate(first_typed(&all, |row| row.vat_rate)),
            money: base_price.map(|base_price| money(base_price, &markup, &quantity)),
            stem_prices,
            markup,
            quantity,
            draft,
        };
        check_size(&line)?;
        Ok(line)
    }

    /// The row that names an item or a stem of this line.
    fn row_for(&self, name: &str, line: &Draft<'_>) -> Result<Option<&'a Row<Price>>, Problem> {
        let mut rows: Vec<&Row<Price>> = self.items.matching(name).iter().map(|item| self.rows[item]).collect();
        if line.extra.is_none() {
            // Two heaters may differ only in case, and the price of one must not pass for the other's.
            rows.retain(|row| self.of_design.matching(&row.item).contains(&name));
            for row in &rows {
                if let meanings @ [_, _, ..] = self.of_design.matching(&row.item) {
                    return Err(row.error(Price::ITEM, ambiguous(&row.item, meanings)));
                }
            }
        }
        match rows[..] {
            [] => Ok(None),
            [row] => Ok(Some(row)),
            [first, second, ..] => {
                let text = text!("quotation.two-prices", item = name, first = first.at(Price::ITEM));
                Err(second.error(Price::ITEM, text))
            }
        }
    }
}

pub fn ambiguous(typed: &str, meanings: &[&str]) -> Text {
    text!("quotation.ambiguous", typed = typed, items = Text::list(meanings.iter().copied()))
}

fn first_typed(rows: &[&Pricing], cell: fn(&Pricing) -> Option<f64>) -> Option<Decimal> {
    rows.iter().find_map(|row| cell(row)).map(exact::of)
}

fn money(base_price: Decimal, markup: &Decimal, quantity: &Decimal) -> Money {
    let unit_price = hundredths(&(&base_price + &base_price * markup));
    Money { amount: hundredths(&(quantity * &unit_price)), base_price, unit_price }
}

fn check_size(line: &Line<'_>) -> Result<(), Problem> {
    let of_money = line.money.iter().flat_map(|money| [&money.base_price, &money.unit_price, &money.amount]);
    if !of_money.chain([&line.quantity]).any(exact::is_too_large) {
        return Ok(());
    }
    let place = match line.draft.extra {
        Some(extra) => extra.place(),
        None => line.price_rows().next().map_or_else(|| line.price_cell(), Row::place),
    };
    Err(Problem::at(place, too_large(text!("quotation.line-of", item = line.draft.item))))
}
