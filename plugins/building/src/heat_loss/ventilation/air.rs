//! The air flows of a room and of a zone, and the building's leakage.

/// The building's leakage at 50 Pa.
#[derive(Clone, Copy)]
pub struct Tightness {
    /// 1/h.
    pub n50: f64,
    /// m3/(h m2).
    pub permeability: f64,
}

#[derive(Default)]
pub struct ZoneAir {
    /// In the order of the zone's spaces.
    pub rooms: Vec<RoomAir>,
    pub supply_temp: Option<f64>,
    pub flow_factor: Option<f64>,
    pub infiltration: Option<f64>,
    pub loss: f64,
}

/// Flows are in m3/h, and losses in W.
#[derive(Default)]
pub struct RoomAir {
    pub envelope_area: f64,
    pub minimum_air: f64,
    pub transfer_air: f64,
    pub infiltration: f64,
    pub minimum_governs: bool,
    /// The flow that governs, entering at the outdoor temperature.
    pub outdoor_air: f64,
    /// For warming the supply and transfer air.
    pub fan_loss: f64,
    pub loss: f64,
    pub at_zone_peak: Intake,
}

/// What a room takes while all of its zone's rooms take air at one time.
#[derive(Clone, Copy, Default)]
pub struct Intake {
    pub outdoor_air: f64,
    pub fan_loss: f64,
    pub loss: f64,
}
