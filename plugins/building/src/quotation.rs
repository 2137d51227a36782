//! A priced offer for the client: what the design needs, and the firm's own lines.
//!
//! `bill` and `extras` count, `prices` finds what a line costs, `totals` and `zones` add up, and `document` lists
//! what the offer prints beside its prices. All money is `exact`.

mod advice;
mod bill;
mod building;
mod document;
mod exact;
mod extras;
mod items;
mod line;
mod missing_prices;
mod prices;
mod results;
mod tables;
#[cfg(test)]
mod tests;
mod totals;
mod zones;

use heatsheet_plugin::bill::BillItem;
use heatsheet_plugin::prelude::*;

use bill::Bill;
use building::Building;
use extras::Counter;
use line::Line;
use missing_prices::MissingPrice;
use prices::PriceList;
use results::{GroupResult, LineResult, OriginResult, Summary, VatResult, ZoneResult};
use tables::{Extra, Price, Settings, Term};
use totals::{Conditions, Totals};

pub struct Quotation;

impl Method for Quotation {
    fn spec() -> Spec {
        let spec = Spec::new("quotation")
            .yields()
            .trigger::<Settings>()
            .input::<Price>()
            .trigger::<Extra>()
            .input::<Term>()
            .reads::<BillItem>()
            .result::<LineResult>()
            .result::<GroupResult>()
            .result::<VatResult>()
            .result::<ZoneResult>()
            .result::<Summary>()
            .result::<OriginResult>()
            .result::<MissingPrice>()
            .document("offer");
        document::declare(Building::declare(spec))
    }

    fn check(input: &Input, out: &mut Output) -> Result<(), Problem> {
        for extra in &input.rows::<Extra>()? {
            if let Err(problem) = extras::check(extra) {
                out.report(problem);
            }
        }
        Conditions::of(&input.single()?)?;
        Ok(())
    }

    fn run(input: &Input, out: &mut Output) -> Result<(), Problem> {
        let (settings, prices, extras) = (input.single()?, input.rows::<Price>()?, input.rows::<Extra>()?);
        let conditions = match Conditions::of(&settings) {
            Ok(conditions) => conditions,
            Err(problem) => {
                // The extras may have errors too, and the rate does not decide those.
                out.report(problem);
                Conditions::with_rate(&settings, 0.0)
            }
        };
        let building = Building::read(input)?;
        let bill = Bill::read(input, &building, out)?;
        let price_list = PriceList::new(&prices, &bill);

        let mut lines = Vec::new();
        for draft in bill.drafts() {
            match price_list.price(draft, &conditions) {
                Ok(line) => lines.push(line),
                Err(problem) => out.report(problem),
            }
        }
        let counter = Counter::new(&lines, &building);
        let of_extras = out.each(&extras, |extra, out| match counter.count(extra, out)? {
            Some(draft) => price_list.price(draft, &conditions).map(Some),
            None => Ok(None),
        });
        lines.extend(of_extras.into_iter().flatten());
        out.stop_on_errors()?;
        line::arrange(&mut lines);

        advice::on_markups(&settings, &prices, &extras, &lines, out);
        advice::on_idle_prices(&prices, &lines, out);
        advice::on_lines(&lines, &bill, out);
        advice::on_descriptions(&lines, out);
        let left_out = building.left_out(&bill.rooms());
        advice::on_rooms_left_out(&left_out, out);

        let totals = Totals::of(&lines, &conditions)?;
        write_lines(&lines, &conditions, out);
        missing_prices::write(&lines, out);
        out.rows(&totals::by_group(&lines));
        out.rows(&totals.by_rate());
        out.rows(&zones::split(&lines, &totals, &building));
        let summary = totals.summary(&settings, &lines, left_out.len());
        if let Some(total) = summary.total {
            out.headline(Headline::new("total", text!("quotation.total"), total, "money").decimals(2));
        }
        out.row(&summary);
        document::write_rooms(&building, &left_out, out);
        document::write_emitters(&building, &lines, out);
        document::write_terms(&input.rows()?, out);
        Ok(())
    }
}

fn write_lines(lines: &[Line<'_>], conditions: &Conditions, out: &mut Output) {
    let (mut results, mut origins) = (Vec::new(), Vec::new());
    for (number, line) in (1..).zip(lines) {
        results.push(line.result(number, conditions));
        origins.extend(line.origins(number));
    }
    out.rows(&results);
    out.rows(&origins);
}
