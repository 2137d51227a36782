//! The kinds of heating.

use heatsheet_plugin::Choice;

/// The kind of heating in a room.
#[derive(Choice, Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Emitter {
    /// radiator
    Radiator,
    /// warm air
    WarmAir,
    /// warm air with ceiling fans
    WarmAirMixed,
    /// radiant panel
    RadiantPanel,
    /// radiant tube
    RadiantTube,
    /// luminous heater
    Luminous,
    /// heated floor
    HeatedFloor,
    /// heated ceiling
    HeatedCeiling,
    /// none
    None,
    /// other
    Other,
}

impl Emitter {
    /// The emitters that are radiant heaters, as opposed to heated parts of the building.
    pub const RADIANT: [Self; 3] = [Self::RadiantPanel, Self::RadiantTube, Self::Luminous];

    /// True for one of [`RADIANT`](Self::RADIANT).
    pub fn is_radiant(self) -> bool {
        Self::RADIANT.contains(&self)
    }

    /// False for the two with which the stock methods choose nothing: a room has no emitter, or a firm's own.
    pub fn is_stock(self) -> bool {
        !matches!(self, Self::None | Self::Other)
    }
}
