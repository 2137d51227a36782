//! Decimal arithmetic without a limit on digits, so that nothing is rounded but where an offer says so.

use bigdecimal::RoundingMode;
pub use bigdecimal::{BigDecimal as Decimal, Zero};

/// A spreadsheet's formulas leave binary noise in the last of their digits; so many are free of it.
const SIGNIFICANT_DIGITS: usize = 12;

/// A spreadsheet's cell holds 15 digits. Below this, an amount keeps its hundredths there, also with VAT added.
pub const TOO_LARGE: i64 = 1_000_000_000_000;

/// The decimal that a typed or calculated number stands for.
pub fn of(number: f64) -> Decimal {
    let digits = format!("{number:.*e}", SIGNIFICANT_DIGITS - 1);
    digits.parse::<Decimal>().expect("the host passes only finite numbers").normalized()
}

/// The binary number that prints as this decimal.
pub fn to_number(decimal: &Decimal) -> f64 {
    decimal.to_string().parse().expect("a decimal prints as a number")
}

/// To 0.01, halves upwards.
pub fn hundredths(decimal: &Decimal) -> Decimal {
    decimal.with_scale_round(2, RoundingMode::HalfUp)
}

/// To a whole number, halves upwards.
pub fn whole(decimal: &Decimal) -> Decimal {
    decimal.with_scale_round(0, RoundingMode::HalfUp)
}

/// `amount · part / all` to 0.01, halves upwards; 0 if `all` is. None may be negative.
pub fn share(amount: &Decimal, part: &Decimal, all: &Decimal) -> Decimal {
    if all.is_zero() {
        return Decimal::zero();
    }
    // Dividing decimals would round once too often, so whole numbers are divided.
    let product = amount * part;
    let scale = product.fractional_digit_count().max(all.fractional_digit_count());
    let (dividend, _) = product.with_scale(scale + 2).into_bigint_and_exponent();
    let (divisor, _) = all.with_scale(scale).into_bigint_and_exponent();
    Decimal::new((dividend * 2 + &divisor) / (divisor * 2), 2)
}

/// `None` if any of the amounts is unknown: a missing price never counts as 0.
pub fn sum<'a>(amounts: impl IntoIterator<Item = Option<&'a Decimal>>) -> Option<Decimal> {
    amounts.into_iter().sum()
}

pub fn is_too_large(decimal: &Decimal) -> bool {
    *decimal >= TOO_LARGE
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_half_goes_up_although_its_binary_number_is_below_it() {
        for (typed, rounded) in [(1.005, 1.01), (2.675, 2.68), (0.1 + 0.2, 0.3), (0.004_999, 0.0), (1e-300, 0.0)] {
            assert_eq!(to_number(&hundredths(&of(typed))), rounded, "{typed}");
        }
        assert_eq!(to_number(&whole(&of(2.5))), 3.0);
    }

    #[test]
    fn a_share_is_rounded_once() {
        let share = |amount, part, all| to_number(&share(&of(amount), &of(part), &of(all)));
        assert_eq!(share(100.0, 1.0, 3.0), 33.33);
        assert_eq!(share(100.0, 2.0, 3.0), 66.67);
        assert_eq!(share(0.03, 1e-200, 6e-200), 0.01);
        assert_eq!(share(5000.0, 3000.0, 3000.0), 5000.0);
        assert_eq!(share(0.0, 0.0, 0.0), 0.0);
    }
}
