//! Two unmixed streams that cross on a grid of cells.

use heatsheet_physics::moist_air::{self, LATENT_HEAT};
use heatsheet_physics::roots::bisect;

use super::tables::Recuperator;

/// Strips in each stream. The results are defined on this grid.
const STRIPS: usize = 20;
/// The frost limit is sought down to this outdoor temperature.
const COLDEST_WEATHER: f64 = -60.0;

/// One side of the exchanger; both figures are in W/K.
pub struct Stream {
    pub capacity_rate: f64,
    conductance: f64,
}

pub struct Exchanger<'a> {
    unit: &'a Recuperator,
    vapour_pressure: f64,
    pub outdoor: Stream,
    pub extract: Stream,
}

pub struct Performance {
    pub effectiveness: f64,
    /// kg/s.
    pub condensate: f64,
    pub coldest_wall: f64,
}

impl Recuperator {
    pub fn modules(&self) -> f64 {
        f64::from(self.modules_abreast) * f64::from(self.modules_in_series)
    }

    pub fn tube_flow(&self) -> f64 {
        self.outdoor_air_flow / self.modules()
    }

    pub fn shell_flow(&self) -> f64 {
        self.extract_air_flow / f64::from(self.modules_abreast)
    }

    /// The flow over the rated one.
    pub fn tube_load(&self) -> f64 {
        self.tube_flow() / self.rated_tube_flow
    }

    pub fn shell_load(&self) -> f64 {
        self.shell_flow() / self.rated_shell_flow
    }
}

impl Stream {
    /// A strip's capacity rate, and a cell's conductance from the air that enters it to the wall.
    fn in_a_cell(&self) -> (f64, f64) {
        let rate = self.capacity_rate / STRIPS as f64;
        (rate, 1.0 / (STRIPS.pow(2) as f64 / self.conductance + 0.5 / rate))
    }
}

impl<'a> Exchanger<'a> {
    pub fn new(unit: &'a Recuperator) -> Self {
        let vapour_pressure = unit.extract_humidity * moist_air::saturation_pressure(unit.extract_temp);
        let rate =
            |flow: f64, temp, vapour| unit.specific_heat * flow * moist_air::density(temp, vapour, unit.air_pressure);
        let (rated, share) = (unit.modules() * unit.rated_conductance, unit.shell_resistance_share);
        let outdoor = Stream {
            capacity_rate: rate(unit.outdoor_air_flow, unit.outdoor_temp, 0.0),
            conductance: rated * unit.tube_load().powf(0.8) / (1.0 - share),
        };
        let extract = Stream {
            capacity_rate: rate(unit.extract_air_flow, unit.extract_temp, vapour_pressure),
            conductance: rated * unit.shell_load().powf(0.6) / share,
        };
        Self { unit, vapour_pressure, outdoor, extract }
    }

    pub fn conductance(&self) -> f64 {
        1.0 / (1.0 / self.outdoor.conductance + 1.0 / self.extract.conductance)
    }

    /// Ice needs a wall that is below both freezing and the dew point.
    pub fn icing_temp(&self) -> f64 {
        moist_air::dew_point(self.vapour_pressure).min(0.0)
    }

    /// The outdoor temperature at which ice starts, at unchanged mass flows; `None` if it never does.
    pub fn frost_limit(&self) -> Option<f64> {
        let icing = self.icing_temp();
        let margin = |outdoor_temp| self.wet(outdoor_temp).map_or(f64::NAN, |run| run.coldest_wall - icing);
        bisect(margin, COLDEST_WEATHER, icing, 0.001)
    }

    pub fn dry(&self, outdoor_temp: f64) -> Option<Performance> {
        self.march(outdoor_temp, 0.0)
    }

    pub fn wet(&self, outdoor_temp: f64) -> Option<Performance> {
        self.march(outdoor_temp, moist_air::moisture_content(self.vapour_pressure, self.unit.air_pressure))
    }

    fn march(&self, outdoor_temp: f64, inlet_moisture: f64) -> Option<Performance> {
        let Recuperator { extract_temp, specific_heat, air_pressure, .. } = *self.unit;
        let ((cold_rate, cold_link), (warm_rate, warm_link)) = (self.outdoor.in_a_cell(), self.extract.in_a_cell());
        let mut cold_strips = [outdoor_temp; STRIPS];
        let (mut condensate, mut coldest_wall) = (0.0, f64::INFINITY);
        for _ in 0..STRIPS {
            let (mut warm, mut moisture) = (extract_temp, inlet_moisture);
            for cold in &mut cold_strips {
                let condensing = |wall| {
                    warm_link / specific_heat * (moisture - moist_air::saturation_content(wall, air_pressure)).max(0.0)
                };
                let surplus =
                    |wall| warm_link * (warm - wall) + LATENT_HEAT * condensing(wall) - cold_link * (wall - *cold);
                let dry_wall = (warm_link * warm + cold_link * *cold) / (warm_link + cold_link);
                // Condensation warms the wall, but never beyond the air.
                let warmest = warm.max(*cold);
                let wall = if condensing(dry_wall) == 0.0 || surplus(dry_wall) <= 0.0 {
                    dry_wall
                } else if surplus(warmest) >= 0.0 {
                    warmest
                } else {
                    bisect(surplus, dry_wall, warmest, 1e-8)?
                };
                let water = condensing(wall);
                *cold += cold_link * (wall - *cold) / cold_rate;
                warm -= warm_link * (warm - wall) / warm_rate;
                moisture -= water * specific_heat / warm_rate;
                condensate += water;
                coldest_wall = coldest_wall.min(wall);
            }
        }
        let supply_temp = cold_strips.iter().sum::<f64>() / STRIPS as f64;
        Some(Performance {
            effectiveness: (supply_temp - outdoor_temp) / (extract_temp - outdoor_temp),
            condensate,
            coldest_wall,
        })
    }
}
