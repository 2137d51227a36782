//! A room's comfort categories, its checks and their cures.

use heatsheet_building::Side;
use heatsheet_physics::comfort::{Air, Asymmetry, Category};
use heatsheet_plugin::prelude::*;

use super::balance::Balance;
use super::enclosure::Enclosure;
use super::occupants::{Occupants, RoomOccupants};
use super::tables::{MapPoint, RoomResult};
use crate::scene::{Space, span, watts};

/// The floor limits are for light indoor shoes; a room kept cooler than this, in °C, would fail them whatever heats it.
const FLOOR_GRADED_FROM: f64 = 19.0;

pub fn grade(
    space: &Space<'_>,
    enclosure: &Enclosure<'_>,
    balance: &Balance,
    map: &[MapPoint],
    sideways: f64,
    occupants: &Occupants,
) -> RoomResult {
    let range = |of: fn(&MapPoint) -> f64| span(map.iter().map(of));
    let mean = |of: fn(&MapPoint) -> f64| map.iter().map(of).sum::<f64>() / map.len() as f64;
    let ([min_pmv, max_pmv], operative) = (range(|point| point.pmv), range(|point| point.operative_temp));
    let [least_asymmetry, max_asymmetry] = range(|point| point.asymmetry);
    let (warm, cool) = (max_asymmetry.max(0.0), (-least_asymmetry).max(0.0));
    let floor = || enclosure.parts.iter().zip(&balance.part_temps).filter(|(part, _)| part.facing() == Side::Floor);
    let floor_area: f64 = floor().map(|(part, _)| part.area).sum();
    let floor_temp = floor().map(|(part, temp)| part.area * temp).sum::<f64>() / floor_area;

    let worst_pmv = if -min_pmv > max_pmv { min_pmv } else { max_pmv };
    let of_pmv = Category::of_pmv(worst_pmv);
    let of_asymmetry = Asymmetry::WARM_CEILING.category(warm).max(Asymmetry::COOL_CEILING.category(cool));
    let of_floor = (space.load.indoor_temp >= FLOOR_GRADED_FROM).then(|| Category::of_floor(floor_temp));
    let category = of_pmv.max(of_asymmetry).max(of_floor.unwrap_or(Category::A));
    let target = occupants.target.category();
    let cure = || {
        if of_pmv > target {
            pmv_cure(worst_pmv, max_pmv - min_pmv, target.pick(Category::PMV_LIMITS))
        } else if Asymmetry::WARM_CEILING.category(warm) > target {
            ease_asymmetry(warm, target.pick(Asymmetry::WARM_CEILING.limits))
        } else if of_asymmetry > target {
            text!("room-comfort.insulate-ceiling")
        } else if floor_temp < space.load.indoor_temp {
            text!("room-comfort.insulate-floor", floor = degrees(floor_temp))
        } else {
            text!("room-comfort.cool-floor", floor = degrees(floor_temp))
        }
    };
    let missing = || watts((balance.power_needed * (1.0 - balance.duty.recip())).ceil());
    let limit = space.settings.asymmetry_limit;
    RoomResult {
        id: space.row.id.clone(),
        air_temp: balance.air_temp,
        mean_radiant_temp: mean(|point| point.radiant_temp),
        floor_temp,
        min_surface_temp: span(balance.part_temps.iter().copied())[0],
        power_needed: balance.power_needed,
        transmission_loss: balance.transmission_loss,
        ventilation_loss: balance.ventilation_loss,
        balance_error: balance.power_needed - balance.transmission_loss - balance.ventilation_loss,
        duty: balance.duty,
        power_ratio: balance.power_needed / (space.load.transmission_loss + space.load.ventilation_loss),
        min_operative_temp: operative[0],
        max_operative_temp: operative[1],
        min_pmv,
        mean_pmv: mean(|point| point.pmv),
        max_pmv,
        max_ppd: range(|point| point.ppd)[1],
        max_asymmetry,
        max_side_asymmetry: sideways,
        asymmetry_pd: Asymmetry::WARM_CEILING.dissatisfied(warm),
        pmv_category: of_pmv.into(),
        asymmetry_category: of_asymmetry.into(),
        floor_category: of_floor.map(Into::into),
        category: category.into(),
        target_category: occupants.target,
        category_ok: Check::that(category <= target).or_cure(cure),
        asymmetry_ok: Check::that(warm <= limit).or_cure(|| ease_asymmetry(warm, limit)),
        capacity_ok: Check::that(balance.duty <= 1.0).or_cure(|| text!("room-comfort.add-power", missing = missing())),
    }
}

fn ease_asymmetry(peak: f64, limit: f64) -> Text {
    text!("room-comfort.ease-asymmetry", peak = kelvins(peak), limit = kelvins(limit))
}

fn pmv_cure(worst: f64, spread: f64, limit: f64) -> Text {
    let (vote, band) = (Text::rounded(worst, "", 2), Text::rounded(limit, "", 1));
    if spread >= 2.0 * limit {
        text!("room-comfort.even-out", vote = vote, band = band)
    } else if worst < 0.0 {
        text!("room-comfort.too-cool", vote = vote, band = band)
    } else {
        text!("room-comfort.too-warm", vote = vote, band = band)
    }
}

pub fn warn(
    space: &Space<'_>,
    balance: &Balance,
    map: &[MapPoint],
    sideways: f64,
    people: &Occupants,
    out: &mut Output,
) {
    let (place, room) = (|| space.row.place(), &space.row.title());
    if balance.duty > 1.0 {
        out.warn(place(), text!("room-comfort.too-weak", room = room, needed = watts(balance.power_needed)));
    }
    let limit = Asymmetry::COOL_WALL.limits[0];
    if sideways >= limit {
        out.warn(
            place(),
            text!("room-comfort.sideways", room = room, peak = kelvins(sideways), limit = kelvins(limit)),
        );
    }
    let limits = crossed_limits(balance, map, people);
    if !limits.is_empty() {
        out.warn(place(), text!("room-comfort.out-of-range", room = room, limits = Text::list(limits)));
    }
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

fn kelvins(difference: f64) -> Text {
    Text::rounded(difference, "K", 1)
}

pub fn degrees(temp: f64) -> Text {
    Text::rounded(temp, "degC", 1)
}
