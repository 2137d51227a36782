//! The faces and junctions through which a space loses heat, and what they lead to.

use heatsheet_building::{Boundary, ConstructionKind, FarSide, OpeningKind, Room, Side, Surface, ThermalBridge};
use heatsheet_plugin::Column;
use heatsheet_plugin::prelude::*;

use super::Space;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Beyond {
    Listed(FarSide),
    /// By its position.
    Space(usize),
}

/// What a face or junction leads to.
#[derive(Clone, Copy)]
pub struct Link {
    pub beyond: Beyond,
    pub boundary: Boundary,
    /// It is the copy of a row that the room beyond has typed.
    pub mirrored: bool,
    pub adjacent_temp: Option<f64>,
    pub temp_factor: Option<f64>,
    pub mid_height: Option<f64>,
}

#[derive(Clone, Copy)]
pub enum PartKind {
    Opaque(ConstructionKind),
    Opening(OpeningKind),
}

#[derive(Clone, Copy)]
pub struct Face<'a> {
    pub row: &'a Row<Surface>,
    pub side: Side,
    pub kind: PartKind,
    /// Its construction's U-value allows for the soil already.
    pub includes_soil: bool,
    pub link: Link,
    /// The room that an opaque face leads to, for messages.
    pub far_room: Option<&'a Row<Room>>,
    /// Gross; of an opening, all its pieces. None until it is derived.
    pub area: Option<f64>,
    /// The floor plan gave it its area.
    pub is_from_plan: bool,
    /// It is what stands out of the ground of a wall whose row leads to the ground.
    pub is_above_ground_part: bool,
    /// What the openings in it take.
    pub opening_area: f64,
    /// Of an opening: the position of the face that it is deducted from.
    pub set_in: Option<usize>,
}

/// An opening that was set in one wall, though unlike ones could hold it too.
pub struct HostChoice<'a> {
    pub opening: Face<'a>,
    pub host: Face<'a>,
    pub rivals: Vec<Face<'a>>,
}

#[derive(Clone, Copy)]
pub struct Junction<'a> {
    pub row: &'a Row<ThermalBridge>,
    pub link: Link,
}

impl Beyond {
    /// The listed word's key, or the room's id.
    pub fn name(self, spaces: &[Space]) -> String {
        match self {
            Self::Listed(far_side) => far_side.key().to_owned(),
            Self::Space(other) => spaces[other].row.id.clone(),
        }
    }
}

impl Link {
    /// From the space at `from`, with no cell typed.
    pub fn new(spaces: &[Space], from: usize, beyond: Beyond) -> Self {
        let boundary = match beyond {
            Beyond::Listed(far_side) => far_side.into(),
            Beyond::Space(other) if spaces[from].row.heated && !spaces[other].row.heated => Boundary::Unheated,
            Beyond::Space(_) => Boundary::Room,
        };
        Self { beyond, boundary, mirrored: false, adjacent_temp: None, temp_factor: None, mid_height: None }
    }

    pub fn leads_to(&self, far_side: FarSide) -> bool {
        self.beyond == Beyond::Listed(far_side)
    }

    pub fn space(&self) -> Option<usize> {
        if let Beyond::Space(at) = self.beyond { Some(at) } else { None }
    }

    pub fn has_typed_far_side(&self) -> bool {
        self.adjacent_temp.is_some() || self.temp_factor.is_some()
    }

    /// Its temperature and its factor.
    pub fn typed_far_side(&self) -> (Option<f64>, Option<f64>) {
        (self.adjacent_temp, self.temp_factor)
    }

    /// Which of those two is typed.
    pub fn far_temp_column(&self) -> Column<Surface> {
        if self.adjacent_temp.is_some() { Surface::ADJACENT_TEMP } else { Surface::TEMP_FACTOR }
    }

    pub fn needs_annual_mean(&self) -> bool {
        self.is_through_soil() || (self.leads_to(FarSide::Neighbour) && !self.has_typed_far_side())
    }

    pub fn is_through_soil(&self) -> bool {
        self.leads_to(FarSide::Ground) && !self.has_typed_far_side()
    }
}

impl Face<'_> {
    pub fn is_opaque(&self) -> bool {
        matches!(self.kind, PartKind::Opaque(_))
    }

    pub fn gross_area(&self) -> f64 {
        self.area.unwrap_or(0.0)
    }

    pub fn net_area(&self) -> f64 {
        (self.gross_area() - self.opening_area).max(0.0)
    }

    /// What it covers of its side: less than its own area if it slopes.
    pub fn plan_area(&self) -> f64 {
        self.gross_area() * self.row.slope.to_radians().cos()
    }

    /// Its area was worked out from the size of a room.
    pub fn is_derived(&self) -> bool {
        self.is_opaque() && self.row.area.is_none() && self.row.length.is_none()
    }

    /// The cell that gives its size, or would.
    pub fn size_cell(&self) -> Place {
        self.row.at(if self.row.length.is_some() { Surface::LENGTH } else { Surface::AREA })
    }

    /// As typed; it does not hold for the part of a wall above the ground.
    pub fn equivalent_u(&self) -> Option<f64> {
        self.row.equivalent_u.filter(|_| self.link.leads_to(FarSide::Ground))
    }

    /// False if a typed U-value is final: an equivalent one, or one that includes the soil.
    pub fn takes_supplement(&self) -> bool {
        self.equivalent_u().is_none() && !(self.includes_soil && self.link.is_through_soil())
    }

    /// True if the soil beyond it has yet to be worked into its U-value.
    pub fn needs_soil(&self) -> bool {
        self.link.is_through_soil() && self.takes_supplement()
    }

    /// True if it leads to unheated space that is taken to be as airy as a loft.
    pub fn takes_loft_factor(&self) -> bool {
        let is_to_loft = matches!(self.kind, PartKind::Opaque(kind) if kind.is_to_loft());
        is_to_loft && self.link.leads_to(FarSide::Unheated) && !self.link.has_typed_far_side()
    }

    pub fn is_ground_floor(&self) -> bool {
        self.is_opaque() && self.side == Side::Floor && self.link.leads_to(FarSide::Ground)
    }
}
