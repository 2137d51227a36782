//! A line of the offer: first counted, then priced.

use std::collections::HashMap;

use heatsheet_plugin::bill::BillGroup;
use heatsheet_plugin::names::fold;
use heatsheet_plugin::prelude::*;

use super::building::{Part, Room};
use super::exact::{Decimal, to_number};
use super::results::{LineResult, OriginResult};
use super::tables::{Extra, LineScope, Price, Pricing};
use super::totals::Conditions;

/// An unrounded part of a line's quantity, and whose it is.
#[derive(Clone)]
pub struct Counted<'a> {
    pub room: Option<&'a Room>,
    pub part: Part,
    pub quantity: Decimal,
}

/// A line before the price list is asked.
pub struct Draft<'a> {
    pub group: String,
    pub item: &'a str,
    pub unit: String,
    /// `None` for a line of the design.
    pub extra: Option<&'a Row<Extra>>,
    pub bill_description: Option<&'a str>,
    pub bill_price: Option<Decimal>,
    /// Whether it is what heats the rooms that it is in.
    pub is_emitter: bool,
    pub counted: Vec<Counted<'a>>,
}

pub struct Line<'a> {
    pub draft: Draft<'a>,
    /// The price list's row for the item itself.
    pub own_price: Option<&'a Row<Price>>,
    /// Its rows for the item's stems, the longest first.
    pub stem_prices: Vec<&'a Row<Price>>,
    pub description: &'a str,
    pub scope: LineScope,
    pub markup: Decimal,
    pub vat_rate: Decimal,
    pub quantity: Decimal,
    /// `None` if the line is excluded or has no price.
    pub money: Option<Money>,
}

pub struct Money {
    pub base_price: Decimal,
    pub unit_price: Decimal,
    pub amount: Decimal,
}

impl<'a> Line<'a> {
    pub fn is_included(&self) -> bool {
        self.scope == LineScope::Included
    }

    pub fn is_unpriced(&self) -> bool {
        self.scope != LineScope::Excluded && self.money.is_none()
    }

    pub fn amount(&self) -> Option<&Decimal> {
        self.money.as_ref().map(|money| &money.amount)
    }

    pub fn price_rows(&self) -> impl Iterator<Item = &'a Row<Price>> {
        self.own_price.into_iter().chain(self.stem_prices.iter().copied())
    }

    /// Where the user would type this line's price.
    pub fn price_cell(&self) -> Place {
        match (self.draft.extra, self.own_price) {
            (Some(extra), _) => extra.at(Pricing::UNIT_PRICE),
            (None, Some(price)) => price.at(Pricing::UNIT_PRICE),
            (None, None) => Place::table(Price::KEY),
        }
    }

    pub fn result(&self, number: usize, conditions: &Conditions) -> LineResult {
        let money = self.money.as_ref();
        let of_option = self.amount().filter(|_| self.scope == LineScope::Optional);
        LineResult {
            number,
            group: self.draft.group.clone(),
            item: self.draft.item.to_owned(),
            description: self.description.to_owned(),
            scope: self.scope,
            quantity: to_number(&self.quantity),
            unit: self.draft.unit.clone(),
            base_price: money.map(|money| to_number(&money.base_price)),
            markup: to_number(&self.markup),
            unit_price: money.map(|money| to_number(&money.unit_price)),
            amount: self.amount().map(to_number),
            vat_rate: to_number(&self.vat_rate),
            option_total: of_option.map(|amount| to_number(&conditions.tax(amount.clone(), &self.vat_rate).gross())),
        }
    }

    /// The host keeps those rows of a library that are named here.
    pub fn origins(&self, number: usize) -> Vec<OriginResult> {
        let item = self.draft.item.to_owned();
        let mut origins = Vec::new();
        if self.draft.extra.is_some() {
            origins.push(OriginResult { number, item: item.clone(), extra: Some(item.clone()), price_row: None });
        }
        for price in self.price_rows() {
            origins.push(OriginResult { number, item: item.clone(), extra: None, price_row: Some(price.item.clone()) });
        }
        origins
    }
}

/// Sorts the lines by group: the translated groups in their order, then the others by first mention.
/// Groups that differ only in case, accents or spaces become one, as it was first spelt.
pub fn arrange(lines: &mut [Line<'_>]) {
    let mut groups: HashMap<String, (usize, String)> = HashMap::new();
    for (position, group) in BillGroup::ALL.iter().enumerate() {
        groups.insert(group.key().to_owned(), (position, group.key().to_owned()));
    }
    for line in lines.iter_mut() {
        let next = groups.len();
        let (_, spelling) = groups.entry(fold(&line.draft.group)).or_insert((next, line.draft.group.clone()));
        line.draft.group.clone_from(spelling);
    }
    lines.sort_by_cached_key(|line| groups[&fold(&line.draft.group)].0);
}
