//! An example of a firm's own method: it adds columns to `project` and `rooms`, and reads what heat-loss found.

use heatsheet_plugin::prelude::*;

/// Project
#[derive(Table)]
#[table(key = "project", single)]
struct Rates {
    /// Equipment price
    /// For each kilowatt of design load. Typing it starts the quote.
    #[column(unit = "money/kW", min = 0)]
    equipment_price: f64,
    /// Hourly rate
    #[column(unit = "money/h", default = 40, min = 0)]
    hourly_rate: f64,
}

/// Rooms
#[derive(Table)]
#[table(key = "rooms")]
struct Room {
    // `view` borrows a column that another method owns.
    #[column(view)]
    id: String,
    /// Fitting time
    #[column(unit = "h", default = 3, min = 0, max = 1000)]
    fitting_time: f64,
}

// Of another method's results, declare only the columns that you read.
#[derive(Table)]
#[table(key = "room_results", view)]
struct RoomLoad {
    id: String,
    #[column(unit = "W")]
    design_load: f64,
}

/// Quote by room
#[derive(Table)]
#[table(key = "quote_lines")]
struct Line {
    /// Room
    #[column(key, parent = "rooms")]
    room: String,
    /// Equipment
    #[column(unit = "money", decimals = 0)]
    equipment: f64,
    /// Labour
    #[column(unit = "money", decimals = 0)]
    labour: f64,
    /// Price
    #[column(unit = "money", decimals = 0, formula = "{equipment} + {labour}")]
    price: f64,
}

/// Quote
#[derive(Table)]
#[table(key = "quote_total", single)]
struct Total {
    /// Total price
    #[column(unit = "money", decimals = 0, formula = "SUM({quote_lines.price})")]
    price: f64,
}

struct Quote;

impl Method for Quote {
    fn spec() -> Spec {
        Spec::new("quote")
            .input::<Rates>()
            .input::<Room>()
            .when(Rates::EQUIPMENT_PRICE.trigger())
            .reads::<RoomLoad>()
            .result::<Line>()
            .result::<Total>()
    }

    fn run(input: &Input, out: &mut Output) -> Result<(), Problem> {
        let rates = input.single::<Rates>()?;
        let loads = input.results_by_id::<RoomLoad>()?;
        // An unheated room has no row among the results.
        let load_of = |room: &Room| loads.get(&room.id).map_or(0.0, |result| result.design_load);
        let rooms = input.rows::<Room>()?;
        let heated = rooms.iter().filter(|room| load_of(room) > 0.0);
        let prices = out.each(heated, |room, out| {
            let equipment = rates.equipment_price * load_of(room) / 1000.0;
            let labour = rates.hourly_rate * room.fitting_time;
            out.row(&Line { room: room.id.clone(), equipment, labour, price: equipment + labour });
            Ok((&room.id, equipment + labour))
        });
        let price = prices.iter().map(|(_, price)| price).sum();
        out.row(&Total { price });
        out.headline(Headline::new("quoted_price", text!("quote.total"), price, "money").decimals(0));
        out.figure(Figure::new("prices", text!("quote.chart"), Chart::of_bars(Line::PRICE.axis(), prices)));
        Ok(())
    }
}

heatsheet_plugin::plugin!("quote", [Quote]);

#[test]
fn a_room_costs_its_equipment_and_its_hours() {
    // The table `room_results` stands in for heat-loss, which is in another library.
    let input = "project = { equipment_price = 300 }
        rooms = [{ id = 'hall', fitting_time = 2 }, { id = 'store' }]
        room_results = [{ id = 'hall', design_load = 1500 }, { id = 'store', design_load = 0 }]";
    let bench = heatsheet_plugin::testing::Bench::new(plugin());
    bench.run("quote", input).assert_near("quote_total", "", "price", 450.0 + 80.0, 1e-9);
    bench.check_messages("src", &["cs"]);
}
