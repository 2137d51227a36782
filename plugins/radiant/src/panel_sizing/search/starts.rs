//! Layouts from which a descent sets out.

use heatsheet_building::shape::{Rect, squared_distance};
use heatsheet_plugin::figure::Point;

use super::covers::Cover;
use super::moves::on_centimetres;
use super::{Search, Spot};
use crate::panel_sizing::pattern::{filled_from_first, in_rows, long_axis, row_counts};

/// Numbers of rows that are tried, from the squarest.
const ROW_COUNTS: usize = 3;
/// A panel that is in the way of another looks for room along so many of the nearest edges.
const NEAREST_EDGES: usize = 16;
const MOST_SCATTER_TRIES: usize = 40;
/// Steps of the R2 sequence, which fills a square evenly and needs no generator of random numbers.
const SCATTER: Point = [0.754_877_666_246_692_7, 0.569_840_290_998_053_2];

impl Search<'_, '_> {
    /// Arrangements in rows, the likeliest first.
    pub(super) fn in_rows<'c>(&'c self, cover: &'c Cover) -> impl Iterator<Item = Vec<Spot>> + 'c {
        let (plan, count) = (&self.space.plan, cover.kinds.len());
        let long = long_axis(plan);
        let mut shapes: Vec<(usize, Vec<usize>)> = Vec::new();
        let choices = [long, 1 - long].map(|along| row_counts(plan, along, count));
        for (rank, way) in (0..ROW_COUNTS.min(count)).flat_map(|rank| [(rank, 0), (rank, 1)]) {
            let (along, rows) = ([long, 1 - long][way], choices[way][rank]);
            // Full rows along one axis are the same as full rows along the other.
            let is_repeat = count % rows == 0 && shapes.contains(&(1 - along, vec![rows; count / rows]));
            if !is_repeat {
                shapes.extend(fillings(count, rows).into_iter().map(|filling| (along, filling)));
            }
        }
        let is_mixed = cover.kinds.first() != cover.kinds.last();
        let orders: &[bool] = if is_mixed { &[true, false] } else { &[true] };
        let variants =
            shapes.into_iter().flat_map(move |shape| orders.iter().map(move |&order| (shape.clone(), order)));
        variants.filter_map(move |((along, filling), strong_outside)| {
            let mut places = in_rows(plan, along, &filling);
            let from_middle = |place: &Point| (squared_distance(*place, plan.bounds.centre()) * 1e6) as i64;
            places.sort_by_key(|place| if strong_outside { -from_middle(place) } else { from_middle(place) });
            [along, 1 - along].into_iter().find_map(|axis| self.settle(cover, places.iter().map(|&at| (at, axis))))
        })
    }

    /// Irregular arrangements, which reach where rows do not: between obstacles, or into the corners of a tight room.
    pub(super) fn scattered<'c>(&'c self, cover: &'c Cover) -> impl Iterator<Item = Vec<Spot>> + 'c {
        let (size, count) = (self.space.plan.size(), cover.kinds.len());
        (0..MOST_SCATTER_TRIES).take_while(|_| self.has_time()).filter_map(move |attempt| {
            let place = |index: usize| {
                let turn = (1 + attempt * count + index) as f64;
                // A little beyond the walls, so that some panels start against them.
                let at = [0, 1].map(|axis| size[axis] * (1.2 * (turn * SCATTER[axis]).fract() - 0.1));
                (at, [attempt, attempt + index][attempt / 2 % 2] % 2)
            };
            self.settle(cover, (0..count).map(place))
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
            self.estimator.charge(200 + 20 * area.barriers.len());
            if !area.allows(spot.centre) {
                self.estimator.charge(4000 + 600 * area.barriers.len());
                let exact = area.nearest(spot.centre, NEAREST_EDGES)?;
                let nearby = [exact].into_iter().chain(Rect::around(exact, [0.005; 2]).corners());
                let mut rounded = nearby.map(|corner| on_centimetres(corner, &area.bounds));
                spot.centre = rounded.find(|&centre| area.allows(centre)).unwrap_or(exact);
            }
            spots.push(spot);
        }
        Some(spots)
    }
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
