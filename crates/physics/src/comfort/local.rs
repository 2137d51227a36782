//! Local discomfort, in per cent dissatisfied, and the categories of comfort.

/// The head-to-ankle difference in K above which no votes were gathered.
pub const HEAD_ANKLE_CURVE_END: f64 = 8.0;

/// Ordered from best to worst, so the greatest of several governs.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Category {
    /// For a high level of expectation, as of the very young, the old or the sick.
    A,
    /// For the normal level of expectation.
    B,
    /// For a moderate level of expectation.
    C,
    /// Beyond the limits of C.
    None,
}

impl Category {
    /// The size of vote to stay below for A, B and C.
    pub const PMV_LIMITS: [f64; 3] = [0.2, 0.5, 0.7];
    /// Per cent, likewise.
    pub const DRAUGHT_LIMITS: [f64; 3] = [10.0, 20.0, 30.0];
    /// K, likewise.
    pub const HEAD_ANKLE_LIMITS: [f64; 3] = [2.0, 3.0, 4.0];
    /// The floor temperatures to stay within, ends included.
    pub const FLOOR_RANGES: [[f64; 2]; 3] = [[19.0, 29.0], [19.0, 29.0], [17.0, 31.0]];

    /// For a predicted mean vote of either sign.
    pub fn of_pmv(pmv: f64) -> Self {
        Self::below(pmv.abs(), Self::PMV_LIMITS)
    }

    /// For a [`draught_rate`].
    pub fn of_draught(rate: f64) -> Self {
        Self::below(rate, Self::DRAUGHT_LIMITS)
    }

    /// For air that is so many K warmer at the head than at the ankles.
    pub fn of_head_ankle(difference: f64) -> Self {
        Self::below(difference, Self::HEAD_ANKLE_LIMITS)
    }

    /// For a floor at this temperature, under light indoor shoes.
    pub fn of_floor(temp: f64) -> Self {
        Self::best(Self::FLOOR_RANGES.map(|[lowest, highest]| (lowest..=highest).contains(&temp)))
    }

    /// This category's entry of a list of limits; that of C stands for `None` too.
    pub fn pick<T: Copy>(self, [a, b, c]: [T; 3]) -> T {
        match self {
            Self::A => a,
            Self::B => b,
            Self::C | Self::None => c,
        }
    }

    fn below(value: f64, limits: [f64; 3]) -> Self {
        Self::best(limits.map(|limit| value < limit))
    }

    fn best(met: [bool; 3]) -> Self {
        match met {
            [true, ..] => Self::A,
            [_, true, _] => Self::B,
            [.., true] => Self::C,
            _ => Self::None,
        }
    }
}

/// One kind of radiant asymmetry: its curve of votes and its limits.
#[derive(Clone, Copy, Debug)]
pub struct Asymmetry {
    intercept: f64,
    slope: f64,
    offset: f64,
    /// The difference in K above which no votes were gathered.
    pub curve_end: f64,
    /// The differences in K to stay below for A, B and C.
    pub limits: [f64; 3],
}

impl Asymmetry {
    /// As under ceiling heating: the kind that people mind most.
    pub const WARM_CEILING: Self =
        Self { intercept: 2.84, slope: 0.174, offset: 5.5, curve_end: 23.0, limits: [5.0, 5.0, 7.0] };
    /// As beside a large window in winter.
    pub const COOL_WALL: Self =
        Self { intercept: 6.61, slope: 0.345, offset: 0.0, curve_end: 15.0, limits: [10.0, 10.0, 13.0] };
    /// As under a chilled ceiling or a bare roof.
    pub const COOL_CEILING: Self =
        Self { intercept: 9.93, slope: 0.5, offset: 0.0, curve_end: 15.0, limits: [14.0, 14.0, 18.0] };
    /// As beside a wall panel: the kind that people mind least.
    pub const WARM_WALL: Self =
        Self { intercept: 3.72, slope: 0.052, offset: 3.5, curve_end: 35.0, limits: [23.0, 23.0, 35.0] };

    /// A lower bound beyond the end of the curve.
    pub fn dissatisfied(&self, difference: f64) -> f64 {
        let share = logistic(self.intercept - self.slope * difference.clamp(0.0, self.curve_end));
        (share - self.offset).clamp(0.0, 100.0)
    }

    /// For a difference in K between the radiant temperatures of two opposite sides.
    pub fn category(&self, difference: f64) -> Category {
        Category::below(difference, self.limits)
    }
}

/// `turbulence` is the intensity as a fraction.
#[expect(clippy::approx_constant, reason = "3.14 is a fitted constant, not π")]
pub fn draught_rate(air_temp: f64, air_speed: f64, turbulence: f64) -> f64 {
    const UNFELT_SPEED: f64 = 0.05;
    if air_speed <= UNFELT_SPEED {
        return 0.0;
    }
    ((34.0 - air_temp) * (air_speed - UNFELT_SPEED).powf(0.62) * (37.0 * air_speed * turbulence + 3.14))
        .clamp(0.0, 100.0)
}

/// For people in light indoor shoes. It is least, about 6 %, near 24 °C.
pub fn floor_dissatisfied(floor_temp: f64) -> f64 {
    100.0 - 94.0 * (-1.387 + 0.118 * floor_temp - 0.0025 * floor_temp * floor_temp).exp()
}

/// For air that is warmer at the head; a lower bound beyond [`HEAD_ANKLE_CURVE_END`].
pub fn head_ankle_dissatisfied(difference: f64) -> f64 {
    logistic(5.76 - 0.856 * difference.clamp(0.0, HEAD_ANKLE_CURVE_END))
}

fn logistic(exponent: f64) -> f64 {
    100.0 / (1.0 + exponent.exp())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_limit_is_excluded_but_the_ends_of_a_floor_range_are_not() {
        assert_eq!(
            [0.19, -0.2, 0.5, -0.7].map(Category::of_pmv),
            [Category::A, Category::B, Category::C, Category::None]
        );
        assert_eq!([19.0, 31.0, 16.9].map(Category::of_floor), [Category::A, Category::C, Category::None]);
        assert_eq!(Category::of_pmv(f64::NAN), Category::None);
    }

    #[test]
    fn a_curve_stays_level_beyond_its_end() {
        let curve = Asymmetry::WARM_CEILING;
        assert_eq!(curve.dissatisfied(40.0), curve.dissatisfied(23.0));
        assert!(curve.dissatisfied(0.0) < 0.1);
        assert_eq!(draught_rate(20.0, 0.05, 0.4), 0.0);
    }
}
