//! Random heaps of boxes: with gaps of any width, overhangs, tall rooms, low rooms and cellars.

use std::f64::consts::TAU;

use fastrand::Rng;
use heatsheet_building::shape::distinct;

use super::*;

/// All sizes are multiples of it, so that half a gap is no sliver.
const MODULE: f64 = 0.2;

fn modules(rng: &mut Rng, range: std::ops::Range<u8>) -> f64 {
    MODULE * f64::from(rng.u8(range))
}

fn random_rooms(seed: u64) -> Vec<PlacedRoom> {
    let rng = &mut Rng::with_seed(seed);
    let mut rooms: Vec<PlacedRoom> = Vec::new();
    for _ in 0..40 {
        let new = room(modules(rng, 0..30), modules(rng, 0..30), modules(rng, 5..20), modules(rng, 5..20))
            .at([-1.5, 1.4, 4.3][rng.usize(..3)])
            .high([2.6, 2.6, 5.5, 1.5][rng.usize(..4)]);
        let is_clear = rooms.iter().all(|old| {
            old.bounds.gap_to(&new.bounds) > -SLIP
                || old.ceiling_level() < new.floor_level
                || new.ceiling_level() < old.floor_level
        });
        if is_clear {
            rooms.push(new);
        }
    }
    rooms
}

/// The surface of the union of the grown rooms, from a grid through all their faces. It uses no clipping.
fn surface_of_union(rooms: &[PlacedRoom], sizes: Sizes) -> f64 {
    let mut boxes = Vec::new();
    for room in rooms {
        let Rect { min, max } = room.bounds.grown([sizes.wall; 2]);
        boxes.push([[min[0], max[0]], [min[1], max[1]], [room.floor_level, room.ceiling_level() + sizes.slab]]);
    }
    let cuts = [0, 1, 2].map(|axis| distinct(boxes.iter().flat_map(|solid| solid[axis]), 1e-6));
    let is_solid = |point: [f64; 3]| {
        boxes.iter().any(|solid| (0..3).all(|axis| solid[axis][0] < point[axis] && point[axis] < solid[axis][1]))
    };
    let mut surface = 0.0;
    for x in cuts[0].windows(2) {
        for y in cuts[1].windows(2) {
            for z in cuts[2].windows(2) {
                let cell = [x, y, z];
                let centre = cell.map(|ends| ends[0].midpoint(ends[1]));
                if !is_solid(centre) {
                    continue;
                }
                let size = cell.map(|ends| ends[1] - ends[0]);
                for (axis, way) in [(0, -1.0), (0, 1.0), (1, -1.0), (1, 1.0), (2, -1.0), (2, 1.0)] {
                    let mut beyond = centre;
                    beyond[axis] += way * (size[axis] / 2.0 + SLIP);
                    if !is_solid(beyond) {
                        surface += size.iter().product::<f64>() / size[axis];
                    }
                }
            }
        }
    }
    surface
}

#[test]
fn the_free_parts_add_up_to_the_surface_of_the_grown_rooms() {
    for seed in 0..30 {
        let rooms = random_rooms(seed);
        let sizes = Sizes { wall: [0.4, 0.3][seed as usize % 2], ..sizes(External) };
        let (found, expected) = (enclosed_with(sizes, &rooms, &[]).envelope(), surface_of_union(&rooms, sizes));
        assert!((found - expected).abs() < 1e-3, "seed {seed}: {found} is not {expected}");
    }
}

fn moved(rooms: &[PlacedRoom], to: impl Fn(Point) -> Point) -> Vec<PlacedRoom> {
    let mut moved = Vec::new();
    for room in rooms {
        let outline: Vec<Point> = room.outline.iter().map(|&corner| to(corner)).collect();
        moved.push(polygon(&outline).at(room.floor_level).high(room.height));
    }
    moved
}

#[test]
fn shifting_a_plan_changes_no_piece() {
    for seed in 0..10 {
        let (rooms, dimensions) = (random_rooms(seed), [Internal, External][seed as usize % 2]);
        let near = enclosed(dimensions, &rooms);
        let far = enclosed(dimensions, &moved(&rooms, |[x, y]| [x + 9987.654, y - 9999.999]));
        assert_eq!(near.warnings(), far.warnings(), "seed {seed}");
        for piece in near.enclosure.pieces.iter().chain(&far.enclosure.pieces) {
            let is_alike =
                |other: &Piece| (other.room, other.side, other.beyond) == (piece.room, piece.side, piece.beyond);
            assert_area(far.sum(is_alike), near.sum(is_alike));
        }
    }
}

#[test]
fn turning_a_plan_changes_no_area_beyond_the_millimetre() {
    let (sine, cosine) = 31.0_f64.to_radians().sin_cos();
    for seed in 0..10 {
        let (rooms, dimensions) = (random_rooms(seed), [Internal, External][seed as usize % 2]);
        let square = enclosed(dimensions, &rooms);
        let turned = enclosed(dimensions, &moved(&rooms, |[x, y]| [x * cosine - y * sine, x * sine + y * cosine]));
        for room in 0..rooms.len() {
            let [square, turned] = [&square, &turned].map(|plan| plan.sum(|piece| piece.room == room));
            assert!((square - turned).abs() < 0.03, "seed {seed}, room {room}: {turned} is not {square}");
        }
    }
}

/// With corners of any angle, at whole millimetres.
fn random_star(rng: &mut Rng) -> PlacedRoom {
    let (centre, count) = ([rng.f64() * 9.0, rng.f64() * 9.0], rng.u8(4..12));
    let mut outline = Vec::new();
    for corner in 0..count {
        let (sine, cosine) = (TAU * (f64::from(corner) + 0.9 * rng.f64()) / f64::from(count)).sin_cos();
        let point = crate::geometry::moved(centre, [cosine, sine], 0.2 + 4.0 * rng.f64());
        outline.push(point.map(|metres| (metres * 1000.0).round() / 1000.0));
    }
    polygon(&outline)
}

#[test]
fn rooms_of_any_shape_share_out_the_footprint_and_its_border() {
    for seed in 0..30 {
        let rng = &mut Rng::with_seed(seed);
        let mut rooms: Vec<PlacedRoom> = Vec::new();
        for new in (0..8).map(|_| random_star(rng)) {
            if rooms.iter().all(|old| Region::polygon(&old.outline).overlap(&Region::polygon(&new.outline)).is_empty())
            {
                rooms.push(new);
            }
        }
        let plan = enclosed_with(Sizes { wall: [0.05, 0.4, 2.0][seed as usize % 3], ..sizes(External) }, &rooms, &[]);
        let footprint = Region::union(plan.enclosure.rooms.iter().map(|room| &room.shell));
        let border: f64 = footprint.edges().map(|edge| edge.length()).sum();
        let walls = plan.sum(|piece| piece.side.is_wall() && piece.beyond == Beyond::Free);
        assert!((walls / 2.9 - border).abs() < 0.05, "seed {seed}: {walls} m² on {border} m");
        // A cell may have crumbs, which are left out as slivers.
        let (floors, area) = (plan.sum(|piece| piece.side == Floor), footprint.area());
        assert!((-0.1..1e-3).contains(&(floors - area)), "seed {seed}: {floors} is not {area}");
    }
}
