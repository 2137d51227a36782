//! The picture on a template's start sheet: a small flat, and beside it the rows that place its rooms.

use heatsheet_plugin::figure::{Anchor, Area, Drawing, Figure, Point, Style};
use heatsheet_plugin::prelude::*;

/// In metres, as are all lengths here: the table is drawn to the plan's scale.
const PARTITION: f64 = 0.15;
const LIVING: Point = [5.0, 4.0];
const BEDROOM_LENGTH: f64 = 3.0;
const BATH: Point = [3.0, 2.0];
const HEIGHT: f64 = 2.6;

/// The table's upper left corner. The flat stands to its right, next to the north arrow.
const TABLE: Point = [-24.2, 6.3];
const ROW_HEIGHT: f64 = 1.1;
/// The keys of its columns, each with a width that holds its header in either language.
const COLUMNS: [(&str, f64); 8] = [
    ("id", 2.6),
    ("length", 2.0),
    ("width", 1.8),
    ("height", 2.0),
    ("x", 2.7),
    ("y", 2.7),
    ("east_of", 3.5),
    ("north_of", 3.1),
];

pub fn figure() -> Figure {
    let mut drawing = Drawing::plan();
    add_flat(&mut drawing);
    add_table(&mut drawing);
    Figure::new("placing", text!("start.title"), drawing)
}

fn add_flat(drawing: &mut Drawing) {
    let rooms = [
        (text!("start.living"), [0.0, 0.0], LIVING),
        (text!("start.bedroom"), [LIVING[0] + PARTITION, 0.0], [BEDROOM_LENGTH, LIVING[1]]),
        (text!("start.bath"), [0.0, LIVING[1] + PARTITION], BATH),
    ];
    for (name, [x, y], [length, width]) in rooms {
        let outline = [[x, y], [x + length, y], [x + length, y + width], [x, y + width]];
        let mut room = Area::new(outline, Style::Soft);
        room.label.push(name);
        drawing.walls(&outline, PARTITION, Style::OuterWall).area(room);
    }
    drawing.dimension([0.0, 0.0], [LIVING[0], 0.0], -1).dimension([0.0, 0.0], [0.0, LIVING[1]], 1);
    drawing.label([LIVING[0] / 2.0, -1.3], Text::column("rooms", "length"), Anchor::Top);
    drawing.label([-1.8, LIVING[1] / 2.0], Text::column("rooms", "width"), Anchor::Right);
    drawing.marker([0.0, 0.0], text!("start.origin"));
}

fn add_table(drawing: &mut Drawing) {
    let [left, top] = TABLE;
    let width: f64 = COLUMNS.iter().map(|(_, width)| width).sum();
    drawing.rectangle([left, top - ROW_HEIGHT], [width, ROW_HEIGHT], Style::Faint);
    let header = COLUMNS.map(|(key, _)| Some(Text::column("rooms", key)));
    let mut bottom = top;
    for row in [header].into_iter().chain(rows()) {
        bottom -= ROW_HEIGHT;
        let mut x = left;
        for (cell, (_, width)) in row.into_iter().zip(COLUMNS) {
            drawing.rectangle([x, bottom], [width, ROW_HEIGHT], Style::Outline);
            if let Some(text) = cell {
                drawing.label([x + width / 2.0, bottom + ROW_HEIGHT / 2.0], text, Anchor::Centre);
            }
            x += width;
        }
    }
    for note in [text!("start.first-room"), text!("start.further-rooms"), text!("start.blank-size")] {
        bottom -= 0.75 * ROW_HEIGHT;
        drawing.label([left, bottom], note, Anchor::Left);
    }
}

fn rows() -> [[Option<Text>; COLUMNS.len()]; 3] {
    let (living, height) = (Some(text!("start.living")), number(HEIGHT));
    [
        [living.clone(), number(LIVING[0]), number(LIVING[1]), height.clone(), number(0.0), number(0.0), None, None],
        [Some(text!("start.bedroom")), number(BEDROOM_LENGTH), None, height.clone(), None, None, living.clone(), None],
        [Some(text!("start.bath")), number(BATH[0]), number(BATH[1]), height, None, None, None, living],
    ]
}

fn number(value: f64) -> Option<Text> {
    Some(Text::quantity(value, ""))
}
