//! Summaries of measured values. Each is `None` where the values are too few to give it.

use std::f64::consts::SQRT_2;

/// A sum of squares below this is rounding, not spread.
const NO_SPREAD: f64 = 1e-12;

/// The arithmetic mean.
pub fn mean(values: &[f64]) -> Option<f64> {
    (!values.is_empty()).then(|| values.iter().sum::<f64>() / values.len() as f64)
}

/// Of a sample, so with n − 1.
pub fn standard_deviation(values: &[f64]) -> Option<f64> {
    let mean = mean(values).filter(|_| values.len() >= 2)?;
    let squares: f64 = values.iter().map(|value| (value - mean).powi(2)).sum();
    Some((squares / (values.len() - 1) as f64).sqrt())
}

/// The value below which `share` (0 to 1) of the values lie, as Excel's PERCENTILE.INC. They need not be sorted.
pub fn quantile(values: &[f64], share: f64) -> Option<f64> {
    let mut sorted = values.to_vec();
    sorted.sort_by(f64::total_cmp);
    let position = share * sorted.len().checked_sub(1).filter(|_| (0.0..=1.0).contains(&share))? as f64;
    let below = sorted[position as usize];
    let above = sorted.get(position as usize + 1).unwrap_or(&below);
    Some(below + position.fract() * (above - below))
}

/// The least-squares line through pairs of values.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Regression {
    /// The rise of y for each unit of x.
    pub slope: f64,
    /// The line's y where x is 0.
    pub intercept: f64,
    /// Pearson's r; `None` if y does not vary.
    pub correlation: Option<f64>,
}

/// Of `(x, y)` pairs. `None` for fewer than three, or if x does not vary.
pub fn regression(pairs: &[(f64, f64)]) -> Option<Regression> {
    let (xs, ys): (Vec<f64>, Vec<f64>) = pairs.iter().copied().unzip();
    let (mean_x, mean_y) = (mean(&xs)?, mean(&ys)?);
    let sum = |term: fn(f64, f64) -> f64| pairs.iter().map(|(x, y)| term(x - mean_x, y - mean_y)).sum::<f64>();
    let (xx, xy, yy) = (sum(|x, _| x * x), sum(|x, y| x * y), sum(|_, y| y * y));
    if pairs.len() < 3 || xx < NO_SPREAD {
        return None;
    }
    let slope = xy / xx;
    let correlation = if yy < NO_SPREAD { None } else { Some(xy / (xx * yy).sqrt()) };
    Some(Regression { slope, intercept: mean_y - slope * mean_x, correlation })
}

/// Whether the mean of paired differences is not zero, by Student's two-sided test at 5 %. `None` for fewer than four.
pub fn differs_from_zero(differences: &[f64]) -> Option<bool> {
    let (mean, deviation) = (mean(differences)?, standard_deviation(differences)?);
    let count = differences.len() as f64;
    // The margin keeps rounding in identical series from counting as a difference.
    (differences.len() >= 4).then(|| mean.abs() > critical_t(count - 1.0) * deviation / count.sqrt() + 1e-9)
}

/// The Cornish-Fisher series, which needs three or more degrees of freedom.
fn critical_t(freedom: f64) -> f64 {
    1.96 + 2.372 / freedom + 2.823 / freedom.powi(2) + 2.556 / freedom.powi(3) + 1.59 / freedom.powi(4)
}

/// The share of a standard normal distribution that lies above `z`, accurate far into the tail.
pub fn normal_tail(z: f64) -> f64 {
    libm::erfc(z / SQRT_2) / 2.0
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_sample_is_summarised_as_in_a_spreadsheet() {
        let values = [4.0, 1.0, 3.0, 2.0, 10.0];
        assert_eq!((mean(&values), standard_deviation(&values)), (Some(4.0), Some(12.5f64.sqrt())));
        assert_eq!([0.0, 0.875, 1.0].map(|share| quantile(&values, share)), [Some(1.0), Some(7.0), Some(10.0)]);
        assert_eq!((mean(&[]), standard_deviation(&[1.0]), quantile(&[], 0.5)), (None, None, None));
    }

    #[test]
    fn a_straight_line_is_its_own_regression() {
        let line = regression(&[(0.0, 5.0), (1.0, 3.0), (2.0, 1.0)]);
        assert_eq!(line, Some(Regression { slope: -2.0, intercept: 5.0, correlation: Some(-1.0) }));
        assert_eq!(regression(&[(1.0, 5.0), (1.0, 3.0), (1.0, 1.0)]), None);
        assert_eq!(regression(&[(0.0, 1.0), (1.0, 1.0), (2.0, 1.0)]).unwrap().correlation, None);
    }

    #[test]
    fn the_t_test_agrees_with_the_tables() {
        assert!((critical_t(3.0) - 3.182).abs() < 0.005 && (critical_t(10.0) - 2.228).abs() < 0.001);
        assert_eq!(differs_from_zero(&[1.0, 1.1, 0.9, 1.0]), Some(true));
        assert_eq!(differs_from_zero(&[1.0, -1.1, 0.9, -1.0]), Some(false));
        assert_eq!(differs_from_zero(&[1.0, 1.1, 0.9]), None);
    }

    #[test]
    fn the_normal_tail_agrees_with_the_tables() {
        for (z, tabled) in
            [(-1.0, 0.841344746069), (2.0, 0.0227501319482), (3.0, 1.34989803163e-3), (6.0, 9.86587645038e-10)]
        {
            assert!((normal_tail(z) / tabled - 1.0).abs() < 1e-10, "at {z}");
        }
    }
}
