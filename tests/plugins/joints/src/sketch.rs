//! Has a switch, and draws last. The title of its figure tells what it got.

use heatsheet_plugin::Notice;
use heatsheet_plugin::prelude::*;

use crate::parts::Part;

/// A crate of this name makes the drawing fail.
const FAILING: &str = "smudge";

#[derive(Choice, Clone, Copy)]
enum Goods {
    /// loose
    Loose,
    /// crated
    Crated,
}

/// Project
#[derive(Table)]
#[table(key = "project", single)]
struct Project {
    /// Goods
    #[column(yields, preset = Goods::Crated)]
    goods: Option<Goods>,
}

/// Crates
#[derive(Table)]
#[table(key = "crates")]
struct Crate {
    /// Id
    #[column(key)]
    id: String,
    /// Edge
    #[column(unit = "m", above = 0, default = 1)]
    edge: f64,
    /// Stands on
    #[column(refers = "crates")]
    on: Option<String>,
    /// Mass
    #[column(unit = "kg", above = 0)]
    mass: Option<f64>,
}

/// Tags
#[derive(Table)]
#[table(key = "tags")]
struct Tag {
    /// Crate
    #[column(refers = "crates")]
    of: String,
    /// Number
    number: u32,
}

/// Lids
#[derive(Table)]
#[table(key = "lids")]
struct Lid {
    /// Crate
    #[column(parent = "crates")]
    of: String,
    /// Thickness
    #[column(unit = "mm", above = 0)]
    thickness: f64,
}

#[derive(Table)]
#[table(key = "room_results", view)]
struct Load {
    #[column(unit = "W")]
    design_load: f64,
}

pub struct Sketch;

impl Method for Sketch {
    fn spec() -> Spec {
        Spec::new("sketch")
            .input::<Project>()
            .switch(Project::GOODS.trigger().one_of(&[Goods::Crated]))
            .input::<Crate>()
            .input::<Tag>()
            .input::<Lid>()
            .draws_last("sketch")
            .draws_from::<Part>()
            .draws_from::<Load>()
            .draws_despite(&[Crate::MASS])
    }

    fn run(_input: &Input, _out: &mut Output) -> Result<(), Problem> {
        Ok(())
    }

    fn draw(input: &Input, out: &mut Output) -> Result<(), Problem> {
        let mut drawing = Drawing::plan();
        let mut ids = Vec::new();
        for one in input.rows::<Crate>()? {
            if one.id == FAILING {
                return Err(Problem::Fault("a slip".to_owned()));
            }
            drawing.rectangle([2.0 * one.index() as f64, 0.0], [one.edge, one.edge], Style::default());
            ids.push(one.id.clone());
        }
        let loads: Vec<f64> = input.results::<Load>()?.iter().map(|room| room.design_load.round()).collect();
        let (parts, tags) = (input.results::<Part>()?.len(), input.rows::<Tag>()?.len());
        let mut title = format!("crates {}; tags {tags}; parts {parts}; loads {loads:?}", ids.join(" "));
        for Notice { severity, place, .. } in
            input.messages().into_iter().filter(|notice| notice.place.table == Crate::KEY)
        {
            title += &format!("; {severity:?} at {}", place.row.map_or("none", |row| &ids[row]));
        }
        if !ids.is_empty() {
            out.figure(Figure::new("sketch", title.into(), drawing));
        }
        Ok(())
    }
}
