//! Supplies rows and blank cells: a shed becomes a room with a wall.

use heatsheet_plugin::prelude::*;

/// A shed of this name makes the method fail.
const FAILING: &str = "broken";

/// Sheds
#[derive(Table)]
#[table(key = "sheds")]
struct Shed {
    /// Id
    #[column(key)]
    id: String,
    /// Size
    #[column(unit = "m2")]
    size: f64,
    /// Wall
    #[column(suggests = "constructions")]
    wall: String,
    /// Wall area
    #[column(unit = "m2", default = 10)]
    wall_area: f64,
}

/// Project
#[derive(Table)]
#[table(key = "project", single)]
struct Project {
    /// Shed height
    /// For each room that has no height.
    #[column(unit = "m")]
    shed_height: Option<f64>,
}

#[derive(Table, Default)]
#[table(key = "rooms", view)]
struct Room {
    id: Option<String>,
    #[column(unit = "m2")]
    floor_area: Option<f64>,
    #[column(unit = "m")]
    height: Option<f64>,
    #[column(unit = "degC")]
    indoor_temp: Option<f64>,
    #[column(unit = "1/h")]
    air_changes: Option<f64>,
}

#[derive(Table, Default)]
#[table(key = "surfaces", view)]
struct Surface {
    room: Option<String>,
    side: Option<String>,
    construction: Option<String>,
    #[column(unit = "m2")]
    area: Option<f64>,
}

#[derive(Table)]
#[table(key = "surfaces", view)]
struct Split {
    #[column(unit = "m2")]
    area: Option<f64>,
}

/// Surfaces
#[derive(Table)]
#[table(key = "surfaces")]
struct Halved {
    #[column(flatten)]
    typed: Split,
    /// In halves
    #[column(default = false)]
    in_halves: bool,
}

pub struct Sheds;

impl Method for Sheds {
    fn spec() -> Spec {
        let spec = Spec::new("sheds").trigger::<Shed>().input::<Project>().input::<Room>().input::<Halved>();
        spec.supplies::<Room>().supplies::<Surface>()
    }

    fn run(input: &Input, out: &mut Output) -> Result<(), Problem> {
        let project = input.single::<Project>()?;
        for room in input.rows::<Room>()? {
            out.fill(&room, Room::HEIGHT, &project.shed_height, project.at(Project::SHED_HEIGHT));
        }
        for shed in input.rows::<Shed>()? {
            add_shed(&shed, &project, out)?;
        }
        for surface in input.rows::<Halved>()?.iter().filter(|surface| surface.in_halves) {
            let Some(area) = surface.typed.area else {
                return Err(surface.error(Split::AREA, text!("sheds.no-area")));
            };
            out.remove(surface);
            for _ in 0..2 {
                out.supply_like(surface, &Surface { area: Some(area / 2.0), ..Surface::default() });
            }
        }
        Ok(())
    }
}

fn add_shed(shed: &Row<Shed>, project: &Row<Project>, out: &mut Output) -> Result<(), Problem> {
    if shed.id == FAILING {
        return Err(Problem::Fault("a slip".to_owned()));
    }
    let room = Room {
        id: Some(shed.id.clone()),
        floor_area: Some(shed.size),
        height: project.shed_height,
        indoor_temp: Some(20.0),
        air_changes: Some(0.0),
    };
    out.supply(&room, shed.place()).cell_from(Room::FLOOR_AREA, shed.at(Shed::SIZE));
    let wall = Surface {
        room: Some(shed.id.clone()),
        side: Some("north".to_owned()),
        construction: Some(shed.wall.clone()),
        area: Some(shed.wall_area),
    };
    out.supply(&wall, shed.place()).cell_from(Surface::CONSTRUCTION, shed.at(Shed::WALL));
    Ok(())
}
