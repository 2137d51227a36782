use heatsheet_plugin::prelude::*;

/// Exergy plants
/// One row for each plant, or for each variant to be compared.
#[derive(Table)]
#[table(key = "exergy_flow_graph")]
pub struct Plant {
    /// Id
    #[column(key)]
    pub id: String,
    /// Ambient temperature
    /// The reference state, at which heat has no exergy; usually the outdoor air.
    #[column(unit = "degC", min = -60, max = 60)]
    pub ambient_temp: f64,
}

/// Exergy streams
/// One row for each stream into, out of or inside a plant. Type exactly one of exergy, mass flow and heat.
#[derive(Table)]
#[table(key = "exergy_streams")]
pub struct Stream {
    /// Plant
    #[column(key, parent = "exergy_flow_graph")]
    pub plant_id: String,
    /// Id
    /// Unique within the plant.
    #[column(key)]
    pub id: String,
    /// From element
    /// A name of your choice, such as boiler. Blank: from outside the plant.
    pub from_element: Option<String>,
    /// To element
    /// Blank: out of the plant.
    pub to_element: Option<String>,
    /// Exergy
    /// Where it is known: electricity, fuel or a refrigerant.
    #[column(unit = "W")]
    pub exergy: Option<f64>,
    /// Mass flow
    /// Of a liquid at the stream's temperature.
    #[column(unit = "kg/s", above = 0)]
    pub mass_flow: Option<f64>,
    /// Heat
    /// That passes at the stream's temperature, in the stream's direction.
    #[column(unit = "W", above = 0)]
    pub heat: Option<f64>,
    /// Temperature
    /// Needed with a mass flow or heat.
    #[column(unit = "degC", above = -273.15)]
    pub temp: Option<f64>,
    /// Useful
    /// The stream is the plant's product. Counts only where it enters or leaves the plant.
    #[column(default = false)]
    pub useful: bool,
    /// Specific heat
    /// Of the liquid; the default is water's.
    #[column(unit = "J/(kg K)", default = 4187, above = 0, usual_min = 100, folded)]
    pub specific_heat: f64,
    /// Parameters
    /// How many numbers describe the stream: 3 for flow, temperature and pressure. Decides which streams are torn.
    #[column(default = 1, min = 1, folded)]
    pub parameter_count: u32,
}

/// Exergy balance of plants
#[derive(Table)]
#[table(key = "exergy_flow_graph_results")]
pub struct PlantResult {
    /// Plant
    #[column(key, parent = "exergy_flow_graph")]
    pub id: String,
    /// Exergy supplied
    #[column(unit = "W", decimals = 0)]
    pub exergy_supplied: f64,
    /// Useful exergy
    #[column(unit = "W", decimals = 0)]
    pub exergy_useful: f64,
    /// Exergy discharged
    #[column(unit = "W", decimals = 0)]
    pub exergy_discharged: f64,
    /// Exergy loss
    #[column(unit = "W", decimals = 0, formula = "SUM({exergy_elements_results.exergy_loss where plant_id = @id})")]
    pub exergy_loss: f64,
    /// Exergy efficiency
    #[column(unit = "fraction", decimals = 3, formula = "{exergy_useful}/{exergy_supplied}")]
    pub exergy_efficiency: Option<f64>,
    /// Element with the largest loss
    pub worst_element: String,
    /// Torn streams
    /// Those to guess, so that the elements can be calculated one after another.
    pub torn_streams: u32,
    /// Parameters to guess
    #[column(decimals = 0)]
    pub torn_parameters: f64,
    /// No element creates exergy
    #[column(weight = Limit)]
    pub balance_ok: Check,
}

/// Exergy balance of elements
#[derive(Table)]
#[table(key = "exergy_elements_results")]
pub struct ElementResult {
    /// Plant
    #[column(key, parent = "exergy_flow_graph")]
    pub plant_id: String,
    /// Element
    #[column(key)]
    pub element: String,
    /// Exergy in
    #[column(unit = "W", decimals = 0)]
    pub exergy_in: f64,
    /// Exergy out
    #[column(unit = "W", decimals = 0)]
    pub exergy_out: f64,
    /// Exergy loss
    #[column(unit = "W", decimals = 0, formula = "{exergy_in}-{exergy_out}")]
    pub exergy_loss: f64,
    /// Share of the loss
    #[column(unit = "fraction", decimals = 3)]
    pub loss_share: Option<f64>,
    /// Perfection
    /// Exergy out over exergy in.
    #[column(unit = "fraction", decimals = 3, formula = "{exergy_out}/{exergy_in}")]
    pub perfection: Option<f64>,
    /// Order of calculation
    pub layer: u32,
    /// Obeys the second law
    #[column(weight = Limit)]
    pub balance_ok: Check,
}

/// Exergy of each stream
#[derive(Table)]
#[table(key = "exergy_streams_results")]
pub struct StreamResult {
    /// Plant
    #[column(key, parent = "exergy_flow_graph")]
    pub plant_id: String,
    /// Stream
    #[column(key)]
    pub id: String,
    /// Exergy
    /// Negative for heat below the ambient temperature: its exergy travels against it.
    #[column(unit = "W", decimals = 0)]
    pub exergy: f64,
    /// Torn
    pub torn: bool,
}
