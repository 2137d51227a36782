use heatsheet_plugin::Table;

use crate::{BritishRoom, Emitter, FarSide, RoomUse, Side};

/// Rooms
/// One row for each room, by its inside size. Length runs from west to east, width from south to north.
#[derive(Table, Clone, Debug)]
#[table(key = "rooms")]
pub struct Room {
    /// Id
    /// A number or short name of your choice, such as 1.01 or kitchen.
    #[column(key, reserved = "outside, ground, unheated, neighbour, other_flat")]
    pub id: String,
    /// Name
    /// For the report.
    pub name: Option<String>,
    /// Storey
    /// A label for subtotals and for the plans. A placed room takes the level and height of its storey's row on Storeys, if there is one.
    #[column(suggests = "storeys")]
    pub storey: Option<String>,
    /// Use
    /// Sets the temperature and the air change that blank cells take.
    #[column(default = RoomUse::Other, overridden_by = "indoor_temp, air_changes, british_room")]
    pub r#use: RoomUse,
    /// Heated
    /// An unheated room, such as a cellar or garage, gets a temperature and no load.
    #[column(default = true)]
    pub heated: bool,
    /// Length
    /// Inside, from west to east: the length of the north and south walls. Blank, beside another room on a plan: flush with it.
    #[column(unit = "m", min = 0.3, max = 1000, usual_max = 200)]
    pub length: Option<f64>,
    /// Width
    /// Inside, from south to north: the length of the east and west walls. Blank, beside another room on a plan: flush with it.
    #[column(unit = "m", min = 0.3, max = 1000, usual_max = 200)]
    pub width: Option<f64>,
    /// Height
    /// Clear height. Under a sloping roof the mean; but with eaves, that of the level part. Blank: the storey's, or from the volume, else the project's room height.
    #[column(unit = "m", min = 0.3, max = 60)]
    pub height: Option<f64>,
    /// Floor area
    /// Blank: from the plan, else length times width. Without a plan, type it for a room that is no rectangle.
    #[column(unit = "m2", above = 0)]
    pub floor_area: Option<f64>,
    /// Floor level
    /// Above the ground outside: about 3 on the first floor, negative in a cellar. A placed room finds its own.
    #[column(unit = "m", default = 0, min = -15, max = 300)]
    pub floor_level: f64,
    /// Indoor temperature
    /// Operative. Blank: by use, such as living room 20, bathroom 24, store 15; in an unheated room, from its heat balance.
    #[column(unit = "degC", min = -60, max = 45)]
    pub indoor_temp: Option<f64>,
    /// Air changes
    /// The hygienic minimum, or all the outdoor air if the project says “actual”; never the leakage at 50 Pa. In an unheated room, its exchange with outdoors. Blank: by use, mostly 0.5.
    #[column(unit = "1/h", min = 0, max = 20)]
    pub air_changes: Option<f64>,
    /// British room
    /// With British room defaults: the row that sets the temperature and air changes, such as utility or landing. Blank: by use.
    #[column(folded, yields, overridden_by = "indoor_temp, air_changes")]
    pub british_room: Option<BritishRoom>,
    /// Volume
    /// Blank: from the plan, else floor area times height.
    #[column(unit = "m3", above = 0, folded)]
    pub volume: Option<f64>,
    /// Zone
    /// Give the same label to rooms that share their air, such as one flat.
    #[column(default = "building", folded)]
    pub zone: String,
    /// Supply air
    /// Blown in by fans, continuously.
    #[column(unit = "m3/h", default = 0, min = 0, folded)]
    pub supply_air: f64,
    /// Extract air
    /// Drawn out by fans, continuously. Not the rating of a cooker hood or of a fan that runs now and then.
    #[column(unit = "m3/h", default = 0, min = 0, folded)]
    pub extract_air: f64,
    /// Combustion air
    /// Drawn from the room by an open flue.
    #[column(unit = "m3/h", default = 0, min = 0, folded)]
    pub combustion_air: f64,
    /// Transfer air
    /// Entering from other rooms. Blank: what is drawn out beyond the supply air.
    #[column(unit = "m3/h", min = 0, folded)]
    pub transfer_air: Option<f64>,
    /// Transfer air temperature
    /// Blank: the mean of the zone's rooms that give air.
    #[column(unit = "degC", min = -60, max = 45, folded)]
    pub transfer_temp: Option<f64>,
    /// Air through open doors
    /// Mean flow of outdoor air through gates and doors in use. Blank: from the gates that have their open minutes on Surfaces, else none.
    #[column(unit = "m3/h", default = 0, min = 0, folded)]
    pub opening_air: f64,
    /// Air inlets
    /// Rating of the trickle vents at 4 Pa; 2017 edition only.
    #[column(unit = "m3/h", default = 0, min = 0, folded)]
    pub inlet_air: f64,
    /// Exposed openings
    /// 2003 edition only. Blank: the number of windows and doors to outside.
    #[column(folded)]
    pub exposed_openings: Option<u32>,
    /// Height factor
    /// Allowance on the losses of a room over 5 m high; 2003 edition only.
    #[column(default = 1, min = 1, max = 1.6, folded)]
    pub height_factor: f64,
    /// Exposed perimeter
    /// Edge of the floor along outdoors, ground or unheated space. Blank: from the room's walls.
    #[column(unit = "m", min = 0, folded)]
    pub exposed_perimeter: Option<f64>,
    /// Emitter
    /// The kind of heating in this room. None: it has no emitter of its own. Other: a firm's own method heats it. Blank: the project's.
    #[column(folded)]
    pub emitter: Option<Emitter>,
    /// Reheat factor
    /// Extra power for each m² of floor after a setback. Blank: the project's.
    #[column(unit = "W/m2", min = 0, max = 200, folded)]
    pub reheat_factor: Option<f64>,
}

/// Surfaces
/// With a plan: one row for each window and door, and for a wall, floor or ceiling that differs from the usual. Without one: a row for each surface that passes heat; between two rooms, type it once.
#[derive(Table, Clone, Debug)]
#[table(key = "surfaces")]
pub struct Surface {
    /// Room
    #[column(parent = "rooms")]
    pub room: String,
    /// Side
    /// As on the plan. A roof is a ceiling. Without a plan, a side that has no row passes no heat.
    pub side: Side,
    /// Construction
    /// A construction, window or door. A window or door is deducted from a wall on the same side; “In wall” says which, if there are several.
    #[column(refers = "constructions, windows")]
    pub construction: String,
    /// Far side
    /// A room, or a listed word. A neighbour is a separate building that may stand empty. Blank: the usual one for the kind, such as outside for an external wall; for a window or door, that of its wall.
    #[column(refers = "rooms", words = FarSide)]
    pub adjacent: Option<String>,
    /// Area
    /// Of a wall, with its windows and doors; of a window, one piece. Blank: what is left of the room's side, or the window's own size.
    #[column(unit = "m2", above = 0.01)]
    pub area: Option<f64>,
    /// Length
    /// With the height, in place of the area. A wall with a length alone is as high as its room. For a floor or ceiling, type its two edges.
    #[column(unit = "m", min = 0.1, max = 1000)]
    pub length: Option<f64>,
    /// Height
    /// With the length, in place of the area.
    #[column(unit = "m", min = 0.1, max = 1000)]
    pub height: Option<f64>,
    /// Count
    /// Number of such windows or doors.
    #[column(default = 1, min = 1, max = 1000)]
    pub count: u32,
    /// In wall
    /// For a window or door: the construction of the wall, roof or floor that holds it. Blank: the largest that fits on its side.
    #[column(refers = "constructions", folded, yields)]
    pub in_wall: Option<String>,
    /// Slope
    /// Of a roof; it enlarges a derived area. A typed area is measured along the slope.
    #[column(unit = "deg", default = 0, min = 0, max = 80, folded)]
    pub slope: f64,
    /// Far side temperature
    /// Of unheated space, a neighbour, another flat or the ground, if you know it. Blank: by the far side.
    #[column(unit = "degC", min = -60, max = 45, folded)]
    pub adjacent_temp: Option<f64>,
    /// Temperature factor
    /// b, in place of the far side's temperature: 1 is as cold as outdoors, 0 as warm as the room. Blank: a loft 0.9, other unheated space 0.8.
    #[column(min = 0, max = 1, folded)]
    pub temp_factor: Option<f64>,
    /// Thermal bridge supplement
    /// Wall cut by 0, 1 or 2 slabs: 0, 0.10, 0.15, and up to 0.10 more for cross walls. Opening of up to 2, 4, 9, 20 m²: 0.5, 0.4, 0.3, 0.2. Blank: the project's on the envelope.
    #[column(unit = "W/(m2 K)", min = 0, max = 0.5, folded)]
    pub thermal_bridge: Option<f64>,
    /// Equivalent U-value
    /// Towards the ground only: a final value with the soil, from a chart or another program. Blank: calculated.
    #[column(unit = "W/(m2 K)", above = 0, folded)]
    pub equivalent_u: Option<f64>,
    /// Height of the middle
    /// Above the floor; only for rooms 4 m high or more. Blank: half the room's height for a wall.
    #[column(unit = "m", min = 0, max = 60, folded)]
    pub mid_height: Option<f64>,
    /// Shading factor
    /// Share of the sun that reaches the surface: 1 is unshaded. For solar gains.
    #[column(unit = "fraction", default = 1, min = 0, max = 1, folded)]
    pub shading: f64,
}

/// Thermal bridges
/// Optional: junctions whose ψ you know. Set the thermal bridge supplement to 0 where they replace it.
#[derive(Table, Clone, Debug)]
#[table(key = "thermal_bridges", rare)]
pub struct ThermalBridge {
    /// Room
    #[column(parent = "rooms")]
    pub room: String,
    /// Name
    /// For the report.
    pub name: Option<String>,
    /// Linear transmittance ψ
    /// From a catalogue of details or a calculation. It may be negative with external dimensions.
    #[column(unit = "W/(m K)", min = -0.5, max = 2)]
    pub psi: f64,
    /// Length
    #[column(unit = "m", above = 0)]
    pub length: f64,
    /// Far side
    /// A room, or a listed word. A bridge between two rooms acts on both: type it once.
    #[column(refers = "rooms", words = FarSide, default = "outside")]
    pub adjacent: String,
    /// Far side temperature
    /// Of unheated space, a neighbour, another flat or the ground, if you know it. Blank: by the far side.
    #[column(unit = "degC", min = -60, max = 45, folded)]
    pub adjacent_temp: Option<f64>,
    /// Temperature factor
    /// b, in place of the far side's temperature: 1 is as cold as outdoors, 0 as warm as the room. Blank: unheated space 0.8.
    #[column(min = 0, max = 1, folded)]
    pub temp_factor: Option<f64>,
    /// Height of the middle
    /// Above the floor; only for rooms 4 m high or more. Blank: half the room's height.
    #[column(unit = "m", min = 0, max = 60, folded)]
    pub mid_height: Option<f64>,
}
