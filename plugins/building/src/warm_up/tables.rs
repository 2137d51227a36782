use heatsheet_plugin::prelude::*;

#[derive(Choice, Clone, Copy, PartialEq)]
pub enum WarmUpModel {
    /// exact
    Exact,
    /// Řehánek
    Rehanek,
}

#[derive(Choice, Clone, Copy, PartialEq)]
pub enum WarmUpElement {
    /// external
    External,
    /// internal
    Internal,
    /// window
    Window,
}

/// Warm-up
/// One row for each room and pattern of heating.
#[derive(Table)]
#[table(key = "warm_up")]
pub struct Case {
    /// Id
    #[column(key)]
    pub id: String,
    /// Room temperature
    /// Of the air, steady before the break.
    #[column(unit = "degC", default = 20, min = 5, max = 35)]
    pub room_temp: f64,
    /// Outdoor temperature
    /// Constant throughout, and not above the room's.
    #[column(unit = "degC", min = -50, max = 35)]
    pub outdoor_temp: f64,
    /// Break
    /// The heating is fully off.
    #[column(unit = "h", min = 0.1, max = 500)]
    pub break_duration: f64,
    /// Time allowed for heating up
    #[column(unit = "h", min = 0.1, max = 72)]
    pub heat_up_duration: f64,
    /// Target temperature
    /// Operative: the mean of air and surfaces. Blank: 1 K below the room temperature.
    #[column(unit = "degC", min = 5, max = 35)]
    pub target_temp: Option<f64>,
    /// Ventilation flow
    /// Outdoor air, at all times. 30 m³/h is 0.01 kg/s.
    #[column(unit = "kg/s", default = 0, min = 0, usual_max = 10)]
    pub ventilation_flow: f64,
    /// Heat capacity of contents
    /// Air and light furniture. The air alone has 1.2 kJ/K for each m³.
    #[column(unit = "kJ/K", default = 0, min = 0)]
    pub contents_capacity: f64,
    /// Installed power
    /// Of a heater to be checked.
    #[column(unit = "W", above = 0)]
    pub installed_power: Option<f64>,
    /// Model
    /// Řehánek's hand method oversizes, and is only for comparison.
    #[column(default = WarmUpModel::Exact, folded)]
    pub model: WarmUpModel,
    /// Inner surface coefficient
    /// The same on all surfaces of the room.
    #[column(unit = "W/(m2 K)", default = 8.14, min = 2, max = 20, folded)]
    pub inner_coefficient: f64,
}

/// Warm-up elements
/// Every surface around the room, with its floor and ceiling: they all store heat.
#[derive(Table)]
#[table(key = "warm_up_elements")]
pub struct ElementRow {
    /// Room
    #[column(key, parent = "warm_up")]
    pub room: String,
    /// Id
    #[column(key)]
    pub id: String,
    /// Kind
    /// External: a fixed temperature behind it. Internal: the space behind cools and warms like this room. Window: stores no heat.
    pub kind: WarmUpElement,
    /// Area
    /// Net, without windows.
    #[column(unit = "m2", above = 0)]
    pub area: f64,
    /// Construction
    /// Its name on the sheet of warm-up layers. Not for a window.
    pub construction: Option<String>,
    /// U-value
    /// Of a window only.
    #[column(unit = "W/(m2 K)", above = 0)]
    pub u_value: Option<f64>,
    /// Far side temperature
    /// As of a cellar, or a neighbour that stays heated. Blank: outdoors. Not for an internal element.
    #[column(unit = "degC", min = -50, max = 50)]
    pub other_side_temp: Option<f64>,
    /// Outer surface coefficient
    /// Of an external element only; about 8 towards a cellar or loft.
    #[column(unit = "W/(m2 K)", default = 23.26, min = 2, max = 100, folded)]
    pub outer_coefficient: f64,
}

/// Warm-up layers
/// The layers of each construction, from the room through to the far side.
#[derive(Table)]
#[table(key = "warm_up_layers")]
pub struct LayerRow {
    /// Construction
    /// A name of your choice, the same on each of its layers.
    pub construction: String,
    /// Name
    /// Of the layer; only a label.
    pub name: Option<String>,
    /// Thickness
    #[column(unit = "mm", above = 0)]
    pub thickness: f64,
    /// Conductivity
    #[column(unit = "W/(m K)", above = 0)]
    pub conductivity: f64,
    /// Density
    /// 0 for a layer that stores no heat, such as an air gap.
    #[column(unit = "kg/m3", min = 0)]
    pub density: f64,
    /// Specific heat
    /// Masonry and concrete 850 to 1000, timber 1600.
    #[column(unit = "J/(kg K)", min = 0)]
    pub specific_heat: f64,
}
