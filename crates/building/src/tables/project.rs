use heatsheet_plugin::Table;

use crate::{
    AgeBand, AirChangesAre, Dimensions, Edition, Emitter, FloorDimensionFrom, GroundMethod, RoomDefaults, ThermalMass,
    WindShielding,
};

/// Project
#[derive(Table, Clone, Debug)]
#[table(key = "project", single)]
pub struct Project {
    /// Dimensions
    /// Always type rooms by their inside size. “External” adds the walls and slabs to the areas derived from it, as the standard does, and gives a larger load.
    #[column(default = Dimensions::Internal)]
    pub dimensions: Dimensions,
    /// Air tightness n50
    /// Air change at 50 Pa. Passive house 0.6, new house 1.5 to 3, older house with sealed windows 4, draughty house 10.
    #[column(unit = "1/h", default = 4, min = 0, max = 30)]
    pub n50: f64,
    /// Thermal bridge supplement
    /// Added to the U-values of the envelope for its junctions. Carefully detailed 0.02, good new work 0.05, usual 0.10, insulation broken by concrete slabs 0.15 to 0.25.
    #[column(unit = "W/(m2 K)", default = 0.1, min = 0, max = 0.5)]
    pub thermal_bridge: f64,
    /// Standard
    /// The edition that the calculation follows.
    #[column(default = Edition::Of2017)]
    pub standard: Edition,
    /// Room height
    /// Clear height of the rooms that have neither a height nor a volume of their own.
    #[column(unit = "m", min = 1, max = 50)]
    pub room_height: Option<f64>,
    /// Wall thickness
    /// Of external walls; for the plan, external dimensions and the ISO 13370 ground model.
    #[column(unit = "m", default = 0.4, min = 0.05, max = 2)]
    pub wall_thickness: f64,
    /// Shielding from wind
    /// None: open country. Moderate: a suburb. Heavy: a city centre or a forest.
    #[column(default = WindShielding::Moderate, overridden_by = "volume_flow_factor")]
    pub shielding: WindShielding,
    /// Heat recovery
    /// Temperature efficiency of the ventilation unit, often 0.7 to 0.9. It needs supply and extract air in the rooms.
    #[column(unit = "fraction", default = 0, min = 0, max = 1, overridden_by = "supply_temp")]
    pub heat_recovery: f64,
    /// Emitter
    /// The kind of heating. None: no emitter. Other: a firm's own method heats the rooms. It changes the heat loss only of rooms that are 4 m high or more.
    #[column(default = Emitter::Radiator)]
    pub emitter: Emitter,
    /// Room defaults
    /// The table that gives rooms their temperature and air changes. British: after CIBSE, by the age band.
    #[column(default = RoomDefaults::General, folded, yields)]
    pub room_defaults: RoomDefaults,
    /// Age band
    /// When the building was built. Needed with British room defaults.
    #[column(folded, yields)]
    pub age_band: Option<AgeBand>,
    /// Air changes are
    /// Minimum: a hygienic minimum beside the leaks. Actual: all the outdoor air, such as a measured rate, with no leaks added. Blank: minimum, but actual with British room defaults.
    #[column(folded, yields)]
    pub air_changes_are: Option<AirChangesAre>,
    /// Partition thickness
    /// For the plan and for external dimensions.
    #[column(unit = "m", default = 0.15, min = 0, max = 1, folded)]
    pub partition_thickness: f64,
    /// Slab thickness
    /// Of the floors between storeys; for the plan and for external dimensions.
    #[column(unit = "m", default = 0.3, min = 0, max = 2, folded)]
    pub slab_thickness: f64,
    /// Temperature of other flats
    /// A flat next door whose heating is turned down.
    #[column(unit = "degC", default = 15, min = 0, max = 30, folded)]
    pub other_flat_temp: f64,
    /// Air permeability
    /// Leakage at 50 Pa for each m² of envelope, in place of n50. If that envelope includes the ground floor, set “Ground floor leaks air” to yes, or type n50 instead. Blank: from n50.
    #[column(unit = "m3/(h m2)", min = 0, max = 50, folded)]
    pub air_permeability: Option<f64>,
    /// Ground floor leaks air
    /// Yes counts faces against the ground as leaky envelope: for suspended floors, and where the air permeability is per m² of an envelope that includes the floor.
    #[column(default = false, folded)]
    pub leaky_ground: bool,
    /// Volume flow factor
    /// Turns leakage at 50 Pa into leakage on the design day; 2017 edition only. Blank: by height, shielding and facades, 0.03 to 0.11.
    #[column(min = 0.01, max = 0.2, folded)]
    pub volume_flow_factor: Option<f64>,
    /// Supply air temperature
    /// As it enters the rooms; replaces heat recovery. Blank: from heat recovery.
    #[column(unit = "degC", min = -60, max = 40, folded)]
    pub supply_temp: Option<f64>,
    /// Ground method
    /// Blank: annex E under the 2017 edition, ISO 13370 under that of 2003.
    #[column(folded)]
    pub ground_method: Option<GroundMethod>,
    /// Floor dimension from
    /// Standard: an insulated ground floor takes the whole building's area and edge. Room: every floor with an exposed edge takes its own room's, as German reports do.
    #[column(default = FloorDimensionFrom::Standard, folded, yields)]
    pub floor_dimension_from: FloorDimensionFrom,
    /// Soil conductivity
    /// Clay 1.5, sand or gravel 2, rock 3.5. For ISO 13370 only.
    #[column(unit = "W/(m K)", default = 2, min = 0.5, max = 5, folded)]
    pub soil_conductivity: f64,
    /// High ground water
    /// Less than 1 m below the floor; adds 15 % to the loss through the soil.
    #[column(default = false, folded)]
    pub high_ground_water: bool,
    /// Area on the ground
    /// Of the whole building's floor; type it if you enter only some rooms. Blank: from the heated rooms.
    #[column(unit = "m2", above = 0, folded)]
    pub ground_area: Option<f64>,
    /// Perimeter on the ground
    /// The exposed edge of that floor. Blank: from the heated rooms.
    #[column(unit = "m", above = 0, folded)]
    pub ground_perimeter: Option<f64>,
    /// Setback
    /// Fall of the room temperature that must be made up after a break in heating.
    #[column(unit = "K", default = 0, min = 0, max = 4, folded, overridden_by = "reheat_factor")]
    pub setback: f64,
    /// Reheat time
    /// Allowed for making up the setback.
    #[column(unit = "h", default = 2, min = 0.5, max = 4, folded, overridden_by = "reheat_factor")]
    pub reheat_time: f64,
    /// Thermal mass
    /// Light: timber or steel frame. Heavy: masonry or concrete.
    #[column(default = ThermalMass::Heavy, folded)]
    pub thermal_mass: ThermalMass,
    /// Reheat factor
    /// Extra power for each m² of floor. Blank: from setback, reheat time and thermal mass.
    #[column(unit = "W/m2", min = 0, max = 200, folded)]
    pub reheat_factor: Option<f64>,
}
