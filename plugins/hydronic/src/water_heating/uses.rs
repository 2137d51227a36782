//! The kinds of building, and what is usual in each.

use heatsheet_plugin::Choice;

#[derive(Choice, Clone, Copy, Debug, PartialEq, Eq)]
pub enum WaterUse {
    /// house
    House,
    /// flats
    Flats,
    /// hotel
    Hotel,
    /// office
    Office,
    /// school
    School,
    /// showers
    Showers,
}

/// What the blank cells of a system take.
pub struct Habits {
    /// l on a busy day.
    pub volume_per_person: f64,
    pub mean_use: f64,
    pub days: f64,
    /// degC.
    pub store_temp: f64,
    /// Of a busy day's heat, that a cylinder holds however many share it.
    pub least_share: f64,
    /// h.
    pub recovery_time: f64,
    /// Of the heat drawn, where the pipes are not described.
    pub extra_loss: f64,
}

const HOUSE: Habits = Habits {
    volume_per_person: 45.0,
    mean_use: 0.75,
    days: 365.0,
    store_temp: 50.0,
    least_share: 1.0,
    recovery_time: 5.0,
    extra_loss: 0.0,
};

const FLATS: Habits = Habits { store_temp: 55.0, least_share: 0.4, recovery_time: 4.0, extra_loss: 0.5, ..HOUSE };

const OFFICE: Habits = Habits {
    volume_per_person: 10.0,
    mean_use: 1.0,
    days: 250.0,
    store_temp: 55.0,
    least_share: 0.5,
    recovery_time: 4.0,
    extra_loss: 0.0,
};

impl WaterUse {
    pub fn habits(self) -> Habits {
        match self {
            Self::House => HOUSE,
            Self::Flats => FLATS,
            Self::Hotel => Habits { volume_per_person: 100.0, least_share: 0.6, ..FLATS },
            Self::Office => OFFICE,
            Self::School => Habits { volume_per_person: 7.0, days: 200.0, ..OFFICE },
            Self::Showers => Habits { volume_per_person: 30.0, least_share: 1.0, ..OFFICE },
        }
    }
}
