//! Warnings and notes on an offer.

use std::collections::HashSet;

use heatsheet_plugin::bill::{BillGroup, SEPARATOR};
use heatsheet_plugin::names::nearest;
use heatsheet_plugin::prelude::*;

use super::bill::Bill;
use super::building::Room;
use super::exact::Zero;
use super::items::{Names, with_stems};
use super::line::Line;
use super::tables::{Extra, LineScope, Price, Pricing, Settings};

/// The search for the nearest item passes over all items, so only a sheet's first warnings get one.
const MOST_SEARCHES: usize = 50;

/// A markup that doubles the price or more was likely meant in per cent.
const LEAST_DOUBTFUL_MARKUP: f64 = 1.0;

/// A library's rows draw a warning only if they apply to a line.
pub fn on_markups(
    settings: &Row<Settings>,
    prices: &[Row<Price>],
    extras: &[Row<Extra>],
    lines: &[Line<'_>],
    out: &mut Output,
) {
    doubt_markup(Some(settings.markup), settings.at(Settings::MARKUP), out);
    let used_prices = used_prices(lines);
    for price in prices.iter().filter(|price| !price.is_from_library() || used_prices.contains(&price.index())) {
        doubt_markup(price.pricing.markup, price.at(Pricing::MARKUP), out);
    }
    let used_extras: HashSet<usize> = lines.iter().filter_map(|line| line.draft.extra).map(Row::index).collect();
    for extra in extras.iter().filter(|extra| !extra.is_from_library() || used_extras.contains(&extra.index())) {
        doubt_markup(extra.pricing.markup, extra.at(Pricing::MARKUP), out);
    }
    if settings.markup != 0.0 || lines.iter().any(|line| !line.markup.is_zero()) {
        let cell = (settings.markup != 0.0).then(|| settings.at(Settings::MARKUP));
        out.note(cell, text!("quotation.not-for-the-client"));
    }
}

fn doubt_markup(markup: Option<f64>, cell: Place, out: &mut Output) {
    if let Some(markup) = markup.filter(|&markup| markup >= LEAST_DOUBTFUL_MARKUP) {
        let text = text!("quotation.large-markup", markup = markup, per_cent = markup * 100.0);
        out.warn(cell, text.with("fraction", markup / 100.0));
    }
}

/// By their positions.
fn used_prices(lines: &[Line<'_>]) -> HashSet<usize> {
    lines.iter().flat_map(Line::price_rows).map(Row::index).collect()
}

pub fn on_idle_prices(prices: &[Row<Price>], lines: &[Line<'_>], out: &mut Output) {
    let used = used_prices(lines);
    let names = Names::new(lines.iter().flat_map(|line| with_stems(line.draft.item)));
    let idle = prices.iter().filter(|price| !price.is_from_library() && !used.contains(&price.index()));
    for (earlier, price) in idle.enumerate() {
        let text = match names.matching(&price.item) {
            [] => text!("quotation.price-for-nothing", nearest = offer(&price.item, &names, earlier)),
            [name, ..] => text!("quotation.price-passed-over", name = *name),
        };
        out.warn(price.at(Price::ITEM), text.with("item", &price.item));
    }
}

pub fn on_lines(lines: &[Line<'_>], bill: &Bill<'_>, out: &mut Output) {
    let of_design = bill.items();
    for line in lines {
        let item = line.draft.item;
        if line.is_unpriced() {
            let text = match line.scope {
                LineScope::Optional => text!("quotation.option-unpriced"),
                _ => text!("quotation.unpriced"),
            };
            out.warn(line.price_cell(), text.with("item", item).with("prices", Text::table(Price::KEY)));
        }
        let Some(extra) = line.draft.extra else { continue };
        if !of_design.matching(item).is_empty() {
            let text = text!("quotation.charged-twice", item = item, prices = Text::table(Price::KEY));
            out.warn(extra.at(Extra::ITEM), text);
        }
        if line.quantity.is_zero() {
            out.warn(extra.at(Extra::QUANTITY), text!("quotation.rounds-to-nothing", item = item));
        }
    }
}

/// An item of one part, such as travel, may well be what the client is to read.
pub fn on_descriptions(lines: &[Line<'_>], out: &mut Output) {
    let undescribed = lines.iter().filter(|line| line.description == line.draft.item);
    let items: Vec<&str> = undescribed.map(|line| line.draft.item).filter(|item| item.contains(SEPARATOR)).collect();
    if !items.is_empty() {
        out.note(None, text!("quotation.undescribed", items = Text::list(items), prices = Text::table(Price::KEY)));
    }
}

pub fn on_rooms_left_out(rooms: &[&Room], out: &mut Output) {
    if let Some(first) = rooms.first() {
        let names = Text::list(rooms.iter().map(|room| &room.title));
        out.warn(first.place.clone(), text!("quotation.rooms-left-out", rooms = names));
    }
}

/// The sentence that offers the names nearest to one that matches none, after so many `earlier` warnings of its kind.
pub fn offer(typed: &str, names: &Names<'_>, earlier: usize) -> Text {
    let near = if earlier < MOST_SEARCHES { nearest(typed, names.iter()) } else { Vec::new() };
    if near.is_empty() {
        text!("quotation.see-the-items")
    } else {
        text!("quotation.did-you-mean", items = Text::list(near.into_iter().map(shown)))
    }
}

/// A translated group by its label; any other name as it is.
pub fn shown(name: &str) -> Text {
    BillGroup::from_key(name).map_or_else(|| name.into(), Text::from)
}
