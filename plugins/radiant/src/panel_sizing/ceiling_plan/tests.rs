use heatsheet_plugin::figure::{Body, Drawing, Shape, Style};

use crate::bench;
use crate::scene::testing::{job, placements, study};

fn plan_of(job: &str) -> Drawing {
    let outcome = bench().run("panel-sizing", job);
    let Body::Drawing(drawing) = &outcome.figure("plan").body else { panic!("the plan is no drawing") };
    drawing.clone()
}

/// The lengths along the south wall, in cm; tier 1 is next to it.
fn chain(drawing: &Drawing, wanted: i8) -> Vec<f64> {
    let lengths = drawing.shapes.iter().filter_map(|shape| match shape {
        Shape::Dimension { from, to, tier } if *tier == -wanted => Some((100.0 * (to[0] - from[0])).round()),
        _ => None,
    });
    lengths.collect()
}

#[test]
fn a_chain_has_every_centre_of_a_grid_and_adds_up_to_the_room() {
    let places = [5.0 / 6.0, 2.5, 25.0 / 6.0].map(|x| [x, 2.0, 2.6, 90.0, 0.0]);
    let plan = plan_of(&study("", &placements(&places)));
    assert_eq!((chain(&plan, 1), chain(&plan, 2)), (vec![83.0, 167.0, 167.0, 83.0], vec![500.0]));
    assert_eq!(plan.legend[0].label.id(), "ceiling-plan.alike");
}

#[test]
fn a_step_in_the_walls_is_dimensioned_and_shortens_the_trusses() {
    let room = "length = 18, width = 10, height = 5, floor_area = 152, layout = 'aligned', truss_spacing = 6";
    let corner = "keep_out = [{ room = 'a', kind = 'outside', x = 0, y = 0, length = 7, width = 4 }]";
    let plan = plan_of(&job(room, &format!("{corner}\n{}", placements(&[[12.0, 5.0, 3.9, 0.0, 0.0]]))));
    assert_eq!((chain(&plan, 2), chain(&plan, 3)), (vec![700.0, 1100.0], vec![1800.0]));
    let trusses = plan.shapes.iter().filter_map(|shape| match shape {
        Shape::Line { points, style: Style::Solid } => Some([points[0][0], points[0][1], points[1][1]].map(f64::round)),
        _ => None,
    });
    assert_eq!(trusses.collect::<Vec<_>>(), [[6.0, 4.0, 10.0], [12.0, 0.0, 10.0]]);
}
