//! Fanger's heat balance of a person, and the votes that follow from it, in the form of ISO 7730.

mod local;

pub use local::{Asymmetry, Category, HEAD_ANKLE_CURVE_END, draught_rate, floor_dissatisfied, head_ankle_dissatisfied};

/// W/m² in one met.
pub const MET: f64 = 58.15;
/// m² K/W in one clo.
pub const CLO: f64 = 0.155;

/// The model's own rounded offset; with 273.15 it would no longer give the standard's values.
const KELVIN_OFFSET: f64 = 273.0;
const BODY_RADIATION: f64 = 3.96e-8;
const FREE_CONVECTION: f64 = 2.38;

/// What follows from activity and clothing alone. Make it once for a whole map.
#[derive(Clone, Copy, Debug)]
pub struct Person {
    metabolism: f64,
    heat_production: f64,
    insulation: f64,
    /// Clothed area over naked area.
    area_factor: f64,
    skin_temp: f64,
    /// Votes for each W/m² of thermal load.
    sensitivity: f64,
}

/// The air round a person. Make it once for a whole map.
#[derive(Clone, Copy, Debug)]
pub struct Air {
    temp: f64,
    vapour_pressure: f64,
    forced_convection: f64,
}

/// Heat flows in W/m² of skin; a negative loss is a gain.
#[derive(Clone, Copy, Debug)]
pub struct HeatBalance {
    /// Of the clothing's outer surface, in °C.
    pub clothing_temp: f64,
    /// The metabolism less the external work.
    pub heat_production: f64,
    /// From the clothing to the surfaces around.
    pub radiation: f64,
    /// From the clothing to the air.
    pub convection: f64,
    /// With the vapour that passes through the skin.
    pub diffusion: f64,
    /// By as much sweating as is comfortable at this activity.
    pub sweat: f64,
    /// With the vapour in the breath.
    pub latent_breath: f64,
    /// By warming the air that is breathed.
    pub dry_breath: f64,
    /// What is produced and not lost.
    pub thermal_load: f64,
    /// The predicted mean vote, from -3 (cold) to 3 (hot) but not clamped.
    pub pmv: f64,
}

impl Air {
    /// `speed` is past the body, in m/s; `relative_humidity` is a fraction.
    #[inline]
    pub fn new(temp: f64, speed: f64, relative_humidity: f64) -> Self {
        // The model was fitted with this curve, so it is not that of `moist_air`.
        let saturation = 1000.0 * (16.6536 - 4030.183 / (temp + 235.0)).exp();
        Self { temp, vapour_pressure: relative_humidity * saturation, forced_convection: 12.1 * speed.sqrt() }
    }

    /// Pa.
    pub fn vapour_pressure(&self) -> f64 {
        self.vapour_pressure
    }

    /// The convection coefficient of clothing that is `excess` warmer than the air, and the slope of its heat flow.
    #[inline]
    fn convection(&self, excess: f64) -> (f64, f64) {
        // Comparing fourth powers saves both roots wherever the draught governs.
        if excess.abs() * FREE_CONVECTION.powi(4) <= self.forced_convection.powi(4) {
            return (self.forced_convection, self.forced_convection);
        }
        let free = FREE_CONVECTION * excess.abs().sqrt().sqrt();
        (free, 1.25 * free)
    }
}

impl Person {
    /// Activity and work in met, clothing in clo.
    #[inline]
    pub fn new(metabolic_rate: f64, external_work: f64, clothing: f64) -> Self {
        let metabolism = MET * metabolic_rate;
        let heat_production = metabolism - MET * external_work;
        let insulation = CLO * clothing;
        Self {
            metabolism,
            heat_production,
            insulation,
            area_factor: if insulation <= 0.078 { 1.0 + 1.29 * insulation } else { 1.05 + 0.645 * insulation },
            skin_temp: 35.7 - 0.028 * heat_production,
            sensitivity: 0.303 * (-0.036 * metabolism).exp() + 0.028,
        }
    }

    /// The predicted mean vote, from -3 (cold) to 3 (hot) but not clamped. NaN if there is no balance.
    #[inline]
    pub fn pmv(&self, air: &Air, radiant_temp: f64) -> f64 {
        // Newton's last step leaves a far smaller error than its own size, so a vote can stop sooner.
        self.balance_within(air, radiant_temp, 1e-3).map_or(f64::NAN, |balance| balance.pmv)
    }

    /// `None` if the clothing temperature does not converge, which takes values that no room has.
    #[inline]
    pub fn heat_balance(&self, air: &Air, radiant_temp: f64) -> Option<HeatBalance> {
        self.balance_within(air, radiant_temp, 1e-6)
    }

    #[inline]
    fn balance_within(&self, air: &Air, radiant_temp: f64, last_step: f64) -> Option<HeatBalance> {
        let (clothing_temp, radiation, convection) = self.clothing_surface(air, radiant_temp, last_step)?;
        let Self { metabolism, heat_production, .. } = *self;
        let diffusion = 3.05e-3 * (5733.0 - 6.99 * heat_production - air.vapour_pressure);
        let sweat = 0.42 * (heat_production - MET).max(0.0);
        let latent_breath = 1.7e-5 * metabolism * (5867.0 - air.vapour_pressure);
        let dry_breath = 0.0014 * metabolism * (34.0 - air.temp);
        let thermal_load = heat_production - (diffusion + sweat + latent_breath + dry_breath) - radiation - convection;
        Some(HeatBalance {
            clothing_temp,
            heat_production,
            radiation,
            convection,
            diffusion,
            sweat,
            latent_breath,
            dry_breath,
            thermal_load,
            pmv: self.sensitivity * thermal_load,
        })
    }

    /// The clothing's temperature, radiation and convection, by Newton's method: mostly two or three steps.
    #[inline]
    fn clothing_surface(&self, air: &Air, radiant_temp: f64, last_step: f64) -> Option<(f64, f64, f64)> {
        const MOST_STEPS: usize = 40;
        const USUAL_RADIATION: f64 = 4.2;
        const USUAL_FREE_CONVECTION: f64 = 3.7;

        let resistance = self.insulation * self.area_factor;
        let surroundings = (radiant_temp + KELVIN_OFFSET).powi(4);
        let usual_convection = air.forced_convection.max(USUAL_FREE_CONVECTION);
        let mut temp = (self.skin_temp + resistance * (USUAL_RADIATION * radiant_temp + usual_convection * air.temp))
            / (1.0 + resistance * (USUAL_RADIATION + usual_convection));
        for _ in 0..MOST_STEPS {
            let absolute = temp + KELVIN_OFFSET;
            let radiation = BODY_RADIATION * (absolute.powi(4) - surroundings);
            let radiation_slope = 4.0 * BODY_RADIATION * absolute.powi(3);
            let (coefficient, convection_slope) = air.convection(temp - air.temp);
            let convection = coefficient * (temp - air.temp);
            let step = (self.skin_temp - temp - resistance * (radiation + convection))
                / (1.0 + resistance * (radiation_slope + convection_slope));
            temp += step;
            if step.abs() < last_step {
                let (radiation, convection) =
                    (radiation + radiation_slope * step, convection + convection_slope * step);
                return Some((temp, self.area_factor * radiation, self.area_factor * convection));
            }
        }
        None
    }
}

/// The predicted percentage dissatisfied, from 5 to 100.
#[inline]
pub fn ppd(pmv: f64) -> f64 {
    let square = pmv * pmv;
    100.0 - 95.0 * (-0.03353 * square * square - 0.2179 * square).exp()
}

/// The share of the air temperature in the operative temperature.
pub fn air_weight(air_speed: f64) -> f64 {
    match air_speed {
        ..0.2 => 0.5,
        ..0.6 => 0.6,
        _ => 0.7,
    }
}

/// What a person feels: the mean of the air and the radiant temperature, weighted by [`air_weight`].
pub fn operative_temp(air_temp: f64, radiant_temp: f64, air_speed: f64) -> f64 {
    let weight = air_weight(air_speed);
    weight * air_temp + (1.0 - weight) * radiant_temp
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_seated_person_in_summer_clothes_is_cool_at_22_degrees() {
        let pmv = Person::new(1.2, 0.0, 0.5).pmv(&Air::new(22.0, 0.1, 0.6), 22.0);
        assert!((pmv + 0.75).abs() < 0.01 && (ppd(pmv) - 17.0).abs() < 0.5, "{pmv}");
        assert_eq!(ppd(0.0), 5.0);
    }

    #[test]
    fn the_clothing_is_in_balance_over_the_whole_range() {
        let mut random = fastrand::Rng::with_seed(1);
        let mut between = |low: f64, high: f64| low + (high - low) * random.f64();
        for _ in 0..20_000 {
            let person = Person::new(between(0.5, 6.0), between(0.0, 0.4), between(0.0, 4.0));
            let air = Air::new(between(-30.0, 50.0), between(-0.3, 1.7).max(0.0).powi(3), between(0.0, 1.0));
            let radiant_temp = between(-30.0, 100.0);
            let temp = person.heat_balance(&air, radiant_temp).unwrap().clothing_temp;
            let coefficient = (2.38 * (temp - air.temp).abs().powf(0.25)).max(air.forced_convection);
            let flow =
                3.96e-8 * ((temp + 273.0).powi(4) - (radiant_temp + 273.0).powi(4)) + coefficient * (temp - air.temp);
            let residual = temp - person.skin_temp + person.insulation * person.area_factor * flow;
            assert!(residual.abs() < 1e-6, "{residual} for {person:?} in {air:?}");
            let exact = person.heat_balance(&air, radiant_temp).unwrap().pmv;
            assert!((person.pmv(&air, radiant_temp) - exact).abs() < 1e-4);
        }
    }

    #[test]
    fn no_number_gives_no_vote() {
        assert!(Person::new(1.2, 0.0, 1.0).pmv(&Air::new(20.0, 0.1, 0.5), f64::NAN).is_nan());
    }
}
