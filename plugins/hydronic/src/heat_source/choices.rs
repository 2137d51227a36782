//! The words of the drop-downs.

use heatsheet_plugin::prelude::*;

/// What makes the heat. The options that stand in for an empty sheet have these keys as their ids.
#[derive(Choice, Clone, Copy, Debug, PartialEq)]
pub enum SourceKind {
    /// air-source heat pump
    AirHeatPump,
    /// ground-source heat pump
    GroundHeatPump,
    /// boiler
    Boiler,
    /// direct electric heating
    Electric,
}

impl SourceKind {
    /// None for what is no heat pump.
    pub fn pump(self) -> Option<PumpKind> {
        match self {
            Self::AirHeatPump => Some(PumpKind::AirHeatPump),
            Self::GroundHeatPump => Some(PumpKind::GroundHeatPump),
            Self::Boiler | Self::Electric => None,
        }
    }
}

/// Where a heat pump takes its heat from.
#[derive(Choice, Clone, Copy, Debug, PartialEq)]
pub enum PumpKind {
    /// air-source heat pump
    AirHeatPump,
    /// ground-source heat pump
    GroundHeatPump,
}

impl PumpKind {
    pub fn source(self) -> SourceKind {
        match self {
            Self::AirHeatPump => SourceKind::AirHeatPump,
            Self::GroundHeatPump => SourceKind::GroundHeatPump,
        }
    }

    pub fn generic_model(self) -> GenericModel {
        match self {
            Self::AirHeatPump => GenericModel::Air,
            Self::GroundHeatPump => GenericModel::Ground,
        }
    }
}

/// The models of `data/heat_pumps.csv`.
#[derive(Choice, Clone, Copy, Debug, PartialEq)]
pub enum GenericModel {
    /// generic air
    #[choice(key = "generic_air")]
    Air,
    /// generic air R290
    #[choice(key = "generic_air_r290")]
    AirR290,
    /// generic ground
    #[choice(key = "generic_ground")]
    Ground,
}

/// What gives the heat that the source cannot.
#[derive(Choice, Clone, Copy, Debug, PartialEq)]
pub enum BackupKind {
    /// electric
    Electric,
    /// boiler
    Boiler,
}

/// What an option may name in place of a hot-water system.
#[derive(Choice, Clone, Copy)]
pub enum NoHotWater {
    /// none
    None,
}
