//! The windows and doors on the ceiling plan of a room that has no place on a floor plan.

use heatsheet_plugin::figure::{Body, OpeningSymbol, Shape};

use super::run;
use crate::scene::testing::study;

/// The symbol and the width in cm of each opening, with these further rows of `surfaces`.
fn drawn(rows: &str) -> Vec<(OpeningSymbol, f64)> {
    let job = study("", "")
        .replace("windows = [", "windows = [{ id = 'door', kind = 'door', u_value = 1.2 }, ")
        .replace("surfaces = [", &format!("surfaces = [{rows}, "));
    let outcome = run(&job);
    outcome.assert_clean();
    let Body::Drawing(drawing) = &outcome.figure("plan").body else { panic!("the plan is no drawing") };
    let mut openings = Vec::new();
    for shape in &drawing.shapes {
        if let Shape::Opening(gap) = shape {
            openings.push((gap.symbol, (100.0 * (gap.to[0] - gap.from[0]).hypot(gap.to[1] - gap.from[1])).round()));
        }
    }
    openings
}

#[test]
fn an_opening_has_the_width_and_the_count_of_its_row() {
    use OpeningSymbol::{Door, Gate, Window};
    let west = "room = 'a', side = 'west', construction = 'door'";
    assert_eq!(drawn(&format!("{{ {west}, length = 2.4, height = 2.5 }}")), [(Window, 120.0), (Gate, 240.0)]);
    assert_eq!(drawn(&format!("{{ {west}, area = 1.8, count = 2 }}")), [(Window, 120.0), (Door, 90.0), (Door, 90.0)]);
    let unlike = format!("{{ {west}, length = 0.8, height = 2 }}, {{ {west}, length = 1, height = 2 }}");
    assert_eq!(drawn(&unlike), [(Window, 120.0), (Door, 80.0), (Door, 100.0)]);
}
