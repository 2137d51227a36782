use heatsheet_plugin::prelude::*;

/// Economic insulation
/// One row for each pipe or flat wall. Use one currency throughout.
#[derive(Table)]
#[table(key = "economic_insulation")]
pub struct Insulated {
    /// Id
    #[column(key)]
    pub id: String,
    /// Outer diameter
    /// Of the bare pipe. Blank: a flat wall.
    #[column(unit = "mm", min = 6, max = 5000)]
    pub pipe_outer_diameter: Option<f64>,
    /// Fluid temperature
    /// The mean while in use.
    #[column(unit = "degC", min = -50, max = 650)]
    pub fluid_temp: f64,
    /// Ambient temperature
    /// The mean while in use.
    #[column(unit = "degC", min = -50, max = 650)]
    pub ambient_temp: f64,
    /// Conductivity
    /// Of the insulation in service, with its thermal bridges.
    #[column(unit = "W/(m K)", min = 0.01, max = 2)]
    pub conductivity: f64,
    /// Hours a year
    #[column(unit = "h", min = 1, max = 8784)]
    pub operating_hours: f64,
    /// Price of heat
    #[column(unit = "money/kWh", above = 0)]
    pub heat_price: f64,
    /// Price by area
    /// The part of the installed price that does not depend on thickness, for each m² of outer surface.
    #[column(unit = "money/m2", min = 0)]
    pub area_price: f64,
    /// Price by volume
    /// What the price of a m² rises by for each metre of thickness.
    #[column(unit = "money/m3", above = 0)]
    pub volume_price: f64,
    /// Depreciation rate
    /// 1 divided by the service life, or an annuity factor: 0.05 for 20 years.
    #[column(unit = "1/year", min = 0.01, max = 1)]
    pub depreciation_rate: f64,
    /// Required return
    /// On the investment: 0.06 for 6 %.
    #[column(unit = "1/year", default = 0, min = 0, max = 1)]
    pub return_rate: f64,
    /// Proposed thickness
    /// To compare with the optimum.
    #[column(unit = "mm", min = 0, max = 1000)]
    pub thickness: Option<f64>,
    /// Inner coefficient
    #[column(unit = "W/(m2 K)", default = 232.6, above = 0, folded)]
    pub inner_coefficient: f64,
    /// Outer coefficient
    #[column(unit = "W/(m2 K)", default = 11.63, above = 0, folded)]
    pub outer_coefficient: f64,
}

#[derive(Choice, Clone, Copy, PartialEq)]
pub enum CostBasis {
    /// 1 m of pipe
    Pipe,
    /// 1 m² of wall
    Wall,
}

/// Yearly costs
#[derive(Table)]
#[table(key = "economic_insulation_costs")]
pub struct Costs {
    /// Cost of insulation
    #[column(unit = "money/year", decimals = 2)]
    pub capital_cost: f64,
    /// Cost of heat
    #[column(unit = "money/year", decimals = 2)]
    pub heat_cost: f64,
    /// Total cost
    #[column(unit = "money/year", decimals = 2, formula = "{capital_cost}+{heat_cost}")]
    pub total_cost: f64,
}

/// Economic insulation results
#[derive(Table)]
#[table(key = "economic_insulation_results")]
pub struct Optimum {
    /// Pipe or wall
    #[column(key, parent = "economic_insulation")]
    pub id: String,
    /// Economic thickness
    #[column(unit = "mm", decimals = 0)]
    pub economic_thickness: f64,
    /// By the flat-wall formula
    #[column(unit = "mm", decimals = 0, detail)]
    pub flat_wall_thickness: f64,
    /// Figures are for
    pub basis: CostBasis,
    /// Heat loss
    /// Of 1 m of pipe or 1 m² of wall, as are the costs.
    #[column(unit = "W", decimals = 1)]
    pub heat_loss: f64,
    /// Investment
    #[column(unit = "money", decimals = 2)]
    pub investment: f64,
    #[column(flatten)]
    pub costs: Costs,
    /// Extra cost as proposed
    /// The total cost at the proposed thickness, less the optimum’s.
    #[column(unit = "money/year", decimals = 2)]
    pub extra_cost: Option<f64>,
}

/// Insulation costs by thickness
#[derive(Table)]
#[table(key = "economic_insulation_series", workbook_only)]
pub struct CostPoint {
    /// Pipe or wall
    #[column(parent = "economic_insulation")]
    pub id: String,
    /// Step
    pub step: u32,
    /// Insulation thickness
    #[column(unit = "mm", decimals = 1)]
    pub thickness: f64,
    #[column(flatten)]
    pub costs: Costs,
}
