//! The radiant share of a ceiling panel's input, from its surface temperatures, after Vaněk (2015).

mod charts;
mod faces;
mod results;
mod tables;
#[cfg(test)]
mod tests;

use heatsheet_physics::constants::kelvin;
use heatsheet_plugin::prelude::*;

use faces::Face;
use results::{FaceResult, PanelResult};
use tables::{MeasuredFace, Panel, PanelConvectionLaw as Law, Reading};

/// Planck's second constant and Wien's, µm K.
const SECOND_RADIATION_CONSTANT: f64 = 14_388.0;
const WIEN: f64 = 2897.8;
const BALANCE_TOLERANCE: f64 = 0.15;

pub struct PanelEfficiency;

impl Method for PanelEfficiency {
    fn spec() -> Spec {
        Spec::new("panel-efficiency")
            .trigger::<Panel>()
            .input::<Reading>()
            .result::<PanelResult>()
            .result::<FaceResult>()
    }

    fn run(input: &Input, out: &mut Output) -> Result<(), Problem> {
        let readings = input.children::<Reading>(|reading| &reading.panel)?;
        out.each(&input.rows::<Panel>()?, |panel, out| {
            let faces = faces::measure(panel, readings.of(&panel.id), out)?;
            let as_air = Source::Derived(text!("panel-efficiency.as-air"));
            let surround_temp = out.assume(panel.at(Panel::SURROUND_TEMP), panel.surround_temp, panel.air_temp, as_air);
            let as_active = Source::Derived(text!("panel-efficiency.as-active"));
            let casing =
                out.assume(panel.at(Panel::CASING_EMISSIVITY), panel.casing_emissivity, panel.emissivity, as_active);
            let measurement = Measurement { panel, faces: &faces, surround_temp };
            let rows = faces.each_ref().map(|face| measurement.of_face(face, casing));
            let result = measurement.evaluate(&rows);
            warn(panel, &result, &rows, out);
            out.row(&result);
            out.rows(&rows);
            out.figure(charts::faces(&panel.id, &rows));
            out.figure(charts::laws(panel.correlation, &result));
            Ok(())
        });
        Ok(())
    }
}

struct Measurement<'a> {
    panel: &'a Panel,
    faces: &'a [Face; 6],
    surround_temp: f64,
}

impl Measurement<'_> {
    fn of_face(&self, face: &Face, casing_emissivity: f64) -> FaceResult {
        let Panel { correlation, air_temp, emissivity, .. } = *self.panel;
        let emissivity = if face.side == MeasuredFace::Active { emissivity } else { casing_emissivity };
        let grashof = face.grashof(face.temp, air_temp);
        FaceResult {
            panel: self.panel.id.clone(),
            face: face.side,
            area: face.area,
            mean_temp: face.temp,
            grashof,
            nusselt: faces::nusselt(grashof),
            convection_coefficient: face.coefficient(correlation, face.temp, air_temp),
            convective_loss: face.convection(correlation, face.temp, air_temp),
            radiant_output: face.radiation(emissivity, self.surround_temp),
        }
    }

    fn evaluate(&self, rows: &[FaceResult; 6]) -> PanelResult {
        let (panel, [active, ..]) = (self.panel, rows);
        let efficiency = |loss: f64| 1.0 - loss / panel.power;
        let by_law = |law| efficiency(self.loss(law, |temp| temp, panel.air_temp));
        let loss = self.misread_loss(0.0, 0.0);
        let (loss_low, loss_high) = (self.misread_loss(-1.0, 1.0), self.misread_loss(1.0, -1.0));
        let total_radiation: f64 = rows.iter().map(|row| row.radiant_output).sum();
        let balance_ratio = (loss + total_radiation) / panel.power;
        PanelResult {
            id: panel.id.clone(),
            active_temp: active.mean_temp,
            convective_loss: loss,
            radiant_efficiency: efficiency(loss),
            efficiency_mikheyev: by_law(Law::Mikheyev),
            efficiency_broz: by_law(Law::Broz),
            efficiency_nusselt: by_law(Law::Nusselt),
            loss_low,
            loss_high,
            efficiency_low: efficiency(loss_high),
            efficiency_high: efficiency(loss_low),
            efficiency_uncertainty: self.uncertainty(loss) / panel.power,
            combined_input_error: root_sum_of_squares(&[
                panel.coefficient_error,
                panel.surface_temp_error,
                panel.air_temp_error,
                panel.length_error,
                panel.power_error,
            ]),
            emissivity_temp_error: self.emissivity_temp_error(active.mean_temp),
            active_output: active.radiant_output,
            active_efficiency: active.radiant_output / panel.power,
            total_radiation,
            balance_ratio,
            balance_ok: Check::that((balance_ratio - 1.0).abs() <= BALANCE_TOLERANCE)
                .with("ratio", unbalanced_share(balance_ratio))
                .short_by((balance_ratio - 1.0).abs().min(1.0))
                .or_cure(|| text!("panel-efficiency.measure-again")),
            peak_wavelength: WIEN / kelvin(active.mean_temp),
        }
    }

    /// The convection of all faces, with each mean temperature changed by `moved`.
    fn loss(&self, law: Law, moved: impl Fn(f64) -> f64, air_temp: f64) -> f64 {
        self.faces.iter().map(|face| face.convection(law, moved(face.temp), air_temp)).sum()
    }

    /// The loss if the surface and air readings are off by these multiples of their errors.
    fn misread_loss(&self, surface: f64, air: f64) -> f64 {
        let Panel { correlation, air_temp, surface_temp_error, air_temp_error, .. } = *self.panel;
        let moved = |temp: f64| temp + surface * temp.abs() * surface_temp_error;
        self.loss(correlation, moved, air_temp + air * air_temp.abs() * air_temp_error)
    }

    /// How far a pyrometer with the wrong emissivity misreads a surface, K.
    fn emissivity_temp_error(&self, temp: f64) -> f64 {
        let (surface, scale) = (kelvin(temp), SECOND_RADIATION_CONSTANT / self.panel.pyrometer_wavelength);
        let reflected = (-scale * (1.0 / kelvin(self.surround_temp) - 1.0 / surface)).exp();
        surface * surface / scale * self.panel.emissivity_error / self.panel.emissivity * (1.0 - reflected)
    }

    /// W.
    fn uncertainty(&self, loss: f64) -> f64 {
        let panel = self.panel;
        let wrong_emissivity = |sign: f64| {
            self.loss(panel.correlation, |temp| temp + sign * self.emissivity_temp_error(temp), panel.air_temp)
        };
        root_sum_of_squares(&[
            loss * panel.coefficient_error,
            (self.misread_loss(1.0, 0.0) - self.misread_loss(-1.0, 0.0)) / 2.0,
            (self.misread_loss(0.0, -1.0) - self.misread_loss(0.0, 1.0)) / 2.0,
            2.0 * loss * panel.length_error,
            loss * panel.power_error,
            (wrong_emissivity(1.0) - wrong_emissivity(-1.0)) / 2.0,
        ])
    }
}

fn root_sum_of_squares(terms: &[f64]) -> f64 {
    terms.iter().copied().fold(0.0, f64::hypot)
}

/// In per cent, and never rounded onto the tolerance.
fn unbalanced_share(balance_ratio: f64) -> Text {
    let limit = 1.0 + BALANCE_TOLERANCE.copysign(balance_ratio - 1.0);
    Text::beyond(100.0 * balance_ratio, 100.0 * limit, "%", 0)
}

fn warn(panel: &Row<Panel>, result: &PanelResult, rows: &[FaceResult], out: &mut Output) {
    if !result.balance_ok.passed {
        let ratio = unbalanced_share(result.balance_ratio);
        out.warn(panel.place(), text!("panel-efficiency.unbalanced", ratio = ratio));
    }
    if result.radiant_efficiency < 0.0 {
        out.warn(panel.at(Panel::POWER), text!("panel-efficiency.negative"));
    }
    if panel.is_typed(Panel::PYROMETER_WAVELENGTH) && panel.emissivity_error == 0.0 {
        out.warn(panel.at(Panel::PYROMETER_WAVELENGTH), text!("panel-efficiency.idle-wavelength"));
    }
    let cool: Vec<_> = rows.iter().filter(|row| row.mean_temp <= panel.air_temp).map(|row| row.face).collect();
    if !cool.is_empty() {
        out.warn(panel.at(Panel::AIR_TEMP), text!("panel-efficiency.not-warm", faces = Text::list(cool)));
    }
}
