//! Layouts from which a descent sets out.

use heatsheet_building::shape::{Plan, Rect, squared_distance};
use heatsheet_plugin::figure::Point;

use super::context::Search;
use super::covers::Cover;
use super::moves::on_centimetres;
use super::trial::Spot;
use super::work;
use crate::panel_sizing::pattern::{filled_from_first, in_rows, long_axis, row_counts};

/// Numbers of rows that are tried, from the squarest.
const ROW_COUNTS: usize = 3;
/// A panel that is in the way of another looks for room along so many of the nearest edges.
const NEAREST_EDGES: usize = 16;
/// Ends the tries in a room so tight that hardly any scatter can be settled.
const MOST_SCATTER_TRIES: usize = 40;
/// A scatter reaches beyond each wall by this share of the room, so that some panels start against the walls.
const SCATTER_OVERHANG: f64 = 0.1;
/// Squared distances are compared in whole mm², so that mirror images tie and keep their order.
const MM2_PER_M2: f64 = 1e6;
/// m. The whole centimetres around a point are those nearest to the corners of a square of this reach.
const HALF_CENTIMETRE: f64 = 0.005;
/// Steps of the R2 sequence, which fills a square evenly and needs no generator of random numbers.
const SCATTER: Point = [0.754_877_666_246_692_7, 0.569_840_290_998_053_2];

impl Search<'_, '_> {
    /// Arrangements in rows, the likeliest first.
    pub fn in_rows<'c>(&'c self, cover: &'c Cover) -> impl Iterator<Item = Vec<Spot>> + 'c {
        let is_mixed = cover.kinds.first() != cover.kinds.last();
        let orders: &[bool] = if is_mixed { &[true, false] } else { &[true] };
        let mut variants = Vec::new();
        for (along, filling) in row_shapes(&self.space.plan, cover.kinds.len()) {
            variants.extend(orders.iter().map(|&strong_outside| (along, filling.clone(), strong_outside)));
        }
        // Settling is charged as work, so it waits until a start is asked for.
        variants
            .into_iter()
            .filter_map(|(along, filling, strong_outside)| self.settle_rows(cover, along, &filling, strong_outside))
    }

    /// The strongest panels go furthest from the middle, or nearest to it. They lie along the rows if they can.
    fn settle_rows(&self, cover: &Cover, along: usize, filling: &[usize], strong_outside: bool) -> Option<Vec<Spot>> {
        let plan = &self.space.plan;
        let mut places = in_rows(plan, along, filling);
        places.sort_by_key(|&place| {
            let from_middle = (squared_distance(place, plan.bounds.centre()) * MM2_PER_M2) as i64;
            if strong_outside { -from_middle } else { from_middle }
        });
        [along, 1 - along].into_iter().find_map(|axis| self.settle(cover, places.iter().map(|&at| (at, axis))))
    }

    /// Irregular arrangements, which reach where rows do not: between obstacles, or into the corners of a tight room.
    pub fn scattered<'c>(&'c self, cover: &'c Cover) -> impl Iterator<Item = Vec<Spot>> + 'c {
        let (size, count) = (self.space.plan.size(), cover.kinds.len());
        (0..MOST_SCATTER_TRIES).take_while(|_| self.has_time()).filter_map(move |attempt| {
            self.settle(cover, (0..count).map(|index| scattered_place(size, count, attempt, index)))
        })
    }

    /// Puts each panel in turn as near to its place as the walls, the obstacles and the earlier panels allow.
    fn settle(&self, cover: &Cover, places: impl Iterator<Item = (Point, usize)>) -> Option<Vec<Spot>> {
        let mut spots: Vec<Spot> = Vec::with_capacity(cover.kinds.len());
        for (&kind, (place, axis)) in cover.kinds.iter().zip(places) {
            let heater = self.candidates[kind].offer.heater;
            let axis = if heater.length == heater.width { 0 } else { axis };
            let alone = &self.candidates[kind].free_areas[axis];
            let mut spot = Spot { kind, centre: on_centimetres(place, &alone.bounds), axis };
            let mut area = alone.clone();
            area.barriers.extend(spots.iter().map(|fixed| self.barrier(fixed, &spot)));
            self.estimator.charge(work::of_placing(area.barriers.len()));
            if !area.allows(spot.centre) {
                self.estimator.charge(work::of_finding_room(area.barriers.len()));
                let exact = area.nearest(spot.centre, NEAREST_EDGES)?;
                let nearby = [exact].into_iter().chain(Rect::around(exact, [HALF_CENTIMETRE; 2]).corners());
                let mut rounded = nearby.map(|corner| on_centimetres(corner, &area.bounds));
                spot.centre = rounded.find(|&centre| area.allows(centre)).unwrap_or(exact);
            }
            spots.push(spot);
        }
        Some(spots)
    }
}

/// Ways to lay out so many panels, the likeliest first: the axis that the rows run along, and the panels of each row.
fn row_shapes(plan: &Plan, count: usize) -> Vec<(usize, Vec<usize>)> {
    let long = long_axis(plan);
    let ways = [long, 1 - long].map(|along| (along, row_counts(plan, along, count)));
    let mut shapes = Vec::new();
    for rank in 0..ROW_COUNTS.min(count) {
        for (along, row_counts) in &ways {
            let rows = row_counts[rank];
            // Full rows along one axis are the same as full rows along the other.
            let is_repeat = count.is_multiple_of(rows) && shapes.contains(&(1 - along, vec![rows; count / rows]));
            if !is_repeat {
                shapes.extend(fillings(count, rows).into_iter().map(|filling| (*along, filling)));
            }
        }
    }
    shapes
}

/// The centre and the axis of one of `count` panels. In two attempts all lie alike, and in the next two alternately.
fn scattered_place(size: Point, count: usize, attempt: usize, index: usize) -> (Point, usize) {
    let term = (1 + attempt * count + index) as f64;
    let shares = SCATTER.map(|step| (1.0 + 2.0 * SCATTER_OVERHANG) * (term * step).fract() - SCATTER_OVERHANG);
    let lie_alike = attempt % 4 < 2;
    let axis = if lie_alike { attempt % 2 } else { (attempt + index) % 2 };
    ([size[0] * shares[0], size[1] * shares[1]], axis)
}

/// Ways to share panels between rows: mirrored if they can be, with the longer rows outside or inside.
fn fillings(count: usize, rows: usize) -> Vec<Vec<usize>> {
    let (each, left) = (count / rows, count % rows);
    if left == 0 || (left % 2 == 1 && rows.is_multiple_of(2)) {
        return vec![filled_from_first(count, rows)];
    }
    let with_extras = |is_longer: &dyn Fn(usize) -> bool| -> Vec<usize> {
        let is_middle = |row: usize| 2 * row + 1 == rows;
        let extra = |row: usize| if is_middle(row) { left % 2 == 1 } else { is_longer(row.min(rows - 1 - row)) };
        (0..rows).map(|row| each + usize::from(extra(row))).collect()
    };
    let mut fillings = vec![with_extras(&|depth| depth < left / 2), with_extras(&|depth| depth >= rows / 2 - left / 2)];
    // The edges of a room get nothing from beyond them, so they can do with more than their share.
    if rows >= 3 && left % 2 == 1 && each > 1 {
        let mut heavy_edges = with_extras(&|depth| depth <= left / 2);
        heavy_edges[rows / 2] -= 2;
        fillings.extend((heavy_edges.iter().sum::<usize>() == count).then_some(heavy_edges));
    }
    fillings.dedup();
    fillings
}
