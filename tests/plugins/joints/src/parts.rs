//! Two methods add rows to a collected table, and a third reads it and asks for a document.

use heatsheet_plugin::prelude::*;

/// So many valves make their method fail.
const FAILING: u32 = 13;

/// Parts
#[derive(Table)]
#[table(key = "parts", collected)]
pub struct Part {
    /// Method
    #[column(added_by)]
    method: Option<String>,
    /// Item
    item: String,
    /// Quantity
    #[column(above = 0)]
    quantity: f64,
    /// Unit
    #[column(default = "piece")]
    unit: Option<String>,
}

impl Part {
    fn new(item: &str, quantity: u32) -> Self {
        Self { method: None, item: item.to_owned(), quantity: quantity.into(), unit: None }
    }
}

/// Valves
#[derive(Table)]
#[table(key = "valves")]
struct Valve {
    /// Count
    count: u32,
}

pub struct Valves;

impl Method for Valves {
    fn spec() -> Spec {
        Spec::new("valves").trigger::<Valve>().result::<Part>()
    }

    fn run(input: &Input, out: &mut Output) -> Result<(), Problem> {
        for valve in input.rows::<Valve>()? {
            if valve.count == FAILING {
                return Err(Problem::Fault("a slip".to_owned()));
            }
            out.row(&Part::new("valve", valve.count));
        }
        Ok(())
    }
}

/// Brackets
#[derive(Table)]
#[table(key = "brackets")]
struct Bracket {
    /// Room
    #[column(refers = "rooms")]
    room: String,
    /// Count
    #[column(min = 1)]
    count: u32,
}

pub struct Brackets;

impl Method for Brackets {
    fn spec() -> Spec {
        Spec::new("brackets").trigger::<Bracket>().result::<Part>()
    }

    fn run(input: &Input, out: &mut Output) -> Result<(), Problem> {
        for bracket in input.rows::<Bracket>()? {
            out.row(&Part::new(&format!("bracket:{}", bracket.room), bracket.count));
        }
        Ok(())
    }
}

/// Order
#[derive(Table)]
#[table(key = "order", single)]
struct Order {
    /// Order number
    number: String,
}

/// Order total
#[derive(Table)]
#[table(key = "order_total", single)]
struct Total {
    /// Pieces to order
    pieces: f64,
}

pub struct PartsList;

impl Method for PartsList {
    fn spec() -> Spec {
        Spec::new("parts-list").trigger::<Order>().reads::<Part>().result::<Total>().document("order")
    }

    fn run(input: &Input, out: &mut Output) -> Result<(), Problem> {
        out.row(&Total { pieces: input.results::<Part>()?.iter().map(|part| part.quantity).sum() });
        Ok(())
    }
}
