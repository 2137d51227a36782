//! The six faces of a measured panel, and the heat that each gives off.

use heatsheet_physics::constants::{black_body, kelvin};
use heatsheet_physics::{convection, moist_air};
use heatsheet_plugin::prelude::*;

use super::tables::MeasuredFace::{Active, Back, Front, Left, Right, Top};
use super::tables::{MeasuredFace, Panel, PanelConvectionLaw as Law, Reading};

const EDGES: [MeasuredFace; 4] = [Left, Right, Front, Back];
/// Of the air in the Nusselt law.
const PRANDTL: f64 = 0.73;
const PRESSURE: f64 = 1e5;

pub struct Face {
    pub side: MeasuredFace,
    pub area: f64,
    /// The mean of the readings.
    pub temp: f64,
    /// The length in the Grashof and Nusselt numbers.
    size: f64,
    readings: Vec<f64>,
}

/// The faces, with the active one first. An edge with no reading takes those of all the others.
pub fn measure(panel: &Row<Panel>, readings: &[Row<Reading>], out: &mut Output) -> Result<[Face; 6], Problem> {
    let temps_of = |sides: &[MeasuredFace]| -> Vec<f64> {
        readings.iter().filter(|reading| sides.contains(&reading.face)).map(|reading| reading.temp).collect()
    };
    let is_unread = |side: &MeasuredFace| readings.iter().all(|reading| reading.face != *side);
    let sheet = || Text::table(Reading::KEY);
    let unread_edges: Vec<_> = EDGES.into_iter().filter(is_unread).collect();
    let mut errors = Vec::new();
    for side in [Active, Top].into_iter().filter(is_unread) {
        errors.push(panel.error(Panel::ID, text!("panel-efficiency.no-reading", face = side, sheet = sheet())));
    }
    if unread_edges == EDGES {
        errors.push(panel.error(Panel::ID, text!("panel-efficiency.no-edge", sheet = sheet())));
    }
    out.require(errors.into_iter().map(Some))?;
    if !unread_edges.is_empty() {
        out.warn(panel.at(Panel::ID), text!("panel-efficiency.pooled", faces = Text::list(unread_edges)));
    }
    Ok([Active, Top, Left, Right, Front, Back].map(|side| {
        let readings = if is_unread(&side) { temps_of(&EDGES) } else { temps_of(&[side]) };
        Face::new(panel, side, readings)
    }))
}

impl Face {
    /// From at least one reading.
    fn new(panel: &Panel, side: MeasuredFace, readings: Vec<f64>) -> Self {
        let (area, size) = match side {
            Active | Top => (panel.length * panel.width, panel.length.min(panel.width)),
            Left | Right => (panel.width * panel.depth, panel.depth),
            Front | Back => (panel.length * panel.depth, panel.depth),
        };
        let temp = readings.iter().sum::<f64>() / readings.len() as f64;
        Self { side, area, temp, size, readings }
    }

    /// W, if the face were at `temp`.
    pub fn convection(&self, law: Law, temp: f64, air_temp: f64) -> f64 {
        self.coefficient(law, temp, air_temp) * self.area * (temp - air_temp).max(0.0)
    }

    pub fn coefficient(&self, law: Law, temp: f64, air_temp: f64) -> f64 {
        let excess = temp - air_temp;
        if excess <= 0.0 {
            return 0.0;
        }
        let by_conduction =
            || nusselt(self.grashof(temp, air_temp)) * air_conductivity((temp + air_temp) / 2.0) / self.size;
        match (law, self.side) {
            (Law::Mikheyev, Active) => 0.87 * excess.powf(0.25),
            (Law::Mikheyev, Top) => 2.0 * excess.cbrt(),
            (Law::Mikheyev, _) => 1.55 * excess.cbrt(),
            (Law::Broz, Active) => 1.11 * excess.cbrt(),
            (Law::Broz, Top) => 2.07 * excess.cbrt(),
            (Law::Broz, _) => 1.59 * excess.cbrt(),
            (Law::Nusselt, Active) => 0.7 * by_conduction(),
            (Law::Nusselt, Top) => 1.3 * by_conduction(),
            (Law::Nusselt, _) => by_conduction(),
        }
    }

    pub fn grashof(&self, temp: f64, air_temp: f64) -> f64 {
        let film_temp = (temp + air_temp) / 2.0;
        let viscosity = convection::air_viscosity(film_temp) / moist_air::density(film_temp, 0.0, PRESSURE);
        convection::grashof(self.size, (temp - air_temp).max(0.0), film_temp, viscosity)
    }

    /// W. Each reading counts by its fourth power, since a hot spot radiates more than its share.
    pub fn radiation(&self, emissivity: f64, surround_temp: f64) -> f64 {
        let emitted = self.readings.iter().copied().map(black_body).sum::<f64>() / self.readings.len() as f64;
        emissivity * self.area * (emitted - black_body(surround_temp))
    }
}

pub fn nusselt(grashof: f64) -> f64 {
    match PRANDTL * grashof {
        rayleigh @ ..500.0 => 1.18 * rayleigh.powf(0.125),
        rayleigh @ ..2e7 => 0.54 * rayleigh.powf(0.25),
        rayleigh => 0.135 * rayleigh.cbrt(),
    }
}

/// W/(m K). The leading constant of this law is 0.08 % below that of the shared formula.
fn air_conductivity(temp: f64) -> f64 {
    let absolute = kelvin(temp);
    2.646e-3 * absolute.powf(1.5) / (absolute + 245.4 * 10f64.powf(-12.0 / absolute))
}
