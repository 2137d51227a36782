//! From the lines to the total: the discount and the VAT are each rounded once for a rate.

use std::collections::BTreeMap;

use heatsheet_plugin::prelude::*;
use indexmap::IndexSet;

use super::exact::{self, Decimal, Zero, hundredths, to_number};
use super::line::Line;
use super::results::{GroupResult, Summary, VatResult};
use super::tables::{Extra, Price, Settings, VatMode};

/// The host cuts a longer list short.
const ITEMS_IN_A_LIST: usize = 20;

/// What the settings say of money.
pub struct Conditions {
    pub markup: Decimal,
    vat_mode: VatMode,
    vat_rate: Decimal,
    discount: Decimal,
}

/// An amount, and what follows from it.
#[derive(Default)]
pub struct Taxed {
    amount: Decimal,
    discount: Decimal,
    pub net: Decimal,
    pub vat: Decimal,
}

pub struct Totals {
    /// By rate, rising; `None` if a line at that rate has no price.
    pub rates: BTreeMap<Decimal, Option<Taxed>>,
    priced_amount: Decimal,
}

impl Conditions {
    pub fn of(settings: &Row<Settings>) -> Result<Self, Problem> {
        match settings.vat_rate {
            Some(rate) => Ok(Self::with_rate(settings, rate)),
            None if settings.vat_mode == VatMode::NotRegistered => Ok(Self::with_rate(settings, 0.0)),
            None => Err(settings.error(Settings::VAT_RATE, text!("quotation.no-vat-rate"))),
        }
    }

    pub fn with_rate(settings: &Settings, vat_rate: f64) -> Self {
        Self {
            markup: exact::of(settings.markup),
            vat_mode: settings.vat_mode,
            vat_rate: exact::of(vat_rate),
            discount: exact::of(settings.discount),
        }
    }

    /// The rate of a line, which may have one of its own.
    pub fn rate(&self, own: Option<Decimal>) -> Decimal {
        match self.vat_mode {
            VatMode::Normal | VatMode::ReverseCharge => own.unwrap_or_else(|| self.vat_rate.clone()),
            VatMode::NotRegistered => Decimal::zero(),
        }
    }

    pub fn tax(&self, amount: Decimal, rate: &Decimal) -> Taxed {
        let discount = hundredths(&(&amount * &self.discount));
        let net = &amount - &discount;
        let vat = if self.vat_mode == VatMode::Normal { hundredths(&(&net * rate)) } else { Decimal::zero() };
        Taxed { amount, discount, net, vat }
    }
}

impl Taxed {
    pub fn gross(&self) -> Decimal {
        &self.net + &self.vat
    }
}

impl Totals {
    pub fn of(lines: &[Line<'_>], conditions: &Conditions) -> Result<Self, Problem> {
        let mut amounts: BTreeMap<&Decimal, Vec<Option<&Decimal>>> = BTreeMap::new();
        for line in included(lines) {
            amounts.entry(&line.vat_rate).or_default().push(line.amount());
        }
        if amounts.is_empty() {
            let text = text!("quotation.nothing-included", extras = Text::table(Extra::KEY));
            return Err(Problem::at(Place::table(Settings::KEY).row(0).column(Settings::OFFER_NUMBER.key()), text));
        }
        let priced_amount: Decimal = included(lines).filter_map(Line::amount).sum();
        if exact::is_too_large(&priced_amount) {
            return Err(Problem::at(Place::table(Price::KEY), too_large(text!("quotation.sum-of-lines"))));
        }
        let mut rates = BTreeMap::new();
        for (rate, amounts) in amounts {
            rates.insert(rate.clone(), exact::sum(amounts).map(|amount| conditions.tax(amount, rate)));
        }
        Ok(Self { rates, priced_amount })
    }

    pub fn is_fully_priced(&self) -> bool {
        self.rates.values().all(Option::is_some)
    }

    pub fn by_rate(&self) -> Vec<VatResult> {
        let mut results = Vec::new();
        for (rate, taxed) in &self.rates {
            let taxed = taxed.as_ref();
            results.push(VatResult {
                vat_rate: to_number(rate),
                amount: taxed.map(|taxed| to_number(&taxed.amount)),
                discount_amount: taxed.map(|taxed| to_number(&taxed.discount)),
                net: taxed.map(|taxed| to_number(&taxed.net)),
                vat: taxed.map(|taxed| to_number(&taxed.vat)),
            });
        }
        results
    }

    pub fn summary(&self, settings: &Settings, lines: &[Line<'_>], rooms_left_out: usize) -> Summary {
        let all = self.of_all_rates();
        let all = all.as_ref();
        let total = all.map(|all| if settings.whole_total { exact::whole(&all.gross()) } else { all.gross() });
        let unpriced: Vec<&Line<'_>> = included(lines).filter(|line| line.is_unpriced()).collect();
        Summary {
            offer_number: settings.offer_number.clone(),
            amount: all.map(|all| to_number(&all.amount)),
            discount_amount: all.map(|all| to_number(&all.discount)),
            net: all.map(|all| to_number(&all.net)),
            vat: all.map(|all| to_number(&all.vat)),
            rounding: all.zip(total.as_ref()).map(|(all, total)| to_number(&(total - all.gross()))),
            total: total.as_ref().map(to_number),
            priced_amount: to_number(&self.priced_amount),
            unpriced_lines: unpriced.len(),
            rooms_left_out,
            fully_priced: Check::that(unpriced.is_empty()).or_cure(|| cure(&unpriced)),
        }
    }

    fn of_all_rates(&self) -> Option<Taxed> {
        let mut all = Taxed::default();
        for taxed in self.rates.values() {
            let taxed = taxed.as_ref()?;
            all.amount += &taxed.amount;
            all.discount += &taxed.discount;
            all.net += &taxed.net;
            all.vat += &taxed.vat;
        }
        Some(all)
    }
}

/// The lines must be in the order of their groups.
pub fn by_group(lines: &[Line<'_>]) -> Vec<GroupResult> {
    let included: Vec<&Line<'_>> = included(lines).collect();
    let mut groups = Vec::new();
    for lines in included.chunk_by(|a, b| a.draft.group == b.draft.group) {
        let amount = exact::sum(lines.iter().map(|line| line.amount()));
        groups.push(GroupResult { group: lines[0].draft.group.clone(), amount: amount.as_ref().map(to_number) });
    }
    groups
}

pub fn too_large(what: Text) -> Text {
    text!("quotation.too-large", what = what, limit = Text::rounded(exact::TOO_LARGE as f64, "", 0))
}

fn included<'l, 'a>(lines: &'l [Line<'a>]) -> impl Iterator<Item = &'l Line<'a>> {
    lines.iter().filter(|line| line.is_included())
}

fn cure(unpriced: &[&Line<'_>]) -> Text {
    let items: IndexSet<&str> = unpriced.iter().map(|line| line.draft.item).collect();
    let items = Vec::from_iter(items);
    let lists = items.chunks(ITEMS_IN_A_LIST).map(|items| Text::list(items.iter().copied()));
    text!("quotation.type-prices", items = Text::list(lists), prices = Text::table(Price::KEY))
}
