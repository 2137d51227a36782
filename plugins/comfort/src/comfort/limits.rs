//! The categories of comfort, and the limits within which the model holds.

use heatsheet_physics::comfort::{Asymmetry, Category, HEAD_ANKLE_CURVE_END};
use heatsheet_plugin::prelude::*;

use super::results::{ReachedCategory, StateResult};
use super::tables::{AsymmetryKind, State, TargetCategory};

impl AsymmetryKind {
    pub fn curve(self) -> Asymmetry {
        match self {
            Self::WarmCeiling => Asymmetry::WARM_CEILING,
            Self::CoolWall => Asymmetry::COOL_WALL,
            Self::CoolCeiling => Asymmetry::COOL_CEILING,
            Self::WarmWall => Asymmetry::WARM_WALL,
        }
    }
}

impl From<Category> for ReachedCategory {
    fn from(category: Category) -> Self {
        match category {
            Category::None => Self::None,
            reached => reached.pick([Self::A, Self::B, Self::C]),
        }
    }
}

/// The worst category by any criterion, and its check, whose cure has a step for each criterion that misses.
pub fn categorise(state: &State, pmv: f64, draught_rate: f64, neutral_temp: f64) -> (Category, Check) {
    let target = match state.target_category {
        TargetCategory::A => Category::A,
        TargetCategory::B => Category::B,
        TargetCategory::C => Category::C,
    };
    let (mut worst, mut steps) = (Category::A, Vec::new());
    let mut judge = |reached: Option<Category>, step: &dyn Fn() -> Text| {
        let Some(reached) = reached else { return };
        worst = worst.max(reached);
        steps.extend((reached > target).then(step));
    };
    let limit = |limits, unit| Text::quantity(target.pick(limits), unit);
    let curve = state.asymmetry_kind.curve();
    judge(Some(Category::of_pmv(pmv)), &|| {
        text!("comfort.step-temp", neutral = Text::rounded(neutral_temp, "degC", 1))
    });
    judge(Some(Category::of_draught(draught_rate)), &|| {
        text!("comfort.step-draught", limit = limit(Category::DRAUGHT_LIMITS, "%"))
    });
    judge(state.asymmetry.map(|difference| curve.category(difference)), &|| {
        text!("comfort.step-asymmetry", limit = limit(curve.limits, "K"))
    });
    judge(state.floor_temp.map(Category::of_floor), &|| {
        let [min, max] = target.pick(Category::FLOOR_RANGES).map(|temp| Text::quantity(temp, "degC"));
        text!("comfort.step-floor", min = min, max = max)
    });
    judge(state.head_ankle_difference.map(Category::of_head_ankle), &|| {
        text!("comfort.step-head-ankle", limit = limit(Category::HEAD_ANKLE_LIMITS, "K"))
    });
    let reached = match worst {
        Category::None => text!("comfort.no-category"),
        _ => text!("comfort.only-category", category = ReachedCategory::from(worst)),
    };
    let check = Check::that(worst <= target).with("reached", reached).with("target", state.target_category);
    (worst, check.or_cure(|| text!("comfort.improve", steps = Text::list(steps))))
}

/// Warns of each limit of the model that is crossed.
pub fn check_validity(
    state: &Row<State>,
    radiant_temp: f64,
    relative_speed: f64,
    vapour_pressure: f64,
    pmv: f64,
    out: &mut Output,
) -> Check {
    let limits = [
        (State::AIR_TEMP.label(), state.air_temp, 10.0..=30.0, "degC"),
        (State::RADIANT_TEMP.label(), radiant_temp, 10.0..=40.0, "degC"),
        (State::RELATIVE_AIR_SPEED.label(), relative_speed, 0.0..=1.0, "m/s"),
        (State::METABOLIC_RATE.label(), state.metabolic_rate, 0.8..=4.0, "met"),
        (State::CLOTHING.label(), state.clothing, 0.0..=2.0, "clo"),
        (StateResult::VAPOUR_PRESSURE.label(), vapour_pressure, 0.0..=2700.0, "Pa"),
        (StateResult::PMV.label(), pmv, -2.0..=2.0, ""),
    ];
    let crossed: Vec<Text> = (limits.into_iter().filter(|(_, value, valid, _)| !valid.contains(value)))
        .map(|(what, value, valid, unit)| {
            let crossed_end = value.clamp(*valid.start(), *valid.end());
            let (value, max) = (Text::beyond(value, crossed_end, unit, 1), Text::quantity(*valid.end(), unit));
            text!("comfort.crossed", what = what, value = value, min = *valid.start(), max = max)
        })
        .collect();
    let check = Check::that(crossed.is_empty())
        .with("crossed", Text::list(crossed.clone()))
        .or_cure(|| text!("comfort.other-index"));
    if !check.passed {
        out.warn(state.place(), text!("comfort.out-of-range", crossed = Text::list(crossed)));
    }
    check
}

pub fn warn_beyond_curves(state: &Row<State>, out: &mut Output) {
    for (column, difference, end) in [
        (State::ASYMMETRY, state.asymmetry, state.asymmetry_kind.curve().curve_end),
        (State::HEAD_ANKLE_DIFFERENCE, state.head_ankle_difference, HEAD_ANKLE_CURVE_END),
    ] {
        if difference.is_some_and(|difference| difference > end) {
            out.warn(state.at(column), text!("comfort.beyond-curve", end = Text::quantity(end, "K")));
        }
    }
}
