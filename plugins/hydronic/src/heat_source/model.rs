//! What one unit of a heat pump can do, from the points of its data sheet.

use super::choices::PumpKind;
use super::data_tables::USUAL_DEGRADATION;
use crate::grid::Grid;

const KELVIN: f64 = 273.15;
/// A compressor needs some lift, so the COP stops rising below this one, K.
const LEAST_LIFT: f64 = 15.0;
/// The share of the output that is lost for each K beyond the points: of a colder source, and of a hotter flow.
const LOSS_BY_COLD: f64 = 0.03;
const LOSS_BY_HEAT: f64 = 0.01;
/// What is left of the output however far beyond the points.
const LEAST_SHARE: f64 = 0.1;
/// The W35 of a rating, degC.
const RATED_FLOW: f64 = 35.0;
/// How far a usual inverter turns down, as a share of the rating.
pub const USUAL_TURNDOWN: f64 = 0.4;
/// What nearly every model reaches, degC.
pub const USUAL_COLDEST_SOURCE: f64 = -20.0;
pub const USUAL_HOTTEST_FLOW: f64 = 55.0;

pub struct TestPoint {
    pub source_temp: f64,
    pub flow_temp: f64,
    pub capacity: Option<f64>,
    pub cop: Option<f64>,
}

pub struct Model {
    pub id: String,
    pub name: Option<String>,
    pub kind: PumpKind,
    pub is_generic: bool,
    /// W.
    pub min_capacity: f64,
    pub degradation: f64,
    pub min_source_temp: f64,
    pub max_flow_temp: f64,
    /// The source temperature of its coldest point, and the flow temperature of its hottest.
    pub coldest_point: f64,
    pub hottest_point: f64,
    capacities: Grid,
    /// The COP as a share of Carnot's, which changes far less between the points than the COP does.
    grades: Grid,
}

impl Model {
    /// With the usual limits; none if no point has an output, or none has a COP.
    pub fn new(id: &str, kind: PumpKind, points: &[TestPoint]) -> Option<Self> {
        let (mut capacities, mut grades) = (Vec::new(), Vec::new());
        for &TestPoint { source_temp, flow_temp, capacity, cop } in points {
            capacities.extend(capacity.map(|capacity| [source_temp, flow_temp, capacity]));
            grades.extend(cop.map(|cop| [source_temp, flow_temp, cop / carnot(source_temp, flow_temp)]));
        }
        let coldest_point = points.iter().map(|point| point.source_temp).reduce(f64::min)?;
        let hottest_point = points.iter().map(|point| point.flow_temp).reduce(f64::max)?;
        let mut model = Self {
            id: id.to_owned(),
            name: None,
            kind,
            is_generic: false,
            min_capacity: 0.0,
            degradation: USUAL_DEGRADATION,
            min_source_temp: coldest_point.min(USUAL_COLDEST_SOURCE),
            max_flow_temp: hottest_point.max(USUAL_HOTTEST_FLOW),
            coldest_point,
            hottest_point,
            capacities: Grid::new(capacities)?,
            grades: Grid::new(grades)?,
        };
        model.min_capacity = USUAL_TURNDOWN * model.rating();
        Some(model)
    }

    /// At full load and whatever its limits are, W.
    pub fn output(&self, source: f64, flow: f64) -> f64 {
        let colder = (self.capacities.lowest_x() - source).max(0.0);
        let hotter = (flow - self.capacities.highest_y(source)).max(0.0);
        self.capacities.read(source, flow) * (1.0 - LOSS_BY_COLD * colder - LOSS_BY_HEAT * hotter).max(LEAST_SHARE)
    }

    /// In steady running.
    pub fn cop(&self, source: f64, flow: f64) -> f64 {
        (self.grades.read(source, flow) * carnot(source, flow)).max(1.0)
    }

    /// At A−7/W35 or B0/W35, W.
    pub fn rating(&self) -> f64 {
        match self.kind {
            PumpKind::AirHeatPump => self.output(-7.0, RATED_FLOW),
            PumpKind::GroundHeatPump => self.output(0.0, RATED_FLOW),
        }
    }
}

fn carnot(source: f64, flow: f64) -> f64 {
    (flow + KELVIN) / (flow - source).max(LEAST_LIFT)
}
