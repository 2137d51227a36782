use heatsheet_plugin::prelude::*;

/// Layers
#[derive(Table)]
#[table(key = "layers")]
pub struct LayerVapour {
    /// Vapour resistance factor μ
    /// For the condensation check; the product's declared value is best. Blank: the material's.
    #[column(min = 1, max = 1e7, overridden_by = "sd", folded)]
    pub vapour_resistance_factor: Option<f64>,
    /// Equivalent air thickness sd
    /// For foils and coats; wins over μ. Breather membrane 0.02, vapour barrier 20 to 100, metal and glass 1500 or more.
    #[column(unit = "m", min = 0.001, max = 100_000, folded)]
    pub sd: Option<f64>,
}

/// Materials
#[derive(Table)]
#[table(key = "materials", library)]
pub struct MaterialVapour {
    /// Vapour resistance factor μ
    /// For the condensation check. Mineral wool 1, brick 10, polystyrene 30 to 60.
    #[column(min = 1, max = 1e7)]
    pub vapour_resistance_factor: Option<f64>,
}

#[derive(Choice, Clone, Copy)]
pub enum IndoorClimate {
    /// as on the design day
    Fixed,
    /// class 1: stores
    #[choice(key = "class_1")]
    Class1,
    /// class 2: offices, homes
    #[choice(key = "class_2")]
    Class2,
    /// class 3: unknown occupancy
    #[choice(key = "class_3")]
    Class3,
    /// class 4: kitchens, sports halls
    #[choice(key = "class_4")]
    Class4,
    /// class 5: pools, laundries
    #[choice(key = "class_5")]
    Class5,
    /// normal occupancy
    NormalOccupancy,
    /// high occupancy
    HighOccupancy,
}

/// Condensation
/// One row for each check of a construction. It may be checked for several rooms, such as a bedroom and a bathroom.
#[derive(Table)]
#[table(key = "condensation")]
pub struct CheckRow {
    /// Id
    /// Needed only to check a construction twice. Blank: the construction's.
    #[column(key)]
    pub id: Option<String>,
    /// Construction
    /// One with layers.
    #[column(refers = "constructions")]
    pub construction: String,
    /// Indoor temperature
    /// Blank: the project's prevailing temperature.
    #[column(unit = "degC", min = 0, max = 45)]
    pub indoor_temp: Option<f64>,
    /// Indoor humidity
    /// Relative; no safety margin is added. Blank: the project's design humidity.
    #[column(unit = "fraction", min = 0.05, max = 1)]
    pub indoor_humidity: Option<f64>,
    /// Indoor climate
    /// Through the year, for the monthly balance. The classes are those of ISO 13788.
    #[column(default = IndoorClimate::Fixed)]
    pub indoor_climate: IndoorClimate,
    /// Condensate limit
    /// The Czech standard allows 0.1 in single-skin roofs, and with timber, external insulation or a tight outer layer. Type 0.5 for any other construction.
    #[column(unit = "kg/m2", default = 0.1, min = 0, max = 5)]
    pub condensate_limit: f64,
    /// Outdoor temperature
    /// On the far side, on the design day. Blank: the project's, if the construction faces outdoors.
    #[column(unit = "degC", min = -50, max = 45)]
    pub outdoor_temp: Option<f64>,
    /// Outdoor humidity
    /// Relative, on the far side. Blank: 0.84, if the construction faces outdoors.
    #[column(unit = "fraction", min = 0.05, max = 1)]
    pub outdoor_humidity: Option<f64>,
    /// Inner surface resistance
    /// 0.25 allows for furniture and corners. Blank: by the kind of construction.
    #[column(unit = "m2 K/W", min = 0.04, max = 0.5, folded)]
    pub surface_resistance: Option<f64>,
    /// Sublayer resistance
    /// Layers are split into parts of at most this. Try 0.05 for a doubtful design; a large value leaves them whole.
    #[column(unit = "m2 K/W", default = 0.25, min = 0.01, max = 100, folded)]
    pub sublayer_resistance: f64,
    /// Sky cooling
    /// Lowers each month's outdoor temperature. Blank: 2 for an unventilated roof, else 0.
    #[column(unit = "K", min = 0, max = 10, folded)]
    pub sky_cooling: Option<f64>,
}

impl CheckRow {
    pub fn id(&self) -> &String {
        self.id.as_ref().unwrap_or(&self.construction)
    }
}

/// Monthly climate
/// Optional: the means of all twelve months. Without them a model year is made from the project's climate.
#[derive(Table, Clone)]
#[table(key = "monthly_climate")]
pub struct MonthRow {
    /// Month
    /// From 1 to 12.
    #[column(key, min = 1, max = 12)]
    pub month: u32,
    /// Outdoor temperature
    #[column(unit = "degC", min = -50, max = 45)]
    pub outdoor_temp: f64,
    /// Outdoor humidity
    /// Relative; over ice below 0 °C.
    #[column(unit = "fraction", min = 0.05, max = 1)]
    pub outdoor_humidity: f64,
    /// Indoor temperature
    /// For every check. Blank: by the check's indoor climate.
    #[column(unit = "degC", min = 0, max = 45, yields)]
    pub indoor_temp: Option<f64>,
    /// Indoor humidity
    /// Relative, for every check. Blank: by the check's indoor climate.
    #[column(unit = "fraction", min = 0.05, max = 1, yields)]
    pub indoor_humidity: Option<f64>,
}
