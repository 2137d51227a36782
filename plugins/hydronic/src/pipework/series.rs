//! The shipped sizes of pipes.

use std::sync::LazyLock;

use heatsheet_plugin::prelude::*;

use super::TOLERANCE;

#[derive(Choice, Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum PipeSeries {
    /// copper
    Copper,
    /// copper (British sizes)
    CopperUk,
    /// multilayer
    Multilayer,
    /// PE-X
    Pex,
    /// threaded steel
    Steel,
    /// pressed steel
    PressSteel,
}

/// One size of a series, in mm.
#[derive(Debug)]
pub struct PipeSize {
    series: String,
    /// As the trade calls it: the outer diameter, or the DN.
    pub size: u32,
    pub outer_diameter: f64,
    pub wall: f64,
    pub bore: f64,
    roughness: f64,
    /// It may be chosen. The others are for pipes that are there already.
    pub is_automatic: bool,
}

static SIZES: LazyLock<Vec<PipeSize>> = LazyLock::new(|| {
    let mut sizes = Vec::new();
    let mut file = csv::Reader::from_reader(include_str!("../../data/pipe_sizes.csv").as_bytes());
    for line in file.deserialize::<(String, u32, f64, f64, f64, f64, String)>().flatten() {
        let (series, size, outer_diameter, wall, bore, roughness, automatic) = line;
        sizes.push(PipeSize { series, size, outer_diameter, wall, bore, roughness, is_automatic: automatic == "yes" });
    }
    sizes
});

impl PipeSeries {
    /// From the smallest up.
    pub fn sizes(self) -> impl Iterator<Item = &'static PipeSize> {
        SIZES.iter().filter(move |pipe| pipe.series == self.key())
    }

    /// In mm.
    pub fn roughness(self) -> f64 {
        self.sizes().next().map_or(0.0, |pipe| pipe.roughness)
    }

    pub fn find(self, size: f64) -> Option<&'static PipeSize> {
        self.sizes().find(|pipe| (f64::from(pipe.size) - size).abs() <= TOLERANCE)
    }

    /// The smallest automatic size that suits, else the largest.
    pub fn choose(self, suits: impl Fn(&PipeSize) -> bool) -> Result<&'static PipeSize, Problem> {
        let smallest = self.sizes().find(|pipe| pipe.is_automatic && suits(pipe));
        smallest.or_else(|| self.sizes().last()).ok_or_else(|| Problem::Fault(format!("{self:?} has no sizes")))
    }

    /// Reports a typed size that the series does not have.
    pub fn check_size(self, size: Option<f64>, cell: Place, out: &mut Output) {
        if let Some(size) = size.filter(|&size| self.find(size).is_none()) {
            // In one piece, since the host would shorten a list.
            let sizes: Vec<String> = self.sizes().map(|pipe| pipe.size.to_string()).collect();
            out.error(cell, text!("pipework.unknown-size", size = size, series = self, sizes = sizes.join(", ")));
        }
    }

    /// A size as it is ordered: `22 mm`, or `DN 20`.
    pub fn name_of(self, pipe: &PipeSize) -> Text {
        match self {
            Self::Steel => format!("DN {}", pipe.size).into(),
            _ => Text::rounded(f64::from(pipe.size), "mm", 0),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_table_is_read_whole_and_each_series_rises_to_an_automatic_size() {
        assert_eq!(SIZES.len(), include_str!("../../data/pipe_sizes.csv").lines().count() - 1);
        for series in SIZES.chunk_by(|a, b| a.series == b.series) {
            assert!(series.is_sorted_by(|a, b| a.bore < b.bore && a.size < b.size && a.roughness == b.roughness));
            assert!(series.last().unwrap().is_automatic);
            assert!(series.iter().all(|pipe| (pipe.outer_diameter - 2.0 * pipe.wall - pipe.bore).abs() < 1e-9));
        }
    }
}
