use heatsheet_plugin::prelude::*;

#[derive(Choice, Clone, Copy, PartialEq)]
pub enum NozzleShape {
    /// sine
    Sine,
    /// Witoszynski
    Witoszynski,
    /// polynomial
    Polynomial,
}

#[derive(Choice, Clone, Copy, PartialEq)]
pub enum ToolPath {
    /// arc and line
    ArcLine,
    /// two arcs
    TwoArcs,
}

#[derive(Choice, Clone, Copy, PartialEq)]
pub enum SegmentKind {
    /// arc
    Arc,
    /// line
    Line,
}

/// Nozzles
/// One row for each round nozzle.
#[derive(Table)]
#[table(key = "nozzle_profile")]
pub struct Nozzle {
    /// Id
    #[column(key)]
    pub id: String,
    /// Inlet diameter
    #[column(unit = "mm", above = 0, usual_min = 3)]
    pub inlet_diameter: f64,
    /// Outlet diameter
    #[column(unit = "mm", above = 0)]
    pub outlet_diameter: f64,
    /// Length
    #[column(unit = "mm", above = 0)]
    pub length: f64,
    /// Shape
    #[column(default = NozzleShape::Sine)]
    pub shape: NozzleShape,
    /// First half-wave’s share
    /// Of the chord; for the sine shape.
    #[column(unit = "fraction", default = 0.3, min = 0.1, max = 0.9)]
    pub inflection_share: f64,
    /// Steps
    /// Equal steps along the axis, in the table of points.
    #[column(default = 20, min = 2, max = 1000)]
    pub steps: usize,
    /// Tool path
    /// What replaces the sine between two nodes.
    #[column(default = ToolPath::ArcLine)]
    pub tool_path: ToolPath,
}

/// Nozzle nodes
/// Optional: where the tool path touches the sine. Without rows: 0.3, 0.725 and 1.1.
#[derive(Table)]
#[table(key = "nozzle_profile_nodes")]
pub struct Node {
    /// Nozzle
    #[column(parent = "nozzle_profile")]
    pub nozzle: String,
    /// Angle
    /// From the wave’s crest; at least 0.05 from any other node.
    #[column(unit = "rad", min = 0.05, max = 1.5)]
    pub angle: f64,
}

/// Nozzle results
#[derive(Table)]
#[table(key = "nozzle_profile_results")]
pub struct NozzleResult {
    /// Nozzle
    #[column(key, parent = "nozzle_profile")]
    pub id: String,
    /// Area ratio
    #[column(decimals = 2)]
    pub contraction_ratio: f64,
    /// Outflow is uniform
    #[column(weight = Limit)]
    pub uniform_outflow: Check,
    /// Slope of the chord
    #[column(decimals = 4)]
    pub chord_slope: Option<f64>,
    /// Length of the chord
    #[column(unit = "mm", decimals = 2)]
    pub chord_length: Option<f64>,
    /// Segments of the tool path
    pub segment_count: Option<usize>,
    /// Largest deviation
    /// Of the tool path’s arcs from the sine.
    #[column(unit = "mm", decimals = 3)]
    pub max_deviation: Option<f64>,
}

/// Nozzle contours
#[derive(Table)]
#[table(key = "nozzle_profile_points")]
pub struct ContourPoint {
    /// Nozzle
    #[column(parent = "nozzle_profile")]
    pub nozzle: String,
    /// Point
    pub point: usize,
    /// From the inlet
    #[column(unit = "mm", decimals = 2)]
    pub position: f64,
    /// Diameter
    #[column(unit = "mm", decimals = 2)]
    pub diameter: f64,
}

/// Nozzle tool paths
/// Each starts at the edge of the inlet.
#[derive(Table)]
#[table(key = "nozzle_tool_path")]
pub struct PathSegment {
    /// Nozzle
    #[column(parent = "nozzle_profile")]
    pub nozzle: String,
    /// Segment
    pub segment: usize,
    /// Kind
    pub kind: SegmentKind,
    /// End, from the inlet
    #[column(unit = "mm", decimals = 3)]
    pub end_position: f64,
    /// End, from the axis
    #[column(unit = "mm", decimals = 3)]
    pub end_radius: f64,
    /// Arc’s radius
    #[column(unit = "mm", decimals = 3)]
    pub arc_radius: Option<f64>,
    /// Centre, from the inlet
    #[column(unit = "mm", decimals = 3)]
    pub centre_position: Option<f64>,
    /// Centre, from the axis
    #[column(unit = "mm", decimals = 3)]
    pub centre_radius: Option<f64>,
}

/// Nozzle unit waves
/// The tool path for a half-wave of length π.
#[derive(Table)]
#[table(key = "nozzle_unit_wave", workbook_only)]
pub struct WaveSegment {
    /// Nozzle
    #[column(parent = "nozzle_profile")]
    pub nozzle: String,
    /// Segment
    pub segment: usize,
    /// Kind
    pub kind: SegmentKind,
    /// End x
    #[column(decimals = 5)]
    pub end_x: f64,
    /// End y
    #[column(decimals = 5)]
    pub end_y: f64,
    /// Radius
    #[column(decimals = 5)]
    pub radius: Option<f64>,
    /// Centre x
    #[column(decimals = 5)]
    pub centre_x: Option<f64>,
    /// Centre y
    #[column(decimals = 5)]
    pub centre_y: Option<f64>,
    /// Deviation
    /// Where the arc’s tangents meet.
    #[column(decimals = 7)]
    pub deviation: Option<f64>,
    /// Largest deviation
    #[column(decimals = 7)]
    pub peak_deviation: Option<f64>,
}
