use heatsheet_plugin::prelude::*;

#[derive(Choice, Clone, Copy, PartialEq)]
pub enum AmountBasis {
    /// by mass
    Mass,
    /// by count
    Count,
}

#[derive(Choice, Clone, Copy, PartialEq)]
pub enum Convention {
    /// ISO 7708
    #[choice(key = "iso_7708")]
    Iso7708,
    /// Johannesburg
    Johannesburg,
    /// Los Alamos
    LosAlamos,
}

/// Dust samples
/// One row for each sampling run.
#[derive(Table)]
#[table(key = "dust_sampler")]
pub struct Sample {
    /// Id
    #[column(key)]
    pub id: String,
    /// Instrument
    /// The runs of one instrument are averaged. Blank: the run’s id.
    pub device: Option<String>,
    /// Test dust
    #[column(default = "dust")]
    pub dust: String,
    /// Air drawn
    #[column(unit = "m3", above = 0)]
    pub air_volume: f64,
    /// Coarse mass
    /// On the pre-separator.
    #[column(unit = "mg", above = 0)]
    pub coarse_mass: f64,
    /// Fine mass
    /// On the filter.
    #[column(unit = "mg", above = 0)]
    pub fine_mass: f64,
    /// Particle density
    /// Quartz 2600, coal about 1500.
    #[column(unit = "kg/m3", default = 2600, min = 500, max = 20000)]
    pub particle_density: f64,
    /// Size analysis
    /// What its amounts are.
    #[column(default = AmountBasis::Mass)]
    pub amount_basis: AmountBasis,
    /// Convention
    /// The curve of an ideal instrument.
    #[column(default = Convention::Iso7708)]
    pub convention: Convention,
}

/// Dust size analyses
/// Optional: one row for each size class of a run.
#[derive(Table)]
#[table(key = "dust_sampler_fractions")]
pub struct Fraction {
    /// Run
    #[column(parent = "dust_sampler")]
    pub run: String,
    /// Particle size
    /// The middle of the class.
    #[column(unit = "um", above = 0)]
    pub particle_size: f64,
    /// Amount on the pre-separator
    /// On any scale.
    #[column(min = 0)]
    pub coarse_amount: f64,
    /// Amount on the filter
    /// On any scale.
    #[column(min = 0)]
    pub fine_amount: f64,
}

/// Dust sampler comparisons
/// Optional: an instrument to test against a standard one.
#[derive(Table)]
#[table(key = "dust_sampler_pairs")]
pub struct Pair {
    /// Id
    #[column(key)]
    pub id: String,
    /// Tested instrument
    pub tested_device: String,
    /// Standard instrument
    pub standard_device: String,
    /// Allowed difference
    /// Between their respirable shares.
    #[column(unit = "fraction", min = 0, max = 1)]
    pub max_difference: f64,
}

/// Dust sample results
#[derive(Table)]
#[table(key = "dust_sampler_results")]
pub struct SampleResult {
    /// Run
    #[column(key, parent = "dust_sampler")]
    pub id: String,
    /// Total dust
    #[column(unit = "mg/m3", decimals = 2, formula = "{coarse_concentration}+{respirable_concentration}")]
    pub total_concentration: f64,
    /// Coarse dust
    #[column(unit = "mg/m3", decimals = 2, detail)]
    pub coarse_concentration: f64,
    /// Respirable dust
    #[column(unit = "mg/m3", decimals = 2)]
    pub respirable_concentration: f64,
    /// Respirable share
    #[column(unit = "fraction", decimals = 3, formula = "{respirable_concentration}/{total_concentration}")]
    pub respirable_share: f64,
    /// Share by convention
    /// What an ideal instrument would pass of this dust.
    #[column(unit = "fraction", decimals = 3)]
    pub convention_share: Option<f64>,
    /// Bias
    #[column(unit = "fraction", decimals = 3)]
    pub bias: Option<f64>,
    /// Cut size
    /// The aerodynamic size of which half passes.
    #[column(unit = "um", decimals = 2)]
    pub cut_size: Option<f64>,
    /// Enough to weigh
    /// At least 20 mg on each stage.
    #[column(weight = Limit)]
    pub mass_ok: Check,
}

/// Penetration curves
#[derive(Table)]
#[table(key = "dust_sampler_curves")]
pub struct CurvePoint {
    /// Instrument
    pub device: String,
    /// Particle size
    #[column(unit = "um")]
    pub particle_size: f64,
    /// Aerodynamic size
    #[column(unit = "um", decimals = 2)]
    pub aerodynamic_size: f64,
    /// Runs
    pub run_count: usize,
    /// Penetration
    #[column(unit = "fraction", decimals = 3)]
    pub penetration: f64,
    /// Standard deviation
    #[column(unit = "fraction", decimals = 3)]
    pub penetration_deviation: Option<f64>,
    /// By convention
    #[column(unit = "fraction", decimals = 3)]
    pub convention_penetration: f64,
}

/// Dust sampler comparison results
#[derive(Table)]
#[table(key = "dust_sampler_pair_results")]
pub struct PairResult {
    /// Comparison
    #[column(key, parent = "dust_sampler_pairs")]
    pub id: String,
    /// Dusts in common
    pub dust_count: usize,
    /// Largest difference
    #[column(unit = "fraction", decimals = 3)]
    pub largest_difference: Option<f64>,
    /// Overlap of the bands
    /// 1 is best.
    #[column(decimals = 2)]
    pub band_overlap: Option<f64>,
    /// Instruments are equivalent
    #[column(weight = Limit)]
    pub equivalent: Check,
}
