//! Every model that a job can name: its data sheets, the library's, and the generic ones.

use std::collections::HashMap;
use std::rc::Rc;

use heatsheet_plugin::prelude::*;

use super::choices::PumpKind;
use super::data_tables::{PointRow, PumpRow};
use super::model::{Model, TestPoint, USUAL_COLDEST_SOURCE, USUAL_HOTTEST_FLOW, USUAL_TURNDOWN};

/// Model, kind, source and flow temperature, output, COP, least output and hottest flow.
type ShippedLine = (String, String, f64, f64, Option<f64>, Option<f64>, f64, f64);

pub struct Catalogue {
    /// None for a data sheet whose error has been reported.
    datasheets: HashMap<String, Option<Rc<Model>>>,
    generic: Vec<Rc<Model>>,
}

impl Catalogue {
    /// Errors are left in `out`.
    pub fn read(input: &Input, out: &mut Output) -> Result<Self, Problem> {
        let points = input.children(|point: &PointRow| &point.model)?;
        let mut datasheets = HashMap::new();
        for row in input.rows::<PumpRow>()? {
            datasheets.insert(row.id.clone(), datasheet(&row, points.of(&row.id), out).map(Rc::new));
        }
        Ok(Self { datasheets, generic: generic_models() })
    }

    /// A data sheet counts before a generic model of its id.
    pub fn named(&self, id: &str) -> Result<Rc<Model>, Problem> {
        match self.datasheets.get(id) {
            Some(datasheet) => datasheet.clone().ok_or(Problem::Reported),
            None => (self.generic.iter().find(|model| model.id == id).cloned())
                .ok_or_else(|| Problem::Fault(format!("the model `{id}` is not shipped"))),
        }
    }
}

fn datasheet(row: &Row<PumpRow>, typed: &[Row<PointRow>], out: &mut Output) -> Option<Model> {
    let mut points = Vec::new();
    for point in typed {
        let PointRow { source_temp, flow_temp, capacity, cop, .. } = **point;
        if capacity.is_none() && cop.is_none() {
            out.error(point.at(PointRow::CAPACITY), text!("heat-source.empty-point"));
        }
        points.push(TestPoint { source_temp, flow_temp, capacity, cop });
    }
    let Some(mut model) = Model::new(&row.id, row.kind, &points) else {
        let error = if points.is_empty() {
            text!("heat-source.no-points")
        } else if points.iter().all(|point| point.capacity.is_none()) {
            text!("heat-source.no-capacity")
        } else {
            text!("heat-source.no-cop")
        };
        out.error(row.at(PumpRow::ID), error.with("model", &row.id).with("sheet", Text::table(PointRow::KEY)));
        return None;
    };
    model.name.clone_from(&row.name);
    model.degradation = row.degradation;
    let turndown = Source::Default(text!("heat-source.usual-turndown", share = USUAL_TURNDOWN));
    model.min_capacity = out.assume(row.at(PumpRow::MIN_CAPACITY), row.min_capacity, model.min_capacity, turndown);
    let (coldest, hottest) = (model.min_source_temp, model.max_flow_temp);
    model.min_source_temp =
        out.assume(row.at(PumpRow::MIN_SOURCE_TEMP), row.min_source_temp, coldest, limit(USUAL_COLDEST_SOURCE));
    model.max_flow_temp =
        out.assume(row.at(PumpRow::MAX_FLOW_TEMP), row.max_flow_temp, hottest, limit(USUAL_HOTTEST_FLOW));
    Some(model)
}

fn limit(usual: f64) -> Source {
    Source::Default(text!("heat-source.usual-limit", usual = Text::quantity(usual, "degC")))
}

fn generic_models() -> Vec<Rc<Model>> {
    let mut file = csv::Reader::from_reader(include_str!("../../data/heat_pumps.csv").as_bytes());
    let lines: Vec<ShippedLine> = file.deserialize().flatten().collect();
    lines.chunk_by(|a, b| a.0 == b.0).filter_map(generic_model).map(Rc::new).collect()
}

fn generic_model(lines: &[ShippedLine]) -> Option<Model> {
    let mut points = Vec::new();
    for &(_, _, source_temp, flow_temp, capacity, cop, ..) in lines {
        points.push(TestPoint { source_temp, flow_temp, capacity, cop });
    }
    let (id, kind, .., min_capacity, max_flow_temp) = lines.first()?;
    let mut model = Model::new(id, PumpKind::from_key(kind)?, &points)?;
    model.is_generic = true;
    model.min_capacity = *min_capacity;
    model.max_flow_temp = *max_flow_temp;
    Some(model)
}
