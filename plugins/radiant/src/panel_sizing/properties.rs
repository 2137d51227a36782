//! What must hold in any room, and a plain search to measure the optimised layout against.

use fastrand::Rng;
use heatsheet_plugin::prelude::*;
use heatsheet_plugin::testing::{Bench, Outcome};

use super::catalogue::{Candidate, Offer, count_for};
use super::clearance::crowded;
use super::pattern::{filled_from_first, in_rows, long_axis, row_counts};
use super::rating::{Exposure, Rated, WITHIN_LIMITS};
use crate::bench;
use crate::scene::testing::random_room;
use crate::scene::{Heater, Job, Panel, Space};

const RESULTS: &str = "panel_results";

/// Plain search
#[derive(Table)]
#[table(key = "plain_results")]
struct PlainResult {
    /// Limit step
    limit_step: u32,
    /// Cost
    cost: f64,
    /// Uniformity
    uniformity: f64,
}

/// Takes mixes of one or two heaters from the cheapest up, starts each in rows, and turns or shifts one panel at a time.
struct PlainSearch;

impl Method for PlainSearch {
    fn spec() -> Spec {
        Job::declare_with_panels("plain-search").result::<PlainResult>()
    }

    fn run(input: &Input, out: &mut Output) -> Result<(), Problem> {
        let job = Job::read(input)?;
        job.each_with_panels(input, out, |space, _, out| {
            let need = space.panel_load * (1.0 + space.settings.sizing_margin);
            let is_allowed = |heater: &&Row<Heater>| space.row.heater.as_ref().is_none_or(|id| *id == heater.id);
            let offers = Offer::of_all(&job.heaters.iter().filter(is_allowed).collect::<Vec<_>>(), need);
            let candidates: Vec<_> = offers.into_iter().map(|offer| Candidate::new(&space, offer)).collect();
            let mut best: Option<Rated<'_>> = None;
            for mix in mixes(&candidates, need) {
                if best.as_ref().is_some_and(|best| best.rank().limit_step == WITHIN_LIMITS && best.cost < cost(&mix)) {
                    break;
                }
                let found = start(&space, &mix).map(|panels| improve(&space, panels, cost(&mix)));
                best = best.into_iter().chain(found).min_by_key(Rated::order);
            }
            let best = best.expect("the baseline is among the starts");
            out.row(&PlainResult { limit_step: best.rank().limit_step, cost: best.cost, uniformity: best.uniformity });
            Ok(())
        })?;
        Ok(())
    }
}

fn cost(mix: &[&Candidate<'_>]) -> f64 {
    mix.iter().map(|candidate| candidate.offer.cost).sum()
}

fn mixes<'c, 'a>(candidates: &'c [Candidate<'a>], need: f64) -> Vec<Vec<&'c Candidate<'a>>> {
    let mut mixes = Vec::new();
    for (position, strong) in candidates.iter().enumerate() {
        mixes.extend(strong.counts(3).map(|count| vec![strong; count]));
        for (weak, count) in
            candidates[..position].iter().flat_map(|weak| (1..*strong.counts(0).end()).map(move |n| (weak, n)))
        {
            let others = count_for(need - count as f64 * strong.offer.heater.power, weak.offer.heater);
            mixes.push([vec![strong; count], vec![weak; others as usize]].concat());
        }
    }
    mixes.sort_by(|a, b| cost(a).total_cmp(&cost(b)));
    mixes
}

fn start<'a>(space: &Space<'_>, mix: &[&Candidate<'a>]) -> Option<Vec<Panel<'a>>> {
    let along = long_axis(&space.plan);
    let trials =
        row_counts(&space.plan, along, mix.len()).into_iter().flat_map(|rows| [(rows, along), (rows, 1 - along)]);
    let laid_out = trials.filter_map(|(rows, axis)| {
        let places = in_rows(&space.plan, along, &filled_from_first(mix.len(), rows));
        let panel =
            |(one, place): (&&Candidate<'a>, _)| Some(one.panel(one.free_areas[axis].nearest(place, 99)?, axis));
        mix.iter().zip(places).map(panel).collect::<Option<Vec<_>>>()
    });
    laid_out.into_iter().find(|panels| crowded(space, panels).is_empty())
}

fn improve<'a>(space: &Space<'_>, panels: Vec<Panel<'a>>, cost: f64) -> Rated<'a> {
    let rate = |panels: Vec<Panel<'a>>| Rated::new(space, panels.clone(), Exposure::of(space, &panels), cost);
    let key = |rated: &Rated<'_>| (rated.exposure.limit_ratio.max(1.0), -rated.uniformity);
    let mut best = rate(panels);
    for step in [0.4, 0.2, 0.1, 0.05] {
        let moves = [(step, 0.0, 0.0), (-step, 0.0, 0.0), (0.0, step, 0.0), (0.0, -step, 0.0), (0.0, 0.0, 90.0)];
        let mut before = None;
        while before.replace(key(&best)) != Some(key(&best)) {
            for (index, (east, north, turn)) in (0..best.panels.len()).flat_map(|index| moves.map(|by| (index, by))) {
                let mut panels = best.panels.clone();
                let (Panel { heater, azimuth, .. }, [x, y, z]) = (panels[index], panels[index].face.centre);
                panels[index] = Panel::new(heater, [x + east, y + north, z], (azimuth + turn) % 180.0, 0.0);
                let moved = crowded(space, &panels).is_empty().then(|| rate(panels));
                best = moved.filter(|moved| key(moved) < key(&best)).unwrap_or(best);
            }
        }
    }
    best
}

fn is_laid_out(outcome: &Outcome) -> bool {
    outcome.value(RESULTS, "a", "status").as_text() == Some("optimised")
}

fn passes(outcome: &Outcome) -> bool {
    outcome.value(RESULTS, "a", "limits_ok").as_bool() == Some(true)
}

#[test]
fn the_optimised_layout_beats_the_plain_search() {
    let bench = Bench::new(crate::plugin().with::<PlainSearch>()).with(plugin_building::plugin());
    let mut rng = Rng::with_seed(3);
    let mut gains = Vec::new();
    for _ in 0..24 {
        let room = random_room(&mut rng);
        let outcome = bench.run("plain-search", &room);
        if !is_laid_out(&outcome) {
            continue;
        }
        let [ours, plain] = [RESULTS, "plain_results"]
            .map(|table| ["limit_step", "cost", "uniformity"].map(|column| outcome.number(table, "", column)));
        assert!(ours[..2] <= plain[..2], "{ours:?} against {plain:?} in {room}");
        if ours[..2] == plain[..2] {
            assert!(ours[2] >= 0.9 * plain[2], "{ours:?} against {plain:?} in {room}");
            gains.push(ours[2] / plain[2]);
        }
    }
    assert!(gains.len() >= 5 && gains.iter().sum::<f64>() > gains.len() as f64, "{gains:?}");
}

#[test]
fn a_generated_layout_keeps_its_clearances_and_covers_the_load() {
    let (bench, mut rng) = (bench(), Rng::with_seed(4));
    for _ in 0..40 {
        let room = random_room(&mut rng);
        let outcome = bench.run("panel-sizing", &room);
        let figure = |column| outcome.number(RESULTS, "a", column);
        assert!(figure("installed_power") >= 1.05 * figure("design_load") - 1e-6, "{room}");
        if !is_laid_out(&outcome) {
            assert!(outcome.has_message("panel-sizing.no-fit"), "{room}");
            continue;
        }
        let baseline_step = (20.0 * figure("baseline_limit_ratio") - 1e-9).ceil().max(20.0);
        let baseline = (baseline_step, figure("baseline_cost"), 1e-4 - figure("baseline_uniformity"));
        let regular = bench.run("panel-sizing", &room.replace("project = {", "project = { layout = 'baseline',"));
        assert!(passes(&outcome) || !passes(&regular), "{room}");
        if passes(&outcome) == passes(&regular) {
            assert!((figure("limit_step"), figure("cost"), -figure("uniformity")) <= baseline, "{room}");
        }
        assert_clear(&outcome, &room);
        assert_eq!(outcome.table("placement_results"), bench.run("panel-sizing", &room).table("placement_results"));
    }
}

/// Measures the clearances afresh, from the tables alone.
fn assert_clear(outcome: &Outcome, job: &str) {
    let input = heatsheet_plugin::rules::examples::parse(job).unwrap();
    let cell = |table: &str, row: usize, column: &str| input[table][row][column].as_number().unwrap();
    let size = [cell("rooms", 0, "length"), cell("rooms", 0, "width")];
    let from_walls = (size[0].min(size[1]) / 6.0).min(0.3);
    // Each thing as its centre, its reach and the distance to keep from it.
    let mut things: Vec<([f64; 2], [f64; 2], f64)> = Vec::new();
    for (row, part) in input["keep_out"].iter().enumerate() {
        let [x, y, length, width] = ["x", "y", "length", "width"].map(|column| cell("keep_out", row, column));
        let distance = if part.contains_key("kind") { from_walls } else { 0.1 };
        things.push(([x + length / 2.0, y + width / 2.0], [length / 2.0, width / 2.0], distance));
    }
    let [xs, ys, azimuths, powers] =
        ["x", "y", "azimuth", "power"].map(|key| outcome.numbers("placement_results", key));
    for index in 0..xs.len() {
        let [length, width] = [[0.3, 0.3], [0.6, 0.2], [0.6, 0.3]][(powers[index] as usize - 300) / 200];
        let (centre, reach) =
            ([xs[index], ys[index]], if azimuths[index] == 0.0 { [length, width] } else { [width, length] });
        let to_wall = |axis: usize| centre[axis].min(size[axis] - centre[axis]) - reach[axis];
        assert!(to_wall(0).min(to_wall(1)) >= from_walls - 1e-8, "{job}");
        for (other, other_reach, distance) in &things {
            let gap = |axis: usize| (centre[axis] - other[axis]).abs() - reach[axis] - other_reach[axis];
            assert!(gap(0).max(gap(1)) >= distance - 1e-8, "{job}");
        }
        things.push((centre, reach, 0.1));
    }
}
