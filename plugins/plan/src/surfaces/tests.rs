//! What the tests of the surfaces share. Areas are measured inside, and rooms are 2.6 m high.

mod constructions;
mod copies;
mod defaults;
mod openings;
mod rows;
mod unplaced;

use std::sync::LazyLock;

use heatsheet_plugin::rules::examples::{Records, parse};
use heatsheet_plugin::testing::{Bench, Outcome};
use heatsheet_plugin::wire::Severity;
use heatsheet_plugin::{TableData, Text};

/// `a` is 5 by 4 m. Along its east wall lie `b`, for 2.5 m, and then the open air.
const PAIR: &str = r#"rooms = [
    { id = "a", x = 0, y = 0, length = 5, width = 4 },
    { id = "b", east_of = "a", length = 2, width = 2.5, indoor_temp = 24 },
]
"#;

/// A job with the usual fabric, but for the constructions in `without`, and then those of `tables`.
fn job(tables: &str, without: &[&str]) -> Records {
    let mut input = crate::tests::job(tables);
    let (usual, typed) = (crate::tests::job(""), parse(tables).unwrap());
    for key in ["constructions", "windows"] {
        let kept = usual[key].iter().filter(|row| !without.contains(&row["id"].to_string().as_str()));
        input.insert(key.to_owned(), kept.chain(typed.get(key).into_iter().flatten()).cloned().collect());
    }
    input
}

fn run_without(tables: &str, without: &[&str]) -> Outcome {
    static BENCH: LazyLock<Bench> = LazyLock::new(crate::bench);
    let input = job(tables, without);
    // As in the program, the heat loss does not run on a faulty plan.
    let plan = BENCH.run_records(&["floor-plan"], &input);
    if plan.reply.has_errors() { plan } else { BENCH.run_records(&["floor-plan", "heat-loss"], &input) }
}

/// With the heat loss, which must take what is supplied.
fn run(tables: &str) -> Outcome {
    run_without(tables, &[])
}

/// `PAIR` with further tables.
fn pair(tables: &str) -> Outcome {
    run(&format!("{PAIR}{tables}"))
}

/// The rows of a room's side, each as `construction adjacent area`, sorted.
fn lines(table: &TableData, room: &str, side: &str, area: &str) -> Vec<String> {
    let cell = |row, column| table.get(row, column).to_string();
    let rows = (0..table.rows.len()).filter(|&row| cell(row, "room") == room && cell(row, "side") == side);
    let mut lines: Vec<_> = rows
        .map(|row| {
            let area = table.get(row, area).as_number().unwrap();
            format!("{} {} {area:.2}", cell(row, "construction"), cell(row, "adjacent"))
        })
        .collect();
    lines.sort();
    lines
}

/// A heated room's side as the heat loss has it, mirrors and openings included.
#[track_caller]
fn side(outcome: &Outcome, room: &str, side: &str) -> Vec<String> {
    lines(outcome.table("surface_results"), room, side, "gross_area")
}

/// Every error and warning, as `id at table[row].column`.
fn messages(outcome: &Outcome) -> Vec<String> {
    let found = outcome.messages(Severity::Error).chain(outcome.messages(Severity::Warning));
    found
        .map(|found| {
            let place = found.place.clone().unwrap();
            let column = place.column.unwrap_or_default();
            format!("{} at {}[{}].{column}", found.text.id(), place.table, place.row.unwrap())
        })
        .collect()
}

/// An argument of the first message with this id, in outline.
#[track_caller]
fn argument(outcome: &Outcome, id: &str, name: &str) -> String {
    let found = outcome.reply.diagnostics.iter().find(|found| found.text.id() == id);
    let Some(Text::Message { args, .. }) = found.map(|found| &found.text) else { panic!("there is no `{id}`") };
    outline(&args[name])
}

fn outline(text: &Text) -> String {
    match text {
        Text::List { list } => list.iter().map(outline).collect::<Vec<_>>().join(", "),
        Text::Message { args, .. } if args.contains_key("room") => outline(&args["room"]),
        Text::Message { id, .. } => id.rsplit('.').next().unwrap().to_owned(),
        Text::Number { number, .. } => format!("{:.2}", number.unwrap()),
        other => other.to_string(),
    }
}
