//! The output of pipes in screed and its limit, after EN 1264-2 (type A), from second-hand copies of its tables.

use std::f64::consts::PI;
use std::sync::LazyLock;

use super::system::System;
use crate::grid::Grid;

/// Between a heated floor and its room, m2 K/W.
pub const SURFACE_RESISTANCE: f64 = 1.0 / 10.8;
/// The factors hold for this much screed, m, with a conductivity of 1 W/(m K).
const REFERENCE_COVER: f64 = 0.045;
/// They hold for a pipe with this wall, mm, and this conductivity, W/(m K).
const REFERENCE_WALL: f64 = 2.0;
const REFERENCE_PIPE_CONDUCTIVITY: f64 = 0.35;
/// B_0, the output of the floor for which all factors are 1, W/(m2 K).
const REFERENCE_OUTPUT: f64 = 6.7;
/// The limit curves hold for a surface that may be this much warmer than the room, K.
const REFERENCE_RISE: f64 = 9.0;
/// An even floor gives this flux, W/m2, when it is 1 K warmer than the room.
const FLUX_AT_ONE_KELVIN: f64 = 8.92;
const FLUX_EXPONENT: f64 = 1.1;

static FACTORS: LazyLock<Figures<3>> = LazyLock::new(|| Figures::read(include_str!("../../data/floor_factors.csv")));
static LIMITS: LazyLock<Figures<2>> = LazyLock::new(|| Figures::read(include_str!("../../data/floor_limits.csv")));

/// The flux from an even floor that is `rise` K warmer than the room, W/m2.
pub fn even_flux(rise: f64) -> f64 {
    FLUX_AT_ONE_KELVIN * rise.powf(FLUX_EXPONENT)
}

/// The inverse of [`even_flux`].
pub fn surface_rise(flux: f64) -> f64 {
    (flux / FLUX_AT_ONE_KELVIN).powf(1.0 / FLUX_EXPONENT)
}

/// K_H, in W/(m2 K), at a spacing in mm and a covering's resistance.
pub fn output_per_kelvin(system: &System, spacing: f64, covering: f64) -> f64 {
    let (cells, diameter) = (&system.cells, system.cells.pipe_diameter);
    let [by_spacing, by_cover, by_diameter] = FACTORS.at(spacing, covering);
    let by_covering = (SURFACE_RESISTANCE + REFERENCE_COVER)
        / (SURFACE_RESISTANCE + REFERENCE_COVER / cells.screed_conductivity + covering);
    let product = by_covering
        * by_spacing.powf(1.0 - spacing / 75.0)
        * by_cover.powf((45.0 - system.cover) / 10.0)
        * by_diameter.powf((diameter - 20.0) / 4.0);
    let wall = wall_resistance(diameter, cells.pipe_wall, cells.pipe_conductivity)
        - wall_resistance(diameter, REFERENCE_WALL, REFERENCE_PIPE_CONDUCTIVITY);
    product / (1.0 / REFERENCE_OUTPUT + 1.1 / PI * product * wall * spacing / 1000.0)
}

/// Of one metre of pipe, times π.
fn wall_resistance(diameter: f64, wall: f64, conductivity: f64) -> f64 {
    (diameter / (diameter - 2.0 * wall)).ln() / (2.0 * conductivity)
}

/// The flux, W/m2, at which the screed right over the pipes is `rise` K warmer than the room.
pub fn limit_flux(system: &System, spacing: f64, k_h: f64, rise: f64) -> f64 {
    let [coefficient, exponent] = LIMITS.at(spacing, system.cover_resistance());
    let excess = (rise / REFERENCE_RISE).powf(FLUX_EXPONENT) * (coefficient / k_h).powf(1.0 / (1.0 - exponent));
    (k_h * excess).min(even_flux(rise))
}

/// `N` figures by the spacing and by a resistance.
struct Figures<const N: usize>([Grid; N]);

impl<const N: usize> Figures<N> {
    /// The file's lines have the spacing, the resistance, the figures and a source.
    fn read(file: &str) -> Self {
        let mut lines: Vec<Vec<f64>> = Vec::new();
        for line in csv::Reader::from_reader(file.as_bytes()).records().flatten() {
            lines.push(line.iter().map_while(|cell| cell.parse().ok()).collect());
        }
        Self(std::array::from_fn(|figure| Grid::shipped(lines.iter().map(|line| [line[0], line[1], line[2 + figure]]))))
    }

    fn at(&self, spacing: f64, resistance: f64) -> [f64; N] {
        self.0.each_ref().map(|grid| grid.read(spacing, resistance))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn is_whole<const N: usize>(figures: &Figures<N>, resistances: usize) -> bool {
        figures.0.iter().all(|grid| grid.is_whole(&[50.0, 75.0, 100.0, 150.0, 200.0, 225.0, 300.0], resistances))
    }

    #[test]
    fn the_tables_are_read_whole_and_in_order() {
        assert!(is_whole(&FACTORS, 4) && is_whole(&LIMITS, 9));
    }

    #[test]
    fn a_table_is_straight_between_its_entries_and_level_beyond() {
        assert!((FACTORS.at(125.0, 0.025)[1] - (1.063 + 1.05 + 1.057 + 1.046) / 4.0).abs() < 1e-12);
        assert_eq!(FACTORS.at(300.0, 0.25), [1.134, 1.021, 1.039]);
        assert_eq!(LIMITS.at(50.0, 0.001), [85.0, 0.008]);
    }
}
