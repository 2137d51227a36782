//! The input tables that say where the rooms are.

use heatsheet_building::shape::KeepOutKind;
use heatsheet_building::{Dimensions, Side};
use heatsheet_plugin::Column;
use heatsheet_plugin::prelude::*;

/// Where the rows of `surfaces` come from.
#[derive(Choice, Clone, Copy, Debug, PartialEq, Eq)]
pub enum SurfacesFrom {
    /// typed
    Typed,
    /// plan
    Plan,
}

/// Project
#[derive(Table)]
#[table(key = "project", single)]
pub struct PlanProject {
    /// Surfaces from
    /// Plan: place the rooms and type only windows and doors; walls, floors and ceilings follow. Typed: you type a row for every surface.
    #[column(default = SurfacesFrom::Typed, preset = SurfacesFrom::Plan, after = "currency", yields)]
    pub surfaces_from: SurfacesFrom,
    #[column(view)]
    pub dimensions: Dimensions,
    #[column(view, unit = "m")]
    pub room_height: Option<f64>,
    #[column(view, unit = "m")]
    pub wall_thickness: f64,
    #[column(view, unit = "m")]
    pub partition_thickness: f64,
    #[column(view, unit = "m")]
    pub slab_thickness: f64,
}

/// The sides from which a roof rises.
#[derive(Choice, Clone, Copy, Debug, PartialEq, Eq)]
pub enum Eaves {
    /// none
    None,
    /// north and south
    NorthSouth,
    /// east and west
    EastWest,
    /// north
    North,
    /// east
    East,
    /// south
    South,
    /// west
    West,
    /// all sides
    All,
}

impl Eaves {
    pub fn sides(self) -> &'static [Side] {
        match self {
            Self::None => &[],
            Self::NorthSouth => &[Side::North, Side::South],
            Self::EastWest => &[Side::East, Side::West],
            Self::North => &[Side::North],
            Self::East => &[Side::East],
            Self::South => &[Side::South],
            Self::West => &[Side::West],
            Self::All => &[Side::North, Side::East, Side::South, Side::West],
        }
    }
}

/// Rooms
#[derive(Table)]
#[table(key = "rooms")]
pub struct RoomRow {
    #[column(view)]
    pub id: String,
    #[column(view)]
    pub name: Option<String>,
    #[column(view)]
    pub storey: Option<String>,
    #[column(view)]
    pub heated: bool,
    #[column(view)]
    pub zone: String,
    #[column(view, unit = "m")]
    pub length: Option<f64>,
    #[column(view, unit = "m")]
    pub width: Option<f64>,
    #[column(view, unit = "m")]
    pub height: Option<f64>,
    #[column(view, unit = "m")]
    pub floor_level: Option<f64>,
    #[column(view, unit = "m2")]
    pub floor_area: Option<f64>,
    #[column(view, unit = "m3")]
    pub volume: Option<f64>,
    #[column(view, unit = "m")]
    pub mounting_height: Option<f64>,
    /// Position x
    /// Type 0 for the first room. Beside another room leave it blank, or type a shift to the east; with “East of” or “West of”, the wall between the two.
    #[column(unit = "m", min = -10000, max = 10000, after = "height", yields)]
    pub x: Option<f64>,
    /// Position y
    /// Type 0 for the first room. Beside another room leave it blank, or type a shift to the north; with “North of” or “South of”, the wall between the two.
    #[column(unit = "m", min = -10000, max = 10000, after = "height", yields)]
    pub y: Option<f64>,
    /// East of
    /// This room lies to the right of that one, behind a partition. Their south walls line up, and with a blank width their north walls too.
    #[column(refers = "rooms", after = "height", yields)]
    pub east_of: Option<String>,
    /// West of
    /// This room lies to the left of that one, behind a partition. Their south walls line up, and with a blank width their north walls too.
    #[column(refers = "rooms", after = "height", yields)]
    pub west_of: Option<String>,
    /// North of
    /// This room lies further up the plan than that one, behind a partition. Their west walls line up, and with a blank length their east walls too.
    #[column(refers = "rooms", after = "height", yields)]
    pub north_of: Option<String>,
    /// South of
    /// This room lies further down the plan than that one, behind a partition. Their west walls line up, and with a blank length their east walls too.
    #[column(refers = "rooms", after = "height", yields)]
    pub south_of: Option<String>,
    /// Above
    /// This room lies one storey higher than that one, from the same south-west corner. With a blank length and width it is as large.
    #[column(refers = "rooms", after = "height", yields)]
    pub above: Option<String>,
    /// Below
    /// This room lies one storey lower than that one, as a cellar does, from the same south-west corner. With a blank length and width it is as large.
    #[column(refers = "rooms", after = "height", yields)]
    pub below: Option<String>,
    /// Eaves
    /// For a room with a roof of its own: the sides from which it rises. The room's height is then that of the level part. Blank: the storey's roof.
    #[column(folded, yields)]
    pub eaves: Option<Eaves>,
    /// Roof pitch
    /// Needed with eaves. Blank: the storey's.
    #[column(unit = "deg", min = 1, max = 80, folded, yields)]
    pub roof_pitch: Option<f64>,
    /// Knee wall height
    /// Clear height where the slope begins. Blank: the storey's, else 0.
    #[column(unit = "m", min = 0, folded, yields)]
    pub knee_height: Option<f64>,
}

/// Along x and y.
pub const SIZE_COLUMNS: [Column<RoomRow>; 2] = [RoomRow::LENGTH, RoomRow::WIDTH];

/// Storeys
/// Optional: one row for each storey, from the bottom up. The placed rooms that name it take its level, height and roof.
#[derive(Table)]
#[table(key = "storeys", yields)]
pub struct Storey {
    /// Id
    /// As you type it in the rooms' Storey column, such as Ground floor.
    #[column(key)]
    pub id: String,
    /// Floor level
    /// Above the ground outside; negative for a cellar. Blank: on top of the row before, with a slab between; 0 in the first row.
    #[column(unit = "m", min = -15, max = 300)]
    pub floor_level: Option<f64>,
    /// Height
    /// Clear height; under a roof, that of the level part. Blank: the project's room height.
    #[column(unit = "m", min = 0.3, max = 60)]
    pub height: Option<f64>,
    /// Eaves
    /// For an attic: the sides from which the roof rises. Two for a gable roof, one for a lean-to, all for a hipped roof. Blank: none.
    pub eaves: Option<Eaves>,
    /// Roof pitch
    /// Needed with eaves.
    #[column(unit = "deg", min = 1, max = 80)]
    pub roof_pitch: Option<f64>,
    /// Knee wall height
    /// Clear height where the slope begins, at the storey's outermost wall. Blank: 0.
    #[column(unit = "m", min = 0)]
    pub knee_height: Option<f64>,
}

/// A corner or a side of a room's box.
#[derive(Choice, Clone, Copy, Debug, PartialEq, Eq)]
pub enum NotchAt {
    /// north
    North,
    /// north-east
    Northeast,
    /// east
    East,
    /// south-east
    Southeast,
    /// south
    South,
    /// south-west
    Southwest,
    /// west
    West,
    /// north-west
    Northwest,
}

/// Notches
/// Optional: rectangles cut out of a room, for an L, T or U. Type the enclosing rectangle in Rooms, and each missing part here.
#[derive(Table)]
#[table(key = "notches", yields)]
pub struct Notch {
    /// Room
    /// The room from which it is cut.
    #[column(parent = "rooms")]
    pub room: String,
    /// Around
    /// Another room that stands in this one's rectangle: it is cut out with its partitions. Leave the rest of the row blank then.
    #[column(refers = "rooms")]
    pub around: Option<String>,
    /// At
    /// A corner, such as north-east, for an L. A side, such as north, for a U.
    pub at: Option<NotchAt>,
    /// Length
    /// Of the missing part, from west to east.
    #[column(unit = "m", above = 0)]
    pub length: Option<f64>,
    /// Width
    /// Of the missing part, from south to north.
    #[column(unit = "m", above = 0)]
    pub width: Option<f64>,
    /// Offset
    /// In a side: from that side's west or south end. Blank: in the middle.
    #[column(unit = "m", min = 0)]
    pub offset: Option<f64>,
}

/// Corners
/// Optional: for a room with oblique walls, one row for each inside corner, in order round the room. Leave its length and width blank.
#[derive(Table)]
#[table(key = "corners", rare, yields)]
pub struct Corner {
    /// Room
    #[column(parent = "rooms")]
    pub room: String,
    /// Position x
    /// To the east of the plan's origin. If the room lies beside another, measure from any point you like.
    #[column(unit = "m", min = -10000, max = 10000)]
    pub x: f64,
    /// Position y
    /// To the north of the same point.
    #[column(unit = "m", min = -10000, max = 10000)]
    pub y: f64,
}

/// The way in which copies follow each other.
#[derive(Choice, Clone, Copy, Debug, PartialEq, Eq)]
pub enum Towards {
    /// up
    Up,
    /// north
    North,
    /// east
    East,
    /// south
    South,
    /// west
    West,
}

/// Copies
/// Optional: repeat a room, a flat or a storey, with its windows and heaters. A later row also repeats the copies of earlier ones.
#[derive(Table)]
#[table(key = "copies", rare, yields)]
pub struct CopyRow {
    /// Room
    /// To repeat one room. Fill in just one of Room, Zone and Storey.
    #[column(suggests = "rooms")]
    pub room: Option<String>,
    /// Zone
    /// To repeat all rooms of this zone, such as a flat.
    pub zone: Option<String>,
    /// Storey
    /// To repeat all rooms of this storey.
    #[column(suggests = "storeys")]
    pub storey: Option<String>,
    /// Count
    /// How many there are in all, with the original.
    #[column(min = 1, max = 1000)]
    pub count: u32,
    /// Towards
    /// A copy's id ends in this direction's letter and its number: bath/e2 to the east, bath/u3 upwards.
    #[column(default = Towards::Up)]
    pub towards: Towards,
    /// Step
    /// From one to the next, wall or slab included. Blank: side by side with a partition between, or on top of each other.
    #[column(unit = "m", above = 0, usual_max = 200)]
    pub step: Option<f64>,
}

/// Keep out
#[derive(Table, Default)]
#[table(key = "keep_out")]
pub struct KeepOutRow {
    /// Room
    // Plain text, since it may name a copy.
    pub room: Option<String>,
    #[column(view)]
    pub name: Option<String>,
    #[column(view)]
    pub kind: Option<KeepOutKind>,
    #[column(view, unit = "m")]
    pub x: Option<f64>,
    #[column(view, unit = "m")]
    pub y: Option<f64>,
    #[column(view, unit = "m")]
    pub length: Option<f64>,
    #[column(view, unit = "m")]
    pub width: Option<f64>,
}

/// The cells of `rooms` that the plan fills in, or changes in a copy.
#[derive(Table, Default)]
#[table(key = "rooms", view)]
pub struct RoomCells {
    pub storey: Option<String>,
    pub zone: Option<String>,
    #[column(unit = "m")]
    pub x: Option<f64>,
    #[column(unit = "m")]
    pub y: Option<f64>,
    #[column(unit = "m")]
    pub floor_level: Option<f64>,
    #[column(unit = "m")]
    pub length: Option<f64>,
    #[column(unit = "m")]
    pub width: Option<f64>,
    #[column(unit = "m")]
    pub height: Option<f64>,
    #[column(unit = "m2")]
    pub floor_area: Option<f64>,
    #[column(unit = "m3")]
    pub volume: Option<f64>,
}
