use heatsheet_plugin::Table;

use crate::{ConstructionKind, LayerWord, OpeningKind};

/// Constructions
/// One row for each kind of wall, floor, ceiling and roof. Type its U-value here, or its layers on the next sheet.
#[derive(Table, Clone, Debug)]
#[table(key = "constructions", library)]
pub struct Construction {
    /// Id
    /// A short name of your choice, by which other sheets refer to it.
    #[column(key, distinct_from = "windows")]
    pub id: String,
    /// Name
    /// For the report.
    pub name: Option<String>,
    /// Kind
    /// Sets the surface resistances, the limit on U and the usual far side. A roof is steep above 45°.
    pub kind: ConstructionKind,
    /// U-value
    /// A known value, with surface resistances. Soil is added to it, but British tables have the soil in already: then fill in Includes soil. A party wall may have 0. Blank: from the layers.
    #[column(unit = "W/(m2 K)", min = 0, max = 50, usual_max = 7)]
    pub u_value: Option<f64>,
    /// Further correction
    /// Added to the U-value from the layers, as for rain on an inverted roof.
    #[column(unit = "W/(m2 K)", default = 0, min = 0, max = 0.5, overridden_by = "u_value", folded)]
    pub delta_u: f64,
    /// U-value limit
    /// Your own limit. Blank: by kind and the project's level.
    #[column(unit = "W/(m2 K)", above = 0, folded)]
    pub u_limit: Option<f64>,
    /// Conductivity of added insulation
    /// Of the insulation that is proposed if the limit is missed.
    #[column(unit = "W/(m K)", default = 0.04, min = 0.003, max = 0.2, folded)]
    pub insulation_conductivity: f64,
    /// Includes soil
    /// Yes if the typed U-value of a ground floor or basement wall already allows for the soil, as in British tables and surveys.
    #[column(default = false, folded, yields)]
    pub includes_soil: bool,
}

/// Layers
/// The layers of each construction, from the inside outwards. Not needed for a construction with a typed U-value.
#[derive(Table, Clone, Debug)]
#[table(key = "layers")]
pub struct Layer {
    /// Construction
    #[column(parent = "constructions", overridden_by = "constructions.u_value")]
    pub construction: String,
    /// Material
    /// One from the list, one of your own, or “air”. Beside a typed conductivity or resistance it is only a label.
    #[column(suggests = "materials, shipped_materials", words = LayerWord, overridden_by = "resistance, conductivity")]
    pub material: Option<String>,
    /// Thickness
    #[column(unit = "mm", min = 0.01, max = 5000, overridden_by = "resistance")]
    pub thickness: f64,
    /// Conductivity
    /// Design value. Insulation 0.02 to 0.05, timber 0.13 to 0.22, brick 0.8, concrete 1.2 to 1.7. Blank: the material's.
    #[column(unit = "W/(m K)", min = 0.003, max = 400, usual_max = 10, overridden_by = "resistance")]
    pub conductivity: Option<f64>,
    /// Resistance
    /// Of the whole layer; wins over conductivity. Blank: from thickness and conductivity.
    #[column(unit = "m2 K/W", above = 0, folded)]
    pub resistance: Option<f64>,
    /// Bridged share
    /// Share of the area taken by studs, rafters or mortar: 0.1 for 60 mm studs every 600 mm.
    #[column(unit = "fraction", default = 0, min = 0, max = 0.9, folded)]
    pub bridge_fraction: f64,
    /// Bridge material
    /// Of the studs, rafters or mortar.
    #[column(suggests = "materials, shipped_materials", overridden_by = "bridge_conductivity", folded)]
    pub bridge_material: Option<String>,
    /// Bridge conductivity
    /// Blank: the bridge material's.
    #[column(unit = "W/(m K)", min = 0.003, max = 400, folded)]
    pub bridge_conductivity: Option<f64>,
    /// Bridge group
    /// Give the same label to layers that the same studs or rafters cross.
    #[column(folded)]
    pub bridge_group: Option<String>,
    /// Vent area
    /// An air layer's openings to outdoors, for each m of wall or m² of roof or floor. Up to 500 it is closed; from 1500 it is fully ventilated.
    #[column(unit = "mm2", default = 0, min = 0, folded)]
    pub vent_area: f64,
    /// Gap level
    /// In insulation. 0: no gaps. 1: gaps through it. 2: gaps, with air moving on the warm side.
    #[column(default = 0, max = 2, folded)]
    pub gap_level: u32,
    /// Fasteners
    /// Ties or screws through this layer, often 4 to 8.
    #[column(unit = "1/m2", default = 0, min = 0, max = 50, folded)]
    pub fasteners: f64,
    /// Fastener diameter
    #[column(unit = "mm", default = 4, min = 1, max = 30, needs = "fasteners", folded)]
    pub fastener_diameter: f64,
    /// Fastener conductivity
    /// Steel 50, stainless steel 17. Plastic, below 1, needs no correction.
    #[column(unit = "W/(m K)", default = 50, min = 0.1, max = 400, needs = "fasteners", folded)]
    pub fastener_conductivity: f64,
}

/// Windows
/// One row for each type of window and door. Type its U-value, or those of its glazing and frame.
#[derive(Table, Clone, Debug)]
#[table(key = "windows", library)]
pub struct Window {
    /// Id
    /// A short name of your choice, by which other sheets refer to it.
    #[column(key)]
    pub id: String,
    /// Name
    /// For the report.
    pub name: Option<String>,
    /// Kind
    #[column(default = OpeningKind::Window)]
    pub kind: OpeningKind,
    /// Width
    /// Outside the frame. With a typed U-value you may leave the size blank and give it with each surface.
    #[column(unit = "m", min = 0.1, max = 50, usual_max = 15)]
    pub width: Option<f64>,
    /// Height
    /// Outside the frame.
    #[column(unit = "m", min = 0.1, max = 50, usual_max = 15)]
    pub height: Option<f64>,
    /// U-value
    /// Of the whole window or door. Triple glazed 0.7 to 0.9, double 1.1 to 1.4, old double 2.4 to 2.8, single 4.5. Blank: from glazing and frame.
    #[column(unit = "W/(m2 K)", min = 0.1, max = 50, usual_max = 7)]
    pub u_value: Option<f64>,
    /// Glazing U-value
    /// Of the glass or the door leaf. Triple 0.5 to 0.7, coated double 1.1, plain double 2.8.
    #[column(unit = "W/(m2 K)", min = 0.1, max = 7, overridden_by = "u_value")]
    pub glazing_u: Option<f64>,
    /// Frame U-value
    /// Wood or plastic, often 0.9 to 1.8.
    #[column(unit = "W/(m2 K)", min = 0.1, max = 10, overridden_by = "u_value")]
    pub frame_u: Option<f64>,
    /// Frame width
    /// Frame and sash together.
    #[column(unit = "m", default = 0.12, min = 0, max = 0.5, needs = "width", folded)]
    pub frame_width: f64,
    /// Panes across
    #[column(default = 1, min = 1, max = 50, needs = "width", folded)]
    pub panes_across: u32,
    /// Panes high
    #[column(default = 1, min = 1, max = 50, needs = "width", folded)]
    pub panes_high: u32,
    /// Divider width
    /// Between panes. Blank: the frame width.
    #[column(unit = "m", min = 0, max = 0.5, folded)]
    pub divider_width: Option<f64>,
    /// Spacer ψ
    /// Plain / coated glass in wood or plastic 0.06 / 0.08; in metal with a thermal break 0.08 / 0.11, without one 0.02 / 0.05. Blank: 0.08, doors 0.
    #[column(unit = "W/(m K)", min = 0, max = 0.2, overridden_by = "u_value", folded)]
    pub spacer_psi: Option<f64>,
    /// Solar transmittance g
    /// Of the glass: triple 0.5, coated double 0.6, plain double 0.75. Blank: 0.5, doors 0.
    #[column(unit = "fraction", min = 0, max = 1, folded)]
    pub g_value: Option<f64>,
    /// U-value limit
    /// Your own limit. Blank: by kind and the project's level.
    #[column(unit = "W/(m2 K)", above = 0, folded)]
    pub u_limit: Option<f64>,
}

/// Materials
/// Optional: materials of your own, such as a maker's certified product. Common ones are already in the list for layers.
#[derive(Table, Clone, Debug)]
#[table(key = "materials", library, rare)]
pub struct Material {
    /// Id
    /// A short name of your choice, by which other sheets refer to it.
    // A layer that names air, in any language, never reaches this table.
    #[column(key, reserved = "air, vzduch")]
    pub id: String,
    /// Name
    /// For the report.
    pub name: Option<String>,
    /// Conductivity
    /// The design value, which allows for moisture and is a little above the declared one.
    #[column(unit = "W/(m K)", min = 0.003, max = 400, usual_max = 10)]
    pub conductivity: f64,
    /// Source
    /// Such as the maker's certificate; printed beside the value.
    pub source: Option<String>,
}

/// The kind and size of a row of `windows`, for a method that takes its U-value from `u-values`.
#[derive(Table)]
#[table(key = "windows", view)]
pub struct WindowSize {
    /// By which surfaces name it.
    pub id: String,
    /// A window, a door or the like.
    pub kind: OpeningKind,
    /// Blank if each surface gives its own area.
    #[column(unit = "m")]
    pub width: Option<f64>,
    /// Blank if each surface gives its own area.
    #[column(unit = "m")]
    pub height: Option<f64>,
}
