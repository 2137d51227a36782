//! The walls, floors and windows around a room, and how each takes up heat.

use heatsheet_building::slips;
use heatsheet_physics::conduction::{Layer, Response};
use heatsheet_plugin::Column;
use heatsheet_plugin::names::{Found, Ids};
use heatsheet_plugin::prelude::*;
use indexmap::IndexMap;

use super::tables::{Case, ElementRow, LayerRow, WarmUpElement};

/// No building material has less, so a smaller figure is likely in kJ, J/(kg K).
const LEAST_SPECIFIC_HEAT: f64 = 100.0;

pub struct Constructions {
    names: Ids,
    layers: IndexMap<String, Vec<Layer>>,
}

impl Constructions {
    pub fn read(input: &Input, out: &mut Output) -> Result<Self, Problem> {
        let mut rows: IndexMap<String, Vec<Row<LayerRow>>> = IndexMap::new();
        for row in input.rows::<LayerRow>()? {
            rows.entry(row.construction.clone()).or_default().push(row);
        }
        let mut layers = IndexMap::new();
        for (name, rows) in rows {
            warn_of_units(&rows, out);
            layers.insert(name, rows.iter().map(|row| layer(row)).collect());
        }
        Ok(Self { names: Ids::new(layers.keys()), layers })
    }

    fn of(&self, row: &Row<ElementRow>) -> Result<&[Layer], Problem> {
        let typed = row.construction.as_deref().ok_or_else(|| required(row, ElementRow::CONSTRUCTION))?;
        let error = match self.names.find(typed) {
            Found::Exact(name) | Found::Loose(name) => return Ok(&self.layers[name]),
            Found::Several(names) => text!("input.ambiguous-reference", typed = typed, matches = Text::list(names)),
            Found::Nothing => text!("warm-up.no-layers", typed = typed, sheet = Text::table(LayerRow::KEY)),
        };
        Err(row.error(ElementRow::CONSTRUCTION, error))
    }
}

fn layer(row: &LayerRow) -> Layer {
    Layer::from_millimetres(row.thickness, row.conductivity, row.density, row.specific_heat)
}

fn warn_of_units(rows: &[Row<LayerRow>], out: &mut Output) {
    slips::warn_of_metres(rows, LayerRow::THICKNESS, |row| Some((row.thickness, row.conductivity)), out);
    // A column's `usual_min` would also warn of 0, which is a layer that stores no heat.
    for row in rows.iter().filter(|row| row.specific_heat > 0.0 && row.specific_heat < LEAST_SPECIFIC_HEAT) {
        let [value, usual] = [row.specific_heat, LEAST_SPECIFIC_HEAT].map(|heat| Text::quantity(heat, "J/(kg K)"));
        let column = LayerRow::SPECIFIC_HEAT;
        out.warn(row.at(column), text!("input.unusually-small", column = column.label(), value = value, usual = usual));
    }
}

fn required(row: &Row<ElementRow>, column: Column<ElementRow>) -> Problem {
    row.error(column, text!("warm-up.required", column = column.label(), kind = row.kind))
}

pub struct Element<'a> {
    pub row: &'a ElementRow,
    /// From the room outwards; none in a window.
    pub layers: &'a [Layer],
    /// 0 for an internal element, which passes no heat in the steady state.
    pub u_value: f64,
    pub far_temp: f64,
    inner_coefficient: f64,
}

impl<'a> Element<'a> {
    pub fn new(
        row: &'a Row<ElementRow>,
        case: &Case,
        constructions: &'a Constructions,
        out: &mut Output,
    ) -> Result<Self, Problem> {
        let inner_coefficient = case.inner_coefficient;
        let (layers, u_value, unused): (&[Layer], f64, &[Column<ElementRow>]) = match row.kind {
            WarmUpElement::Window => {
                let u_value = row.u_value.ok_or_else(|| required(row, ElementRow::U_VALUE))?;
                if u_value >= inner_coefficient {
                    let limit = Text::quantity(inner_coefficient, "W/(m2 K)");
                    return Err(row.error(ElementRow::U_VALUE, text!("warm-up.u-above-coefficient", limit = limit)));
                }
                (&[], u_value, &[ElementRow::CONSTRUCTION, ElementRow::OUTER_COEFFICIENT])
            }
            WarmUpElement::External => {
                let layers = constructions.of(row)?;
                let solid: f64 = layers.iter().map(Layer::resistance).sum();
                (layers, 1.0 / (1.0 / inner_coefficient + solid + 1.0 / row.outer_coefficient), &[ElementRow::U_VALUE])
            }
            WarmUpElement::Internal => {
                let layers = constructions.of(row)?;
                if layers.iter().all(|layer| layer.heat_capacity == 0.0) {
                    return Err(row.error(ElementRow::CONSTRUCTION, text!("warm-up.no-mass")));
                }
                (layers, 0.0, &[ElementRow::U_VALUE, ElementRow::OTHER_SIDE_TEMP, ElementRow::OUTER_COEFFICIENT])
            }
        };
        out.unused_defaults(row, unused);
        for &column in unused.iter().filter(|column| row.is_typed(column)) {
            let cell = row.at(ElementRow::KIND);
            out.warn(row.at(column), text!("warm-up.no-effect", column = column.label(), kind = row.kind, cell = cell));
        }
        let far_temp = if row.kind == WarmUpElement::Internal {
            case.room_temp
        } else {
            let outdoors = Source::Derived(Case::OUTDOOR_TEMP.label());
            out.assume(row.at(ElementRow::OTHER_SIDE_TEMP), row.other_side_temp, case.outdoor_temp, outdoors)
        };
        Ok(Self { row, layers, u_value, far_temp, inner_coefficient })
    }

    /// Heat flux into the element over the room's air temperature, for the Laplace variable `p`; W/(m2 K).
    pub fn admittance(&self, p: f64) -> f64 {
        let seen_from_room = |far_coefficient| {
            self.layers
                .iter()
                .rev()
                .fold(Response::of_film(far_coefficient), |stack, layer| stack.behind(layer, p, 0.0))
        };
        let film = 1.0 / self.inner_coefficient;
        match self.row.kind {
            WarmUpElement::Window => self.u_value,
            WarmUpElement::External => 1.0 / (film + seen_from_room(self.row.outer_coefficient).impedance),
            WarmUpElement::Internal => {
                // The room behind changes alike, and sends back as much as passes through to it.
                let stack = seen_from_room(self.inner_coefficient);
                (1.0 - stack.transmission) / (film + stack.impedance)
            }
        }
    }
}
