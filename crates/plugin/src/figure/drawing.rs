//! Plans, sections and maps, drawn to scale. x runs to the right and y up; later shapes cover earlier ones.

use serde::{Deserialize, Serialize};

use super::Point;
use crate::Text;
use crate::optional_fields::optional_fields;

optional_fields! {
    /// Shapes to scale. The host chooses the scale, and draws a scale bar.
    pub struct Drawing {
        /// Of all coordinates, such as `m` or `mm`.
        pub unit: String,
        /// It is a plan, and gets a north arrow that points up.
        pub north: bool,
        /// Later ones cover earlier ones.
        pub shapes: Vec<Shape>,
        /// What its styles stand for.
        pub legend: Vec<LegendEntry>,
    }
}

/// What a shape stands for; the host chooses its look.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Style {
    /// A thin line and no fill.
    #[default]
    Outline,
    /// A heavy line and no fill, as for walls.
    Heavy,
    /// A dashed line and no fill, as for a zone.
    Dashed,
    /// Filled with the colour of emphasis: the thing that is being designed.
    Accent,
    /// Filled light blue, as for glass or water.
    Glass,
    /// Filled grey, as for masonry.
    Solid,
    /// Filled with a pale warm tone, as for insulation.
    Soft,
    /// Hatched, as for an obstacle.
    Hatched,
    /// Filled with the paper's colour: air, or something cut away.
    Empty,
}

/// The side of a label that touches its point.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Anchor {
    /// The label is centred on the point.
    #[default]
    Centre,
    /// The label stands to the right of the point.
    Left,
    /// The label stands to the left of the point.
    Right,
    /// The label hangs below the point.
    Top,
    /// The label stands above the point.
    Bottom,
}

/// A part of a drawing, in the drawing's unit.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(tag = "shape", rename_all = "snake_case")]
#[non_exhaustive]
pub enum Shape {
    /// From its lower left corner.
    Rectangle {
        /// Its least x and y.
        corner: Point,
        /// Along x and along y.
        size: Point,
        /// What it stands for.
        #[serde(default)]
        style: Style,
    },
    /// An open run of straight pieces.
    Line {
        /// In the order in which they are joined.
        points: Vec<Point>,
        /// A style that fills an area gives a broad line of that colour.
        #[serde(default)]
        style: Style,
    },
    /// A closed outline.
    Polygon {
        /// Its corners; the last is joined to the first.
        points: Vec<Point>,
        /// What it stands for.
        #[serde(default)]
        style: Style,
    },
    /// Words at a point. The host moves them aside if they would cover others.
    Label {
        /// The point that it belongs to.
        at: Point,
        /// One short line.
        text: Text,
        /// Which of its sides touches the point.
        #[serde(default)]
        anchor: Anchor,
    },
    /// A cross with a label, as for a peak.
    Marker {
        /// The centre of the cross.
        at: Point,
        /// Written beside it, where there is room.
        text: Text,
    },
    /// A dimension line with its length written on it. It stands `tier` text lines to the left of the
    /// direction from `from` to `to`; a negative tier is to the right.
    Dimension {
        /// One end of what is measured.
        from: Point,
        /// The other end.
        to: Point,
        /// How far aside it stands, so that several do not overlap.
        #[serde(default)]
        tier: i8,
    },
    /// A map of values.
    Grid(Grid),
}

/// A map: equal cells coloured by their values. The workbook shows it as coloured cells.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Grid {
    /// The lower left corner of the first cell.
    pub corner: Point,
    /// Along x and along y.
    pub cell_size: Point,
    /// From the bottom up, each from left to right; `None` is left empty.
    pub rows: Vec<Vec<Option<f64>>>,
    /// Which colour stands for which value.
    pub scale: Scale,
}

/// The range that a map's colours span. Give maps that are to be compared the same one.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Scale {
    /// What the values are.
    pub label: Text,
    /// Of the values, not of the drawing.
    #[serde(default)]
    pub unit: String,
    /// The value of the first colour.
    pub min: f64,
    /// The value of the last colour.
    pub max: f64,
    /// The middle is neutral, and the two ends are cold and warm.
    #[serde(default)]
    pub diverging: bool,
}

/// What a style stands for in one drawing.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct LegendEntry {
    /// Shown as a swatch.
    pub style: Style,
    /// Written beside the swatch.
    pub label: Text,
}

impl Drawing {
    /// An empty drawing, with all coordinates in this unit.
    pub fn new(unit: &str) -> Self {
        Self { unit: unit.to_owned(), ..Self::default() }
    }

    /// A drawing in metres with north up.
    pub fn plan() -> Self {
        Self { north: true, ..Self::new("m") }
    }

    /// Adds a rectangle, from its lower left corner.
    pub fn rectangle(&mut self, corner: Point, size: Point, style: Style) -> &mut Self {
        self.add(Shape::Rectangle { corner, size, style })
    }

    /// Adds an open run of straight pieces.
    pub fn line(&mut self, points: impl IntoIterator<Item = Point>, style: Style) -> &mut Self {
        self.add(Shape::Line { points: points.into_iter().collect(), style })
    }

    /// Adds a closed outline.
    pub fn polygon(&mut self, points: impl IntoIterator<Item = Point>, style: Style) -> &mut Self {
        self.add(Shape::Polygon { points: points.into_iter().collect(), style })
    }

    /// Adds words at a point.
    pub fn label(&mut self, at: Point, text: impl Into<Text>, anchor: Anchor) -> &mut Self {
        self.add(Shape::Label { at, text: text.into(), anchor })
    }

    /// Adds a cross with words beside it.
    pub fn marker(&mut self, at: Point, text: impl Into<Text>) -> &mut Self {
        self.add(Shape::Marker { at, text: text.into() })
    }

    /// Adds a [dimension line](Shape::Dimension), whose length the host writes on it.
    pub fn dimension(&mut self, from: Point, to: Point, tier: i8) -> &mut Self {
        self.add(Shape::Dimension { from, to, tier })
    }

    /// Adds a map. Add it first, since later shapes cover earlier ones.
    pub fn grid(&mut self, grid: Grid) -> &mut Self {
        self.add(Shape::Grid(grid))
    }

    /// Says in the legend what a style stands for.
    pub fn explain(&mut self, style: Style, label: Text) -> &mut Self {
        self.legend.push(LegendEntry { style, label });
        self
    }

    fn add(&mut self, shape: Shape) -> &mut Self {
        self.shapes.push(shape);
        self
    }

    pub(super) fn texts_mut(&mut self) -> Vec<&mut Text> {
        let of_shapes = self.shapes.iter_mut().filter_map(|shape| match shape {
            Shape::Label { text, .. } | Shape::Marker { text, .. } => Some(text),
            Shape::Grid(grid) => Some(&mut grid.scale.label),
            _ => None,
        });
        of_shapes.chain(self.legend.iter_mut().map(|entry| &mut entry.label)).collect()
    }
}

impl Shape {
    /// Points whose bounding box is the shape's.
    pub fn extent(&self) -> Vec<Point> {
        let span = |corner: &Point, size: Point| vec![*corner, [corner[0] + size[0], corner[1] + size[1]]];
        match self {
            Self::Rectangle { corner, size, .. } => span(corner, *size),
            Self::Line { points, .. } | Self::Polygon { points, .. } => points.clone(),
            Self::Label { at, .. } | Self::Marker { at, .. } => vec![*at],
            Self::Dimension { from, to, .. } => vec![*from, *to],
            Self::Grid(Grid { corner, cell_size, rows, .. }) => {
                let columns = rows.iter().map(Vec::len).max().unwrap_or(0);
                span(corner, [cell_size[0] * columns as f64, cell_size[1] * rows.len() as f64])
            }
        }
    }

    pub(super) fn is_finite(&self) -> bool {
        let values_are_finite = match self {
            Self::Grid(Grid { rows, scale, .. }) => {
                rows.iter().flatten().flatten().chain([&scale.min, &scale.max]).all(|value| value.is_finite())
            }
            _ => true,
        };
        values_are_finite && self.extent().as_flattened().iter().all(|value| value.is_finite())
    }
}
