//! The range of an axis and its round ticks.

use heatsheet_engine::Translator;
use heatsheet_plugin::figure::Axis;

/// Values beyond this are drawn at it, so that no difference overflows.
const LARGEST: f64 = 1e150;
const MOST_DECIMALS: f64 = 6.0;

#[derive(Debug)]
pub(super) struct Scale {
    min: f64,
    max: f64,
    log: bool,
    pub ticks: Vec<f64>,
    decimals: Option<u8>,
}

impl Scale {
    /// Spans the values with about `steps` steps. An end that the axis leaves open falls on a tick.
    pub fn fitting(axis: &Axis, values: impl IntoIterator<Item = f64>, steps: f64) -> Self {
        let usable = |value: &f64| !axis.log || *value > 0.0;
        let (fixed_min, fixed_max) = (axis.min.filter(usable), axis.max.filter(usable));
        let spans = values.into_iter().filter(usable).chain(fixed_min).chain(fixed_max).map(|value| (value, value));
        let (low, high) = spans.reduce(|a, b| (a.0.min(b.0), a.1.max(b.1))).unwrap_or((1.0, 1.0));
        let (low, high) = (fixed_min.unwrap_or(low), fixed_max.unwrap_or(high));
        let [low, high] = [low.min(high), low.max(high)].map(|end| end.clamp(-LARGEST, LARGEST));
        let mut scale = if axis.log { Self::logarithmic(low, high, steps) } else { Self::linear(low, high, steps) };
        if high - low > high.abs() * 1e-9 {
            (scale.min, scale.max) = (fixed_min.map_or(scale.min, |_| low), fixed_max.map_or(scale.max, |_| high));
        }
        let ticks = std::mem::take(&mut scale.ticks);
        scale.ticks = ticks.into_iter().filter(|&tick| scale.covers(tick)).collect();
        scale
    }

    /// A slot for each category, centred on its position.
    pub fn of_categories(count: usize) -> Self {
        let ticks = (0..count).map(|at| at as f64).collect();
        Self { min: -0.5, max: count as f64 - 0.5, log: false, ticks, decimals: None }
    }

    fn linear(low: f64, high: f64, steps: f64) -> Self {
        let (low, high) = match high.abs() {
            size if high - low > (size * 1e-9).max(1.0 / LARGEST) => (low, high),
            size if size < 1.0 / LARGEST => (0.0, 1.0),
            size => (low - size / 10.0, high + size / 10.0),
        };
        let step = round_up((high - low) / steps.max(2.0));
        let (first, last) = ((low / step + 1e-9).floor(), (high / step - 1e-9).ceil());
        let ticks = (0..=(last - first) as usize).map(|at| (first + at as f64) * step).collect();
        let decimals = (-(step.log10() + 1e-9).floor()).max(0.0);
        let decimals = (decimals <= MOST_DECIMALS).then_some(decimals as u8);
        // A sliver below zero is not worth a whole step.
        let min =
            if low < 0.0 && high > step { (first * step).max((low * 1.2).min(-step / 10.0)) } else { first * step };
        Self { min, max: last * step, log: false, ticks, decimals }
    }

    fn logarithmic(low: f64, high: f64, steps: f64) -> Self {
        let first = (low.max(1.0 / LARGEST).log10() + 1e-9).floor() as i32;
        let last = ((high.log10() - 1e-9).ceil() as i32).max(first + 1);
        let decades = f64::from(last - first);
        let multiples: &[f64] = if decades * 2.0 <= steps { &[1.0, 2.0, 5.0] } else { &[1.0] };
        let powers = (first..=last).step_by((decades / steps.max(2.0)).ceil() as usize).map(|power| 10f64.powi(power));
        let ticks = powers.flat_map(|power| multiples.iter().map(move |multiple| multiple * power)).collect();
        Self { min: 10f64.powi(first), max: 10f64.powi(last), log: true, ticks, decimals: None }
    }

    /// From 0 at the start of the axis to 1 at its end.
    pub fn fraction(&self, value: f64) -> f64 {
        let fraction = if self.log {
            (value.max(f64::MIN_POSITIVE) / self.min).ln() / (self.max / self.min).ln()
        } else {
            (value - self.min) / (self.max - self.min)
        };
        fraction.clamp(-100.0, 100.0)
    }

    pub fn covers(&self, value: f64) -> bool {
        (-1e-6..=1.0 + 1e-6).contains(&self.fraction(value))
    }

    /// The nearest value on the axis.
    pub fn limited(&self, value: f64) -> f64 {
        value.max(self.min).min(self.max)
    }

    pub fn word(&self, tick: f64, translator: &Translator) -> String {
        translator.number(tick, self.decimals)
    }
}

/// The next of 1, 2 and 5 times a power of ten.
pub(super) fn round_up(value: f64) -> f64 {
    let power = 10f64.powf(value.log10().floor());
    power * [1.0, 2.0, 5.0].into_iter().find(|multiple| multiple * power >= value * (1.0 - 1e-9)).unwrap_or(10.0)
}

/// The decimals that show the largest of the values to three figures, or fewer if they lose nothing.
pub(super) fn decimals_for(values: &[f64]) -> Option<u8> {
    let largest = values.iter().fold(0.0, |largest: f64, value| largest.max(value.abs()));
    let most = (2.0 - largest.log10().floor()).max(0.0);
    let is_exact = |decimals: u8| values.iter().all(|&value| has_decimals(value, decimals));
    (0..=MOST_DECIMALS as u8).find(|&decimals| f64::from(decimals) >= most || is_exact(decimals))
}

/// True if nothing is lost by printing the value to so many decimals.
pub(crate) fn has_decimals(value: f64, decimals: u8) -> bool {
    let scaled = value * 10f64.powi(decimals.into());
    (scaled - scaled.round()).abs() <= scaled.abs() * 1e-12
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn ticks_are_round_and_span_the_values() {
        assert_eq!(Scale::fitting(&Axis::default(), [-4.5, 17.0], 5.0).ticks, [-5.0, 0.0, 5.0, 10.0, 15.0, 20.0]);
        assert_eq!(Scale::fitting(&Axis::default().range(1.0, 7.0), [90.0], 3.0).ticks, [2.0, 4.0, 6.0]);
        assert_eq!(Scale::fitting(&Axis::default().log(), [0.0, 3.0, 700.0], 4.0).ticks, [1.0, 10.0, 100.0, 1000.0]);
    }

    #[test]
    fn any_values_give_a_usable_scale() {
        let extremes = [0.0, 1e-320, 1e-200, 1.0, 1.0 + 1e-15, -5.0, 1e300, f64::MAX, f64::MIN];
        for (a, b) in extremes.iter().flat_map(|&a| extremes.map(|b| (a, b))) {
            for axis in [Axis::default(), Axis::default().log(), Axis::default().range(a, b)] {
                let scale = Scale::fitting(&axis, [a, b], 5.0);
                assert!(scale.ticks.len() < 20 && scale.fraction(a).is_finite(), "{a} {b} {scale:?}");
            }
        }
    }
}
