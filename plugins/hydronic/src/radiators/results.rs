use heatsheet_plugin::prelude::*;

/// Radiator system
#[derive(Table)]
#[table(key = "radiator_system_results", single)]
pub struct SystemResult {
    /// Flow temperature
    #[column(unit = "degC", decimals = 1)]
    pub flow_temp: f64,
    /// Return temperature
    #[column(unit = "degC", decimals = 1)]
    pub return_temp: f64,
    /// Lowest flow temperature
    /// That still heats every room with radiators on the design day, while any heated floors give their designed output.
    #[column(unit = "degC", decimals = 1)]
    pub min_flow_temp: Option<f64>,
    /// Room that sets it
    #[column(refers = "rooms")]
    pub governing_room: Option<String>,
    /// Rooms left short
    pub rooms_short: usize,
    /// Rooms without a radiator
    pub rooms_without_radiator: usize,
    /// Load
    #[column(unit = "W", decimals = 0, formula = "SUM({radiator_room_results.load})")]
    pub load: f64,
    /// Nominal output
    /// At 75/65/20 °C.
    #[column(unit = "W", decimals = 0, formula = "SUM({radiator_room_results.nominal_output})")]
    pub nominal_output: f64,
    /// Output
    #[column(unit = "W", decimals = 0, formula = "SUM({radiator_room_results.output})")]
    pub output: f64,
    /// Missing nominal output
    #[column(unit = "W", decimals = 0)]
    pub missing_nominal: Option<f64>,
    /// Water flow
    #[column(unit = "kg/h", decimals = 0, formula = "SUM({radiator_room_results.water_flow})")]
    pub water_flow: f64,
}

/// Radiators by room
#[derive(Table)]
#[table(key = "radiator_room_results")]
pub struct RoomResult {
    /// Room
    #[column(key, parent = "rooms")]
    pub id: String,
    /// Load
    /// Less other heat and placed panels, with the loads passed to the room and the margin. At most the output, if chosen panels or other heating give the rest.
    #[column(unit = "W", decimals = 0)]
    pub load: f64,
    /// Excess temperature
    #[column(unit = "K", decimals = 1, detail)]
    pub excess_temp: f64,
    /// Nominal output
    /// At 75/65/20 °C.
    #[column(unit = "W", decimals = 0, detail, formula = "SUM({radiator_results.nominal_output where room = @id})")]
    pub nominal_output: f64,
    /// Output
    #[column(unit = "W", decimals = 0, formula = "SUM({radiator_results.output where room = @id})")]
    pub output: f64,
    /// Cover
    #[column(unit = "fraction", decimals = 2)]
    pub cover: Option<f64>,
    /// Radiators cover the load
    #[column(weight = Essential)]
    pub covered: Check,
    /// Required nominal output
    #[column(unit = "W", decimals = 0, detail)]
    pub required_nominal: Option<f64>,
    /// Missing nominal output
    #[column(unit = "W", decimals = 0)]
    pub missing_nominal: Option<f64>,
    /// Type to add
    #[column(refers = "radiator_types")]
    pub suggested_type: Option<String>,
    /// Count to add
    pub suggested_count: Option<u32>,
    /// Water flow
    #[column(unit = "kg/h", decimals = 1, detail)]
    pub water_flow: f64,
    /// Balanced return
    /// When throttled to give just the load.
    #[column(unit = "degC", decimals = 1, detail)]
    pub balanced_return_temp: Option<f64>,
    /// Balanced flow
    #[column(unit = "kg/h", decimals = 1, detail)]
    pub balanced_flow: Option<f64>,
    /// Lowest flow temperature
    #[column(unit = "degC", decimals = 1)]
    pub min_flow_temp: Option<f64>,
}

/// Radiator schedule
#[derive(Table)]
#[table(key = "radiator_results")]
pub struct RadiatorResult {
    /// Room
    #[column(key, parent = "rooms")]
    pub room: String,
    /// No.
    #[column(key, detail)]
    pub number: u32,
    /// Type
    #[column(refers = "radiator_types", compared)]
    pub r#type: Option<String>,
    /// Chosen here
    pub chosen: bool,
    /// Count
    #[column(compared)]
    pub count: u32,
    /// Nominal output
    /// At 75/65/20 °C.
    #[column(unit = "W", decimals = 0)]
    pub nominal_output: f64,
    /// Exponent
    #[column(decimals = 2, detail)]
    pub exponent: f64,
    /// Output
    #[column(unit = "W", decimals = 0)]
    pub output: f64,
    /// Water flow
    /// At the design flow and return temperatures.
    #[column(unit = "kg/h", decimals = 1)]
    pub water_flow: f64,
    /// Balanced flow
    /// When throttled to give just the room's load.
    #[column(unit = "kg/h", decimals = 1)]
    pub balanced_flow: Option<f64>,
    /// Price
    /// Of all its pieces, by the type's price. Blank if it has no type, or the type no price; 0 if it is kept.
    #[column(unit = "money", decimals = 2, detail, compared)]
    pub price: Option<f64>,
}

/// Radiators by flow temperature
#[derive(Table)]
#[table(key = "radiator_flow_results")]
pub struct FlowResult {
    /// Flow temperature
    #[column(key, unit = "degC", decimals = 0)]
    pub flow_temp: f64,
    /// Return temperature
    #[column(unit = "degC", decimals = 0)]
    pub return_temp: f64,
    /// Output
    #[column(unit = "W", decimals = 0)]
    pub output: f64,
    /// Rooms left short
    pub rooms_short: usize,
    /// Missing nominal output
    /// To be added, at 75/65/20 °C. Blank if the return is not above a room's temperature.
    #[column(unit = "W", decimals = 0)]
    pub missing_nominal: Option<f64>,
}
