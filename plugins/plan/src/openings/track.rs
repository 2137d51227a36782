//! Lines along which openings are set, and the sharing out of their length.

use heatsheet_building::shape::SLIP;

use crate::enclosure::WallStretch;
use crate::geometry::{Segment, Span};
use crate::layout::tidy;

/// In m. An opening this close to a track's line stands in the same wall.
const ON_THE_LINE: f64 = 0.02;

/// A stretch of wall, or a line across a ceiling or floor.
pub struct Track {
    /// From its west or south end.
    pub line: Segment,
    /// Along which an offset is measured: 0 is x and 1 is y.
    pub axis: usize,
    /// An opening goes to a track of a higher rank only if those of the lower ones are full.
    pub rank: usize,
    pub face: Face,
}

pub enum Face {
    Wall(WallStretch),
    /// With how deep an opening may be in plan, and what its height is multiplied by for that.
    Lane {
        depth: f64,
        foreshortening: f64,
    },
}

/// A part of a track, by its distances from the track's start.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Slot {
    /// Its track's position in the list.
    pub track: usize,
    pub start: f64,
    pub end: f64,
}

impl Slot {
    pub fn length(&self) -> f64 {
        self.end - self.start
    }
}

impl Track {
    /// How far from its start it has this x or y.
    pub fn distance_at(&self, coordinate: f64) -> f64 {
        (coordinate - self.line.from[self.axis]) / self.line.direction()[self.axis]
    }
}

/// What the openings that are already there leave of the tracks.
pub fn gaps(tracks: &[Track], taken: &[Segment]) -> Vec<Slot> {
    let mut gaps = Vec::new();
    for (track, Track { line, .. }) in tracks.iter().enumerate() {
        let on_line = taken.iter().filter(|it| line.across(it.from).abs().max(line.across(it.to).abs()) < ON_THE_LINE);
        for free in Span::new(0.0, line.length()).without(on_line.map(|other| line.shadow_of(other))) {
            if free.length() > SLIP {
                gaps.push(Slot { track, start: free.start, end: free.end });
            }
        }
    }
    gaps
}

/// The free place for an opening that is nearest to where it should start, and how far off that is.
pub fn nearest(tracks: &[Track], gaps: &[Slot], coordinate: f64, width: f64) -> Option<(Slot, f64)> {
    let mut best: Option<(Slot, f64)> = None;
    for gap in gaps.iter().filter(|gap| gap.length() > width - SLIP) {
        let wanted = tracks[gap.track].distance_at(coordinate);
        let start = wanted.min(gap.end - width).max(gap.start);
        let miss = tidy((start - wanted).abs());
        if best.is_none_or(|(_, least)| miss < least - SLIP) {
            best = Some((Slot { track: gap.track, start, end: start + width }, miss));
        }
    }
    best
}

/// The openings that share a gap.
#[derive(Default)]
struct Share {
    openings: Vec<usize>,
    width: f64,
}

/// A place for each of these widths, with equal spaces between them. Where they do not fit, they come out narrower;
/// with no gap at all, there are none.
pub fn spread(tracks: &[Track], gaps: &[Slot], widths: &[f64]) -> Vec<(usize, Slot)> {
    let mut shares: Vec<Share> = gaps.iter().map(|_| Share::default()).collect();
    for (opening, &width) in widths.iter().enumerate() {
        // The best rank that has room, and in it the widest spaces.
        let merit = |gap: usize| {
            let spare = tidy(gaps[gap].length() - shares[gap].width - width);
            let rank = if spare > -SLIP { tracks[gaps[gap].track].rank } else { usize::MAX };
            (rank, tidy(spare / (shares[gap].openings.len() + 2) as f64))
        };
        let merits = (0..gaps.len()).map(|gap| (gap, merit(gap)));
        if let Some((gap, _)) = merits.min_by(|(_, a), (_, b)| a.0.cmp(&b.0).then(b.1.total_cmp(&a.1))) {
            shares[gap].openings.push(opening);
            shares[gap].width += width;
        }
    }
    let mut places = Vec::new();
    for (gap, share) in gaps.iter().zip(&shares) {
        let space = (gap.length() - share.width).max(0.0) / (share.openings.len() + 1) as f64;
        let mut start = gap.start + space;
        for &opening in &share.openings {
            let end = start + widths[opening] * (gap.length() / share.width).min(1.0);
            places.push((opening, Slot { track: gap.track, start, end }));
            start = end + space;
        }
    }
    places.sort_by_key(|&(opening, _)| opening);
    places
}
