//! A room's comfort categories, its checks and their cures.

use heatsheet_building::heating::COLD_ROOM;
use heatsheet_physics::comfort::{Air, Asymmetry, Category};
use heatsheet_plugin::prelude::*;

use super::occupants::{Occupants, RoomOccupants};
use super::tables::{MapPoint, RoomResult};
use crate::balance::{Balance, RoomModel};
use crate::scene::{ASYMMETRY, span, watts};

/// The floor limits are for light indoor shoes; a room kept cooler than this, in °C, would fail them whatever heats it.
const FLOOR_GRADED_FROM: f64 = 19.0;

/// One room on the design day.
pub struct Conditions<'a> {
    pub model: &'a RoomModel<'a>,
    pub balance: &'a Balance,
    pub map: &'a [MapPoint],
    pub occupants: Occupants,
    /// Other heating makes up for what its placed panels lack.
    pub is_followed: bool,
}

/// Why a room misses its category, and what would help.
struct Miss {
    reason: Text,
    cure: Text,
}

impl Conditions<'_> {
    pub fn grade(&self) -> RoomResult {
        let (space, balance) = (self.model.space, self.balance);
        let ([min_pmv, max_pmv], operative) = (self.range(|point| point.pmv), self.range(|point| point.operative_temp));
        let of_pmv = Category::of_pmv(self.worst_pmv());
        let of_warm = Asymmetry::WARM_CEILING.category(self.warm_ceiling());
        let of_asymmetry = of_warm.max(Asymmetry::COOL_CEILING.category(self.cool_ceiling()));
        let category = of_pmv.max(of_asymmetry).max(self.floor_category().unwrap_or(Category::A));
        let supplied = balance.power_needed + balance.other_power;
        RoomResult {
            id: space.row.id.clone(),
            air_temp: balance.air_temp,
            mean_radiant_temp: self.mean(|point| point.radiant_temp),
            floor_temp: self.floor_temp(),
            min_surface_temp: span(balance.part_temps.iter().copied())[0],
            power_needed: balance.power_needed,
            other_power: balance.other_power,
            transmission_loss: balance.transmission_loss,
            ventilation_loss: balance.ventilation_loss,
            balance_error: supplied - balance.transmission_loss - balance.ventilation_loss,
            duty: balance.duty,
            power_ratio: supplied / space.steady_loss(),
            min_operative_temp: operative[0],
            max_operative_temp: operative[1],
            min_pmv,
            mean_pmv: self.mean(|point| point.pmv),
            max_pmv,
            max_ppd: self.range(|point| point.ppd)[1],
            max_asymmetry: balance.max_asymmetry(),
            max_side_asymmetry: self.side_asymmetry(),
            asymmetry_pd: Asymmetry::WARM_CEILING.dissatisfied(self.warm_ceiling()),
            pmv_category: of_pmv.into(),
            asymmetry_category: of_asymmetry.into(),
            floor_category: self.floor_category().map(Into::into),
            category: category.into(),
            target_category: self.occupants.target,
            category_ok: self.check_category(),
            asymmetry_ok: self.check_asymmetry(),
            capacity_ok: (!self.is_followed).then(|| self.check_capacity()),
        }
    }

    pub fn warn(&self, out: &mut Output) {
        let row = self.model.space.row;
        if self.balance.duty > 1.0 && !self.is_followed {
            let needed = watts(self.balance.power_needed.ceil());
            out.warn(row.place(), text!("room-comfort.too-weak", room = row.title(), needed = needed));
        }
        let (sideways, limit) = (self.side_asymmetry(), Asymmetry::COOL_WALL.limits[0]);
        if sideways >= limit {
            let (peak, limit) = Text::apart(sideways, limit, "K", 1);
            out.warn(row.place(), text!("room-comfort.sideways", room = row.title(), peak = peak, limit = limit));
        }
        let limits = crossed_limits(self.balance, self.map, &self.occupants);
        if !limits.is_empty() {
            out.warn(row.place(), text!("room-comfort.out-of-range", room = row.title(), limits = Text::list(limits)));
        }
    }

    fn range(&self, of: fn(&MapPoint) -> f64) -> [f64; 2] {
        span(self.map.iter().map(of))
    }

    fn mean(&self, of: fn(&MapPoint) -> f64) -> f64 {
        self.map.iter().map(of).sum::<f64>() / self.map.len() as f64
    }

    fn worst_pmv(&self) -> f64 {
        let [least, most] = self.range(|point| point.pmv);
        if -least > most { least } else { most }
    }

    fn warm_ceiling(&self) -> f64 {
        self.balance.max_asymmetry().max(0.0)
    }

    fn cool_ceiling(&self) -> f64 {
        (-self.range(|point| point.asymmetry)[0]).max(0.0)
    }

    fn side_asymmetry(&self) -> f64 {
        span(self.balance.views.iter().map(|view| view.side_asymmetry))[1]
    }

    fn floor_temp(&self) -> f64 {
        self.model.enclosure.floor_temp(&self.balance.part_temps)
    }

    fn floor_category(&self) -> Option<Category> {
        (self.model.space.load.indoor_temp >= FLOOR_GRADED_FROM).then(|| Category::of_floor(self.floor_temp()))
    }

    fn check_asymmetry(&self) -> Check {
        let (space, warm) = (self.model.space, self.warm_ceiling());
        Check::that(warm <= space.settings.asymmetry_limit)
            .against(warm, space.settings.asymmetry_limit, "K", 1)
            .finds(ASYMMETRY, &space.row.id)
            .or_cure(|| text!("room-comfort.ease-asymmetry"))
    }

    fn check_capacity(&self) -> Check {
        let needed = self.balance.power_needed;
        let installed = needed / self.balance.duty;
        Check::that(self.balance.duty <= 1.0)
            .against(installed, needed, "W", 0)
            .finds(COLD_ROOM, &self.model.space.row.id)
            .or_cure(|| text!("room-comfort.add-power", missing = watts((needed - installed).ceil())))
    }

    /// The warm ceiling comes last among the reasons: where it alone is at fault, its own check may say so already.
    fn check_category(&self) -> Check {
        let target = self.occupants.target.category();
        let fail = |Miss { reason, cure }| Check::that(false).with("reason", reason).or_cure(|| cure);
        if let Some(miss) =
            self.by_pmv(target).or_else(|| self.by_floor(target)).or_else(|| self.by_cool_ceiling(target))
        {
            return fail(miss);
        }
        match self.by_warm_ceiling(target) {
            Some(miss) if self.check_asymmetry().passed => fail(miss),
            Some(miss) => fail(miss).finds(ASYMMETRY, &self.model.space.row.id),
            None => Check::that(true),
        }
    }

    fn by_pmv(&self, target: Category) -> Option<Miss> {
        let (worst, limit) = (self.worst_pmv(), target.pick(Category::PMV_LIMITS));
        if Category::of_pmv(worst) <= target {
            return None;
        }
        let [least, most] = self.range(|point| point.pmv);
        let cure = if most - least >= 2.0 * limit {
            text!("room-comfort.even-out")
        } else if worst < 0.0 {
            text!("room-comfort.too-cool")
        } else {
            text!("room-comfort.too-warm")
        };
        let (vote, band) = (Text::beyond(worst, limit.copysign(worst), "", 2), Text::rounded(limit, "", 1));
        Some(Miss { reason: text!("room-comfort.by-pmv", vote = vote, band = band), cure })
    }

    fn by_floor(&self, target: Category) -> Option<Miss> {
        self.floor_category().filter(|&category| category > target)?;
        let (temp, [lowest, highest]) = (self.floor_temp(), target.pick(Category::FLOOR_RANGES));
        Some(if temp < lowest {
            let (floor, limit) = Text::apart(temp, lowest, "degC", 1);
            let reason = text!("room-comfort.by-cold-floor", floor = floor, limit = limit);
            Miss { reason, cure: text!("room-comfort.insulate-floor") }
        } else {
            let (floor, limit) = Text::apart(temp, highest, "degC", 1);
            let reason = text!("room-comfort.by-warm-floor", floor = floor, limit = limit);
            Miss { reason, cure: text!("room-comfort.cool-floor") }
        })
    }

    fn by_cool_ceiling(&self, target: Category) -> Option<Miss> {
        let (peak, limit) = beyond(&Asymmetry::COOL_CEILING, self.cool_ceiling(), target)?;
        let reason = text!("room-comfort.by-cool-ceiling", peak = peak, limit = limit);
        Some(Miss { reason, cure: text!("room-comfort.insulate-ceiling") })
    }

    fn by_warm_ceiling(&self, target: Category) -> Option<Miss> {
        let (peak, limit) = beyond(&Asymmetry::WARM_CEILING, self.warm_ceiling(), target)?;
        let reason = text!("room-comfort.by-warm-ceiling", peak = peak, limit = limit);
        Some(Miss { reason, cure: text!("room-comfort.ease-asymmetry") })
    }
}

/// An asymmetry and the category's limit on it in words, if it misses that.
fn beyond(kind: &Asymmetry, difference: f64, target: Category) -> Option<(Text, Text)> {
    (kind.category(difference) > target).then(|| Text::apart(difference, target.pick(kind.limits), "K", 1))
}

/// Each range of the comfort model that the room leaves somewhere, in words.
fn crossed_limits(balance: &Balance, map: &[MapPoint], people: &Occupants) -> Vec<Text> {
    let vapour = Air::new(balance.air_temp, people.air_speed, people.relative_humidity).vapour_pressure();
    let ranges = [
        (RoomResult::AIR_TEMP.label(), [balance.air_temp; 2], [10.0, 30.0], "degC"),
        (MapPoint::RADIANT_TEMP.label(), span(map.iter().map(|point| point.radiant_temp)), [10.0, 40.0], "degC"),
        (RoomOccupants::AIR_SPEED.label(), [people.air_speed; 2], [0.0, 1.0], "m/s"),
        (RoomOccupants::METABOLIC_RATE.label(), [people.metabolic_rate; 2], [0.8, 4.0], "met"),
        (RoomOccupants::CLOTHING.label(), [people.clothing; 2], [0.0, 2.0], "clo"),
        (text!("room-comfort.vapour-pressure"), [vapour; 2], [0.0, 2700.0], "Pa"),
        (MapPoint::PMV.label(), span(map.iter().map(|point| point.pmv)), [-2.0, 2.0], ""),
    ];
    let mut crossed = Vec::new();
    for (what, [least, most], [min, max], unit) in ranges {
        if least < min || most > max {
            crossed.push(text!("room-comfort.valid-range", what = what, min = min, max = Text::quantity(max, unit)));
        }
    }
    crossed
}
