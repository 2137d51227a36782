//! The contour of a round contraction nozzle, and the tool path for its mould. Lengths are in mm.

mod contour;
mod tables;
#[cfg(test)]
mod tests;
mod wave;

use std::f64::consts::PI;

use heatsheet_plugin::prelude::*;

use contour::Chord;
use tables::{ContourPoint, Node, Nozzle, NozzleResult, NozzleShape, PathSegment, WaveSegment};
use wave::{LEAST_GAP, Segment};

const DEFAULT_NODES: [f64; 3] = [0.3, 0.725, 1.1];
/// The area ratios from which the outflow is uniform, and above which turbulence grows.
const UNIFORM_RATIO: f64 = 7.0;
const TURBULENT_RATIO: f64 = 10.0;
const DRAWN_STEPS: usize = 60;

pub struct NozzleProfile;

impl Method for NozzleProfile {
    fn spec() -> Spec {
        Spec::new("nozzle-profile")
            .trigger::<Nozzle>()
            .input::<Node>()
            .result::<NozzleResult>()
            .result::<ContourPoint>()
            .result::<PathSegment>()
            .result::<WaveSegment>()
    }

    fn run(input: &Input, out: &mut Output) -> Result<(), Problem> {
        let nodes = input.children::<Node>(|node| &node.nozzle)?;
        out.each(&input.rows::<Nozzle>()?, |nozzle, out| {
            let mut nodes: Vec<_> = nodes.of(&nozzle.id).iter().collect();
            nodes.sort_by(|a, b| a.angle.total_cmp(&b.angle));
            check(nozzle, &nodes, out)?;
            let mut result = assess(nozzle, out);
            if nozzle.shape == NozzleShape::Sine {
                add_tool_path(nozzle, &nodes, &mut result, out)?;
            } else {
                let of_the_sine = [Nozzle::INFLECTION_SHARE, Nozzle::TOOL_PATH];
                out.idle(nozzle, &of_the_sine, Nozzle::SHAPE, &text!("nozzle-profile.only-sine"));
                if let Some(node) = nodes.first() {
                    out.warn(node.at(Node::NOZZLE), text!("nozzle-profile.unused-nodes"));
                }
            }
            out.row(&result);
            let contour = |steps| contour::points(nozzle, steps).ok_or_else(|| nozzle.no_convergence());
            for (point, [position, radius]) in contour(nozzle.steps)?.into_iter().enumerate() {
                out.row(&ContourPoint { nozzle: nozzle.id.clone(), point, position, diameter: 2.0 * radius });
            }
            let drawing = draw(nozzle, &contour(DRAWN_STEPS)?);
            out.figure(Figure::new("section", text!("nozzle-profile.drawing"), drawing).about(&nozzle.id));
            Ok(())
        });
        Ok(())
    }
}

fn check(nozzle: &Row<Nozzle>, nodes: &[&Row<Node>], out: &mut Output) -> Result<(), Problem> {
    let step = (nozzle.inlet_diameter - nozzle.outlet_diameter) / 2.0;
    let (inlet, least) = (Text::quantity(nozzle.inlet_diameter, "mm"), Text::quantity(step, "mm"));
    let of_size = [
        (step <= 0.0).then(|| nozzle.error(Nozzle::OUTLET_DIAMETER, text!("nozzle-profile.widens", inlet = inlet))),
        (nozzle.length <= step).then(|| nozzle.error(Nozzle::LENGTH, text!("nozzle-profile.too-short", least = least))),
    ];
    let of_nodes = nodes.windows(2).map(|pair| {
        (pair[1].angle - pair[0].angle < LEAST_GAP)
            .then(|| pair[1].error(Node::ANGLE, text!("nozzle-profile.close-nodes", other = pair[0].at(Node::ANGLE))))
    });
    out.require(of_size.into_iter().chain(of_nodes))
}

fn assess(nozzle: &Row<Nozzle>, out: &mut Output) -> NozzleResult {
    let ratio = (nozzle.inlet_diameter / nozzle.outlet_diameter).powi(2);
    let inlet_for = |ratio: f64, round: fn(f64) -> f64| {
        Text::rounded(round(10.0 * nozzle.outlet_diameter * ratio.sqrt()) / 10.0, "mm", 1)
    };
    if ratio > TURBULENT_RATIO {
        let shown = Text::beyond(ratio, TURBULENT_RATIO, "", 1);
        let warning = text!("nozzle-profile.turbulent", ratio = shown, inlet = inlet_for(TURBULENT_RATIO, f64::floor));
        out.warn(nozzle.at(Nozzle::INLET_DIAMETER), warning);
    }
    NozzleResult {
        id: nozzle.id.clone(),
        contraction_ratio: ratio,
        uniform_outflow: Check::that(ratio >= UNIFORM_RATIO)
            .against(ratio, UNIFORM_RATIO, "", 1)
            .or_cure(|| text!("nozzle-profile.widen-inlet", inlet = inlet_for(UNIFORM_RATIO, f64::ceil))),
        chord_slope: None,
        chord_length: None,
        segment_count: None,
        max_deviation: None,
    }
}

fn add_tool_path(
    nozzle: &Row<Nozzle>,
    nodes: &[&Row<Node>],
    result: &mut NozzleResult,
    out: &mut Output,
) -> Result<(), Problem> {
    let mut angles: Vec<_> = nodes.iter().map(|node| node.angle).collect();
    if angles.is_empty() {
        angles.extend(DEFAULT_NODES);
        let nodes = Text::list(DEFAULT_NODES.map(|angle| Text::quantity(angle, "rad")));
        out.remark(text!("nozzle-profile.default-nodes", nodes = nodes));
    }
    let chord = Chord::of(nozzle);
    let wave = wave::half_wave(chord.slope, &angles, nozzle.tool_path).ok_or_else(|| nozzle.no_convergence())?;
    for (number, segment) in (1..).zip(&wave) {
        out.row(&wave_row(nozzle, number, segment));
    }
    let path = chord.half_waves().into_iter().flat_map(|half| wave.iter().map(move |segment| (half, segment)));
    for (number, (half, segment)) in (1..).zip(path) {
        let place = |point| chord.to_nozzle(half.to_chord(point));
        let ([end_position, end_radius], centre) = (place(segment.end), segment.arc.map(|arc| place(arc.centre)));
        out.row(&PathSegment {
            nozzle: nozzle.id.clone(),
            segment: number,
            kind: segment.kind(),
            end_position,
            end_radius,
            arc_radius: segment.arc.map(|arc| arc.radius * half.length / PI),
            centre_position: centre.map(|centre| centre[0]),
            centre_radius: centre.map(|centre| centre[1]),
        });
    }
    let [first, second] = chord.half_waves();
    let peak = wave.iter().filter_map(|segment| Some(segment.arc?.peak_deviation)).fold(0.0, f64::max);
    result.chord_slope = Some(chord.slope);
    result.chord_length = Some(chord.length);
    result.segment_count = Some(2 * wave.len());
    result.max_deviation = Some(peak * first.length.max(second.length) / PI);
    Ok(())
}

fn wave_row(nozzle: &Nozzle, number: usize, segment: &Segment) -> WaveSegment {
    WaveSegment {
        nozzle: nozzle.id.clone(),
        segment: number,
        kind: segment.kind(),
        end_x: segment.end[0],
        end_y: segment.end[1],
        radius: segment.arc.map(|arc| arc.radius),
        centre_x: segment.arc.map(|arc| arc.centre[0]),
        centre_y: segment.arc.map(|arc| arc.centre[1]),
        deviation: segment.arc.map(|arc| arc.deviation),
        peak_deviation: segment.arc.map(|arc| arc.peak_deviation),
    }
}

fn draw(nozzle: &Nozzle, contour: &[Point]) -> Drawing {
    let (inlet, outlet, length) = (nozzle.inlet_diameter / 2.0, nozzle.outlet_diameter / 2.0, nozzle.length);
    let (upper, lower) = (contour.iter().copied(), contour.iter().rev().map(|&[position, radius]| [position, -radius]));
    let mut drawing = Drawing::new("mm");
    drawing
        .polygon(upper.clone().chain(lower.clone()), Style::Glass)
        .line(upper, Style::Heavy)
        .line(lower, Style::Heavy)
        .line([[0.0, 0.0], [length, 0.0]], Style::Dashed)
        .dimension([0.0, -inlet], [0.0, inlet], 1)
        .dimension([length, -outlet], [length, outlet], -1)
        .dimension([0.0, -inlet], [length, -inlet], -1);
    drawing
}
