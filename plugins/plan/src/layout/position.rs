//! Each typed room's box and levels, from its own cells and those of its anchors.

use heatsheet_building::shape::{Rect, SLIP};
use heatsheet_plugin::Column;
use heatsheet_plugin::prelude::*;

use super::anchors::{self, Anchor, UP};
use super::corners::Polygon;
use super::storeys::{Level, Storeys, project_height};
use super::tables::{RoomRow, SIZE_COLUMNS, Storey};
use super::typed::Typed;
use super::values::{LEAST_SIZE, Traced, tidy};
use crate::finding::Findings;

/// Along x and y.
const OFFSET_COLUMNS: [Column<RoomRow>; 2] = [RoomRow::X, RoomRow::Y];

/// Where a typed room is, with the typed cell that decides each value.
pub struct Position {
    pub bounds: Rect,
    /// Of the length and the width.
    pub size_cells: [Place; 2],
    /// Its typed corners, moved into place.
    pub corners: Option<Vec<Point>>,
    pub storey: Option<Traced<String>>,
    pub floor_level: Traced<f64>,
    pub height: Traced<f64>,
    /// The cell that most likely put it here.
    pub cell: Place,
    /// In the room's own row, if they are typed.
    pub own_height_cell: Option<Place>,
    pub own_floor_level_cell: Option<Place>,
}

/// By row of `rooms`. None for a room that is not placed, has an error, or hangs on one that has.
pub fn positions(typed: &Typed, storeys: &Storeys<'_>, findings: &mut Findings) -> Vec<Option<Position>> {
    let anchors: Vec<Vec<Anchor>> = typed.rooms.iter().map(|room| anchors::anchors_of(room, typed)).collect();
    let mut polygons = Vec::new();
    let mut is_sound = Vec::new();
    for (room, anchors) in typed.rooms.iter().zip(&anchors) {
        let polygon = Polygon::read(room, typed, findings);
        let has_sound_shape = polygon.is_some() || typed.corners.of(&room.id).is_empty();
        is_sound.push(anchors::are_sound(room, anchors, typed, findings) && has_sound_shape);
        polygons.push(polygon);
    }
    let mut positions: Vec<Option<Position>> = typed.rooms.iter().map(|_| None).collect();
    for row in anchors::in_order(&anchors, typed, findings) {
        let room = &typed.rooms[row];
        let anchors: Option<Vec<_>> =
            anchors[row].iter().map(|&anchor| Some((anchor, positions[anchor.row].as_ref()?))).collect();
        if let Some(anchors) = anchors
            && is_sound[row]
            && typed.is_placed(room)
        {
            let placing = Placing { typed, storeys, room, anchors, polygon: polygons[row].as_ref() };
            positions[row] = placing.position(findings);
        }
    }
    positions
}

/// A room whose anchors all have their position.
struct Placing<'a> {
    typed: &'a Typed,
    storeys: &'a Storeys<'a>,
    room: &'a Row<RoomRow>,
    anchors: Vec<(Anchor, &'a Position)>,
    polygon: Option<&'a Polygon>,
}

impl Placing<'_> {
    fn position(&self, findings: &mut Findings) -> Option<Position> {
        let storey = self.storey();
        let level = storey.as_ref().and_then(|storey| self.storeys.get(&storey.value));
        let (along_x, along_y) = (self.span(0, findings), self.span(1, findings));
        let height = self.height(level, findings)?;
        let floor_level = self.floor_level(level, height.value)?;
        self.check_upward_anchor(&floor_level, findings);
        let (along_x, along_y) = (along_x?, along_y?);
        let ([west, east], [south, north]) = (along_x.value, along_y.value);
        let bounds = Rect { min: [west, south], max: [east, north] };
        self.check_stacking(&bounds, findings);
        Some(Position {
            bounds,
            size_cells: [along_x.from, along_y.from],
            corners: self.polygon.map(|polygon| polygon.moved_to([west, south])),
            storey,
            floor_level,
            height,
            cell: self.position_cell(),
            own_height_cell: self.room.height.map(|_| self.room.at(RoomRow::HEIGHT)),
            own_floor_level_cell: self.room.floor_level.map(|_| self.room.at(RoomRow::FLOOR_LEVEL)),
        })
    }

    fn anchor_on(&self, axis: usize) -> Option<(Anchor, &Position)> {
        self.anchors.iter().copied().find(|(anchor, _)| anchor.axis == axis)
    }

    /// The first anchor across an axis: the room lines up with it along that axis.
    fn guide(&self, axis: usize) -> Option<(Anchor, &Position)> {
        self.anchors.iter().copied().find(|(anchor, _)| anchor.axis != axis)
    }

    /// The box's two ends along an axis, with the cell that gives its size.
    fn span(&self, axis: usize, findings: &mut Findings) -> Option<Traced<[f64; 2]>> {
        let offset = [self.room.x, self.room.y][axis];
        let wall = offset.unwrap_or(self.typed.project.partition_thickness);
        let guide = self.guide(axis);
        // The end that is fixed, and whether the room reaches east or north from there.
        let (fixed, is_rising) = match (self.anchor_on(axis), guide) {
            (Some((anchor, other)), _) if anchor.is_further => (other.bounds.max[axis] + wall, true),
            (Some((_, other)), _) => (other.bounds.min[axis] - wall, false),
            (None, Some((_, guide))) => (guide.bounds.min[axis] + offset.unwrap_or(0.0), true),
            (None, None) => {
                (self.polygon.map_or(0.0, |polygon| polygon.bounds.min[axis]) + offset.unwrap_or(0.0), true)
            }
        };
        let fixed = tidy(fixed);
        let size = match self.own_size(axis) {
            Some(size) => size,
            None => self.flush_size(axis, fixed, is_rising, findings)?,
        };
        let ends = if is_rising { [fixed, fixed + size.value] } else { [fixed - size.value, fixed] };
        Some(Traced { value: ends.map(tidy), from: size.from })
    }

    fn own_size(&self, axis: usize) -> Option<Traced<f64>> {
        match self.polygon {
            Some(polygon) => {
                Some(Traced { value: polygon.bounds.size()[axis], from: polygon.size_cells[axis].clone() })
            }
            None => Traced::cell(self.room, SIZE_COLUMNS[axis], [self.room.length, self.room.width][axis]),
        }
    }

    /// A blank size ends flush with the guide's far side.
    fn flush_size(&self, axis: usize, fixed: f64, is_rising: bool, findings: &mut Findings) -> Option<Traced<f64>> {
        let (room, column) = (self.room, SIZE_COLUMNS[axis]);
        let Some((anchor, guide)) = self.guide(axis) else {
            findings.error(room.at(column), text!("layout.no-size", room = room.title(), column = column.label()));
            return None;
        };
        let size = if is_rising { guide.bounds.max[axis] - fixed } else { fixed - guide.bounds.min[axis] };
        if size < LEAST_SIZE - SLIP {
            let text = text!("layout.flush-too-small", room = room.title(), column = column.label())
                .with("guide", self.typed.rooms[anchor.row].title())
                .with("size", Text::rounded(tidy(size), "m", 2))
                .with("least", Text::quantity(LEAST_SIZE, "m"));
            findings.error(room.at(column), text);
            return None;
        }
        Some(Traced { value: size.max(LEAST_SIZE), from: guide.size_cells[axis].clone() })
    }

    fn storey(&self) -> Option<Traced<String>> {
        let own = Traced::cell(self.room, RoomRow::STOREY, self.storeys.label_of(self.room));
        own.or_else(|| self.guide(UP)?.1.storey.clone())
    }

    fn height(&self, level: Option<&Level<'_>>, findings: &mut Findings) -> Option<Traced<f64>> {
        let room = self.room;
        let height = Traced::cell(room, RoomRow::HEIGHT, room.height)
            .or_else(|| level?.height.clone())
            .or_else(|| project_height(self.typed));
        if height.is_none() {
            findings.error(room.at(RoomRow::HEIGHT), text!("layout.no-height", room = room.title()));
        }
        height
    }

    /// None if its storey has an error.
    fn floor_level(&self, level: Option<&Level<'_>>, height: f64) -> Option<Traced<f64>> {
        let (room, slab) = (self.room, self.typed.project.slab_thickness);
        if room.floor_level.is_some() {
            return Traced::cell(room, RoomRow::FLOOR_LEVEL, room.floor_level);
        }
        if let Some(level) = level {
            return Traced::cell(level.row, Storey::FLOOR_LEVEL, level.floor_level);
        }
        if let Some((anchor, other)) = self.anchor_on(UP) {
            let rise = if anchor.is_further { other.height.value + slab } else { -slab - height };
            return Traced::cell(room, anchor.column, Some(tidy(other.floor_level.value + rise)));
        }
        match self.guide(UP) {
            Some((_, other)) => Some(other.floor_level.clone()),
            None => Traced::cell(room, RoomRow::FLOOR_LEVEL, Some(0.0)),
        }
    }

    /// A typed level or a storey wins over “above” and “below”, and may contradict them.
    fn check_upward_anchor(&self, floor_level: &Traced<f64>, findings: &mut Findings) {
        let Some((anchor, other)) = self.anchor_on(UP) else { return };
        let rise = floor_level.value - other.floor_level.value;
        let holds = if anchor.is_further { rise > SLIP } else { rise < -SLIP };
        if !holds {
            let text = text!("layout.level-wins", room = self.room.title(), column = anchor.column.label())
                .with("level", Text::rounded(floor_level.value, "m", 2))
                .with("cell", floor_level.from.clone())
                .with("other", self.typed.rooms[anchor.row].title())
                .with("other_level", Text::rounded(other.floor_level.value, "m", 2));
            findings.warn(self.room.at(anchor.column), text);
        }
    }

    /// An anchor at the side comes first, and may put the room clear of the one that it is above or below.
    fn check_stacking(&self, bounds: &Rect, findings: &mut Findings) {
        if let Some((anchor, other)) = self.anchor_on(UP)
            && other.bounds.gap_to(bounds) > -SLIP
        {
            let text = text!("layout.not-stacked", room = self.room.title(), column = anchor.column.label());
            findings.note(self.room.at(anchor.column), text.with("other", self.typed.rooms[anchor.row].title()));
        }
    }

    fn position_cell(&self) -> Place {
        let first_anchor = self.anchors.first().map(|(anchor, _)| anchor.column);
        let typed_offset = OFFSET_COLUMNS.into_iter().find(|&column| self.room.is_typed(column));
        match (first_anchor.or(typed_offset), self.polygon) {
            (None, Some(polygon)) => polygon.size_cells[0].clone(),
            (column, _) => self.room.at(column.unwrap_or(RoomRow::X)),
        }
    }
}
