//! Random offers, worked out again in whole numbers: lines, groups, rates and zones must add up to the hundredth.

use std::collections::BTreeMap;

use fastrand::Rng;
use heatsheet_plugin::rules::examples::Records;
use heatsheet_plugin::{Record, TableData, Value};

use crate::bench;

const OFFERS: u64 = 200;
const GROUPS: [&str; 4] = ["heaters", "electrical", "work", "own"];
/// In thousandths, as are all drawn quantities, prices and fractions.
const RATES: [i128; 4] = [0, 55, 120, 210];
const ONE: i128 = 1000;

struct Item {
    name: String,
    group: &'static str,
    price: Option<i128>,
    markup: i128,
    rate: i128,
    scope: &'static str,
    /// Each with the number of its zone. The highest number stands for the common part.
    quantities: Vec<(usize, i128)>,
}

struct Offer {
    zones: usize,
    discount: i128,
    is_reverse_charge: bool,
    whole_total: bool,
    items: Vec<Item>,
}

/// Halves upwards.
fn divide(dividend: i128, divisor: i128) -> i128 {
    (2 * dividend + divisor) / (2 * divisor)
}

fn record<const N: usize>(cells: [(&str, Value); N]) -> Record {
    cells.into_iter().map(|(key, value)| (key.to_owned(), value)).collect()
}

fn typed(thousandths: i128) -> Value {
    Value::Number(thousandths as f64 / 1000.0)
}

/// A result's cell, which must be the very number that its hundredths are typed as.
#[track_caller]
fn hundredths(table: &TableData, row: usize, column: &str) -> Option<i128> {
    let number = table.get(row, column).as_number()?;
    let whole = (number * 100.0).round();
    assert_eq!(whole / 100.0, number, "{column} has more than two decimals");
    Some(whole as i128)
}

fn column_sum(table: &TableData, column: &str) -> Option<i128> {
    (0..table.rows.len()).map(|row| hundredths(table, row, column)).sum()
}

impl Item {
    fn draw(number: usize, zones: usize, rng: &mut Rng) -> Self {
        // Multiples of five make many exact halves.
        let mut amount = |most: i128| rng.i128(1..=most) * if rng.bool() { 5 } else { 1 };
        let (price, quantities) = (amount(2_000_000), [amount(20_000), amount(200), amount(3000), amount(3000)]);
        Self {
            name: format!("item{number}"),
            group: GROUPS[rng.usize(..GROUPS.len())],
            price: match rng.u8(..40) {
                0 => None,
                1..=3 => Some(0),
                _ => Some(price),
            },
            markup: if rng.bool() { 0 } else { rng.i128(-900..=3000) },
            rate: RATES[rng.usize(..RATES.len())],
            scope: match rng.u8(..8) {
                0 if number > 0 => "optional",
                1 if number > 0 => "excluded",
                _ => "included",
            },
            quantities: quantities[..rng.usize(1..=4)]
                .iter()
                .map(|&quantity| (rng.usize(..=zones), quantity))
                .collect(),
        }
    }

    /// In hundredths.
    fn unit_price(&self) -> Option<i128> {
        let price = self.price.filter(|_| self.scope != "excluded")?;
        Some(divide(price * (ONE + self.markup), ONE * 10))
    }

    fn amount(&self) -> Option<i128> {
        let quantity = divide(self.quantities.iter().map(|(_, quantity)| quantity).sum(), 10);
        Some(divide(quantity * self.unit_price()?, 100))
    }
}

impl Offer {
    fn draw(rng: &mut Rng) -> Self {
        let zones = rng.usize(..8);
        Self {
            zones,
            discount: if rng.bool() { 0 } else { rng.i128(0..=900) },
            is_reverse_charge: rng.u8(..5) == 0,
            whole_total: rng.bool(),
            items: (0..rng.usize(1..12)).map(|number| Item::draw(number, zones, rng)).collect(),
        }
    }

    fn zone_name(&self, zone: usize) -> Value {
        if zone == self.zones { Value::Blank } else { format!("zone{zone}").into() }
    }

    fn input(&self) -> Records {
        let settings = record([
            ("offer_number", "1".into()),
            ("vat_rate", typed(0)),
            ("vat_mode", if self.is_reverse_charge { "reverse_charge" } else { "normal" }.into()),
            ("discount", typed(self.discount)),
            ("whole_total", self.whole_total.into()),
        ]);
        let (mut bill, mut prices) = (Vec::new(), Vec::new());
        for item in &self.items {
            let name = || Value::from(item.name.as_str());
            prices.push(record([
                ("item", name()),
                ("unit_price", item.price.map_or(Value::Blank, typed)),
                ("markup", typed(item.markup)),
                ("vat_rate", typed(item.rate)),
                ("scope", item.scope.into()),
            ]));
            for &(zone, quantity) in &item.quantities {
                let (group, zone) = (item.group.into(), self.zone_name(zone));
                bill.push(record([("item", name()), ("group", group), ("zone", zone), ("quantity", typed(quantity))]));
            }
        }
        let zones = (0..self.zones).map(|zone| record([("id", self.zone_name(zone))])).collect();
        let tables = [
            ("offer_settings", vec![settings]),
            ("offer_prices", prices),
            ("bill_items", bill),
            ("zone_results", zones),
        ];
        tables.into_iter().map(|(key, rows)| (key.to_owned(), rows)).collect()
    }

    fn included(&self) -> impl Iterator<Item = &Item> {
        self.items.iter().filter(|item| item.scope == "included")
    }

    fn net_and_vat(&self, amount: i128, rate: i128) -> (i128, i128) {
        let net = amount - divide(amount * self.discount, ONE);
        (net, if self.is_reverse_charge { 0 } else { divide(net * rate, ONE) })
    }

    fn check_lines(&self, lines: &TableData) {
        assert_eq!(lines.rows.len(), self.items.len());
        for row in 0..lines.rows.len() {
            let item = self.items.iter().find(|item| lines.get(row, "item").to_string() == item.name).unwrap();
            assert_eq!(hundredths(lines, row, "unit_price"), item.unit_price());
            assert_eq!(hundredths(lines, row, "amount"), item.amount());
            let option = item.amount().filter(|_| item.scope == "optional");
            let option = option.map(|amount| self.net_and_vat(amount, item.rate));
            assert_eq!(hundredths(lines, row, "option_total"), option.map(|(net, vat)| net + vat));
        }
    }

    fn check_groups(&self, groups: &TableData) {
        for row in 0..groups.rows.len() {
            let items = self.included().filter(|item| groups.get(row, "group").to_string() == item.group);
            assert_eq!(hundredths(groups, row, "amount"), items.map(Item::amount).sum());
        }
        assert_eq!(column_sum(groups, "amount"), self.included().map(Item::amount).sum());
    }

    /// Returns each zone's net and VAT, as far as the rates have their prices.
    fn check_rates(&self, rates: &TableData) -> BTreeMap<usize, (i128, i128)> {
        let mut zones = BTreeMap::new();
        let used: Vec<i128> = RATES.into_iter().filter(|&rate| self.included().any(|item| item.rate == rate)).collect();
        assert_eq!(
            rates.column("vat_rate").cloned().collect::<Vec<_>>(),
            Vec::from_iter(used.iter().copied().map(typed))
        );
        for (row, &rate) in used.iter().enumerate() {
            let items: Vec<&Item> = self.included().filter(|item| item.rate == rate).collect();
            let amount: Option<i128> = items.iter().map(|item| item.amount()).sum();
            let taxed = amount.map(|amount| self.net_and_vat(amount, rate));
            assert_eq!(hundredths(rates, row, "amount"), amount);
            assert_eq!(hundredths(rates, row, "net"), taxed.map(|(net, _)| net));
            assert_eq!(hundredths(rates, row, "vat"), taxed.map(|(_, vat)| vat));
            let (net, vat) = taxed.unwrap_or_default();
            for &(zone, _) in items.iter().flat_map(|item| &item.quantities) {
                zones.entry(zone).or_insert((0, 0));
            }
            for (&zone, sums) in &mut zones {
                sums.0 += share(net, zone + 1, &items) - share(net, zone, &items);
                sums.1 += share(vat, zone + 1, &items) - share(vat, zone, &items);
            }
        }
        zones
    }
}

/// What the first so many zones get of an amount.
fn share(amount: i128, zones: usize, items: &[&Item]) -> i128 {
    let (mut part, mut all) = (0, 0);
    for item in items {
        for &(zone, quantity) in &item.quantities {
            let weight = quantity * item.unit_price().unwrap_or(0);
            all += weight;
            part += if zone < zones { weight } else { 0 };
        }
    }
    if all == 0 { 0 } else { divide(amount * part, all) }
}

#[test]
fn lines_groups_rates_and_zones_add_up_exactly() {
    let bench = bench();
    let mut fully_priced = 0;
    for seed in 0..OFFERS {
        println!("seed {seed}");
        let offer = Offer::draw(&mut Rng::with_seed(seed));
        let outcome = bench.run_records(&["quotation"], &offer.input());
        let (rates, zones) = (outcome.table("offer_vat_results"), outcome.table("offer_zone_results"));
        let summary = |column| hundredths(outcome.table("offer_summary"), 0, column);
        offer.check_lines(outcome.table("offer_line_results"));
        offer.check_groups(outcome.table("offer_group_results"));
        let expected_zones = offer.check_rates(rates);
        for column in ["amount", "discount_amount", "net", "vat"] {
            assert_eq!(summary(column), column_sum(rates, column), "{column}");
        }
        assert_eq!(summary("priced_amount"), Some(offer.included().filter_map(Item::amount).sum()));
        assert_eq!((column_sum(zones, "net"), column_sum(zones, "vat")), (summary("net"), summary("vat")));

        let gross = summary("net").zip(summary("vat")).map(|(net, vat)| net + vat);
        let total = gross.map(|gross| if offer.whole_total { divide(gross, 100) * 100 } else { gross });
        assert_eq!((summary("total"), column_sum(zones, "total")), (total, gross));
        assert_eq!(summary("rounding"), total.zip(gross).map(|(total, gross)| total - gross));
        assert_eq!(zones.rows.len(), expected_zones.len());
        for (row, (zone, sums)) in expected_zones.into_iter().enumerate() {
            assert_eq!(zones.get(row, "zone"), &offer.zone_name(zone));
            assert_eq!(hundredths(zones, row, "net").zip(hundredths(zones, row, "vat")), total.map(|_| sums));
        }
        if total.is_some() {
            fully_priced += 1;
            assert_eq!(summary("amount"), summary("net").zip(summary("discount_amount")).map(|(net, off)| net + off));
        }
    }
    assert!((OFFERS * 3 / 4..OFFERS).contains(&fully_priced), "most offers have a total, and some have none");
}
